fn main() {
    ryacc::build("src/c11.y");
}
