//! Which numbers are quantities, and which are not.

use pileplan_app::options::Options;

use crate::{assert_noted, assert_refused, by, column, labels, notes, ranks, read_as};

#[test]
fn a_heading_counts_if_all_its_words_are_about_copies() {
    for heading in ["groupCount", "Have", "Owned", "# owned", "Qty in collection", "Item count"] {
        assert_eq!(ranks(column(heading, &["2", "1"]), &by("name")).len(), 3, "{heading}");
    }
    for heading in ["Word count", "Discount", "Want", "Trade count", "Group", "Foil", "Normal"] {
        assert_eq!(ranks(column(heading, &["2", "1"]), &by("name")).len(), 2, "{heading}");
    }
    assert_eq!(ranks(column("Have", &["yes", "no"]), &by("name")).len(), 2);
}

#[test]
fn plain_and_foil_copies_add_up() {
    for header in ["Normal,Foil", "Regular Qty,Foil Qty", "Non-foil owned,Foils owned"] {
        let table = format!("{header},Name,Foil Price\n2,1,Ash,1\n0,0,Elf,1\n,2,Wisp,1");
        assert_eq!(labels(&table, &by("name")), "Ash|Ash|Ash|Wisp|Wisp", "{header}");
        assert_eq!(ranks(&table, &Options { no_count: true, ..by("name") }).len(), 3);
    }
    assert_eq!(labels("Name,Normal,Foil\nAsh,0.25,1.50", &by("name")), "Ash");
    assert_eq!(labels("Name,Qty,Normal,Foil\nAsh,2,1,1", &by("name")), "Ash|Ash");
}

#[test]
fn an_empty_quantity_column_gives_way_to_one_in_use() {
    let table = "Name,Total Quantity,Add to Quantity\nElf,,2\n";
    assert_eq!(labels(table, &by("name")), "Elf|Elf");
    assert_eq!(ranks(table.repeat(2), &by("name")).len(), 4);
    assert_eq!(labels("Name,Total Quantity,Add to Quantity\nElf,1,2", &by("name")), "Elf");
    assert_refused("Name,Quantity\nElf,", &by("name"), "not a whole number");
}

#[test]
fn a_list_of_a_whole_set_leaves_blank_what_is_not_owned() {
    let table = format!("Name,Have,Want\n{}Elf,2,\nAsh,,3", "Wisp,,\n".repeat(500));
    assert_eq!(labels(&table, &by("name")), "Elf|Elf");
    assert_noted(&table, &by("name"), "left out 501 rows with a quantity of 0");
    assert_eq!(labels("Name,Have\nElf,\nAsh,", &by("name")), "Elf|Ash");
}

#[test]
fn a_checklists_numbers_are_not_taken_for_quantities() {
    for list in [
        "1 Zed Young\n2 Al Ames\n5 Mo Marsh\n9 Bo Bell\n14 Cy Cole\n120 Di Dunn\n333 Ed East",
        "14 Cy Cole\n2 Al Ames\n9 Bo Bell\n5 Mo Marsh\n21 Di Dunn",
        "1 Zed\n2 Al\n3 Mo\n4 Bo\n6 Cy",
        "333 Ed East\n14 Cy Cole\n120 Di Dunn",
        "(1) Zed\n(2) Al\n(3) Mo\n(4) Bo\n(5) Cy",
    ] {
        for options in [Options::default(), by("name")] {
            assert_refused(list, &options, "a card's number or with a quantity");
            assert_refused(list, &options, "=deck-list");
        }
        assert_eq!(ranks(list, &read_as("lines")).len(), list.lines().count());
        assert!(ranks(list, &read_as("deck-list")).len() > list.lines().count());
    }
    for (list, cards) in [
        ("4 Elf\n3 Ash\n2 Ogre\n1 Wisp\n20 Forest", 30),
        ("50x Elf\n60x Ash\n70x Ogre", 180),
        ("50 Elf (TDE) 1\n60 Ash (TDE) 2\n70 Ogre (TDE) 3", 180),
    ] {
        assert_eq!(ranks(list, &Options::default()).len(), cards);
    }
}

#[test]
fn a_short_list_that_counts_up_is_never_read_in_silence() {
    for stack in
        ["1 Kreuz 4\n2 Herz 2\n3 Karo 7", "1 Herz-Ass\n2 Pik König", "1 As de pique\n2 Roi de cœur"]
    {
        assert_refused(stack, &Options::default(), "positions or quantities");
    }
    assert_noted("1 Herzass\n2 Pikdame\n3 Karobube", &Options::default(), "taken for quantities");
    assert_eq!(notes("1 Pikachu\n2 Herz aus Stein", &Options::default()).len(), 1);
    assert_eq!(notes("1x Elf\n2x Ash\n3x Ogre", &Options::default()).len(), 1);
}

