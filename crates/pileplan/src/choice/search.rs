//! Branch and bound over the types of several rounds of choice.
//!
//! Take the deck 8 6 3 2 1 4 5 7 9 on `cc,cc`. If pile 1 is a queue, at most 8 cards are placed,
//! whatever the other piles do, so that half of the tree is cut off. If it is a stack, the bound is
//! all 9, so pile 2 is decided too: `sq` places 7, and `ss` places 8. The table cannot sort the
//! deck.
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
//! A decided round is tabulated and the next one searched on its blocks; the last is greedy. On the
//! hardest random decks, the nodes grow about 1.5 times with each pile.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

use super::blocks::{Blocks, Problem, fixed, turned};
use super::greedy;
use super::segments::{Entry, LONGEST_SEGMENT, choices, choices_before_last};
use super::tree::{ANY_CHANGES, Tree, Work, changes, is_short};
use crate::base::clock::{Clock, Stopped};
use crate::base::threads::share_out;
use crate::goal::answer::Answer;
use crate::model::table::{Kind, PileType, Types};
use crate::rounds::word::capacity;

/// Subtrees per thread. They differ in size a hundredfold, so an even load needs many.
const SUBTREES: usize = 512;
/// A change of type costs about half a card per block, so the best words have few. With more
/// choice piles than this before the last round, those words are tried before the full search.
const WARM_UP_PILES: usize = 24;
/// The most changes of type in each of those passes.
const WARM_UP_CHANGES: [u16; 3] = [1, 2, 3];
/// Those passes are short, and so are their segments.
const WARM_UP_SEGMENT: usize = 6;
/// A case of a divided search has a partly fixed round. With up to this many choice piles, it would
/// spend most of its time on the warm-up, and on subtrees too small to fill a batch.
const SMALL_CASE: usize = 40;
const SUBTREES_OF_A_SMALL_CASE: usize = 8;

/// Searches until there is an answer, the clock stops, or another engine sets `answered`.
pub(super) fn run(
    problem: &Problem,
    threads: usize,
    clock: &Clock,
    answered: &AtomicBool,
) -> Answer<Types> {
    let open_piles = choices_before_last(&problem.rounds);
    let is_partly_fixed = choices(&problem.rounds[0]) < problem.rounds[0].len();
    let is_small_case = open_piles <= SMALL_CASE && is_partly_fixed;
    let subtrees = if is_small_case { SUBTREES_OF_A_SMALL_CASE } else { SUBTREES };
    let mut passes = Vec::new();
    if open_piles > WARM_UP_PILES && !is_small_case {
        passes.extend(WARM_UP_CHANGES);
    }
    passes.push(ANY_CHANGES);
    for most_changes in passes {
        let pass = Pass { clock, answered, found: AtomicBool::new(false), most_changes, subtrees };
        let answer = Answer::from(pass.solve(&problem.blocks, &problem.rounds, Some(threads)));
        if !answer.is_impossible() {
            return answer;
        }
    }
    Answer::Impossible
}

