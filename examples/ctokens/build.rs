fn main() {
    rlex::build("src/ctokens.l");
}
