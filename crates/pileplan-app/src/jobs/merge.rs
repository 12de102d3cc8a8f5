//! Files new cards in a sorted box: a split puts them in order, and one walk slips each into its place.

use pileplan::Budget;

use super::split::split;
use crate::document::walk::{Errand, Stop, WalkDocument};
use crate::message::{Note, Remark, Result};
use crate::options::Options;
use crate::read::{SortedBox, Source, beside_box};

/// The walk, and notes on the new cards.
pub(super) fn merge(
    new: Source,
    in_box: &mut SortedBox,
    options: &Options,
    budget: &Budget,
) -> Result<(WalkDocument, Vec<Note>)> {
    let (new, cards) = beside_box::new_cards(new, &mut in_box.stock, options)?;
    let SortedBox { stock, rows, before, .. } = &*in_box;
    let mut notes = cards.notes.clone();
    let (split, _) = split(cards, options, budget)?;
    notes.extend(split.cautions.iter().cloned().map(Remark::Caution).map(Note::new));

    let mut in_order: Vec<_> =
        (0..new.len()).map(|row| (new.sort_key(row), new.name(row), row)).collect();
    in_order.sort_unstable();
    let mut stops = Vec::new();
    // The old rows that have been passed, and the card that was last passed or filed.
    let (mut passed, mut in_front) = (0, None);
    for (key, name, row) in in_order {
        // A new card goes behind those that it ties with.
        let more = rows[passed..].partition_point(|&old| stock.sort_key(old as usize) <= key);
        passed += more;
        if more > 0 {
            in_front = Some(stock.key(rows[passed - 1] as usize));
        }
        for _ in 0..new.copies[row] {
            stops.push(Stop {
                card: name.to_string(),
                position: before[passed] as usize + stops.len() + 1,
                after: in_front.replace(new.key(row)),
                detail: new.detail(row),
                among: None,
                others: Vec::new(),
                row: stock.cells_of(&new, row),
            });
        }
    }
    let walk = WalkDocument {
        errand: Errand::Merge,
        in_box: in_box.cards(),
        stops,
        missing: Vec::new(),
        instead: Vec::new(),
        columns: stock.headings(),
        split: Some(split),
    };
    Ok((walk, notes))
}
