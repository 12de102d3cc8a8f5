//! Numbered stacks, as lines and as a sheet of positions and cards.
#![no_main]

use pileplan_app::options::Options;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    pileplan_fuzz::check_deck(bytes, None, &Options::default());
    pileplan_fuzz::check_deck(&[b"Position,Card\n", bytes].concat(), None, &Options::default());
});
