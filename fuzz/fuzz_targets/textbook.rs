#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| yy_fuzz_readers::textbook::check(data));

libfuzzer_sys::fuzz_mutator!(|data: &mut [u8], size: usize, most: usize, seed: u32| {
    yy_fuzz_readers::mutate::by_pieces(data, size, most, seed)
        .unwrap_or_else(|| libfuzzer_sys::fuzzer_mutate(data, size, most))
});
