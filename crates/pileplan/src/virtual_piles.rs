//! Many rounds as one: the paper's virtual piles (section 8).
//!
//! A virtual pile number is written in mixed radix, the last round most significant. A round's
//! digit is its real pile, mirrored if the card meets an odd number of stacks in later rounds.
//! The number of virtual piles overflows every integer type, so only prefixes are ever built.

use crate::deck::Deck;
use crate::error::{Error, ErrorKind, MAX_PILES, Result};
use crate::scan::Word;
use crate::table::PileType::{self, Queue, Stack};
use crate::table::{Kind, Table};
use crate::words::number;

/// The single round that is equivalent to a table of fixed types.
///
/// ```
/// let piles = pileplan::VirtualPiles::new(&"qss,qssq".parse()?)?;
/// let word: String = piles.types()?.iter().map(|pile| pile.letter()).collect();
/// assert_eq!(word, "qssqqsqqsqss");
/// assert_eq!(piles.real_numbers(4), Some(vec![3, 2]));
/// assert_eq!(piles.virtual_number(&[3, 2]), Some(4));
/// # Ok::<(), pileplan::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct VirtualPiles {
    rounds: Vec<Vec<PileType>>,
}

impl VirtualPiles {
    /// The virtual piles of `table`.
    ///
    /// # Errors
    /// If the table has choice piles.
    pub fn new(table: &Table) -> Result<Self> {
        let fault = "choice piles have no type until a plan is made: use only q and s";
        Ok(Self { rounds: table.types().ok_or_else(|| Error::input(fault))? })
    }

    /// The type of every virtual pile.
    ///
    /// # Errors
    /// If there are more than [`MAX_PILES`].
    pub fn types(&self) -> Result<Vec<PileType>> {
        if capacity(&self.rounds) > MAX_PILES {
            let limit = number(MAX_PILES);
            let message = format!("this table's virtual piles are past the limit of {limit}");
            return Err(Error::new(ErrorKind::Limit, message));
        }
        Ok(self.first_types(MAX_PILES))
    }

    /// The types of the first `count` virtual piles, or of all if there are fewer.
    pub fn first_types(&self, count: usize) -> Vec<PileType> {
        prefix(&self.rounds, count)
    }

    /// The real pile in each round for a virtual pile, all counted from 1; `None` if there is no
    /// such virtual pile.
    pub fn real_numbers(&self, virtual_number: u128) -> Option<Vec<u32>> {
        let mut rest = virtual_number.checked_sub(1)?;
        let mut piles = Vec::new();
        for round in &self.rounds {
            piles.push((rest % round.len() as u128) as u32);
            rest /= round.len() as u128;
        }
        let mut later = Queue;
        for (pile, round) in piles.iter_mut().zip(&self.rounds).rev() {
            let real = mirror(*pile as usize, round.len(), later);
            later = round[real].inside(later);
            *pile = real as u32 + 1;
        }
        (rest == 0).then_some(piles)
    }

    /// The virtual pile for a real pile in each round, all counted from 1; `None` if a pile does
    /// not exist or the answer overflows.
    pub fn virtual_number(&self, real_numbers: &[u32]) -> Option<u128> {
        if real_numbers.len() != self.rounds.len() {
            return None;
        }
        let (mut pile, mut later) = (0_u128, Queue);
        for (&real, round) in real_numbers.iter().zip(&self.rounds).rev() {
            let real = real.checked_sub(1)? as usize;
            let own = round.get(real)?;
            let digit = mirror(real, round.len(), later);
            pile = pile.checked_mul(round.len() as u128)?.checked_add(digit as u128)?;
            later = own.inside(later);
        }
        pile.checked_add(1)
    }
}

/// A letter of a word of piles.
pub(crate) trait Letter: Copy {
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
    let block =
        |outer: L| (0..piles).map(move |digit| first[mirror(digit, piles, outer)].inside(outer));
    prefix(later, len.div_ceil(piles)).into_iter().flat_map(block).take(len).collect()
}

/// As [`prefix`], but free when every round is uniform.
pub(crate) fn word(rounds: &[Vec<PileType>], len: usize) -> Word {
    if rounds.iter().all(|round| round.iter().all(|&pile| pile == round[0])) {
        Word::Uniform(rounds.iter().fold(Queue, |later, round| round[0].inside(later)))
    } else {
        Word::Mixed(prefix(rounds, len))
    }
}

/// How many cards, in wanted order, these rounds can place.
pub(crate) fn placed(deck: &Deck, rounds: &[Vec<PileType>]) -> usize {
    match word(rounds, deck.len()) {
        Word::Uniform(pile_type) if deck.runs(pile_type) <= capacity(rounds) => deck.len(),
        word => deck.scan(word.types().take(capacity(rounds))).last().unwrap_or(0),
    }
}
