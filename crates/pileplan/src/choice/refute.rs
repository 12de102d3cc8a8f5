//! Writes the branch and bound's tree down, as the proof that a table cannot sort a deck.
//!
//! A proof has no rule for the symmetry, so its tree is about twice the search's. Each round's tree
//! is grown a level at a time, which keeps the batches full. A level lists its nodes from left to
//! right, and a walk in preorder meets the nodes of each level in that same order.

use std::sync::OnceLock;

use super::blocks::{Blocks, Problem, fixed};
use super::segments::{Entry, LONGEST, choices_before_last};
use super::tree::{Tree, Work, is_short};
use crate::base::budget::{Clock, Stopped, share_out};
use crate::model::deck::Deck;
use crate::model::table::{Kind, Table};

/// A level's rows may take this many numbers, which is 1 GiB.
const LONGEST_LEVEL: usize = 1 << 29;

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
    longest: usize,
    clock: &'a Clock,
}

/// For each node of a level, whether it is alive; and the rows of those that are.
type Level = (Vec<bool>, Vec<u16>);

impl Writer<'_> {
    /// `first` is the number of the first choice pile in `rounds`.
    fn rounds(
        &mut self,
        blocks: &Blocks,
        rounds: &[Vec<Kind>],
        first: usize,
    ) -> Result<(), Stopped> {
        let clock = self.clock;
        if choices_before_last(rounds) == 0 {
            self.tree.push(0);
            Ok(())
        } else if let Some(word) = fixed(&rounds[0]) {
            self.rounds(&blocks.after(&word, clock)?, &rounds[1..], first)
        } else if is_short(blocks) {
            self.write(&Tree::<u16>::new(blocks, rounds, LONGEST, clock)?, first)
        } else {
            self.write(&Tree::<u32>::new(blocks, rounds, LONGEST, clock)?, first)
        }
    }

    fn write<E: Entry>(&mut self, tree: &Tree<E>, first: usize) -> Result<(), Stopped> {
        let (mut levels, mut nodes) = (vec![vec![true].into_iter()], tree.root());
        let mut length = self.tree.len() + 1;
        for _ in 0..tree.height() {
            length += 2 * nodes.len() / tree.row;
            if length > self.longest || 2 * nodes.len() > LONGEST_LEVEL {
                return Err(Stopped);
            }
            let alive;
            (alive, nodes) = self.next_level(tree, &nodes)?;
            levels.push(alive.into_iter());
        }
        let (mut leaves, mut depths) = (nodes.chunks(tree.row), vec![0]);
        while let Some(depth) = depths.pop() {
            if levels[depth].next() != Some(true) {
                self.tree.push(0);
            } else if depth < tree.height() {
                self.tree.push((first + tree.pile_at(depth)) as u32);
                depths.extend([depth + 1; 2]);
            } else if let Some(leaf) = leaves.next() {
                let blocks = tree.blocks.after(&tree.word(leaf), self.clock)?;
                self.rounds(&blocks, &tree.rounds[1..], first + tree.height())?;
            }
        }
        Ok(())
    }

    fn next_level<E: Entry>(&self, tree: &Tree<E>, parents: &[u16]) -> Result<Level, Stopped> {
        let batches: Vec<&[u16]> = parents.chunks(tree.largest_batch()).collect();
        let parts: Vec<OnceLock<Level>> = vec![OnceLock::new(); batches.len()];
        let threads = if batches.len() > 1 { self.clock.threads() } else { 1 };
        share_out(batches.len(), threads, |index| {
            let (mut work, mut kept) = (Work::default(), Vec::new());
            tree.expand_fully(batches[index], &mut work).is_ok() && {
                tree.keep(&work, &mut kept);
                parts[index].set((work.alive().collect(), kept)).is_ok()
            }
        });
        let mut level = Level::default();
        for part in parts {
            let (alive, kept) = part.into_inner().ok_or(Stopped)?;
            level.0.extend(alive);
            level.1.extend(kept);
        }
        Ok(level)
    }
}