/// One search of the words with at most `most_changes` changes of type in a round.
struct Pass<'a> {
    clock: &'a Clock,
    answered: &'a AtomicBool,
    /// Set once a thread of this pass has a plan.
    found: AtomicBool,
    most_changes: u16,
    /// How many subtrees to make for each thread.
    subtrees: usize,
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
    fn solve(
        &self,
        blocks: &Blocks,
        rounds: &[Vec<Kind>],
        threads: Option<usize>,
    ) -> Result<Option<Types>, Stopped> {
        let greedy = |round: &[Kind]| {
            greedy::fill(blocks.deck, round, blocks.ends, |placed, pile| blocks.reach(placed, pile))
        };
        let round = &rounds[0];
        let later = &rounds[1..];
        if later.is_empty() {
            return Ok(greedy(round).map(|word| vec![word]));
        }
        if let Some(word) = fixed(round) {
            return self.descend(blocks, word, later, threads);
        }
        if capacity(later).min(blocks.deck.len()) == 1 {
            // The word is used once, plain or turned, so this round is as good as the last.
            let as_plain = greedy(round);
            let as_turned = greedy(&turned(round)).map(|word| turned(&word));
            for word in [as_plain, as_turned].into_iter().flatten() {
                if let Some(types) = self.descend(blocks, word, later, None)? {
                    return Ok(Some(types));
                }
            }
            return Ok(None);
        }
        let longest =
            if self.most_changes == ANY_CHANGES { LONGEST_SEGMENT } else { WARM_UP_SEGMENT };
        if is_short(blocks) {
            self.search(&Tree::<u16>::new(blocks, rounds, longest, self.clock)?, threads)
        } else {
            self.search(&Tree::<u32>::new(blocks, rounds, longest, self.clock)?, threads)
        }
    }

    /// Goes on to the `later` rounds, given this round's word.
    fn descend(
        &self,
        blocks: &Blocks,
        word: Vec<PileType>,
        later: &[Vec<Kind>],
        threads: Option<usize>,
    ) -> Result<Option<Types>, Stopped> {
        let types = self.solve(&blocks.after(&word, self.clock)?, later, threads)?;
        Ok(types.map(|types| std::iter::once(word).chain(types).collect()))
    }

    /// Types whose first round is a word of `tree`.
    fn search<E: Entry>(
        &self,
        tree: &Tree<E>,
        threads: Option<usize>,
    ) -> Result<Option<Types>, Stopped> {
        match threads {
            Some(threads) => self.search_subtrees(tree, threads),
            None => self.depth_first(tree, tree.root(), &|| None, &|| ()),
        }
    }

    /// The living nodes of the first level that has `count` of them, or else of the last level.
    fn level_with<E: Entry>(&self, tree: &Tree<E>, count: usize) -> Result<Vec<u16>, Stopped> {
        let mut nodes = tree.root();
        let mut work = Work::default();
        while !nodes.is_empty() && !tree.is_leaf(&nodes) && nodes.len() < count * tree.row {
            let parents = std::mem::take(&mut nodes);
            for batch in parents.chunks(tree.largest_batch()) {
                tree.expand(batch, self.most_changes, &mut work, &|| self.check())?;
                tree.keep(&work, &mut nodes);
            }
        }
        Ok(nodes)
    }

    /// Divides `tree` into subtrees, which the threads take one after another.
    fn search_subtrees<E: Entry>(
        &self,
        tree: &Tree<E>,
        threads: usize,
    ) -> Result<Option<Types>, Stopped> {
        let roots = self.level_with(tree, self.subtrees * threads)?;
        // Fewest changes first: those subtrees are the largest, and the likeliest to hold a plan.
        let mut subtrees: Vec<&[u16]> = roots.chunks(tree.row).collect();
        subtrees.sort_by_key(|node| changes(node));
        let answer = OnceLock::new();
        let stopped = AtomicBool::new(false);
        let taken = AtomicUsize::new(0);
        let take = || subtrees.get(taken.fetch_add(1, Relaxed)).copied();
        let report = || {
            let done = taken.load(Relaxed).min(subtrees.len()).saturating_sub(threads);
            self.clock.report(done as f64 / subtrees.len() as f64);
        };
        share_out(subtrees.len().min(threads), threads, |_| {
            match self.depth_first(tree, Vec::new(), &take, &report) {
                Ok(None) => {}
                Ok(Some(types)) => {
                    answer.get_or_init(|| types);
                    self.found.store(true, Relaxed);
                }
                Err(Stopped) => stopped.store(true, Relaxed),
            }
            // This thread has gone on until no subtree was left, so it needs no further job.
            false
        });
        self.clock.report(1.0);
        match answer.into_inner() {
            None if stopped.into_inner() => Err(Stopped),
            answer => Ok(answer),
        }
    }

    /// Searches beneath the nodes on `stack`, and then beneath each that `take` gives. The size of
    /// the batches does not change the order in which leaves are met.
    fn depth_first<'n, E: Entry>(
        &self,
        tree: &Tree<E>,
        mut stack: Vec<u16>,
        take: &dyn Fn() -> Option<&'n [u16]>,
        report: &dyn Fn(),
    ) -> Result<Option<Types>, Stopped> {
        let mut work = Work::default();
        let mut expanded = 0;
        loop {
            let batch = tree.batch_after(expanded);
            let top = stack.len().saturating_sub(tree.row);
            if !stack.is_empty() && tree.is_leaf(&stack[top..]) {
                self.check()?;
                let word = tree.word(&stack[top..]);
                if let Some(types) = self.descend(tree.blocks, word, &tree.rounds[1..], None)? {
                    return Ok(Some(types));
                }
                stack.truncate(top);
                continue;
            }
            // Small subtrees would never fill a batch, so the next one goes in beneath.
            if stack.len() < batch
                && let Some(root) = take()
            {
                stack.splice(..0, root.iter().copied());
            }
            if stack.is_empty() {
                return Ok(None);
            }
            report();
            // The stack is ordered by depth, so no leaf lies beneath a node that is not one.
            if !tree.is_leaf(&stack) {
                let start = stack.len().saturating_sub(batch);
                expanded += stack.len() - start;
                tree.expand(&stack[start..], self.most_changes, &mut work, &|| self.check())?;
                stack.truncate(start);
                tree.keep(&work, &mut stack);
            }
        }
    }
}
