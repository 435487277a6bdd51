//! lex for Rust: turns .l files into DFA scanners.
