//! Many rounds as one, for callers who want to see the virtual piles themselves.

use crate::base::error::{Error, ErrorKind, MAX_PILES, Result};
use crate::base::words::number;
use crate::model::table::PileType::{self, Queue};
use crate::model::table::Table;
use crate::rounds::word::{Letter, capacity, mirror, prefix};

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

    /// The virtual piles of rounds of these types.
    pub(crate) fn of(rounds: Vec<Vec<PileType>>) -> Self {
        Self { rounds }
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
        // First the digits, from the first round on.
        let mut rest = virtual_number.checked_sub(1)?;
        let mut piles = Vec::new();
        for round in &self.rounds {
            piles.push((rest % round.len() as u128) as u32);
            rest /= round.len() as u128;
        }
        if rest > 0 {
            return None;
        }
        // Then the real piles, from the last round back, since a later stack mirrors a digit.
        let mut later = Queue;
        for (pile, round) in piles.iter_mut().zip(&self.rounds).rev() {
            let real = mirror(*pile as usize, round.len(), later);
            later = round[real].inside(later);
            *pile = real as u32 + 1;
        }
        Some(piles)
    }

    /// The virtual pile for a real pile in each round, all counted from 1; `None` if a pile does
    /// not exist or the answer overflows.
    pub fn virtual_number(&self, real_numbers: &[u32]) -> Option<u128> {
        if real_numbers.len() != self.rounds.len() {
            return None;
        }
        let mut pile = 0_u128;
        let mut later = Queue;
        for (&real, round) in real_numbers.iter().zip(&self.rounds).rev() {
            let real = real.checked_sub(1)? as usize;
            let pile_type = round.get(real)?;
            let digit = mirror(real, round.len(), later);
            pile = pile.checked_mul(round.len() as u128)?.checked_add(digit as u128)?;
            later = pile_type.inside(later);
        }
        pile.checked_add(1)
    }
}
