//! Lays out the charts of an any-order plan for quick look-up.

use std::io::{self, Write};

use super::escape::{plain, width};
use super::grid::write_grid;
use crate::cards::playing_cards::{Card, SUITS, VALUES};
use crate::script::chart::Chart;

/// Lists are laid out in as many columns as fit in this width.
pub(super) const PAGE: usize = 96;

impl Chart<'_> {
    pub(super) fn write(&self, round: usize, out: &mut impl Write) -> io::Result<()> {
        let piles = &self.piles[round];
        if let Some(cards) = &self.cards {
            return write_suits(cards, piles, out);
        }
        let Some(ranges) = self.ranges(round) else { return self.write_list(piles, out) };
        for (pile, range) in ranges {
            writeln!(out, "    pile {pile:>2}: {}", plain(&range))?;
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
