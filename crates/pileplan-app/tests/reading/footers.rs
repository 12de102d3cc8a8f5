//! What stands below the last card of a table or a deck list.

use pileplan_app::options::Options;

use crate::{assert_noted, assert_refused, by, labels, ranks};

const SHEET: &str =
    "Product Line,Product Name,Number,Set,Quantity\nMagic,Opt,60,DOM,2\nMagic,Abrade,83,HOU,1\n";

#[test]
fn a_tables_footer_is_left_out_with_a_note() {
    for footer in [
        "Orders Contained in Pull Sheet:,A-1|A-2",
        "Exported by a shop",
        "\nPrinted,today\nThank,you",
        "https://example.org/1,link",
    ] {
        let table = format!("{SHEET}{footer}");
        for keys in ["set,number", "number"] {
            assert_eq!(ranks(&table, &by(keys)), [1, 1, 2], "{footer}");
        }
        assert_eq!(labels(&table, &by("name")), "Opt|Opt|Abrade");
        assert_noted(&table, &by("name"), "as a footer: row ");
        assert_eq!(ranks(format!("{table}\n{table}"), &by("set")), [1, 1, 2, 1, 1, 2]);
    }
    assert_eq!(labels("Name,Set,Note,Box\nElf,ORE\nOrders:,A-1", &by("name")), "Elf");
}

#[test]
fn a_card_with_no_quantity_is_no_footer() {
    for rest in
        ["Magic,Shock,1,M21,", "\nMagic,Shock,1,M21,", "Magic,Shock", "Oops\nMagic,Shock,1,M21,1"]
    {
        assert_refused(format!("{SHEET}{rest}"), &by("name"), "is not a whole number of cards");
    }
    assert_refused(format!("{SHEET}Oops\nMagic,Shock,1,M21,1"), &by("name"), "row 4");
}

#[test]
fn a_deck_lists_footer_is_left_out_with_a_note() {
    let footer = "\n\nExported by a deck builder\nView it at https://example.org/decks/0";
    for list in [
        format!("2 Zap\n1 Ash{footer}"),
        format!("Name: Test\nFormat: Blitz\n\nArena cards\n2x Zap\n\nDeck cards\n1x Ash{footer}"),
        "2 Zap\n1 Ash\nhttps://example.org/decks/a".to_owned(),
    ] {
        for options in [Options::default(), by("name")] {
            assert_eq!(labels(&list, &options), "Zap|Zap|Ash", "{list}");
            assert_noted(&list, &options, "as a footer: line ");
        }
    }
    for list in ["2 Zap\n1 Ash\nElf", "2 Zap\n1 Ash\n\nElf (TDE) 6"] {
        assert_refused(list, &Options::default(), "has no quantity");
    }
}

#[test]
fn a_dates_day_is_no_quantity() {
    let options = Options::default();
    for (list, why) in [
        ("2 Zap\n1 Ash\n\n15 March 2025", "as a footer"),
        ("2 Zap\n1 Ash\n\nExported by a deck builder\n15 Mar 2025 13:52", "as a footer"),
        ("15 March, 2025\n2 Zap\n1 Ash", "as a title"),
    ] {
        assert_eq!(labels(list, &options), "Zap|Zap|Ash", "{list}");
        assert_noted(list, &options, why);
    }
    assert_refused("2 Zap\n1 Ash\n15 March 2025", &options, "has no quantity");
    assert_eq!(ranks("15 March 2025\n3 May 2024\n1 June 2024", &options), [3, 1, 2]);
    assert_eq!(ranks("2 May 2024\n3 May 2023\n4 May 2022", &options), [3, 2, 1]);
    assert_eq!(labels("2 May 23\n1 March of Ants", &options), "May 23|May 23|March of Ants");
}

#[test]
fn rows_that_may_be_a_footer_are_never_cards_in_silence() {
    for table in [
        "Name,Set,Number\nOpt,XLN,65\nDuress,M19,94\n\nMade by an app\nPage 1 of 1",
        "Name,Set\nOpt,XLN\nDuress,M19\nExported on 2025-03-01",
        "Name,Qty\nOpt,2\nDuress,4\nAll cards,6",
        "Name,Qty\nOpt,2\nDuress,4\nTotal,6\nUnique cards,2",
    ] {
        assert_noted(table, &by("name"), "Delete them if they are a footer");
    }
    let subtotals = "Name,Qty\nOpt,2\nXLN Total,2\nDuress,4\nM19 Total,4\nGrand Total,6";
    assert_eq!(ranks(subtotals, &by("name")).len(), 6);
    assert!(!crate::notes(subtotals, &by("name")).concat().contains("footer"));
}

#[test]
fn below_a_link_a_number_is_no_quantity() {
    let list = "2 Shock\n1 Opt\n\nhttps://example.org/deck\n12 views";
    assert_eq!(ranks(list, &Options::default()), [2, 2, 1]);
    assert_eq!(ranks("2 Shock\n1 Opt\n\n3 cards, 2 unique", &Options::default()), [2, 2, 1]);
}

#[test]
fn an_invoices_last_rows_are_no_cards() {
    for (footer, why) in [
        ("Subtotal,,8\nShipping,,3\nTax:,,0.50\nTotal,,11.50", "2 rows as a shop's charge"),
        ("Shipping,1,4.00", "1 row as a shop's charge"),
        ("Sales Tax,1,1\nShipping & Handling,1,4\nVAT 20%,1,2", "3 rows as a shop's charge"),
        ("Shipping (air),1,4\nCoupon SAVE10,1,-1\nStore Credit,1,-2", "3 rows as a shop's charge"),
        ("Total,3,8\nCome again,,", "as a footer"),
        ("Thank you for your order!,,", "as a footer"),
    ] {
        let table = format!("Name,Qty,Price\nOpt,2,1\nLand Tax,1,6\n{footer}");
        assert_eq!(labels(&table, &by("name")), "Opt|Opt|Land Tax", "{footer}");
        assert_noted(&table, &by("name"), why);
    }
    assert_eq!(labels("Name,Set,Qty\nOpt,XLN,1\nTax,M19,1", &by("name")), "Opt|Tax");
    assert_eq!(ranks("Name,Qty\nOpt,1\nCredit Voucher,1\nCharge,1", &by("name")), [3, 2, 1]);
    assert_noted("Qty,Name\n2,Opt\n1,Shipping", &by("name"), "row 3 \"Shipping\"");
    assert_refused("Name,Qty,Price\nOpt,2,1\nTo Arms!,,", &by("name"), "Fill it in");
}

#[test]
fn the_title_of_a_section_is_never_a_card_in_silence() {
    let table = "Name,Set,Number\nCommons,,\nOpt,XLN,65\nRares,,\nElf,ORE,1";
    assert_noted(table, &by("name"), "row 2: \"Commons\" has only a name");
    let table = "Number,Name,Team\nBase Set,,\n1,Opt,Red\n2,Elf,Red";
    assert_noted(table, &by("number"), "row 2: \"Base Set\" has only a name");
    assert_refused("Name,Set,Qty\nCommons,,\nOpt,XLN,2", &by("name"), "delete the row");
}
