//! A list as it was read, and the ways to correct it.

use std::fmt::Write;

use rust_xlsxwriter::{Formula, Workbook};
use serde_json::{Value, json};

use crate::{each, inspect, run};

const BOX: &str = "My box\n\nName,Rarity,Qty,Price\nShock,common,4,0.25\nOpt,common,0,0.10\n\
    Bolt,rare,2,3.00\nDuress,rare,1,1.50\nTotal,,7,";

fn rows(reply: &Value) -> &Vec<Value> {
    reply["sheet"]["rows"].as_array().unwrap()
}

fn row(reply: &Value, number: usize) -> &Value {
    rows(reply).iter().find(|row| row["number"] == number).unwrap_or_else(|| panic!("{reply}"))
}

fn with(options: &Value, more: &Value) -> Value {
    let mut options = options.clone();
    options.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    options
}

/// A header, and rows 2 to 1000 of 2 cards each, except those that `odd` gives.
fn long(odd: impl Fn(usize) -> Option<&'static str>) -> String {
    let mut text = "Name,Set,Qty\n".to_owned();
    for number in 2..=1000 {
        writeln!(text, "Card {number},{}", odd(number).unwrap_or("DSK,2")).unwrap();
    }
    text
}

/// Two sheets of cards with a title, numbers, and a hidden sheet.
fn workbook() -> Vec<u8> {
    let mut workbook = Workbook::new();
    for (name, cards) in [("Red", ["Shock", "Bolt", "Fling"]), ("Blue", ["Opt", "Daze", "Gush"])] {
        let sheet = workbook.add_worksheet().set_name(name).unwrap();
        sheet.write(0, 0, "My cards").unwrap().write_row(2, 1, ["Name", "Qty"]).unwrap();
        sheet.write_column(3, 1, cards).unwrap().write_column(3, 2, [4, 1, 2]).unwrap();
    }
    workbook.add_worksheet().set_name("Sums").unwrap().write_row(0, 0, [3, 1, 2]).unwrap();
    workbook.add_worksheet().set_name("Old").unwrap().set_hidden(true).write(0, 0, "x").unwrap();
    workbook.save_to_buffer().unwrap()
}

#[test]
fn a_spreadsheet_is_shown_as_it_was_read() {
    let reply = inspect(BOX, &json!({"by": "Name"}));
    assert_eq!((&reply["cards"], &reply["question"]), (&json!(7), &Value::Null));
    let sheet = &reply["sheet"];
    let facts = json!({"form": "spreadsheet", "names": [], "name": null, "header": 3,
        "count": ["Qty"], "likelyBy": "Name", "hasMore": false});
    assert_eq!(&with(sheet, &facts), sheet);
    assert_eq!(each(&sheet["columns"], "holds"), json!(["words", "usual", "numbers", "numbers"]));
    assert_eq!(sheet["columns"][1]["values"], json!(["common", "rare"]));
    assert_eq!(each(&sheet["rows"], "number"), json!([1, 3, 4, 5, 6, 7, 8]));
    assert_eq!(each(&sheet["rows"], "copies"), json!([0, 0, 4, 0, 2, 1, 0]));
    let toggled = json!(["1,4-7", null, "5-7", null, "4-5,7", "4-6", "4-8"]);
    assert_eq!(each(&sheet["rows"], "toggled"), toggled);
    assert_eq!(row(&reply, 1)["cells"], json!(["My box", "", "", ""]));
    assert_eq!(row(&reply, 3)["isHeader"], true);
    assert_eq!(row(&reply, 5)["why"], "Left out with a quantity of 0.");
    assert_eq!(row(&reply, 8)["why"], "Left out as a total.");
}

#[test]
fn options_combine() {
    let options =
        json!({"by": "Price:desc", "where": ["Rarity=rare"], "rows": "4-6", "no_count": true});
    let reply = inspect(BOX, &options);
    assert_eq!((&reply["cards"], &reply["sheet"]["count"]), (&json!(1), &json!([])));
    assert_eq!(row(&reply, 4)["why"], "Left out by your rules.");
    assert_eq!(row(&reply, 4)["toggled"], Value::Null);
    assert_eq!(row(&reply, 7)["toggled"], "4-7");
    assert_eq!(reply["sheet"]["columns"][1]["values"], json!(["common", "rare"]));
}

