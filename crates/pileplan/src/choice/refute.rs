//! Writes the branch and bound's tree down, as the proof that a table cannot sort a deck.
//!
//! For the deck 8 6 3 2 1 4 5 7 9 on `cc,cc`, the bound cuts off `qc` at once. It lets `sc` live,
//! but cuts off both `sq` and `ss`. In preorder that is 1 0 2 0 0: decide pile 1, a leaf, decide
//! pile 2, a leaf, a leaf.
//!
//! A proof has no rule for the symmetry, so its tree is about twice the search's. Each round's tree
//! is grown a level at a time, which keeps the batches full. A level lists its nodes from left to
//! right, and a walk in preorder meets the nodes of each level in that same order.

use std::sync::OnceLock;

use super::blocks::{Blocks, Problem, fixed};
use super::segments::{Entry, LONGEST_SEGMENT, choices_before_last};
use super::tree::{Tree, Work, is_short};
use crate::base::clock::{Clock, Stopped};
use crate::base::threads::share_out;
use crate::model::deck::Deck;
use crate::model::table::{Kind, Table};

/// A level's rows may take this many numbers, which is 1 GiB.
const LONGEST_LEVEL: usize = 1 << 29;
/// A leaf's entry in the tree.
const LEAF: u32 = 0;

/// The tree in preorder: a choice pile's number to decide it, and 0 for a leaf. The table must be
/// known to fail, since a branch that is decided up to the last round becomes a leaf untested.
pub(crate) fn refute(
    deck: &Deck,
    table: &Table,
    longest: usize,
    clock: &Clock,
) -> Result<Vec<u32>, Stopped> {
    let problem = Problem::new(deck, table, clock)?;
    let mut writer = Writer { tree: Vec::new(), longest, clock };
    writer.rounds(&problem.blocks, &problem.rounds, 1)?;
    Ok(writer.tree)
}

struct Writer<'a> {
    tree: Vec<u32>,
    /// The most entries that the tree may have.
    longest: usize,
    clock: &'a Clock,
}

/// The nodes of one depth, from left to right.
#[derive(Clone, Default)]
struct Level {
    /// For each node, whether the bound lets it live.
    alive: Vec<bool>,
    /// The rows of those that live.
    rows: Vec<u16>,
}

impl Writer<'_> {
    /// Writes the tree for `rounds` on these blocks. `first` is the number of their first choice
    /// pile.
    fn rounds(
        &mut self,
        blocks: &Blocks,
        rounds: &[Vec<Kind>],
        first: usize,
    ) -> Result<(), Stopped> {
        let clock = self.clock;
        if choices_before_last(rounds) == 0 {
            self.tree.push(LEAF);
            Ok(())
        } else if let Some(word) = fixed(&rounds[0]) {
            self.rounds(&blocks.after(&word, clock)?, &rounds[1..], first)
        } else if is_short(blocks) {
            self.write(&Tree::<u16>::new(blocks, rounds, LONGEST_SEGMENT, clock)?, first)
        } else {
            self.write(&Tree::<u32>::new(blocks, rounds, LONGEST_SEGMENT, clock)?, first)
        }
    }

    /// Writes one round's tree, with the trees of the later rounds beneath its words that live.
    fn write<E: Entry>(&mut self, tree: &Tree<E>, first: usize) -> Result<(), Stopped> {
        // For each depth, whether each node that is not yet written is alive. The root is.
        let mut unwritten = vec![vec![true].into_iter()];
        let mut rows = tree.root();
        let mut length = self.tree.len() + 1;
        for _ in 0..tree.height() {
            length += 2 * rows.len() / tree.row;
            if length > self.longest || 2 * rows.len() > LONGEST_LEVEL {
                return Err(Stopped);
            }
            let level = self.next_level(tree, &rows)?;
            unwritten.push(level.alive.into_iter());
            rows = level.rows;
        }

        let mut living_leaves = rows.chunks(tree.row);
        // The depths of the nodes that the walk has still to visit, with the next one last.
        let mut depths = vec![0];
        while let Some(depth) = depths.pop() {
            let is_alive = unwritten[depth].next().unwrap_or(false);
            if !is_alive {
                self.tree.push(LEAF);
            } else if depth < tree.height() {
                self.tree.push((first + tree.pile_at(depth)) as u32);
                depths.extend([depth + 1, depth + 1]);
            } else if let Some(leaf) = living_leaves.next() {
                let blocks = tree.blocks.after(&tree.word(leaf), self.clock)?;
                self.rounds(&blocks, &tree.rounds[1..], first + tree.height())?;
            }
        }
        Ok(())
    }

    /// Both children of each of `parents`.
    fn next_level<E: Entry>(&self, tree: &Tree<E>, parents: &[u16]) -> Result<Level, Stopped> {
        let batches: Vec<&[u16]> = parents.chunks(tree.largest_batch()).collect();
        let parts: Vec<OnceLock<Level>> = vec![OnceLock::new(); batches.len()];
        let threads = if batches.len() > 1 { self.clock.threads() } else { 1 };
        share_out(batches.len(), threads, |index| {
            let mut work = Work::default();
            if tree.expand_fully(batches[index], &mut work).is_err() {
                return false;
            }
            let mut rows = Vec::new();
            tree.keep(&work, &mut rows);
            parts[index].get_or_init(|| Level { alive: work.passes().collect(), rows });
            true
        });
        let mut level = Level::default();
        for part in parts {
            let part = part.into_inner().ok_or(Stopped)?;
            level.alive.extend(part.alive);
            level.rows.extend(part.rows);
        }
        Ok(level)
    }
}
