//! How generated code reaches the runtime, and learns if that is too old.

/// Imports the module that serves a revision of generated code.
///
/// A generator raises its revision when its code needs anything new, in `v1` or in a later module,
/// and the runtime gains an arm for it. Generated code sees the runtime through this one import, so
/// where it is missing rustc reports none of the names behind it.
#[doc(hidden)]
#[macro_export]
macro_rules! link_generated {
    (1, $generator:literal) => {
        pub(super) use $crate::v1 as new_enough_runtime;
    };
    ($revision:literal, $generator:literal $($later:tt)*) => {
        ::core::compile_error!(::core::concat!(
            "yy-runtime is too old for this code, which rlex or ryacc ",
            $generator,
            " generated: upgrade yy-runtime to ",
            $generator,
            " or later; in Cargo.toml give it the generator's version or Git revision, \
             then run `cargo update yy-runtime`"
        ));
    };
}
