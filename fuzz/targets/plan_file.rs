//! Plan files and split files.
#![no_main]

use pileplan_app::files::any_file;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(document) = any_file::read(bytes.to_vec())
        && document.flaw().is_none()
    {
        pileplan_fuzz::check_forms(&document);
    }
});
