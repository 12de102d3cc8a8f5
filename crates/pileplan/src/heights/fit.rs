//! Decides whether one table can sort a deck with no pile above some height.

use super::anneal::{anneal, first_moves};
use super::band::Band;
use super::exact::{self, Placing};
use super::grid::Grid;
use super::line::Line;
use super::{diagonal, ties};
use crate::base::budget::{Clock, Stopped};
use crate::base::packed::Packed;
use crate::goal::attempts::{Attempt, every_choice};
use crate::goal::limits::Quotas;
use crate::model::deck::Deck;
use crate::model::groups::{invert, pick};
use crate::model::round::{Deal, Round};
use crate::model::table::PileType::{Queue, Stack};
use crate::model::table::{Kind, Table, Types};
use crate::rounds::digits::{EmptyPiles, drop_empty};
use crate::rounds::word::{capacity, prefix};

/// The most virtual piles times rounds that are listed, at 4 bytes each.
const LARGEST_GRID: usize = 60_000_000;

pub(crate) struct Fitter<'a> {
    line: Line<'a>,
    quotas: Option<Quotas>,
}

/// A way to sort the deck, which can be turned into rounds.
pub(crate) struct Fit {
    types: Types,
    /// The virtual pile of each item. Without it, each card has its own.
    placed: Option<(Grid, Vec<u32>)>,
}

impl<'a> Fitter<'a> {
    /// `by_chart` asks for a plan that works from any order. `quotas` hold for every table tried.
    pub(crate) fn new(deck: &'a Deck, by_chart: bool, quotas: Option<Quotas>) -> Self {
        Self {
            line: if by_chart { Line::of_charts(deck) } else { Line::by_position(deck) },
            quotas,
        }
    }

