//! Which numbers are quantities, and which are not.

use pileplan_app::options::Options;

use crate::{assert_asks, by, column, labels, likeliest, ranks, read_as};

#[test]
fn a_heading_that_leaves_no_doubt_is_not_asked_about() {
    let languages = ["cardq", "Anzahl", "Quantité", "Quantite", "Qty.", "Кол-во", "枚数"];
    let owned = ["groupCount", "Have", "Owned", "# owned", "Qty in collection", "In stock"];
    for heading in languages.into_iter().chain(owned) {
        assert_eq!(ranks(column(heading, &["2", "1"]), &by("name")).len(), 3, "{heading}");
    }
    for heading in ["Word count", "Discount", "Want", "Trade count", "Mana value", "Number"] {
        assert_eq!(ranks(column(heading, &["2", "1"]), &by("name")).len(), 2, "{heading}");
    }
    for (heading, cells) in [
        ("Amount", ["2.50", "1.25"]),
        ("Amount", ["1", "1"]),
        ("ID", ["120", "30"]),
        ("Foil", ["0", "1"]),
        ("Have", ["yes", "Yes"]),
    ] {
        assert_eq!(ranks(column(heading, &cells), &by("name")).len(), 2, "{heading}");
    }
}

#[test]
fn any_other_whole_numbers_that_could_be_copies_are_asked_about() {
    for (heading, cells, cards) in [
        ("amount", ["2", "1"], "Elf|Elf|Elf"),
        ("nb", ["2", "1"], "Elf|Elf|Elf"),
        ("", ["2", "1"], "Elf|Elf|Elf"),
        ("Stock", ["0", "1"], "Elf"),
        ("Amount", ["120", "30"], "Elf|Elf"),
        ("Shelf", ["1", "2"], "Elf|Elf"),
    ] {
        assert_eq!(likeliest(&column(heading, &cells), &by("name")), cards, "{heading}");
    }
}

#[test]
fn plain_and_foil_copies_add_up() {
    for header in ["Normal,Foil", "Regular Qty,Foil Qty", "Non-foil owned,Foils owned"] {
        let table = format!("{header},Name,Foil Price\n2,1,Ash,1\n0,0,Elf,1\n,2,Wisp,1");
        assert_eq!(labels(&table, &by("name")), "Ash|Ash|Ash|Wisp|Wisp", "{header}");
        assert_eq!(ranks(&table, &Options { no_count: true, ..by("name") }).len(), 3);
    }
    assert_eq!(ranks("Name,Normal,Foil\nElf,-,1\nAsh,2,-\nOpt,1,1", &by("name")).len(), 5);
    assert_eq!(ranks("Name,Normal,Foil,Total\nElf,1,2,3\nAsh,2,0,2", &by("name")).len(), 5);
    assert_eq!(labels("Name,Normal,Foil\nAsh,0.25,1.50", &by("name")), "Ash");
    assert_eq!(labels("Name,Qty,Normal,Foil\nAsh,2,1,1", &by("name")), "Ash|Ash");
}

#[test]
fn copies_that_are_spread_over_columns_are_offered_together_without_their_total() {
    for (table, columns) in [
        ("Name,Normal,Foil,Promo,Year\nElf,2,2,1,2020\nAsh,0,0,1,2021", "Normal,Foil,Promo"),
        ("Name,Box 1,Binder\nElf,2,1\nAsh,0,1", "Box 1,Binder"),
        ("Name,NM,LP,Total\nElf,1,2,3\nAsh,2,0,2", "NM,LP"),
        ("Name,Qty,Foil Qty\nElf,2,1\nOpt,0,3", "Qty,Foil Qty"),
        ("Name,Qty,Foils\nElf,1,2", "Qty,Foils"),
    ] {
        assert_asks(table, &by("name"), &format!("(count={columns})"));
    }
    for table in [
        "Name,Total Quantity,Foil Quantity\nElf,2,1",
        "Name,Qty,Signed\nElf,2,1",
        "Name,Count,Tradelist Count\nElf,2,2",
    ] {
        assert_eq!(labels(table, &by("name")), "Elf|Elf", "{table}");
    }
}

#[test]
fn an_empty_quantity_column_gives_way_to_one_in_use() {
    let table = "Name,Total Quantity,Add to Quantity\nElf,,2\n";
    assert_eq!(labels(table, &by("name")), "Elf|Elf");
    assert_eq!(ranks(table.repeat(2), &by("name")).len(), 4);
    assert_eq!(labels("Name,Total Quantity,Add to Quantity\nElf,1,2", &by("name")), "Elf");
}

#[test]
fn a_blank_quantity_is_asked_about() {
    assert_eq!(likeliest("Name,Qty\nElf,2\nAsh,", &by("name")), "Elf|Elf|Ash");
    let whole_set = format!("Name,Have,Want\n{}Elf,2,\nAsh,,3", "Wisp,,\n".repeat(500));
    assert_eq!(likeliest(&whole_set, &by("name")), "Elf|Elf");
    assert_eq!(labels("Name,Have\nElf,\nAsh,", &by("name")), "Elf|Ash");
}

