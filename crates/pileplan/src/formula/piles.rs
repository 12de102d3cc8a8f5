//! The piles of each slot.
//!
//! A virtual pile is kept as its digits: the real pile in each round. That takes variables for the
//! sum of the rounds' piles and not their product, and it lets real piles be counted and chosen.
//!
//! Two slots are compared as the rounds sort them, last round first. Say they share the last round's
//! pile. If that is a queue, they must be in order on the piles of the round before; if it is a stack,
//! in reverse. If they share that pile too, the round before it decides, and so on.

use std::ops::RangeInclusive;

use super::clauses::{Clauses, Lit};
use super::number::Number;
use crate::goal::limits::Quotas;
use crate::model::table::{Kind, Types};

/// How a slot and the next are related, over some of the last rounds or over all.
#[derive(Clone, Copy)]
pub(super) struct Link {
    /// They share their pile in each of those rounds.
    pub(super) together: Lit,
    /// The first meets an odd number of stacks in those rounds.
    pub(super) reversed: Lit,
}

pub(super) struct Piles {
    rounds: Vec<RoundPiles>,
    /// For each slot but the last, over all the rounds.
    pub(super) links: Vec<Link>,
}

struct RoundPiles {
    is_stack: Vec<Lit>,
    of_slot: Vec<Number>,
}

impl Link {
    /// Requires these two numbers to rise by `gap`, or if reversed to fall by it, unless `excuse` holds.
    pub(super) fn order(
        self,
        [one, next]: [&Number; 2],
        gap: u32,
        excuse: Lit,
        clauses: &mut Clauses,
    ) {
        one.precede(next, gap, &[excuse, !self.together, self.reversed], clauses);
        next.precede(one, gap, &[excuse, !self.together, !self.reversed], clauses);
    }
}

impl Piles {
    /// `last_piles` has the piles that each slot can be on in the last round.
    pub(super) fn new(
        clauses: &mut Clauses,
        table: &[Vec<Kind>],
        last_piles: &[RangeInclusive<usize>],
    ) -> Self {
        let start = Link { together: clauses.constant(true), reversed: clauses.constant(false) };
        let mut piles = Self { rounds: Vec::new(), links: vec![start; last_piles.len() - 1] };
        let (earlier, last) = table.split_at(table.len() - 1);
        piles.add_round_before(clauses, &last[0], last_piles);
        for kinds in earlier.iter().rev() {
            piles.add_round_before(clauses, kinds, &vec![0..=kinds.len() - 1; last_piles.len()]);
        }
        piles.rounds.reverse();
        piles
    }

    fn add_round_before(
        &mut self,
        clauses: &mut Clauses,
        kinds: &[Kind],
        windows: &[RangeInclusive<usize>],
    ) {
        let is_stack: Vec<Lit> = kinds.iter().map(|&kind| clauses.is_stack(kind)).collect();
        let is_uniform = is_stack.iter().all(|&pile| pile == is_stack[0]);
        let number = |window: &RangeInclusive<usize>| {
            Number::new(clauses, window.clone().map(|pile| pile as u32).collect())
        };
        let of_slot: Vec<Number> = windows.iter().map(number).collect();
        for (link, pair) in self.links.iter_mut().zip(of_slot.windows(2)) {
            let one = &pair[0];
            let next = &pair[1];
            let still_together = clauses.variable();
            clauses.add([!still_together, link.together]);
            one.precede(next, 0, &[!still_together], clauses);
            next.precede(one, 0, &[!still_together], clauses);
            link.order([one, next], 1, still_together, clauses);
            // That already follows, but this way the solver sees it before it has to guess.
            link.order([one, next], 0, clauses.constant(false), clauses);
            let on_stack = if is_uniform { is_stack[0] } else { pick(clauses, one, &is_stack) };
            link.together = still_together;
            link.reversed = clauses.differ(link.reversed, on_stack);
        }
        self.rounds.push(RoundPiles { is_stack, of_slot });
    }

    pub(super) fn limit_heights(&self, clauses: &mut Clauses, height: usize) {
        let Some((last, earlier)) = self.rounds.split_last() else { return };
        // The last round's piles hold the slots in order, so it needs no counter.
        for (one, later) in last.of_slot.iter().zip(last.of_slot.iter().skip(height)) {
            one.precede(later, 1, &[], clauses);
        }
        for round in earlier {
            let mut on_pile = vec![Vec::new(); round.is_stack.len()];
            for slot in &round.of_slot {
                for (pile, is_there) in slot.cases(clauses) {
                    on_pile[pile as usize].push(is_there);
                }
            }
            // The solver cannot add up, so it is also told what the other piles leave to each.
            let left_over = round.of_slot.len().saturating_sub((on_pile.len() - 1) * height);
            for slots in &on_pile {
                clauses.at_most(height, slots);
                clauses.at_least(left_over, slots);
            }
        }
    }

    pub(super) fn limit_types(&self, clauses: &mut Clauses, quotas: Quotas) {
        let is_stack = &self.rounds[0].is_stack;
        clauses.at_most(quotas.stacks, is_stack);
        clauses.at_least(is_stack.len().saturating_sub(quotas.queues), is_stack);
    }

    /// The types, and for each round the pile of each slot, in the solution that was found.
    pub(super) fn solution(&self, clauses: &Clauses) -> (Types, Vec<Vec<u32>>) {
        let mut types = Vec::new();
        let mut charts = Vec::new();
        for round in &self.rounds {
            types.push(round.is_stack.iter().map(|&pile| clauses.pile_type(pile)).collect());
            charts.push(round.of_slot.iter().map(|pile| pile.value(clauses)).collect());
        }
        (types, charts)
    }
}

/// A literal equal to `literals[index]`.
fn pick(clauses: &mut Clauses, index: &Number, literals: &[Lit]) -> Lit {
    let picked = clauses.variable();
    for (value, is_case) in index.cases(clauses) {
        let literal = literals[value as usize];
        clauses.add([!is_case, !literal, picked]);
        clauses.add([!is_case, literal, !picked]);
    }
    picked
}
