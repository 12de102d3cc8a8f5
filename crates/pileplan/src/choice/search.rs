//! Branch and bound over the types of several rounds of choice.
//!
//! Rounds are decided in order. Within a round, piles are decided from both ends inwards, because
//! the word is used both plain and turned. A node is cut off by two arguments:
//!
//! * **The bound.** Let every undecided pile, in this round and in later ones, take its better
//!   type separately at each of its occurrences in the virtual word. Any real completion is one of
//!   those ways, and reach is monotone, so if the greedy scan over this freer game falls short of
//!   the last card, every completion does.
//! * **The symmetry.** Turning a round's word and swapping every type of the next round gives the
//!   same virtual word. If the round's kinds read the same turned, and the next round is all
//!   choice, only the lesser of a word and its turn is searched.
//!
//! A decided round is tabulated and the next one searched on its blocks; the last is greedy.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

use super::blocks::{Blocks, Found, Problem, fixed, turned};
use super::bounds::Bounds;
use super::greedy;
use super::segments::{Entry, LONGEST, Segments, choices};
use crate::base::budget::{Clock, Stopped, share_out};
use crate::model::table::{Kind, PileType};
use crate::rounds::word::prefix;

/// Nodes expanded together. More share the cache better, but the stack grows with this.
const BATCH: usize = 128;
/// A batch's rows and look-ups per block are kept to about this many, for long words.
const BATCH_STEPS: usize = 2048;
/// Subtrees per thread. They differ in size a hundredfold, so an even load needs many.
const SUBTREES: usize = 512;
/// A change of type costs about half a card per block, so the best words have few. With more
/// choice piles than this before the last round, those words are tried before the full search.
const WARM_UP_PILES: usize = 24;
const WARM_UP_CHANGES: [u16; 3] = [1, 2, 3];
/// Those passes are short, and so are their segments.
const WARM_UP_SEGMENT: usize = 6;
/// The clock is read after this many blocks, since a batch of nodes on a large deck takes long.
const BLOCKS_PER_CHECK: usize = 256;
/// The most choice piles in one round before the last; the stack grows with the square of this.
const MOST_CHOICES: usize = 2048;

/// Searches until there is an answer, the clock stops, or another engine sets `answered`.
pub(super) fn run(
    problem: &Problem,
    threads: usize,
    clock: &Clock,
    answered: &AtomicBool,
) -> Found {
    let earlier = &problem.rounds[..problem.rounds.len() - 1];
    let large = earlier.iter().map(|round| choices(round)).sum::<usize>() > WARM_UP_PILES;
    for &most_changes in WARM_UP_CHANGES.iter().filter(|_| large).chain(&[u16::MAX]) {
        let pass = Pass { clock, answered, found: AtomicBool::new(false), most_changes };
        if let Some(types) = pass.solve(&problem.blocks, &problem.rounds, Some(threads))? {
            return Ok(Some(types));
        }
    }
    Ok(None)
}

/// One search of the words with at most `most_changes` changes of type in a round.
struct Pass<'a> {
    clock: &'a Clock,
    answered: &'a AtomicBool,
    found: AtomicBool,
    most_changes: u16,
}

