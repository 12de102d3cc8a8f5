//! Lays out the charts of an any-order plan for quick look-up.

use std::io::{self, Write};

use super::escape::{plain, width};
use super::write_grid;
use crate::Result;
use crate::document::Document;
use crate::playing_cards::{Card, SUITS, VALUES};
use crate::read::text_ranks;

/// Lists are laid out in as many columns as fit in this width.
const PAGE: usize = 96;

/// The things that a dealer looks up, in the order to list them.
pub(super) struct Lookup<'a> {
    pub(super) names: Vec<&'a str>,
    /// For each round, the pile of each name.
    pub(super) piles: Vec<Vec<u32>>,
    /// The card for each name, if all are playing cards.
    pub(super) cards: Option<Vec<Card>>,
}

impl<'a> Lookup<'a> {
    /// By sort key where the plan has them, and otherwise by label.
    pub(super) fn new(document: &'a Document) -> Result<Self> {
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
    pub(super) fn by_label(document: &'a Document) -> Result<Self> {
        let mut seen = foldhash::HashSet::default();
        let entries: Vec<(&str, usize)> =
            document.labels.iter().zip(0..).filter(|&(label, _)| seen.insert(label)).collect();
        let names: Vec<&str> = entries.iter().map(|entry| entry.0).collect();
        let as_cards = names
            .iter()
            .map(|name| Card::from_label(name).map(|card| u32::from(card.0)))
            .collect::<Option<_>>();
        let ranks: Vec<u32> = as_cards.map_or_else(|| text_ranks(&names), Ok)?;
        let mut ranked: Vec<_> = ranks.into_iter().zip(entries).collect();
        ranked.sort_unstable();
        Ok(Self::of(document, ranked.into_iter().map(|(_, entry)| entry).collect()))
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

    pub(super) fn write(&self, round: usize, out: &mut impl Write) -> io::Result<()> {
        let piles = &self.piles[round];
        if let Some(cards) = &self.cards {
            return write_suits(cards, piles, out);
        }
        let runs: Vec<&[u32]> = piles.chunk_by(|a, b| a == b).collect();
        let mut seen = foldhash::HashSet::default();
        if runs.len() == piles.len() || !runs.iter().all(|run| seen.insert(run[0])) {
            return self.write_list(piles, out);
        }
        let mut start = 0;
        for run in runs {
            let [first, last] =
                [start, start + run.len() - 1].map(|index| plain(self.names[index]));
            start += run.len();
            let range = if run.len() > 1 {
                format!("from {first}  to  {last}")
            } else {
                first.into_owned()
            };
            writeln!(out, "    pile {:>2}: {range}", run[0])?;
        }
        Ok(())
    }

    /// The pile stands before the name, so that the eye need not cross a gap. Columns read downwards.
    fn write_list(&self, piles: &[u32], out: &mut impl Write) -> io::Result<()> {
        let digits = piles.iter().max().map_or(1, |pile| pile.to_string().len());
        let entry =
            |index: usize| format!("[{:>digits$}] {}", piles[index], plain(self.names[index]));
        let column = (0..piles.len()).map(|index| width(&entry(index))).max().unwrap_or(0) + 3;
        let lines = piles.len().div_ceil((PAGE / column).max(1));
        writeln!(out, "    [pile] card")?;
        for first in 0..lines {
            let mut line = String::new();
            for entry in (first..piles.len()).step_by(lines).map(entry) {
                line.extend([entry.as_str(), &" ".repeat((column - width(&entry)).min(PAGE))]);
            }
            writeln!(out, "    {}", line.trim_end())?;
        }
        Ok(())
    }
}

fn write_suits(cards: &[Card], piles: &[u32], out: &mut impl Write) -> io::Result<()> {
    let pile = |card: Card| {
        cards.iter().position(|&held| held == card).map(|index| piles[index].to_string())
    };
    let mut rows = vec![
        std::iter::once(String::new()).chain(VALUES.map(|value| format!("{value:>2}"))).collect(),
    ];
    for (suit, name) in SUITS.iter().enumerate() {
        let row: Vec<_> = (0..VALUES.len()).map(|value| pile(Card::new(value, suit))).collect();
        if row.iter().any(Option::is_some) {
            let cells = row.into_iter().map(|pile| pile.unwrap_or_else(|| ".".to_owned()));
            rows.push(std::iter::once((*name).to_owned()).chain(cells).collect());
        }
    }
    rows.extend(
        cards
            .iter()
            .zip(piles)
            .filter(|(card, _)| **card >= Card::JOKER)
            .map(|(joker, pile)| vec![joker.to_string(), pile.to_string()]),
    );
    write_grid(&rows, "    ", out)
}
