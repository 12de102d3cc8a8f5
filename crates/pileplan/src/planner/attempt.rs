//! Can this table do the task? Every loop of the planner asks that here, and gets four tries:
//!
//! 1. Counting, which needs only the table's [size](TableSize). So a search among millions of piles
//!    can make this try before it builds the table.
//! 2. A quick method, which may only find a plan, or refute by a stated bound.
//! 3. The specialised exact solver, where the task has one.
//! 4. The one exact [model](crate::formula), for whatever is left.
//!
//! | Target | Quick | Specialised |
//! |---|---|---|
//! | Ranked | Uniform types; moves, for heights | The scan; `choice`; `heights` |
//! | Copies apart | Good matchings; cards used again, at a price | |
//! | Wildcards | As for copies; first fit, for a chart | `wildcards`, without heights or charts |
//! | Free order | Local search; overlapping groups | Subsets of groups, without heights |

use std::cell::OnceCell;

use super::chart::WildChart;
use super::ranked::{self, piles_in_one_round};
use super::ranking_search::RankingSearch;
use super::solution::{Ranking, Solution};
use crate::base::clock::Clock;
use crate::formula::model::Model;
use crate::goal::answer::Answer;
use crate::goal::limits::{Goal, Quotas};
use crate::goal::task::{Dealing, Target, Task};
use crate::goal::trial::{TableSize, Trial};
use crate::model::groups::Groups;
use crate::model::table::{Kind, Table};

/// The readings of the clock in a short turn, which takes about a tenth of a second. That settles
/// nearly every table but those at the very edge of what a deck needs.
pub(crate) const SHORT_TURN: usize = 256;

/// A task, with what its solvers have learnt that holds for every table.
pub(crate) struct Planner<'a> {
    pub(super) task: Task<'a>,
    solver: Solver<'a>,
    tallest_entry: OnceCell<usize>,
}

enum Solver<'a> {
    Ranked,
    ManyRankings(Box<RankingSearch<'a>>),
    WildChart(WildChart<'a>),
    /// A chart cannot part the copies of a card.
    ChartForCopiesApart,
}

impl<'a> Planner<'a> {
    pub(crate) fn new(task: Task<'a>) -> Self {
        let many = |search| Solver::ManyRankings(Box::new(search));
        let solver = match (task.target, task.dealing) {
            (Target::Ranked, _) => Solver::Ranked,
            (Target::FreeOrder, _) => many(RankingSearch::of_free_order(task)),
            (Target::Copies(copies), Dealing::ByPosition) => {
                many(RankingSearch::of_copies(task, copies))
            }
            (Target::Copies(_), Dealing::ByChart) => Solver::ChartForCopiesApart,
            (Target::Wildcards(pattern), Dealing::ByPosition) => {
                many(RankingSearch::of_wildcards(task, pattern))
            }
            (Target::Wildcards(pattern), Dealing::ByChart) => {
                Solver::WildChart(WildChart::new(task, pattern))
            }
        };
        Self { task, solver, tallest_entry: OnceCell::new() }
    }

    /// A way to do the task on `table`, with no pile above `height`. It is `Undecided` only if the
    /// clock has stopped, or the trial is too large for every method that could settle it.
    pub(crate) fn attempt(
        &mut self,
        table: &Table,
        height: Option<usize>,
        clock: &Clock,
    ) -> Answer<Solution<'a>> {
        let height = self.binding(height);
        let trial = Trial { table, height, quotas: self.quotas() };
        if self.by_counting(TableSize::of(trial), height, clock).is_impossible() {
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

    /// Tries 2 and 3.
    fn specialised(&mut self, trial: Trial, clock: &Clock) -> Answer<Solution<'a>> {
        match &mut self.solver {
            Solver::Ranked => {
                ranked::attempt(&self.task, &Ranking::Own(self.task.deck), trial, clock)
            }
            Solver::ManyRankings(search) => search.attempt(trial, clock),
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

    /// Try 1. Where it says `Found`, try 2 finds a solution whatever the time.
    pub(super) fn by_counting(
        &mut self,
        size: TableSize,
        height: Option<usize>,
        clock: &Clock,
    ) -> Answer<()> {
        let height = self.binding(height);
        let has_room = |height: usize| {
            size.narrowest_round.saturating_mul(height) >= self.task.deck.len()
                && self.tallest_entry() <= height
        };
        if !height.is_none_or(has_room) {
            return Answer::Impossible;
        }
        let Some(kind) = size.virtual_kind else { return Answer::Undecided };
        if self.enough_piles(kind, size, height).is_some_and(|enough| size.virtual_piles >= enough)
        {
            Answer::Found(())
        } else if size.virtual_piles < self.least_piles(kind, clock) {
            Answer::Impossible
        } else {
            Answer::Undecided
        }
    }

    /// `height`, unless no pile could pass it.
    fn binding(&self, height: Option<usize>) -> Option<usize> {
        height.filter(|&height| height < self.task.deck.len())
    }

    /// So many virtual piles of this kind sort the deck as it is ranked, with no search.
    fn enough_piles(&self, kind: Kind, size: TableSize, height: Option<usize>) -> Option<usize> {
        let deck = self.task.deck;
        match (self.task.dealing, &self.solver) {
            (Dealing::ByChart, Solver::Ranked) if height.is_none() => Some(deck.distinct_ranks()),
            (Dealing::ByChart, _) => None,
            (Dealing::ByPosition, _) if height.is_some() => Some(deck.len()),
            (Dealing::ByPosition, _) if self.quotas().is_some() => None,
            (Dealing::ByPosition, _) if size.has_linked_choices => {
                Some(deck.ascending_runs().min(deck.descending_runs()))
            }
            (Dealing::ByPosition, _) => Some(piles_in_one_round(deck, kind)),
        }
    }

    /// No plan has fewer virtual piles of this kind.
    pub(super) fn least_piles(&mut self, kind: Kind, clock: &Clock) -> usize {
        match (&mut self.solver, self.task.dealing) {
            (Solver::Ranked, Dealing::ByPosition) => piles_in_one_round(self.task.deck, kind),
            (Solver::Ranked, Dealing::ByChart) => self.task.deck.distinct_ranks(),
            (Solver::ManyRankings(search), _) => search.least_piles(kind, clock),
            (Solver::WildChart(chart), _) => chart.least_piles,
            (Solver::ChartForCopiesApart, _) => 1,
        }
    }

    /// A ranking that some table can reach, if there is one at all.
    pub(super) fn some_ranking(&mut self, clock: &Clock) -> Answer<Ranking<'a>> {
        match &mut self.solver {
            Solver::Ranked | Solver::ManyRankings(_) => Answer::Found(Ranking::Own(self.task.deck)),
            Solver::WildChart(chart) => chart.arrangement(clock),
            Solver::ChartForCopiesApart => Answer::Impossible,
        }
    }

    /// The most cards that must share a pile, because a chart sends them the same way.
    pub(super) fn tallest_entry(&self) -> usize {
        if self.task.dealing == Dealing::ByPosition {
            return 1;
        }
        *self.tallest_entry.get_or_init(|| {
            let deck = self.task.deck;
            let starts = Groups::starts(deck.names().unwrap_or(&deck.ranks));
            starts.windows(2).map(|span| (span[1] - span[0]) as usize).max().unwrap_or(0)
        })
    }

    fn quotas(&self) -> Option<Quotas> {
        match self.task.goal {
            Goal::Quotas(quotas) => Some(quotas),
            Goal::Smallest(_) | Goal::Given(_) => None,
        }
    }
}
