//! Lays out the charts of an any-order plan for quick look-up.

use std::io::{self, Write};

use super::escape::{plain, width};
use super::grid::{headed, write_grid};
use crate::cards::playing_cards::{Card, SUITS, VALUES};
use crate::script::chart::Chart;

/// Lists are laid out in as many columns as fit in this width.
pub(super) const PAGE_WIDTH: usize = 96;
/// The spaces between those columns.
const GAP: usize = 3;

impl Chart<'_> {
    /// A round's chart: a grid for playing cards, or else ranges if it has them, or else a list.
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
        let widest = (0..piles.len()).map(|index| width(&entry(index))).max().unwrap_or(0);
        let column_width = widest + GAP;
        let columns = (PAGE_WIDTH / column_width).max(1);
        let lines = piles.len().div_ceil(columns);
        writeln!(out, "    [pile] card")?;
        for first in 0..lines {
            let mut line = String::new();
            for entry in (first..piles.len()).step_by(lines).map(entry) {
                // One huge name must not cost every other line as many spaces, only to be trimmed.
                let padding = (column_width - width(&entry)).min(PAGE_WIDTH);
                line.push_str(&entry);
                line.push_str(&" ".repeat(padding));
            }
            writeln!(out, "    {}", line.trim_end())?;
        }
        Ok(())
    }
}

/// The pile of each playing card, with a row for each suit that is held, and for each joker.
fn write_suits(cards: &[Card], piles: &[u32], out: &mut impl Write) -> io::Result<()> {
    let cell = |card: Card| match cards.iter().position(|&held| held == card) {
        Some(index) => piles[index].to_string(),
        None => ".".to_owned(),
    };
    let mut rows = vec![headed("", VALUES.map(|value| format!("{value:>2}")))];
    for (suit, name) in SUITS.iter().enumerate() {
        if cards.iter().any(|card| card.suit() == Some(suit)) {
            rows.push(headed(name, (0..VALUES.len()).map(|value| cell(Card::new(value, suit)))));
        }
    }
    for (card, pile) in cards.iter().zip(piles) {
        if card.is_joker() {
            rows.push(vec![card.to_string(), pile.to_string()]);
        }
    }
    write_grid(&rows, "    ", out)
}
