//! Builds a split from the top down, and trades a few more cards dealt for easier cuts.
//!
//! Take 10 copies of Rat, 10 of Shock and 11 of Shore, with two piles and a hand of 1. Cutting
//! first between Shock and Shore deals 31 + 20 = 51 cards, but all 31 are then told apart by a
//! fourth letter. Cutting first after Rat deals 31 + 21 = 52, which is within 5%, and is easier to
//! read.
//!
//! So a first tree is built for the fewest cards dealt. Up to five more are built with awkward cuts
//! counted against them, in a bisection for the greatest weight on awkwardness that stays within
//! the allowance. A step comes from [`exact`](super::exact) where its heap has few enough values,
//! and from [`beam`](super::beam) otherwise. Both have their work capped, so the time is close to
//! linear.

use std::cell::OnceCell;
use std::ops::{Range, RangeInclusive};

use super::beam::Beam;
use super::exact::Exact;
use super::request::{Cut, SplitRequest};
use super::values::{PILE_AWKWARDNESS, Terms, Values};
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
/// The beam keeps about this many layouts in all, which takes a few hundredths of a second.
const BEAM_WORK: usize = 100_000;
/// A heap's beam is at least one layout wide for every so many steps that lie below it.
const STEPS_PER_LAYOUT: usize = 32;
/// A wider beam than this gains nothing that can be measured.
const WIDEST_BEAM: usize = 128;

/// Plans how to sort `deck` from any starting order, by ranges that can be read off the cards.
///
/// With no awkward cuts, it deals the fewest cards possible with one column to a step. That is exact
/// up to a few hundred values in a column, and a close heuristic beyond. With awkward cuts, it deals
/// up to 5% more in order to avoid them. The time is close to linear, so `budget` can only cancel.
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
    request.validate()?;
    deck.require_matched("a split")?;
    let ranks = deck.distinct_ranks();
    let cuts_needed = ranks.saturating_sub(1);
    let cuts = match &request.cuts {
        Some(cuts) => cuts,
        None => &vec![Cut::default(); cuts_needed],
    };
    if cuts.len() != cuts_needed {
        let ranks = count(ranks, "rank");
        let cuts = count(cuts.len(), "cut");
        return Err(Error::input(format!("the deck has {ranks}, but the request has {cuts}")));
    }
    let starts = Groups::starts(&deck.ranks);
    let clock = budget.start();
    let build = |awkwardness_weight, work| {
        let terms = Terms { piles: request.piles, hand: request.hand, awkwardness_weight };
        Builder::new(&starts, cuts, terms, work, &clock).build()
    };
    let mut best = build(tie_breaking_weight(deck.len()), FIRST_WORK)?;
    if cuts.iter().any(|cut| cut.awkwardness != cuts[0].awkwardness) {
        let trials = if ranks > MANY_RANKS { HASTY_TRIALS } else { TRIALS };
        best = with_easier_cuts(best, trials, |weight| build(weight, TRIAL_WORK))?;
    }
    let split = Split { hand: request.hand, steps: best.steps };
    if split.replay(deck) != Ok(best.dealt) {
        return Err(Error::new(ErrorKind::Internal, "a split failed its own replay"));
    }
    Ok(split)
}

/// Of the trees that `build` makes for various weights on awkwardness, the one with the greatest
/// weight that deals few enough more cards than `fewest`. That is `fewest` itself if none does.
fn with_easier_cuts(
    fewest: Tree,
    trials: usize,
    build: impl Fn(f64) -> Result<Tree>,
) -> Result<Tree> {
    let allowance = if fewest.used_beam { BEAM_ALLOWANCE } else { ALLOWANCE };
    let most_dealt = fewest.dealt as f64 * (1.0 + allowance);
    let mut best = fewest;
    let mut powers = WEIGHT_POWERS;
    for _ in 0..trials {
        let power = powers.start.midpoint(powers.end);
        let trial = build(libm::exp2(power))?;
        if trial.dealt as f64 <= most_dealt {
            best = trial;
            powers.start = power;
        } else {
            powers.end = power;
        }
    }
    Ok(best)
}

/// A weight on awkwardness so small that all the labels together weigh less than one card dealt.
fn tie_breaking_weight(cards: usize) -> f64 {
    /// No card of a best tree lies deeper: the weights would outgrow the Fibonacci numbers.
    const DEEPEST: f64 = 64.0;
    let most_awkward_label = 2.0 * f64::from(u8::MAX) + PILE_AWKWARDNESS;
    1.0 / (cards.max(1) as f64 * DEEPEST * most_awkward_label)
}

/// A split as it is being built.
#[derive(Default)]
struct Tree {
    steps: Vec<Vec<RangeInclusive<u32>>>,
    dealt: usize,
    used_beam: bool,
}