    pub(crate) fn deck(&self) -> &'a Deck {
        self.line.deck
    }

    /// The most cards that must share a pile.
    pub(crate) fn tallest_entry(&self) -> usize {
        (0..self.line.len()).map(|item| self.line.cards(item, item + 1)).max().unwrap_or(0)
    }

    /// No table with fewer piles than this keeps to `height`. If there is no such number, none does.
    pub(crate) fn fewest_piles(&self, height: usize) -> Option<usize> {
        self.line.fewest_last_piles(height)
    }

    /// Each round of `table` must have room for all the cards.
    ///
    /// `likely` has the types that would do if height were no matter. It is asked only where several
    /// rounds leave a choice.
    pub(crate) fn fit(
        &self,
        table: &Table,
        height: usize,
        likely: impl FnOnce() -> Attempt<Types>,
        clock: &Clock,
    ) -> Attempt<Fit> {
        let (line, plain, piles) = (&self.line, self.plain_types(table), capacity(&table.rounds));
        let last = table.rounds().last().map_or(0, <[Kind]>::len);
        if self.fewest_piles(height).is_none_or(|fewest| fewest > last)
            || line.is_by_chart() && piles < line.deck.distinct_ranks()
        {
            return Attempt::Impossible;
        }
        if piles >= line.deck.len() && line.len() == line.deck.len() {
            return Attempt::Found(Fit { types: plain, placed: None });
        }
        if piles.saturating_mul(table.rounds.len()) > LARGEST_GRID {
            return Attempt::Undecided;
        }
        let found = match &table.rounds[..] {
            [round] if !line.is_by_chart() => self.one_round(round, plain, height, clock),
            _ if table.types().is_some() || table.rounds.len() == 1 => self
                .quickly(&plain, height, clock)
                .map_or_else(|| self.exactly(plain, height, clock), |fit| Ok(Some(fit))),
            // A chart sorts on any types, but a later stack mirrors the earlier piles' heights.
            _ if line.is_by_chart() => self.with_choice(table, plain, height, clock),
            _ => match likely() {
                Attempt::Found(types) => self.with_choice(table, types, height, clock),
                Attempt::Impossible => Ok(None),
                Attempt::Undecided => Err(Stopped),
            },
        };
        match found {
            Ok(Some(fit)) => Attempt::Found(fit),
            Ok(None) => Attempt::Impossible,
            Err(Stopped) => Attempt::Undecided,
        }
    }

    /// Stacks wherever there is a choice, as far as the quotas allow.
    fn plain_types(&self, table: &Table) -> Types {
        let mut types = table.filled(Stack);
        if let Some(quotas) = self.quotas {
            types[0].iter_mut().skip(quotas.stacks).for_each(|pile| *pile = Queue);
        }
        types
    }

    fn one_round(
        &self,
        round: &[Kind],
        mut types: Types,
        height: usize,
        clock: &Clock,
    ) -> Result<Option<Fit>, Stopped> {
        let grid = Grid::of_one_round(round.to_vec());
        let found = exact::search(&self.line, &grid, height, self.quotas, &|_| None, clock)?;
        Ok(found.map(|(piles, chosen): Placing| {
            types[0][..chosen.len()].copy_from_slice(&chosen);
            Fit { types, placed: Some((grid, piles)) }
        }))
    }

    fn sorts(&self, types: &Types) -> bool {
        self.line.is_by_chart() || self.line.deck.placed_by(types) == self.line.deck.len()
    }

    /// The cards as the scan arranges them on `grid`, which breaks their ties. Charts need none.
    fn scan_order(&self, grid: &Grid) -> Vec<u32> {
        if self.line.is_by_chart() {
            return Vec::new();
        }
        let word: Vec<_> = grid.word.iter().filter_map(|kind| kind.fixed()).collect();
        let mut piles = Vec::new();
        for (pile, end) in (0..).zip(self.line.deck.scan(word.iter().copied())) {
            piles.resize(end, pile);
        }
        ties::arrange(self.line.deck, &piles, &word)
    }

    fn quickly(&self, types: &Types, height: usize, clock: &Clock) -> Option<Fit> {
        clock.check_pass(self.line.deck.len()).ok().filter(|()| self.sorts(types))?;
        let (grid, moves) = (Grid::new(types), first_moves(&self.line));
        Band::new(&self.line, &grid, height)?;
        let piles = anneal(
            &self.line,
            &self.scan_order(&grid),
            &grid,
            height,
            moves,
            &clock.share(2).start(),
        )?;
        Some(Fit { types: types.clone(), placed: Some((grid, piles)) })
    }

    fn exactly(&self, types: Types, height: usize, clock: &Clock) -> Result<Option<Fit>, Stopped> {
        /// A step of the search takes about as long as this many moves.
        const MOVES_PER_STEP: usize = 8;
        if !self.sorts(&types) {
            return Ok(None);
        }
        clock.check_pass(self.line.deck.len())?;
        let grid = Grid::new(&types);
        // A long search has usually gone wrong early on, in a case that more moves would solve.
        let aside = |steps: usize| {
            anneal(
                &self.line,
                &self.scan_order(&grid),
                &grid,
                height,
                steps * MOVES_PER_STEP,
                clock,
            )
        };
        let found = exact::search(&self.line, &grid, height, None, &aside, clock)?;
        Ok(found.map(|(piles, _)| Fit { types, placed: Some((grid, piles)) }))
    }

    fn with_choice(
        &self,
        table: &Table,
        likely: Types,
        height: usize,
        clock: &Clock,
    ) -> Result<Option<Fit>, Stopped> {
        /// So few choices are all tried, whatever the time.
        const BRIEF_CHOICES: usize = 16;
        let favourites = [table.filled(Stack), table.filled(Queue), likely.clone()];
        if let Some(fit) = favourites.iter().find_map(|types| self.quickly(types, height, clock)) {
            return Ok(Some(fit));
        }
        for (tried, types) in every_choice(table, likely).enumerate() {
            if tried >= BRIEF_CHOICES {
                clock.check()?;
            }
            if let Some(fit) = self.exactly(types, height, clock)? {
                return Ok(Some(fit));
            }
        }
        Ok(None)
    }

    pub(crate) fn rounds(&self, Fit { types, placed }: Fit, empty: EmptyPiles) -> Vec<Round> {
        let deck = self.line.deck;
        // Each chart is by item, and then the item of the card at each position.
        let (charts, items) = match placed {
            Some((grid, piles)) => {
                let chart = |round: usize| {
                    let real = |&pile: &u32| grid.real(pile as usize).nth(round);
                    piles
                        .iter()
                        .filter_map(real)
                        .map(|real| (real - grid.starts[round]) as u32)
                        .collect()
                };
                let items = self.line.entries.clone().unwrap_or_else(|| {
                    invert(&ties::arrange(deck, &piles, &prefix(&types, grid.len())))
                });
                ((0..types.len()).map(chart).collect(), items)
            }
            None => {
                // Dealing these piles shows in which order they come out.
                let charts = diagonal::charts(&types, deck.len());
                let (_, outcome) = deal(&types, &charts, (0..deck.len() as u32).collect());
                (charts, pick(&outcome, &invert(&deck.positions().0)))
            }
        };
        let (mut rounds, _) = deal(&types, &charts, items);
        for round in rounds.iter_mut().filter(|_| empty == EmptyPiles::Drop) {
            drop_empty(round, &round.heights());
        }
        rounds
    }
}

/// The rounds that deal these items by these charts, and the items afterwards.
fn deal(types: &Types, charts: &[Vec<u32>], mut items: Vec<u32>) -> (Vec<Round>, Vec<u32>) {
    let mut rounds = Vec::new();
    for (types, chart) in types.iter().zip(charts) {
        let round = Round { types: types.clone(), deal: Deal(Packed::new(&pick(chart, &items))) };
        items = round.carry_out(&items);
        rounds.push(round);
    }
    (rounds, items)
}
