//! Numbers, labels, playing cards, printed lists and deck lists.

use pileplan_app::options::Options;
use pileplan_app::read::{Inputs, Source};

use crate::{assert_refused, by, labels, ranks, read_as, worded};

#[test]
fn numbers_in_every_printed_form() {
    for text in [
        "3 1 2",
        "2 0 1",
        "3,1,2",
        "3; 1;\n2\n",
        "312",
        "201",
        "30 -1 2.5",
        "1e3 1e-3 7",
        "[3, 1, 2]",
        "[\n  3,\n  1,\n  2\n]",
        "[3 1 2]",
        "array([3, 1, 2], dtype=uint32)",
        "Permutation([2, 0, 1])",
        "Perm((2, 0, 1))",
        "[\"3\", \"1\", \"2\"]",
        "[np.int64(3), np.int64(1), np.int64(2)]",
        "99999999999999999999 9999999999999999998 9999999999999999999",
    ] {
        assert_eq!(ranks(text, &Options::default()), [3, 1, 2], "{text}");
    }
    assert_eq!(labels("457", &Options::default()), "457");
    assert_eq!(ranks("(2, 1, 2)", &Options::default()), [2, 1, 2]);
}

#[test]
fn positions_are_the_inverse() {
    let positions = Options { positions: true, ..Options::default() };
    assert_eq!(labels("3 7 2 4 6 8 1 5", &positions), "7|3|1|4|8|5|2|6");
    assert_eq!(labels("1 2 0", &positions), "2|0|1");
    assert_refused("1 1 2", &positions, "card 2 repeats");
    assert_refused("1 2 4", &positions, "card 3 lies outside");
    assert_refused("a b", &positions, "whole numbers");
}

#[test]
fn cycle_notation_is_never_a_list() {
    for text in [
        "(1 3 2)(4 5)",
        "(1,3,2)(4,5)",
        "(1 3 2)",
        "(1, 3, 2)",
        "[(1, 3, 2), (4, 5)]",
        "[[1, 3], [2]]",
        "Permutation(0, 2)(1, 3)",
        "(1 3)\n(2 4)",
    ] {
        assert_refused(text, &Options::default(), "cycle notation");
    }
    assert_refused("(1 3 2)(4 5)", &read_as("list"), "cycle notation");
    assert_eq!(ranks("(1, 3, 2)", &read_as("list")), [1, 3, 2]);
}

#[test]
fn doubtful_lists_name_the_option_that_settles_them() {
    for text in [
        "(1,3,2)",
        "0,5\n0,25",
        "3 1 2\n4 x 5",
        "card\n3\n1",
        "AS KS 1H",
        "Ace of Spdes\n2-KS",
        "4 Elf\n2 Ogre\nWisp",
        "Bo, the Bold\nAl, the Old",
    ] {
        assert_refused(text, &Options::default(), "read_as=");
    }
    assert_eq!(ranks("0,5\n0,25", &read_as("lines")), [2, 1]);
    assert_eq!(ranks("0,5\n0,25", &read_as("list")), [1, 2, 1, 3]);
    assert_eq!(labels("4 Elf\n2 Ogre", &read_as("lines")), "4 Elf|2 Ogre");
}

#[test]
fn broken_and_empty_lists_are_errors() {
    for (text, words) in [
        ("", "no cards"),
        (" \n\n", "no cards"),
        ("[]", "no cards"),
        (",;", "no cards"),
        ("0 Elf\n0 Ogre", "no cards"),
        ("[1, 2", "no closing ]"),
        ("[1, 2, ..., 9]", "in full"),
        ("['a, 2]", "not closed"),
        ("{1, 2}", "no order"),
        ("['a'] b", "follows the end"),
        ("Elf\0Ogre", "NUL"),
        ("20000001 Elf\n1 Ogre", "20,000,000"),
    ] {
        assert_refused(text, &Options::default(), words);
    }
}

