//! Targets that the deck can be ranked for in many ways, dealt by position.
//!
//! Such a target is first fitted to the *word* of virtual piles, with no heights and with every choice
//! free. If even that fails, the trial is impossible. If it works, it suggests a ranking, which is
//! then tried on the real table along with a few likely others.

use super::ranked::{self, piles_in_one_round};
use super::solution::{Ranking, Solution};
use crate::base::clock::Clock;
use crate::free_order::solve::FreeOrder;
use crate::goal::answer::Answer;
use crate::goal::task::Task;
use crate::goal::trial::{Trial, every_choice};
use crate::matching::bound::piles_needed;
use crate::matching::candidates::good_rankings;
use crate::matching::prices;
use crate::matching::states::States;
use crate::model::copies::Copies;
use crate::model::deck::Deck;
use crate::model::pattern::Pattern;
use crate::model::slots::Slots;
use crate::model::table::{Kind, PileType};
use crate::rounds::word::prefix;
use crate::wildcards;

/// A bound may take half of the time, so that some is left for a plan.
const BOUND_AND_PLAN: usize = 2;
/// With fewer copies of each card than this, the model settles a trial sooner than prices would.
const MANY_COPIES: usize = 6;
/// With more piles or a greater height than this, prices would have too many states to follow.
const MOST_PRICED_STAGES: usize = 100;

pub(super) struct RankingSearch<'a> {
    task: Task<'a>,
    target: OpenTarget<'a>,
    /// By `Kind`, once it has been asked for: no ranking needs fewer virtual piles.
    least_piles: [Option<usize>; 3],
    /// By `Kind`: whether prices have been used to sharpen that.
    is_priced: [bool; 3],
    /// The rankings to try whatever the table, once they have been asked for.
    likely: Option<Vec<Ranking<'a>>>,
    /// The ranking that last worked for some choice of types. It is tried again with heights.
    chosen: Option<Ranking<'a>>,
}

enum OpenTarget<'a> {
    Copies(&'a Copies, Slots<'a>),
    Wildcards(&'a Pattern, Slots<'a>),
    Order(FreeOrder<'a>),
}

impl<'a> RankingSearch<'a> {
    pub(super) fn of_copies(task: Task<'a>, copies: &'a Copies) -> Self {
        Self::new(task, OpenTarget::Copies(copies, Slots::of_copies(copies)))
    }

    pub(super) fn of_wildcards(task: Task<'a>, pattern: &'a Pattern) -> Self {
        Self::new(task, OpenTarget::Wildcards(pattern, Slots::of_pattern(pattern)))
    }

    pub(super) fn of_free_order(task: Task<'a>) -> Self {
        Self::new(task, OpenTarget::Order(FreeOrder::new(task.deck)))
    }

    fn new(task: Task<'a>, target: OpenTarget<'a>) -> Self {
        Self {
            task,
            target,
            least_piles: [None; 3],
            is_priced: [false; 3],
            likely: None,
            chosen: None,
        }
    }

    /// No ranking needs fewer virtual piles of this kind. If time runs out, all that is known is 1.
    pub(super) fn least_piles(&mut self, kind: Kind, clock: &Clock) -> usize {
        *self.least_piles[kind as usize].get_or_insert_with(|| match &self.target {
            OpenTarget::Copies(_, slots) | OpenTarget::Wildcards(_, slots) => {
                let clock = clock.without_turn().part(BOUND_AND_PLAN);
                piles_needed(slots, std::iter::repeat(kind), &clock).found().unwrap_or(1)
            }
            OpenTarget::Order(groups) => groups.least_piles,
        })
    }