#[test]
fn brackets_may_hold_a_quantity_or_a_set_and_a_number() {
    assert_eq!(ranks("(2) Zap (red)\n(1) Energy Potion (blue)", &Options::default()), [2, 2, 1]);
    let tokens = "1 Beast [tkld 1]\n1 Servo [tkld 10]\n2 Servo [tkld 4]";
    assert_eq!(ranks(tokens, &by("set,number")), [1, 3, 2, 2]);
    assert_eq!(
        labels("1 Elf [Tier 1]\n1 Ash [Tier 2]", &by("category")),
        "Tier 1 · Elf|Tier 2 · Ash"
    );
}

#[test]
fn a_short_checklist_is_never_read_in_silence() {
    assert_refused("001 Elf\n004 Ash\n007 Ogre", &Options::default(), "a card's number");
    for list in [
        "12 Elf\n7 Ash\n25 Ogre\n19 Wisp",
        "3 Elf\n12 Ash\n17 Ogre\n25 Wisp",
        "Base\n1 Elf\n2 Ash\n3 Ogre\n\nInserts\n1 Wisp\n2 Imp\n3 Bat",
    ] {
        assert_noted(list, &Options::default(), "taken for quantities");
    }
    assert_eq!(ranks("02 Elf\n01 Ash", &Options::default()), [2, 2, 1]);
}

#[test]
fn the_advice_for_foils_keeps_the_plain_copies() {
    assert_noted("Name,Qty,Foil Qty\nElf,2,1\nOpt,0,3\nAsh,1,0", &by("name"), "Qty,Foil Qty");
    assert_eq!(ranks("Name,Normal,Foil\nElf,-,1\nAsh,2,-\nOpt,1,1", &by("name")).len(), 5);
}

#[test]
fn a_currency_may_have_a_short_heading_and_a_title_its_quotes() {
    assert_noted("Name,Price,Cur\nA,100,JPY\nB,5,USD", &by("price"), "100 JPY");
    assert_eq!(ranks("Title,Name\n“The Cat”,a\nBee,b\nDog,c", &by("title:no-article")), [2, 1, 3]);
}

#[test]
fn copies_that_are_spread_over_columns_are_all_offered_together() {
    for (table, columns) in [
        (
            "Name,Normal,Foil,Showcase,Showcase Foil\nElf,1,1,2,0\nAsh,3,0,1,1",
            "Normal,Foil,Showcase,Showcase Foil",
        ),
        ("Name,Normal,Foil,Promo,Year\nElf,2,2,1,2020\nAsh,0,0,1,2021", "Normal,Foil,Promo"),
        ("Name,NM,LP,MP\nElf,2,1,4\nAsh,1,0,1", "NM,LP,MP"),
        ("Name,Total Quantity,Add to Quantity\nElf,4,2\nAsh,0,3", "Total Quantity,Add to Quantity"),
    ] {
        assert_noted(table, &by("name"), &format!("use count={columns}."));
    }
    for table in ["Name,Total Quantity,Foil Quantity\nElf,4,2", "Name,Qty,Signed\nElf,2,1"] {
        assert_eq!(notes(table, &by("name")).len(), 1, "{table}");
    }
}

#[test]
fn an_amount_beside_a_currency_is_money() {
    let table = "Name,Amount,Currency\nElf,20,USD\nAsh,300,USD";
    assert_eq!(ranks(table, &by("amount")), [1, 2]);
    assert_eq!(ranks(table, &by("name")), [2, 1]);
    assert_noted(table, &by("name"), "use count=Amount.");
    assert_eq!(ranks("Name,Amount,Currency,Price\nElf,2,USD,5", &by("name")), [1, 1]);
}

#[test]
fn ticks_for_the_cards_that_are_owned_get_a_note() {
    for (heading, cells) in [
        ("Have", ["x", ""]),
        ("Owned", ["TRUE", "FALSE"]),
        ("Got it", ["Yes", "No"]),
        ("✓", ["✓", ""]),
    ] {
        assert_noted(column(heading, &cells), &by("name"), "seems to mark the cards that you have");
    }
    assert_eq!(notes(column("Have", &["yes", "Yes"]), &by("name")).len(), 1);
}

#[test]
fn ticks_in_front_of_names_get_a_note() {
    for list in ["☐ Elf\n☑ Ash", "[ ] 001 Elf\n[x] 002 Ash", "1 Elf\n✓ 2 Ash\n✓ 3 Opt"] {
        assert_noted(list, &Options::default(), "sorted by the mark in front of it");
    }
}

#[test]
fn a_total_is_never_offered_beside_its_parts() {
    assert_eq!(notes("Name,Normal,Foil,Total\nElf,1,2,3\nAsh,2,0,2", &by("name")).len(), 1);
    assert_noted("Name,NM,LP,Total\nElf,1,2,3\nAsh,2,0,2", &by("name"), "use count=NM,LP.");
}

#[test]
fn a_second_block_of_columns_is_never_dropped_in_silence() {
    let table = "Card #,Name,Card #,Name\n1,Elf,3,Opt\n2,Ash,4,Fog";
    for column in ["number", "name"] {
        assert_refused(table, &by(column), "more than one column is called");
    }
}
