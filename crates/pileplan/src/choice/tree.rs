//! The tree of one round's words: its nodes, their children, and which of those the bound keeps.
//!
//! Piles are decided from both ends inwards: on eight choice piles, in the order 1, 8, 2, 7 and so
//! on. The node `qscccccs` has three decided, with one change of type, between piles 1 and 2. Its
//! four [segments](super::segments) have the codes 5, 1, 1 and 2, since the right half is stored
//! turned. So far it equals its own turn, and in a round with the symmetry it is the row
//! 3 1 1 5 1 1 2.
//!
//! Rows are held end to end in one list, and expanded in batches. Each child costs one bound.

use super::blocks::{Blocks, turned};
use super::bounds::Bounds;
use super::lanes::Lanes;
use super::segments::{Entry, Segments, UNDECIDED, choices};
use crate::base::clock::{Clock, Stopped};
use crate::model::table::{Kind, PileType};
use crate::rounds::word::prefix;

/// The most nodes that are expanded together. They share tables, so the more there are, the fewer
/// look-ups miss the cache, until the batch's own lists outgrow it.
const LARGEST_BATCH: usize = 2048;
/// With fewer nodes than this, there are too few look-ups to overlap.
const SMALLEST_BATCH: usize = 8;
/// The lanes take hundreds of nodes in the time of one.
const SMALLEST_BATCH_IN_LANES: usize = 512;
/// A batch's rows and look-ups per block are kept to about this many, for long words.
const BATCH_STEPS: usize = 16_384;
/// The clock is read after this many blocks, since a batch of nodes on a large deck takes long.
const BLOCKS_PER_CHECK: usize = 64;
/// The most choice piles in one round before the last; the stack grows with the square of this.
const MOST_CHOICES: usize = 2048;
/// No limit on the changes of type.
pub(super) const ANY_CHANGES: u16 = u16::MAX;

// A node is a row of these three numbers, and then the code of each segment.
/// How many piles are decided.
const DEPTH: usize = 0;
/// How many of them differ from their outer neighbour.
const CHANGES: usize = 1;
/// Whether the word so far equals its own turn, in a round with the symmetry.
const MIRRORED: usize = 2;
/// Where the codes begin.
const CODES: usize = 3;

/// How many of a node's decided piles differ from their outer neighbour.
pub(super) fn changes(node: &[u16]) -> u16 {
    node[CHANGES]
}

/// Whether the deck's tables can have entries of `u16`.
pub(super) fn is_short(blocks: &Blocks) -> bool {
    u16::try_from(blocks.deck.len()).is_ok()
}

/// Whether a word and its turn are as good as each other, in the first of `rounds`.
pub(super) fn is_symmetric(rounds: &[Vec<Kind>]) -> bool {
    rounds[0] == turned(&rounds[0]) && rounds[1].iter().all(|&kind| kind == Kind::Choice)
}

/// The tree of the first of `rounds`, which has a choice pile and is not the last.
pub(super) struct Tree<'a, E> {
    pub(super) blocks: &'a Blocks<'a>,
    pub(super) rounds: &'a [Vec<Kind>],
    clock: &'a Clock,
    /// The virtual word of the later rounds: one block each.
    slots: Vec<Kind>,
    segments: Segments<E>,
    lanes: Option<Lanes>,
    /// The length of a node.
    pub(super) row: usize,
}

/// One batch of children, and their bounds.
#[derive(Default)]
pub(super) struct Work<'a, E: Entry> {
    children: Vec<u16>,
    /// Whether each child's bound reaches the last card, or `None` while that is not known.
    verdicts: Vec<Option<bool>>,
    /// The codes of the children that are left to the tables.
    unsure: Vec<u16>,
    bounds: Bounds<'a, E>,
}

impl<E: Entry> Work<'_, E> {
    /// For each child, whether its bound reaches the last card.
    pub(super) fn passes(&self) -> impl Iterator<Item = bool> {
        self.verdicts.iter().map(|&verdict| verdict == Some(true))
    }
}

impl<'a, E: Entry> Tree<'a, E> {
    /// With segments of at most `longest` choice piles.
    pub(super) fn new(
        blocks: &'a Blocks,
        rounds: &'a [Vec<Kind>],
        longest: usize,
        clock: &'a Clock,
    ) -> Result<Self, Stopped> {
        if choices(&rounds[0]) > MOST_CHOICES {
            return Err(Stopped);
        }
        let slots = prefix(&rounds[1..], blocks.deck.len());
        let (lanes, segments) = match Lanes::new(blocks, &rounds[0], &slots, clock) {
            Some((lanes, segments)) => (Some(lanes), segments),
            None => (None, Segments::new(blocks, &rounds[0], longest, clock)?),
        };
        Ok(Self { blocks, rounds, clock, slots, row: CODES + segments.len(), segments, lanes })
    }

    /// The node with nothing decided.
    pub(super) fn root(&self) -> Vec<u16> {
        let mut root = vec![UNDECIDED; self.row];
        root[DEPTH] = 0;
        root[CHANGES] = 0;
        root[MIRRORED] = u16::from(is_symmetric(self.rounds));
        root
    }

    /// The depth of a leaf.
    pub(super) fn height(&self) -> usize {
        self.segments.order.len()
    }

    /// Whether the first of `nodes` has every pile decided.
    pub(super) fn is_leaf(&self, nodes: &[u16]) -> bool {
        usize::from(nodes[DEPTH]) == self.height()
    }

    /// The types of the round at a leaf.
    pub(super) fn word(&self, leaf: &[u16]) -> Vec<PileType> {
        self.segments.word(&leaf[CODES..])
    }

