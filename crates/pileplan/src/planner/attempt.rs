//! Can this table do the task? Every loop of the planner asks that here, and gets three tries:
//!
//! 1. A quick method, which may only find a plan, or refute by a stated bound.
//! 2. The specialised exact solver, where the task has one.
//! 3. The one exact [model](crate::formula), for whatever is left.
//!
//! | Target | Quick | Specialised |
//! |---|---|---|
//! | Ranked | Uniform types; moves, for heights | The scan; `choice`; `heights` |
//! | Copies apart | Good matchings; cards used again, at a price | |
//! | Wildcards | As for copies; first fit, for a chart | `wildcards`, without heights or charts |
//! | Free order | Local search; overlapping groups | Subsets of groups, without heights |

use super::chart::WildChart;
use super::loose::Loose;
use super::ranked::{self, piles_in_one_round};
use super::solution::{Ranking, Solution};
use crate::base::clock::Clock;
use crate::formula::model::Model;
use crate::goal::answer::Answer;
use crate::goal::limits::{Goal, Quotas, Shape};
use crate::goal::task::{Dealing, Target, Task};
use crate::goal::trial::Trial;
use crate::model::groups::Groups;
use crate::model::table::{Kind, Table};

/// The readings of the clock in a short turn, which takes about a tenth of a second. That settles
/// nearly every table but those at the very edge of what a deck needs.
pub(crate) const SHORT_TURN: usize = 256;

/// A task, with what its solvers have learnt that holds for every table.
pub(crate) struct Planner<'a> {
    pub(super) task: Task<'a>,
    solver: Solver<'a>,
}

