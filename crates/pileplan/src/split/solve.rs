//! Plans a split, and trades a few more cards dealt for easier cuts.
//!
//! Take 10 copies of Rat, 10 of Shock and 11 of Shore, with two piles and a hand of 1. Cutting
//! first between Shock and Shore deals 31 + 20 = 51 cards, but all 31 are then told apart by a
//! fourth letter. Cutting first after Rat deals 31 + 21 = 52, which is within 5%, and is easier to
//! read.
//!
//! So a first tree is built for the fewest cards dealt. Up to five more are built with awkward cuts
//! counted against them, in a bisection for the greatest weight on awkwardness that stays within
//! the allowance.

use std::borrow::Cow;
use std::ops::Range;

use super::request::{Cut, Reading, SplitRequest};
use super::tree::{Builder, Tree};
use super::values::{STEP_AWKWARDNESS, Terms};
use crate::base::budget::Budget;
use crate::base::clock::Clock;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::words::count;
use crate::model::deck::Deck;
use crate::model::groups::Groups;
use crate::model::split::Split;

/// Easier cuts may add this share to the fewest cards dealt. The aim is to stay within 5%.
const ALLOWANCE: f64 = 0.048;
/// The same where the beam was used. It misses the true fewest, which takes up most of the 5%.
const BEAM_ALLOWANCE: f64 = 0.015;
/// The weights on awkwardness that are tried lie between these powers of two. The first changes
/// next to nothing, and at the second one letter less on a label is worth dealing its cards again.
const WEIGHT_POWERS: Range<f64> = -10.0..-2.0;
/// How often that range is halved, and how often for a deck of more than [`MANY_RANKS`].
const TRIALS: usize = 5;
const HASTY_TRIALS: usize = 2;
const MANY_RANKS: usize = 50_000;
/// The exact method gets at most about this many additions for the least cards dealt, which is a
/// fifth of a second, and fewer for each trial after that.
const FIRST_WORK: f64 = 1e9;
const TRIAL_WORK: f64 = 1.5e8;

/// Plans how to sort `deck` from any starting order, by ranges that can be read off the cards.
///
/// With no awkward cuts, it deals the fewest cards possible with one column to a step, or with
/// two if the request is [mixed](SplitRequest::mixed). That is exact up to a few hundred values in a
/// column, and a close heuristic beyond. With awkward cuts, it deals up to 5% more in order to avoid
/// them and tiny steps. The time is close to linear, so `budget` can only cancel.
///
/// ```
/// use pileplan::{Budget, Cut, Deck, SplitRequest};
///
/// let deck = Deck::from_keys(&[("ORE", 9), ("DSK", 77), ("DSK", 2)])?;
/// // DSK 2 and DSK 77 differ in the second column; DSK 77 and ORE 9 in the first.
/// let request = SplitRequest::default().hand(1).cuts(vec![Cut::new(2, 0), Cut::new(1, 0)]);
/// let split = pileplan::split(&deck, &request, &Budget::default())?;
/// assert_eq!(split.step_numbers(), [[1..=2, 3..=3], [1..=1, 2..=2]]);
/// assert_eq!(split.replay(&deck)?, 5);
/// # Ok::<(), pileplan::Error>(())
/// ```
///
/// # Errors
/// If the request is not valid or has the wrong number of cuts, if the target holds copies of a card
/// apart, or if cancelled.
pub fn split(deck: &Deck, request: &SplitRequest, budget: &Budget) -> Result<Split> {
    let best = Search::new(deck, request, budget)?.best()?;
    let split = Split { hand: request.hand, steps: best.steps };
    if split.replay(deck) != Ok(best.dealt) {
        return Err(Error::new(ErrorKind::Internal, "a split failed its own replay"));
    }
    Ok(split)
}

/// The trees for one request.
struct Search<'a> {
    /// The cards before each rank, and then all of them.
    starts: Vec<u32>,
    cuts: Cow<'a, [Cut]>,
    request: &'a SplitRequest,
    clock: Clock,
}

