//! The charts of an any-order plan, in the order that suits looking cards up.

use crate::cards::collate::text_ranks;
use crate::cards::playing_cards::Card;
use crate::document::Document;
use crate::message::Result;

/// The things that a dealer looks up, in the order to list them.
pub(crate) struct Chart<'a> {
    pub(crate) names: Vec<&'a str>,
    /// For each round, the pile of each name.
    pub(crate) piles: Vec<Vec<u32>>,
    /// The card for each name, if all are playing cards.
    pub(crate) cards: Option<Vec<Card>>,
}

impl<'a> Chart<'a> {
    /// By sort key where the plan has them, and otherwise by label.
    pub(crate) fn new(document: &'a Document) -> Result<Self> {
        let Some(keys) = &document.keys else { return Self::by_label(document) };
        // Playing cards are quickest to find by suit and value, whatever they are sorted on.
        if document.cards.iter().all(|label| Card::from_label(label).is_some()) {
            return Self::by_label(document);
        }
        // One card of each rank.
        let mut cards = vec![0; keys.len()];
        for (card, rank) in document.deck.rank_numbers().enumerate() {
            cards[rank as usize - 1] = card;
        }
        Ok(Self::of(document, keys.iter().zip(cards).collect()))
    }

    /// Every different label: playing cards by suit and value, and other names in alphabetical order.
    pub(crate) fn by_label(document: &'a Document) -> Result<Self> {
        let mut seen = foldhash::HashSet::default();
        let mut entries = Vec::new();
        for (card, label) in document.cards.iter().enumerate() {
            let is_new = seen.insert(label);
            if is_new {
                entries.push((label, card));
            }
        }
        let names: Vec<&str> = entries.iter().map(|&(name, _)| name).collect();
        let ranks: Vec<u32> = match playing_cards(&names) {
            Some(cards) => cards.iter().map(|card| u32::from(card.0)).collect(),
            None => text_ranks(&names)?,
        };
        let mut ranked: Vec<_> = ranks.into_iter().zip(entries).collect();
        ranked.sort_unstable();
        Ok(Self::of(document, ranked.into_iter().map(|(_, entry)| entry).collect()))
    }

    /// Each pile of a round with its range of names, if the names lie in ranges, as in the last round.
    pub(crate) fn ranges(&self, round: usize) -> Option<Vec<(u32, String)>> {
        let piles = &self.piles[round];
        let runs: Vec<&[u32]> = piles.chunk_by(|a, b| a == b).collect();
        let used: foldhash::HashSet<u32> = runs.iter().map(|run| run[0]).collect();
        let has_one_run_to_a_pile = used.len() == runs.len();
        let is_shorter_than_list = runs.len() < piles.len();
        if self.cards.is_some() || !has_one_run_to_a_pile || !is_shorter_than_list {
            return None;
        }
        let mut ranges = Vec::new();
        let mut start = 0;
        for run in runs {
            let first = self.names[start];
            let last = self.names[start + run.len() - 1];
            let range =
                if run.len() == 1 { first.to_owned() } else { format!("from {first}  to  {last}") };
            ranges.push((run[0], range));
            start += run.len();
        }
        Some(ranges)
    }

    /// From each name and a card that bears it.
    fn of(document: &Document, entries: Vec<(&'a str, usize)>) -> Self {
        let (names, cards): (Vec<&str>, Vec<usize>) = entries.into_iter().unzip();
        let piles = document.plan.charts().map(|chart| {
            let chart: Vec<u32> = chart.numbers().collect();
            cards.iter().map(|&card| chart[card]).collect()
        });
        Self { piles: piles.collect(), cards: playing_cards(&names), names }
    }
}

/// The card for each name, if all are playing cards.
fn playing_cards(names: &[&str]) -> Option<Vec<Card>> {
    names.iter().map(|name| Card::from_label(name)).collect()
}
