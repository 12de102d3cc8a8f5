//! "Something's wrong": what each pile should hold, and the ways to go on.

use pileplan::words::count;
use pileplan_app::script::{Action, Holding, Position, Script};

use super::page::{Emphasis, Keys, Page};

pub fn write(page: &mut Page, script: &Script, at: Position) -> Keys {
    let screen = &script.screens[at.screen];
    page.say(Emphasis::Strong, "Something's wrong");
    page.say(Emphasis::Plain, screen.mend);
    for (number, rescue) in (1..).zip(&script.rescues) {
        page.say(Emphasis::Strong, &format!("{number}: {}, from any order", rescue.label));
    }
    if let Some(fairness) = script.fairness {
        let how = "Run pileplan shuffle again, with the right count if it was wrong.";
        page.say(Emphasis::Plain, &format!("{} {how}", fairness.afresh));
    }
    if let Action::Deal { moves, .. } = &screen.action {
        let after = moves.len() + 1;
        let text = format!("Lost your place? Jump to move {after} less the cards in your hand.");
        page.remind(&text);
    }
    page.gap();
    let (piles, hand) = script.holdings(at);
    let piles = (1..).zip(piles).map(|(number, pile)| (format!("Pile {number}"), pile));
    for (name, Holding { count: held, cards }) in
        piles.chain(hand.map(|hand| ("Hand".into(), hand)))
    {
        let held = held.map(|held| format!(" ({})", count(held, "card"))).unwrap_or_default();
        let colon = if cards.is_empty() { "" } else { ": " };
        page.say(Emphasis::Plain, &format!("{name}{held}{colon}{}", listed(script, cards)));
    }
    page.gap();
    Keys { all: "Esc: back to the deal".to_owned(), few: "Esc: back" }
}

pub fn listed(script: &Script, cards: impl IntoIterator<Item = u32>) -> String {
    let names: Vec<&str> = cards.into_iter().map(|card| script.names.get(card as usize)).collect();
    names.join(", ")
}
