//! What to write for a library function that is not translated.

use super::call::Call;
use crate::gap::Gap;

pub fn gap(call: &Call) -> Gap {
    let name = call.name;
    let hint = match name {
        "system" => {
            "use `std::process::Command`; a `system(\"cls\")` or `system(\"pause\")` can simply go"
        }
        "rand" | "srand" => {
            "Rust's library has no random numbers: use the `rand` crate, whose sequence differs from C's"
        }
        "time" | "clock" => "use `std::time::SystemTime` or `std::time::Instant`",
        "sleep" | "usleep" => "use `std::thread::sleep`",
        "getenv" => "use `std::env::var`",
        "fread" | "fwrite" => "use a `std::fs::File`, and its `read` or `write_all` with bytes",
        "memset" | "bzero" => "use the array's `fill`, or assign a new value",
        "memcpy" | "memmove" => "use `clone_from_slice` or `copy_within`, or assign a clone",
        "memcmp" => "compare the slices with `==`",
        _ => "write what it does with Rust's standard library",
    };
    call.gap(format!("this call of `{name}` is not translated"), hint)
}
