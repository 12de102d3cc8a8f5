//! A split as a checklist, for someone holding cards.

use std::io::{self, Write};

use pileplan::words::count;

use super::chart::PAGE_WIDTH;
use super::escape::{plain, width};
use super::text::write_order;
use crate::document::split::SplitDocument;
use crate::guess::Chart;
use crate::script::again::BY_CHARTS;
use crate::script::clearing::Term;
use crate::script::stages::Schedule;
use crate::script::ties;

/// `document` must have no flaw.
pub(super) fn write(
    document: &SplitDocument,
    reveal: bool,
    out: &mut impl Write,
) -> io::Result<()> {
    let schedule = Schedule::new(document);
    writeln!(out, "{}", document.summary())?;
    if let Some(guesser) = document.guesser() {
        return write_charts(&schedule, &guesser.charts(), out);
    }
    if !schedule.stages.is_empty() {
        writeln!(out)?;
        let explained = |Term { word, meaning }| format!("{word}: {meaning}");
        let terms = schedule.terms().into_iter().map(explained);
        for line in schedule.preparation().into_iter().chain(terms) {
            write_wrapped("- ", line.split(' '), " ", out)?;
        }
    }
    for (index, stage) in schedule.stages.iter().enumerate() {
        let name = schedule.heap_title(stage);
        let cards = count(stage.cards, document.noun());
        let title = format!("{name} (about {cards}), by {}", stage.legend.columns());
        writeln!(out)?;
        write_wrapped(&format!("[ ] {}. ", index + 1), title.split(' '), " ", out)?;
        let labels = (1..).zip(&stage.piles).map(|(number, pile)| match pile.only {
            Some(only) => format!("[{number}] {only} ({})", pile.legend.label),
            None => format!("[{number}] {}", pile.legend.label),
        });
        write_wrapped("      ", labels.chain([schedule.clearing_in_short(stage)]), "   ", out)?;
    }
    writeln!(out)?;
    for line in schedule.conclusion() {
        write_wrapped("[ ] ", line.split(' '), " ", out)?;
    }
    if reveal && !document.is_guessed {
        let (order, ties) = ties::order_of_split(document);
        write_order(&document.labels, &order, &ties, out)?;
    }
    Ok(())
}

/// For a split with no list.
fn write_charts(schedule: &Schedule, charts: &[Chart], out: &mut impl Write) -> io::Result<()> {
    writeln!(out)?;
    let method = BY_CHARTS.into_iter().map(str::to_owned).chain(schedule.conclusion());
    let opening = [schedule.what_to_fetch()].into_iter().chain(schedule.particulars());
    for line in opening.chain(method).chain([schedule.odd_cases().join(" ")]) {
        write_wrapped("- ", line.split(' '), " ", out)?;
    }
    for (number, Chart { title, piles }) in (1..).zip(charts) {
        writeln!(out)?;
        write_wrapped(&format!("Chart {number}. "), title.split(' '), " ", out)?;
        let labels = (1..).zip(piles).map(|(pile, (label, next))| match next {
            Some(chart) => format!("[{pile}] {label} (chart {chart})"),
            None => format!("[{pile}] {label}"),
        });
        write_wrapped("      ", labels, "   ", out)?;
    }
    Ok(())
}

/// As many `items` to a line as fit the page. Later lines are indented as far as `opening` reaches.
pub(super) fn write_wrapped(
    opening: &str,
    items: impl Iterator<Item = impl AsRef<str>>,
    gap: &str,
    out: &mut impl Write,
) -> io::Result<()> {
    let indent = opening.len();
    let mut used = indent;
    write!(out, "{opening}")?;
    for (index, item) in items.enumerate() {
        let item = plain(item.as_ref());
        if index > 0 && used + gap.len() + width(&item) > PAGE_WIDTH {
            write!(out, "\n{:indent$}", "")?;
            used = indent;
        } else if index > 0 {
            write!(out, "{gap}")?;
            used += gap.len();
        }
        write!(out, "{item}")?;
        used += width(&item);
    }
    writeln!(out)
}
