//! Estimates odds from random orders, on all cores.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use crate::base::budget::{Clock, share_out};
use crate::base::error::{Error, Result, Setting, from_one};
use crate::base::random::{Random, system_seed};
use crate::model::deck::Deck;

/// Enough for an interval of about two points either way.
const DEFAULT_SAMPLES: usize = 2000;
/// By default, large decks get fewer samples: about this many cards in all, but at least
/// [`FEWEST_SAMPLES`].
const DEFAULT_CARDS: usize = 50_000_000;
const FEWEST_SAMPLES: usize = 20;
/// Once time is up, a default number of samples is cut short after this many cards in all, which
/// take about a tenth of a second.
const BRIEF_CARDS: usize = 4_000_000;
const MOST_SAMPLES: usize = 20_000_000;
/// Most samples need no search, so one that does may take this many times its even share of time.
const PATIENCE: usize = 8;

/// How to sample, for odds that cannot be counted. The default is 2,000 fresh orders, or fewer
/// above 25,000 cards; above 2,000 cards, those not begun within the time limit are left out.
#[derive(Debug, Clone, Default)]
#[must_use]
pub struct Sampling {
    samples: Option<usize>,
    seed: Option<String>,
}

impl Sampling {
    /// Draws this many orders, however long that takes.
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

    /// The result of `judge` on each order. The orders share the clock's time for searching.
    pub(super) fn run<T: Send + Sync>(
        &self,
        cards: usize,
        clock: &Clock,
        judge: impl Fn(&Deck, &Clock) -> T + Sync,
    ) -> Result<Vec<T>> {
        let samples =
            self.samples.unwrap_or((DEFAULT_CARDS / cards).clamp(FEWEST_SAMPLES, DEFAULT_SAMPLES));
        let seed = self.seed.clone().map_or_else(system_seed, Ok)?;
        let results: Vec<OnceLock<T>> = (0..samples).map(|_| OnceLock::new()).collect();
        let (threads, done) = (clock.threads(), AtomicUsize::new(0));
        share_out(samples, threads, |index| {
            let may_stop = self.samples.is_none() && index.saturating_mul(cards) > BRIEF_CARDS;
            if may_stop && clock.check().is_err() {
                return false;
            }
            let deck = Deck::from_dense(Random::seeded(&seed, index as u64).order(cards));
            let share = clock.quiet_share((samples - index) / (threads * PATIENCE) + 2);
            results[index].get_or_init(|| judge(&deck, &share.start()));
            clock.report((done.fetch_add(1, Relaxed) + 1) as f64 / samples as f64);
            !clock.cancelled()
        });
        let results: Vec<T> = results.into_iter().map_while(OnceLock::into_inner).collect();
        if results.len() < samples && clock.cancelled() {
            return Err(Error::stopped());
        }
        Ok(results)
    }
}
