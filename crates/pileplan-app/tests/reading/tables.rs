//! Exports, however they were saved.

use pileplan_app::options::Options;

use crate::{assert_asks, assert_refused, by, labels, notes, ranks, read};

#[test]
fn each_apps_columns_are_found() {
    for (header, row) in [
        ("Name,Set code,Set name,Collector number,Quantity", "N,S,z,#,Q"),
        ("Count,Tradelist Count,Name,Edition,Collector Number", "Q,9,N,S,#"),
        ("Count,Tradelist Count,Name,Edition,Edition Code,Card Number", "Q,9,N,z,S,#"),
        (
            "\"sep=,\"\nFolder Name,Quantity,Trade Quantity,Card Name,Set Code,Set Name,Card Number",
            "z,Q,9,N,S,z,#",
        ),
        ("Quantity,Simple Name,Card Number,Set Code", "Q,N,#,S"),
        ("Card Name,Quantity,ID #,Set,Collector #", "N,Q,5,S,#"),
        ("Reg Qty,Foil Qty,Name,Set,Collector's number", ",Q,N,S,#"),
        ("QuantityX,Name,Edition code,Collector's number", "Qx,N,S,#"),
    ] {
        let fill = |cells: [&str; 4]| {
            row.split(',')
                .map(|cell| {
                    ["N", "S", "#", "Q"]
                        .iter()
                        .zip(cells)
                        .find(|(mark, _)| cell.starts_with(*mark))
                        .map_or(cell.to_owned(), |(_, value)| value.to_owned() + &cell[1..])
                })
                .collect::<Vec<_>>()
                .join(",")
        };
        let text = format!(
            "{header}\n{}\n{}\n",
            fill(["Ogre", "DSK", "12", "2"]),
            fill(["Elf", "DSK", "100", "1"])
        );
        assert_eq!(
            labels(&text, &by("set,number")),
            "DSK · 12 · Ogre|DSK · 12 · Ogre|DSK · 100 · Elf",
            "{header}"
        );
        assert_eq!(ranks(&text, &by("name")), [2, 2, 1]);
    }
}

const PLAIN: &str = "Name,Qty,Note\n\"Bo, the Bold\",2,\nÉlan,1,x\nAsh,1,\n";

#[test]
fn a_table_reads_the_same_however_it_was_saved() {
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
    };
    let marked = format!("\u{feff}{PLAIN}");
    let mut files = vec![
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        PLAIN.chars().map(|letter| letter as u8).collect(),
    ];
    files.extend(
        [
            marked,
            PLAIN.replace('\n', "\r\n"),
            PLAIN.replace('\n', "\r"),
            PLAIN.replace('\n', "\n\n,,\n"),
            format!("My cards, March\n\n{PLAIN}"),
            format!("sep=;\n{PLAIN}"),
            format!("{PLAIN}Total:,4,\n"),
            "sep=,\nName;Qty;Note\nBo, the Bold;2;\nÉlan;1;x\nAsh;1;".into(),
            "sep=;\nName;Qty;Note\nBo, the Bold;2\nÉlan;1;x\nAsh;1".into(),
            "Name\tQty\tNote\nBo, the Bold\t2.0\nÉlan\t1\t\"two\nlines\"\nAsh\t1\t\t\nGone\t0\n"
                .into(),
            "Note , NAME ,Qty\n, \"Bo,  the Bold\" , 2\nx, Élan ,1\n,Ash,1\n".into(),
        ]
        .map(String::into_bytes),
    );
    for file in files {
        let cards = read(&file, &by("name")).unwrap();
        assert!(
            cards.labels.iter().eq(["Bo, the Bold", "Bo, the Bold", "Élan", "Ash"]),
            "{:?}",
            cards.labels
        );
        assert!(cards.deck.rank_numbers().eq([2, 2, 3, 1]));
    }
}

#[test]
fn other_encodings_are_named_or_refused() {
    let cyrillic = Options { encoding: Some("windows-1251".into()), ..Options::default() };
    assert!(read(b"\xdf\n\xc0", &cyrillic).unwrap().labels.iter().eq(["Я", "А"]));
    assert!(notes(b"\xc9lan\nOgre", &Options::default())[0].contains("windows-1252"));
    assert_refused(b"\xc3\x89lan\n\xc9lan", &Options::default(), "line 2");
    assert_refused(b"a\0\n\0b\0", &Options::default(), "encoding=utf-16le");
    assert_refused(b"\xff\xfea\0b", &Options::default(), "not valid UTF-16LE");
}

#[test]
fn quantities_can_be_named_or_ignored() {
    let text = "Name,Count,Spare\nElf,1,3\n";
    assert_eq!(
        notes(text, &by("name")),
        ["deck: 1 card in 1 row, quantity from \"Count\", by \"Name\" (text)."]
    );
    assert_eq!(ranks(text, &Options { count: Some("spare".into()), ..by("name") }).len(), 3);
    assert_eq!(ranks(PLAIN, &Options { no_count: true, ..by("name") }).len(), 3);
    assert_eq!(ranks("Reg Qty,Foil Qty,Name\n2,1,Elf\n", &by("name")).len(), 3);
}

#[test]
fn bad_tables_name_the_cause_and_the_row() {
    assert_asks(PLAIN, &Options::default(), "They are \"Name\", \"Qty\", \"Note\"");
    assert_asks(PLAIN, &by("nmae"), "no column \"nmae\". Which is meant?");
    for (text, words) in [
        ("Name,Qty\n", "no cards"),
        ("sep=,\nName,Qty\n", "only a header"),
        ("Name,Qty\n\nElf,1\n\n\nOgre,two\n", "row 6: \"two\" in \"Qty\""),
        ("Name,Qty\nElf,-1", "row 2"),
        ("Name,Qty\nElf,1.000", "row 2"),
        (
            "Name,Qty\nElf,1\nOgre,99999999999999999999999\n",
            "row 3: the number of cards is past the limit",
        ),
        ("Name,Qty\nElf,1\nBo, the Bold,1\n", "row 3: it has more cells"),
        ("Qty,Name\n1,Ash\n1,\"Elf\n1,Ogre\n", "row 3: a quote is opened"),
        ("Qty,Name\n1,\"Elf\n1,Ogre\n1,\"Wisp\"\n", "row 2: a quote is opened"),
        ("Name,name\nElf,Ogre\n", "Several columns"),
        ("GIF89a\u{1}\0\u{1}\0", "a picture"),
        ("PK\u{3}\u{4}broken", "not a readable xlsx"),
    ] {
        assert_refused(text, &by("name"), words);
    }
}
