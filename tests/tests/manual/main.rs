//! The README and the docs say what the code does.

mod additions;
#[cfg(unix)]
mod course;
mod directives;
mod examples;
mod gallery;
mod links;
mod options;
