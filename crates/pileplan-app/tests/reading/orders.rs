//! Usual orders, and orders that the user gives.

use pileplan_app::options::{Opt, Options};

use crate::{
    ascending, assert_asks, assert_noted, assert_refused, by, column, labels, notes, ranks,
};

fn ordered(by: &str, orders: &[&str]) -> Options {
    Options::from_text(orders.iter().map(|&order| (Opt::Order, order)).chain([(Opt::By, by)]))
        .unwrap()
}

#[test]
fn each_games_values_ascend() {
    for (heading, cells) in [
        ("Rarity", &["common", "uncommon", "rare", "mythic"][..]),
        ("Rarity", &["Basic Land", "C", "U", "R", "MythicRare"]),
        (
            "Rarity",
            &[
                "Common",
                "Rare",
                "Rare Holo",
                "Double Rare",
                "Ultra Rare",
                "Illustration Rare",
                "Special Illustration Rare",
                "Hyper Rare",
            ],
        ),
        ("Rarity", &["C", "U", "R", "RR", "AR", "SR", "SAR", "UR"]),
        (
            "Rarity",
            &[
                "Common",
                "Rare",
                "Super Rare",
                "Ultra Rare",
                "Secret Rare",
                "Ultimate Rare",
                "Starlight Rare",
            ],
        ),
        ("Rarity", &["C", "R", "SR", "UR", "ScR"]),
        ("Rarity", &["Common", "Uncommon", "Rare", "Super_rare", "Legendary", "Enchanted"]),
        ("Rarity", &["Common", "Rare", "Super Rare", "Majestic", "Legendary", "Fabled"]),
        ("Rarity", &["Common (Foil)", "Uncommon - Japanese", "Rare Foil", "Mythic"]),
        (
            "Condition",
            &["Near Mint - Japanese", "Lightly Played German", "MP (signed)", "DamagedFoil"],
        ),
        ("Color", &["W", "U", "B", "R", "G", "WU", ""]),
        ("Color Identity", &["White", "{U}", "black", "Red", "['G']", "Blue, Black", "Colorless"]),
        (
            "Condition",
            &["mint", "near_mint", "excellent", "good", "light_played", "played", "poor"],
        ),
        ("Condition", &["Near Mint Foil", "LP", "Moderately Played", "HP", "Damaged"]),
        ("Key", &["NM", "LP", "MP", "DMG"]),
    ] {
        let (table, options) = (column(heading, cells), by(&format!("{heading}:usual")));
        assert_eq!(ranks(&table, &options), ascending(cells.len()), "{cells:?}");
        assert!(!notes(&table, &options).concat().contains("not in its order"), "{cells:?}");
    }
    assert_eq!(ranks(column("Color", &["C", "", "G"]), &by("color:usual")), [2, 2, 1]);
    assert_eq!(
        ranks(column("Color", &["WU", "Gold", "R", "red"]), &by("colour:usual")),
        [2, 2, 1, 1]
    );
}

#[test]
fn unknown_values_go_last_with_a_note_and_doubts_are_asked() {
    let table = column("Rarity", &["odd", "rare", "", "common", "Fancy"]);
    assert_eq!(ranks(&table, &by("rarity:usual")), [4, 2, 5, 1, 3]);
    assert_eq!(ranks(&table, &by("rarity:usual:desc")), [4, 1, 5, 2, 3]);
    assert_noted(&table, &by("rarity:usual"), "go last: \"odd\", \"Fancy\"");
    assert_refused(&table, &by("name:usual"), "no rarities, colours or conditions");
    // L is a land in Magic, and legendary in Lorcana.
    for keys in ["rarity", "rarity:usual"] {
        assert_asks(column("Rarity", &["C", "L"]), &by(keys), "by=Rarity:lorcana");
    }
    assert_asks(&table, &by("rarity"), "would go last");
}

