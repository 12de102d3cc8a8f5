//! Matches the cards of a deck with those of an explicit target.

use pileplan::Deck;
use pileplan::words::{count, number, quote};

use super::keys::{Column, Reading};
use super::rows::Rows;
use super::{amounts, typed_cards};
use crate::labels::Labels;
use crate::{Result, bad_input};

/// A mismatch lists at most this many different cards on each side.
const LISTED: usize = 20;

/// Two cards are the same if their keys tie: `TH` is `10H`, `07` is `7`, and `élan` is `Elan`.
pub(super) fn deck(deck: &Rows, target: &Rows) -> Result<Deck> {
    let mut names = Labels::default();
    let mut name = String::new();
    for (rows, row) in
        [deck, target].into_iter().flat_map(|rows| (0..rows.len()).map(move |row| (rows, row)))
    {
        rows.write_key(row, &mut name);
        names.push(&name);
    }
    let by_value = names.iter().all(amounts::is_plain)
        || names.iter().all(|name| typed_cards::single(name).is_some());
    let column = Column {
        reading: if by_value { Reading::List } else { Reading::Text },
        ..Column::list(names)
    };
    let identities = column.ranks(&[])?;
    let (held, wanted) = identities.split_at(deck.len());
    let (held, wanted) = (deck.expand(held.to_vec()), target.expand(wanted.to_vec()));
    Deck::with_target(&held, &wanted).map_err(|_| {
        let mut surplus = foldhash::HashMap::<u32, i64>::default();
        for (cards, sign) in [(&held, 1), (&wanted, -1)] {
            for &card in cards { *surplus.entry(card).or_default() += sign; }
        }
        let mut sides = [Vec::new(), Vec::new()];
        for (name, identity) in column.cells.iter().zip(&identities) {
            if let Some(surplus) = surplus.remove(identity).filter(|&surplus| surplus != 0) {
                sides[usize::from(surplus > 0)].push((name, surplus.unsigned_abs() as usize));
            }
        }
        let [missing, extra] = sides.map(|cards| describe(&cards));
        bad_input(format!("the deck does not match its target. Missing from the deck: {missing}. Extra in the deck: {extra}"))
    })
}

fn describe(cards: &[(&str, usize)]) -> String {
    let name = |&(name, copies): &(&str, usize)| match copies {
        1 => quote(name),
        _ => format!("{} ({} copies)", quote(name), number(copies)),
    };
    let mut names: Vec<String> = cards.iter().take(LISTED).map(name).collect();
    if cards.len() > LISTED {
        names.push(format!("and {}", count(cards.len() - LISTED, "other")));
    }
    if names.is_empty() { "none".to_owned() } else { names.join(", ") }
}
