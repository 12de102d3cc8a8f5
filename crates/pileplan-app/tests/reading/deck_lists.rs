//! Deck lists and deck files, as each app writes them.

use pileplan_app::options::Options;

use crate::{assert_asks, assert_refused, by, labels, likeliest, ranks, read_as};

#[test]
fn sections_and_printings() {
    let list = "About\nName Burn\n\nDeck\n2 Iron Moth\n1x Fen Stalker\n\n// lands\nCreatures (1)\nSideboard:\nSB: 1 Iron Moth\n";
    assert_eq!(labels(list, &Options::default()), "Iron Moth|Iron Moth|Fen Stalker|Iron Moth");
    assert_eq!(labels("2 Iron Moth", &Options::default()), "Iron Moth|Iron Moth");
    assert_asks("1 Elf\n[Spaß(2", &read_as("deck-list"), "line 2");
    let printings = "1 Wisp (ORE) 277\n1 Wisp (ORE) 30 *F*\n1 Bo, the Bold (TDE) 9\n1 Wisp\n";
    assert_eq!(ranks(printings, &Options::default()), [3, 2, 1, 4]);
    assert_eq!(ranks(printings, &by("name")), [2, 2, 1, 2]);
    assert_eq!(ranks(printings, &by("set,number")), [2, 1, 3, 4]);
    assert_eq!(ranks("2x KH\n1x AH", &Options::default()), [2, 2, 1]);
}

#[test]
fn each_apps_printings_are_found() {
    for list in [
        "Mazo\n2 Iron Moth (ORE) 57\n\nBanquillo\n1 Elf (TDE) 6",
        "Talia\n2 Iron Moth (ORE) 57\n\nZapas kart\n1 Elf (TDE) 6",
        "デッキ\n2\u{3000}Iron\u{a0}Moth\u{a0}(ORE)\u{a0}57\n\nサイドボード\n1\tElf (TDE) 6",
        "2 Iron Moth (ORE) 57 *F* #!Mana Rocks #Ramp\n1 Elf (TDE) 6 *E*",
        "2x Iron Moth (ORE) 57 *F* [Ramp,Draw] ^Have,#37d67a^\n1x Elf (TDE) 6 [Commander{top}]",
        "2x Iron Moth (ORE) 57 [ETB]\n1x Elf (TDE) #6 [Card draw] ^To buy, #f00^",
        "//Main\n2 [ORE#57] Iron Moth #!Commander\n\n//Sideboard\nSB: 1 [TDE#6] Elf # spare",
        "NAME:Moths\nAUTHOR:\n2 [ORE:57] Iron Moth\nSB: 1 [TDE:6] Elf\nLAYOUT MAIN:(1,1)(NONE,false,50)|([ORE:57])",
        "[metadata]\nName=Moths\nDescription=2 moths\n[Main]\n2 Iron Moth+|ORE|[57]\n[Sideboard]\n1 Elf|TDE|1|[6]",
        "Pokémon: 1\n2 Iron Moth ORE 57 PH\n\nTrainer: 1\n1 Elf TDE 6\n\nTotal Cards: 3",
        "Pokémon (2)\n2 Iron Moth ORE 57\n\nEnergy (1)\n1 Elf TDE 6",
        "****** Deck List ******\n\n##Pokémon - 2\n\n* 2 Iron Moth ORE 57\n\n##Trainer Cards - 1\n\n* 1 Elf TDE 6\n\nTotal Cards - 3",
        "2x Iron Moth (ORE:57)\nCommander: Elf (TDE:6)",
        "Iron Moth (ORE) 57 x2\nElf (TDE) 6 x1",
        "<?xml version=\"1.0\"?>\n<cockatrice_deck><zone name=\"main\">\n<card number=\"2\" name=\"Iron Moth\" setShortName=\"ORE\" collectorNumber=\"57\"/>\n</zone><zone name=\"side\"><card number=\"1\" name=\"&#69;lf\" setShortName=\"TDE\" collectorNumber=\"6\"></card></zone></cockatrice_deck>",
    ] {
        let expected = "ORE · 57 · Iron Moth|ORE · 57 · Iron Moth|TDE · 6 · Elf";
        assert_eq!(labels(list, &by("set,number")), expected, "{list}");
        assert_eq!(ranks(list, &Options::default()), [2, 2, 1], "{list}");
    }
}

#[test]
fn one_piece_and_digimon_codes() {
    for list in [
        "Leader\n2 Iron Moth (OP07-097)\n\nCharacter (1)\n1 Elf (P-012)",
        "// Digimon DeckList\n\n2 Iron Moth      OP07-097\n1 Elf            P-012",
        "2 OP07-097 Iron Moth\n1xP-012 Elf",
        "// Digimon DeckList\nOP07-097 Iron Moth 2\nP-012 Elf 1",
    ] {
        assert_eq!(
            labels(list, &Options::default()),
            "Iron Moth · OP07-097|Iron Moth · OP07-097|Elf · P-012",
            "{list}"
        );
        assert_eq!(ranks(list, &by("set,number")), [1, 1, 2]);
    }
    assert_eq!(labels("1xOP07-097\n2xST01-004", &Options::default()), "OP07-097|ST01-004|ST01-004");
    assert_eq!(labels("2xOP07-097", &Options::default()), "OP07-097|OP07-097");
    // A name that only looks like a code, among others that do not.
    assert_eq!(
        labels("1 T-45 Armor\n1 Elf\n1 Unit XR 7", &Options::default()),
        "T-45 Armor|Elf|Unit XR 7"
    );
}

