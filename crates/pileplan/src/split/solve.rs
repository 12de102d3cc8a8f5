//! Builds a split from the top down, and trades a few more cards dealt for easier cuts.

use std::cell::{LazyCell, OnceCell};
use std::ops::{Range, RangeInclusive};

use super::beam::Beam;
use super::exact::Exact;
use super::request::{Cut, SplitRequest};
use super::values::{PILE_AWKWARDNESS, Terms, Values};
use crate::base::budget::{Budget, Clock};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::words::count;
use crate::model::deck::Deck;
use crate::model::groups::Groups;
use crate::model::split::Split;

/// Easier cuts may add this share to the least cards dealt. Where that least is only the beam's best,
/// most of the 5% that is aimed for is kept for its misses.
const ALLOWANCE: f64 = 0.048;
const BEAM_ALLOWANCE: f64 = 0.015;
/// The fuss that is tried lies between these powers of two. At the first it changes next to nothing,
/// and at the second one letter less on a label is worth dealing its cards again.
const FUSS_POWERS: Range<f64> = -10.0..-2.0;
/// How often that range is halved, and how often for a deck of more than [`MANY_RANKS`].
const TRIALS: usize = 5;
const HASTY_TRIALS: usize = 2;
const MANY_RANKS: usize = 50_000;
/// The exact method gets at most about this many additions for the least cards dealt, which is a
/// fifth of a second, and fewer for each trial after that.
const FIRST_WORK: f64 = 1e9;
const TRIAL_WORK: f64 = 1.5e8;
/// The beam keeps about this many tables in all, which takes a few hundredths of a second.
const BEAM_WORK: usize = 100_000;
/// A heap gets at least one table for this many steps that lie below it.
const STEPS_TO_A_TABLE: usize = 32;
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
    let plain = LazyCell::new(|| vec![Cut::default(); ranks.saturating_sub(1)]);
    let cuts = request.cuts.as_deref().unwrap_or_else(|| &plain);
    if cuts.len() != ranks.saturating_sub(1) {
        let (ranks, cuts) = (count(ranks, "rank"), count(cuts.len(), "cut"));
        return Err(Error::input(format!("the deck has {ranks}, but the request has {cuts}")));
    }
    let (starts, clock) = (Groups::starts(&deck.ranks), budget.start());
    let build = |fuss, work| {
        let terms = Terms { piles: request.piles, hand: request.hand, fuss };
        Builder::new(&starts, cuts, terms, work, &clock).build()
    };
    let mut best = build(tie_breaking_fuss(deck.len()), FIRST_WORK)?;
    if cuts.iter().any(|cut| cut.awkwardness != cuts[0].awkwardness) {
        let allowance = if best.used_beam { BEAM_ALLOWANCE } else { ALLOWANCE };
        let (allowed, mut powers) = (best.dealt as f64 * (1.0 + allowance), FUSS_POWERS);
        for _ in 0..if ranks > MANY_RANKS { HASTY_TRIALS } else { TRIALS } {
            let power = powers.start.midpoint(powers.end);
            let trial = build(libm::exp2(power), TRIAL_WORK)?;
            if trial.dealt as f64 <= allowed {
                (best, powers.start) = (trial, power);
            } else {
                powers.end = power;
            }
        }
    }
    let split = Split { hand: request.hand, steps: best.steps };
    if split.replay(deck) != Ok(best.dealt) {
        return Err(Error::new(ErrorKind::Internal, "a split failed its own replay"));
    }
    Ok(split)
}

/// So little that all the labels together weigh less than one card dealt.
fn tie_breaking_fuss(cards: usize) -> f64 {
    /// No card of a best tree lies deeper: the weights would outgrow the Fibonacci numbers.
    const DEEPEST: f64 = 64.0;
    1.0 / (cards.max(1) as f64 * DEEPEST * (2.0 * f64::from(u8::MAX) + PILE_AWKWARDNESS))
}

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
        let is_small = heap.len() <= self.most_exact;
        let own = (is_small && exact.is_none()).then(|| Exact::new(values, heap.clone()));
        let exact = exact.or(own.as_ref());
        let boundaries = match exact {
            Some(exact) => exact.step(heap),
            None => {
                self.tree.used_beam = true;
                // Large heaps matter most. They are so few that widening their beam costs little.
                let steps_below = cards / self.terms.hand / self.terms.piles;
                let beam = beam.get_or_init(|| Beam::new(values));
                beam.step(&heap, self.width.max(steps_below / STEPS_TO_A_TABLE).min(WIDEST_BEAM))
            }
        };
        let piles = || boundaries.windows(2).map(|pair| (pair[0], pair[1]));
        let ranks = |(start, end): (usize, usize)| values.ranks[start]..values.ranks[end];
        let numbers = piles().map(ranks).map(|ranks| ranks.start as u32 + 1..=ranks.end as u32);
        self.tree.steps.push(numbers.collect());
        self.tree.dealt += cards;
        for (start, end) in piles() {
            if values.is_leaf(start, end) {
                self.sort(ranks((start, end)))?;
            } else {
                self.deal(values, start..end, beam, exact)?;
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
        let (mut starts, rarity) = (vec![0], rng.usize(5..100));
        for value in 0..values {
            let copies = if rng.usize(..rarity) == 0 { rng.u32(5..60) } else { rng.u32(1..4) };
            starts.push(starts[value] + copies);
        }
        starts
    }

    #[test]
    fn the_beam_alone_comes_close_to_the_exact_method() {
        let (mut rng, clock) = (fastrand::Rng::with_seed(1), Budget::default().start());
        let mut excesses = Vec::new();
        for _ in 0..40 {
            let starts = starts(rng.usize(100..300), &mut rng);
            let cuts = vec![Cut::default(); starts.len() - 2];
            let terms =
                Terms { piles: rng.usize(2..14), hand: [1, 5, 10][rng.usize(..3)], fuss: 1e-9 };
            let dealt =
                |work| Builder::new(&starts, &cuts, terms, work, &clock).build().unwrap().dealt;
            excesses.push(dealt(0.0) as f64 / dealt(f64::INFINITY) as f64 - 1.0);
        }
        assert!(excesses.iter().all(|excess| (0.0..0.06).contains(excess)), "{excesses:?}");
        assert!(excesses.iter().sum::<f64>() / 40.0 < 0.02, "{excesses:?}");
    }
}
