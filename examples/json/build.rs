fn main() -> Result<(), ryacc::Error> {
    ryacc::build("src/json.y");
    ryacc::Builder::new("src/json.y")
        .name("repairing.y")
        .define("parse.recovery=repair")
        .build()?;
    Ok(())
}
