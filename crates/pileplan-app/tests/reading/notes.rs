//! What was understood is said, and so is whatever is left out.

use pileplan_app::options::Options;

use crate::{assert_asks, assert_noted, assert_refused, by, column, labels, notes, ranks};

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
        ("b a", "2 named cards."),
        ("2024-03-01\n2023-12-31", "2 dated cards, one to a line."),
    ] {
        assert_eq!(notes(list, &Options::default()), [format!("deck: {read}")]);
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
    let table = "My cards\nName,Qty,\n----,---,\nElf,2,\nGone,0,\n,,see the box\nAsh,1,\nTotal,3,\nsep=,\nName,Qty,\nWisp,1,\n";
    assert_eq!(labels(table, &by("name")), "Elf|Elf|Ash|Wisp");
    assert_eq!(
        notes(table, &by("name")),
        [
            "deck: 4 cards in 3 rows, quantity from \"Qty\", by \"Name\" (text), with 6 rows left out.",
            "deck: left out 2 rows as a title, label or comment: row 1 \"My cards\", row 3 \"----\".",
            "deck: left out 1 row with a quantity of 0: row 5 \"Gone\".",
            "deck: left out 1 row with nothing under the header: row 6 \"see the box\".",
            "deck: left out 1 row as a total: row 8 \"Total\".",
            "deck: left out 1 row as a repeat of the header: row 10 \"Name\".",
        ]
    );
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
        assert_eq!(ranks(format!("{header}\n10,90\n10,80"), &by(word)), [2, 1], "{header}");
    }
    assert_asks("Low price,High price\n1,2", &by("price"), "by=High price");
}

#[test]
fn what_may_surprise_is_pointed_out() {
    assert_noted(column("ID", &["1.23457E+15", "7000"]), &by("id"), "lost its last digits");
    assert_noted("3 1 ? 2", &Options::default(), "only in the wanted order");
    assert_noted("5-1", &Options::default(), "lowest first");
}
