//! The body of the fuzz target for the runtime.

mod case;
mod event;
mod loops;
mod model;
mod scanners;

/// Takes any bytes, and panics if a quick path and a plain one disagree. See `Case` for the format.
pub fn check(data: &[u8]) {
    let case = case::Case::new(data);
    loops::check(&case);
    scanners::check(&case);
}