impl<'a> Search<'a> {
    fn new(deck: &Deck, request: &'a SplitRequest, budget: &Budget) -> Result<Self> {
        request.validate()?;
        deck.require_matched("a split")?;
        let ranks = deck.distinct_ranks();
        let cuts_needed = ranks.saturating_sub(1);
        let cuts = match &request.cuts {
            Some(cuts) => Cow::from(cuts),
            None => Cow::from(vec![Cut::default(); cuts_needed]),
        };
        if cuts.len() != cuts_needed {
            let ranks = count(ranks, "rank");
            let cuts = count(cuts.len(), "cut");
            return Err(Error::input(format!("the deck has {ranks}, but the request has {cuts}")));
        }
        Ok(Self { starts: Groups::starts(&deck.ranks), cuts, request, clock: budget.start() })
    }

    fn best(&self) -> Result<Tree> {
        let plain = self.fewest(Reading::OneColumn)?;
        let has_several_columns = self.cuts.iter().any(|cut| cut.column != self.cuts[0].column);
        if self.request.reading == Reading::OneColumn || !has_several_columns {
            return self.with_easier_cuts(plain, Reading::OneColumn);
        }
        let mixed = self.with_easier_cuts(self.fewest(Reading::Mixed)?, Reading::Mixed)?;
        if mixed.dealt < plain.dealt {
            return Ok(mixed);
        }
        // Easier cuts may have used up all that mixing gains. It must never make a split longer.
        let plain = self.with_easier_cuts(plain, Reading::OneColumn)?;
        Ok(if mixed.dealt < plain.dealt { mixed } else { plain })
    }

    fn build(&self, reading: Reading, awkwardness_weight: f64, work: f64) -> Result<Tree> {
        let SplitRequest { piles, hand, .. } = *self.request;
        let terms = Terms { piles, hand, reading, awkwardness_weight };
        Builder::new(&self.starts, &self.cuts, terms, work, &self.clock).build()
    }

    /// The tree that deals the fewest cards.
    fn fewest(&self, reading: Reading) -> Result<Tree> {
        let cards = self.starts[self.starts.len() - 1] as usize;
        self.build(reading, tie_breaking_weight(cards), FIRST_WORK)
    }

    /// Of the trees for various weights on awkwardness, the one with the greatest weight that deals
    /// few enough more cards than `fewest`. That is `fewest` itself if none does.
    fn with_easier_cuts(&self, fewest: Tree, reading: Reading) -> Result<Tree> {
        let cuts = &self.cuts;
        if cuts.iter().all(|cut| cut.awkwardness == cuts[0].awkwardness) {
            return Ok(fewest);
        }
        let trials = if cuts.len() >= MANY_RANKS { HASTY_TRIALS } else { TRIALS };
        let allowance = if fewest.used_beam { BEAM_ALLOWANCE } else { ALLOWANCE };
        let most_dealt = fewest.dealt as f64 * (1.0 + allowance);
        let mut best = fewest;
        let mut powers = WEIGHT_POWERS;
        for _ in 0..trials {
            let power = powers.start.midpoint(powers.end);
            let trial = self.build(reading, libm::exp2(power), TRIAL_WORK)?;
            if trial.dealt as f64 <= most_dealt {
                best = trial;
                powers.start = power;
            } else {
                powers.end = power;
            }
        }
        Ok(best)
    }
}

/// A weight on awkwardness so small that all the labels together weigh less than one card dealt.
fn tie_breaking_weight(cards: usize) -> f64 {
    /// No card of a best tree lies deeper: the weights would outgrow the Fibonacci numbers.
    const DEEPEST: f64 = 64.0;
    let most_awkward_label = 2.0 * f64::from(u8::MAX) + STEP_AWKWARDNESS;
    1.0 / (cards.max(1) as f64 * DEEPEST * most_awkward_label)
}