#[test]
fn labels_keep_their_text() {
    for (text, expected) in [
        ("Elf Lord\n\n  Bo, the Bold \nOgre\n", "Elf Lord|Bo, the Bold|Ogre"),
        ("pear fig", "pear|fig"),
        ("Elf Lord, Ogre", "Elf Lord|Ogre"),
        ("[Promo] Elf\n(Foil) Ogre [2]", "[Promo] Elf|(Foil) Ogre [2]"),
        (r#"['it\'s', "a, b", '\u00e9\ud83c\udca1']"#, "it's|a, b|é🂡"),
    ] {
        assert_eq!(labels(text, &Options::default()), expected);
    }
}

#[test]
fn playing_cards_as_people_type_them() {
    for text in [
        "10S QH 2C",
        "ts,qh;2c",
        "10♠ Q♥ 2♣",
        "T♤\nQ♡\n2♧",
        "10♠️ Q❤️ 2♣️",
        "♠10 ♥Q ♣2",
        "10♠Q♥2♣",
        "10 ♠ Q ♥ 2 ♣",
        "🂪🂽🃒",
        "Ten of Spades, Queen of Hearts, 2 of clubs",
        "10 of Spades\nqueen hearts\ntwo of clubs",
        "['TS', 'Queen of Hearts', '2c']",
    ] {
        assert_eq!(labels(text, &Options::default()), "10S|QH|2C", "{text}");
    }
    assert_eq!(
        labels("J-KH 4d–2d 9S-10S A-2 of clubs", &Options::default()),
        "JH|QH|KH|4D|3D|2D|9S|10S|AC|2C"
    );
    assert_eq!(
        ranks("red joker, JK, AS, KC, AC, AD, AH, ac", &Options::default()),
        [7, 6, 5, 2, 1, 3, 4, 1]
    );
    assert_eq!(ranks("new-deck new-deck", &Options::default()).len(), 104);
    assert_refused("10-AS", &Options::default(), "up or down");
    assert_refused("AS KS\nQS 11S", &Options::default(), "line 2: \"11S\"");
}

#[test]
fn deck_lists_with_sections_and_printings() {
    let list = "About\nName Burn\n\nDeck\n2 Iron Moth\n1x Fen Stalker\n\n// lands\nCreatures (1)\nSideboard:\nSB: 1 Iron Moth\n";
    assert_eq!(labels(list, &Options::default()), "Iron Moth|Iron Moth|Fen Stalker|Iron Moth");
    assert_eq!(labels("2 Iron Moth", &Options::default()), "Iron Moth|Iron Moth");
    assert_refused("1 Elf\n[Spaß(2)", &read_as("deck-list"), "line 2");
    let printings = "1 Wisp (ORE) 277\n1 Wisp (ORE) 30 *F*\n1 Bo, the Bold (TDE) 9\n1 Wisp\n";
    assert_eq!(ranks(printings, &Options::default()), [3, 2, 1, 4]);
    assert_eq!(ranks(printings, &by("name")), [2, 2, 1, 2]);
    assert_eq!(ranks(printings, &by("set,number")), [2, 1, 3, 4]);
    assert_eq!(ranks("2x KH\n1x AH", &Options::default()), [2, 2, 1]);
}

#[test]
fn a_target_matches_cards_however_they_are_written() {
    let to = |deck: &str, target: &str| {
        let inputs = Inputs::Both(Source::typed("deck", deck), Source::typed("to", target));
        let cards = inputs.read(&Options::default()).map_err(|error| worded(&error))?;
        Ok::<Vec<u32>, String>(cards.deck.rank_numbers().collect())
    };
    assert_eq!(to("TH AS", "Ace of Spades, 10♥").unwrap(), [2, 1]);
    assert_eq!(to("07 1.50", "1.5 7").unwrap(), [2, 1]);
    assert_eq!(to("2 élan\n1 Ogre", "ogre\nElan\nELAN").unwrap(), [2, 2, 1]);
    let error = to("AS AS AS 2H", "2H 3H AS").unwrap_err();
    assert!(
        error.ends_with("Missing from the deck: \"3H\". Extra in the deck: \"AS\" (2 copies)"),
        "{error}"
    );
}
