//! Decides whether one table can sort one ranking of a deck with no pile above some height.
//!
//! The deck `1 2 3 4` fits on one of the four virtual piles of `q2,q2`, and so makes a pile of 4. At
//! a height of 2, each card gets a virtual pile of its own: round 1 deals 1 2 1 2, and round 2 then
//! does the same. With fewer virtual piles to spare it takes moves, and then a search.

use super::anneal::{anneal, first_moves};
use super::corridor::Corridor;
use super::grid::Grid;
use super::items::Items;
use super::{deal, exact, ties};
use crate::base::clock::Clock;
use crate::goal::answer::Answer;
use crate::goal::trial::{Trial, every_choice};
use crate::model::deck::Deck;
use crate::model::round::Round;
use crate::model::table::PileType::{Queue, Stack};
use crate::model::table::{Kind, Table, Types};

/// The most virtual piles times rounds that are listed, at 4 bytes each.
const LARGEST_GRID: usize = 60_000_000;
/// Nor is a grid listed if it has more virtual piles than this for each pair of cards. Nearly all of
/// them would stay empty, and the exact model, which lists none, is then much the quicker.
const MOST_PILES_PER_PAIR: usize = 16;
/// A step of the search takes about as long as this many moves.
const MOVES_PER_STEP: usize = 8;
/// The first moves may take half of the time, so that some is left for the search.
const MOVES_AND_SEARCH: usize = 2;
/// Setting the prices for a search takes at least this many simple steps for each virtual pile.
const STEPS_PER_PILE: usize = 10_000;
/// So few choices of types are all tried, whatever the time.
const BRIEF_CHOICES: usize = 16;

pub(crate) struct Fitter<'a> {
    items: Items<'a>,
    height: usize,
}

impl<'a> Fitter<'a> {
    pub(crate) fn by_position(deck: &'a Deck, height: usize) -> Self {
        Self { items: Items::by_position(deck), height }
    }

    /// `names` tells apart the cards of one rank, if a chart can. Within a rank they keep their order.
    pub(crate) fn by_chart(deck: &'a Deck, names: Option<&[u32]>, height: usize) -> Self {
        Self { items: Items::by_chart(deck, names), height }
    }

    /// No last round with fewer piles keeps to the height. If there is no such number, none does.
    pub(crate) fn fewest_piles(&self) -> Option<usize> {
        self.items.fewest_last_piles(self.height)
    }

    /// The rounds, with every pile of the table. Each round must have room for all the cards.
    ///
    /// `free_types` finds types that would do if height were no matter. It is asked only where
    /// several rounds leave a choice.
    pub(crate) fn fit(
        &self,
        trial: Trial,
        free_types: impl FnOnce() -> Answer<Types>,
        clock: &Clock,
    ) -> Answer<Vec<Round>> {
        let items = &self.items;
        let cards = items.deck.len();
        let rounds = &trial.table.rounds;
        let virtual_piles = trial.virtual_piles();
        let last_piles = rounds[rounds.len() - 1].len();
        if self.fewest_piles().is_none_or(|fewest| fewest > last_piles) {
            return Answer::Impossible;
        }
        if items.is_by_chart() && virtual_piles < items.deck.distinct_ranks() {
            return Answer::Impossible;
        }
        let plain = trial.plain_types();
        if virtual_piles >= cards && items.len() == cards {
            return Answer::Found(deal::diagonally(items.deck, &plain));
        }
        let is_too_large = virtual_piles.saturating_mul(rounds.len()) > LARGEST_GRID;
        let is_too_empty = virtual_piles / MOST_PILES_PER_PAIR > cards.saturating_pow(2);
        let has_time = clock.without_turn().check_pass(cards).is_ok();
        if is_too_large || is_too_empty && rounds.len() > 1 || !has_time {
            return Answer::Undecided;
        }
        if rounds.len() == 1 && !items.is_by_chart() {
            self.one_round(trial, plain, clock)
        } else if !trial.has_linked_choices() {
            let quick = self.by_moves(&plain, clock);
            Answer::if_found(quick).or_else(|| self.by_search(&plain, clock))
        } else if items.is_by_chart() {
            // A chart sorts on any types, but a later stack mirrors the earlier piles' heights. The
            // first round has none before it.
            let mut table = trial.table.clone();
            table.rounds[0] = plain[0].iter().map(|&pile| Kind::from(pile)).collect();
            self.with_choice(&table, plain, clock)
        } else {
            free_types().and_then(|types| self.with_choice(trial.table, types, clock))
        }
    }

