fn main() {
    rlex::build("specs/back_up.l");
    rlex::build("specs/json_tokens.l");
    ryacc::build("specs/json.y");
}
