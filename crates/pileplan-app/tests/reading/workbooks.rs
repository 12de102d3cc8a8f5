//! Workbooks, whose cells have types.

use std::io::{Cursor, Write};

use pileplan_app::options::Options;
use rust_xlsxwriter::{ExcelDateTime, Format, Formula, Workbook, Worksheet, XlsxError};

use crate::{answered, assert_asks, assert_noted, assert_refused, by, ranks, read, read_as};

/// A workbook of one sheet, with `header` in its first row.
fn sheet(
    header: &[&str],
    fill: impl Fn(&mut Worksheet) -> Result<&mut Worksheet, XlsxError>,
) -> Vec<u8> {
    let mut workbook = Workbook::new();
    fill(workbook.add_worksheet().write_row(0, 0, header.iter().copied()).unwrap()).unwrap();
    workbook.save_to_buffer().unwrap()
}

/// A workbook whose sheets each have one column.
fn sheets(sheets: &[(&str, &[&str])]) -> Vec<u8> {
    let mut workbook = Workbook::new();
    for (name, cells) in sheets {
        workbook
            .add_worksheet()
            .set_name(*name)
            .unwrap()
            .write_column(0, 0, cells.iter().copied())
            .unwrap();
    }
    workbook.save_to_buffer().unwrap()
}

