//! Walks a claim's tree, and tests each of its leaves.

use super::leaf::{Piles, Scan};
use crate::base::budget::{Clock, Stopped};
use crate::model::table::{Kind, Table};

/// Where a tree goes wrong: a place in it, from 0, and how.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Fault {
    pub(super) entry: usize,
    pub(super) how: &'static str,
}

/// The first fault among the entries of `tree` that are `ours`. It must be one whole tree, whose
/// numbers are those of choice piles.
pub(super) fn first_fault(
    piles: &Piles,
    table: &Table,
    tree: &[u32],
    ours: impl Fn(usize) -> bool,
    clock: &Clock,
) -> Result<Option<Fault>, Stopped> {
    let mut choices = Vec::new();
    for (round, kinds) in table.rounds().enumerate() {
        let open = (0..kinds.len()).filter(|&pile| kinds[pile] == Kind::Choice);
        choices.extend(open.map(|pile| (round, pile)));
    }
    let (mut scan, mut path) = (Scan::new(piles, table.rounds.clone()), Vec::new());
    for (entry, &number) in tree.iter().enumerate() {
        if let Some(choice) = (number as usize).checked_sub(1) {
            if scan.set(choices[choice], Kind::Queue) != Kind::Choice {
                return Ok(Some(Fault { entry, how: "decides a pile that is already decided" }));
            }
            path.push(choices[choice]);
            continue;
        }
        if ours(entry) {
            clock.check()?;
            if !scan.leaves_a_card() {
                return Ok(Some(Fault { entry, how: "is a leaf whose scan places every card" }));
            }
        }
        // On to the stack of the deepest pile that has so far been only a queue.
        while let Some(&pile) = path.last() {
            if scan.set(pile, Kind::Stack) == Kind::Queue {
                break;
            }
            scan.set(pile, Kind::Choice);
            path.pop();
        }
    }
    Ok(None)
}