#[test]
fn rarity_colour_and_condition_have_their_usual_order_unasked() {
    for (heading, cells) in [
        ("Rarity", &["Common", "Uncommon", "Rare", "Special", "Promo"][..]),
        ("Rareté", &["common", "uncommon", "rare", "mythic"]),
        ("Color", &["White", "Blue", "Black"]),
        ("Condition", &["NM", "LP", "HP"]),
    ] {
        assert_eq!(
            ranks(column(heading, cells), &by(heading)),
            ascending(cells.len()),
            "{cells:?}"
        );
    }
    let table = column("Rarity", &["common", "uncommon", "rare", "mythic"]);
    assert_eq!(ranks(&table, &by("rarity:text")), [1, 4, 3, 2]);
    assert_eq!(ranks(column("Condition", &["wet", "dry"]), &by("condition")), [2, 1]);
}

#[test]
fn any_column_can_be_given_an_order() {
    let table = column("Set code", &["XLN", "M21", "ALA", "m21", "", "10E", "A, B"]);
    let options = ordered("set", &["set= xln, \"a, b\",M21,DSK"]);
    assert_eq!(ranks(&table, &options), [1, 3, 5, 3, 6, 4, 2]);
    assert_noted(&table, &options, "go last: \"ALA\", \"10E\"");
    assert_eq!(
        ranks(&table, &ordered("set:desc", &["Set Code=\nXLN\n\nA, B\nM21\n"])),
        [3, 1, 5, 1, 6, 4, 2]
    );
    assert_eq!(ranks(column("N", &["1", "2", "3"]), &ordered("n", &["n=3,1,2"])), [2, 3, 1]);
    assert_eq!(
        ranks("1 Elf (B2) 1\n1 Elf (A1) 1", &Options { by: None, ..ordered("", &["set=B2,A1"]) }),
        [1, 2]
    );
    for (options, words) in [
        (ordered("name", &["set=XLN"]), "not one of the sort columns"),
        (ordered("set", &["sets=XLN"]), "order: there is no column"),
        (ordered("set", &["set=XLN,xln"]), "listed twice"),
        (ordered("set", &["set=XLN", "set code=M21"]), "two orders"),
    ] {
        assert_refused(&table, &options, words);
    }
    assert!(
        ["set", "set=", "set=,"]
            .iter()
            .all(|text| Options::from_text([(Opt::Order, text)]).is_err())
    );
}

#[test]
fn set_codes_are_no_colours() {
    for codes in [&["MOM", "BRR", "DOM"][..], &["BRR"], &["GRU", "DOM"]] {
        assert_refused(column("Set", codes), &by("set:usual"), "order=Set=A,B,C");
    }
    assert_eq!(ranks(column("Cost", &["{B}{R}{R}", "{R}{R}"]), &by("cost:usual")), [2, 1]);
}

#[test]
fn titles_can_be_sorted_without_their_articles() {
    let table = "Title\nThe Zoo\nA Year\nMoon\nan Owl\nTheory\nZoo\nThe";
    for keys in ["title:no-article", "title:text:no-article", "title:no-article:text"] {
        assert_eq!(ranks(table, &by(keys)), [6, 5, 1, 2, 4, 6, 3]);
    }
    assert_eq!(ranks(table, &by("title:no-article:desc")), [1, 2, 6, 5, 3, 1, 4]);
    assert!(labels(table, &by("title:no-article")).starts_with("The Zoo|A Year|"));
    assert_noted(table, &by("title:no-article"), "ignoring The, A and An");
    assert_refused(table, &ordered("title:no-article", &["title=Moon"]), "two orders");
}

#[test]
fn a_hash_heads_the_numbers_if_nothing_else_does() {
    assert_eq!(ranks("#,Player\n10,F\n2,E\nT-1,D\n100,C", &by("number")), [2, 1, 4, 3]);
    assert_eq!(ranks("#,Card Number\n10,9\n20,8", &by("number")), [2, 1]);
}

#[test]
fn the_games_disagree_on_epic_and_legendary() {
    let table = column("Rarity", &["Legendary", "Common", "Epic", "Uncommon"]);
    assert_asks(&table, &by("rarity"), "To give the order yourself");
    assert_eq!(ranks(&table, &by("rarity:video-game")), [4, 1, 3, 2]);
}
