//! One round with separate limits on queues and stacks, which the paper leaves open.
//!
//! The last of `i` queues and `j` stacks is a queue after `(i - 1, j)` or a stack after
//! `(i, j - 1)`. Starting further on never hurts, so the best [`Front`] of each of those is all
//! that matters. The cells are filled one diagonal, or total of piles, at a time.

use super::blocks::{Blocks, Ends};
use super::cheap;
use super::greedy::Front;
use crate::base::bits::Bits;
use crate::base::budget::{Budget, Clock, Stopped};
use crate::base::error::{Error, Result};
use crate::goal::answer::{Answer, Verdict};
use crate::goal::limits::{Quotas, Shape};
use crate::model::deck::Deck;
use crate::model::table::PileType::{self, Queue, Stack};

/// The way back takes two bits a cell, so this is 512 MiB.
const MOST_CELLS: usize = 1 << 31;

/// A number of queues and a number of stacks that together sort a deck in one round.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Mixture {
    /// The number of queues.
    pub queues: usize,
    /// The number of stacks.
    pub stacks: usize,
}

/// Every mixture that sorts `deck` in one round and has no pile to spare, from no queues to no
/// stacks. This takes time quadratic in the cards.
///
/// ```
/// # use pileplan::{Budget, Deck};
/// let deck = Deck::from_ranks(vec![1, 2, 6, 5, 4, 3])?;
/// let mixtures = pileplan::mixtures(&deck, &Budget::default())?;
/// let pairs: Vec<_> = mixtures.iter().map(|mixture| (mixture.queues, mixture.stacks)).collect();
/// assert_eq!(pairs, [(0, 3), (1, 1), (4, 0)]);
/// # Ok::<(), pileplan::Error>(())
/// ```
///
/// # Errors
/// If the budget runs out, or the deck's target holds copies of a card apart.
pub fn mixtures(deck: &Deck, budget: &Budget) -> Result<Vec<Mixture>> {
    deck.require_matched("the trade-off between queues and stacks")?;
    let (clock, blocks) = (budget.start(), Blocks::piles(deck));
    let (queues, stacks) = (deck.ascending_runs(), deck.descending_runs());
    let mut fewest_stacks = vec![usize::MAX; queues + 1];
    let mut diagonal = Diagonal::start();
    for total in 0..=queues.max(stacks) {
        clock.check().map_err(|Stopped| Error::stopped())?;
        for used in diagonal.finished(deck) {
            fewest_stacks[used] = fewest_stacks[used].min(total - used);
        }
        diagonal = diagonal.next(&blocks, queues, stacks);
    }
    let mut mixtures: Vec<Mixture> = Vec::new();
    for (queues, stacks) in fewest_stacks.into_iter().enumerate() {
        if stacks < mixtures.last().map_or(usize::MAX, |last| last.stacks) {
            mixtures.push(Mixture { queues, stacks });
        }
    }
    Ok(mixtures)
}

/// The fewest piles within the limits.
pub(crate) fn solve(deck: &Deck, limits: Quotas, clock: &Clock) -> Answer {
    let allowed = |types: &Vec<PileType>| {
        let queues = types.iter().filter(|&&pile| pile == Queue).count();
        queues <= limits.queues
            && types.len() - queues <= limits.stacks
            && types.len() <= limits.total
    };
    let free = cheap::one_round(deck);
    if allowed(&free) {
        return Verdict::Sortable(vec![free]).into();
    }
    if free.len() > limits.total {
        return Verdict::Impossible.into();
    }
    match sweep(deck, limits, clock) {
        Ok(types) => {
            types.map_or(Verdict::Impossible, |types| Verdict::Sortable(vec![types])).into()
        }
        Err(Stopped) => {
            let uniform = [Stack, Queue].map(|pile| vec![pile; deck.runs(pile)]);
            let best = uniform.into_iter().filter(allowed).min_by_key(Vec::len);
            let is_open = best.as_ref().is_some_and(|types| types.len() > free.len());
            let verdict = best.map_or(Verdict::Undecided, |types| Verdict::Sortable(vec![types]));
            Answer { verdict, at_least: is_open.then_some(Shape { rounds: 1, piles: free.len() }) }
        }
    }
}

fn sweep(
    deck: &Deck,
    limits: Quotas,
    clock: &Clock,
) -> std::result::Result<Option<Vec<PileType>>, Stopped> {
    let blocks = Blocks::piles(deck);
    let mut diagonal = Diagonal::start();
    // For each diagonal, its fewest queues, and which cells were reached through a stack.
    let mut trail = Vec::new();
    let mut cells = 0;
    while diagonal.total < limits.total {
        diagonal = diagonal.next(&blocks, limits.queues, limits.stacks);
        cells += diagonal.fronts.len();
        if cells > MOST_CELLS {
            return Err(Stopped);
        }
        clock.check()?;
        let mut stacks = Bits::new(2 * diagonal.fronts.len());
        let through = diagonal.fronts.iter().flat_map(|front| front.through);
        through
            .enumerate()
            .filter(|&(_, last)| last == Stack)
            .for_each(|(bit, _)| stacks.insert(bit));
        trail.push((diagonal.low, stacks));
        if let Some(mut queues) = diagonal.finished(deck).next() {
            let mut types = vec![Stack; trail.len()];
            let mut next = Stack;
            for (pile, (low, stacks)) in types.iter_mut().zip(&trail).rev() {
                next =
                    if stacks.contains(2 * (queues - low) + next as usize) { Stack } else { Queue };
                queues -= usize::from(next == Queue);
                *pile = next;
            }
            return Ok(Some(types));
        }
    }
    Ok(None)
}

/// The best fronts with `total` piles, of which `low`, `low + 1`… are queues.
struct Diagonal {
    total: usize,
    low: usize,
    fronts: Vec<Front>,
}

impl Diagonal {
    fn start() -> Self {
        Self { total: 0, low: 0, fronts: vec![Front::START] }
    }

    fn next(&self, blocks: &Blocks, most_queues: usize, most_stacks: usize) -> Self {
        let total = self.total + 1;
        let low = total.saturating_sub(most_stacks);
        let reach = |queues: usize, pile: PileType| {
            let front = self.fronts.get(queues.wrapping_sub(self.low))?;
            Some(blocks.reach(front.starts[pile as usize], pile))
        };
        let front = |queues: usize| {
            Front::after(
                blocks.deck,
                Ends::PILE,
                [reach(queues.wrapping_sub(1), Queue), reach(queues, Stack)],
            )
        };
        Self { total, low, fronts: (low..=total.min(most_queues)).map(front).collect() }
    }

    /// The numbers of queues with which every card is placed.
    fn finished(&self, deck: &Deck) -> impl Iterator<Item = usize> {
        let cells = (self.low..).zip(&self.fronts);
        cells.filter(|(_, front)| front.starts[0] == deck.len()).map(|(queues, _)| queues)
    }
}
