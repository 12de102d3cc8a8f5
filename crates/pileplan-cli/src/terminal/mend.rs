//! "Something's wrong": what each pile should hold, and the ways to go on.

use pileplan::words::count;
use pileplan_app::script::{Action, Holding, Position, Script};

use super::page::{Emphasis, Keys, Page};

/// The key of the first rescue. Digits are for the count of the hand.
const FIRST_RESCUE: char = 'a';

/// Where the rescue with this key starts.
pub fn rescue(script: &Script, key: char) -> Option<Position> {
    let (_, rescue) = (FIRST_RESCUE..).zip(&script.rescues).find(|&(letter, _)| letter == key)?;
    Some(Position { screen: rescue.screen, step: 0 })
}

/// The place on this screen at which the dealer holds as many cards as were typed, if there is one.
pub fn holding(script: &Script, at: Position, typed: &str) -> Option<Position> {
    let Action::Deal { moves, .. } = &script.screens[at.screen].action else { return None };
    Some(match moves.len().checked_sub(typed.parse().ok()?)? {
        dealt if dealt == moves.len() => script.next(Position { step: dealt - 1, ..at }),
        step => Position { step, ..at },
    })
}

/// `typed` is a count of the cards in the hand.
pub fn write(page: &mut Page, script: &Script, at: Position, typed: &str) -> Keys {
    let screen = &script.screens[at.screen];
    page.say(Emphasis::Strong, "Something's wrong");
    page.say(Emphasis::Plain, screen.mend);
    for (key, rescue) in (FIRST_RESCUE..).zip(&script.rescues) {
        page.say(Emphasis::Strong, &format!("{key}: {}, from any order", rescue.label));
    }
    if let Some(fairness) = script.fairness {
        let how = "Run pileplan shuffle again, with the right count if it was wrong.";
        page.say(Emphasis::Plain, &format!("{} {how}", fairness.afresh));
    }
    if let Action::Deal { moves, .. } = &screen.action {
        let text = match holding(script, at, typed) {
            _ if typed.is_empty() => "Lost your place? Type how many cards you hold.".to_owned(),
            Some(_) => format!("In your hand: {typed} (Enter goes to that move)"),
            None => format!("In your hand: {typed}? The deck has only {}.", moves.len()),
        };
        page.say(if typed.is_empty() { Emphasis::Plain } else { Emphasis::Strong }, &text);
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
