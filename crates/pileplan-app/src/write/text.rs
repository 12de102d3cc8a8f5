//! Instructions for someone holding cards.

use std::io::{self, Write};

use pileplan::Round;
use pileplan::words::count;

use super::escape::plain;
use super::grid::write_grid;
use crate::cards::labels::Labels;
use crate::document::{Document, Purpose};
use crate::message::Result;
use crate::script::chart::Chart;
use crate::script::steps::Steps;

/// Pile numbers come in groups of this many, which the eye can hold.
const GROUP: usize = 5;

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
        let mut order = Vec::new();
        for (index, (round, after)) in rounds.iter().zip(document.orders().skip(1)).enumerate() {
            let steps = Steps::new(round);
            writeln!(
                out,
                "\nRound {} of {}, on {}",
                index + 1,
                rounds.len(),
                count(round.types().len(), "pile")
            )?;
            writeln!(out, "  {}\n", steps.deal)?;
            match &self.chart {
                Some(chart) => chart.write(index, out)?,
                None => write_deal(round, out)?,
            }
            writeln!(out, "\n  Check the height of each pile:")?;
            write_heights(round, out)?;
            for step in steps.turn_back.iter().chain([&steps.pick_up]) {
                writeln!(out, "  {step}")?;
            }
            if let Some(top) = document.top_card(&after) {
                writeln!(out, "  The top card is now {}.", plain(document.labels.get(top)))?;
            }
            order = after;
        }
        if self.reveal && !order.is_empty() {
            write_order(&document.labels, &order, out)?;
        }
        Ok(())
    }
}

/// The cards at these places in the starting deck.
pub(super) fn write_order(labels: &Labels, order: &[u32], out: &mut impl Write) -> io::Result<()> {
    writeln!(out, "\nThe resulting order, top first:")?;
    for line in order.chunks(2 * GROUP) {
        let names: Vec<_> = line.iter().map(|&card| plain(labels.get(card as usize))).collect();
        writeln!(out, "  {}", names.join(", "))?;
    }
    Ok(())
}

fn digits(number: usize) -> usize {
    number.max(1).ilog10() as usize + 1
}

fn write_deal(round: &Round, out: &mut impl Write) -> io::Result<()> {
    let cards = round.deal().numbers().len();
    let (width, margin) = (digits(round.types().len()), digits(cards));
    let per_line = if width <= 2 { 4 * GROUP } else { 2 * GROUP };
    for (index, pile) in round.deal().numbers().enumerate() {
        if index % per_line == 0 {
            let span = format!("{}-{}", index + 1, cards.min(index + per_line));
            write!(out, "    {span:>0$}:", 2 * margin + 1)?;
        }
        write!(out, "{}{pile:>width$}", if index % GROUP == 0 { "   " } else { " " })?;
        if (index + 1) % per_line == 0 || index + 1 == cards {
            writeln!(out)?;
        }
    }
    Ok(())
}

fn write_heights(round: &Round, out: &mut impl Write) -> io::Result<()> {
    const PER_LINE: usize = 15;
    for (line, heights) in round.heights().chunks(PER_LINE).enumerate() {
        let piles = (1..=heights.len()).map(|pile| (line * PER_LINE + pile).to_string());
        let rows = [
            std::iter::once("pile".to_owned()).chain(piles).collect(),
            std::iter::once("cards".to_owned()).chain(heights.iter().map(u32::to_string)).collect(),
        ];
        write_grid(&rows, "    ", out)?;
    }
    Ok(())
}
