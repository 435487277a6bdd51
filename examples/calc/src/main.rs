//! A desk calculator. All of it, `main` too, is in `calc.y` and `calc.l`.

#![forbid(unsafe_code)]

yy_runtime::include_generated!("calc.y");
