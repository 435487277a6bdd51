//! The logos scanners of SQL and prose. They are slow to compile, so they have a crate that no
//! change to rlex rebuilds.

#[path = "../../src/checksum.rs"]
mod checksum;

macro_rules! language {
    ($name:ident) => {
        pub mod $name {
            include!(concat!(env!("OUT_DIR"), "/", stringify!($name), "_logos.rs"));

            pub fn by_logos(text: &str) -> u64 {
                crate::checksum::sum_tokens!(<Token as logos::Logos>::lexer(text))
            }
        }
    };
}

language!(sql);
language!(prose);