#[test]
fn a_toggle_flips_just_its_row() {
    let is_in = |row: &Value| row["copies"] != 0 || row["isBad"] == true;
    let lists: [(&[u8], Value); 10] = [
        (BOX.as_bytes(), json!({"by": "Name", "blank_count": 1})),
        (BOX.as_bytes(), json!({"no_count": true})),
        (BOX.as_bytes(), json!({"by": "Name", "rows": "6", "no_count": true})),
        (b"Name,Qty\nShock,4\nOpt,many\n\nBolt,2\nDuress,1", json!({})),
        (b"Name,Set\nShock,M21\nOpt,XLN\nSet,Name\nM10,Bolt", json!({"by": "Name"})),
        (b"Shock,M21,a\nOpt,XLN,b\nBolt,M10,c", json!({"by": "A", "header": "none"})),
        (b"Deck\n4 Shock (M21) 159\n2 Opt\n\nSideboard\n1 Duress\nMaybeboard\n3 Bolt", json!({})),
        (b"Students\nEmma Zed\nNoah Abe\n\nLiam Ng", json!({})),
        (b"Emma Zed\nNoah Abe", json!({})),
        (&workbook(), json!({"sheet": "Blue", "by": "Name", "no_count": true})),
    ];
    for (list, options) in lists {
        let before = inspect(list, &options);
        let toggles = rows(&before).iter().filter(|row| row["toggled"].is_string());
        assert!(toggles.clone().count() > 1, "{before}");
        for flipped in toggles {
            let change = json!({"rows": flipped["toggled"], "read_as": before["sheet"]["form"]});
            let after = inspect(list, &with(&options, &change));
            assert_eq!(after["sheet"]["header"], before["sheet"]["header"], "{change}: {after}");
            assert_eq!(rows(&after).len(), rows(&before).len(), "{change}: {after}");
            for (old, new) in rows(&before).iter().zip(rows(&after)) {
                assert_eq!(is_in(old) != is_in(new), old == flipped, "{change}: {old} {new}");
            }
        }
    }
}

#[test]
fn a_bad_row_is_shown_and_can_be_unticked() {
    for (bad, why) in [("DSK,many", "\"many\" in \"Qty\""), ("DSK,2,foil", "It has more cells")] {
        let list = long(|number| (number == 900).then_some(bad));
        let reply = inspect(&list, &json!({"by": "Name"}));
        assert_eq!(reply["cards"], Value::Null);
        let numbers = json!([1, 2, 3, 4, 5, 6, 7, 8, 900, 999, 1000]);
        assert_eq!(each(&reply["sheet"]["rows"], "number"), numbers);
        assert_eq!(reply["sheet"]["hasMore"], true);
        let shown = row(&reply, 900);
        assert!(
            shown["isBad"] == true && shown["why"].as_str().unwrap().starts_with(why),
            "{shown}"
        );
        assert_eq!(shown["cells"].as_array().unwrap().len(), 1 + bad.split(',').count());
        assert_eq!(inspect(&list, &json!({"by": "Name", "rows": shown["toggled"]}))["cards"], 1996);
        let split = run(&json!({"job": "split", "options": {"by": "Name"}}), &list);
        assert!(split["error"].as_str().unwrap().contains("row 900"), "{split}");
    }
}

#[test]
fn a_wrong_option_leaves_the_sheet() {
    for wrong in [
        json!({"by": "Name:backwards"}),
        json!({"count": "Copies"}),
        json!({"count": "Rarity"}),
        json!({"where": ["Colour=red"]}),
        json!({"where": ["Price=>2"]}),
        json!({"where": ["Price>cheap"]}),
        json!({"where": ["Rarity=mythic"]}),
        json!({"where": ["Colour=red"], "count": "Copies", "header": "2", "sheet": "Red"}),
        json!({"order": ["Price=1,2"]}),
        json!({"rows": "90-"}),
        json!({"rows": "x"}),
        json!({"header": "8"}),
    ] {
        let reply = inspect(BOX, &with(&json!({"by": "Name"}), &wrong));
        assert_eq!(reply["cards"], Value::Null, "{wrong}");
        assert_eq!(rows(&reply).len(), 7, "{wrong}");
        assert!(reply["sheet"]["columns"].as_array().unwrap().len() >= 3, "{wrong}");
    }
    let misspelt = inspect(BOX, &json!({"by": "Nmae"}));
    assert_eq!(misspelt["question"]["answers"][0]["options"], json!({"by": "Name"}));
    assert_eq!(rows(&misspelt).len(), 7);
}

#[test]
fn only_unreadable_bytes_are_a_fault() {
    assert_eq!(run(&json!({"job": "inspect"}), b"%PDF-1.4")["kind"], "fault");
    let xml = "<cockatrice_deck><zone name=\"main\"><card number=\"4\" name=\"Opt\"/></zone></cockatrice_deck>";
    for (list, cards) in
        [("", None), ("AS KH QD 1X", None), ("3 1 2", Some(3)), ("A-KH", Some(13)), (xml, Some(4))]
    {
        let reply = inspect(list, &json!({}));
        assert_eq!((&reply["cards"], &reply["sheet"]), (&json!(cards), &Value::Null), "{list}");
    }
    let open_quote = inspect("Name,Qty\nShock,4\n\"Opt,2\nBolt,1", &json!({"by": "Name"}));
    assert_eq!(each(&open_quote["sheet"]["rows"], "isBad"), json!([false, false, true]));
    assert_eq!(row(&open_quote, 3)["toggled"], Value::Null);
}

#[test]
fn a_question_goes_by_its_likeliest_answer_and_shows_its_rows() {
    let list = long(|number| (number == 500).then_some("DSK,"));
    let reply = inspect(&list, &json!({"by": "Name"}));
    assert_eq!(each(&reply["question"]["answers"], "brief"), json!(["One card", "No card"]));
    assert_eq!((&reply["cards"], &row(&reply, 500)["copies"]), (&json!(1997), &json!(1)));
    let answered = inspect(&list, &json!({"by": "Name", "blank_count": 0}));
    assert_eq!((&answered["cards"], &answered["question"]), (&json!(1996), &Value::Null));
    assert_eq!(row(&answered, 500)["copies"], 0);
}

