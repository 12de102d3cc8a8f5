//! The piles that a machine has.

use super::handling::Handling;
use crate::base::error::{Error, MAX_CARDS, Result, Setting, from_one, within};
use crate::goal::request::Request;
use crate::model::table::PileType;
use crate::rounds::word::mirror;

/// The most cards that a [`Machine`](crate::Machine) deals in one pass. At a card a second, that is
/// more than eleven days.
pub const MAX_FEED: usize = 1_000_000;
/// Far more piles than any machine has, and few enough to look through for each card.
const MOST_PILES: usize = 10_000;

/// The piles of a [`Machine`](crate::Machine). The default is eight stacks of any height.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[must_use]
pub struct MachineRequest {
    pub(super) piles: usize,
    pub(super) handling: Handling,
    pub(super) is_type_given: bool,
    pub(super) max_height: Option<usize>,
    pub(super) about: Option<usize>,
}

impl Default for MachineRequest {
    fn default() -> Self {
        Self {
            piles: Request::DEFAULT_PILES,
            handling: Handling { pile_type: PileType::Stack, is_reversed: false },
            is_type_given: false,
            max_height: None,
            about: None,
        }
    }
}

impl MachineRequest {
    /// This many piles, beside the reject pile.
    pub fn piles(self, piles: usize) -> Self {
        Self { piles, ..self }
    }

    /// The type of every pile. If it is wrong, the second pass shows that, and the machine allows for it.
    /// Without this, a deck that would be in order after one pass on stacks may get a second, as a check.
    pub fn pile_type(self, pile_type: PileType) -> Self {
        Self { handling: Handling { pile_type, ..self.handling }, is_type_given: true, ..self }
    }

    pub(super) fn handled(self, handling: Handling) -> Self {
        Self { handling, ..self }
    }

    /// No pile is given more than this many cards in a pass. The reject pile has no limit.
    pub fn max_height(self, cards: usize) -> Self {
        Self { max_height: Some(cards), ..self }
    }

    /// Roughly how many cards there are. It matters only on stacks with no list, where a wrong or
    /// missing count may cost a pass.
    pub fn about(self, cards: usize) -> Self {
        Self { about: Some(cards), ..self }
    }

    pub(super) fn validate(&self) -> Result<()> {
        if self.piles < 2 {
            return Err(Error::input("a machine needs at least 2 piles").of(Setting::Piles));
        }
        within(self.piles, MOST_PILES, "piles").map_err(|error| error.of(Setting::Piles))?;
        from_one(self.max_height.unwrap_or(1), MAX_CARDS, "cards", Setting::MaxHeight)
    }

    /// What so many passes act as together. Each pass on stacks turns the order over.
    pub(super) fn type_of(&self, passes: usize) -> PileType {
        if passes.is_multiple_of(2) { PileType::Queue } else { self.handling.pile_type }
    }

    /// The real pile of a virtual pile, in a pass that has `later` ones after it.
    pub(super) fn real_pile(&self, virtual_pile: u64, later: usize) -> usize {
        let digit = virtual_pile % self.piles as u64;
        let from_the_top = mirror(digit as usize, self.piles, self.type_of(later));
        if self.handling.is_reversed { self.piles - 1 - from_the_top } else { from_the_top }
    }

    /// The fewest passes, but at least one, that have this many virtual piles.
    pub(super) fn passes_for(&self, virtual_piles: usize) -> usize {
        let mut passes = 1;
        while self.piles.saturating_pow(passes) < virtual_piles {
            passes += 1;
        }
        passes as usize
    }
}
