//! Estimates odds from random orders, on all cores.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use crate::budget::{Clock, share_out};
use crate::deck::Deck;
use crate::error::{Error, Result, within};
use crate::random::{Random, system_seed};

const DEFAULT_SAMPLES: usize = 2000;
/// By default, large decks get fewer samples: about this many cards in all, but at least
/// [`FEWEST_SAMPLES`].
const DEFAULT_CARDS: usize = 50_000_000;
const FEWEST_SAMPLES: usize = 20;
const MOST_SAMPLES: usize = 20_000_000;
/// Most samples need no search, so one that does may take this many times its even share of time.
const PATIENCE: usize = 8;

/// How to sample, for odds that cannot be counted. The default is 2,000 fresh orders, or fewer
/// above 25,000 cards.
#[derive(Debug, Clone, Default)]
#[must_use]
pub struct Sampling {
    samples: Option<usize>,
    seed: Option<String>,
}

impl Sampling {
    /// Draws this many orders.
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
        if self.samples == Some(0) {
            return Err(Error::input("--samples must be at least 1"));
        }
        within(self.samples.unwrap_or(0), MOST_SAMPLES, "samples")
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
            let deck = Deck::from_dense(Random::seeded(&seed, index as u64).order(cards));
            let share = clock.quiet_share((samples - index) / (threads * PATIENCE) + 2);
            results[index].get_or_init(|| judge(&deck, &share.start()));
            clock.report((done.fetch_add(1, Relaxed) + 1) as f64 / samples as f64);
            !clock.cancelled()
        });
        results.into_iter().map(|result| result.into_inner().ok_or_else(Error::stopped)).collect()
    }
}
