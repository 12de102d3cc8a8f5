//! How fast this dealer is. The page's `guide/timing.js` follows the same rule.
//!
//! A step that should take 100 seconds and took 150 has a pace of 150%. The time left goes by the
//! middle one of the latest paces, so a step with a cup of tea in it changes nothing.

use std::ops::RangeInclusive;
use std::time::Duration;

use serde::{Deserialize, Serialize};

/// In percent. A quicker step was only paged past, and a slower one had a break in it.
const BELIEVED: RangeInclusive<usize> = 20..=400;
/// Enough to outvote the odd step, and few enough to follow a dealer who tires.
const MOST_KEPT: usize = 25;
const USUAL: usize = 100;

/// The latest last.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Paces(Vec<usize>);

impl Paces {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Notes how long a step has `taken`, that should take so many `seconds`.
    pub fn add(&mut self, taken: Duration, seconds: usize) {
        let pace = (USUAL as f64 * taken.as_secs_f64() / seconds as f64).round() as usize;
        if BELIEVED.contains(&pace) {
            self.0.push(pace);
            self.0.drain(..self.0.len().saturating_sub(MOST_KEPT));
        }
    }

    /// How long this dealer needs for work that should take so many `seconds`.
    pub fn applied_to(&self, seconds: usize) -> usize {
        let mut paces: Vec<usize> =
            self.0.iter().copied().filter(|pace| BELIEVED.contains(pace)).collect();
        paces.sort_unstable();
        // Of two in the middle, the quicker: a break only ever makes a step slower.
        let middle = paces.get(paces.len().saturating_sub(1) / 2).copied();
        seconds.saturating_mul(middle.unwrap_or(USUAL)) / USUAL
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_time_left_follows_the_dealer_and_leaves_out_breaks() {
        let mut paces = Paces::default();
        assert_eq!(paces.applied_to(1000), 1000);
        // A step at half speed, a night's sleep, one paged past, and one with a short break.
        for (taken, left) in [(200, 2000), (30_000, 2000), (1, 2000), (390, 2000)] {
            paces.add(Duration::from_secs(taken), 100);
            assert_eq!(paces.applied_to(1000), left);
        }
        (0..MOST_KEPT).for_each(|_| paces.add(Duration::from_secs(5), 10));
        assert_eq!(paces.applied_to(1000), 500);
    }
}