    /// Here the search picks the types itself.
    fn one_round(&self, trial: Trial, mut types: Types, clock: &Clock) -> Answer<Vec<Round>> {
        let grid = Grid::of_one_round(trial.table.rounds[0].clone());
        let ending = exact::search(&self.items, &grid, self.height, trial.quotas, &|_| None, clock);
        Answer::from(ending).map(|(piles, chosen)| {
            types[0][..chosen.len()].copy_from_slice(&chosen);
            deal::to_virtual_piles(&self.items, &grid, &piles, &types)
        })
    }

    /// Tries every choice of types, from the `likely` one on.
    fn with_choice(&self, table: &Table, likely: Types, clock: &Clock) -> Answer<Vec<Round>> {
        for types in [&table.filled(Stack), &table.filled(Queue), &likely] {
            if let Some(rounds) = self.by_moves(types, clock) {
                return Answer::Found(rounds);
            }
        }
        for (tried, types) in every_choice(table, likely).enumerate() {
            if tried >= BRIEF_CHOICES && clock.check().is_err() {
                return Answer::Undecided;
            }
            let answer = self.by_search(&types, clock);
            if !answer.is_impossible() {
                return answer;
            }
        }
        Answer::Impossible
    }

    /// Whether `types` would do if height were no matter.
    fn sorts(&self, types: &Types) -> bool {
        self.items.is_by_chart() || self.items.deck.placed_by(types) == self.items.deck.len()
    }

    /// Whether there is time to list the virtual piles of `types`, and to pass over the cards.
    fn has_time_for(&self, types: &Types, clock: &Clock) -> bool {
        let entries = types.iter().map(Vec::len).product::<usize>() * types.len();
        clock.check_job(entries).is_ok() && clock.check_pass(self.items.deck.len()).is_ok()
    }

    fn by_moves(&self, types: &Types, clock: &Clock) -> Option<Vec<Round>> {
        if !self.has_time_for(types, clock) || !self.sorts(types) {
            return None;
        }
        let grid = Grid::new(types);
        // Moves are wasted where the last round alone shows that there is no room.
        Corridor::new(&self.items, &grid, self.height)?;
        let piles = self.anneal(&grid, first_moves(&self.items), &clock.part(MOVES_AND_SEARCH))?;
        Some(deal::to_virtual_piles(&self.items, &grid, &piles, types))
    }

    fn by_search(&self, types: &Types, clock: &Clock) -> Answer<Vec<Round>> {
        if !self.sorts(types) {
            return Answer::Impossible;
        }
        if !self.has_time_for(types, clock) {
            return Answer::Undecided;
        }
        let grid = Grid::new(types);
        clock.count_steps(grid.len().saturating_mul(STEPS_PER_PILE));
        // A long search has usually gone wrong early on, in a case that more moves would solve.
        let more_moves = |steps: usize| self.anneal(&grid, steps * MOVES_PER_STEP, clock);
        let ending = exact::search(&self.items, &grid, self.height, None, &more_moves, clock);
        Answer::from(ending)
            .map(|(piles, _)| deal::to_virtual_piles(&self.items, &grid, &piles, types))
    }

    fn anneal(&self, grid: &Grid, moves: usize, clock: &Clock) -> Option<Vec<u32>> {
        anneal(&self.items, self.scan_order(grid).as_deref(), grid, self.height, moves, clock)
    }

    /// The cards as the scan arranges them on `grid`, which breaks their ties. Charts need none.
    fn scan_order(&self, grid: &Grid) -> Option<Vec<u32>> {
        if self.items.is_by_chart() {
            return None;
        }
        let word: Vec<_> = grid.word.iter().filter_map(|kind| kind.fixed()).collect();
        let mut piles = Vec::new();
        for (pile, end) in (0..).zip(self.items.deck.scan(word.iter().copied())) {
            piles.resize(end, pile);
        }
        Some(ties::arrange(self.items.deck, &piles, &word))
    }
}
