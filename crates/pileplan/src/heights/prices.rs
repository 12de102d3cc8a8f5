//! Bounds for the exact search, from putting a price on each real pile.
//!
//! At any prices, the cheapest way to place the remaining items is a shortest path. If even that
//! costs more than all the room left on the piles is worth, they cannot fit. A price on one pile
//! alone says that it must overflow; a price on all the others of its round, that it cannot be filled
//! enough. Subgradient steps then look for the prices that come nearest to a proof at the start.
//! Prices are whole numbers, so no proof rests on rounding.

use super::band::Band;
use crate::base::budget::{Clock, Stopped};

/// The subgradient steps, and how many of their prices are kept.
const STEPS: usize = 300;
const KEPT: usize = 8;
/// Every price starts at this, which is also the size of the first step.
const UNIT: f64 = 1000.0;
/// The most costs that are stored, which take 8 bytes each.
const MOST_COSTS: usize = 20_000_000;
const UNREACHABLE: i64 = i64::MAX / 2;

pub(super) struct Prices {
    /// The number of the first state of each window.
    offsets: Vec<usize>,
    lists: Vec<PriceList>,
}

struct PriceList {
    prices: Vec<i64>,
    /// From each state, the least that the rest can cost.
    costs: Vec<i64>,
}

impl Prices {
    /// Stops if there are too many states, or no time.
    pub(super) fn new(band: &Band, clock: &Clock) -> Result<Self, Stopped> {
        let (grid, mut offsets) = (band.grid, vec![0_usize]);
        for (pile, window) in band.windows.iter().enumerate() {
            offsets.push(offsets[pile].saturating_add(window.clone().count()));
        }
        let states = offsets[band.windows.len()];
        if states.saturating_mul(2 * grid.real_piles() + grid.rounds() + KEPT) > MOST_COSTS {
            return Err(Stopped);
        }
        let mut all = Self { offsets, lists: Vec::new() };
        if all.descend(band, clock)? {
            return Ok(all);
        }
        for round in grid.starts.windows(2).map(|span| span[0]..span[1]) {
            let mut add = |is_priced: &dyn Fn(usize) -> bool| {
                let prices = (0..grid.real_piles()).map(|pile| i64::from(is_priced(pile)));
                all.list(band, prices.collect(), clock).map(|list| all.lists.push(list))
            };
            add(&|pile| round.contains(&pile))?;
            for own in round.clone() {
                add(&|pile| pile == own)?;
                add(&|pile| pile != own && round.contains(&pile))?;
            }
        }
        Ok(all)
    }

    /// Whether the rest may yet fit, with this much `room` on each real pile.
    pub(super) fn allow(&self, band: &Band, pile: usize, placed: usize, room: &[u32]) -> bool {
        let state = self.state(band, pile, placed);
        self.lists.iter().all(|list| {
            let worth = list.prices.iter().zip(room).map(|(&price, &room)| price * i64::from(room));
            list.costs[state] <= worth.sum()
        })
    }

    fn state(&self, band: &Band, pile: usize, placed: usize) -> usize {
        self.offsets[pile] + placed - band.windows[pile].start()
    }

    fn list(&self, band: &Band, prices: Vec<i64>, clock: &Clock) -> Result<PriceList, Stopped> {
        let mut costs = vec![0; self.offsets[band.windows.len()]];
        let mut work = 0;
        for pile in (0..band.grid.len()).rev() {
            let price = band.grid.real(pile).map(|real| prices[real]).sum();
            for placed in band.windows[pile].clone() {
                let mut least = UNREACHABLE;
                for (end, cost) in band.moves(pile, placed, price) {
                    least = least.min(cost + costs[self.state(band, pile + 1, end)]);
                    clock.check_step(work)?;
                    work += 1;
                }
                costs[self.state(band, pile, placed)] = least;
            }
        }
        Ok(PriceList { prices, costs })
    }

    /// Keeps the best prices of each stretch of steps, and says whether the last are a proof.
    fn descend(&mut self, band: &Band, clock: &Clock) -> Result<bool, Stopped> {
        let (height, mut prices) = (band.height as i64, vec![UNIT; band.grid.real_piles()]);
        let mut best: Option<(f64, PriceList)> = None;
        for step in 1..=STEPS {
            clock.check_pass(step * self.offsets[band.windows.len()])?;
            let list =
                self.list(band, prices.iter().map(|&price| price as i64).collect(), clock)?;
            let total: i64 = list.prices.iter().sum();
            if list.costs[0] > total * height {
                self.lists.push(list);
                return Ok(true);
            }
            let excesses: Vec<i64> =
                self.cheapest_loads(band, &list).map(|load| load - height).collect();
            let steepest = excesses.iter().map(|excess| excess.abs()).max().unwrap_or(0).max(1);
            for (price, excess) in prices.iter_mut().zip(excesses) {
                *price = (*price + UNIT / (step as f64).sqrt() * excess as f64 / steepest as f64)
                    .max(0.0);
            }
            // Only their ratios matter, so keep them from sinking to nothing.
            let mean = prices.iter().sum::<f64>() / prices.len() as f64;
            for price in &mut prices {
                *price *= UNIT / mean.max(1.0);
            }
            let proven = list.costs[0] as f64 / total.max(1) as f64;
            if best.as_ref().is_none_or(|best| proven > best.0) {
                best = Some((proven, list));
            }
            if step % (STEPS / KEPT) == 0 {
                self.lists.extend(best.take().map(|(_, list)| list));
            }
        }
        Ok(false)
    }

    /// The cards on each real pile, along the cheapest way.
    fn cheapest_loads(&self, band: &Band, list: &PriceList) -> impl Iterator<Item = i64> + use<> {
        let (mut loads, mut placed) = (vec![0; list.prices.len()], 0);
        for pile in 0..band.grid.len() {
            let price = band.grid.real(pile).map(|real| list.prices[real]).sum();
            let total =
                |&(end, cost): &(usize, i64)| cost + list.costs[self.state(band, pile + 1, end)];
            let end =
                band.moves(pile, placed, price).min_by_key(total).map_or(placed, |best| best.0);
            band.grid
                .real(pile)
                .for_each(|real| loads[real] += band.line.cards(placed, end) as i64);
            placed = end;
        }
        loads.into_iter()
    }
}
