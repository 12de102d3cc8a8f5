//! Instructions for someone holding cards.

use std::io::{self, Write};
use std::ops::Range;

use pileplan::Round;
use pileplan::words::count;

use super::escape::plain;
use super::grid::{headed, write_grid};
use crate::cards::labels::Labels;
use crate::document::{Document, Hands, Purpose};
use crate::message::Result;
use crate::script::chart::Chart;
use crate::script::phrases::{FINAL_ORDER, IN_ANY_ORDER, TOP_CARD};
use crate::script::steps::Steps;
use crate::script::{Spot, SpotCheck, Stretch, stretches, ties};

/// Pile numbers come in groups of this many, which the eye can hold.
const GROUP: usize = 5;
/// So many names, or heights of piles, fit on a line.
const NAMES_PER_LINE: usize = 10;
const HEIGHTS_PER_LINE: usize = 15;
/// Stands in for the rounds of a shuffle with no count, where a guide is printed.
const NOT_ON_PAPER: &str = "Its later rounds depend on where the cards run out, so it cannot be \
     dealt from paper. Follow the guide, or count the cards and shuffle exactly that many.";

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
        if document.purpose == Purpose::ShuffleUpTo {
            return writeln!(out, "{NOT_ON_PAPER}");
        }
        if let Some(hands) = document.hands() {
            return self.write_hands(&hands, out);
        }
        write_spot_check(document, out)?;
        if !rounds.is_empty() {
            writeln!(out, "{}", Steps::opening(document.purpose))?;
        }
        let mut last_order = None;
        for (index, (round, after)) in rounds.iter().zip(document.orders().skip(1)).enumerate() {
            let steps = Steps::new(round, document.purpose);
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
                writeln!(out, "  {TOP_CARD} {}.", plain(document.cards.get(top)))?;
            }
            last_order = Some(after);
        }
        if self.reveal
            && let Some(order) = last_order
            && !order.is_empty()
        {
            write_order(&document.cards, &order, &ties::of_plan(document, &order), out)?;
        }
        Ok(())
    }

    /// The one round of a deal of hands, which ends with the piles still on the table.
    fn write_hands(&self, hands: &Hands, out: &mut impl Write) -> io::Result<()> {
        let round = &self.document.plan.rounds()[0];
        writeln!(out, "{}", Steps::opening(self.document.purpose))?;
        writeln!(out, "\n  {}\n", Steps::new(round, self.document.purpose).deal)?;
        write_deal(round, out)?;
        writeln!(out, "\n  Check the height of each pile:")?;
        write_heights(round, out)?;
        writeln!(out, "\n{}", hands.ending().join("\n"))?;
        if self.reveal {
            write_piles(self.document, round, out)?;
        }
        Ok(())
    }
}

/// Says that the plan relies on the listed order, if it does, and names a few cards to compare.
fn write_spot_check(document: &Document, out: &mut impl Write) -> io::Result<()> {
    let Some(check) = SpotCheck::of(document, |place| Some(place as u32)) else { return Ok(()) };
    writeln!(out, "{}", check.how.join("\n"))?;
    let widest = check.spots.iter().map(|spot| spot.name.len()).max().unwrap_or(0);
    for Spot { name, card, .. } in &check.spots {
        writeln!(out, "  {name:<widest$}  {}", plain(document.cards.get(*card as usize)))?;
    }
    writeln!(out, "{}", check.if_not)
}

/// Lists the cards that the plan's only `round` puts on each pile.
fn write_piles(document: &Document, round: &Round, out: &mut impl Write) -> io::Result<()> {
    let order = document.orders().last().unwrap_or_default();
    let mut unlisted = order.as_slice();
    for (pile, height) in (1_usize..).zip(round.heights()) {
        let (cards, rest) = unlisted.split_at(height as usize);
        writeln!(out, "\nPile {pile}, top first:")?;
        write_names(&document.cards, cards, "  ", out)?;
        unlisted = rest;
    }
    Ok(())
}

/// Lists the final `order`, which gives each card by its place in the starting deck.
pub(super) fn write_order(
    labels: &Labels,
    order: &[u32],
    ties: &[Range<u32>],
    out: &mut impl Write,
) -> io::Result<()> {
    writeln!(out, "\n{FINAL_ORDER}:")?;
    for stretch in stretches(order, ties) {
        match stretch {
            Stretch::InOrder(cards) => write_names(labels, cards, "  ", out)?,
            Stretch::Tied(cards) => {
                writeln!(out, "  {IN_ANY_ORDER}:")?;
                write_names(labels, cards, "    ", out)?;
            }
        }
    }
    Ok(())
}

fn write_names(
    labels: &Labels,
    cards: &[u32],
    indent: &str,
    out: &mut impl Write,
) -> io::Result<()> {
    for line in cards.chunks(NAMES_PER_LINE) {
        let names: Vec<_> = line.iter().map(|&card| plain(labels.get(card as usize))).collect();
        writeln!(out, "{indent}{}", names.join(", "))?;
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
