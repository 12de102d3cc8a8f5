//! A growing formula, and the solver that decides it: `batsat`, which is `MiniSat` in Rust.

use std::cell::Cell;

pub(super) use batsat::Lit;
use batsat::{Callbacks, Solver, SolverInterface, SolverOpts, lbool};

use crate::base::clock::Clock;
use crate::goal::answer::Answer;
use crate::model::table::{Kind, PileType};

/// So many of the solver's decisions take about as long as other searches take between readings.
const DECISIONS_PER_READING: usize = 32;
/// Among so few literals, a clause for each pair is smaller than a counter.
const FEW_LITERALS: usize = 6;

pub(super) struct Clauses {
    solver: Solver<Watch>,
    /// A literal that is always true.
    truth: Lit,
    buffer: Vec<Lit>,
}

/// Stops the solver when the clock does.
struct Watch {
    clock: Clock,
    decisions: Cell<usize>,
    is_stopped: Cell<bool>,
}

impl Watch {
    fn new(clock: &Clock) -> Self {
        Self { clock: clock.clone(), decisions: Cell::new(0), is_stopped: Cell::new(false) }
    }
}

impl Callbacks for Watch {
    fn stop(&self) -> bool {
        self.decisions.set(self.decisions.get() + 1);
        if self.decisions.get().is_multiple_of(DECISIONS_PER_READING) && self.clock.check().is_err()
        {
            self.is_stopped.set(true);
        }
        self.is_stopped.get()
    }
}

impl Clauses {
    pub(super) fn new(clock: &Clock) -> Self {
        let mut solver = Solver::new(SolverOpts::default(), Watch::new(clock));
        let truth = Lit::new(solver.new_var_default(), true);
        solver.add_clause_reuse(&mut vec![truth]);
        Self { solver, truth, buffer: Vec::new() }
    }

    pub(super) fn constant(&self, value: bool) -> Lit {
        if value { self.truth } else { !self.truth }
    }

    pub(super) fn variable(&mut self) -> Lit {
        Lit::new(self.solver.new_var_default(), true)
    }

    /// The literal that a pile of this kind is a stack.
    pub(super) fn is_stack(&mut self, kind: Kind) -> Lit {
        match kind.fixed() {
            Some(pile_type) => self.constant(pile_type == PileType::Stack),
            None => self.variable(),
        }
    }

    /// Requires one of these.
    pub(super) fn add(&mut self, literals: impl IntoIterator<Item = Lit>) {
        self.buffer.clear();
        self.buffer.extend(literals);
        if !self.buffer.contains(&self.truth) {
            self.solver.add_clause_reuse(&mut self.buffer);
        }
    }

    /// A literal that holds exactly when both of these do.
    pub(super) fn both(&mut self, one: Lit, other: Lit) -> Lit {
        for (known, rest) in [(one, other), (other, one)] {
            if known == self.constant(true) {
                return rest;
            }
            if known == self.constant(false) {
                return known;
            }
        }
        let both = self.variable();
        self.add([!both, one]);
        self.add([!both, other]);
        self.add([both, !one, !other]);
        both
    }

    /// A literal that holds exactly when just one of these does.
    pub(super) fn differ(&mut self, one: Lit, other: Lit) -> Lit {
        for (known, rest) in [(one, other), (other, one)] {
            if known == self.constant(true) {
                return !rest;
            }
            if known == self.constant(false) {
                return rest;
            }
        }
        let differ = self.variable();
        self.add([!differ, one, other]);
        self.add([!differ, !one, !other]);
        self.add([differ, !one, other]);
        self.add([differ, one, !other]);
        differ
    }

    pub(super) fn exactly(&mut self, count: usize, literals: &[Lit]) {
        self.at_least(count, literals);
        self.at_most(count, literals);
    }

    pub(super) fn at_least(&mut self, count: usize, literals: &[Lit]) {
        if count > literals.len() {
            self.add([]);
        } else if count == 1 {
            self.add(literals.iter().copied());
        } else {
            let negated: Vec<Lit> = literals.iter().map(|&literal| !literal).collect();
            self.at_most(literals.len() - count, &negated);
        }
    }

    pub(super) fn at_most(&mut self, count: usize, literals: &[Lit]) {
        if count >= literals.len() {
            return;
        }
        if count == 1 && literals.len() <= FEW_LITERALS {
            for (index, &one) in literals.iter().enumerate() {
                for &other in &literals[..index] {
                    self.add([!one, !other]);
                }
            }
            return;
        }
        self.count_up_to(count, literals);
    }

    /// Allows at most `most` of these. Entry k of the result is forced once k of them hold.
    ///
    /// This is the totalizer of Bailleux and Boufkhad (2003): it counts each half, and adds the two.
    /// So what the solver learns about some neighbouring literals holds whatever the others do.
    fn count_up_to(&mut self, most: usize, literals: &[Lit]) -> Vec<Lit> {
        if let &[only] = literals {
            if most == 0 {
                self.add([!only]);
            }
            return vec![self.truth, only];
        }
        let (left, right) = literals.split_at(literals.len() / 2);
        let left = self.count_up_to(most, left);
        let right = self.count_up_to(most, right);
        let mut totals = vec![self.truth];
        for _ in 0..most.min(literals.len()) {
            totals.push(self.variable());
        }
        for (on_left, &left) in left.iter().enumerate() {
            for (on_right, &right) in right.iter().enumerate().take(most + 2 - on_left) {
                let total = totals.get(on_left + on_right).copied().unwrap_or(!self.truth);
                self.add([!left, !right, total]);
            }
        }
        totals
    }

    /// Searches until the clock stops. A later call goes on with all that this one has learnt.
    pub(super) fn solve(&mut self, clock: &Clock) -> Answer<()> {
        *self.solver.cb_mut() = Watch::new(clock);
        let verdict = self.solver.solve_limited(&[]);
        if verdict == lbool::TRUE {
            Answer::Found(())
        } else if verdict == lbool::FALSE {
            Answer::Impossible
        } else {
            Answer::Undecided
        }
    }

    /// The type in the solution that was found, from [`Self::is_stack`].
    pub(super) fn pile_type(&self, is_stack: Lit) -> PileType {
        if self.holds(is_stack) { PileType::Stack } else { PileType::Queue }
    }

    /// The value of `literal` in the solution that was found.
    pub(super) fn holds(&self, literal: Lit) -> bool {
        self.solver.value_lit(literal) == lbool::TRUE
    }
}
