//! The quick way to low piles: spread the spare virtual piles evenly, then move single items between
//! the virtual piles of their neighbours. It proves nothing when it fails.
//!
//! Take the deck 3 4 5 6 1 2 on `qq,qq`, with no pile above 3. Spread evenly, the four virtual
//! piles hold 1 2, then 3, then 4 5, then 6. The first and third are the same real pile in round 1,
//! which so has four cards. Moving 5 in with 6 leaves every real pile with three.
//!
//! The cost is the sum of the squares of what each real pile holds above the limit. A random move
//! is kept if it does not raise the cost, and now and then if it raises it by 1. A move takes a few
//! additions for each round.

use super::grid::Grid;
use super::items::Items;
use crate::base::clock::Clock;
use crate::base::random::Random;
use crate::model::table::Kind;
use crate::model::table::PileType::Queue;

/// The moves of a first try, for each item and in all. Few cases that fail in so many ever succeed.
const MOVES_PER_ITEM: usize = 3000;
const MOST_MOVES: usize = 20_000_000;
/// A move that adds 1 to the cost is taken one time in this many, and one that adds more never.
const UPHILL_ODDS: usize = 40;

/// How many moves a first try gets.
pub(super) fn first_moves(items: &Items) -> usize {
    MOST_MOVES.min(items.len().saturating_mul(MOVES_PER_ITEM))
}

/// The virtual pile of each item, with no real pile above `height`.
///
/// `order` has the position of each card in an arrangement that the grid can make. A chart has none.
pub(super) fn anneal(
    items: &Items,
    order: Option<&[u32]>,
    grid: &Grid,
    height: usize,
    moves: usize,
    clock: &Clock,
) -> Option<Vec<u32>> {
    // How many virtual piles must lie between an item and the one before, if one of them is on `pile`.
    let gap = |item: usize, pile: u32| {
        let must_part = if let Some(order) = order {
            let lies_later = order[item - 1] < order[item];
            let is_queue = grid.word[pile as usize] == Kind::Queue;
            lies_later != is_queue
        } else {
            // The item starts a new rank.
            items.reach(item - 1, Queue) == item
        };
        u32::from(must_part)
    };
    let mut piles = spread(items, grid, gap)?;
    let mut loads = Loads { cards: vec![0; grid.real_piles()], height: height as i64, cost: 0 };
    let cards = |item: usize| items.cards(item, item + 1) as i64;
    for (item, &pile) in piles.iter().enumerate() {
        loads.add(grid.real(pile as usize), cards(item));
    }
    let mut random = Random::seeded("heights", moves as u64);
    for step in 0..moves {
        if loads.cost == 0 || clock.check_step(step).is_err() {
            break;
        }
        let item = random.below(items.len());
        let low = earliest_pile(&piles, item, gap) as usize;
        let high = match piles.get(item + 1) {
            Some(&next) => (next - gap(item + 1, next)) as usize,
            None => grid.len() - 1,
        };
        if low == high {
            continue;
        }
        let from = piles[item] as usize;
        let to = low + random.below(high - low + 1);
        if to == from {
            continue;
        }
        let cost_before = loads.cost;
        loads.shift(grid, from, to, cards(item));
        let is_kept = match loads.cost - cost_before {
            ..=0 => true,
            1 => random.below(UPHILL_ODDS) == 0,
            _ => false,
        };
        if is_kept {
            piles[item] = to as u32;
        } else {
            loads.shift(grid, to, from, cards(item));
        }
    }
    (loads.cost == 0).then_some(piles)
}

/// The earliest virtual pile that the item before leaves to `item`.
fn earliest_pile(piles: &[u32], item: usize, gap: impl Fn(usize, u32) -> u32) -> u32 {
    if item == 0 {
        return 0;
    }
    piles[item - 1] + gap(item, piles[item - 1])
}

/// Each item as near to its even share of the virtual piles as the others allow.
fn spread(items: &Items, grid: &Grid, gap: impl Fn(usize, u32) -> u32) -> Option<Vec<u32>> {
    // First the latest pile of each item that leaves room for the rest.
    let mut piles = vec![grid.len() as u32 - 1; items.len()];
    for item in (1..items.len()).rev() {
        piles[item - 1] = piles[item].checked_sub(gap(item, piles[item]))?;
    }
    for item in 0..items.len() {
        let even = u64::from(items.before[item]) * grid.len() as u64 / items.deck.len() as u64;
        piles[item] = piles[item].min(even as u32).max(earliest_pile(&piles, item, &gap));
    }
    Some(piles)
}

/// How many cards each real pile holds.
struct Loads {
    cards: Vec<i64>,
    height: i64,
    /// The sum of the squares of what each pile holds above `height`.
    cost: i64,
}

impl Loads {
    /// Moves `cards` from one virtual pile to another.
    fn shift(&mut self, grid: &Grid, from: usize, to: usize, cards: i64) {
        self.add(grid.real(from), -cards);
        self.add(grid.real(to), cards);
    }

    fn add(&mut self, piles: impl Iterator<Item = usize>, cards: i64) {
        let cost = |cards: i64| (cards - self.height).max(0).pow(2);
        for pile in piles {
            self.cost += cost(self.cards[pile] + cards) - cost(self.cards[pile]);
            self.cards[pile] += cards;
        }
    }
}
