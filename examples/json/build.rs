fn main() {
    ryacc::build("src/json.y");
}
