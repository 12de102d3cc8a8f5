//! The paper's tableau: a row for each pile and a column for each move, as text and as SVG.

use std::io::{self, Write};

use pileplan::{Kind, PileType, Round};

use super::escape::{clipped, markup, width};
use super::grid::write_grid;
use crate::document::{Document, Purpose};
use crate::message::{Cause, Limit, Result};

/// Longer labels are cut to this many columns.
const LONGEST: usize = 24;
const HOW_TO_READ: &str =
    "Read the piles from the top: a queue from the left, a stack from the right.";
const AS_LISTED: &str =
    "Columns follow the cards as listed; from any other order each card keeps its row.";

pub(super) fn check_size(document: &Document) -> Result<()> {
    let piles: usize = document.plan.rounds().iter().map(|round| round.types().len()).sum();
    let cells = piles.saturating_mul(document.deck.len().max(1));
    if cells > Limit::TABLEAU_CELLS {
        return Err(Cause::PastLimit(Limit::Tableau(cells)).into());
    }
    document.labels.check_size()
}

fn captions(document: &Document) -> Vec<String> {
    let as_listed = (document.purpose == Purpose::AnyOrder).then_some(AS_LISTED);
    let hints =
        [HOW_TO_READ].into_iter().chain(as_listed).filter(|_| !document.plan.rounds().is_empty());
    std::iter::once(document.summary()).chain(hints.map(str::to_owned)).collect()
}

/// Each round, with the label of each card as it is dealt.
fn rounds(document: &Document) -> impl Iterator<Item = (&Round, Vec<String>)> {
    let labels = |order: Vec<u32>| {
        order.iter().map(|&card| clipped(document.labels.get(card as usize), LONGEST)).collect()
    };
    document.plan.rounds().iter().zip(document.orders().map(labels))
}

fn row_name(pile: usize, pile_type: PileType) -> String {
    format!("{} {}", Kind::from(pile_type).name(), pile + 1)
}

pub(super) fn text(document: &Document, out: &mut impl Write) -> io::Result<()> {
    writeln!(out, "{}", captions(document).join("\n"))?;
    for (index, (round, labels)) in rounds(document).enumerate() {
        let steps = (1..=labels.len()).map(|step| step.to_string());
        let mut rows = vec![["move".to_owned(), "|".to_owned()].into_iter().chain(steps).collect()];
        for (pile, &pile_type) in round.types().iter().enumerate() {
            let cell = |(to, label): (u32, &String)| {
                if to as usize == pile + 1 { label.clone() } else { ".".to_owned() }
            };
            let cells = round.deal().numbers().zip(&labels).map(cell);
            rows.push(
                [row_name(pile, pile_type), "|".to_owned()].into_iter().chain(cells).collect(),
            );
        }
        writeln!(out, "\nRound {}", index + 1)?;
        write_grid(&rows, "", out)?;
    }
    Ok(())
}

pub(super) fn svg(document: &Document, out: &mut impl Write) -> io::Result<()> {
    const ROW: usize = 28;
    const LEFT: usize = 120;
    const MARGIN: usize = 16;
    let captions = captions(document);
    let longest =
        document.labels.iter().map(|label| width(&clipped(label, LONGEST))).max().unwrap_or(0);
    let column = 14 + 8 * longest.max(document.deck.len().to_string().len());
    let right = LEFT + column * document.deck.len();
    let lines: usize = document.plan.rounds().iter().map(|round| round.types().len() + 2).sum();
    let (wide, high) = (right.max(600) + MARGIN, 20 * captions.len() + ROW * lines + 2 * MARGIN);
    writeln!(
        out,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{wide}\" height=\"{high}\" viewBox=\"0 0 {wide} {high}\" \
         role=\"img\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"13\" fill=\"#1b1b1b\">\n\
         <title>{}</title>\n<rect width=\"{wide}\" height=\"{high}\" fill=\"#fff\"/>",
        markup(&captions[0])
    )?;
    let mut top = MARGIN;
    for caption in &captions {
        writeln!(out, "<text x=\"{MARGIN}\" y=\"{}\">{}</text>", top + 12, markup(caption))?;
        top += 20;
    }
    for (index, (round, labels)) in rounds(document).enumerate() {
        top += 2 * ROW;
        writeln!(
            out,
            "<text x=\"{MARGIN}\" y=\"{}\" font-weight=\"bold\">Round {}</text>",
            top - 8,
            index + 1
        )?;
        for (pile, &pile_type) in round.types().iter().enumerate() {
            let (y, shade) = (top + pile * ROW, if pile % 2 == 0 { "#eef1f0" } else { "#f9faf9" });
            let arrow = if pile_type == PileType::Queue { '→' } else { '←' };
            writeln!(
                out,
                "<rect x=\"{MARGIN}\" y=\"{y}\" width=\"{}\" height=\"{ROW}\" fill=\"{shade}\"/>",
                right - MARGIN
            )?;
            writeln!(
                out,
                "<text x=\"{}\" y=\"{}\">{} {arrow}</text>",
                MARGIN + 6,
                y + 19,
                row_name(pile, pile_type)
            )?;
        }
        writeln!(out, "<g text-anchor=\"middle\">")?;
        for (step, (pile, label)) in round.deal().numbers().zip(&labels).enumerate() {
            let (x, y) = (LEFT + step * column, top + (pile as usize - 1) * ROW);
            let middle = x + column / 2;
            writeln!(
                out,
                "<text x=\"{middle}\" y=\"{}\" font-size=\"10\" fill=\"#666\">{}</text>\
                 <rect x=\"{}\" y=\"{}\" width=\"{}\" height=\"22\" rx=\"4\" fill=\"#fff\" stroke=\"#555\"/>\
                 <text x=\"{middle}\" y=\"{}\">{}</text>",
                top - 8,
                step + 1,
                x + 2,
                y + 3,
                column - 4,
                y + 19,
                markup(label)
            )?;
        }
        writeln!(out, "</g>")?;
        top += ROW * round.types().len();
    }
    writeln!(out, "</svg>")
}
