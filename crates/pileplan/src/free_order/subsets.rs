//! The best order of a few groups: for each set of them, the least progress that places just those.
//!
//! This is the method of Falsafain and Tamannaei (arXiv:1903.08364), with stacks and mixed types
//! added. It takes 2^t·t/2 steps for t groups.

use super::progress::{Best, Progress, Scanner};
use crate::base::budget::{Clock, Stopped};
use crate::model::table::PileType;

/// Then the table of all sets takes 128 MB.
pub(super) const MOST_GROUPS: usize = 24;
/// Up to this many cards, what each group leaves over is listed for every progress.
const LISTED_CARDS: usize = 100_000;
/// A progress fits 32 bits, since there are fewer than 2^25 cards and 2^7 piles.
const PASSED_BITS: u32 = 25;

/// An order that needs the fewest piles of the scanner's word.
pub(super) fn best_order(scanner: &Scanner, clock: &Clock) -> Result<Vec<usize>, Stopped> {
    let (groups, cards) = (scanner.groups.len(), scanner.groups.positions.len());
    let listed = PileType::BOTH.map(|pile_type| {
        let row =
            |passed| (0..groups).map(move |group| scanner.left_over(group, pile_type, passed));
        (0..=cards as u32).take_while(|_| cards <= LISTED_CARDS).flat_map(row).collect::<Vec<u32>>()
    });
    let mut table: Vec<[u32; 2]> = Vec::new();
    table.try_reserve_exact(1 << groups).map_err(|_| Stopped)?;
    table.push(scanner.start().map(pack));
    let after = |table: &[[u32; 2]], set: usize, last: usize| {
        scanner.place_with(table[set ^ 1 << last].map(unpack), last, |pile_type, passed| {
            let known = listed[pile_type as usize].get(passed as usize * groups + last).copied();
            known.unwrap_or_else(|| scanner.left_over(last, pile_type, passed))
        })
    };
    for set in 1..1 << groups {
        clock.check_step(set)?;
        let mut best = [u32::MAX; 2];
        for last in members(set) {
            let [queue, stack] = after(&table, set, last).map(pack);
            best = [best[0].min(queue), best[1].min(stack)];
        }
        table.push(best);
    }
    // Going back, follow one open pile, and find the group and the pile before that led to it.
    let (mut set, mut order) = (table.len() - 1, Vec::new());
    let mut open = usize::from(table[set][1] < table[set][0]);
    while set > 0 {
        let leads_here = |&(last, before): &(usize, usize)| {
            let mut from: Best = [Progress::NONE; 2];
            from[before] = unpack(table[set ^ 1 << last][before]);
            pack(scanner.place(from, last)[open]) == table[set][open]
        };
        let mut steps = members(set).flat_map(|last| [(last, 0), (last, 1)]);
        let (last, before) = steps.find(leads_here).ok_or(Stopped)?;
        order.push(last);
        (set, open) = (set ^ 1 << last, before);
    }
    order.reverse();
    Ok(order)
}

fn members(set: usize) -> impl Iterator<Item = usize> {
    let without_lowest = |&rest: &usize| Some(rest & (rest - 1)).filter(|&rest| rest > 0);
    std::iter::successors(Some(set), without_lowest).map(|rest| rest.trailing_zeros() as usize)
}

/// Keeps the order.
fn pack(Progress { pile, passed }: Progress) -> u32 {
    pile << PASSED_BITS | passed
}

fn unpack(packed: u32) -> Progress {
    match packed {
        u32::MAX => Progress::NONE,
        _ => Progress { pile: packed >> PASSED_BITS, passed: packed & ((1 << PASSED_BITS) - 1) },
    }
}
