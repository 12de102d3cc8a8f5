//! A stronger bound than [`bound`](super::bound), from putting a price on each card.
//!
//! Take the deck `R R R B B B` and the target `R B R B R B`, on queues. If cards can be used again, as
//! in that bound, every slot takes whichever card suits it, and the scarce ones are taken too often.
//! So charge for each use of a card, beside 1 for each pile. A real plan uses every card once, and pays
//! its piles plus the sum of all prices. The cheapest way to fill the slots pays no more than that, and
//! so its cost, less that sum, is a bound on the piles.
//!
//! That holds at any prices. The cheapest way is a shortest path, which [`ways`](super::ways)
//! finds. Cards that it uses twice then get dearer and those that it leaves get cheaper,
//! and the best bound is kept. Costs are whole numbers, so no proof rests on rounding.

use super::states::States;
use super::ways::{PILE, Ways};
use crate::base::clock::Clock;
use crate::model::slots::Slots;

/// The most pairs of a slot and a card, over all the states and paths: about a second's work.
const MOST_WORK: usize = 100_000_000;
/// With fewer paths than this the prices would not settle, and more gain nothing.
const FEWEST_PATHS: usize = 200;
const MOST_PATHS: usize = 20_000;
/// The steps are halved after this many paths without a better bound, until they are too small to matter.
const PATIENCE: usize = 60;
const SMALLEST_STEP: f64 = 1e-3;
/// Each direction keeps this part of the last one, which stops the prices from zigzagging.
const MOMENTUM: f64 = 0.9;
/// Following one pair costs about this many of the clock's simple steps.
const STEPS_PER_PAIR: usize = 2;

/// No matching that keeps to `states` needs fewer piles in one round. The search for better prices
/// stops at `enough`.
pub(crate) fn least_piles(slots: &Slots, states: &States, enough: usize, clock: &Clock) -> usize {
    let pairs = slots.pairs().saturating_mul(states.0.len());
    let paths = MOST_PATHS.min(MOST_WORK / pairs);
    if paths < FEWEST_PATHS {
        return 1;
    }
    let mut ways = Ways::new(slots, &states.0);
    let mut prices = vec![0.0; slots.len()];
    let mut direction = vec![0.0; slots.len()];
    let mut best = PILE;
    let mut step = 1.0;
    let mut idle_paths = 0;
    let mut meter = clock.meter();
    for _ in 0..paths {
        let whole_prices: Vec<i64> = prices.iter().map(|&price| price as i64).collect();
        let Some(cost) = ways.cheapest(&whole_prices) else { return enough };
        let bound = cost - whole_prices.iter().sum::<i64>();
        idle_paths = if bound > best { 0 } else { idle_paths + 1 };
        best = best.max(bound);
        if idle_paths == PATIENCE {
            idle_paths = 0;
            step /= 2.0;
        }
        let is_done = piles_for(best) >= enough || step < SMALLEST_STEP;
        if is_done || meter.add(pairs * STEPS_PER_PAIR).is_err() {
            break;
        }
        for (direction, uses) in direction.iter_mut().zip(ways.uses()) {
            *direction = MOMENTUM * *direction + (1.0 - MOMENTUM) * f64::from(uses - 1);
        }
        // Polyak's step: as far as would reach `enough`, if the bound rose in a straight line.
        let steepness: f64 = direction.iter().map(|part| part * part).sum();
        let shortfall = (enough as i64 * PILE - best) as f64;
        let length = step * (1.0 - MOMENTUM) * shortfall / steepness.max(1.0 - MOMENTUM);
        for (price, direction) in prices.iter_mut().zip(&direction) {
            *price += length * direction;
        }
    }
    piles_for(best)
}

fn piles_for(cost: i64) -> usize {
    (cost as u64).div_ceil(PILE as u64) as usize
}
