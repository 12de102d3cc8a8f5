//! The card of each slot, for a plan by position.

use super::clauses::{Clauses, Lit};
use super::number::Number;
use super::pieces::{Piece, Tiling};
use super::piles::Link;
use crate::model::groups::Groups;
use crate::model::slots::Slots;

pub(super) struct Cards {
    /// The position in the deck of each slot's card.
    positions: Vec<Number>,
    /// For each position, the slots that can take its card, each with the literal that it does.
    takers: Vec<Vec<(usize, Lit)>>,
}

impl Cards {
    pub(super) fn new(clauses: &mut Clauses, slots: &Slots, links: &[Link]) -> Self {
        let mut positions = Vec::new();
        let mut takers = vec![Vec::new(); slots.len()];
        for slot in 0..slots.len() {
            let position = Number::new(clauses, slots.allowed(slot).to_vec());
            for (value, takes) in position.cases(clauses) {
                takers[value as usize].push((slot, takes));
            }
            positions.push(position);
        }
        for takers in &takers {
            let takes: Vec<Lit> = takers.iter().map(|&(_, takes)| takes).collect();
            clauses.exactly(1, &takes);
        }
        // The deck's own order is, in effect, one more round before the first.
        for (link, pair) in links.iter().zip(positions.windows(2)) {
            link.order([&pair[0], &pair[1]], 1, clauses.constant(false), clauses);
        }
        Self { positions, takers }
    }

    /// Requires the cards of each group to take adjacent slots. Every slot must allow every card.
    pub(super) fn keep_together(&self, clauses: &mut Clauses, groups: &Groups) {
        let slots = self.positions.len();
        let piece = |group: usize| {
            let size = groups.get(group).len();
            Piece { size, cards: vec![group as u32], starts: (0..=slots - size).collect() }
        };
        let tiling = Tiling::new(clauses, (0..groups.len()).map(piece).collect(), slots);
        for group in 0..groups.len() {
            for slot in 0..slots {
                let is_covered = tiling.covers(clauses, group, slot);
                let takes =
                    groups.get(group).iter().map(|&card| self.takers[card as usize][slot].1);
                for takes in takes.clone() {
                    clauses.add([!takes, is_covered]);
                }
                clauses.add(takes.chain([!is_covered]));
            }
        }
    }

    /// The position of each slot's card in the solution that was found.
    pub(super) fn matching(&self, clauses: &Clauses) -> Vec<u32> {
        self.positions.iter().map(|position| position.value(clauses)).collect()
    }
}
