//! Evaluates the search's bound for a batch of nodes.
//!
//! Take the deck 8 6 3 2 1 4 5 7 9, with the node `qc` and two choice piles in round 2. The first
//! block places 3 cards as a queue's and 4 as a stack's. From 4, the second gets to 7 or to 8. So
//! the bound is 8, which is short of the 9 cards.
//!
//! Each block costs a look-up for each [segment](super::segments) and each type that it may have,
//! and each look-up waits for the last. So the batch moves in step: every node takes a few look-ups
//! before any takes more, and the processor overlaps them.

use super::segments::{Entry, Segments, Step};
use crate::model::table::{Kind, PileType};

/// Look-ups that a node takes at once. Most words have this many segments.
const STRIDE: usize = 4;

/// Each list has a place for every node as a queue's block, and then for every node as a stack's.
pub(super) struct Bounds<'a, E: Entry> {
    nodes: usize,
    /// The tables of each stride through a block.
    strides: Vec<[&'a E::Table; STRIDE]>,
    /// With ties, two more lists: from the end of each block to a next queue's, and to a stack's.
    joints: Vec<&'a E::Table>,
    /// The best start for the next block.
    starts: Vec<E>,
    /// The progress through the block that is under way.
    reach: Vec<E>,
}

impl<E: Entry> Default for Bounds<'_, E> {
    fn default() -> Self {
        Self {
            nodes: 0,
            strides: Vec::new(),
            joints: Vec::new(),
            starts: Vec::new(),
            reach: Vec::new(),
        }
    }
}

impl<'a, E: Entry> Bounds<'a, E> {
    /// Begins with no card placed, for the nodes with these `codes`.
    pub(super) fn reset<'b>(
        &mut self,
        segments: &'a Segments<E>,
        codes: &(impl ExactSizeIterator<Item = &'b [u16]> + Clone),
        tied: bool,
    ) {
        self.nodes = codes.len();
        self.strides.clear();
        self.joints.clear();
        let last = segments.len() - 1;
        // With ties, a joint stands between each segment and the next.
        let spacing = if tied { 2 } else { 1 };
        let steps = spacing * last + 1;
        // The last stride is filled up with tables that change nothing.
        self.strides.resize(steps.div_ceil(STRIDE) * 2 * self.nodes, [segments.identity(); STRIDE]);
        for step in 0..steps {
            let segment = step / spacing;
            let is_joint = step % spacing != 0;
            for later in PileType::BOTH {
                let first = (step / STRIDE * 2 + later as usize) * self.nodes;
                let places =
                    self.strides[first..].iter_mut().map(|tables| &mut tables[step % STRIDE]);
                let here = Step { later, segment };
                if is_joint {
                    let next = Step { later, segment: segment + 1 };
                    for (place, codes) in places.zip(codes.clone()) {
                        *place = segments.joint(codes, here, next);
                    }
                } else {
                    for (place, codes) in places.zip(codes.clone()) {
                        *place = segments.table(codes, here);
                    }
                }
            }
        }
        if tied {
            for after in PileType::BOTH {
                for before in PileType::BOTH {
                    let end = Step { later: before, segment: last };
                    let start = Step { later: after, segment: 0 };
                    self.joints
                        .extend(codes.clone().map(|codes| segments.joint(codes, end, start)));
                }
            }
        }
        for list in [&mut self.starts, &mut self.reach] {
            list.clear();
            list.resize(2 * self.nodes, E::default());
        }
    }

    /// Moves every node through one block for each slot.
    pub(super) fn advance(&mut self, slots: &[Kind]) {
        if self.nodes == 0 {
            return;
        }
        for &slot in slots {
            self.cross_block(slot);
            self.choose_starts();
        }
    }

    /// Fills `reach` from `starts`, which is left as scratch space.
    fn cross_block(&mut self, slot: Kind) {
        let nodes = self.nodes;
        let allowed = match slot {
            Kind::Queue => 0..nodes,
            Kind::Stack => nodes..2 * nodes,
            Kind::Choice => 0..2 * nodes,
        };
        std::mem::swap(&mut self.starts, &mut self.reach);
        for strides in self.strides.chunks_exact(2 * nodes) {
            let reach = &mut self.reach[allowed.clone()];
            for (placed, tables) in reach.iter_mut().zip(&strides[allowed.clone()]) {
                *placed = tables.iter().fold(*placed, |placed, table| placed.through(table));
            }
        }
        // A type that the slot does not allow gets nowhere.
        self.reach[..allowed.start].fill(E::default());
        self.reach[allowed.end..].fill(E::default());
    }

    /// Fills `starts` from `reach`: for each type of the next block, the better type of this one.
    fn choose_starts(&mut self) {
        let nodes = self.nodes;
        let (as_queue, as_stack) = self.reach.split_at(nodes);
        let is_tied = !self.joints.is_empty();
        for (next_type, starts) in self.starts.chunks_exact_mut(nodes).enumerate() {
            let reaches = starts.iter_mut().zip(as_queue.iter().zip(as_stack));
            if is_tied {
                let (from_queue, from_stack) = self.joints[next_type * 2 * nodes..].split_at(nodes);
                let joints = from_queue.iter().zip(from_stack);
                for ((start, (queue, stack)), (from_queue, from_stack)) in reaches.zip(joints) {
                    *start = queue.through(from_queue).max(stack.through(from_stack));
                }
            } else {
                for (start, (&queue, &stack)) in reaches {
                    *start = queue.max(stack);
                }
            }
        }
    }

    /// For each node, whether its bound reaches `cards`.
    pub(super) fn reach_all(&self, cards: usize) -> impl Iterator<Item = bool> {
        self.starts[..self.nodes].iter().map(move |&placed| placed == E::new(cards as u32))
    }
}
