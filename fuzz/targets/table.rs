//! CSV. The first line has the sort columns.
#![no_main]

use pileplan_app::options::Options;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut parts = bytes.splitn(2, |&byte| byte == b'\n');
    let by = parts.next().map(|by| String::from_utf8_lossy(by).into_owned());
    pileplan_fuzz::check_deck(
        parts.next().unwrap_or_default(),
        None,
        &Options { by, ..Options::default() },
    );
});
