//! The paper's tableau, as text: a row for each pile and a column for each move.

use std::io::{self, Write};

use pileplan::{Kind, PileType, Round};

use super::escape::clipped;
use super::grid::{headed, write_grid};
use crate::document::{Document, Hands, Purpose};
use crate::message::{Cause, Limit, Result};

/// Longer labels are cut to this many columns.
pub(super) const LONGEST_LABEL: usize = 24;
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
    document.cards.check_size()
}

/// The lines above the tableau: the summary, and how to read the rest.
pub(super) fn captions(document: &Document) -> Vec<String> {
    let mut captions = vec![document.summary()];
    if let Some(hands) = document.hands() {
        captions.push(hands.hand_out());
        captions.push(Hands::CAUTION.to_owned());
    } else if !document.plan.rounds().is_empty() {
        captions.push(HOW_TO_READ.to_owned());
        if document.purpose == Purpose::AnyOrder {
            captions.push(AS_LISTED.to_owned());
        }
    }
    captions
}

/// Each round, with the label of each card as it is dealt.
pub(super) fn rounds(document: &Document) -> impl Iterator<Item = (&Round, Vec<String>)> {
    let label = |card: u32| clipped(document.cards.get(card as usize), LONGEST_LABEL);
    let labels = document.orders().map(move |order| order.into_iter().map(label).collect());
    document.plan.rounds().iter().zip(labels)
}

/// As "stack 3", for a pile that counts from 0.
pub(super) fn row_name(pile: usize, pile_type: PileType) -> String {
    format!("{} {}", Kind::from(pile_type).name(), pile + 1)
}

pub(super) fn write(document: &Document, out: &mut impl Write) -> io::Result<()> {
    writeln!(out, "{}", captions(document).join("\n"))?;
    for (index, (round, labels)) in rounds(document).enumerate() {
        let mut rows = vec![row("move", (1..=labels.len()).map(|step| step.to_string()))];
        for (pile, &pile_type) in round.types().iter().enumerate() {
            let cells = round.deal().numbers().zip(&labels).map(|(number, label)| {
                if number as usize == pile + 1 { label.clone() } else { ".".to_owned() }
            });
            rows.push(row(&row_name(pile, pile_type), cells));
        }
        writeln!(out, "\nRound {}", index + 1)?;
        write_grid(&rows, "", out)?;
    }
    Ok(())
}

/// A name, a bar, and then the cells.
fn row(name: &str, cells: impl Iterator<Item = String>) -> Vec<String> {
    headed(name, std::iter::once("|".to_owned()).chain(cells))
}
