//! Whether the first line is a header or a card.

use pileplan_app::options::Options;

use crate::{assert_noted, assert_refused, by, labels, notes, read_as};

#[test]
fn names_with_commas_keep_every_line() {
    for text in [
        "Smith, John\nDoe, Jane",
        "Smith, John\nDoe, Jane\nAdams, Amy",
        "Smith, John, Jr.\nDoe, Jane, PhD\nAdams, Amy, MD",
        "Smith, John\nCard, Orson\nAdams, Amy",
        "Madonna\nNome, Alaska\nAdams, Amy",
        "Smith, John\nDoe,Jane\nAdams, Amy",
        "Smith,\u{a0}John\nDoe,\u{a0}Jane",
        "Smith, John,\nDoe, Jane,\nAdams, Amy",
        "Smith, 1970\nDoe, 1985",
    ] {
        assert_eq!(labels(text, &Options::default()), text.replace('\n', "|"));
    }
}

#[test]
fn a_first_line_that_could_be_either_gets_a_note_both_ways() {
    let text = "Last, First\nSmith, John\nDoe, Jane";
    let as_card = "line 1: \"Last, First\" was taken for the name of one card, like every other \
                   line. If it names the columns of a spreadsheet, use read_as=spreadsheet.";
    assert_noted(text, &Options::default(), as_card);
    assert_refused(text, &read_as("table"), "The columns are \"Last\", \"First\"");
    assert_eq!(labels(text, &by("last")), "Smith|Doe");

    for (text, column) in [
        (text, "last"),
        ("Smith,John\nDoe,Jane", "smith"),
        ("Smith\tJohn\nDoe\tJane", "smith"),
        ("Card, Orson\nDoe, Jane", "card"),
        ("Smith\tJohn\nCard\tOrson\nDoe\tJane", "card"),
        ("Elf,ORE,1\nAsh,ORE,2", "elf"),
    ] {
        assert_noted(text, &by(column), "was taken for the header, and not for a card");
    }
}

#[test]
fn a_plain_header_is_one_with_or_without_spaces_and_needs_no_note() {
    for (text, column) in [
        ("Name, Set\nElf, ORE\nAsh, DSK", "name"),
        ("Name,Town\nElf,Leeds\nAsh,York", "name"),
        ("Creature, Weight\nElf, 50\nAsh, 900", "creature"),
        ("Creature,Weight\nElf,50\nAsh,900", "creature"),
    ] {
        assert_refused(text, &Options::default(), "this is a spreadsheet");
        assert_eq!(labels(text, &by(column)), "Elf|Ash");
        assert_eq!(notes(text, &by(column)).len(), 1, "{text}");
    }
    assert_refused("Name, Town\nElf, Leeds", &Options::default(), "this is a spreadsheet");
    assert_refused("My cards\nName, Set\nElf, ORE", &Options::default(), "this is a spreadsheet");
}