enum Solver<'a> {
    Ranked,
    Loose(Box<Loose<'a>>),
    WildChart(WildChart<'a>),
    /// A chart cannot part the copies of a card.
    ChartForCopiesApart,
}

impl<'a> Planner<'a> {
    pub(crate) fn new(task: Task<'a>) -> Self {
        let loose = |loose| Solver::Loose(Box::new(loose));
        let solver = match (task.target, task.dealing) {
            (Target::Ranked, _) => Solver::Ranked,
            (Target::FreeOrder, _) => loose(Loose::of_free_order(task)),
            (Target::Copies(copies), Dealing::ByPosition) => loose(Loose::of_copies(task, copies)),
            (Target::Copies(_), Dealing::ByChart) => Solver::ChartForCopiesApart,
            (Target::Wildcards(pattern), Dealing::ByPosition) => {
                loose(Loose::of_wildcards(task, pattern))
            }
            (Target::Wildcards(pattern), Dealing::ByChart) => {
                Solver::WildChart(WildChart::new(task, pattern))
            }
        };
        Self { task, solver }
    }

    /// A way to do the task on `table`, with no pile above `height`. It is `Undecided` only if the
    /// clock has stopped, or the trial is too large for every method that could settle it.
    pub(crate) fn attempt(
        &mut self,
        table: &Table,
        height: Option<usize>,
        clock: &Clock,
    ) -> Answer<Solution<'a>> {
        let cards = self.task.deck.len();
        let height = height.filter(|&height| height < cards);
        let trial = Trial { table, height, quotas: self.quotas() };
        if trial.is_overfull(cards) || height.is_some_and(|height| self.tallest_entry() > height) {
            return Answer::Impossible;
        }
        if !matches!((self.task.target, self.task.dealing), (Target::Ranked, Dealing::ByPosition)) {
            return self.take_turns(trial, clock);
        }
        // Here the specialised solvers are far stronger than the model, so they get all the time.
        let answer = self.specialised(trial, clock);
        if height.is_none() {
            return answer;
        }
        answer.or_else(|| self.by_model(trial, clock))
    }

    /// Tries 1 and 2.
    fn specialised(&mut self, trial: Trial, clock: &Clock) -> Answer<Solution<'a>> {
        match &mut self.solver {
            Solver::Ranked => {
                ranked::attempt(&self.task, &Ranking::Own(self.task.deck), trial, clock)
            }
            Solver::Loose(loose) => loose.attempt(trial, clock),
            Solver::WildChart(chart) => chart.attempt(trial, clock),
            Solver::ChartForCopiesApart => Answer::Impossible,
        }
    }

    fn by_model(&self, trial: Trial, clock: &Clock) -> Answer<Solution<'a>> {
        let model = Model::new(&self.task, trial, clock);
        model.and_then(|mut model| model.solve(clock)).map(Solution::Dealt)
    }

    /// Either method may be the quicker by far, so they take turns, each twice as long as the last.
    fn take_turns(&mut self, trial: Trial, clock: &Clock) -> Answer<Solution<'a>> {
        // Within a short turn, each of them still gets a part.
        let mut length = SHORT_TURN / 2;
        let mut turn = clock.turn(length);
        let answer = self.specialised(trial, &turn);
        if answer.is_decided() {
            return answer;
        }
        let was_cut_short = turn.is_over();
        if !was_cut_short {
            return self.by_model(trial, clock);
        }
        let mut model = match Model::new(&self.task, trial, clock) {
            Answer::Found(model) => model,
            Answer::Impossible => return Answer::Impossible,
            Answer::Undecided if clock.is_over() => return Answer::Undecided,
            Answer::Undecided => return self.specialised(trial, clock),
        };
        while turn.is_over() && !clock.is_over() {
            let by_model = model.solve(&clock.turn(length)).map(Solution::Dealt);
            length = length.saturating_mul(2);
            turn = clock.turn(length);
            let answer = by_model.or_else(|| self.specialised(trial, &turn));
            if answer.is_decided() {
                return answer;
            }
        }
        model.solve(clock).map(Solution::Dealt)
    }

    /// What [`Self::attempt`] would say of a shape, as far as arithmetic can tell. This builds no
    /// table, so it is quick even for millions of piles.
    pub(super) fn count(
        &mut self,
        kind: Kind,
        shape: Shape,
        height: Option<usize>,
        clock: &Clock,
    ) -> Answer<()> {
        let deck = self.task.deck;
        let virtual_kind = shape.virtual_kind(kind);
        let is_overfull =
            height.is_some_and(|height| shape.piles.saturating_mul(height) < deck.len());
        if is_overfull || shape.capacity() < self.least_piles(virtual_kind, clock) {
            return Answer::Impossible;
        }
        // So many virtual piles sort the deck as it is ranked.
        let enough = match (self.task.dealing, &self.solver) {
            (Dealing::ByChart, Solver::Ranked) if height.is_none() => deck.distinct_ranks(),
            (Dealing::ByChart, _) => return Answer::Undecided,
            (Dealing::ByPosition, _) if height.is_some() => deck.len(),
            (Dealing::ByPosition, _) if self.quotas().is_some() => return Answer::Undecided,
            (Dealing::ByPosition, _) if kind == Kind::Choice && shape.rounds > 1 => {
                deck.ascending_runs().min(deck.descending_runs())
            }
            (Dealing::ByPosition, _) => piles_in_one_round(deck, virtual_kind),
        };
        Answer::if_found((shape.capacity() >= enough).then_some(()))
    }

    /// No plan has fewer virtual piles of this kind.
    pub(super) fn least_piles(&mut self, kind: Kind, clock: &Clock) -> usize {
        match (&mut self.solver, self.task.dealing) {
            (Solver::Ranked, Dealing::ByPosition) => piles_in_one_round(self.task.deck, kind),
            (Solver::Ranked, Dealing::ByChart) => self.task.deck.distinct_ranks(),
            (Solver::Loose(loose), _) => loose.least_piles(kind, clock),
            (Solver::WildChart(chart), _) => chart.least_piles,
            (Solver::ChartForCopiesApart, _) => 1,
        }
    }

    /// A ranking that some table can reach, if there is one at all.
    pub(super) fn some_ranking(&mut self, clock: &Clock) -> Answer<Ranking<'a>> {
        match &mut self.solver {
            Solver::Ranked | Solver::Loose(_) => Answer::Found(Ranking::Own(self.task.deck)),
            Solver::WildChart(chart) => chart.arrangement(clock),
            Solver::ChartForCopiesApart => Answer::Impossible,
        }
    }

    /// The most cards that must share a pile, because a chart sends them the same way.
    pub(super) fn tallest_entry(&self) -> usize {
        if self.task.dealing == Dealing::ByPosition {
            return 1;
        }
        let deck = self.task.deck;
        let starts = Groups::starts(deck.names().unwrap_or(&deck.ranks));
        starts.windows(2).map(|span| (span[1] - span[0]) as usize).max().unwrap_or(0)
    }

    fn quotas(&self) -> Option<Quotas> {
        match self.task.goal {
            Goal::Quotas(quotas) => Some(quotas),
            Goal::Smallest(_) | Goal::Given(_) => None,
        }
    }
}
