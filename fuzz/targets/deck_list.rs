//! Deck lists.
#![no_main]

use pileplan_app::options::{Form, Options};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    pileplan_fuzz::check_deck(
        bytes,
        None,
        &Options { read_as: Some(Form::DeckList), ..Options::default() },
    );
});
