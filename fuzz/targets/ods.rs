//! The rows of an ods workbook's one sheet.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    pileplan_fuzz::check_workbook(&pileplan_fuzz::zipped(&[
        ("mimetype", &[b"application/vnd.oasis.opendocument.spreadsheet"]),
        ("META-INF/manifest.xml", &[b"<manifest/>"]),
        ("content.xml", &[b"<table:table table:name='a'>", bytes, b"</table:table>"]),
    ]));
});
