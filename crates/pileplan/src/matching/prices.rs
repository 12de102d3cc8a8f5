//! A stronger bound than [`bound`](super::bound), from putting a price on each card.
//!
//! Take the deck `R R R B B B` and the target `R B R B R B`, on queues. If cards can be used again, as
//! in that bound, every slot takes whichever card suits it, and the scarce ones are taken too often.
//! So charge for each use of a card, beside 1 for each pile. A real plan uses every card once, and pays
//! its piles plus the sum of all prices. The cheapest way to fill the slots pays no more than that, and
//! so its cost, less that sum, is a bound on the piles.
//!
//! That holds at any prices. The cheapest way is a shortest path, which takes one step for each card
//! that a slot allows. Cards that it uses twice then get dearer and those that it leaves get cheaper,
//! and the best bound is kept. Costs are whole numbers, so no proof rests on rounding.

use crate::base::clock::Clock;
use crate::model::slots::Slots;
use crate::model::table::{Kind, PileType};

/// The cost of a pile. Prices are in the same units, so they can be a millionth of a pile.
const PILE: i64 = 1 << 20;
/// The most pairs of a slot and a card, over all the paths: about a second's work.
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

/// No matching needs fewer piles of this kind in one round. `enough` are known to do.
pub(crate) fn least_piles(slots: &Slots, kind: Kind, enough: usize, clock: &Clock) -> usize {
    let pairs = slots.pairs();
    let paths = MOST_PATHS.min(MOST_WORK / pairs);
    if paths < FEWEST_PATHS {
        return 1;
    }
    let mut ways = Ways::new(slots, kind);
    let mut prices = vec![0.0; slots.len()];
    let mut direction = vec![0.0; slots.len()];
    let mut best = PILE;
    let mut step = 1.0;
    let mut idle_paths = 0;
    let mut meter = clock.meter();
    for _ in 0..paths {
        let whole_prices: Vec<i64> = prices.iter().map(|&price| price as i64).collect();
        let bound = ways.cheapest(&whole_prices) - whole_prices.iter().sum::<i64>();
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

/// The ways to fill the slots, when a card may be used again and again.
struct Ways<'a> {
    slots: &'a Slots<'a>,
    types: Vec<PileType>,
    /// For each slot: for each type and then each card that it allows, the cheapest way to there.
    ends: Vec<Vec<End>>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct End {
    cost: i64,
    /// Its place among the ends of the slot before.
    from: usize,
}

impl<'a> Ways<'a> {
    fn new(slots: &'a Slots, kind: Kind) -> Self {
        let types: Vec<_> = PileType::BOTH.into_iter().filter(|&pile| kind.allows(pile)).collect();
        let row = |slot| vec![End::default(); types.len() * slots.allowed(slot).len()];
        Self { slots, ends: (0..slots.len()).map(row).collect(), types }
    }

    /// The cost of the cheapest way at these prices.
    fn cheapest(&mut self, prices: &[i64]) -> i64 {
        let mut cheapest = End::default();
        for slot in 0..self.slots.len() {
            let (earlier, later) = self.ends.split_at_mut(slot);
            let cards = self.slots.allowed(slot);
            let on_new_pile = End { cost: cheapest.cost + PILE, ..cheapest };
            later[0].fill(on_new_pile);
            for (index, ends) in later[0].chunks_exact_mut(cards.len()).enumerate() {
                if let Some(last_ends) = earlier.last() {
                    let last_cards = self.slots.allowed(slot - 1);
                    let first = index * last_cards.len();
                    let way = |last: usize| End {
                        cost: last_ends[first + last].cost,
                        from: first + last,
                    };
                    stay_on_pile(self.types[index], last_cards, way, cards, ends);
                }
                for (end, &card) in ends.iter_mut().zip(cards) {
                    end.cost += prices[card as usize];
                }
            }
            cheapest = least_of(&later[0]);
        }
        cheapest.cost
    }

    /// How often the last cheapest way uses each card.
    fn uses(&self) -> Vec<i32> {
        let mut uses = vec![0; self.slots.len()];
        let mut place = least_of(&self.ends[self.slots.len() - 1]).from;
        for (slot, ends) in self.ends.iter().enumerate().rev() {
            let cards = self.slots.allowed(slot);
            uses[cards[place % cards.len()] as usize] += 1;
            place = ends[place].from;
        }
        uses
    }
}

/// The cost and the place of the cheapest of these.
fn least_of(ends: &[End]) -> End {
    let with_place = |(from, end): (usize, &End)| End { cost: end.cost, from };
    ends.iter().enumerate().map(with_place).min().unwrap_or_default()
}

/// Lowers the end for each of `cards` to the cheapest `way` to one of `last_cards` that it can follow.
fn stay_on_pile(
    pile_type: PileType,
    last_cards: &[u32],
    way: impl Fn(usize) -> End,
    cards: &[u32],
    ends: &mut [End],
) {
    // Both lists are gone through in the pile's own direction, so each is read once.
    let is_queue = pile_type == PileType::Queue;
    let in_turn = |index: usize, len: usize| if is_queue { index } else { len - 1 - index };
    let precedes = |last: u32, card: u32| if is_queue { last < card } else { last > card };
    let mut cheapest = End { cost: i64::MAX, from: 0 };
    let mut passed = 0;
    for index in (0..cards.len()).map(|index| in_turn(index, cards.len())) {
        while passed < last_cards.len() {
            let last = in_turn(passed, last_cards.len());
            if !precedes(last_cards[last], cards[index]) {
                break;
            }
            cheapest = cheapest.min(way(last));
            passed += 1;
        }
        ends[index] = ends[index].min(cheapest);
    }
}
