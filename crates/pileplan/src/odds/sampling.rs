//! Estimates odds from random orders, on all cores.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::chance::MANY_UNDECIDED;
use crate::base::clock::Clock;
use crate::base::error::{Error, Result, Setting, from_one};
use crate::base::random::{Random, system_seed};
use crate::base::threads::share_out;
use crate::goal::answer::Answer;
use crate::model::deck::Deck;

/// Enough for an interval of about two points either way.
const DEFAULT_SAMPLES: usize = 2000;
/// By default, large decks get fewer samples: about this many cards in all, but at least
/// [`FEWEST_SAMPLES`].
const DEFAULT_CARDS: usize = 50_000_000;
const FEWEST_SAMPLES: usize = 20;
/// Once time is up, sampling still goes on up to this many cards in all, which take about a tenth of
/// a second to scan. So there is always a figure.
const BRIEF_CARDS: usize = 4_000_000;
/// But only up to this many if they need searches, which take some milliseconds even with no time.
const BRIEF_SEARCHES: usize = 20;
const MOST_SAMPLES: usize = 20_000_000;
/// Most samples need no search, so one that does may take this many times its even share of time.
const PATIENCE: usize = 8;
/// But even the last takes only this part of the time left.
const FEWEST_SHARES: usize = 2;
/// Where searches keep running out of time, each gets more, up to this part of the time left. A few
/// decided samples say more than many undecided ones.
const SHARES_WHEN_HARD: usize = 12;

/// What it takes to judge one order once time is up.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Judging {
    /// A few passes over the cards.
    Scans,
    /// The brief search that is never cut short.
    Search,
}

/// How to sample, for odds that cannot be counted. The default is 2,000 fresh orders, or fewer
/// above 25,000 cards. Those not begun within the time limit are left out above 2,000 cards, or if
/// they need a search.
#[derive(Debug, Clone, Default)]
#[must_use]
pub struct Sampling {
    samples: Option<usize>,
    seed: Option<String>,
}

impl Sampling {
    /// Draws this many orders, however long that takes, unless they need a search. Then it stops at
    /// the time limit, and the [`Tally`](crate::Tally) says how many were drawn.
    pub fn samples(mut self, samples: usize) -> Self {
        self.samples = Some(samples);
        self
    }

    /// Draws the same orders every time, on any number of threads.
    pub fn seed(mut self, seed: impl Into<String>) -> Self {
        self.seed = Some(seed.into());
        self
    }

    pub(super) fn validate(&self) -> Result<()> {
        from_one(self.samples.unwrap_or(1), MOST_SAMPLES, "samples", Setting::Samples)
    }

    /// The answer of `judge` for each order. The orders share the clock's time for searching.
    pub(super) fn run<T: Send + Sync>(
        &self,
        cards: usize,
        judging: Judging,
        clock: &Clock,
        judge: impl Fn(&Deck, &Clock) -> Answer<T> + Sync,
    ) -> Result<Vec<Answer<T>>> {
        let usual_samples = (DEFAULT_CARDS / cards).clamp(FEWEST_SAMPLES, DEFAULT_SAMPLES);
        let samples = self.samples.unwrap_or(usual_samples);
        let brief_scans = BRIEF_CARDS / cards + 1;
        let brief_searches = BRIEF_SEARCHES.min(brief_scans);
        let late_scans = self.samples.unwrap_or(brief_scans);
        // With no time, a search still finds easy plans but proves little. So drawing on would add
        // orders that fit, and none that do not.
        let undecided = AtomicUsize::new(0);
        let needs_searches = || judging == Judging::Search || undecided.load(Relaxed) > 0;
        let seed = self.seed.clone().map_or_else(system_seed, Ok)?;
        let results: Vec<OnceLock<Answer<T>>> = (0..samples).map(|_| OnceLock::new()).collect();
        let threads = clock.threads();
        let done = AtomicUsize::new(0);
        share_out(samples, threads, |index| {
            let even_if_late = if needs_searches() { brief_searches } else { late_scans };
            if index >= even_if_late && clock.is_over() {
                return false;
            }
            let answer = results[index].get_or_init(|| {
                let deck = Deck::from_dense(Random::seeded(&seed, index as u64).order(cards));
                let usual = (samples - index) / (threads * PATIENCE) + FEWEST_SHARES;
                let shares = fewer_if_hard(usual, undecided.load(Relaxed), done.load(Relaxed));
                judge(&deck, &clock.quiet_part(shares))
            });
            if !answer.is_decided() {
                undecided.fetch_add(1, Relaxed);
            }
            let finished = done.fetch_add(1, Relaxed) + 1;
            clock.report(finished as f64 / samples as f64);
            !clock.cancelled()
        });
        let results: Vec<Answer<T>> = results.into_iter().map_while(OnceLock::into_inner).collect();
        if results.len() < samples && clock.cancelled() {
            return Err(Error::stopped());
        }
        Ok(results)
    }
}

/// Into how many parts to divide the time left, in place of the `usual` number. It is halved for each
/// sample that was undecided, beyond the few that do no harm.
fn fewer_if_hard(usual: usize, undecided: usize, done: usize) -> usize {
    let too_many = undecided.saturating_sub(done / MANY_UNDECIDED);
    let halved = usual.checked_shr(too_many as u32).unwrap_or(0);
    halved.max(SHARES_WHEN_HARD).min(usual)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn searches_get_more_time_only_while_many_run_out() {
        let so_far = [(0, 0), (5, 100), (1, 1), (2, 2), (7, 100), (500, 500)];
        let shares = so_far.map(|(undecided, done)| fewer_if_hard(128, undecided, done));
        assert_eq!(shares, [128, 128, 64, 32, 32, SHARES_WHEN_HARD]);
        assert_eq!(fewer_if_hard(3, 9, 9), 3);
    }
}
