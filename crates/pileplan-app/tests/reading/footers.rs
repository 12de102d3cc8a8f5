//! What stands below the last card of a table or a deck list.

use pileplan_app::options::Options;

use crate::{assert_asks, assert_noted, by, labels, likeliest, ranks};

const SHEET: &str =
    "Product Line,Product Name,Number,Set,Quantity\nMagic,Opt,60,DOM,2\nMagic,Abrade,83,HOU,1\n";

#[test]
fn a_label_or_a_link_with_no_quantity_is_left_out() {
    for footer in [
        "Orders Contained in Pull Sheet:,A-1|A-2",
        "https://example.org/1,link",
        "Exported by a shop",
    ] {
        let table = format!("{SHEET}{footer}");
        assert_eq!(labels(&table, &by("name")), "Opt|Opt|Abrade");
        assert_noted(&table, &by("name"), "left out 1 row");
        assert_eq!(ranks(format!("{table}\n{table}"), &by("set")), [1, 1, 2, 1, 1, 2]);
    }
}

#[test]
fn a_row_that_is_shaped_unlike_the_others_is_asked_about() {
    assert_eq!(
        likeliest(&format!("{SHEET}\nPrinted,today\nThank,you"), &by("name")),
        "Opt|Opt|Abrade"
    );
    for table in [
        "Name,Set,Number\nOpt,XLN,65\nElf,M19,94\n\nMade by an app\nPage 1 of 1",
        "Name,Set\nOpt,XLN\nElf,M19\nExported on 2025-03-01",
        "Name,Qty\nOpt,1\nElf,1\nTotal,2\nUnique cards,2",
        "Name,Qty\nOpt,1\nElf,1\nTotal,7",
        "Name,Price\nOpt,3\nElf,2\nTotal,6",
        "Name,Qty,Price\nOpt,1,1\nElf,1,6\nThank you for your order!,,",
        "Name,Qty,Price\nOpt,1,1\nElf,1,6\nTotal,2,7\nCome again,,",
        "Name,Set,Number\nCommons,,\nOpt,XLN,65\nRares,,\nElf,ORE,1",
        "Number,Name,Team\nBase Set,,\n1,Opt,Red\n2,Elf,Red",
        "Name,Quiz 1,Quiz 2\nPoints Possible,,\nOpt,8,9\nElf,7,10",
        "Name\nOpt\nName\nElf",
    ] {
        assert_eq!(likeliest(table, &by("name")), "Opt|Elf", "{table}");
    }
    assert_asks("Name,Qty\nOpt,2\nDuress,4\nAll cards,6", &by("name"), "row 4 \"All cards\"");
}

#[test]
fn among_many_rows_a_small_difference_at_either_end_is_asked_about() {
    let pupils = ["Al", "Bo", "Cy", "Di", "Ed", "Flo"];
    let rows = pupils.map(|name| format!("{name},{name}7,80,90\n")).concat();
    let gradebook = format!("Student,ID,Quiz,Exam\nPoints Possible,,90,99\n{rows}Mean,,80,90");
    assert_eq!(likeliest(&gradebook, &by("student")), pupils.join("|"));
    assert_eq!(
        likeliest(&format!("Period 3\n{}", pupils.join("\n")), &Options::default()),
        pupils.join("|")
    );
}

#[test]
fn a_label_above_a_group_of_names_is_asked_about() {
    assert_eq!(likeliest("Student Name\nZoe\nBo", &Options::default()), "Zoe|Bo");
    assert_eq!(
        likeliest("Period 1\nZoe\nBo\n\nPeriod 2\nAl\nCy", &Options::default()),
        "Zoe|Bo|Al|Cy"
    );
}

#[test]
fn a_card_with_a_blank_is_no_footer() {
    for rest in ["Magic,Shock,1,M21,", "\nMagic,Shock,1,M21,"] {
        assert_eq!(likeliest(&format!("{SHEET}{rest}"), &by("name")), "Opt|Opt|Abrade|Shock");
    }
    assert_eq!(ranks("ID,Value\n30,10\n10,9\n20,King", &by("id")), [3, 1, 2]);
    assert_eq!(likeliest("Name,Note\nOpt,bent\nElf,\nAsh,signed", &by("name")), "Opt|Elf|Ash");
}

#[test]
fn totals_that_add_up_are_left_out() {
    for table in [
        "Name,Qty\nOpt,2\nXLN Total,2\nDuress,4\nM19 Total,4\nGrand Total,6",
        "Name,Qty\nOpt,2\nDuress,4\n,6",
    ] {
        assert_eq!(ranks(table, &by("name")), [2, 2, 1, 1, 1, 1], "{table}");
    }
    assert_eq!(ranks("Name,Price\nOpt,$3.10\nElf,$2\nTotal,$5.10", &by("name")), [2, 1]);
    let by_chance = "No.,Date,Qty\n101,2024-02-03,1\n102,2024-04-01,1\n103,2024-03-02,2";
    assert_eq!(ranks(by_chance, &by("date")), [1, 3, 2, 2]);
    assert_eq!(ranks("2 Shock\n1 Opt\n\n3 cards, 2 unique", &Options::default()), [2, 2, 1]);
}

#[test]
fn no_card_is_dropped_for_its_name() {
    let table = "Name,Qty,Price\nOpt,1,1\nShipping,1,4\nTax,1,2";
    assert_eq!(labels(table, &by("name")), "Opt|Shipping|Tax");
}

#[test]
fn a_deck_lists_footer_is_asked_about() {
    let footer = "\n\nExported by a deck builder\nView it at https://example.org/decks/0";
    for list in [
        format!("2 Zap\n1 Ash{footer}"),
        format!("Name: Test\nFormat: Blitz\n\nArena cards\n2x Zap\n\nDeck cards\n1x Ash{footer}"),
        "2 Zap\n1 Ash\n\n3 Karten".to_owned(),
        "2 Zap\n1 Ash\n\nhttps://example.org/deck\n12 views".to_owned(),
    ] {
        assert_eq!(likeliest(&list, &Options::default()), "Zap|Zap|Ash", "{list}");
    }
    assert_eq!(labels("2 Zap\n1 Ash\nhttps://example.org/a", &Options::default()), "Zap|Zap|Ash");
}

#[test]
fn a_dates_day_is_no_quantity() {
    let options = Options::default();
    assert_eq!(ranks("15 March 2025\n3 May 2024\n1 June 2024", &options), [3, 1, 2]);
    assert_eq!(ranks("2 May 2024\n3 May 2023\n4 May 2022", &options), [3, 2, 1]);
    for list in ["2 Zap\n1 Ash\n15 March 2025", "15 March, 2025\n2 Zap\n1 Ash"] {
        assert_eq!(labels(list, &options), "Zap|Zap|Ash");
    }
    assert_eq!(likeliest("3 March\n1 April\n2 May", &options), "3 March|1 April|2 May");
    assert_eq!(labels("2 May 23\n1 March of Ants", &options), "May 23|May 23|March of Ants");
}
