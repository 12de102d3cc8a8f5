//! Builds the formula for one trial, and reads the rounds back from its solution.

use std::ops::RangeInclusive;

use super::cards::Cards;
use super::clauses::Clauses;
use super::pieces::{ChartPieces, Tiling};
use super::piles::Piles;
use crate::base::clock::Clock;
use crate::goal::answer::Answer;
use crate::goal::task::{Dealing, Target, Task};
use crate::goal::trial::Trial;
use crate::matching::bound::windows;
use crate::model::deck::Places;
use crate::model::groups::{Groups, invert};
use crate::model::round::Round;
use crate::model::slots::Slots;
use crate::model::table::{Kind, Types};
use crate::rounds::charts::deal_by_charts;
use crate::rounds::virtual_piles::VirtualPiles;
use crate::rounds::word::{capacity, prefix};

/// The size of a formula is about its variables. Building one cannot be stopped part way, so this
/// bounds how far it can run past the time limit, as well as its memory.
const LARGEST_SIZE: usize = 400_000;
/// Building takes about this many of the clock's simple steps for each unit of size.
const STEPS_PER_SIZE: usize = 64;
/// In a free order every slot allows every card, which leaves the solver little to go on. Past two
/// packs it would only use up the time.
const MOST_FREE_CARDS: usize = 110;

pub(crate) struct Model {
    clauses: Clauses,
    piles: Piles,
    contents: Contents,
    /// The real types, if the formula has one round of virtual piles in their place.
    real_types: Option<Types>,
}

/// What fills the slots: the question, and then its variables.
enum Wanted<'a> {
    Cards(Slots<'a>),
    Pieces(ChartPieces),
}

enum Contents {
    Cards(Cards),
    Pieces(Tiling, Groups),
}

impl Model {
    /// The formula for a deck of at least one card. It is `Undecided` if it would be too large or
    /// there is no time to build it, and `Impossible` if the bound on its piles already shows that.
    pub(crate) fn new(task: &Task, trial: Trial, clock: &Clock) -> Answer<Self> {
        let cards = task.deck.len();
        let is_free = matches!(task.target, Target::FreeOrder);
        let most_cards = if is_free { MOST_FREE_CARDS } else { LARGEST_SIZE };
        if cards > most_cards || clock.check_pass(cards).is_err() {
            return Answer::Undecided;
        }
        let wanted = Wanted::new(task);
        let (rounds, real_types) = simplest_rounds(task, trial);
        let Some(last_piles) = wanted.last_piles(&rounds, trial.height, cards) else {
            return Answer::Impossible;
        };
        let size = wanted.size().saturating_add(size_of_piles(&rounds, &last_piles, trial.height));
        if !has_room_and_time(size, clock) {
            return Answer::Undecided;
        }

        let mut clauses = Clauses::new(clock);
        let piles = Piles::new(&mut clauses, &rounds, &last_piles);
        if let Some(height) = trial.height {
            piles.limit_heights(&mut clauses, height);
        }
        if let (Some(quotas), Dealing::ByPosition) = (trial.quotas, task.dealing) {
            piles.limit_types(&mut clauses, quotas);
        }
        let contents = match wanted {
            Wanted::Cards(slots) => {
                let cards = Cards::new(&mut clauses, &slots, &piles.links);
                if is_free {
                    cards.keep_together(&mut clauses, &Groups::new(&task.deck.ranks));
                }
                Contents::Cards(cards)
            }
            Wanted::Pieces(pieces) => {
                let (tiling, held) = pieces.lay_out(&mut clauses, &piles.links);
                Contents::Pieces(tiling, held)
            }
        };
        Answer::Found(Self { clauses, piles, contents, real_types })
    }

    /// The rounds, with every pile of the table. After `Undecided`, another call goes on from there.
    pub(crate) fn solve(&mut self, clock: &Clock) -> Answer<Vec<Round>> {
        self.clauses.solve(clock).map(|()| self.rounds())
    }

    fn rounds(&self) -> Vec<Round> {
        let matching = match &self.contents {
            Contents::Cards(cards) => cards.matching(&self.clauses),
            Contents::Pieces(tiling, held) => tiling.matching(&self.clauses, held),
        };
        let (types, charts) = self.piles.solution(&self.clauses);
        let (types, charts) = match &self.real_types {
            Some(real_types) => (real_types.clone(), real_charts(real_types, &charts[0])),
            None => (types, charts),
        };
        deal_by_charts(&types, &charts, invert(&matching)).0
    }
}

