//! Piles that are all alike, for a target that repeats itself.
//!
//! On one round of like piles, all that matters is how many slots open a new one. [`piles`] counts
//! those from the first slot to the last. Three packs, one after another, are far easier to count card
//! by card: the three aces, then the three twos. The copies of a card compete only with each other, so
//! the solver proves a cost for a few cards at a time, and adds those up.
//!
//! [`piles`]: super::piles

use super::clauses::{Clauses, Lit};
use super::piles::Link;
use crate::model::table::{Kind, PileType, Types};

pub(super) struct Openings {
    /// For each slot but the last.
    pub(super) links: Vec<Link>,
    /// For each slot, that its pile is a stack.
    on_stack: Vec<Lit>,
    round: Vec<Kind>,
}

impl Openings {
    /// `round` has one kind of pile, and `order` is every slot, in the order to be counted.
    pub(super) fn new(
        clauses: &mut Clauses,
        round: &[Kind],
        order: &[usize],
        height: Option<usize>,
    ) -> Self {
        let on_stack: Vec<Lit> = order.iter().map(|_| clauses.is_stack(round[0])).collect();
        let mut links = Vec::new();
        for pair in on_stack.windows(2) {
            let together = clauses.variable();
            clauses.add([!together, !pair[0], pair[1]]);
            clauses.add([!together, pair[0], !pair[1]]);
            links.push(Link { together, reversed: pair[0] });
        }
        let in_order = order.iter().filter_map(|&slot| links.get(slot));
        let opens: Vec<Lit> = in_order.map(|link| !link.together).collect();
        clauses.at_most(round.len() - 1, &opens);
        if let Some(height) = height {
            for too_many in links.windows(height) {
                clauses.add(too_many.iter().map(|link| !link.together));
            }
        }
        Self { links, on_stack, round: round.to_vec() }
    }

    /// The types, and the pile of each slot, in the solution that was found.
    pub(super) fn solution(&self, clauses: &Clauses) -> (Types, Vec<Vec<u32>>) {
        let unused_type = self.round[0].fixed().unwrap_or(PileType::Stack);
        let mut types = vec![unused_type; self.round.len()];
        let mut chart = Vec::new();
        let mut pile = 0;
        for (slot, &on_stack) in self.on_stack.iter().enumerate() {
            if slot > 0 && !clauses.holds(self.links[slot - 1].together) {
                pile += 1;
            }
            types[pile] = clauses.pile_type(on_stack);
            chart.push(pile as u32);
        }
        (vec![types], vec![chart])
    }
}
