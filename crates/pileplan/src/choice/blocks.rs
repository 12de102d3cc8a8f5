//! A block: the virtual piles that one real pile stands for, given the rounds before it.
//!
//! A queue stands for the virtual word of the earlier rounds, and a stack for that word *turned*:
//! reversed, with `q` and `s` swapped. Once the earlier rounds are decided, all that matters about
//! them is how far each of the two blocks reaches from each start.
//!
//! Take the deck 6 1 5 2 4 3, with `qq` for round 1. A queue of round 2 stands for `qq`, and a
//! stack for `ss`:
//!
//! ```text
//! cards placed before   0 1 2 3 4 5 6
//! after `qq`            4 4 4 5 6 6 6
//! after `ss`            2 6 6 6 6 6 6
//! ```
//!
//! To tabulate a round of m piles for n cards takes 2mn look-ups.

use crate::base::clock::{Clock, Stopped};
use crate::model::deck::Deck;
use crate::model::table::PileType::{self, Queue, Stack};
use crate::model::table::{Kind, Table, Types};
use crate::rounds::word::Letter;

/// A fixed round is tabulated up front only if its piles times the cards is at most this, so that
/// the engines are not kept waiting.
const TABULATION_WORK: usize = 1 << 29;

/// A loop of single look-ups is so short that it slows down badly if it lies across two cache lines.
const LOOK_UPS_AT_ONCE: usize = 8;

/// The types of the first and last virtual piles of a block, which decide whether progress into
/// a tied group survives from one block to the next.
#[derive(Debug, Clone, Copy)]
pub(super) struct Ends {
    pub(super) first: PileType,
    pub(super) last: PileType,
}

impl Ends {
    /// A real pile of the first round, as a queue.
    pub(super) const PILE: Self = Self { first: Queue, last: Queue };

    /// The ends of the block of a pile of this type, given those of a queue's.
    pub(super) fn of(self, pile_type: PileType) -> Self {
        match pile_type {
            Queue => self,
            Stack => Self { first: self.last.swapped(), last: self.first.swapped() },
        }
    }

    /// Whether the type changes between the blocks of two consecutive piles.
    pub(super) fn changes(self, before: PileType, after: PileType) -> bool {
        self.of(before).last != self.of(after).first
    }
}

/// Reverses a word and swaps its types.
pub(super) fn turned<L: Letter + From<PileType>>(word: &[L]) -> Vec<L> {
    word.iter().rev().map(|letter| letter.inside(Stack.into())).collect()
}

/// The reach of a queue's block and of a stack's, from every start.
#[derive(Clone)]
pub(super) struct Blocks<'a> {
    pub(super) deck: &'a Deck,
    pub(super) reach: [Vec<u32>; 2],
    pub(super) ends: Ends,
}

impl<'a> Blocks<'a> {
    /// The blocks of the first round: single piles.
    pub(super) fn piles(deck: &'a Deck) -> Self {
        Self { deck, reach: PileType::BOTH.map(|pile| deck.reach_table(pile)), ends: Ends::PILE }
    }

    pub(super) fn reach(&self, placed: usize, pile_type: PileType) -> usize {
        self.reach[pile_type as usize][placed] as usize
    }

    /// The blocks of the next round, once this round's types are `word`.
    pub(super) fn after(&self, word: &[PileType], clock: &Clock) -> Result<Self, Stopped> {
        let reach = [self.tabulate(word, clock)?, self.tabulate(&turned(word), clock)?];
        let ends = Ends {
            first: self.ends.of(word[0]).first,
            last: self.ends.of(word[word.len() - 1]).last,
        };
        Ok(Self { deck: self.deck, reach, ends })
    }

    /// The reach of the blocks of `word`, one after another, from every start.
    fn tabulate(&self, word: &[PileType], clock: &Clock) -> Result<Vec<u32>, Stopped> {
        let mut reach = self.reach[word[0] as usize].clone();
        for &[before, after] in word.array_windows() {
            clock.check()?;
            let type_changes = self.ends.changes(before, after);
            self.advance(&mut reach, type_changes, &self.reach[after as usize]);
        }
        Ok(reach)
    }

    /// Moves each progress in `reach` on through the table `next`. A change of type first rounds it
    /// down to the start of its tied group.
    pub(super) fn advance(&self, reach: &mut [u32], type_changes: bool, next: &[u32]) {
        if type_changes && self.deck.has_ties() {
            for placed in reach.iter_mut() {
                *placed = self.deck.floor(*placed as usize) as u32;
            }
        }
        let (batches, rest) = reach.as_chunks_mut::<LOOK_UPS_AT_ONCE>();
        for batch in batches {
            for placed in batch {
                *placed = next[*placed as usize];
            }
        }
        for placed in rest {
            *placed = next[*placed as usize];
        }
    }
}

/// What both engines solve: a table whose leading fixed rounds are folded into the blocks.
pub(crate) struct Problem<'a> {
    pub(super) blocks: Blocks<'a>,
    /// The rounds that are left.
    pub(super) rounds: Vec<Vec<Kind>>,
    /// The rounds before those.
    folded: Types,
}

impl<'a> Problem<'a> {
    pub(super) fn new(deck: &'a Deck, table: &Table, clock: &Clock) -> Result<Self, Stopped> {
        clock.check()?;
        let mut blocks = Blocks::piles(deck);
        let mut folded = Vec::new();
        for round in &table.rounds[..table.rounds.len() - 1] {
            if round.len().saturating_mul(deck.len()) > TABULATION_WORK {
                break;
            }
            let Some(word) = fixed(round) else { break };
            blocks = blocks.after(&word, clock)?;
            folded.push(word);
        }
        Ok(Self { blocks, rounds: table.rounds[folded.len()..].to_vec(), folded })
    }

    /// The types of the whole table, given those of [`Self::rounds`].
    pub(super) fn whole(&self, types: Types) -> Types {
        self.folded.iter().cloned().chain(types).collect()
    }
}

/// The types of a round with no choice pile.
pub(super) fn fixed(round: &[Kind]) -> Option<Vec<PileType>> {
    round.iter().map(|kind| kind.fixed()).collect()
}
