//! A good order of many groups: a greedy one, and then single groups moved to other places.
//!
//! From the order A B C D, moving A to the third place gives B C A D. The move is kept unless the
//! scan then ends further on. Only the groups from the first change on are scanned again.

use std::collections::BTreeSet;

use super::scan_point::{Best, Scanner};
use crate::base::clock::Clock;
use crate::base::random::Random;
use crate::model::table::PileType;

/// The search ends after this many moves for each pair of groups have gained nothing, or after this
/// many groups have been placed in vain, which takes about a second.
const IDLE_MOVES: usize = 100;
const IDLE_WORK: usize = 50_000_000;

/// It stops once `enough` piles will do.
pub(super) fn good_order(scanner: &Scanner, enough: usize, clock: &Clock) -> Vec<usize> {
    let mut order = greedy(scanner);
    let groups = order.len();
    // The progress before each group of the order, and after the last.
    let mut path = vec![scanner.start()];
    for &group in &order {
        path.push(scanner.place(path[path.len() - 1], group));
    }
    let mut random = Random::seeded("free order", 0);
    // What `path` would become after the move, from the first change on.
    let mut trial = Vec::new();
    let mut work = 0;
    let mut idle_moves = 0;
    let mut idle_work = 0;
    while Scanner::piles(path[groups]) > enough
        && idle_moves < groups.saturating_pow(2).saturating_mul(IDLE_MOVES)
        && idle_work < IDLE_WORK
    {
        let from = random.below(groups);
        let to = random.below(groups);
        let first = from.min(to);
        let last = from.max(to);
        let shift = if from < to { 1 } else { last - first };
        order[first..=last].rotate_left(shift);
        trial.clear();
        let mut best = path[first];
        for place in first..groups {
            if clock.check_step(work).is_err() {
                order[first..=last].rotate_right(shift);
                return order;
            }
            work += 1;
            best = scanner.place(best, order[place]);
            trial.push(best);
            // From here on the groups are the same, so the same progress stays the same.
            if place >= last && best == path[place + 1] {
                best = path[groups];
                break;
            }
        }
        idle_moves += 1;
        idle_work += trial.len();
        if least(best) < least(path[groups]) {
            idle_moves = 0;
            idle_work = 0;
        }
        if least(best) <= least(path[groups]) {
            path[first + 1..][..trial.len()].copy_from_slice(&trial);
        } else {
            order[first..=last].rotate_right(shift);
        }
    }
    order
}

fn least(best: Best) -> impl Ord {
    best[0].min(best[1])
}

/// Next comes the group that starts soonest ahead of the open pile, or else the soonest of all.
fn greedy(scanner: &Scanner) -> Vec<usize> {
    let groups = scanner.groups.len();
    let cards = scanner.groups.positions.len() as u32;
    // A group starts for one type where it ends for the other.
    let start =
        |group, pile_type: PileType| (cards + 1 - scanner.whole(group, pile_type.swapped()), group);
    let mut waiting = PileType::BOTH
        .map(|pile_type| (0..groups).map(|group| start(group, pile_type)).collect::<BTreeSet<_>>());
    let mut best = scanner.start();
    let mut order = Vec::new();
    loop {
        let open = usize::from(best[1] < best[0]);
        let ahead = waiting[open].range((best[open].passed + 1, 0)..).next();
        let Some(&(_, group)) = ahead.or(waiting[open].first()) else { return order };
        for pile_type in PileType::BOTH {
            waiting[pile_type as usize].remove(&start(group, pile_type));
        }
        best = scanner.place(best, group);
        order.push(group);
    }
}
