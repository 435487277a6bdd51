//! What a push parser can say of its input so far.

use core::fmt;

/// How the tokens fed so far stand with the grammar. Actions that have yet to run may still fail.
///
/// ```
/// # mod sum { include!(concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/compatibility/0.2.0/frozen/sum.y.rs")); }
/// use sum::{Parser, PushStatus, Token};
///
/// let mut push = Parser::new().into_push();
/// push.feed(Token::NUM(1));
/// assert_eq!(push.status(), PushStatus::Complete);
/// push.feed(Token::Char('+'));
/// assert_eq!(push.status(), PushStatus::Incomplete);
///
/// let next: Vec<_> = push.expected().iter().map(|t| (t.name(), t.spelling())).collect();
/// assert_eq!(next, [("number", None), ("'('", Some("("))]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum PushStatus {
    /// The input may end here.
    Complete,
    /// There is no error so far, but the input may not end here.
    Incomplete,
    /// There was an error, recovered from or not.
    Wrong,
}

/// A token that may come next. It displays as its name. [`PushStatus`] has an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ExpectedToken {
    pub(crate) name: &'static str,
    pub(crate) spelling: Option<&'static str>,
    pub(crate) is_end: bool,
}

impl ExpectedToken {
    /// What messages call it, such as `number` or `'+'`.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The text from which `Token::literal` makes it, such as `while` or `+`.
    pub fn spelling(&self) -> Option<&'static str> {
        self.spelling
    }

    /// Whether it is the end of the input.
    pub fn is_end(&self) -> bool {
        self.is_end
    }
}

impl fmt::Display for ExpectedToken {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name)
    }
}
