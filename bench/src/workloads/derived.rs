//! SQL and Unicode prose, for which `languages/` writes every contender's rules from one list.

macro_rules! language {
    ($name:ident, $spec:literal, $input:path) => {
        pub mod $name {
            use languages::$name::{Token, by_logos};

            use crate::checksum::sum_tokens;
            use crate::contender::Contender;
            use crate::inputs::Pipe;
            use crate::peers::Peer;
            use crate::workloads::{Measure, Workload, flexes};

            mod scanner {
                yy_runtime::include_generated!($spec);
            }

            const FLEX_SPEC: &str = written!($name, "_flex.l");
            const KINDS: &str = written!($name, "_kinds.h");

            fn from_slice(text: &str) -> u64 {
                sum_tokens!(scanner::Lexer::new(text))
            }

            fn from_pipe(text: &[u8]) -> u64 {
                sum_tokens!(scanner::Lexer::from_reader(Pipe::new(text)))
            }

            pub fn scan() -> Workload {
                let re2c = Peer::Re2c { rules: written!($name, ".re"), kinds: KINDS };
                let mut contenders = vec![
                    Contender::on_text("rlex", from_slice),
                    Contender::on_text("logos", by_logos),
                    Contender::in_c("re2c", re2c),
                ];
                contenders.extend(flexes(FLEX_SPEC, KINDS, false));
                let name = concat!("scan/", stringify!($name));
                Workload { name, measure: Measure::Race { input: $input }, contenders }
            }

            pub fn stream() -> Workload {
                let mut contenders = vec![
                    Contender::on_bytes("rlex", from_pipe),
                    Contender::on_text("rlex on a slice", from_slice),
                ];
                contenders.extend(flexes(FLEX_SPEC, KINDS, true));
                let name = concat!("stream/", stringify!($name));
                Workload { name, measure: Measure::Race { input: $input }, contenders }
            }
        }
    };
}

/// The path of a file that `languages/` wrote for a language.
macro_rules! written {
    ($name:ident, $ending:literal) => {
        concat!(env!("LANGUAGES"), "/", stringify!($name), $ending)
    };
}

language!(sql, "sql.l", crate::inputs::sql);
language!(prose, "prose.l", crate::inputs::prose);