impl Pass<'_> {
    fn check(&self) -> Result<(), Stopped> {
        if self.answered.load(Relaxed) || self.found.load(Relaxed) {
            Err(Stopped)
        } else {
            self.clock.check()
        }
    }

    /// Types for `rounds` on these blocks. Only the outermost search has `threads` to share out.
    fn solve(&self, blocks: &Blocks, rounds: &[Vec<Kind>], threads: Option<usize>) -> Found {
        let greedy = |round: &[Kind]| {
            greedy::fill(blocks.deck, round, blocks.ends, |placed, pile| blocks.reach(placed, pile))
        };
        let (round, later) = (&rounds[0], &rounds[1..]);
        if later.is_empty() {
            return Ok(greedy(round).map(|word| vec![word]));
        }
        if let Some(word) = fixed(round) {
            return self.descend(blocks, word, later, threads);
        }
        let slots = prefix(later, blocks.deck.len());
        if slots.len() == 1 {
            // The word is used once, plain or turned, so this round is as good as the last.
            let words = [greedy(round), greedy(&turned(round)).map(|word| turned(&word))];
            let mut found =
                words.into_iter().flatten().map(|word| self.descend(blocks, word, later, None));
            return found.find(|found| found != &Ok(None)).unwrap_or(Ok(None));
        }
        if choices(round) > MOST_CHOICES {
            return Err(Stopped);
        }
        if u16::try_from(blocks.deck.len()).is_ok() {
            Tree::<u16>::new(self, blocks, rounds, slots)?.search(threads)
        } else {
            Tree::<u32>::new(self, blocks, rounds, slots)?.search(threads)
        }
    }

    /// Goes on to the `later` rounds, given this round's word.
    fn descend(
        &self,
        blocks: &Blocks,
        word: Vec<PileType>,
        later: &[Vec<Kind>],
        threads: Option<usize>,
    ) -> Found {
        let types = self.solve(&blocks.after(&word, self.clock)?, later, threads)?;
        Ok(types.map(|types| std::iter::once(word).chain(types).collect()))
    }
}

// A node is a row of these three numbers, and then the code of each segment.
/// How many piles are decided.
const DEPTH: usize = 0;
/// How many of them differ from their outer neighbour.
const CHANGES: usize = 1;
/// Whether the word so far equals its own turn, in a round with the symmetry.
const MIRRORED: usize = 2;
const CODES: usize = 3;

/// The search tree of one round.
struct Tree<'a, E> {
    pass: &'a Pass<'a>,
    blocks: &'a Blocks<'a>,
    rounds: &'a [Vec<Kind>],
    /// The virtual word of the later rounds: one block each.
    slots: Vec<Kind>,
    segments: Segments<E>,
    /// The length of a node, and of a batch of them.
    row: usize,
    batch: usize,
}

impl<'a, E: Entry> Tree<'a, E> {
    fn new(
        pass: &'a Pass,
        blocks: &'a Blocks,
        rounds: &'a [Vec<Kind>],
        slots: Vec<Kind>,
    ) -> Result<Self, Stopped> {
        let longest = if pass.most_changes == u16::MAX { LONGEST } else { WARM_UP_SEGMENT };
        let segments = Segments::new(blocks, &rounds[0], longest, pass.clock)?;
        let row = CODES + segments.len();
        let batch = (BATCH_STEPS / segments.len()).clamp(8, BATCH) * row;
        Ok(Self { pass, blocks, rounds, slots, segments, row, batch })
    }

    fn search(&self, threads: Option<usize>) -> Found {
        let symmetric = self.rounds[0] == turned(&self.rounds[0])
            && self.rounds[1].iter().all(|&kind| kind == Kind::Choice);
        let mut nodes = vec![0, 0, u16::from(symmetric)];
        nodes.resize(self.row, 1);
        let Some(threads) = threads else { return self.depth_first(nodes, &|| ()) };

        let mut work = Work::default();
        while !nodes.is_empty()
            && !self.is_leaf(&nodes)
            && nodes.len() < SUBTREES * threads * self.row
        {
            let parents = std::mem::take(&mut nodes);
            for batch in parents.chunks(self.batch) {
                self.expand(batch, &mut work)?;
                self.keep(&work, &mut nodes);
            }
        }
        // Fewest changes first: those subtrees are the largest, and the likeliest to hold a plan.
        let mut subtrees: Vec<&[u16]> = nodes.chunks(self.row).collect();
        subtrees.sort_by_key(|node| node[CHANGES]);
        let (answer, stopped, done) =
            (OnceLock::new(), AtomicBool::new(false), AtomicUsize::new(0));
        let report = || self.pass.clock.report(done.load(Relaxed) as f64 / subtrees.len() as f64);
        share_out(subtrees.len(), threads, |index| {
            match self.depth_first(subtrees[index].to_vec(), &report) {
                Ok(None) => {
                    done.fetch_add(1, Relaxed);
                    return true;
                }
                Ok(Some(types)) => {
                    answer.get_or_init(|| types);
                    self.pass.found.store(true, Relaxed);
                }
                Err(Stopped) => stopped.store(true, Relaxed),
            }
            false
        });
        self.pass.clock.report(1.0);
        match answer.into_inner() {
            None if stopped.into_inner() => Err(Stopped),
            answer => Ok(answer),
        }
    }

