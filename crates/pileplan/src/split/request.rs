//! What a split is asked to do, and what no split can beat.

use crate::base::error::{Error, MAX_PILES, Result, Setting, within};
use crate::goal::request::Request;
use crate::model::deck::Deck;
use crate::model::groups::Groups;
use crate::model::split::check_hand;

/// The place between two neighbouring ranks, where one pile could end and the next begin.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Cut {
    pub(super) column: u32,
    pub(super) awkwardness: u8,
}

impl Cut {
    /// Between two ranks that first differ in `column`, where the main column has the least number.
    ///
    /// `awkwardness` is how hard it is to tell at a glance which side a card belongs on. Only the
    /// differences within a column count, and 2 is about one more letter or digit to read.
    pub fn new(column: u32, awkwardness: u8) -> Self {
        Self { column, awkwardness }
    }
}

/// What a step may read on a card.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Reading {
    OneColumn,
    /// Also the next column, for a value that takes several piles.
    Mixed,
}

/// The table and the hand for a [`split`](crate::split()). The default is 8 piles, a hand of 10, and
/// one column in which every cut is as good as any other.
#[derive(Debug, Clone, PartialEq, Eq)]
#[must_use]
pub struct SplitRequest {
    pub(super) piles: usize,
    pub(super) hand: usize,
    pub(super) reading: Reading,
    pub(super) cuts: Option<Vec<Cut>>,
}

impl Default for SplitRequest {
    fn default() -> Self {
        Self {
            piles: Request::DEFAULT_PILES,
            hand: Self::DEFAULT_HAND,
            reading: Reading::OneColumn,
            cuts: None,
        }
    }
}

impl SplitRequest {
    /// About as many cards as can be fanned with every corner showing.
    #[doc(hidden)]
    pub const DEFAULT_HAND: usize = 10;

    /// At most this many piles in a step.
    pub fn piles(self, piles: usize) -> Self {
        Self { piles, ..self }
    }

    /// A pile of at most this many cards is arranged in the hand, and not dealt again.
    pub fn hand(self, hand: usize) -> Self {
        Self { hand, ..self }
    }

    /// The cut after each rank but the last. A step reads one column: the first in which the cards
    /// of its heap differ.
    pub fn cuts(self, cuts: Vec<Cut>) -> Self {
        Self { cuts: Some(cuts), ..self }
    }

    /// Lets one value take several piles of a step, cut by the next column in which its cards
    /// differ. By set and number, "NEO up to 149" and "NEO 150 and up" may then lie beside "NF to R".
    /// It never deals more cards than the same request with one column to a step.
    pub fn mixed(self, is_mixed: bool) -> Self {
        Self { reading: if is_mixed { Reading::Mixed } else { Reading::OneColumn }, ..self }
    }

    /// Checks the settings, without a deck.
    ///
    /// # Errors
    /// With fewer than 2 piles or a hand of 0, or past a limit.
    pub fn validate(&self) -> Result<()> {
        if self.piles < 2 {
            return Err(Error::input("a split needs at least 2 piles").of(Setting::Piles));
        }
        within(self.piles, MAX_PILES, "piles").map_err(|error| error.of(Setting::Piles))?;
        check_hand(self.hand)
    }

    /// No split of `deck` deals fewer cards than this, whatever columns its steps read.
    ///
    /// It is the entropy bound for a tree, in which a rank of w cards ends on a pile of at most
    /// max(w, hand) cards.
    ///
    /// # Errors
    /// As [`Self::validate`].
    pub fn dealt_at_least(&self, deck: &Deck) -> Result<usize> {
        /// Far more than the share that rounding can add to the sum.
        const ROUNDING: f64 = 1e-8;
        self.validate()?;
        let mut entropy = 0.0;
        for span in Groups::starts(&deck.ranks).windows(2) {
            let copies = f64::from(span[1] - span[0]);
            let largest_pile = copies.max(self.hand as f64);
            entropy += copies * libm::log(deck.len() as f64 / largest_pile);
        }
        let dealt = entropy / libm::log(self.piles as f64);
        Ok((dealt * (1.0 - ROUNDING)).ceil() as usize)
    }
}