#[test]
fn many_rows_of_one_kind_do_not_crowd_out_another() {
    let list = long(|number| match number {
        100..400 => Some("XLN,1"),
        700 => Some("DSK,"),
        800..900 => Some("DSK,?"),
        _ => None,
    });
    let reply = inspect(&list, &json!({"by": "Name", "where": ["Set=DSK"]}));
    assert!(rows(&reply).len() <= 8 + 2 + 30 + 30);
    assert!(rows(&reply).is_sorted_by_key(|row| row["number"].as_u64()));
    assert_eq!(row(&reply, 700)["copies"], 1);
    assert_eq!(row(&reply, 800)["isBad"], true);
    assert_eq!(reply["sheet"]["columns"][0]["values"].as_array().unwrap().len(), 30);
    assert_eq!(reply["sheet"]["columns"][1]["values"], json!(["DSK", "XLN"]));
}

#[test]
fn the_task_says_how_many_rows() {
    let list = (0..3000).fold(String::new(), |list, card| list + &format!("Card no{card}\n"));
    for (wanted, shown) in [(0, 2), (100, 102), (9999, 2002)] {
        let reply = run(&json!({"job": "inspect", "cards": wanted}), &list);
        assert_eq!((rows(&reply).len(), &reply["sheet"]["hasMore"]), (shown, &json!(true)));
    }
}

#[test]
fn cells_are_short_and_safe() {
    let list = format!("Name,Notes\na\u{202e}b,{}\nOpt,fine", "x".repeat(70));
    let reply = inspect(list, &json!({"by": "Name"}));
    assert_eq!(row(&reply, 2)["cells"], json!(["a\\u{202e}b", "x".repeat(59) + "…"]));
    assert_eq!(reply["sheet"]["columns"][0]["values"], json!(["Opt"]));
}

#[test]
fn a_deck_list_has_parts_and_whole_lines() {
    let list = "4 Shock (M21) 159\n2 Opt (XLN) 65\n1 Bolt   3 Duress\n1 Daze (NEM) 30";
    let reply = inspect(list, &json!({}));
    let sheet = &reply["sheet"];
    assert_eq!((&sheet["form"], &sheet["count"]), (&json!("deck-list"), &json!(["Quantity"])));
    assert_eq!(each(&sheet["columns"], "name"), json!(["Quantity", "Name", "Set", "Number"]));
    assert_eq!(each(&sheet["rows"], "copies"), json!([4, 2, 0, 1]));
    assert_eq!(row(&reply, 4)["cells"], json!(["1 Daze (NEM) 30"]));
    let mended = inspect(list, &json!({"rows": row(&reply, 3)["toggled"], "where": ["Set!=XLN"]}));
    assert_eq!((&reply["cards"], &mended["cards"]), (&Value::Null, &json!(5)));

    let lines = inspect("The Fool\nThe Tower", &json!({}));
    assert_eq!(lines["sheet"]["form"], "lines");
    assert_eq!(each(&lines["sheet"]["columns"], "name"), json!(["A"]));
}

#[test]
fn a_workbook_offers_its_sheets_whichever_is_read() {
    let asked = inspect(workbook(), &json!({"by": "Name"}));
    assert_eq!(each(&asked["question"]["answers"], "brief"), json!(["\"Red\"", "\"Blue\""]));
    assert_eq!((&asked["sheet"]["name"], &asked["sheet"]["header"]), (&json!("Red"), &json!(3)));
    assert_eq!(each(&asked["sheet"]["columns"], "name"), json!(["A", "Name", "Qty"]));
    assert_eq!(row(&asked, 1)["cells"], json!(["My cards", "", ""]));
    assert_eq!(row(&asked, 4)["cells"], json!(["", "Shock", "4"]));
    for (name, cards) in [("Blue", json!(7)), ("Sums", json!(3)), ("Green", Value::Null)] {
        let reply = inspect(workbook(), &json!({"sheet": name}));
        assert_eq!(reply["sheet"]["names"], json!(["Red", "Blue", "Sums"]), "{name}");
        assert_eq!(reply["cards"], cards, "{name}");
    }
}

#[test]
fn an_error_in_a_plain_sheet_can_be_unticked() {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.write_column(0, 0, ["Shock", "Opt", "", "Bolt"]).unwrap();
    sheet.write_formula(2, 0, Formula::new("=1/0").set_result("#DIV/0!")).unwrap();
    let bytes = workbook.save_to_buffer().unwrap();
    let reply = inspect(&bytes, &json!({}));
    assert_eq!(each(&reply["sheet"]["rows"], "isBad"), json!([false, false, true, false]));
    let change = json!({"rows": row(&reply, 3)["toggled"], "read_as": reply["sheet"]["form"]});
    assert_eq!(inspect(&bytes, &change)["cards"], 3);
}