    pub(super) fn attempt(&mut self, trial: Trial, clock: &Clock) -> Answer<Solution<'a>> {
        let own = Ranking::Own(self.task.deck);
        if let Answer::Found(solution) = ranked::attempt(&self.task, &own, trial, &clock.expired())
        {
            return Answer::Found(solution);
        }
        let word = prefix(&trial.table.rounds, self.task.deck.len());
        let fitted = self.fit_word(&word, clock);
        if fitted.is_impossible() {
            return Answer::Impossible;
        }
        let suggested: Vec<Ranking> =
            fitted.found().map(Ranking::from).into_iter().chain(self.chosen.clone()).collect();
        if let Some(solution) = ranked::first_that_fits(&self.task, &suggested, trial, clock) {
            return Answer::Found(solution);
        }
        let task = self.task;
        if let Some(solution) = ranked::first_that_fits(&task, self.likely(clock), trial, clock) {
            return Answer::Found(solution);
        }
        // A free choice of types is a bound for every word.
        let kind = trial.virtual_kind().unwrap_or(Kind::Choice);
        if self.is_priced_out(kind, trial.virtual_piles(), clock)
            || self.is_trial_priced_out(trial, &word, clock)
        {
            return Answer::Impossible;
        }
        if trial.height.is_none() && trial.has_linked_choices() {
            return self.try_every_choice(trial, clock);
        }
        Answer::Undecided
    }

    /// Whether the bound from prices rules out this many virtual piles. It costs much more than the
    /// plain bound, so it is found only when no likely ranking manages with so few.
    fn is_priced_out(&mut self, kind: Kind, piles: usize, clock: &Clock) -> bool {
        let clock = clock.without_turn();
        if !self.is_priced[kind as usize] && clock.check_pass(self.task.deck.len()).is_ok() {
            let needs = self.likely(&clock).iter().map(|ranking| piles_in_one_round(ranking, kind));
            let enough = needs.min().unwrap_or(0);
            let plain = self.least_piles(kind, &clock);
            if let OpenTarget::Copies(_, slots) | OpenTarget::Wildcards(_, slots) = &self.target
                && piles < enough
            {
                let priced = prices::least_piles(
                    slots,
                    &States::of_kind(kind),
                    enough,
                    &clock.part(BOUND_AND_PLAN),
                );
                self.least_piles[kind as usize] = Some(priced.max(plain));
                self.is_priced[kind as usize] = true;
            }
        }
        piles < self.least_piles(kind, &clock)
    }

    /// The same bound for this trial alone, heeding its order of types, its quotas and its height.
    fn is_trial_priced_out(&self, trial: Trial, word: &[Kind], clock: &Clock) -> bool {
        let OpenTarget::Copies(_, slots) = &self.target else { return false };
        let piles = trial.virtual_piles();
        // In several rounds, the height says little about one virtual pile.
        let height = trial.height.filter(|_| trial.table.rounds.len() == 1);
        if slots.pairs() < MANY_COPIES * slots.len()
            || piles.max(height.unwrap_or(0)) > MOST_PRICED_STAGES
        {
            return false;
        }
        let states = match (trial.quotas, trial.virtual_kind()) {
            (Some(quotas), _) if quotas.queues.min(quotas.stacks) < piles => {
                States::of_quotas(quotas)
            }
            (_, None) => States::of_word(word),
            (_, Some(kind)) if height.is_some() => States::of_kind(kind),
            (_, Some(_)) => return false,
        };
        let states = match height {
            Some(height) => states.within_height(height),
            None => states,
        };
        prices::least_piles(slots, &states, piles + 1, clock) > piles
    }

    /// A ranking that `word` can sort when each choice is free.
    fn fit_word(&mut self, word: &[Kind], clock: &Clock) -> Answer<Deck> {
        match &mut self.target {
            // Copies have a bound, but no exact solver of their own.
            OpenTarget::Copies(_, slots) => {
                piles_needed(slots, word.iter().copied(), clock).and_then(|_| Answer::Undecided)
            }
            OpenTarget::Wildcards(pattern, slots) => {
                piles_needed(slots, word.iter().copied(), clock)
                    .and_then(|_| wildcards::search::fit(pattern, word, clock))
            }
            OpenTarget::Order(groups) => groups.fit(word, clock),
        }
    }

    fn likely(&mut self, clock: &Clock) -> &[Ranking<'a>] {
        self.likely.get_or_insert_with(|| {
            let clock = clock.without_turn();
            let good = match &self.target {
                OpenTarget::Copies(copies, _) => good_rankings(copies, &clock),
                OpenTarget::Wildcards(pattern, _) => good_rankings(&pattern.as_copies(), &clock),
                OpenTarget::Order(_) => Vec::new(),
            };
            good.into_iter().map(Ranking::from).chain([Ranking::Own(self.task.deck)]).collect()
        })
    }

    /// Fits the word of each choice of types in turn, which is complete where there are no heights.
    fn try_every_choice(&mut self, trial: Trial, clock: &Clock) -> Answer<Solution<'a>> {
        // Uniform types are usually the best, and the count starts from stacks.
        let queues = trial.table.filled(PileType::Queue);
        let stacks = trial.table.filled(PileType::Stack);
        for types in std::iter::once(queues).chain(every_choice(trial.table, stacks)) {
            let word: Vec<Kind> =
                prefix(&types, self.task.deck.len()).into_iter().map(Kind::from).collect();
            match self.fit_word(&word, clock) {
                Answer::Found(ranking) => {
                    let ranking = self.chosen.insert(ranking.into()).clone();
                    return Answer::Found(Solution::Packed(ranking, types));
                }
                Answer::Impossible if clock.check().is_ok() => {}
                Answer::Impossible | Answer::Undecided => return Answer::Undecided,
            }
        }
        Answer::Impossible
    }
}
