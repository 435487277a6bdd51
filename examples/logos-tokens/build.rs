fn main() {
    ryacc::build("src/settings.y");
}
