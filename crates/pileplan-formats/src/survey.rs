//! Odds over many tables: a grid, the smallest tables that are likely enough, and curves.

use std::time::Duration;

use pileplan::{Budget, Chance, Kind, Sampling};

use crate::Result;

/// The chances for which the smallest table is reported. The last means every order.
pub const LEVELS: [f64; 4] = [0.5, 0.99, 0.999_999, 1.0];
const GRID_PILES: [usize; 14] = [2, 3, 4, 5, 6, 7, 8, 10, 12, 16, 20, 24, 28, 32];
const GRID_ROUNDS: usize = 6;
/// The most points on a curve, and among which the smallest table of choice piles is sought.
const CURVE_POINTS: usize = 160;
const CHOICE_POINTS: usize = 1000;

/// A deck size, with the means to find its odds.
pub struct Surveyor<'a> {
    pub cards: usize,
    pub sampling: &'a Sampling,
    pub budget: &'a Budget,
}

/// The odds for one number of rounds.
pub struct Curve {
    pub kind: Kind,
    pub rounds: usize,
    pub points: Vec<(usize, Chance)>,
}

/// The fewest piles that reach a level, and whether fewer are known not to.
pub type Smallest = (usize, bool);

/// A column of the grid, with the smallest table for each of [`LEVELS`].
pub struct Column {
    pub curve: Curve,
    pub smallest: [Smallest; 4],
}

impl Surveyor<'_> {
    pub fn curve(&self, kind: Kind, rounds: usize, piles: Vec<usize>) -> Result<Curve> {
        let chances =
            pileplan::odds_by_piles(self.cards, kind, rounds, &piles, self.sampling, self.budget)?;
        Ok(Curve { kind, rounds, points: piles.into_iter().zip(chances).collect() })
    }

    /// The chance on at least two piles within 1, 2, 3… rounds, up to the first that is certain.
    pub fn by_rounds(&self, kind: Kind, piles: usize) -> Result<Vec<Chance>> {
        let mut chances: Vec<Chance> = Vec::new();
        while !chances.last().is_some_and(Chance::is_certain) {
            let rounds = chances.len() + 1;
            chances.extend(pileplan::odds_by_piles(
                self.cards,
                kind,
                rounds,
                &[piles],
                self.sampling,
                self.budget,
            )?);
        }
        Ok(chances)
    }

    /// A curve for each kind, over the piles where the chance climbs from about 0 to about 1.
    pub fn curves(&self, rounds: usize) -> Result<Vec<Curve>> {
        let (cards, spread) = (self.cards as f64, 1.3 * (self.cards as f64).sqrt());
        let piles =
            piles_between(0.41 * cards - spread, 0.5 * cards + spread, rounds, CURVE_POINTS);
        [Kind::Stack, Kind::Queue, Kind::Choice]
            .into_iter()
            .map(|kind| self.curve(kind, rounds, piles.clone()))
            .collect()
    }

    /// Piles against the rounds in which a table that fits on a desk begins to work.
    pub fn grid(&self, kind: Kind, time_limit: Option<Duration>) -> Result<Vec<Column>> {
        let cards = self.cards.max(2);
        let last = (cards.next_power_of_two().ilog2() as usize)
            .min(GRID_ROUNDS.max(cards.ilog(8) as usize + 3));
        let budget =
            self.budget.clone().time_limit(time_limit.map(|limit| limit / GRID_ROUNDS as u32));
        let surveyor = Surveyor { budget: &budget, ..*self };
        let shown: Vec<usize> = GRID_PILES.into_iter().filter(|&piles| piles <= cards).collect();
        (last.saturating_sub(GRID_ROUNDS) + 1..=last)
            .map(|rounds| surveyor.column(kind, rounds, &shown))
            .collect()
    }

    fn column(&self, kind: Kind, rounds: usize, shown: &[usize]) -> Result<Column> {
        // Choice piles are counted or sampled once for all the candidates; the others are bisected.
        let cards = self.cards as f64;
        let mut piles = shown.to_vec();
        if kind == Kind::Choice {
            piles.extend(piles_between(
                0.41 * cards - cards.sqrt(),
                0.5 * cards + 1.0,
                rounds,
                CHOICE_POINTS,
            ));
        }
        let mut curve = self.curve(kind, rounds, piles)?;
        let candidates = curve.points.split_off(shown.len());
        let mut smallest = [(0, true); 4];
        for (smallest, level) in smallest.iter_mut().zip(LEVELS) {
            *smallest = match candidates.iter().position(|(_, chance)| reaches(chance, level)[0]) {
                Some(index) => {
                    let (piles, before) =
                        (candidates[index].0, &candidates[index.saturating_sub(1)]);
                    (piles, piles == 1 || before.0 + 1 == piles && !reaches(&before.1, level)[1])
                }
                None => (self.bisect(kind, rounds, level)?, true),
            };
        }
        Ok(Column { curve, smallest })
    }

    fn bisect(&self, kind: Kind, rounds: usize, level: f64) -> Result<usize> {
        let (mut low, mut high) = (1, self.cards.max(1));
        while low < high {
            let middle = low.midpoint(high);
            if reaches(&self.curve(kind, rounds, vec![middle])?.points[0].1, level)[0] {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        Ok(high)
    }
}

/// Whether a chance surely reaches `level`, and whether it may.
fn reaches(chance: &Chance, level: f64) -> [bool; 2] {
    if level >= 1.0 {
        return [chance.is_certain(); 2];
    }
    // An even chance may be computed a hair below one half.
    chance
        .tally()
        .map_or([chance.probability() + 1e-10; 2], |tally| tally.interval)
        .map(|bound| bound >= level)
}

/// At most about `most` numbers of piles that give from `low` to `high` virtual piles, and one more
/// on each side.
fn piles_between(low: f64, high: f64, rounds: usize, most: usize) -> Vec<usize> {
    let root = |virtual_piles: f64| virtual_piles.max(1.0).powf(1.0 / rounds.max(1) as f64);
    let (first, last) = ((root(low) as usize - 1).max(1), root(high).ceil() as usize + 1);
    (first..last).step_by((last - first).div_ceil(most)).chain([last]).collect()
}