fn archive(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in parts {
        zip.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn ods(rows: &str) -> Vec<u8> {
    let content = format!(
        "<office:document-content><table:table table:name=\"Cards\">{rows}</table:table></office:document-content>"
    );
    let content = content
        .replace("<row", "<table:table-row")
        .replace("</row", "</table:table-row")
        .replace("<cell", "<table:table-cell")
        .replace("</cell", "</table:table-cell");
    archive(&[
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("META-INF/manifest.xml", "<manifest/>"),
        ("content.xml", &content),
    ])
}

#[test]
fn a_workbook_that_cannot_be_read_has_its_cause_named() {
    let locked_ods =
        archive(&[("content.xml", "?"), ("META-INF/manifest.xml", "<manifest:encryption-data/>")]);
    let stream = "EncryptedPackage".encode_utf16().flat_map(u16::to_le_bytes);
    let locked_xlsx = b"\xd0\xcf\x11\xe0".iter().copied().chain(stream).collect();
    let binary = archive(&[("xl/workbook.bin", "")]);
    for (book, words) in [(locked_ods, "password"), (locked_xlsx, "password"), (binary, "xlsb")] {
        assert_refused(book, &Options::default(), words);
    }
}

#[test]
fn an_ods_formula_that_gives_nothing_is_a_blank() {
    let text = |text| format!("<cell office:value-type=\"string\"><text:p>{text}</text:p></cell>");
    let nothing = "<cell table:formula=\"of:=T(1)\"><text:p/></cell>".to_owned();
    let rows = [("Name", text("Shelf")), ("Elf", text("B")), ("Ash", nothing), ("Opt", text("A"))];
    let rows = rows.map(|(name, shelf)| format!("<row>{}{shelf}</row>", text(name)));
    assert_eq!(ranks(ods(&rows.concat()), &by("shelf")), [2, 3, 1]);
}

#[test]
fn workbooks_keep_their_numbers_dates_and_rows() {
    let mut workbook = Workbook::new();
    workbook.add_worksheet();
    let sheet = workbook.add_worksheet();
    sheet
        .write(0, 1, "My cards")
        .unwrap()
        .write_row(2, 1, ["Name", "Quantity", "Price", "Bought"])
        .unwrap();
    for (row, name, quantity, price, (month, day)) in
        [(3, "Bo, \"the Bold\"", 2, 1.234, (2, 1)), (5, "Ash", 1, 5.0, (1, 2))]
    {
        let date = ExcelDateTime::from_ymd(2026, month, day).unwrap();
        sheet
            .write(row, 1, name)
            .unwrap()
            .write(row, 2, quantity)
            .unwrap()
            .write(row, 3, price)
            .unwrap();
        sheet
            .write_with_format(row, 4, &date, &Format::new().set_num_format("dd/mm/yyyy"))
            .unwrap();
    }
    let bytes = workbook.save_to_buffer().unwrap();
    assert_eq!(read(&bytes, &by("name")).unwrap().labels.get(0), "Bo, \"the Bold\"");
    assert_eq!([ranks(&bytes, &by("price")), ranks(&bytes, &by("bought"))], [[1, 1, 2], [2, 2, 1]]);
    assert_refused(&bytes, &Options { count: Some("price".into()), ..by("name") }, "row 4");

    // One cell in the far corner must not become a grid of seventeen billion.
    workbook.worksheet_from_index(1).unwrap().write(1_048_575, 16_383, "x").unwrap();
    assert_noted(workbook.save_to_buffer().unwrap(), &by("name"), "row 1048576");

    let mut workbook = Workbook::new();
    workbook.add_worksheet().write_column(0, 0, [3, 1, 2]).unwrap();
    assert_eq!(ranks(workbook.save_to_buffer().unwrap(), &Options::default()), [3, 1, 2]);
}

#[test]
fn a_workbook_that_would_expand_too_far_is_refused_unread() {
    let mut bytes = Workbook::new().save_to_buffer().unwrap();
    // The size after expansion, in the first entry of the zip's directory.
    let size = bytes.windows(4).position(|mark| mark == b"PK\x01\x02").unwrap() + 24;
    bytes[size..size + 4].copy_from_slice(&(2_u32 << 30).to_le_bytes());
    assert_refused(&bytes, &by("name"), "1 GiB");
    bytes[size..size + 4].copy_from_slice(&1_u32.to_le_bytes());
    assert_refused(&bytes, &by("name"), "not a readable xlsx");
}

#[test]
fn numbers_are_as_a_spreadsheet_shows_them() {
    let sums = sheet(&["Price"], |sheet| sheet.write_column(1, 0, [0.1 + 0.2, 0.3, 1.234, 1234.0]));
    for keys in ["price", "price:comma"] {
        assert_eq!(ranks(&sums, &by(keys)), [1, 1, 2, 3]);
    }
    let mixed =
        sheet(&["Price"], |sheet| sheet.write(1, 0, 1.234)?.write(2, 0, "1,3")?.write(3, 0, 1.25));
    assert_eq!(ranks(mixed, &by("price")), [1, 3, 2]);
    let long = sheet(&["ID"], |sheet| {
        sheet.write_column(1, 0, [1_234_567_890_123_450.0, 1_234_567_890_123_451.0])
    });
    assert_eq!(ranks(&long, &by("id")), [1, 2]);
    assert_noted(&long, &by("id"), "lost its last digits");
}

#[test]
fn times_keep_their_milliseconds() {
    for (format, days) in
        [("yyyy-mm-dd hh:mm:ss.000", 46_000.0), ("hh:mm:ss.000", 0.5), ("[h]:mm:ss", 1.5)]
    {
        let scans = sheet(&["Scanned"], |sheet| {
            for (row, seconds) in [(1, 0.9), (2, 0.05), (3, 0.0), (4, 10.0)] {
                sheet.write_with_format(
                    row,
                    0,
                    days + seconds / 86_400.0,
                    &Format::new().set_num_format(format),
                )?;
            }
            Ok(sheet)
        });
        assert_eq!(ranks(scans, &by("scanned")), [3, 2, 1, 4], "{format}");
    }
}

#[test]
fn merged_cells_reach_down_but_make_no_extra_card() {
    let plain = Format::new();
    let table = sheet(&[], |sheet| {
        sheet.merge_range(0, 0, 0, 2, "My cards", &plain)?.write_row(
            1,
            0,
            ["Set", "Number", "Spare"],
        )?;
        sheet
            .merge_range(2, 0, 3, 0, "TDE", &plain)?
            .merge_range(2, 2, 3, 2, "2", &plain)?
            .write_column(2, 1, [2, 1])?;
        sheet.merge_range(6, 0, 6, 1, "Rares", &plain)?;
        sheet.merge_range(4, 0, 5, 0, "ORE", &plain)?.merge_range(4, 1, 5, 1, "9", &plain)
    });
    assert_eq!(ranks(&table, &Options { no_count: true, ..by("set,number") }), [3, 2, 1]);
    assert_refused(
        &table,
        &Options { count: Some("spare".into()), ..by("set") },
        "row 4: its cell in \"Spare\" is merged",
    );
}

#[test]
fn errors_and_formulas_without_values() {
    let formulas = |results: [&'static str; 2]| {
        sheet(&["Name", "Value"], move |sheet| {
            sheet.write_column(1, 0, ["Elf", "Ash", "Wisp"])?.write(3, 1, 5)?;
            sheet.write_column(1, 1, results.map(|result| Formula::new("=1").set_result(result)))
        })
    };
    assert_eq!(ranks(formulas(["7", "0"]), &by("value")), [3, 1, 2]);
    assert_eq!(ranks(formulas(["#DIV/0!", "6"]), &by("value:desc")), [3, 1, 2]);
    assert_noted(formulas(["#DIV/0!", "6"]), &by("value"), "no value in 1 row, first in row 2");
    assert_refused(formulas(["0", "0"]), &by("value"), "row 2: a formula here has no stored value");
    assert_eq!(ranks(formulas(["0", "0"]), &by("name")), [2, 1, 3]);
    let counts = sheet(&["Name", "Anzahl"], |sheet| {
        sheet.write_column(1, 0, ["Elf", "Ash"])?.write_column(
            1,
            1,
            [Formula::new("=1"), Formula::new("=2")],
        )
    });
    assert_refused(counts, &by("name"), "no stored value");
    let list = sheet(&[], |sheet| {
        sheet.write(0, 0, 1)?.write(1, 0, Formula::new("=1").set_result("#N/A"))
    });
    assert_refused(list, &Options::default(), "row 2: \"#N/A\" is an error");
}

#[test]
fn lists_lie_anywhere_on_a_sheet() {
    let numbers = [1.5, -2.0, 1.25];
    assert_eq!(
        ranks(sheet(&[], |sheet| sheet.write_column(3, 1, numbers)), &Options::default()),
        [3, 1, 2]
    );
    assert_eq!(
        ranks(sheet(&[], |sheet| sheet.write_row(3, 1, numbers)), &Options::default()),
        [3, 1, 2]
    );
    for cells in [
        ["KS", "AS", "2S"],
        ["Wisp, the Last", "Ash, the First", "Elf, a Lord"],
        ["1 Wisp", "1 Ash", "1x Elf"],
    ] {
        assert_eq!(
            ranks(sheet(&[], |sheet| sheet.write_column(2, 2, cells)), &Options::default()),
            [3, 1, 2],
            "{cells:?}"
        );
    }
    let stack = sheet(&[], |sheet| {
        sheet.write_column(0, 1, [1, 2, 3])?.write_column(0, 2, ["KS", "AS", "2S"])
    });
    assert_eq!(ranks(stack, &Options::default()), [3, 1, 2]);
    let block = sheet(&["KS", "AS"], |sheet| sheet.write_row(1, 0, ["2S", "3S"]));
    assert_refused(&block, &Options::default(), "If they run across");
    assert_eq!(ranks(&block, &read_as("playing-cards")), [4, 1, 2, 3]);
}

#[test]
fn the_sheet_is_the_one_with_the_columns_or_the_one_named() {
    let cover = ("Cover", &["My collection", "Updated in May"][..]);
    let [cards, more] = [("Cards", &["Name", "Elf", "Ash"][..]), ("More", &["Name", "Wisp"])];
    assert_eq!(ranks(sheets(&[cover, cards]), &by("name")), [2, 1]);
    assert_asks(sheets(&[cards, more]), &by("name"), "\"More\": 1 card (sheet=More)");

    assert_asks(sheets(&[cover, cards]), &Options::default(), "Which sheet");
    let named = |name: &str| Options { sheet: Some(name.into()), ..by("name") };
    assert_eq!(ranks(sheets(&[cover, cards, more]), &named("more")), [1]);
    assert_refused(sheets(&[cover, cards]), &named("Less"), "The sheets are \"Cover\", \"Cards\"");
    assert_refused("Name\nElf", &named("Cards"), "sheet: it is for a workbook");
}

#[test]
fn ods_has_types_and_merged_cells_and_a_limit() {
    let text = |text: &str, more: &str| {
        format!("<cell office:value-type=\"string\" {more}><text:p>{text}</text:p></cell>")
    };
    let number =
        |value: f64| format!("<cell office:value-type=\"float\" office:value=\"{value}\"/>");
    let table = [
        format!("<row>{}{}<cell table:number-columns-repeated=\"16000\"/></row>", text("Set", ""), text("Price", "")),
        format!("<row>{}{}</row>", text("TDE", "table:number-rows-spanned=\"2\""), number(1234.0)),
        format!("<row><table:covered-table-cell/>{}</row>", number(1.234)),
        format!("<row table:number-rows-repeated=\"2\">{}{}</row>", text("ORE", ""), number(5.0)),
        "<row table:number-rows-repeated=\"1048000\"><cell table:number-columns-repeated=\"16384\"/></row>".to_owned(),
    ];
    assert_eq!(ranks(ods(&table.concat()), &by("set,price")), [3, 2, 1, 1]);
    let everywhere = text("x", "table:number-columns-repeated=\"90\"");
    assert_refused(
        ods(&format!("<row table:number-rows-repeated=\"1000000\">{everywhere}</row>")),
        &by("x"),
        "1 GiB",
    );
}

#[test]
fn byte_order_marks_are_dropped_however_they_came() {
    let cells = sheets(&[("Cards", &["\u{feff}Name", "E\u{feff}lf"])]);
    let xml = b"<Deck><Cards Quantity='1' Name='E&#xFEFF;lf'/></Deck>";
    for (bytes, options) in
        [(&cells[..], by("name")), (xml, by("name")), (br#"["E\ufefflf"]"#, Options::default())]
    {
        assert_eq!(read(bytes, &options).unwrap().labels.get(0), "Elf");
    }
}

#[test]
fn ods_times_go_by_their_length() {
    let times = ["P1DT1H", "PT00H01M06S", "PT00H01M05.5S", "PT00H01M05.25S", "PT1M5S"];
    let row = |time| {
        format!("<row><cell office:value-type=\"time\" office:time-value=\"{time}\"/></row>")
    };
    let book = ods(&times.map(row).concat());
    assert_eq!(ranks(&book, &Options::default()), [5, 4, 3, 2, 1]);
    assert_eq!(read(&book, &Options::default()).unwrap().labels.get(2), "00:01:05.500");
}

#[test]
fn hidden_rows_are_asked_about() {
    let mut workbook = Workbook::new();
    workbook.add_worksheet().set_name("All").unwrap().write_column(0, 0, ["Name", "Elf"]).unwrap();
    let filtered = workbook.add_worksheet().set_name("Q&A").unwrap();
    filtered.write_column(0, 0, ["Name", "Elf", "Ash", "Ash"]).unwrap();
    for row in [2, 3, 9] {
        filtered.set_row_hidden(row).unwrap();
    }
    let xlsx = workbook.save_to_buffer().unwrap();
    let on = |sheet: &str| Options { sheet: Some(sheet.into()), ..by("name") };
    assert!(!crate::notes(&xlsx, &on("All")).concat().contains("hidden"));

    let row = |text: &str, more: &str| {
        format!(
            "<row {more}><cell office:value-type=\"string\"><text:p>{text}</text:p></cell></row>"
        )
    };
    let hidden = "table:visibility=\"filter\" table:number-rows-repeated=\"2\"";
    let ods = ods(&[row("Name", ""), row("Elf", ""), row("Ash", hidden)].concat());
    for (book, sheet) in [(xlsx, "Q&A"), (ods, "Cards")] {
        assert_asks(&book, &on(sheet), "Yes: 3 cards");
        assert_eq!(ranks(&book, &answered(&book, &on(sheet))), [1]);
    }
}

#[test]
fn a_sheet_with_only_a_header_has_no_cards() {
    let book = sheet(&["Position", "Card"], |sheet| Ok(sheet));
    assert_refused(book, &Options::default(), "only a header");
}
