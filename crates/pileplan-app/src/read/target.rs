//! Matches the cards of a deck with those of an explicit target.

use pileplan::Deck;

use super::amounts;
use super::keys::{Column, Reading};
use super::rows::Rows;
use crate::cards::labels::Labels;
use crate::cards::typed_cards;
use crate::message::{Cause, Result};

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
            for &card in cards {
                *surplus.entry(card).or_default() += sign;
            }
        }
        let mut sides = [Vec::new(), Vec::new()];
        for (name, identity) in column.cells.iter().zip(&identities) {
            if let Some(surplus) = surplus.remove(identity).filter(|&surplus| surplus != 0) {
                sides[usize::from(surplus > 0)]
                    .push((name.to_owned(), surplus.unsigned_abs() as usize));
            }
        }
        let [missing, extra] = sides;
        Cause::Mismatch { missing, extra }.into()
    })
}
