//! The Rust that a ported program needs beside `std`. Each file here is compiled for the tests, and
//! read as text for the port, which gets only the items and methods that it uses.
//!
//! The files import nothing but each other, so that no name can clash with an import of the program.

#[cfg(test)]
#[expect(dead_code, reason = "those that use the standard streams are tested in whole programs")]
mod files;
#[cfg(test)]
mod numbers;
#[cfg(test)]
mod printing;
#[cfg(test)]
mod scanning;
#[cfg(test)]
mod shared_stream;
#[cfg(test)]
mod stream;
#[cfg(test)]
mod strings;
#[cfg(test)]
mod tests;

mod pieces;

use pieces::Piece;

const STREAM: &str = include_str!("stream.rs");
const SHARED_STREAM: &str = include_str!("shared_stream.rs");
const OTHERS: [&str; 5] = [
    include_str!("files.rs"),
    include_str!("numbers.rs"),
    include_str!("printing.rs"),
    include_str!("scanning.rs"),
    include_str!("strings.rs"),
];

/// The helpers with these names, such as `atoi`, `Stream` or `Stream::open`, and all that they use.
pub fn text<'name>(names: impl IntoIterator<Item = &'name str>) -> String {
    let names: Vec<&str> = names.into_iter().collect();
    let has_all =
        |pieces: &[Piece]| names.iter().all(|name| pieces.iter().any(|piece| piece.is_named(name)));
    let with = |stream| [stream].into_iter().chain(OTHERS).flat_map(pieces::of).collect::<Vec<_>>();
    let mut all = with(STREAM);
    if !has_all(&all) {
        all = with(SHARED_STREAM);
    }
    debug_assert!(has_all(&all), "unknown helper among {names:?}");

    let mut is_wanted: Vec<bool> =
        all.iter().map(|piece| names.iter().any(|name| piece.is_named(name))).collect();
    let mut unvisited: Vec<usize> = (0..all.len()).filter(|&index| is_wanted[index]).collect();
    while let Some(user) = unvisited.pop() {
        for (index, piece) in all.iter().enumerate() {
            if !is_wanted[index] && all[user].needs(piece) {
                is_wanted[index] = true;
                unvisited.push(index);
            }
        }
    }
    pieces::joined(
        all.iter().zip(is_wanted).filter_map(|(piece, is_wanted)| is_wanted.then_some(piece)),
    )
}

/// The functions and types, whose names a program's own must keep clear of.
pub fn names() -> Vec<String> {
    let all = [STREAM, SHARED_STREAM].into_iter().chain(OTHERS).flat_map(pieces::of);
    all.filter_map(|piece| piece.item_name()).map(str::to_owned).collect()
}
