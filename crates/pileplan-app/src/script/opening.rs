//! What comes before a plan's first move: the order that it starts from, a check of that, and the layout.

use pileplan::words::{count, number};

use super::screens::{Layout, Spot, SpotCheck};
use super::steps::Steps;
use crate::cards::playing_cards::{BUILT_IN, Card};
use crate::cards::typed_cards;
use crate::document::{Document, Purpose};

pub(super) const FROM_ANY_ORDER: &str = "From any order";

/// The starting order in a few words, unless the plan is a random one.
pub(super) fn starts_from(document: &Document) -> Option<String> {
    if document.purpose.is_random() {
        return None;
    }
    if document.purpose == Purpose::AnyOrder {
        return Some(FROM_ANY_ORDER.to_owned());
    }
    let is_the_deck = |order: &str| {
        let cards = typed_cards::read(order).unwrap_or_default();
        document.cards.iter().map(Card::from_label).eq(cards.into_iter().map(Some))
    };
    Some(match BUILT_IN.into_iter().find(|(_, order)| is_the_deck(order)) {
        Some(("new-deck", _)) => "From new-deck order".to_owned(),
        Some((stack, _)) => format!("From {} order", as_a_name(stack)),
        None => "From the order that you gave".to_owned(),
    })
}

/// "Si Stebbins" for `si-stebbins`.
fn as_a_name(stack: &str) -> String {
    let words = stack.split('-').map(|word| word[..1].to_uppercase() + &word[1..]);
    words.collect::<Vec<_>>().join(" ")
}

impl SpotCheck {
    /// `name_at` gives the name of the card at a place in the starting deck, counted from 0.
    pub(crate) fn of(document: &Document, name_at: impl Fn(usize) -> Option<u32>) -> Option<Self> {
        let spot = |place: usize| {
            let name = match place {
                0 => "Top card".to_owned(),
                _ if place + 1 == document.deck.len() => "Bottom card".to_owned(),
                _ => format!("Card {}", number(place + 1)),
            };
            Some(Spot { place: place + 1, name, card: name_at(place)? })
        };
        let spots: Vec<Spot> = document.places_to_check().into_iter().filter_map(spot).collect();
        let how = [
            "This works only if the deck lies in the listed order.",
            "Count from the top of the face-down deck, and keep its order.",
        ];
        (!spots.is_empty()).then(|| Self {
            heading: "First, check your deck",
            how: document.before_check().into_iter().chain(how).collect(),
            spots,
            if_not: "If a card differs, do not deal this plan: it would not sort your cards.",
            if_reversed: "If the top and bottom cards have changed places, deal the whole deck \
                face down onto one pile, and check again.",
        })
    }
}

impl Layout {
    pub(super) fn of(document: &Document) -> Option<Self> {
        let first = document.plan.rounds().first().filter(|_| !document.deck.is_empty())?;
        let purpose = document.purpose;
        let mut steps = vec![Steps::opening(purpose).to_owned(), Steps::new(first, purpose).deal];
        steps.extend(document.hands().map(|hands| hands.layout()));
        if purpose == Purpose::ShuffleUpTo {
            let most = number(document.deck.len());
            steps.push(format!("With {most} cards or fewer, you need not count them."));
        }
        let piles = count(document.plan.piles(), "pile");
        Some(Self { room: format!("Make room for {piles}, numbered from the left."), steps })
    }
}
