//! What a generator is asked for, and what it gives.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Target {
    /// The runtime goes inside the file.
    pub standalone: bool,
    /// A file without a `main` gets one.
    pub supply_main: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Generated {
    /// Its line N holds the code of the spec's line N.
    pub main: String,
    pub companions: Vec<Companion>,
}

/// A file that `main` includes, and that must lie beside it under this name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Companion {
    pub name: String,
    pub text: String,
}
