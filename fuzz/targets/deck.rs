//! Any list of cards with its form detected, and a target after a form feed.
#![no_main]

use pileplan_app::options::Options;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut parts = bytes.splitn(2, |&byte| byte == 0x0c);
    pileplan_fuzz::check_deck(parts.next().unwrap_or_default(), parts.next(), &Options::default());
});