    fn is_leaf(&self, node: &[u16]) -> bool {
        usize::from(node[DEPTH]) == self.segments.order.len()
    }

    fn depth_first(&self, mut stack: Vec<u16>, report: &dyn Fn()) -> Found {
        let mut work = Work::default();
        while let Some(top) = stack.rchunks(self.row).next() {
            report();
            if self.is_leaf(top) {
                self.pass.check()?;
                let word = self.segments.word(&top[CODES..]);
                if let Some(types) =
                    self.pass.descend(self.blocks, word, &self.rounds[1..], None)?
                {
                    return Ok(Some(types));
                }
                stack.truncate(stack.len() - self.row);
            } else {
                // The stack is ordered by depth, so no leaf lies beneath a node that is not one.
                let batch = stack.len().saturating_sub(self.batch);
                self.expand(&stack[batch..], &mut work)?;
                stack.truncate(batch);
                self.keep(&work, &mut stack);
            }
        }
        Ok(None)
    }

    /// Puts the children of `parents` into `work`, with their bounds.
    fn expand<'b>(&'b self, parents: &[u16], work: &mut Work<'b, E>) -> Result<(), Stopped> {
        let order = &self.segments.order;
        work.children.clear();
        for parent in parents.chunks_exact(self.row) {
            let depth = usize::from(parent[DEPTH]);
            let decided =
                |back: usize| depth.checked_sub(back).map(|at| parent[CODES + order[at]] & 1);
            let (opposite, neighbour) = (decided(1).filter(|_| depth % 2 == 1), decided(2));
            // The child without a change goes last, to the top of the stack.
            for change in [1, 0] {
                let bit = neighbour.unwrap_or(0) ^ change;
                let changes = parent[CHANGES] + neighbour.map_or(0, |_| change);
                let mirrored = parent[MIRRORED] == 1;
                if changes > self.pass.most_changes
                    || mirrored && opposite.is_some_and(|left| bit < left)
                {
                    continue;
                }
                let start = work.children.len();
                work.children.extend_from_slice(parent);
                let child = &mut work.children[start..];
                child[DEPTH] += 1;
                child[CHANGES] = changes;
                child[MIRRORED] = u16::from(mirrored && opposite.is_none_or(|left| bit == left));
                child[CODES + order[depth]] = 2 * parent[CODES + order[depth]] + bit;
            }
        }
        let codes = work.children.chunks_exact(self.row).map(|child| &child[CODES..]);
        self.pass.clock.count_nodes(codes.len());
        work.bounds.reset(&self.segments, &codes, self.blocks.deck.has_ties());
        for slots in self.slots.chunks(BLOCKS_PER_CHECK) {
            self.pass.check()?;
            work.bounds.advance(slots);
        }
        Ok(())
    }

    /// Appends the children whose bound reaches the last card.
    fn keep(&self, work: &Work<E>, nodes: &mut Vec<u16>) {
        let children = work.children.chunks_exact(self.row);
        for (child, alive) in children.zip(work.bounds.reach_all(self.blocks.deck.len())) {
            if alive {
                nodes.extend_from_slice(child);
            }
        }
    }
}

/// One batch of children, and their bounds.
#[derive(Default)]
struct Work<'a, E: Entry> {
    children: Vec<u16>,
    bounds: Bounds<'a, E>,
}
