fn main() -> Result<(), ryacc::Error> {
    ryacc::build("src/c11.y");
    ryacc::Builder::new("src/c11.y").name("repairing.y").define("parse.recovery=repair").build()?;
    Ok(())
}
