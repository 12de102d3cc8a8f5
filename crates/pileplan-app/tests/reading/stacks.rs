//! Stacks of playing cards with their positions.

use pileplan_app::options::Options;

use crate::{assert_asks, assert_refused, by, labels, likeliest, ranks, read_as};

#[test]
fn positions_are_not_quantities() {
    for stack in [
        "1 4C\n2 2H\n3 7D\n4 KS\n5 10H",
        "# My stack\n\n1. 4C\n2. 2H\n3. 7D\n4. KS\n5. 10H",
        "1) Four of Clubs\n2) Two of Hearts\n3) 7 of diamonds\n4) K♠\n5) 10 hearts",
        "#1: C4\n#2: H2\n#3: D7\n#4: SK\n#5: HT",
        "27 - 4C\n28 - 2H\n29 - 7D\n30 - KS\n31 - 10H",
        "1 4C    4 KS\n2 2H    5 10H\n3 7D",
        "1,4C\n2,2H\n3,7D\n4,KS\n5,10H",
        "1. 4C, 2. 2H, 3. 7D, 4. KS, 5. 10H",
        "Position,Card\n1,4C\n2,2H\n3,7D\n4,KS\n5,10H",
        "Position,Card\n1.0,4C\n2.0,2H\n3.0,7D\n4.0,KS\n5.0,10H",
        "Card;Note;#\n2H;;2\n4C;key card;1\n7D;;3\n10H;;5\nKS;;4",
        "Position,Card,,Position,Card\n1,4C,,4,KS\n2,2H,,5,10H\n3,7D",
        "1st 4C\n2nd 2H\n3rd 7D\n4th KS\n5th 10H",
        "4C 1\n2H 2\n7D 3\nKS - 4\nTen of Hearts 5",
        "Pos,Value,Suit\n1,4,Clubs\n2,2,H\n3,7,♦\n4,King,Spades\n5,10,h",
    ] {
        assert_eq!(labels(stack, &Options::default()), "4C|2H|7D|KS|10H", "{stack}");
    }
}

#[test]
fn quantities_are_not_positions() {
    assert_eq!(labels("2 AS\n1 KH\n1 QD", &Options::default()), "AS|AS|KH|QD");
    assert_eq!(labels("1 AS\n2 KH\n3 QD", &read_as("deck-list")), "AS|KH|KH|QD|QD|QD");
    assert_eq!(labels("1 AS\n2 KH", &read_as("playing-cards")), "AS|KH");
}

#[test]
fn slips_and_doubts_are_named() {
    for (stack, words) in [
        ("Ace of Spdes\n2-KS\nAH", "line 1: \"Ace of Spdes\""),
        ("1 4C\n2 2H\n3 7X\n4 KS\n5 10H", "line 3: \"7X\" is not a playing card"),
        ("1 4C\n2 2H\n3 7D\n5 KS\n6 10H", "line 4: position 4 is missing"),
        ("1 4C\n2 2H\n3 7D\n5 KS", "position 4 is missing"),
        ("1. 4C\n2. 2H\n2. 7D", "line 3: position 2 is given twice"),
        ("1. 4C\n2. 2H\n7D\n4. KS", "line 3: \"7D\" has no position"),
        ("Position,Card\n1,4C\n,2H\n3,7D", "\"2H\" has no position"),
    ] {
        assert_refused(stack, &Options::default(), words);
    }
    assert_asks("1 AS\n2 KH", &Options::default(), "positions, or quantities");
    assert_asks("1 4C\n2 2H\n3 7D", &by("set"), "this is a plain list");
}

#[test]
fn a_built_in_name_above_its_own_cards_is_a_title() {
    let pack = labels("new-deck", &Options::default());
    assert_eq!(
        likeliest(&format!("New Deck\n{}", pack.replace('|', "\n")), &Options::default()),
        pack
    );
    assert_eq!(labels("new-deck\nnew-deck", &Options::default()), format!("{pack}|{pack}"));
}

#[test]
fn a_header_alone_is_no_list_of_cards() {
    for header in ["Position,Card", "Pos;Value;Suit\n", "Name\tQuantity"] {
        assert_refused(header, &Options::default(), "no cards, only a header");
    }
    assert_eq!(labels("Position,Card", &read_as("list")), "Position|Card");
}

#[test]
fn positions_hold_when_sort_columns_are_named() {
    let sheet = "Position,Card\n3,7D\n1,KS\n2,2H";
    assert_eq!(labels(sheet, &by("card")), labels(sheet, &Options::default()));
    assert_eq!(ranks(sheet, &by("card:desc")), [1, 2, 3]);

    // Here the positions are the order that is wanted.
    assert_eq!(ranks(sheet, &by("position")), [3, 1, 2]);
    assert_refused("Position,Card\n5,7D\n1,KS", &by("card"), "position 2 is missing");
    assert_eq!(ranks("Position,Card\n2,Ash\n1,Elf", &by("card")), [1, 2]);
}
