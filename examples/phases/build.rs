fn main() {
    rlex::build("src/preprocess.l");
    ryacc::build("src/program.y");
}
