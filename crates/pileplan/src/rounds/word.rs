//! Many rounds as one: the paper's virtual piles (section 8).
//!
//! A round on `qss` and then one on `qs` sort the same decks as a single round on `qssqqs`. The
//! second round's queue stands for `qss`, and its stack for `qss` reversed, with `q` and `s`
//! swapped. So the fourth virtual pile is pile 3 of round 1, and then pile 2 of round 2.
//!
//! A virtual pile number is written in mixed radix, the last round most significant. A round's
//! digit is its real pile, mirrored if the card meets an odd number of stacks in later rounds.
//! The number of virtual piles overflows every integer type, so only prefixes are ever built, at
//! the cost of at most one pass over the prefix for each round.

use crate::model::table::Kind;
use crate::model::table::PileType::{self, Queue, Stack};

/// A letter of a word of piles.
pub(crate) trait Letter: Copy {
    /// The queue, which changes nothing. It is the whole word of a table with no round.
    const PLAIN: Self;

    /// What this pile acts as when its cards go on into a virtual pile of the `later` rounds.
    fn inside(self, later: Self) -> Self;

    fn is_stack(self) -> bool;
}

impl Letter for PileType {
    const PLAIN: Self = Queue;

    fn inside(self, later: Self) -> Self {
        if self == later { Queue } else { Stack }
    }

    fn is_stack(self) -> bool {
        self == Stack
    }
}

/// A virtual pile that depends on any choice is left free. That allows more than the real piles
/// can do, so such a word serves only as a bound.
impl Letter for Kind {
    const PLAIN: Self = Self::Queue;

    fn inside(self, later: Self) -> Self {
        match later {
            Self::Queue => self,
            Self::Stack => self.swapped(),
            Self::Choice => later,
        }
    }

    fn is_stack(self) -> bool {
        self == Self::Stack
    }
}

/// The real pile for a `digit`, or the other way round: counted from the far end of the round's
/// `piles` if the `later` rounds act as a stack.
pub(crate) fn mirror(digit: usize, piles: usize, later: impl Letter) -> usize {
    if later.is_stack() { piles - 1 - digit } else { digit }
}

/// The number of virtual piles, saturating.
pub(crate) fn capacity<T>(rounds: &[Vec<T>]) -> usize {
    rounds.iter().fold(1, |product, round| product.saturating_mul(round.len()))
}

/// The first `len` letters of the virtual word, or all if there are fewer.
pub(crate) fn prefix<L: Letter>(rounds: &[Vec<L>], len: usize) -> Vec<L> {
    let Some((first, later)) = rounds.split_first() else {
        return vec![L::PLAIN; len.min(1)];
    };
    let piles = first.len();
    let later_word = prefix(later, len.div_ceil(piles));
    // Each letter of the later rounds stands for the whole first round, plain or turned.
    let block =
        |outer: L| (0..piles).map(move |digit| first[mirror(digit, piles, outer)].inside(outer));
    later_word.into_iter().flat_map(block).take(len).collect()
}

/// As [`prefix`], but nothing is built when each round has piles of only one type.
pub(crate) fn word(rounds: &[Vec<PileType>], len: usize) -> Word {
    if rounds.iter().all(|round| round.iter().all(|&pile| pile == round[0])) {
        Word::Uniform(rounds.iter().fold(Queue, |later, round| round[0].inside(later)))
    } else {
        Word::Mixed(prefix(rounds, len))
    }
}

/// The types of a row of piles, real or virtual, for as many piles as matter.
pub(crate) enum Word {
    Uniform(PileType),
    Mixed(Vec<PileType>),
}

impl Word {
    pub(crate) fn get(&self, pile: usize) -> PileType {
        match self {
            Self::Uniform(pile_type) => *pile_type,
            Self::Mixed(types) => types[pile],
        }
    }

    /// Endless for a uniform word.
    pub(crate) fn types(&self) -> impl Iterator<Item = PileType> {
        let len = match self {
            Self::Uniform(_) => usize::MAX,
            Self::Mixed(types) => types.len(),
        };
        (0..len).map(|pile| self.get(pile))
    }
}
