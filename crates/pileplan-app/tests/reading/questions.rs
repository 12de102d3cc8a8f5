//! What a question offers, and the doubts about ownership and order.

use pileplan_app::options::Options;

use crate::{
    Plain, answered, assert_asks, assert_refused, by, column, inputs, labels, likeliest, question,
    ranks,
};

#[test]
fn each_answer_has_its_count_and_its_options_and_the_likeliest_is_first() {
    let cheques = "Payee,Amount\nGas,120\nBank,45\nCouncil,30";
    let answers = question(cheques, &by("payee")).answers;
    let worded: Vec<String> = answers.iter().map(|answer| answer.worded(&Plain)).collect();
    assert_eq!(worded, ["No: 3 cards (no_count=)", "Yes: 195 cards (count=Amount)"]);
    for (answer, cards) in answers.iter().zip([3, 195]) {
        assert_eq!(ranks(cheques, &by("payee").with(&answer.settings)).len(), cards);
    }
}

#[test]
fn an_inspection_goes_by_the_likeliest_answers_and_keeps_the_question() {
    let table = "Name,nb\nElf,2\nAsh,1\nTotal,9";
    let inspection = inputs(table).inspect(&by("name")).unwrap();
    assert!(inspection.question.is_some());
    assert!(inspection.cards.labels.iter().eq(["Elf", "Elf", "Ash"]));
    assert_eq!(labels(table, &Options::default().with(&inspection.settings)), "Elf|Elf|Ash");
}

#[test]
fn an_answer_that_fails_says_why() {
    let words = "\"Yes\" cannot be the answer, because of row 4: \"two\" in \"Qty\"";
    assert_asks("Name,Qty\nElf,1\nAsh,2\nOgre,two", &by("name"), words);
}

#[test]
fn a_sort_column_that_is_not_found_has_the_likely_ones_as_answers() {
    let table = "Set,Name,Number\nB,Elf,10\nA,Ogre,20";
    assert_eq!(answered(table, &by("set,nmae:desc")).by.unwrap(), "set,Name:desc");
    assert_eq!(answered(table, &Options::default()).by.unwrap(), "Set,Number");
    let twice = "Card #,Name,Card #,Name\n1,Elf,3,Opt\n2,Ash,4,Fog";
    assert_refused(twice, &by("name"), "side by side");
    assert_asks("Name,Set,Name\nElf,ORE,Ore", &by("name"), "by=C");
    assert_refused(table, &by("name:descending"), "no known ending");
}

#[test]
fn cards_that_may_not_be_owned_are_asked_about() {
    for text in [
        "1 Elf\n1 Opt\n\nMaybeboard\n1 Ash",
        "1x Elf [Ramp]\n1x Opt [Draw]\n1x Ash [Maybeboard{noDeck}]",
        "1 Elf\n1 Opt\n\nTo buy:\n1 Ash",
        "☑ Elf\n☑ Opt\n☐ Ash",
        "Name,Folder\nElf,Trades\nOpt,Trades\nAsh,Wishlist",
        "Name,Have\nElf,x\nOpt,x\nAsh,",
        "Name,Owned\nElf,TRUE\nOpt,TRUE\nAsh,FALSE",
    ] {
        assert_eq!(likeliest(text, &by("name")), "Elf|Opt", "{text}");
    }
}

#[test]
fn an_apps_lists_are_not_in_the_box() {
    let export = "Binder Name,Binder Type,Name,Set code,Collector number,Quantity\n\
                  Mine,binder,Elf,ORE,2,1\nBuy,list,Ash,ORE,1,4\nBurn,deck,Opt,ORE,1,1";
    assert_eq!(labels(export, &Options::default()), "ORE · 2 · Elf|ORE · 1 · Opt");
}

#[test]
fn values_with_two_orders_are_asked_about() {
    for (heading, cells, words) in [
        ("Price", &["$1", "2 €"][..], "another currency"),
        ("Price", &["50p", "75p", "£1.50"], "no number or date"),
        ("Date", &["01/2026", "12/2025"], "no number or date"),
        ("Value", &["K", "Q", "2"], "Two to ace"),
        ("Room", &["3C", "2D", "4H"], "playing cards"),
    ] {
        assert_asks(column(heading, cells), &by(heading), words);
    }
    for cells in [
        ["January", "March", "april", "December"],
        ["Jan 15", "3 Mar", "Mar 20", "Dec 1"],
        ["Mon", "Tuesday", "Friday", "Sun"],
        ["12:30 AM", "9:30am", "11:00 AM", "1:00 PM"],
    ] {
        let table = column("When", &cells);
        assert_eq!(ranks(&table, &answered(&table, &by("when"))), [1, 2, 3, 4], "{cells:?}");
    }
    let mixed = "Name,Price,Cur\nElf,100,JPY\nAsh,5,USD";
    assert_eq!(answered(mixed, &by("price")).by.unwrap(), "Cur,Price");
    assert_eq!(ranks(mixed, &by("name")), [2, 1]);
    assert_eq!(ranks(mixed.replace("JPY", "usd"), &by("price")), [2, 1]);
}