    /// Which of the round's choice piles is decided at this depth, counted from 0.
    pub(super) fn pile_at(&self, depth: usize) -> usize {
        if depth.is_multiple_of(2) { depth / 2 } else { self.height() - 1 - depth / 2 }
    }

    /// The length of the rows of the largest batch.
    pub(super) fn largest_batch(&self) -> usize {
        (BATCH_STEPS / self.segments.len()).clamp(SMALLEST_BATCH, LARGEST_BATCH) * self.row
    }

    /// As [`Self::largest_batch`], once rows of this length in all have been expanded. It takes a
    /// batch at each depth to reach a leaf, so batches start small, and an easy plan is found soon.
    pub(super) fn batch_after(&self, expanded: usize) -> usize {
        let nodes = expanded / self.row / self.height();
        let fewest = if self.lanes.is_some() { SMALLEST_BATCH_IN_LANES } else { SMALLEST_BATCH };
        (nodes.max(fewest) * self.row).min(self.largest_batch())
    }

    /// Puts into `work` the children of `parents` that the symmetry and `most_changes` leave.
    pub(super) fn expand<'b>(
        &'b self,
        parents: &[u16],
        most_changes: u16,
        work: &mut Work<'b, E>,
        check: &dyn Fn() -> Result<(), Stopped>,
    ) -> Result<(), Stopped> {
        let order = &self.segments.order;
        work.children.clear();
        for parent in parents.chunks_exact(self.row) {
            let depth = usize::from(parent[DEPTH]);
            // The bit of the decision so many depths back, while it is the last in its segment.
            let decided =
                |back: usize| depth.checked_sub(back).map(|at| parent[CODES + order[at]] & 1);
            // A pile of the right half faces the one just decided on the left.
            let opposite = if depth % 2 == 1 { decided(1) } else { None };
            // The halves take turns, so a pile's outer neighbour was decided two depths back.
            let neighbour = decided(2);
            let is_mirrored = parent[MIRRORED] == 1;
            let unchanged = neighbour.unwrap_or(0);
            // The child without a change goes last, to the top of the stack.
            for bit in [unchanged ^ 1, unchanged] {
                let is_change = neighbour.is_some() && bit != unchanged;
                let changes = parent[CHANGES] + u16::from(is_change);
                // Of a word and its turn, the one that is searched has the lower bit on the left,
                // where they first differ.
                let is_left_to_its_turn = is_mirrored && opposite.is_some_and(|left| bit < left);
                if changes > most_changes || is_left_to_its_turn {
                    continue;
                }
                let child = self.push_child(parent, bit, &mut work.children);
                child[CHANGES] = changes;
                child[MIRRORED] = u16::from(is_mirrored && opposite.is_none_or(|left| bit == left));
            }
        }
        self.bound(work, check)
    }

    /// Puts into `work` both children of each parent: first the queue, and then the stack.
    pub(super) fn expand_fully<'b>(
        &'b self,
        parents: &[u16],
        work: &mut Work<'b, E>,
    ) -> Result<(), Stopped> {
        work.children.clear();
        for parent in parents.chunks_exact(self.row) {
            // Odd depths decide the right half, which is stored turned: there a queue's bit is 1.
            let queue = parent[DEPTH] % 2;
            for bit in [queue, 1 - queue] {
                self.push_child(parent, bit, &mut work.children);
            }
        }
        self.bound(work, &|| self.clock.check())
    }

    /// Appends to `nodes` the child of `parent` whose next decision is `bit`, and returns its row.
    fn push_child<'c>(&self, parent: &[u16], bit: u16, nodes: &'c mut Vec<u16>) -> &'c mut [u16] {
        let start = nodes.len();
        let code = CODES + self.segments.order[usize::from(parent[DEPTH])];
        nodes.extend_from_slice(parent);
        let child = &mut nodes[start..];
        child[DEPTH] += 1;
        child[code] = 2 * parent[code] + bit;
        child
    }

    /// Gives each child in `work` its verdict: by the lanes where they are sure, and else by the
    /// tables.
    fn bound<'b>(
        &'b self,
        work: &mut Work<'b, E>,
        check: &dyn Fn() -> Result<(), Stopped>,
    ) -> Result<(), Stopped> {
        let children = work.children.chunks_exact(self.row);
        self.clock.count_nodes(children.len());
        work.verdicts.clear();
        match &self.lanes {
            Some(lanes) => lanes.judge(&work.children, self.row, &mut work.verdicts),
            None => work.verdicts.resize(children.len(), None),
        }
        work.unsure.clear();
        for (child, _) in children.zip(&work.verdicts).filter(|(_, verdict)| verdict.is_none()) {
            work.unsure.extend_from_slice(&child[CODES..]);
        }
        let codes = work.unsure.chunks_exact(self.segments.len());
        work.bounds.reset(&self.segments, &codes, self.blocks.deck.has_ties());
        for slots in self.slots.chunks(BLOCKS_PER_CHECK) {
            check()?;
            work.bounds.advance(slots);
        }
        let unsure = work.verdicts.iter_mut().filter(|verdict| verdict.is_none());
        for (verdict, alive) in unsure.zip(work.bounds.reach_all(self.blocks.deck.len())) {
            *verdict = Some(alive);
        }
        Ok(())
    }

    /// Appends the children that are alive.
    pub(super) fn keep(&self, work: &Work<E>, nodes: &mut Vec<u16>) {
        for (child, alive) in work.children.chunks_exact(self.row).zip(work.passes()) {
            if alive {
                nodes.extend_from_slice(child);
            }
        }
    }
}
