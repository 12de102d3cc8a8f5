//! The quick way to low piles: spread the spare virtual piles evenly, then move single items between
//! the virtual piles of their neighbours. It proves nothing when it fails.

use super::grid::Grid;
use super::line::Line;
use crate::base::budget::Clock;
use crate::base::random::Random;
use crate::model::table::Kind;
use crate::model::table::PileType::Queue;

/// The moves of a first try, for each item and in all. Few cases that fail in so many ever succeed.
const MOVES_PER_ITEM: usize = 3000;
const MOST_MOVES: usize = 20_000_000;
/// A move that adds 1 to the cost is taken one time in this many, and one that adds more never.
const UPHILL: usize = 40;

pub(super) fn first_moves(line: &Line) -> usize {
    MOST_MOVES.min(line.len().saturating_mul(MOVES_PER_ITEM))
}

/// The virtual pile of each item, with no real pile above `height`.
///
/// `order` has the position of each card in an arrangement that the grid can make, and is empty by chart.
pub(super) fn anneal(
    line: &Line,
    order: &[u32],
    grid: &Grid,
    height: usize,
    moves: usize,
    clock: &Clock,
) -> Option<Vec<u32>> {
    // How many virtual piles must lie between an item and the one before, if one of them is on `pile`.
    let gap = |item: usize, pile: u32| {
        let is_queue = grid.word[pile as usize] == Kind::Queue;
        u32::from(if line.is_by_chart() {
            line.reach(item - 1, Queue) == item
        } else {
            (order[item - 1] < order[item]) != is_queue
        })
    };
    let mut piles = spread(line, grid, gap)?;
    let mut loads = Loads { cards: vec![0; grid.real_piles()], height: height as i64, cost: 0 };
    let cards = |item: usize| line.cards(item, item + 1) as i64;
    for (item, &pile) in piles.iter().enumerate() {
        loads.add(grid.real(pile as usize), cards(item));
    }
    let mut random = Random::seeded("heights", moves as u64);
    for step in 0..moves {
        if loads.cost == 0 || clock.check_step(step).is_err() {
            break;
        }
        let item = random.below(line.len());
        let low = item.checked_sub(1).map_or(0, |before| piles[before] + gap(item, piles[before]));
        let high =
            piles.get(item + 1).map_or(grid.len() as u32 - 1, |&next| next - gap(item + 1, next));
        if low == high {
            continue;
        }
        let (from, to) =
            (piles[item] as usize, low as usize + random.below((high - low + 1) as usize));
        let before = loads.cost;
        let mut shift = |from, to| {
            loads.add(grid.real(from), -cards(item));
            loads.add(grid.real(to), cards(item));
            loads.cost
        };
        let rise = shift(from, to) - before;
        if rise <= 0 || rise == 1 && random.below(UPHILL) == 0 {
            piles[item] = to as u32;
        } else {
            shift(to, from);
        }
    }
    (loads.cost == 0).then_some(piles)
}

/// Each item as near to its even share of the virtual piles as the others allow.
fn spread(line: &Line, grid: &Grid, gap: impl Fn(usize, u32) -> u32) -> Option<Vec<u32>> {
    // First the latest pile of each item that leaves room for the rest.
    let mut piles = vec![grid.len() as u32 - 1; line.len()];
    for item in (1..line.len()).rev() {
        piles[item - 1] = piles[item].checked_sub(gap(item, piles[item]))?;
    }
    for item in 0..line.len() {
        let even = u64::from(line.before[item]) * grid.len() as u64 / line.deck.len() as u64;
        let low = item.checked_sub(1).map_or(0, |before| piles[before] + gap(item, piles[before]));
        piles[item] = piles[item].min(even as u32).max(low);
    }
    Some(piles)
}

struct Loads {
    cards: Vec<i64>,
    height: i64,
    /// The sum of the squares of what each pile holds above `height`.
    cost: i64,
}

impl Loads {
    fn add(&mut self, piles: impl Iterator<Item = usize>, cards: i64) {
        let cost = |cards: i64| (cards - self.height).max(0).pow(2);
        for pile in piles {
            self.cost += cost(self.cards[pile] + cards) - cost(self.cards[pile]);
            self.cards[pile] += cards;
        }
    }
}
