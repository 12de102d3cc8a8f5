//! Looks for the smallest table with a solver that decides one table at a time, or fails to.

use crate::goal::limits::{Limits, Shape};
use crate::model::table::{Kind, Table, Types};

/// What came of trying one table.
pub(crate) enum Attempt<T> {
    Found(T),
    Impossible,
    Undecided,
}

impl<T> Attempt<T> {
    pub(crate) fn map<U>(self, change: impl FnOnce(T) -> U) -> Attempt<U> {
        match self {
            Self::Found(found) => Attempt::Found(change(found)),
            Self::Impossible => Attempt::Impossible,
            Self::Undecided => Attempt::Undecided,
        }
    }

    pub(crate) fn is_found(&self) -> bool {
        matches!(self, Self::Found(_))
    }
}

/// The shapes within some limits that are proven not to work.
pub(crate) struct RuledOut {
    limits: Limits,
    shapes: Vec<Shape>,
}

impl RuledOut {
    pub(crate) fn new(limits: Limits) -> Self {
        Self { limits, shapes: Vec::new() }
    }

    /// Adds what it took to prove that no plan is better than `found`, or than `at_least` if given.
    pub(crate) fn add_below(&mut self, found: Shape, at_least: Option<Shape>) {
        let (room, at_least) = (self.limits.room_beside(found), at_least.unwrap_or(found));
        let fewer_rounds = Shape { rounds: at_least.rounds.saturating_sub(1), ..room };
        let fewer_piles = Shape { piles: at_least.piles.saturating_sub(1), ..room };
        for shape in [fewer_rounds, fewer_piles] {
            self.shapes.extend([shape, Shape { rounds: shape.rounds.saturating_sub(1), ..shape }]);
        }
    }

    pub(crate) fn add(&mut self, shape: Shape) {
        self.shapes.push(shape);
    }

    /// Fewer piles never help, and nor do fewer rounds, though on stacks those go in pairs.
    pub(crate) fn allows(&self, shape: Shape) -> bool {
        !self.shapes.iter().any(|failed| {
            let is_in_step =
                self.limits.kind != Kind::Stack || failed.rounds % 2 == shape.rounds % 2;
            shape.piles <= failed.piles && shape.rounds <= failed.rounds && is_in_step
        })
    }

    /// The best that `attempt` finds, with its shape. It is never asked what is already known.
    pub(crate) fn search<T>(
        &mut self,
        mut attempt: impl FnMut(&Table) -> Attempt<T>,
    ) -> Attempt<(Shape, T)> {
        let limits = self.limits;
        let (mut best, mut tried) = (None::<(Shape, T)>, Vec::<(Shape, bool)>::new());
        limits.best(|shape| {
            if let Some(&(_, fits)) = tried.iter().find(|(earlier, _)| *earlier == shape) {
                return fits;
            }
            let outcome = if self.allows(shape) {
                attempt(&shape.table(limits.kind))
            } else {
                Attempt::Impossible
            };
            tried.push((shape, outcome.is_found()));
            match outcome {
                Attempt::Found(found) => {
                    if best.as_ref().is_none_or(|best| limits.cost(shape) < limits.cost(best.0)) {
                        best = Some((shape, found));
                    }
                    return true;
                }
                Attempt::Impossible => self.add(shape),
                Attempt::Undecided => {}
            }
            false
        });
        match best {
            Some(best) => Attempt::Found(best),
            None if limits.best(|shape| self.allows(shape)).is_none() => Attempt::Impossible,
            None => Attempt::Undecided,
        }
    }
}

/// Every way to give the choice piles of `table` their types, starting from `first`, which is one.
pub(crate) fn every_choice(table: &Table, first: Types) -> impl Iterator<Item = Types> {
    std::iter::successors(Some(first.clone()), move |types| {
        // Counts in binary, where a pile that differs from `first` is a 1.
        let mut next = types.clone();
        let piles = next.iter_mut().flatten().zip(first.iter().flatten());
        let choices =
            piles.zip(table.rounds().flatten()).filter(|(_, kind)| **kind == Kind::Choice);
        for ((pile, start), _) in choices {
            *pile = pile.swapped();
            if pile != start {
                return Some(next);
            }
        }
        None
    })
}
