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
        let is_card = |label| Card::from_label(label).is_some();
        let Some(keys) = document.keys.as_ref().filter(|_| !document.labels.iter().all(is_card))
        else {
            return Self::by_label(document);
        };
        let mut cards = vec![0; keys.len()];
        for (card, rank) in document.deck.rank_numbers().enumerate() {
            cards[rank as usize - 1] = card;
        }
        Ok(Self::of(document, keys.iter().zip(cards).collect()))
    }

    /// Every different label, in alphabetical order.
    pub(crate) fn by_label(document: &'a Document) -> Result<Self> {
        let mut seen = foldhash::HashSet::default();
        let entries: Vec<(&str, usize)> =
            document.labels.iter().zip(0..).filter(|&(label, _)| seen.insert(label)).collect();
        let names: Vec<&str> = entries.iter().map(|entry| entry.0).collect();
        let as_cards = names
            .iter()
            .map(|name| Card::from_label(name).map(|card| u32::from(card.0)))
            .collect::<Option<_>>();
        let ranks: Vec<u32> = match as_cards {
            Some(ranks) => ranks,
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
        let mut seen = foldhash::HashSet::default();
        let is_ranges = runs.len() < piles.len() && runs.iter().all(|run| seen.insert(run[0]));
        let mut names = self.names.iter();
        let range = |run: &[u32]| {
            let first = names.next()?;
            Some(match run.len().checked_sub(2) {
                Some(between) => (run[0], format!("from {first}  to  {}", names.nth(between)?)),
                None => (run[0], (*first).to_owned()),
            })
        };
        (is_ranges && self.cards.is_none()).then(|| runs.into_iter().filter_map(range).collect())
    }

    /// From each name and a card that bears it.
    fn of(document: &Document, entries: Vec<(&'a str, usize)>) -> Self {
        let (names, cards): (Vec<&str>, Vec<usize>) = entries.into_iter().unzip();
        let piles = document.plan.charts().map(|chart| {
            let chart: Vec<u32> = chart.numbers().collect();
            cards.iter().map(|&card| chart[card]).collect()
        });
        Self {
            piles: piles.collect(),
            cards: names.iter().map(|name| Card::from_label(name)).collect(),
            names,
        }
    }
}
