//! The benchmark's grammars as parsers from LALRPOP and grmtools. They have a crate of their own
//! because they are slow to compile. Nothing public is generic, so all of that happens here.

#[allow(unused)]
#[path = "../../src/checksum.rs"]
mod checksum;

/// A parse that has its tokens, and gives the checksum.
pub type Ready = Box<dyn FnOnce() -> u64>;

macro_rules! generated {
    ($language:ident, $file:expr) => {
        include!(concat!(env!("OUT_DIR"), "/", stringify!($language), "/", $file, ".rs"));
    };
}

/// A module for each of LALRPOP's backends, and one for grmtools. Tokens are a kind and a length.
macro_rules! parsers {
    ($language:ident, [$($backend:ident),*], $scanner:tt) => {
        #[allow(warnings, clippy::all)]
        pub mod $language {
            generated!($language, "tokens");

            $(pub mod $backend {
                generated!($language, stringify!($backend));

                pub fn on_tokens(tokens: &[(usize, usize)]) -> crate::Ready {
                    let token = |&(kind, length)| super::token(kind, length);
                    // Leaked, as freeing them is no part of parsing.
                    let tokens = Vec::leak(tokens.iter().map(token).collect());
                    Box::new(|| StartParser::new().parse(tokens.iter().copied()).unwrap())
                }

                if_scanner! { $scanner
                    pub fn on_text(text: &str) -> u64 {
                        StartParser::new().parse(logos::Lexer::<super::Token>::new(text)).unwrap()
                    }
                }
            })*

            pub mod grmtools {
                use lrpar::Lexeme;

                generated!($language, "lrpar");

                pub fn on_tokens(tokens: &[(usize, usize)]) -> crate::Ready {
                    let ids = include!(concat!(env!("OUT_DIR"), "/", stringify!($language), "/ids.rs"));
                    let lexeme = |&(kind, length): &(usize, usize)| {
                        Ok(lrlex::DefaultLexeme::new(ids[kind].unwrap(), 0, length))
                    };
                    let lexemes = tokens.iter().map(lexeme).collect();
                    let lexer = lrlex::LRNonStreamingLexer::new("", lexemes, cfgrammar::NewlineCache::new());
                    let lexer = &*Box::leak(Box::new(lexer));
                    Box::new(move || lrpar_y::parse(lexer).0.unwrap())
                }

                if_scanner! { $scanner
                    generated!($language, "lrlex");

                    pub fn on_text(text: &str) -> u64 {
                        lrpar_y::parse(&lrlex_l::lexerdef().lexer(text)).0.unwrap()
                    }
                }
            }
        }
    };
}

macro_rules! if_scanner {
    (with_scanner $($item:item)*) => { $($item)* };
    (without_scanner $($item:item)*) => {};
}

parsers!(expr, [tables, ascent], with_scanner);
parsers!(json, [tables, ascent], with_scanner);
parsers!(c11, [tables], without_scanner);
