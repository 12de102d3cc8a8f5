//! The contents of an xlsx workbook's one sheet. Style 1 is a date, and style 2 a duration.
#![no_main]

const KINDS: &[u8] = b"http://schemas.openxmlformats.org/officeDocument/2006/relationships";

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let link = b"<Relationships><Relationship Id='a' Type='";
    pileplan_fuzz::check_workbook(&pileplan_fuzz::zipped(&[
        ("_rels/.rels", &[link, KINDS, b"/officeDocument' Target='xl/workbook.xml'/></Relationships>"]),
        ("xl/_rels/workbook.xml.rels", &[link, KINDS, b"/worksheet' Target='worksheets/a.xml'/></Relationships>"]),
        ("xl/workbook.xml", &[b"<workbook><sheets><sheet name='a' r:id='a'/></sheets></workbook>"]),
        ("xl/styles.xml", &[b"<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/><xf numFmtId='46'/></cellXfs></styleSheet>"]),
        ("xl/worksheets/a.xml", &[b"<worksheet>", bytes, b"</worksheet>"]),
    ]));
});
