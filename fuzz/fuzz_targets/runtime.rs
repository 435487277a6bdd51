#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| yy_fuzz_runtime::check(data));