impl<'a> Wanted<'a> {
    fn new(task: &Task<'a>) -> Self {
        let deck = task.deck;
        if task.dealing == Dealing::ByChart {
            return Self::Pieces(match &deck.places {
                Places::Wildcards(pattern) => ChartPieces::of_pattern(pattern),
                Places::Ranks | Places::Copies(_) => ChartPieces::of_ranks(&deck.ranks),
            });
        }
        Self::Cards(match task.target {
            Target::Ranked => Slots::of_ranks(&deck.ranks),
            Target::Copies(copies) => Slots::of_copies(copies),
            Target::Wildcards(pattern) => Slots::of_pattern(pattern),
            Target::FreeOrder => Slots::all_alike(deck.len()),
        })
    }

    fn size(&self) -> usize {
        /// A slot and a card that it allows take a variable for the order, the case and the counter.
        const PER_PAIR: usize = 3;
        match self {
            Self::Cards(slots) => slots.pairs().saturating_mul(PER_PAIR),
            Self::Pieces(pieces) => pieces.size(),
        }
    }

    /// The piles that each slot can be on in the last round. `None` proves that some slot has none.
    fn last_piles(
        &self,
        rounds: &[Vec<Kind>],
        height: Option<usize>,
        cards: usize,
    ) -> Option<Vec<RangeInclusive<usize>>> {
        let virtual_piles = capacity(rounds);
        let last_round = rounds[rounds.len() - 1].len();
        match self {
            Self::Cards(slots) if virtual_piles <= cards => {
                let word = prefix(rounds, virtual_piles);
                let block = virtual_piles / last_round;
                let real =
                    |window: RangeInclusive<usize>| window.start() / block..=window.end() / block;
                let windows = windows(slots, &word, height.unwrap_or(cards))?;
                Some(windows.into_iter().map(real).collect())
            }
            _ => Some(vec![0..=last_round - 1; cards]),
        }
    }
}

/// Whether a formula of this size may be built.
pub(super) fn has_room_and_time(size: usize, clock: &Clock) -> bool {
    size <= LARGEST_SIZE && clock.check_job(size * STEPS_PER_SIZE).is_ok()
}

/// The rounds that the formula needs. Where real piles are neither counted nor chosen, that is one
/// round of virtual piles, which is much easier to solve; the real types then come too.
fn simplest_rounds(task: &Task, trial: Trial) -> (Vec<Vec<Kind>>, Option<Types>) {
    let kinds = |types: &[_]| types.iter().copied().map(Kind::from).collect::<Vec<_>>();
    // Types matter to a chart only through the heights of earlier rounds.
    let any_types_will_do = task.dealing == Dealing::ByChart
        && (trial.height.is_none() || trial.table.rounds.len() == 1);
    let types = if any_types_will_do { Some(trial.plain_types()) } else { trial.table.types() };
    match types {
        Some(types) if trial.height.is_none() || types.len() == 1 => {
            (vec![kinds(&prefix(&types, task.deck.len()))], Some(types))
        }
        _ => (trial.table.rounds.clone(), None),
    }
}

fn size_of_piles(
    rounds: &[Vec<Kind>],
    last_piles: &[RangeInclusive<usize>],
    height: Option<usize>,
) -> usize {
    let last: u64 = last_piles.iter().map(|window| window.size_hint().0 as u64).sum();
    let earlier_piles: usize = rounds[..rounds.len() - 1].iter().map(Vec::len).sum();
    // For each slot, a pile has a variable of its own and a counter up to the height.
    let per_slot = earlier_piles as u64 * (1 + height.unwrap_or(0) as u64);
    let size = last.saturating_add(per_slot.saturating_mul(last_piles.len() as u64));
    usize::try_from(size).unwrap_or(usize::MAX)
}

/// For each round, the real pile of each of these virtual piles.
fn real_charts(types: &Types, virtual_piles: &[u32]) -> Vec<Vec<u32>> {
    let table = VirtualPiles::of(types.clone());
    let mut charts = vec![Vec::new(); types.len()];
    for &pile in virtual_piles {
        let numbers = table.real_numbers(u128::from(pile) + 1).unwrap_or_default();
        for (chart, number) in charts.iter_mut().zip(numbers) {
            chart.push(number - 1);
        }
    }
    charts
}
