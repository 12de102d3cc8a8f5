//! Whatever is left out, guessed or doubtful is said.

use pileplan_app::options::Options;

use crate::{assert_noted, assert_refused, by, column, labels, notes, ranks};

#[test]
fn the_understood_line_says_how_each_key_was_read() {
    let table = "Name,Set,No.,Bought,Rarity\nElf,ORE,#5,2026-05-15,mythic\n";
    assert_eq!(
        notes(table, &by("set,number,bought,rarity:usual")),
        [
            "deck: 1 card in 1 row, no quantity column, by \"Set\" (text), then \"No.\" (number), then \"Bought\" (date), then \"Rarity\" (Magic rarities)."
        ]
    );
    for (list, read) in [
        ("3 1", "2 numbered cards."),
        ("AS KS", "2 playing cards."),
        ("b\na", "2 named cards, one to a line."),
        ("b a", "2 named cards on one line."),
        ("2024-03-01\n2023-12-31", "2 dated cards, one to a line."),
    ] {
        assert_eq!(notes(list, &Options::default()), [format!("deck: {read}")]);
    }
}

#[test]
fn a_heading_above_one_column_of_names_is_noted() {
    for heading in ["Title", "SURNAME"] {
        let list = format!("{heading}\nEmma\nDune");
        assert_noted(list, &Options::default(), "was taken for the name of one card");
    }
}

#[test]
fn blank_keys_are_refused_or_noted() {
    for cells in [["", ""], ["N/A", "-"], ["#REF!", ""]] {
        for keys in ["set", "name,set", "set:usual"] {
            assert!(crate::read(column("Set", &cells), &by(keys)).is_err(), "{cells:?} {keys}");
        }
        assert_refused(column("Set", &cells), &by("set"), "\"Set\" is blank for every card");
    }
    assert_noted(
        column("Price", &["1", "", "#DIV/0!"]),
        &by("price"),
        "no value in 2 rows, first in row 3",
    );
}

#[test]
fn no_row_is_dropped_without_a_note() {
    let table = "My cards\nName,Qty,\n----,---,\nElf,2,\nGone,0,\n,,see the box\nAsh,1,\nTotal,3,\nsep=,\nSet,Card Name,Count\nORE,Wisp,1\nSubtotal:,,\n";
    assert_eq!(labels(table, &by("name")), "Elf|Elf|Ash|Wisp");
    assert_eq!(
        notes(table, &by("name"))[1..],
        [
            "deck: left out 2 rows as a title, label or comment: row 1 \"My cards\", row 3 \"----\".",
            "deck: left out 1 row with a quantity of 0: row 5 \"Gone\".",
            "deck: left out 1 row with nothing under the header: row 6 \"see the box\".",
            "deck: left out 2 rows as a total: row 8 \"Total\", row 12 \"Subtotal:\".",
            "deck: left out 1 row as another header: row 10 \"Set\".",
        ]
    );
    assert_noted("Name,Qty\nElf,3\nTotal,2", &by("name"), "row 3: it reads like a total");
    assert_eq!(labels("Name,Price\nElf,3\nAsh,2\nTotal,5", &by("name")), "Elf|Ash");
    assert_eq!(labels("Name,Qty\nElf,1\nAsh,1\n,2", &by("name")), "Elf|Ash");
    assert_eq!(labels("Name\nElf\nName\nAsh", &by("name")), "Elf|Ash");
    assert_refused(
        "Name,Set\nElf,ORE\nName,Qty\nAsh,1",
        &by("set"),
        "row 3: by: there is no column",
    );
    assert_refused("Name,Qty\nAsh,1\nName,Qty,Set\nElf,1,ORE", &by("set"), "there is no column");
}

