//! Wildcards in a target: `?` for any one card, and `...` for all the rest.

use super::order::amounts;
use super::order::column::Column;
use super::rows::{Rows, Wildcard};
use crate::cards::labels::Labels;
use crate::cards::playing_cards::Card;
use crate::cards::typed_cards;
use crate::cards::words::{ANY_CARD, WILDCARDS, numbered_lines, words};
use crate::message::{Cause, Result};

/// Between the items of a list that is written out again here.
pub(super) const BETWEEN_ITEMS: &str = ";";

/// The signs that are wildcards here.
pub(super) struct Signs(Vec<&'static str>);

impl Signs {
    pub(super) fn all() -> Self {
        Self(WILDCARDS.to_vec())
    }

    /// Those that are not the name of a card in `deck`.
    pub(super) fn beside(deck: &Rows) -> Self {
        let is_name = |sign: &str| deck.columns[0].cells.iter().any(|cell| cell == sign);
        Self(WILDCARDS.into_iter().filter(|sign| !is_name(sign)).collect())
    }

    fn has(&self, item: &str) -> bool {
        self.0.contains(&item)
    }

    pub(super) fn are_in(&self, text: &str) -> bool {
        self.0.iter().any(|sign| text.contains(sign))
    }

    /// A text that has only signs among playing cards or numbers, written out as a plain list. Beside a
    /// playing card a sign needs no space: `AS?KH` is three items.
    pub(super) fn written_out(&self, text: &str) -> Option<String> {
        if words(text).all(|word| self.has(word) || amounts::is_plain(word)) {
            return Some(words(text).collect::<Vec<_>>().join(BETWEEN_ITEMS));
        }
        let spaced = self
            .0
            .iter()
            .fold(text.to_owned(), |text, sign| text.replace(sign, &format!(" {sign} ")));
        let words: Vec<&str> = words(&spaced).collect();
        let mut items = Vec::new();
        // A run is one sign, or all the words between two signs.
        for run in words.chunk_by(|a, b| !self.has(a) && !self.has(b)) {
            if self.has(run[0]) {
                items.push(run[0].to_owned());
            } else {
                items.extend(typed_cards::read(&run.join(" ")).ok()?.iter().map(Card::to_string));
            }
        }
        Some(items.join(BETWEEN_ITEMS))
    }

    /// With every line blank that holds just a sign.
    pub(super) fn without_their_lines(&self, text: &str) -> String {
        text.lines()
            .map(|line| if self.has(line.trim()) { "" } else { line })
            .collect::<Vec<_>>()
            .join("\n")
    }

    /// Gives a table or a deck list a wildcard for each line of its `text` that holds just a sign.
    pub(super) fn add_by_lines(&self, text: &str, rows: &mut Rows) {
        let card_lines = rows.expand(rows.lines.clone());
        for (line, sign) in numbered_lines(text).filter(|(_, line)| self.has(line)) {
            let after = card_lines.partition_point(|&card_line| (card_line as usize) < line);
            rows.wildcards.push(Wildcard { after, is_rest: sign != ANY_CARD });
        }
    }

    /// Turns the signs among the items of a list into wildcards.
    pub(super) fn take_from(&self, rows: &mut Rows) {
        let Column { cells, .. } = &mut rows.columns[0];
        if !rows.lines.is_empty() || !cells.iter().any(|item| self.has(item)) {
            return;
        }
        let mut named = Labels::default();
        for item in cells.iter() {
            if self.has(item) {
                rows.wildcards.push(Wildcard { after: named.len(), is_rest: item != ANY_CARD });
            } else {
                named.push(item);
            }
        }
        *cells = named;
    }
}

/// For a target with wildcards and no deck: a standard pack with the jokers that it names, as text, if
/// it names playing cards.
pub(super) fn pack_for(target: &Rows) -> Result<Option<String>> {
    let names = &target.columns[0].cells;
    let (cards, others): (Vec<&str>, Vec<&str>) =
        names.iter().partition(|name| typed_cards::single(name).is_some());
    match others.first() {
        None if cards.is_empty() => Err(Cause::OnlyWildcards.into()),
        None => {
            let jokers =
                cards.into_iter().filter_map(typed_cards::single).filter(|card| card.is_joker());
            let pack = (0..Card::JOKER.0).map(Card).chain(jokers);
            Ok(Some(pack.map(|card| card.to_string()).collect::<Vec<_>>().join(BETWEEN_ITEMS)))
        }
        // Where at least half of the names are playing cards, any other is a slip.
        Some(&slip) if cards.len() >= others.len() => {
            Err(Cause::NoPlayingCard(slip.to_owned()).into())
        }
        Some(_) if target.wildcards.iter().any(|wildcard| wildcard.is_rest) => {
            Err(Cause::RestWithoutDeck.into())
        }
        Some(_) => Ok(None),
    }
}
