//! "Something's wrong": what each pile should hold, and the ways to go on.

use pileplan::words::count;
use pileplan_app::script::{Action, Holding, Position, Script};

use super::lost_place;
use super::page::{Emphasis, Keys, Page};
use super::route::Route;

/// The key of the first rescue. Digits are for the count of the hand.
const FIRST_RESCUE: char = 'a';

/// Where the rescue with this key starts.
pub fn rescue(script: &Script, key: char) -> Option<Position> {
    let (_, rescue) = (FIRST_RESCUE..).zip(&script.rescues).find(|&(letter, _)| letter == key)?;
    Some(Position { screen: rescue.screen, step: 0 })
}

pub fn offer_rescues(page: &mut Page, script: &Script) {
    if !script.rescues.is_empty() {
        page.remind(script.phrases.by_chart);
    }
    for (key, rescue) in (FIRST_RESCUE..).zip(&script.rescues) {
        page.say(Emphasis::Strong, &format!("{key}: {}", rescue.label));
    }
}

/// The place on this screen at which the dealer holds as many cards as were `typed`, if there is
/// one. In a deck that has no count yet, the number is of the cards on the table.
pub fn position_for(route: &Route, typed: &str) -> Option<Position> {
    let Action::Deal { moves, .. } = &route.screen().action else { return None };
    let counted: usize = typed.parse().ok().filter(|&counted| counted <= moves.len())?;
    let dealt = if route.is_uncounted() { counted } else { moves.len() - counted };
    let at = route.position();
    if dealt == moves.len() {
        Some(route.script().next(Position { step: dealt - 1, ..at }))
    } else {
        Some(Position { step: dealt, ..at })
    }
}

/// Asks for a count that finds a lost place, among so many `moves`.
fn ask_for_count(page: &mut Page, route: &Route, moves: usize, typed: &str) {
    let (which, counted, limit) = if route.is_uncounted() {
        ("are on the table", "On the table", "The plan is for at most")
    } else {
        ("you hold", "In your hand", "The deck has only")
    };
    if typed.is_empty() {
        page.say(Emphasis::Plain, &format!("Lost your place? Type how many cards {which}."));
    } else if position_for(route, typed).is_some() {
        page.say(Emphasis::Strong, &format!("{counted}: {typed} (Enter goes to that move)"));
    } else {
        page.say(Emphasis::Strong, &format!("{counted}: {typed}? {limit} {moves}."));
    }
}

/// `typed` is a count of cards. In a split it is a card, and `chosen` is one of that card's heaps.
pub fn write(page: &mut Page, route: &Route, typed: &str, chosen: usize) -> Keys {
    let script = route.script();
    let screen = route.screen();
    page.say(Emphasis::Strong, &format!("Something's wrong ({})", route.in_words()));
    page.say(Emphasis::Plain, &screen.mend);
    offer_rescues(page, script);
    if let Some(fairness) = script.fairness {
        let how = "Run pileplan shuffle again, with the right count if it was wrong.";
        page.say(Emphasis::Plain, &format!("{} {how}", fairness.afresh));
    }
    if let Action::Deal { moves, .. } = &screen.action {
        ask_for_count(page, route, moves.len(), typed);
    }
    if let Some(words) = &script.lost_place {
        lost_place::write(page, script, words, typed, chosen);
        if lost_place::is_choosing(script, typed) {
            let keys = "Right, Left: choose  Enter: go there  Esc: back";
            return Keys { all: keys.to_owned(), few: keys };
        }
    }
    page.gap();
    let (piles, hand) = script.holdings(route.position());
    let hand = hand.filter(|_| !route.is_uncounted());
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
