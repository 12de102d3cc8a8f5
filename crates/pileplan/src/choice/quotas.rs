//! One round with separate limits on queues and stacks, which the paper leaves open.
//!
//! The deck `1 2 6 5 4 3` needs four queues or three stacks. But one queue takes 1 2 3, and then one
//! stack takes 4 5 6. So each pair of limits is a question of its own.
//!
//! The last of `i` queues and `j` stacks is a queue after `(i - 1, j)` or a stack after
//! `(i, j - 1)`. Starting further on never hurts, so the best [`Front`] of each of those is all
//! that matters. The cells are filled one diagonal, or total of piles, at a time, which takes time
//! quadratic in the piles.

use super::blocks::{Blocks, Ends};
use super::cheap;
use super::greedy::Front;
use crate::base::bits::Bits;
use crate::base::budget::Budget;
use crate::base::clock::{Clock, Stopped};
use crate::base::error::{Error, Result};
use crate::goal::answer::Answer;
use crate::goal::limits::Quotas;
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
    let clock = budget.start();
    let blocks = Blocks::piles(deck);
    let queues = deck.ascending_runs();
    let stacks = deck.descending_runs();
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

/// The types of the fewest piles within the limits. If time runs out, they may not be the fewest.
pub(crate) fn fewest_types(deck: &Deck, limits: Quotas, clock: &Clock) -> Answer<Vec<PileType>> {
    let is_allowed = |types: &Vec<PileType>| {
        let queues = types.iter().filter(|&&pile| pile == Queue).count();
        let stacks = types.len() - queues;
        queues <= limits.queues && stacks <= limits.stacks && types.len() <= limits.total
    };
    let free = cheap::one_round(deck);
    if is_allowed(&free) {
        return Answer::Found(free);
    }
    if free.len() > limits.total {
        return Answer::Impossible;
    }
    Answer::from(sweep(deck, limits, clock)).or_else(|| {
        let uniform = [Stack, Queue].map(|pile| vec![pile; deck.runs(pile)]);
        Answer::if_found(uniform.into_iter().filter(is_allowed).min_by_key(Vec::len))
    })
}

fn sweep(
    deck: &Deck,
    limits: Quotas,
    clock: &Clock,
) -> std::result::Result<Option<Vec<PileType>>, Stopped> {
    let blocks = Blocks::piles(deck);
    let mut diagonal = Diagonal::start();
    let mut trail = Vec::new();
    let mut cells = 0;
    while diagonal.total < limits.total {
        diagonal = diagonal.next(&blocks, limits.queues, limits.stacks);
        cells += diagonal.fronts.len();
        if cells > MOST_CELLS {
            return Err(Stopped);
        }
        clock.check()?;
        trail.push(diagonal.way_back());
        if let Some(queues) = diagonal.finished(deck).next() {
            return Ok(Some(follow_back(&trail, queues)));
        }
    }
    Ok(None)
}

/// How the cells of one diagonal were reached.
struct WayBack {
    /// The queues of its first cell.
    low: usize,
    /// Two bits a cell, one for each type of the next pile: whether the last pile is then a stack.
    through_stack: Bits,
}

/// The types that lead to the cell of the last diagonal that has this many queues.
fn follow_back(trail: &[WayBack], mut queues: usize) -> Vec<PileType> {
    let mut types = vec![Stack; trail.len()];
    let mut next = Stack;
    for (pile, way) in types.iter_mut().zip(trail).rev() {
        let bit = 2 * (queues - way.low) + next as usize;
        *pile = if way.through_stack.contains(bit) { Stack } else { Queue };
        if *pile == Queue {
            queues -= 1;
        }
        next = *pile;
    }
    types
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
            let front = self.fronts.get(queues.checked_sub(self.low)?)?;
            Some(blocks.reach(front.starts[pile as usize], pile))
        };
        let front = |queues: usize| {
            let by_queue = queues.checked_sub(1).and_then(|before| reach(before, Queue));
            let by_stack = reach(queues, Stack);
            Front::after(blocks.deck, Ends::PILE, [by_queue, by_stack])
        };
        Self { total, low, fronts: (low..=total.min(most_queues)).map(front).collect() }
    }

    fn way_back(&self) -> WayBack {
        let mut through_stack = Bits::new(2 * self.fronts.len());
        for (bit, last) in self.fronts.iter().flat_map(|front| front.through).enumerate() {
            if last == Stack {
                through_stack.insert(bit);
            }
        }
        WayBack { low: self.low, through_stack }
    }

    /// The numbers of queues with which every card is placed.
    fn finished(&self, deck: &Deck) -> impl Iterator<Item = usize> {
        let cells = (self.low..).zip(&self.fronts);
        cells.filter(|(_, front)| front.starts[0] == deck.len()).map(|(queues, _)| queues)
    }
}
