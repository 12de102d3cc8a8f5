//! Walks a claim's tree, and tests each of its leaves.
//!
//! On the table `cc,cc`, the tree 1 0 2 0 0 reads: make choice pile 1 a queue, and test `qc,cc`.
//! Then make it a stack, and decide pile 2: test `sq,cc`, and then `ss,cc`. Those three leaves
//! cover every choice of types, so if each [leaves a card over](super::leaf), the table fails. The
//! cost is one scan for each leaf.

use super::leaf::{Piles, Place, Scan};
use crate::base::clock::{Clock, Stopped};
use crate::model::table::{Kind, Table};

/// A leaf's entry in a tree. Any other is the number of a choice pile, counted from 1.
pub(super) const LEAF: u32 = 0;

/// Where a tree goes wrong: a place in it, from 0, and how.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Fault {
    pub(super) entry: usize,
    pub(super) how: &'static str,
}

/// The first fault in `tree`, testing only the leaves whose entry `is_ours`. It must be one whole
/// tree, whose numbers are those of choice piles.
pub(super) fn first_fault(
    piles: &Piles,
    table: &Table,
    tree: &[u32],
    is_ours: impl Fn(usize) -> bool,
    clock: &Clock,
) -> Result<Option<Fault>, Stopped> {
    let mut choices = Vec::new();
    for (round, kinds) in table.rounds().enumerate() {
        let open = (0..kinds.len()).filter(|&pile| kinds[pile] == Kind::Choice);
        choices.extend(open.map(|pile| Place { round, pile }));
    }
    let mut scan = Scan::new(piles, table.rounds.clone());
    // The piles that are decided, from the root down.
    let mut path = Vec::new();
    for (entry, &number) in tree.iter().enumerate() {
        if number != LEAF {
            let pile = choices[number as usize - 1];
            if scan.kind(pile) != Kind::Choice {
                return Ok(Some(Fault { entry, how: "decides a pile that is already decided" }));
            }
            scan.set(pile, Kind::Queue);
            path.push(pile);
            continue;
        }
        if is_ours(entry) {
            clock.check()?;
            if !scan.leaves_a_card() {
                return Ok(Some(Fault { entry, how: "is a leaf whose scan places every card" }));
            }
        }
        // On to the stack of the deepest pile that has so far been only a queue.
        while let Some(&pile) = path.last() {
            if scan.kind(pile) == Kind::Queue {
                scan.set(pile, Kind::Stack);
                break;
            }
            scan.set(pile, Kind::Choice);
            path.pop();
        }
    }
    Ok(None)
}
