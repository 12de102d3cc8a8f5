//! Instructions for someone holding cards.

use std::io::{self, Write};

use pileplan::Round;
use pileplan::words::count;

use super::escape::plain;
use super::grid::{headed, write_grid};
use crate::cards::labels::Labels;
use crate::document::{Document, Purpose};
use crate::message::Result;
use crate::script::chart::Chart;
use crate::script::steps::Steps;

/// Pile numbers come in groups of this many, which the eye can hold.
const GROUP: usize = 5;
/// So many names, or heights of piles, fit on a line.
const NAMES_PER_LINE: usize = 10;
const HEIGHTS_PER_LINE: usize = 15;

pub(super) struct Instructions<'a> {
    document: &'a Document,
    chart: Option<Chart<'a>>,
    reveal: bool,
}

impl<'a> Instructions<'a> {
    pub(super) fn new(document: &'a Document, reveal: bool) -> Result<Self> {
        let chart = (document.purpose == Purpose::AnyOrder).then(|| Chart::new(document));
        Ok(Self { document, chart: chart.transpose()?, reveal })
    }

    pub(super) fn write(&self, out: &mut impl Write) -> io::Result<()> {
        let document = self.document;
        let rounds = document.plan.rounds();
        writeln!(out, "{}", document.summary())?;
        if !rounds.is_empty() {
            writeln!(out, "{}", Steps::opening(document.purpose))?;
        }
        let mut last_order = None;
        for (index, (round, after)) in rounds.iter().zip(document.orders().skip(1)).enumerate() {
            let steps = Steps::new(round);
            let piles = count(round.types().len(), "pile");
            writeln!(out, "\nRound {} of {}, on {piles}", index + 1, rounds.len())?;
            writeln!(out, "  {}\n", steps.deal)?;
            match &self.chart {
                Some(chart) => chart.write(index, out)?,
                None => write_deal(round, out)?,
            }
            writeln!(out, "\n  Check the height of each pile:")?;
            write_heights(round, out)?;
            if let Some(turn_back) = &steps.turn_back {
                writeln!(out, "  {turn_back}")?;
            }
            writeln!(out, "  {}", steps.pick_up)?;
            if let Some(top) = document.top_card(&after) {
                writeln!(out, "  The top card is now {}.", plain(document.labels.get(top)))?;
            }
            last_order = Some(after);
        }
        if self.reveal
            && let Some(order) = last_order
            && !order.is_empty()
        {
            write_order(&document.labels, &order, out)?;
        }
        Ok(())
    }
}

/// Lists the resulting `order`, which gives each card by its place in the starting deck.
pub(super) fn write_order(labels: &Labels, order: &[u32], out: &mut impl Write) -> io::Result<()> {
    writeln!(out, "\nThe resulting order, top first:")?;
    for line in order.chunks(NAMES_PER_LINE) {
        let names: Vec<_> = line.iter().map(|&card| plain(labels.get(card as usize))).collect();
        writeln!(out, "  {}", names.join(", "))?;
    }
    Ok(())
}

fn digits(number: usize) -> usize {
    number.max(1).ilog10() as usize + 1
}

/// The pile of each move, in lines such as `1-20:   3 1 1 2 4   2 2 1 …`.
fn write_deal(round: &Round, out: &mut impl Write) -> io::Result<()> {
    let cards = round.deal().numbers().len();
    let pile_width = digits(round.types().len());
    let span_width = 2 * digits(cards) + 1;
    let per_line = if pile_width <= 2 { 4 * GROUP } else { 2 * GROUP };
    for (index, pile) in round.deal().numbers().enumerate() {
        if index % per_line == 0 {
            let span = format!("{}-{}", index + 1, cards.min(index + per_line));
            write!(out, "    {span:>span_width$}:")?;
        }
        let gap = if index % GROUP == 0 { "   " } else { " " };
        write!(out, "{gap}{pile:>pile_width$}")?;
        if (index + 1) % per_line == 0 || index + 1 == cards {
            writeln!(out)?;
        }
    }
    Ok(())
}

/// The number of each pile, above the number of cards on it.
fn write_heights(round: &Round, out: &mut impl Write) -> io::Result<()> {
    for (line, heights) in round.heights().chunks(HEIGHTS_PER_LINE).enumerate() {
        let first = line * HEIGHTS_PER_LINE + 1;
        let piles = (first..first + heights.len()).map(|pile| pile.to_string());
        let rows = [headed("pile", piles), headed("cards", heights.iter().map(u32::to_string))];
        write_grid(&rows, "    ", out)?;
    }
    Ok(())
}
