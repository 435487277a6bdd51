//! What to write for a library function that is not translated.

use super::call::Call;
use crate::c::libc::Libc;
use crate::gap::Gap;

pub fn gap(call: &Call) -> Gap {
    let function = call.function;
    let hint = match function {
        Libc::system => {
            "use `std::process::Command`; a `system(\"cls\")` or `system(\"pause\")` can simply go"
        }
        Libc::rand | Libc::srand => {
            "Rust's library has no random numbers: use the `rand` crate, whose sequence differs from C's"
        }
        Libc::time | Libc::clock => "use `std::time::SystemTime` or `std::time::Instant`",
        Libc::sleep | Libc::usleep => "use `std::thread::sleep`",
        Libc::getenv => "use `std::env::var`",
        Libc::fread | Libc::fwrite => {
            "use a `std::fs::File`, and its `read` or `write_all` with bytes"
        }
        Libc::memset | Libc::bzero => "use the array's `fill`, or assign a new value",
        Libc::memcpy | Libc::memmove => {
            "use `clone_from_slice` or `copy_within`, or assign a clone"
        }
        Libc::memcmp => "compare the slices with `==`",
        _ => "write what it does with Rust's standard library",
    };
    call.gap(format!("this call of `{function}` is not translated"), hint)
}
