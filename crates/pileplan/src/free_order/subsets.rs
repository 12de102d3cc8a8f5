//! The best order of a few groups: for each set of them, the least progress that places just those.
//!
//! For the groups A, B and C, the best way to place {A, B} is the better of A after {B} and B after
//! {A}. Which of the two it was makes no difference to C, so six orders share eight sets.
//!
//! This is the method of Falsafain and Tamannaei (arXiv:1903.08364), with stacks and mixed types
//! added. It takes 2^t·t/2 steps for t groups.

use super::scan_point::{Best, ScanPoint, Scanner};
use crate::base::clock::{Clock, Stopped};
use crate::model::table::PileType;

/// Then the table of all sets takes 128 MB.
pub(super) const MOST_GROUPS: usize = 24;
/// Up to this many cards, what each group leaves over is listed for every progress.
const LISTED_CARDS: usize = 100_000;
/// A progress fits 32 bits, since there are fewer than 2^25 cards and 2^7 piles.
const PASSED_BITS: u32 = 25;

/// An order that needs the fewest piles of the scanner's word.
pub(super) fn best_order(scanner: &Scanner, clock: &Clock) -> Result<Vec<usize>, Stopped> {
    let groups = scanner.groups.len();
    let cards = scanner.groups.positions.len();
    let listed = PileType::BOTH.map(|pile_type| {
        let row =
            |passed| (0..groups).map(move |group| scanner.left_over(group, pile_type, passed));
        let rows = if cards <= LISTED_CARDS { cards as u32 + 1 } else { 0 };
        (0..rows).flat_map(row).collect::<Vec<u32>>()
    });
    let mut table: Vec<[u32; 2]> = Vec::new();
    table.try_reserve_exact(1 << groups).map_err(|_| Stopped)?;
    table.push(scanner.start().map(pack));
    let after = |table: &[[u32; 2]], set: usize, last: usize| {
        scanner.place_with(table[without(set, last)].map(unpack), last, |pile_type, passed| {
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
    follow_back(scanner, &table)
}

/// The order behind the last entry of `table`. Going back, this follows one open pile, and finds the
/// group and the pile before that led to it.
fn follow_back(scanner: &Scanner, table: &[[u32; 2]]) -> Result<Vec<usize>, Stopped> {
    let mut set = table.len() - 1;
    let mut order = Vec::new();
    let mut open = usize::from(table[set][1] < table[set][0]);
    while set > 0 {
        let leads_here = |&(last, before): &(usize, usize)| {
            let mut from: Best = [ScanPoint::NONE; 2];
            from[before] = unpack(table[without(set, last)][before]);
            pack(scanner.place(from, last)[open]) == table[set][open]
        };
        let mut steps = members(set).flat_map(|last| [(last, 0), (last, 1)]);
        let (last, before) = steps.find(leads_here).ok_or(Stopped)?;
        order.push(last);
        set = without(set, last);
        open = before;
    }
    order.reverse();
    Ok(order)
}

/// A set has a bit for each group.
fn without(set: usize, member: usize) -> usize {
    set ^ (1 << member)
}

fn members(set: usize) -> impl Iterator<Item = usize> {
    let without_lowest = |&rest: &usize| Some(rest & (rest - 1)).filter(|&rest| rest > 0);
    std::iter::successors(Some(set), without_lowest).map(|rest| rest.trailing_zeros() as usize)
}

/// Keeps the order.
fn pack(ScanPoint { pile, passed }: ScanPoint) -> u32 {
    pile << PASSED_BITS | passed
}

fn unpack(packed: u32) -> ScanPoint {
    match packed {
        u32::MAX => ScanPoint::NONE,
        _ => ScanPoint { pile: packed >> PASSED_BITS, passed: packed & ((1 << PASSED_BITS) - 1) },
    }
}
