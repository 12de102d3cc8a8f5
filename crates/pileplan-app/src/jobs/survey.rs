//! Odds over many tables: a grid, the smallest tables that are likely enough, and curves.

use pileplan::bisect::least;
use pileplan::{Budget, Chance, Kind, Method, Request, Sampling};

use super::time::Deadline;
use crate::message::Result;
use crate::options::Options;

/// The chances for which the smallest table is reported. The last means every order.
pub(crate) const LEVELS: [f64; 4] = [0.5, 0.99, 0.999_999, 1.0];
/// The grid's rows: tables that fit on a desk.
const GRID_PILES: [usize; 14] = [2, 3, 4, 5, 6, 7, 8, 10, 12, 16, 20, 24, 28, 32];
/// The grid's columns: as many as fit on a page.
const GRID_ROUNDS: usize = 6;
/// For a large deck, the grid ends this many rounds after the default piles begin to work.
const SPARE_ROUNDS: usize = 3;
/// The most points on a curve, which is enough for it to look smooth.
const CURVE_POINTS: usize = 160;
/// The most numbers of choice piles among which the smallest table is sought.
const CHOICE_POINTS: usize = 1000;
/// The virtual piles that a random order needs for each card, with a free choice of types. It is
/// rounded down from 0.413….
const CHOICE_PILES_PER_CARD: f64 = 0.41;
/// The same on queues alone, or on stacks alone.
const UNIFORM_PILES_PER_CARD: f64 = 0.5;
/// A curve goes this many square roots of the cards beyond those, which is 4.5 standard deviations.
const CURVE_MARGIN: f64 = 1.3;
/// An even chance may be computed this far below one half.
const ROUNDING: f64 = 1e-10;

/// A deck size and a request, whose odds are found on other numbers of piles and rounds.
pub(super) struct Surveyor {
    cards: usize,
    kind: Kind,
    request: Request,
    sampling: Sampling,
    deadline: Deadline,
}

/// The odds for one number of rounds.
pub struct Curve {
    pub(crate) kind: Kind,
    pub(crate) rounds: usize,
    /// Numbers of piles, each with its chance.
    pub(crate) points: Vec<(usize, Chance)>,
}

impl Curve {
    /// Whether any of its chances was found by `method`.
    pub(crate) fn uses(&self, method: Method) -> bool {
        self.points.iter().any(|(_, chance)| chance.method() == method)
    }
}

/// The fewest piles that are known to reach a level.
#[derive(Clone, Copy, Default)]
pub(crate) struct Smallest {
    pub(crate) piles: usize,
    /// Whether fewer are known not to.
    pub(crate) proven: bool,
}

/// A column of the grid, with the smallest table for each of [`LEVELS`].
pub(crate) struct Column {
    pub(crate) curve: Curve,
    pub(crate) smallest: [Smallest; 4],
}

impl Surveyor {
    pub(super) fn new(
        cards: usize,
        options: &Options,
        sampling: Sampling,
        budget: Budget,
    ) -> Result<Self> {
        Ok(Self {
            cards,
            kind: options.kind.unwrap_or(Kind::Stack),
            request: options.request()?,
            sampling,
            deadline: Deadline::start(options.limit(budget)),
        })
    }

    fn curve(
        &self,
        kind: Kind,
        rounds: usize,
        piles: Vec<usize>,
        budget: &Budget,
    ) -> Result<Curve> {
        let request = self.request.clone().kind(kind).rounds(rounds);
        let chances = pileplan::odds_curve(self.cards, &request, &piles, &self.sampling, budget)?;
        Ok(Curve { kind, rounds, points: piles.into_iter().zip(chances).collect() })
    }

    /// The chance on one table.
    fn point(&self, rounds: usize, piles: usize, budget: &Budget) -> Result<Chance> {
        let mut curve = self.curve(self.kind, rounds, vec![piles], budget)?;
        let (_, chance) = curve.points.remove(0);
        Ok(chance)
    }

    /// The chance on at least two piles within 1, 2, 3… rounds, up to the first that is certain.
    pub(super) fn by_rounds(&self, piles: usize) -> Result<Vec<Chance>> {
        // By this round there is a virtual pile for every card.
        let last = self.cards.max(1).ilog(piles) as usize + 1;
        let mut chances: Vec<Chance> = Vec::new();
        while !chances.last().is_some_and(Chance::is_certain) {
            let rounds = chances.len() + 1;
            // The last chance is certain, so only those before it share the time.
            let searches_left = last.saturating_sub(rounds).max(1);
            chances.push(self.point(rounds, piles, &self.deadline.share(searches_left))?);
        }
        Ok(chances)
    }