#[test]
fn numbers_that_could_be_part_of_the_names_are_asked_about() {
    for list in [
        "1 Zed Young\n2 Al Ames\n5 Mo Marsh\n9 Bo Bell\n14 Cy Cole\n120 Di Dunn\n333 Ed East",
        "14 Cy Cole\n2 Al Ames\n9 Bo Bell\n5 Mo Marsh\n21 Di Dunn",
        "1 Zed\n2 Al\n3 Mo\n4 Bo\n6 Cy",
        "(1) Zed\n(2) Al\n(3) Mo\n(4) Bo\n(5) Cy",
        "001 Elf\n004 Ash\n007 Ogre",
        "1989 Upper Deck Elf\n1993 Topps Ogre",
        "Base\n1 Elf\n2 Ash\n3 Ogre\n\nInserts\n1 Wisp\n2 Imp\n3 Bat",
        "1 Kreuz 4\n2 Herz 2\n3 Karo 7",
        "3 of Cups\n1 of Wands\n2 of Swords",
        "4 Oros\n1 Copas\n2 Oros",
        "3 Mo\n1 Al\n4 Bo\n2 Cy",
        "3 Idiots\n2 Guns\n1 Night",
        "Elf\nAsh\nOgre\n4x Wisp",
        "12 Angry Men\n3 Idiots",
        "3 Women\n2 Guns\n12 Monkeys",
        "1. Elf 3. Opt\n2. Ash 4. Fog",
        "3. Mai\n1. Juni",
    ] {
        assert_asks(list, &Options::default(), "read_as=deck-list");
        let cards = list.lines().filter(|line| !line.is_empty()).count();
        assert_eq!(ranks(list, &read_as("lines")).len(), cards);
    }
    for (list, cards) in [
        ("4 Elf\n3 Ash\n2 Ogre\n1 Wisp\n20 Forest", 30),
        ("50x Elf\n60x Ash\n70x Ogre", 180),
        ("1x Elf\n2x Ash\n3x Ogre", 6),
        ("1. Elf\n2. Ash", 2),
        ("1. 1007\n2. 1004", 2),
        ("02 Elf\n01 Ash", 3),
        ("50 Elf (TDE) 1\n60 Ash (TDE) 2\n70 Ogre (TDE) 3", 180),
    ] {
        assert_eq!(ranks(list, &Options::default()).len(), cards);
    }
}

#[test]
fn a_number_after_a_name_is_asked_about_unless_an_x_marks_it() {
    for list in ["Zap (2)\nAsh (1)", "Zap - 2\nAsh - 1", "Zap 2\nAsh 1", "Zap X2\nAsh X1"] {
        assert_asks(list, &Options::default(), "read_as=lines");
        assert_eq!(labels(list, &read_as("deck-list")), "Zap|Zap|Ash", "{list}");
    }
    for list in
        ["Alien (1979)\nBig (1988)", "Box 1\nBox 2", "Mega Man X2\nMega Man X3", "- Elf\n- Rocky 2"]
    {
        assert_eq!(ranks(list, &Options::default()), [1, 2], "{list}");
    }
}

#[test]
fn a_shops_stock_is_asked_about() {
    assert_asks("Item,On hand\nElf,12\nAsh,30", &by("item"), "Yes: 42 cards");
    assert_asks("Card,Number\nElf,2\nAsh,2\nOpt,1", &by("card"), "Yes: 5 cards");
    assert_eq!(labels("Name,Qty\nElf,\nAsh,", &by("name")), "Elf|Ash");
}

#[test]
fn cards_that_are_marked_or_headed_as_wanted_are_asked_about() {
    for list in [
        "Name,Set,maybeboard\nOpt,xln,false\nFog,m12,true\nElf,m21,false",
        "Name,Qty,Sold\nOpt,1,\nFog,1,yes\nElf,1,",
        "Name,Set,Qty\nOpt,XLN,1\nElf,M12,1\n,,\nWishlist,,\nFog,LEA,1",
        "1x Opt\n1x Elf\n\n// Need to buy\n1x Fog",
        "1x Opt\n\nMaybeboard\nCreatures (1)\n1x Imp\nLands:\n1x Fog\n\nSideboard\n1x Elf",
        "1x Opt\n1x Elf\n\nStill need:\n1x Fog",
        "Have:\nOpt\nElf\n\nWant:\nFog",
    ] {
        assert_eq!(likeliest(list, &by("name")), "Opt|Elf", "{list}");
    }
}

#[test]
fn each_answer_has_its_own_count() {
    let table = "Nimi,Kpl\nElf,3\nAsh,1\nOpt,2";
    assert_asks(table, &Options::default(), "By \"Nimi\": 6 cards");
    assert_asks(table, &Options::default(), "By \"Kpl\": 3 cards");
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
