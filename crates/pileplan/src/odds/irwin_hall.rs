//! The odds on queues or stacks for decks too large to count exactly.
//!
//! Two queues sort half of the orders of four cards, and four uniform numbers from 0 to 1 add up to
//! at most 2 half of the time. One queue sorts 1 order in 24, and the sum is at most 1 just as
//! often.
//!
//! At most `m` runs among `n` cards is as likely as a sum of `n` uniform numbers being at most
//! `m`. The alternating sum for that cancels catastrophically, so this inverts the Laplace
//! transform instead, along a line through the saddle point. There the integrand is nearly a
//! positive Gaussian: nothing cancels, the trapezoid rule converges geometrically, and the far
//! tails come out as logarithms with full relative accuracy. A tail costs 100 steps of bisection
//! and 113 points of the integrand, whatever the number of cards.

use std::f64::consts::{PI, SQRT_2};

use num_complex::Complex64;

use super::chance::{Chance, Method};

/// Above this many cards, chances within [`NORMAL_DEVIATIONS`] of the mean use the normal
/// approximation. Its relative error there is below 1 in 10,000; further out it is useless.
const NUMERIC_CARDS: usize = 1_000_000;
const NORMAL_DEVIATIONS: f64 = 6.0;

/// The integrand's *width* is its standard deviation as a Gaussian. This many widths out, it is
/// below 1e-30 of its peak.
const WIDTHS: i32 = 14;
/// The trapezoid rule's error falls geometrically with this, and here it is lost in rounding.
const POINTS_PER_WIDTH: i32 = 8;
/// Enough to find the saddle to the last bit.
const BISECTIONS: usize = 100;
/// Below this tilt, the variance is within 0.02% of a uniform number's, and its formula cancels.
const SLIGHT_TILT: f64 = 0.05;
/// Within this distance of 0, the closed form of the transform loses digits, and [`SERIES`] is
/// used.
const SERIES_RADIUS: f64 = 0.2;
/// The coefficients of z¹⁰, z⁸… z² in ln(sinh(z/2) / (z/2)).
const SERIES: [f64; 5] =
    [1.0 / 479_001_600.0, -1.0 / 9_676_800.0, 1.0 / 181_440.0, -1.0 / 2880.0, 1.0 / 24.0];

/// As [`super::eulerian::either_tail`], for hundreds of cards or more and a chance below 1.
pub(super) fn either_tail(cards: usize, queues: usize, stacks: usize) -> Chance {
    let few = queues.min(stacks);
    let many = queues.max(stacks);
    let is_normal =
        cards > NUMERIC_CARDS && deviations_below(cards, many).abs() <= NORMAL_DEVIATIONS;
    let method = if is_normal { Method::Normal } else { Method::Numeric };
    let log_tail = |runs: usize| {
        if is_normal {
            (libm::erfc(deviations_below(cards, runs) / SQRT_2) / 2.0).ln()
        } else {
            log_lower_tail(cards, runs)
        }
    };
    if 2 * many <= cards {
        // The orders that fit are the sum of the two tails.
        let larger = log_tail(many);
        let smaller = log_tail(few);
        Chance::from_log_success(method, larger + (smaller - larger).exp().ln_1p())
    } else {
        // The orders that fail lie between the two tails.
        let beyond = log_tail(cards - many);
        let covered = log_tail(few);
        Chance::from_log_failure(method, beyond + (-(covered - beyond).exp()).ln_1p())
    }
}

/// By how many standard deviations a limit of `runs` lies below the mean.
///
/// Descents have mean (n - 1) / 2 and variance (n + 1) / 12. At most m - 1 of them, with a
/// continuity correction, is m - 1/2.
fn deviations_below(cards: usize, runs: usize) -> f64 {
    (cards as f64 / 2.0 - runs as f64) / ((cards + 1) as f64 / 12.0).sqrt()
}

/// The logarithm of the chance of at most `runs` runs, for `runs` up to half the cards.
fn log_lower_tail(cards: usize, runs: usize) -> f64 {
    if runs == 0 {
        return f64::NEG_INFINITY;
    }
    let n = cards as f64;
    let m = runs as f64;
    let tilt = saddle(n, m);
    let width = (n * tilted_variance(tilt)).sqrt().recip();
    let step = width / f64::from(POINTS_PER_WIDTH);
    let peak = log_integrand(n, m, tilt.into()).re;
    let share_of_peak = |point: i32| {
        let z = Complex64::new(tilt, f64::from(point) * step);
        (log_integrand(n, m, z) - peak).exp().re
    };
    // The two halves of the line are alike, so one is summed, with half of the peak itself.
    let sum = 0.5 + (1..=WIDTHS * POINTS_PER_WIDTH).map(share_of_peak).sum::<f64>();
    peak + (sum * step / PI).ln()
}

/// The tilt that moves a uniform number's mean to m / n. It is kept two widths from the pole at 0.
fn saddle(n: f64, m: f64) -> f64 {
    let mut low = 2.0 * (12.0 / n).sqrt();
    let mut high = 2.0 * n;
    for _ in 0..BISECTIONS {
        let tilt = low.midpoint(high);
        let mean = 1.0 / tilt - 1.0 / tilt.exp_m1();
        if mean > m / n {
            low = tilt;
        } else {
            high = tilt;
        }
    }
    low
}

/// The variance of a number from 0 to 1 whose density falls as exp(−tilt · x).
fn tilted_variance(tilt: f64) -> f64 {
    if tilt < SLIGHT_TILT {
        return 1.0 / 12.0;
    }
    tilt.powi(-2) - (2.0 * (tilt / 2.0).sinh()).powi(-2)
}

/// The logarithm of ((1 − exp(−z)) / z)ⁿ · exp(mz) / z.
fn log_integrand(n: f64, m: f64, z: Complex64) -> Complex64 {
    let transform = if z.norm() < SERIES_RADIUS {
        let series = SERIES.iter().fold(Complex64::ZERO, |sum, term| (sum + term) * z * z);
        n * series + (m - n / 2.0) * z
    } else {
        n * ((1.0 - (-z).exp()) / z).ln() + m * z
    };
    transform - z.ln()
}

#[cfg(test)]
mod tests {
    use super::super::eulerian;

    #[test]
    fn the_integral_matches_exact_counts_from_tail_to_tail() {
        for cards in [301, 1000] {
            for queues in [
                1,
                2,
                7,
                64,
                cards / 3,
                cards / 2 - 9,
                cards / 2,
                cards / 2 + 1,
                cards - 40,
                cards - 2,
            ] {
                for stacks in [0, 1, queues.min(cards - 1 - queues)] {
                    let exact = eulerian::either_tail(cards, queues, stacks);
                    let numeric = super::either_tail(cards, queues, stacks);
                    let errors = [
                        exact.log10() - numeric.log10(),
                        exact.log10_complement() - numeric.log10_complement(),
                    ];
                    assert!(
                        errors.iter().all(|error| error.abs() < 1e-10),
                        "{cards} {queues} {stacks}: {errors:?}"
                    );
                }
            }
        }
    }
}
