fn main() {
    ryacc::build("src/repl.y");
}
