fn main() {
    ryacc::build("src/minilang.y");
}
