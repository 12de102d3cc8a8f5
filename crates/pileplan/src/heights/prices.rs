//! Bounds for the exact search, from putting a price on each real pile.
//!
//! Take the deck 6 4 5 3 1 2 on `qq,qq`, with no pile above 3. Its four runs need all four virtual
//! piles, so pile 1 of round 1 gets 1 2 and 4 5. Charge 1 for each card on that pile, and nothing
//! for the others. The cheapest plan then costs 4, but all the room is worth only 3: there is no
//! plan.
//!
//! At any prices, the cheapest way to place the remaining items is a shortest path. If even that
//! costs more than all the room left on the piles is worth, they cannot fit. A price on one pile
//! alone says that it must overflow; a price on all the others of its round, that it cannot be filled
//! enough. Subgradient steps then look for the prices that come nearest to a proof at the start.
//! Prices are whole numbers, so no proof rests on rounding.
//! Each list of prices costs one pass over every move in the [`Corridor`].

use super::corridor::Corridor;
use crate::base::clock::{Clock, Stopped};

/// The subgradient steps, and how many of their prices are kept.
const STEPS: usize = 300;
const KEPT: usize = 8;
/// Every price starts at this, which is also the size of the first step.
const UNIT: f64 = 1000.0;
/// The most costs that are stored, which take 8 bytes each.
const MOST_COSTS: usize = 20_000_000;
/// The cost from a state that cannot finish. There is room to add to it without overflow.
const UNREACHABLE: i64 = i64::MAX / 2;

pub(super) struct Prices {
    /// A *state* is a virtual pile and the items placed before it. This has the number of the first
    /// state of each window, and then how many there are.
    offsets: Vec<usize>,
    lists: Vec<PriceList>,
}

struct PriceList {
    /// For each real pile, the price of a card on it.
    prices: Vec<i64>,
    /// From each state, the least that the rest can cost.
    costs: Vec<i64>,
}

impl Prices {
    /// Stops if there are too many states, or no time.
    pub(super) fn new(corridor: &Corridor, clock: &Clock) -> Result<Self, Stopped> {
        let grid = corridor.grid;
        let mut offsets = vec![0_usize];
        for (pile, window) in corridor.windows.iter().enumerate() {
            offsets.push(offsets[pile].saturating_add(window.clone().count()));
        }
        let states = offsets[corridor.windows.len()];
        let most_lists = 2 * grid.real_piles() + grid.rounds() + KEPT;
        if states.saturating_mul(most_lists) > MOST_COSTS {
            return Err(Stopped);
        }
        let mut all = Self { offsets, lists: Vec::new() };
        let is_refuted = all.add_subgradient_lists(corridor, clock)?;
        if !is_refuted {
            all.add_simple_lists(corridor, clock)?;
        }
        Ok(all)
    }

    /// Adds lists with a price of 1 on each round, on each pile, and on each round but for one
    /// pile.
    fn add_simple_lists(&mut self, corridor: &Corridor, clock: &Clock) -> Result<(), Stopped> {
        let mut add = |is_priced: &dyn Fn(usize) -> bool| {
            let prices = (0..corridor.grid.real_piles()).map(|pile| i64::from(is_priced(pile)));
            let list = self.list(corridor, prices.collect(), clock)?;
            self.lists.push(list);
            Ok(())
        };
        for round in corridor.grid.starts.windows(2).map(|span| span[0]..span[1]) {
            add(&|pile| round.contains(&pile))?;
            for own in round.clone() {
                add(&|pile| pile == own)?;
                add(&|pile| pile != own && round.contains(&pile))?;
            }
        }
        Ok(())
    }

    /// Whether the rest may yet fit, with this much `room` on each real pile.
    pub(super) fn allow(
        &self,
        corridor: &Corridor,
        pile: usize,
        placed: usize,
        room: &[u32],
    ) -> bool {
        let state = self.state(corridor, pile, placed);
        self.lists.iter().all(|list| {
            let worth = list.prices.iter().zip(room).map(|(&price, &room)| price * i64::from(room));
            list.costs[state] <= worth.sum()
        })
    }

