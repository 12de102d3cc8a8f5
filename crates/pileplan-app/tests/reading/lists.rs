//! Numbers, labels, playing cards, printed lists and deck lists.

use pileplan_app::options::Options;

use crate::{assert_asks, assert_refused, labels, ranks, read_as};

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
        "457",
        "8C-KH-3S-7D",
        "AS KS 1H",
        "Ace of Spdes\n2-KS",
        "4 Elf\n2 Ogre\nWisp",
        "Bo,the Bold\nAl,the Old",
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
        ("Elf\0Ogre", "not text"),
        ("20000001 Elf\n1 Ogre", "20,000,000"),
    ] {
        assert_refused(text, &Options::default(), words);
    }
}

#[test]
fn labels_keep_their_text() {
    for (text, expected) in [
        ("Elf Lord\n  Bo, the Bold \nOgre\n", "Elf Lord|Bo, the Bold|Ogre"),
        ("\"Bo, \"\"the Bold\"\"\"\nAsh\nElf", "Bo, \"the Bold\"|Ash|Elf"),
        ("C1 C2 C3 C4", "C1|C2|C3|C4"),
        ("<b>\n2xl\n3xl", "<b>|2xl|3xl"),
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
        "TsQh2c",
        "10sQh 2c",
        "S10 HQ C2",
        "st\nhq\nc2",
        "['ST', 'HQ', 'C2']",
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
    assert_eq!(ranks("New Deck, MNEMONICA Si_Stebbins", &Options::default()).len(), 156);
    assert_refused("SK HQ CA\nS1", &Options::default(), "line 2: \"S1\"");
    assert_refused("10-AS", &Options::default(), "up or down");
    assert_refused("AS KS\nQS 11S", &Options::default(), "line 2: \"11S\"");
}

#[test]
fn markup_and_other_formats_are_never_names() {
    for (text, words) in [
        ("% PBN 2.1\n[Event \"Club\"]\n[Deal \"N:A.K.Q.J\"]", "PBN"),
        ("N:KQJ63.AK2.KT.A92 94.JT8.9862.8754", "PBN"),
        ("pn|S,W,N,E|st||md|3SA2HK,S3,S4,|rh||\npg||", "LIN"),
        ("<html><body>\n<p>4 Elf</p>\n</body></html>", "XML or HTML"),
        (
            "<?xml version=\"1.0\"?>\n<deck game=\"x\">\n<card qty=\"2\">Elf</card>\n</deck>",
            "XML or HTML",
        ),
        ("[\n {\"name\": \"Elf\"},\n {\"name\": \"Ash\"}\n]", "JSON"),
        ("{\n \"cards\": [\"Elf\"]\n}", "JSON"),
        ("{\\rtf1\\ansi\nElf\\par\n}", "RTF"),
        ("%PDF-1.7\n1 0 obj", "PDF"),
        ("ydke://AAAA!!!", "YDKE"),
    ] {
        assert_refused(text, &Options::default(), words);
    }
    for text in ["Elf<br>\nAsh<br>", "[deck]\nElf\nAsh\n[/deck]", "Elf\n<b>Ash</b>"] {
        assert_asks(text, &Options::default(), "unlike the others");
    }
    assert_eq!(labels("# My cards\n- Elf\n- Ash", &Options::default()), "Elf|Ash");
    assert_eq!(labels("<p>Elf</p>\n[Ash]", &read_as("lines")), "<p>Elf</p>|[Ash]");
}
