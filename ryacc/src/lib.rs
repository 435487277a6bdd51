//! yacc for Rust: turns .y files into LR parsers.
