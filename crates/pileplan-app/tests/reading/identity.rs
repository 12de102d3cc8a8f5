//! Which cards are the same.

use pileplan_app::options::{Opt, Options};
use pileplan_app::read::{Inputs, Source};

use crate::{by, column, given, ranks, worded};

fn to_with(deck: &str, target: &str, options: &Options) -> Result<Vec<u32>, String> {
    let inputs = Inputs::Both(Source::typed("deck", deck), Source::typed("to", target));
    let cards = inputs.read(options).map_err(|error| worded(&error))?;
    Ok(cards.deck.rank_numbers().collect())
}

fn to(deck: &str, target: &str) -> Result<Vec<u32>, String> {
    to_with(deck, target, &Options::default())
}

#[test]
fn a_target_matches_cards_however_they_are_written() {
    assert_eq!(to("TH AS", "Ace of Spades, 10♥").unwrap(), [2, 1]);
    assert_eq!(to("07 1.50", "1.5 7").unwrap(), [2, 1]);
    assert_eq!(to("2 élan\n1 Ogre", "ogre\nElan\nELAN").unwrap(), [2, 2, 1]);
    assert_eq!(to("1 Elf (ORE) 1\n1 Ash (TDE) 2", "Ash, Elf").unwrap(), [2, 1]);
    let error = to("AS AS AS 2H", "2H 3H AS").unwrap_err();
    assert!(
        error.ends_with("Missing from the deck: \"3H\". Extra in the deck: \"AS\" (2 copies)"),
        "{error}"
    );
}

#[test]
fn numbers_that_may_give_the_wanted_order_are_never_ignored() {
    for (target, form) in
        [("2. Elf\n1. Ash", "deck-list"), ("Name,Seat\nElf,20\nAsh,10", "spreadsheet")]
    {
        let error = to("Ash\nElf", target).unwrap_err();
        assert!(error.ends_with(&format!("To go by the rows, use to_read_as={form}.")), "{error}");
        assert_eq!(to_with("Ash\nElf", target, &given(&[(Opt::ToReadAs, form)])).unwrap(), [2, 1]);
    }
    assert_eq!(to("Ash\nElf", "1. Elf\n2. Ash").unwrap(), [2, 1]);
}

#[test]
fn what_only_sorts_alike_is_not_the_same() {
    for [one, other] in [
        ["ガラガラ", "カラカラ"],
        ["かめ", "カメ"],
        ["ёж", "еж"],
        ["ป่า", "ป้า"],
        ["$0.5", "$0.05"],
        ["lot 1.5", "lot 1.05"],
    ] {
        let (forward, backward) =
            (format!("['{one}', '{other}']"), format!("['{other}', '{one}']"));
        assert_eq!(to(&forward, &backward).unwrap(), [2, 1], "{one}");
        assert!(
            to(&forward, &format!("['{one}', '{one}']")).unwrap_err().contains("does not match"),
            "{one}"
        );
        let ranks = ranks(column("Key", &[one, other]), &by("key:text"));
        assert_ne!(ranks[0], ranks[1], "{one}");
    }
}

#[test]
fn spellings_that_both_lists_tell_apart_are_different_cards() {
    assert_eq!(to("Résumé, Resume, Elf", "Resume, Résumé, elf").unwrap(), [2, 1, 3]);
    assert_eq!(to("Résumé, Resume", "resume, RÉSUMÉ").unwrap(), [2, 1]);
    assert_eq!(to("a A", "A a").unwrap(), [2, 1]);
    assert_eq!(to("Résumé, Resume", "resume, resume").unwrap(), [1, 1]);
    assert!(to("Résumé, Resume", "Résume, Resumé").unwrap_err().contains("unclear which is which"));
}

#[test]
fn keys_are_compared_column_by_column_under_their_own_reading() {
    let deck = "Set,Price,Date\nORE,$0.5,2026-05-15\nORE,$0.05,2026-05-15\nTDE,$2,2026-01-02";
    let target = "Date;Price;Set\n2 Jan 2026;2.00;tde\nMay 15, 2026;0.05;ore\nMay 15, 2026;.50;ore";
    assert_eq!(to_with(deck, target, &by("set,price,date")).unwrap(), [3, 2, 1]);
    assert_eq!(
        to_with(deck, "TDE · 2\nORE · 0.5\nORE · 0.05", &by("set,price")).unwrap(),
        [2, 3, 1]
    );
    let [one, other] = ["Name,Set\na · b,c", "Name,Set\na,b · c"];
    assert!(to_with(one, other, &by("name,set")).is_err());
    let [one, other] = [["WU", "BR"], ["BR", "WU"]].map(|cells| column("Color", &cells));
    assert_eq!(to_with(&one, &other, &by("color:usual")).unwrap(), [2, 1]);
}
