//! Journals: one that is refused is left alone, and one that opens can be gone on from, and opens again.
#![no_main]

use std::fs;

use pileplan_app::machine::Session;
use pileplan_app::options::{Opt, Options};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let path = std::env::temp_dir().join(format!("pileplan-fuzz-{}.journal", std::process::id()));
    let options = Options::from_text([(Opt::Piles, "2"), (Opt::About, "7")]).unwrap();
    fs::write(&path, bytes).unwrap();
    match Session::start(None, &options, Some(&path)) {
        Ok(mut session) => {
            let _ = session.answer(br#"{"end": true}"#);
            session.close();
            let again = Session::start(None, &options, Some(&path)).unwrap();
            assert_eq!(again.place(), session.place());
        }
        Err(_) => assert_eq!(fs::read(&path).unwrap(), bytes),
    }
    fs::remove_file(path).unwrap();
});
