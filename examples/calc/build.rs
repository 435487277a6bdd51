fn main() {
    ryacc::build("src/calc.y");
}
