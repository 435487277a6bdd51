use cfgrammar::yacc::YaccKind;
use lrpar::RecoveryKind;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    lrlex::CTLexerBuilder::new()
        .lrpar_config(|parser| {
            let parser = parser.yacckind(YaccKind::Grmtools).recoverer(RecoveryKind::CPCTPlus);
            parser.grammar_in_src_dir("peer.y").expect("Cargo runs this script")
        })
        .lexer_in_src_dir("peer.l")?
        .build()?;
    Ok(())
}