    /// The number of the state with so many items `placed` before `pile`.
    fn state(&self, corridor: &Corridor, pile: usize, placed: usize) -> usize {
        self.offsets[pile] + placed - corridor.windows[pile].start()
    }

    /// The least cost from each state at these `prices`, worked out from the last virtual pile
    /// back.
    fn list(
        &self,
        corridor: &Corridor,
        prices: Vec<i64>,
        clock: &Clock,
    ) -> Result<PriceList, Stopped> {
        let mut costs = vec![0; self.offsets[corridor.windows.len()]];
        let mut work = 0;
        for pile in (0..corridor.grid.len()).rev() {
            let price = corridor.grid.real(pile).map(|real| prices[real]).sum();
            for placed in corridor.windows[pile].clone() {
                let mut least = UNREACHABLE;
                for (end, cost) in corridor.moves(pile, placed, price) {
                    least = least.min(cost + costs[self.state(corridor, pile + 1, end)]);
                    clock.check_step(work)?;
                    work += 1;
                }
                costs[self.state(corridor, pile, placed)] = least;
            }
        }
        Ok(PriceList { prices, costs })
    }

    /// Takes the subgradient steps, and adds the best list of each stretch of them. Returns true,
    /// and stops early, if a list proves that there is no room.
    fn add_subgradient_lists(
        &mut self,
        corridor: &Corridor,
        clock: &Clock,
    ) -> Result<bool, Stopped> {
        let height = corridor.height as i64;
        let mut prices = vec![UNIT; corridor.grid.real_piles()];
        // The list of this stretch that proves the greatest height, beside that height.
        let mut best: Option<(f64, PriceList)> = None;
        for step in 1..=STEPS {
            clock.check_pass(step * self.offsets[corridor.windows.len()])?;
            let whole_prices = prices.iter().map(|&price| price as i64).collect();
            let list = self.list(corridor, whole_prices, clock)?;
            let total: i64 = list.prices.iter().sum();
            if list.costs[0] > total * height {
                self.lists.push(list);
                return Ok(true);
            }
            let mut excesses = self.cheapest_loads(corridor, &list);
            for load in &mut excesses {
                *load -= height;
            }
            adjust(&mut prices, &excesses, step);
            let proven_height = list.costs[0] as f64 / total.max(1) as f64;
            if best.as_ref().is_none_or(|&(best_height, _)| proven_height > best_height) {
                best = Some((proven_height, list));
            }
            let ends_stretch = step % (STEPS / KEPT) == 0;
            if ends_stretch {
                self.lists.extend(best.take().map(|(_, list)| list));
            }
        }
        Ok(false)
    }

    /// The cards on each real pile, along the cheapest way.
    fn cheapest_loads(&self, corridor: &Corridor, list: &PriceList) -> Vec<i64> {
        let mut loads = vec![0; list.prices.len()];
        let mut placed = 0;
        for pile in 0..corridor.grid.len() {
            let price = corridor.grid.real(pile).map(|real| list.prices[real]).sum();
            let cheapest = corridor
                .moves(pile, placed, price)
                .min_by_key(|&(end, cost)| cost + list.costs[self.state(corridor, pile + 1, end)]);
            let end = cheapest.map_or(placed, |(end, _)| end);
            for real in corridor.grid.real(pile) {
                loads[real] += corridor.items.cards(placed, end) as i64;
            }
            placed = end;
        }
        loads
    }
}

/// One subgradient step: piles that overflow get dearer, and piles with room cheaper, by less as
/// the `step` counts up. `excesses` has what each pile holds above the limit.
fn adjust(prices: &mut [f64], excesses: &[i64], step: usize) {
    let steepest = excesses.iter().map(|excess| excess.abs()).max().unwrap_or(0).max(1);
    let step_size = UNIT / (step as f64).sqrt();
    for (price, &excess) in prices.iter_mut().zip(excesses) {
        *price = (*price + step_size * excess as f64 / steepest as f64).max(0.0);
    }
    // Only their ratios matter, so keep them from sinking to nothing.
    let mean = prices.iter().sum::<f64>() / prices.len() as f64;
    for price in prices {
        *price *= UNIT / mean.max(1.0);
    }
}
