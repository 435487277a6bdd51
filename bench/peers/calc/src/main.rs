//! The calculator of `examples/calc`, for LALRPOP.

use std::collections::HashMap;

lalrpop_util::lalrpop_mod!(calc);

fn main() {
    let text = std::io::read_to_string(std::io::stdin()).unwrap();
    if let Err(error) = calc::LinesParser::new().parse(&mut HashMap::new(), &text) {
        println!("{error}");
    }
}