struct Builder<'a> {
    /// The cards before each rank, and then all of them.
    starts: &'a [u32],
    cuts: &'a [Cut],
    terms: Terms,
    clock: &'a Clock,
    /// A heap of at most this many values is solved exactly.
    most_exact: usize,
    /// The least width of the beam.
    width: usize,
    tree: Tree,
}

impl<'a> Builder<'a> {
    /// `work` is about how many additions the exact method may take in all.
    fn new(starts: &'a [u32], cuts: &'a [Cut], terms: Terms, work: f64, clock: &'a Clock) -> Self {
        let ranks = starts.len() - 1;
        // Heaps of k values take k² min(m, k) / 6 additions for each value.
        let work = 6.0 * work / ranks.max(1) as f64;
        let most_exact = (work / terms.piles as f64).sqrt().max(libm::cbrt(work)) as usize;
        let leaves = ranks.min(starts[ranks] as usize / terms.hand).max(1);
        let width = (BEAM_WORK / leaves).max(1);
        Self { starts, cuts, terms, clock, most_exact, width, tree: Tree::default() }
    }

    fn build(mut self) -> Result<Tree> {
        self.sort(0..self.starts.len() - 1)?;
        Ok(self.tree)
    }

    /// Adds the steps for a heap that no step has yet dealt by its first differing column.
    fn sort(&mut self, ranks: Range<usize>) -> Result<()> {
        let cards = (self.starts[ranks.end] - self.starts[ranks.start]) as usize;
        if ranks.len() <= 1 || cards <= self.terms.hand {
            return Ok(());
        }
        let values = Values::new(ranks, self.starts, self.cuts, self.terms);
        self.deal(&values, 0..values.len(), &OnceCell::new(), None)
    }

    /// Adds the step for `heap` and the steps for its piles. `beam` is made when first needed, and
    /// `exact` may have solved a wider heap.
    fn deal<'v>(
        &mut self,
        values: &'v Values,
        heap: Range<usize>,
        beam: &OnceCell<Beam<'v>>,
        exact: Option<&Exact>,
    ) -> Result<()> {
        if self.clock.cancelled() {
            return Err(Error::stopped());
        }
        let cards = values.cards(heap.start, heap.end);
        let own = match exact {
            None if heap.len() <= self.most_exact => Some(Exact::new(values, heap.clone())),
            _ => None,
        };
        let exact = exact.or(own.as_ref());
        let boundaries = match exact {
            Some(exact) => exact.step(heap),
            None => {
                self.tree.used_beam = true;
                // Large heaps matter most. They are so few that widening their beam costs little.
                let steps_below = cards / self.terms.hand / self.terms.piles;
                let width = self.width.max(steps_below / STEPS_PER_LAYOUT).min(WIDEST_BEAM);
                beam.get_or_init(|| Beam::new(values)).step(&heap, width)
            }
        };
        let piles = boundaries.windows(2).map(|pair| pair[0]..pair[1]);
        let rank_numbers = piles
            .clone()
            .map(|pile| values.ranks[pile.start] as u32 + 1..=values.ranks[pile.end] as u32);
        self.tree.steps.push(rank_numbers.collect());
        self.tree.dealt += cards;
        for pile in piles {
            if values.is_leaf(pile.start, pile.end) {
                self.sort(values.ranks[pile.start]..values.ranks[pile.end])?;
            } else {
                self.deal(values, pile, beam, exact)?;
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The cards before each of some values: mostly a few copies, and now and then dozens.
    fn starts(values: usize, rng: &mut fastrand::Rng) -> Vec<u32> {
        let mut starts = vec![0];
        let rarity = rng.usize(5..100);
        for value in 0..values {
            let copies = if rng.usize(..rarity) == 0 { rng.u32(5..60) } else { rng.u32(1..4) };
            starts.push(starts[value] + copies);
        }
        starts
    }

    #[test]
    fn the_beam_alone_comes_close_to_the_exact_method() {
        let mut rng = fastrand::Rng::with_seed(1);
        let clock = Budget::default().start();
        let mut excesses = Vec::new();
        for _ in 0..40 {
            let starts = starts(rng.usize(100..300), &mut rng);
            let cuts = vec![Cut::default(); starts.len() - 2];
            let terms = Terms {
                piles: rng.usize(2..14),
                hand: [1, 5, 10][rng.usize(..3)],
                awkwardness_weight: 1e-9,
            };
            let dealt =
                |work| Builder::new(&starts, &cuts, terms, work, &clock).build().unwrap().dealt;
            excesses.push(dealt(0.0) as f64 / dealt(f64::INFINITY) as f64 - 1.0);
        }
        assert!(excesses.iter().all(|excess| (0.0..0.06).contains(excess)), "{excesses:?}");
        assert!(excesses.iter().sum::<f64>() / 40.0 < 0.02, "{excesses:?}");
    }
}