    /// A curve for each kind, over the piles where the chance climbs from about 0 to about 1.
    pub(super) fn curves(&self, rounds: usize) -> Result<Vec<Curve>> {
        let cards = self.cards as f64;
        let low = CHOICE_PILES_PER_CARD * cards - CURVE_MARGIN * cards.sqrt();
        let high = UNIFORM_PILES_PER_CARD * cards + CURVE_MARGIN * cards.sqrt();
        let piles = piles_between(low, high, rounds, CURVE_POINTS);
        let mut curves = Vec::new();
        for kind in [Kind::Stack, Kind::Queue, Kind::Choice] {
            // Only choice piles need a search, so there is no time to keep back.
            let all_time_left = self.deadline.share(1);
            curves.push(self.curve(kind, rounds, piles.clone(), &all_time_left)?);
        }
        Ok(curves)
    }

    /// A column for each number of rounds, around those in which a table on a desk begins to work.
    pub(super) fn grid(&self) -> Result<Vec<Column>> {
        let cards = self.cards.max(2);
        let rounds_on_two_piles = cards.next_power_of_two().ilog2() as usize;
        let rounds_on_a_desk = cards.ilog(Request::DEFAULT_PILES) as usize + SPARE_ROUNDS;
        let last = rounds_on_two_piles.min(rounds_on_a_desk.max(GRID_ROUNDS));
        let first = last.saturating_sub(GRID_ROUNDS) + 1;
        let shown: Vec<usize> = GRID_PILES.into_iter().filter(|&piles| piles <= cards).collect();
        let mut grid = Vec::new();
        for rounds in first..=last {
            let columns_left = last + 1 - rounds;
            grid.push(self.column(rounds, &shown, &self.deadline.share(columns_left))?);
        }
        Ok(grid)
    }

    /// The chances on the `shown` numbers of piles, and the smallest table for each level.
    fn column(&self, rounds: usize, shown: &[usize], budget: &Budget) -> Result<Column> {
        // Choice piles are counted or sampled once for all the candidates; the others are bisected.
        let mut piles = shown.to_vec();
        if self.kind == Kind::Choice {
            let cards = self.cards as f64;
            let low = CHOICE_PILES_PER_CARD * cards - cards.sqrt();
            let high = UNIFORM_PILES_PER_CARD * cards + 1.0;
            piles.extend(piles_between(low, high, rounds, CHOICE_POINTS));
        }
        let mut curve = self.curve(self.kind, rounds, piles, budget)?;
        let candidates = curve.points.split_off(shown.len());
        let mut smallest = [Smallest::default(); 4];
        for (smallest, level) in smallest.iter_mut().zip(LEVELS) {
            *smallest = match smallest_among(&candidates, level) {
                Some(found) => found,
                None => Smallest { piles: self.bisect(rounds, level, budget)?, proven: true },
            };
        }
        Ok(Column { curve, smallest })
    }

    /// The fewest piles that surely reach `level`.
    fn bisect(&self, rounds: usize, level: f64, budget: &Budget) -> Result<usize> {
        let mut failure = None;
        let piles = least(self.cards.max(1), |piles| match self.point(rounds, piles, budget) {
            Ok(chance) => surely_reaches(&chance, level),
            Err(error) => {
                failure = Some(error);
                false
            }
        });
        match failure {
            Some(error) => Err(error),
            None => Ok(piles),
        }
    }
}

/// The first of `candidates` that surely reaches `level`. They go from few piles to many.
fn smallest_among(candidates: &[(usize, Chance)], level: f64) -> Option<Smallest> {
    let index = candidates.iter().position(|(_, chance)| surely_reaches(chance, level))?;
    let (piles, _) = candidates[index];
    let one_fewer = candidates[..index].last().filter(|(fewer, _)| fewer + 1 == piles);
    let one_fewer_fails = one_fewer.is_some_and(|(_, chance)| !may_reach(chance, level));
    Some(Smallest { piles, proven: piles == 1 || one_fewer_fails })
}

/// Whether the chance is at least `level`. A sampled one is judged by the low end of its interval.
fn surely_reaches(chance: &Chance, level: f64) -> bool {
    if level >= 1.0 {
        return chance.is_certain();
    }
    match chance.tally() {
        Some(tally) => tally.interval[0] >= level,
        None => chance.probability() + ROUNDING >= level,
    }
}

/// As [`surely_reaches`], but by the high end of the interval.
fn may_reach(chance: &Chance, level: f64) -> bool {
    match chance.tally() {
        Some(tally) if level < 1.0 => tally.interval[1] >= level,
        _ => surely_reaches(chance, level),
    }
}

/// At most about `most` numbers of piles that give from `low` to `high` virtual piles, and one more
/// on each side.
fn piles_between(low: f64, high: f64, rounds: usize, most: usize) -> Vec<usize> {
    let root = |virtual_piles: f64| virtual_piles.max(1.0).powf(1.0 / rounds.max(1) as f64);
    let first = (root(low) as usize - 1).max(1);
    let last = root(high).ceil() as usize + 1;
    let step = (last - first).div_ceil(most);
    (first..last).step_by(step).chain([last]).collect()
}
