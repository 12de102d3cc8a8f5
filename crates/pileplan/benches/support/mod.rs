//! What the benchmarks share.
#![allow(dead_code, reason = "each benchmark uses a part")]

use std::time::Instant;

/// A seeded random order of `0..cards`.
pub fn random_order(cards: usize, seed: u64) -> Vec<u32> {
    let mut order: Vec<u32> = (0..cards as u32).collect();
    fastrand::Rng::with_seed(seed).shuffle(&mut order);
    order
}

/// The result of `job`, and its time in seconds.
pub fn timed<T>(job: impl FnOnce() -> T) -> (T, f64) {
    let start = Instant::now();
    let result = std::hint::black_box(job());
    (result, start.elapsed().as_secs_f64())
}

/// The middle one of `times`.
pub fn median(mut times: Vec<f64>) -> f64 {
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}