#[test]
fn counts_titles_and_totals() {
    for list in [
        "2xIron Moth\n1xElf",
        "2 x Iron Moth\nx1 Elf",
        "2× Iron Moth\n1X Elf",
        "Iron Moth x2\nElf x 1",
        "Iron Moth (x2)\nElf×1",
        "２《Iron Moth》\n1枚 Elf",
        "2 [[Iron Moth]]\n1 [card]Elf[/card]",
        "2 [Iron Moth](https://example.org)\n1 Elf [foil]",
        "2 Iron Moth\n2 creatures\n\n1 Elf",
        "[\"Exported from a deck builder\", \"Iron Moth\", \"Iron Moth\", \"Elf\"]",
        "- 2 Iron Moth\n- 1 Elf",
        "Total: 2\n2 Iron Moth\nSideboard\n1 Elf",
        "Total: 3\n2 CREATURES\n2 Iron Moth\n1 LAND\n1 Elf",
        "2 Iron Moth [Ramp]\n1 Elf <showcase> (F)",
        "<Deck>\n<Cards CatID=\"1\" Quantity=\"2\" Sideboard=\"false\" Name=\"Iron Moth\" />\n<Cards Quantity=\"1\" Name=\"Elf\"/></Deck>",
    ] {
        assert_eq!(labels(list, &Options::default()), "Iron Moth|Iron Moth|Elf", "{list}");
    }
    assert_eq!(
        labels("1996 Champion x1\nElf x1\nAsh x1", &Options::default()),
        "1996 Champion|Elf|Ash"
    );
    assert_eq!(labels("2 Energy\n1 Elf", &Options::default()), "Energy|Energy|Elf");
}

#[test]
fn lines_with_no_quantity_are_asked_about() {
    for (list, cards) in [
        ("My moths\n2 Iron Moth\n1 Elf", "Iron Moth|Iron Moth|Elf"),
        ("My moths\nby nobody\n\n2 Iron Moth\n1 Elf\n\n3 cards", "Iron Moth|Iron Moth|Elf"),
        ("2 Iron Moth\n1 Elf\nTotal Cards: 60", "Iron Moth|Iron Moth|Elf"),
        ("4 Opt\n1 Elf\n\n5 Karten", "Opt|Opt|Opt|Opt|Elf"),
        ("2 Iron Moth\nElf\n1 Ash", "Iron Moth|Iron Moth|Elf|Ash"),
        ("Elf (TDE) 6\n2 Iron Moth\n1 Ash", "Elf|Iron Moth|Iron Moth|Ash"),
        ("Mob Psycho 100\n2 Iron Moth\n1 Ash", "Iron Moth|Iron Moth|Ash"),
    ] {
        assert_eq!(likeliest(list, &by("name")), cards, "{list}");
    }
}

#[test]
fn finishes_categories_and_sections_can_be_sorted_on() {
    let list = "1 Elf (ORE) 1 *F* [Ramp]\n1 Ash (ORE) 2 *E* #!Draw\nSB: 1 Wisp (ORE) 3";
    assert_eq!(labels(list, &by("category")), "Ramp · Elf|Draw · Ash|(blank) · Wisp");
    assert_eq!([ranks(list, &by("finish")), ranks(list, &by("section"))], [[2, 1, 3], [2, 2, 1]]);
    assert_eq!(labels("1 Elf\n\n1 Ash", &by("section")), "Main · Elf|Sideboard · Ash");
    assert_refused("4 Elf    2 Ash\n1 Wisp", &Options::default(), "side by side");
    assert_refused("1 Elf\n2 Ash", &by("set"), "\"Set\" is blank for every card");
}

#[test]
fn ydk_files_hold_passcodes() {
    let deck = "#created by ...\n#main\n89631139\n5318639 --A comment\n05318639\n#extra\n!side\n23995346\n";
    assert_eq!(ranks(deck, &Options::default()), [3, 1, 1, 2]);
    assert_eq!(ranks(deck, &by("section")), [1, 1, 1, 2]);
    assert_refused("#main\n123\nElf", &Options::default(), "line 3");
    assert_eq!(labels("#main\n2 Elf\n1 Ash", &Options::default()), "Elf|Elf|Ash");
}

#[test]
fn broken_xml_names_its_line() {
    for (cards, words) in [
        ("<Cards Quantity=\"two\" Name=\"Elf\"/></Deck>", "line 3: \"two\""),
        ("<Cards Quantity=\"2\"/></Deck>", "line 3: this deck file is broken"),
        ("<Cards Quantity=\"2\" Name=\"&nothing;\"/></Deck>", "line 3: this deck file is broken"),
        ("<Cards Quantity=\"2\" Name=\"Elf\"/>", "cut short"),
        ("</Cards>", "broken"),
    ] {
        assert_refused(
            format!("<?xml version=\"1.0\"?>\n<Deck>\n{cards}"),
            &Options::default(),
            words,
        );
    }
}
