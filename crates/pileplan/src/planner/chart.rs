//! Charts for a target with wildcards, where the cards can be arranged in more than one way.
//!
//! Whether the copies of each card can be kept together at all is the same question on every table,
//! so it is asked once. The arrangement that answers it is then the quick try for each trial.

use super::ranked;
use super::solution::{Ranking, Solution};
use crate::base::clock::Clock;
use crate::formula::last_round;
use crate::formula::model::Model;
use crate::goal::answer::Answer;
use crate::goal::task::Task;
use crate::goal::trial::Trial;
use crate::model::pattern::Pattern;
use crate::model::plan::Plan;
use crate::model::table::{Kind, Table};
use crate::wildcards::together;

pub(super) struct WildChart<'a> {
    task: Task<'a>,
    pattern: &'a Pattern,
    /// No chart has fewer virtual piles.
    pub(super) least_piles: usize,
    /// Once it has been asked for.
    arrangement: Option<Answer<Ranking<'a>>>,
}

impl<'a> WildChart<'a> {
    pub(super) fn new(task: Task<'a>, pattern: &'a Pattern) -> Self {
        Self { task, pattern, least_piles: together::least_piles(pattern), arrangement: None }
    }

    pub(super) fn attempt(&mut self, trial: Trial, clock: &Clock) -> Answer<Solution<'a>> {
        if trial.virtual_piles() < self.least_piles {
            return Answer::Impossible;
        }
        self.arrangement(clock).and_then(|ranking| {
            match ranked::attempt(&self.task, &ranking, trial, clock).found() {
                Some(solution) => Answer::Found(solution),
                None if self.overflows_last_round(trial, clock) => Answer::Impossible,
                None => Answer::Undecided,
            }
        })
    }

    fn overflows_last_round(&self, trial: Trial, clock: &Clock) -> bool {
        let (Some(height), Some(last)) = (trial.height, trial.table.rounds.last()) else {
            return false;
        };
        last_round::is_too_small(self.pattern, last.len(), height, clock)
    }

    /// A ranking in which every card keeps its copies together.
    pub(super) fn arrangement(&mut self, clock: &Clock) -> Answer<Ranking<'a>> {
        if let Some(known) = &self.arrangement {
            return known.clone();
        }
        let quick = together::first_fit(self.pattern).map(Ranking::from);
        let answer = quick.or_else(|| self.arrange_exactly(&clock.without_turn()));
        self.arrangement.insert(answer).clone()
    }

    /// Asks the model for a chart on a table with a pile for each run of the target, which is enough.
    fn arrange_exactly(&self, clock: &Clock) -> Answer<Ranking<'a>> {
        let table = Table::uniform(Kind::Stack, self.task.deck.distinct_ranks(), 1);
        let trial = Trial { table: &table, height: None, quotas: None };
        let rounds = Model::new(&self.task, trial, clock).and_then(|mut model| model.solve(clock));
        rounds.map(|rounds| self.task.deck.clone().matched_by(&Plan::proven(rounds, None)).into())
    }
}
