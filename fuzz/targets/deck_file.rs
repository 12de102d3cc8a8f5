//! Deck files: .dek, .cod, .dck and .ydk, found by their contents.
#![no_main]

use pileplan_app::options::Options;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let options = Options { by: Some("section,name".into()), no_count: true, ..Options::default() };
    pileplan_fuzz::check_any_deck(bytes, None, &options);
});
