//! The cheapest way to fill the slots, when a card may be used again and again at a price.
//!
//! For the target `A B` on queues, B's card either follows A's on its pile, which needs it to lie later
//! in the deck, or opens a new pile at the cost of [`PILE`]. So the cheapest way to each card of a slot
//! follows from those to the slot before, in one step for each card and state.

use super::states::State;
use crate::model::slots::Slots;
use crate::model::table::PileType;

/// The cost of a pile. Prices are in the same units, so they can be a millionth of a pile.
pub(super) const PILE: i64 = 1 << 20;

pub(super) struct Ways<'a> {
    slots: &'a Slots<'a>,
    states: &'a [State],
    /// For each slot: for each state and then each card that it allows, the cheapest way to there.
    ends: Vec<Vec<End>>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct End {
    cost: i64,
    /// Its place among the ends of the slot before.
    from: usize,
}

impl End {
    /// There is no way.
    const NONE: Self = Self { cost: i64::MAX, from: 0 };

    fn exists(self) -> bool {
        self.cost != Self::NONE.cost
    }

    fn plus(self, cost: i64) -> Self {
        if self.exists() { Self { cost: self.cost + cost, ..self } } else { self }
    }
}

impl<'a> Ways<'a> {
    pub(super) fn new(slots: &'a Slots, states: &'a [State]) -> Self {
        let row = |slot| vec![End::NONE; states.len() * slots.allowed(slot).len()];
        Self { slots, states, ends: (0..slots.len()).map(row).collect() }
    }

    /// The cost of the cheapest way at these prices, if there is a way.
    pub(super) fn cheapest(&mut self, prices: &[i64]) -> Option<i64> {
        let stages = self.states.iter().map(|state| state.stage + 1).max()?;
        // The cheapest way to the slot before, in each stage.
        let mut by_stage = vec![End::NONE; stages];
        by_stage[0].cost = 0;
        for slot in 0..self.slots.len() {
            self.extend(slot, &by_stage, prices);
            by_stage.fill(End::NONE);
            let cards = self.slots.allowed(slot).len();
            for (index, state) in self.states.iter().enumerate() {
                let least = least_of(&self.ends[slot], index * cards..(index + 1) * cards);
                by_stage[state.stage] = by_stage[state.stage].min(least);
            }
        }
        by_stage.into_iter().min().filter(|end| end.exists()).map(|end| end.cost)
    }

    fn extend(&mut self, slot: usize, by_stage: &[End], prices: &[i64]) {
        let (earlier, later) = self.ends.split_at_mut(slot);
        let cards = self.slots.allowed(slot);
        for (state, ends) in self.states.iter().zip(later[0].chunks_exact_mut(cards.len())) {
            ends.fill(state.opens_from.map_or(End::NONE, |stage| by_stage[stage].plus(PILE)));
            if let (Some(last_ends), Some(last_state)) = (earlier.last(), state.stays_from) {
                let last_cards = self.slots.allowed(slot - 1);
                let first = last_state * last_cards.len();
                let way =
                    |last: usize| End { cost: last_ends[first + last].cost, from: first + last };
                stay_on_pile(state.pile_type, last_cards, way, cards, ends);
            }
            for (end, &card) in ends.iter_mut().zip(cards) {
                *end = end.plus(prices[card as usize]);
            }
        }
    }

    /// How often the last cheapest way uses each card.
    pub(super) fn uses(&self) -> Vec<i32> {
        let mut uses = vec![0; self.slots.len()];
        let last_ends = &self.ends[self.slots.len() - 1];
        let mut place = least_of(last_ends, 0..last_ends.len()).from;
        for (slot, ends) in self.ends.iter().enumerate().rev() {
            let cards = self.slots.allowed(slot);
            uses[cards[place % cards.len()] as usize] += 1;
            place = ends[place].from;
        }
        uses
    }
}

/// The cost and the place of the cheapest of the ends in these places.
fn least_of(ends: &[End], places: std::ops::Range<usize>) -> End {
    places.map(|from| End { cost: ends[from].cost, from }).min().unwrap_or(End::NONE)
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
    let mut cheapest = End::NONE;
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
