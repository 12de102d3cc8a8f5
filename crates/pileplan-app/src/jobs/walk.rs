//! Plans one walk through a sorted box, to take cards out or to file them.

use pileplan::Budget;

use super::merge::merge;
use super::pull::pull;
use crate::document::walk::{Errand, WalkDocument};
use crate::message::{Note, Result};
use crate::options::Options;
use crate::read::{SortedBox, Source};

/// The walk, with the notes on the box and then those on the list.
pub fn walk(
    errand: Errand,
    list: Source,
    mut in_box: SortedBox,
    options: &Options,
    budget: &Budget,
) -> Result<(WalkDocument, Vec<Note>)> {
    let (walk, on_list) = match errand {
        Errand::Pull => pull(&list, &in_box, options)?,
        Errand::Merge => merge(list, &mut in_box, options, budget)?,
    };
    Ok((walk, [in_box.notes, on_list].concat()))
}
