//! Whether the first line is a header or a card.

use pileplan_app::options::Options;

use crate::{assert_asks, assert_refused, by, labels, likeliest, notes};

#[test]
fn names_with_commas_keep_every_line() {
    for text in [
        "Smith, John\nDoe, Jane",
        "Smith, John\nDoe, Jane\nAdams, Amy",
        "Smith, John\nDoe,Jane\nAdams, Amy",
        "Smith,\u{a0}John\nDoe,\u{a0}Jane",
        "Smith, 1970\nDoe, 1985",
    ] {
        assert_eq!(labels(text, &Options::default()), text.replace('\n', "|"));
    }
}

#[test]
fn a_line_that_could_be_either_is_asked_about() {
    for text in ["Smith, John\nCard, Orson\nAdams, Amy", "Madonna\nNome, Alaska\nAdams, Amy"] {
        assert_eq!(likeliest(text, &Options::default()), text.replace('\n', "|"));
    }
    for heading in ["Title", "SURNAME", "My books\n"] {
        assert_eq!(likeliest(&format!("{heading}\nEmma\nDune"), &Options::default()), "Emma|Dune");
    }
    assert_asks("Bo,the Bold\nAl,the Old", &Options::default(), "header=none");
    assert_asks("Smith\tJohn\nCard\tOrson\nDoe\tJane", &by("card"), "Is row 2");
    assert_eq!(labels("Smith,John\nDoe,Jane", &by("smith")), "Doe");
}

#[test]
fn a_list_of_names_may_have_titles_and_commas() {
    for text in [
        "FICTION\nEmma\nDune\n\nPOETRY\nHowl",
        "Emma\nDune\nHowl\n\nPage 1 of 2",
        "Emma\nDune\nHowl\n\n3 books",
        "Emma, Dune,\nHowl",
    ] {
        assert_eq!(likeliest(text, &Options::default()), "Emma|Dune|Howl", "{text}");
    }
    assert_eq!(labels("Emma\n\nDune\n\nHowl", &Options::default()), "Emma|Dune|Howl");
    assert_asks("Smith, John, Jr.\nDoe, Jane, PhD", &Options::default(), "read_as=lines");
    assert_refused("Name      Qty\nSol Ring  2", &by("name"), "lined up with spaces");
}

#[test]
fn joined_exports_must_have_the_same_columns() {
    assert_eq!(labels("Name,Qty\nElf,1\nName,Qty\nAsh,1", &by("name")), "Elf|Ash");
    for second in ["Name,Qty\nAsh,1", "Set,Name\nTDE,Ash", "Name,Qty,Set\nAsh,1,TDE"] {
        let table = format!("Name,Set\nElf,ORE\n{second}");
        assert_refused(table, &by("set"), "row 3: a second header starts here");
    }
    assert_asks("Name,Qty\nAsh,1\nName,Qty,Set\nElf,1,ORE", &by("set"), "Is row 3");
}

#[test]
fn a_plain_header_is_one_with_or_without_spaces_and_needs_no_note() {
    for (text, column) in [
        ("Name, Set\nElf, ORE\nAsh, DSK", "name"),
        ("Name,Town\nElf,Leeds\nAsh,York", "name"),
        ("\"Surname, first\",Form\nElf,7B\nAsh,7C", "A"),
        ("Name,Date Bought\nElf,May\nAsh,June", "name"),
        ("Creature, Weight\nElf, 50\nAsh, 900", "creature"),
        ("Creature,Weight\nElf,50\nAsh,900", "creature"),
    ] {
        assert_asks(text, &Options::default(), "Which columns");
        assert_eq!(labels(text, &by(column)), "Elf|Ash");
        assert_eq!(notes(text, &by(column)).len(), 1, "{text}");
    }
    assert_asks("Name, Town\nElf, Leeds", &Options::default(), "Which columns");
    assert_asks("My cards\nName, Set\nElf, ORE", &Options::default(), "Which columns");
}
