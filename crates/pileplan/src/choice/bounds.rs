//! Evaluates the search's bound for a batch of nodes.
//!
//! One bound is a long chain of look-ups, each waiting for the last. So the batch moves in step:
//! every node takes a few look-ups before any takes more, and the processor overlaps them.

use super::segments::{Entry, Segments};
use crate::model::table::Kind;
use crate::model::table::PileType::{self, Queue, Stack};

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
        let spacing = 1 + usize::from(tied);
        let steps = spacing * last + 1;
        self.strides.resize(steps.div_ceil(STRIDE) * 2 * self.nodes, [segments.identity(); STRIDE]);
        for (step, later) in (0..steps).flat_map(|step| PileType::BOTH.map(|later| (step, later))) {
            let (segment, first) =
                (step / spacing, (step / STRIDE * 2 + later as usize) * self.nodes);
            let places = self.strides[first..].iter_mut().map(|tables| &mut tables[step % STRIDE]);
            if step % spacing == 0 {
                for (place, codes) in places.zip(codes.clone()) {
                    *place = segments.table(codes, (later, segment));
                }
            } else {
                for (place, codes) in places.zip(codes.clone()) {
                    *place = segments.joint(codes, (later, segment), (later, segment + 1));
                }
            }
        }
        for (before, after) in [(Queue, Queue), (Stack, Queue), (Queue, Stack), (Stack, Stack)]
            .into_iter()
            .filter(|_| tied)
        {
            self.joints.extend(
                codes.clone().map(|codes| segments.joint(codes, (before, last), (after, 0))),
            );
        }
        for list in [&mut self.starts, &mut self.reach] {
            list.clear();
            list.resize(2 * self.nodes, E::default());
        }
    }

    /// Moves every node through one block for each slot.
    pub(super) fn advance(&mut self, slots: &[Kind]) {
        let nodes = self.nodes;
        for slot in slots.iter().filter(|_| nodes > 0) {
            let ways = slot
                .fixed()
                .map_or(0..2 * nodes, |pile| pile as usize * nodes..(pile as usize + 1) * nodes);
            std::mem::swap(&mut self.starts, &mut self.reach);
            for strides in self.strides.chunks_exact(2 * nodes) {
                for (placed, tables) in
                    self.reach[ways.clone()].iter_mut().zip(&strides[ways.clone()])
                {
                    *placed = tables.iter().fold(*placed, |placed, table| placed.through(table));
                }
            }
            // A type that the slot does not allow gets nowhere.
            self.reach[..ways.start].fill(E::default());
            self.reach[ways.end..].fill(E::default());
            for (next, starts) in self.starts.chunks_exact_mut(nodes).enumerate() {
                let (queue, stack) = self.reach.split_at(nodes);
                let ends = starts.iter_mut().zip(queue.iter().zip(stack));
                if let Some(joints) = self.joints.chunks_exact(2 * nodes).nth(next) {
                    for ((start, (queue, stack)), joints) in
                        ends.zip(joints.iter().zip(&joints[nodes..]))
                    {
                        *start = queue.through(joints.0).max(stack.through(joints.1));
                    }
                } else {
                    ends.for_each(|(start, (&queue, &stack))| *start = queue.max(stack));
                }
            }
        }
    }

    /// For each node, whether its bound reaches `cards`.
    pub(super) fn reach_all(&self, cards: usize) -> impl Iterator<Item = bool> {
        self.starts[..self.nodes].iter().map(move |&placed| placed == E::new(cards as u32))
    }
}
