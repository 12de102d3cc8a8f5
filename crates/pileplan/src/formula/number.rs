//! An unknown number, in the order encoding.
//!
//! A number that is 2, 5 or 7 has two variables: "at least 5" and "at least 7". So a comparison takes
//! one clause for each value, and the solver learns bounds rather than single values.

use super::clauses::{Clauses, Lit};

pub(super) struct Number {
    /// What it can be, ascending. There is at least one.
    values: Vec<u32>,
    /// For each of those, that the number is at least that.
    at_least: Vec<Lit>,
}

impl Number {
    pub(super) fn new(clauses: &mut Clauses, values: Vec<u32>) -> Self {
        let mut at_least = vec![clauses.constant(true)];
        for index in 1..values.len() {
            let next = clauses.variable();
            clauses.add([!next, at_least[index - 1]]);
            at_least.push(next);
        }
        Self { values, at_least }
    }

    fn is_at_least(&self, value: u32) -> Lit {
        let index = self.values.partition_point(|&own| own < value);
        let never = !self.at_least[0];
        self.at_least.get(index).copied().unwrap_or(never)
    }

    /// Each value, with a literal that holds exactly when the number has it.
    pub(super) fn cases(&self, clauses: &mut Clauses) -> Vec<(u32, Lit)> {
        let case = |(&value, &at_least): (&u32, &Lit)| {
            (value, clauses.both(at_least, !self.is_at_least(value + 1)))
        };
        self.values.iter().zip(&self.at_least).map(case).collect()
    }

    /// Requires `self + gap <= other`, unless one of the `excuses` holds.
    pub(super) fn precede(&self, other: &Self, gap: u32, excuses: &[Lit], clauses: &mut Clauses) {
        let mut already_forced = clauses.constant(true);
        for (&value, &at_least) in self.values.iter().zip(&self.at_least) {
            let forced = other.is_at_least(value + gap);
            if forced != already_forced {
                clauses.add(excuses.iter().copied().chain([!at_least, forced]));
            }
            already_forced = forced;
        }
    }

    /// Its value in the solution that was found.
    pub(super) fn value(&self, clauses: &Clauses) -> u32 {
        self.values[self.at_least.partition_point(|&at_least| clauses.holds(at_least)) - 1]
    }
}