#[test]
fn quantities_go_by_many_names_and_an_unused_column_is_pointed_out() {
    for heading in ["amount", "cardq", "Anzahl", "Quantité", "Qty.", "Кол-во", "枚数"] {
        assert_eq!(ranks(column(heading, &["2", "1"]), &by("name")).len(), 3, "{heading}");
    }
    assert_eq!(ranks(column("Amount", &["2.50", "1.25"]), &by("name")).len(), 2);
    for (heading, cells) in
        [("Stk", ["2", "1"]), ("In stock", ["120", "30"]), ("Stock", ["0", "1"])]
    {
        assert_noted(column(heading, &cells), &by("name"), &format!("use count={heading}."));
    }
    for (heading, cells) in [
        ("Mana value", ["2", "1"]),
        ("ID", ["120", "30"]),
        ("Number", ["2", "1"]),
        ("Foil", ["0", "1"]),
    ] {
        assert_eq!(notes(column(heading, &cells), &by("name")).len(), 1, "{heading}");
    }
    assert_noted("Name,Qty,Foils\nElf,1,2", &by("name"), "\"Foils\" look like quantities");
    assert_eq!(notes("Name,Count,Tradelist Count\nElf,2,2", &by("name")).len(), 1);
    assert_eq!(notes(column("Stk", &["2"]), &Options { no_count: true, ..by("name") }).len(), 1);
}

#[test]
fn plain_words_find_each_apps_column() {
    for (word, header) in [
        ("price", "Purchase price currency,Purchase price"),
        ("price", "LOW,Price Bought"),
        ("price", "Price source,Price (USD)"),
        ("price", "My Price,Price"),
        ("colour", "Name,Color"),
        ("color", "Name,Colour identity"),
        ("date", "Name,Date Bought"),
    ] {
        assert_eq!(ranks(format!("{header}\n1,9\n2,8"), &by(word)), [2, 1], "{header}");
    }
    assert_refused(
        "Low price,High price\n1,2",
        &by("price"),
        "any of the columns \"Low price\", \"High price\"",
    );
}

#[test]
fn numbers_that_may_mislead_and_doubtful_names() {
    assert_noted(column("Price", &["$1", "2 €"]), &by("price"), "different currencies");
    assert_noted(
        column("Price", &["50p", "75p", "£1.50"]),
        &by("price"),
        "could not be read as numbers",
    );
    assert_noted(
        column("Date", &["01/2026", "12/2025"]),
        &by("date"),
        "could not be read as dates",
    );
    assert_noted(column("ID", &["1.23457E+15", "7"]), &by("id"), "lost its last digits");
    for list in [
        "Elf\nAsh\nOgre\n4x Wisp",
        "Elf\nSideboard\nAsh",
        "1. Elf\n2. Ash",
        "Elf\nOgre\n(2) Ash",
        "Elf\nAsh\nTotal: 2",
        "My cards\n\nElf\nAsh",
    ] {
        assert_noted(list, &Options::default(), "was taken for the name of one card");
    }
}

#[test]
fn a_currency_in_its_own_column_is_looked_at() {
    for (header, key) in [("Price,Box,Price currency", "price"), ("Box,Value,Currency", "value")] {
        let mixed = format!("Name,{header}\nElf,5,5,USD\nAsh,4,4,usd\nWisp,3,3,JPY");
        let words = "\"5 USD\" in row 2 and \"3 JPY\" in row 4 are in different currencies";
        assert_noted(&mixed, &by(key), words);
        let is_noted = |table: &str, keys| notes(table, &by(keys)).concat().contains("currencies");
        assert!(!is_noted(&mixed, "name"));
        assert!(!is_noted(&mixed.replace("JPY", "USD"), key));
    }
}

#[test]
fn playing_cards_with_no_suits_are_not_text_in_silence() {
    assert_noted("K 10 a Q J 2", &Options::default(), "give each card its suit");
    assert_noted(column("Value", &["K", "Q", "2"]), &by("value"), "order=Value=A,2,3,");
    assert_eq!(notes("A B C", &Options::default()).len(), 1);
    assert_eq!(notes(column("Row", &["K", "Q"]), &by("row:text")).len(), 1);
}
