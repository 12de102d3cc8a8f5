//! The options that say how to read a list.

use pileplan_app::options::Opt::{
    BlankCount, By, Count, Header, Locale, NoCount, Order, ReadAs, Rows, Separator, Where,
};

use crate::{assert_noted, assert_refused, given, labels, ranks};

const BOX: &str = "Name,Binder,Price,Rarity,Qty\n\
                   Elf,Trade,10,rare,1\nAsh,Keep,2.50,common,2\nOpt,trade,0.25,mythic,1\nFog,Keep,,uncommon,1";

#[test]
fn the_header_the_separator_and_the_rows_can_be_given() {
    for (text, settings, cards) in [
        ("Elf,B\nAsh,A", &[(Header, "none"), (By, "B,A")][..], "B · Elf|A · Ash"),
        ("Name,Jo\nx,y\nTitle,Shelf\nEmma,B", &[(Header, "3"), (By, "title")], "Emma"),
        ("Name:Set\nElf:B\nAsh:A", &[(Separator, ":"), (By, "set")], "B · Elf|A · Ash"),
        ("Elf-Ash-Opt", &[(Separator, "-")], "Elf|Ash|Opt"),
        ("Name,Qty\nElf,1\nTotal,1\nAsh,1", &[(Rows, "3-"), (By, "name")], "Total|Ash"),
        ("Mine\nElf\nAsh\nOpt", &[(Rows, "2,4")], "Elf|Opt"),
        ("Name,Qty\nElf,\nAsh,1", &[(BlankCount, "0"), (By, "name")], "Ash"),
        (
            "\"Last, first\",Class\n\"Zed, Jo\",7B\n\"Ames, Jo\",7B",
            &[(By, "A")],
            "Zed, Jo|Ames, Jo",
        ),
    ] {
        assert_eq!(labels(text, &given(settings)), cards, "{text}");
    }
    assert_refused(BOX, &given(&[(Header, "9"), (By, "name")]), "row 9");
}

#[test]
fn a_rule_compares_values_as_their_column_sorts() {
    for (rules, cards) in [
        (&["binder=trade"][..], "Elf|Opt"),
        (&["binder!=trade"], "Ash|Ash|Fog"),
        (&["price>=2.5"], "Elf|Ash|Ash"),
        (&["price<3"], "Ash|Ash|Opt"),
        (&["rarity>uncommon"], "Elf|Opt"),
        (&["binder=keep", "price>1"], "Ash|Ash"),
    ] {
        let settings: Vec<_> =
            rules.iter().map(|&rule| (Where, rule)).chain([(By, "name")]).collect();
        assert_eq!(labels(BOX, &given(&settings)), cards, "{rules:?}");
    }
    assert_refused(BOX, &given(&[(Where, "shelf=1"), (By, "name")]), "no column \"shelf\"");
    assert_refused(BOX, &given(&[(Where, "binder=lost"), (By, "name")]), "no row has \"lost\"");
    assert_noted(BOX, &given(&[(Where, "binder=keep,trde"), (By, "name")]), "no row has \"trde\"");
    assert_eq!(ranks(BOX, &given(&[(Count, "Qty,E"), (By, "name")])).len(), 5);
    let list = "1 Elf\n\nMaybeboard\n1 Ash";
    assert_eq!(labels(list, &given(&[(Where, "section!=maybeboard")])), "Elf");
}

#[test]
fn people_go_by_their_surnames_and_letters_by_the_locale() {
    let people = "Name\nAl Young\nZoe Adams\nKhan, Bo";
    assert_eq!(ranks(people, &given(&[(By, "name:surname")])), [3, 1, 2]);
    let people =
        "Name\nZoe Adams and Al Young\nBeth Clark (absent)\nDOYLE Zara\nSmith J.\nJRR Tolkien";
    assert_eq!(ranks(people, &given(&[(By, "name:surname")])), [1, 2, 3, 4, 5]);
    assert_eq!(ranks("Öl\nZebra\nOst", &given(&[])), [1, 3, 2]);
    assert_eq!(ranks("Öl\nZebra\nOst", &given(&[(Locale, "sv")])), [3, 2, 1]);
    assert_eq!(
        ranks("Title,Name\n“The Cat”,a\nBee,b\nDog,c", &given(&[(By, "title:no-article")])),
        [2, 1, 3]
    );
}

#[test]
fn the_options_work_together() {
    let text = "Öl Åberg|B|2\nEva Zorn|A|\nBo Alm|C|1\nAl Ek|A|1\nSum|A|9";
    let mut settings = vec![
        (ReadAs, "spreadsheet"),
        (Separator, "|"),
        (Header, "none"),
        (Rows, "1-4"),
        (Where, "B<C"),
        (Order, "B=A,B,C"),
        (By, "A:surname:desc"),
        (Locale, "sv"),
    ];
    assert_eq!(ranks(text, &given(&[&settings[..], &[(NoCount, "true")]].concat())), [1, 2, 3]);
    settings.extend([(Count, "C"), (BlankCount, "1")]);
    assert_eq!(ranks(text, &given(&settings)), [1, 1, 2, 3]);
}
