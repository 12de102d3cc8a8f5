//! The odds on queues or stacks for decks too large to count exactly.
//!
//! At most `m` runs among `n` cards is as likely as a sum of `n` uniform numbers being at most
//! `m`. The alternating sum for that cancels catastrophically, so this inverts the Laplace
//! transform instead, along a line through the saddle point. There the integrand is nearly a
//! positive Gaussian: nothing cancels, the trapezoid rule converges geometrically, and the far
//! tails come out as logarithms with full relative accuracy.

use std::f64::consts::{PI, SQRT_2};

use num_complex::Complex64;

use super::chance::{Chance, Method};

/// Above this many cards, chances within [`NORMAL_DEVIATIONS`] of the mean use the normal
/// approximation. Its relative error there is below 1 in 10,000; further out it is useless.
const NUMERIC_CARDS: usize = 1_000_000;
const NORMAL_DEVIATIONS: f64 = 6.0;

/// As [`super::eulerian::either_tail`], for hundreds of cards or more and a chance below 1.
pub(super) fn either_tail(cards: usize, queues: usize, stacks: usize) -> Chance {
    let (few, many) = (queues.min(stacks), queues.max(stacks));
    let deviations = (many as f64 - cards as f64 / 2.0) / ((cards + 1) as f64 / 12.0).sqrt();
    let normal = cards > NUMERIC_CARDS && deviations.abs() <= NORMAL_DEVIATIONS;
    let tail = |runs: usize| {
        // Descents have mean (n - 1) / 2 and variance (n + 1) / 12. At most m - 1 of them, with a
        // continuity correction, is m - 1/2.
        let deviations = (cards as f64 / 2.0 - runs as f64) / ((cards + 1) as f64 / 12.0).sqrt();
        if normal {
            (libm::erfc(deviations / SQRT_2) / 2.0).ln()
        } else {
            log_lower_tail(cards, runs)
        }
    };
    let logs = if 2 * many <= cards {
        let (larger, smaller) = (tail(many), tail(few));
        [larger + (smaller - larger).exp().ln_1p(), f64::INFINITY]
    } else {
        // The orders that fail lie between the two tails.
        let (beyond, covered) = (tail(cards - many), tail(few));
        [f64::INFINITY, beyond + (-(covered - beyond).exp()).ln_1p()]
    };
    Chance::from_logs(if normal { Method::Normal } else { Method::Numeric }, logs)
}

/// The logarithm of the chance of at most `runs` runs, for `runs` up to half the cards.
fn log_lower_tail(cards: usize, runs: usize) -> f64 {
    if runs == 0 {
        return f64::NEG_INFINITY;
    }
    let (n, m) = (cards as f64, runs as f64);
    // The saddle is the tilt that moves a uniform number's mean to m / n. It is kept two widths
    // from the pole at 0.
    let (mut low, mut high) = (2.0 * (12.0 / n).sqrt(), 2.0 * n);
    for _ in 0..100 {
        let tilt = low.midpoint(high);
        if 1.0 / tilt - 1.0 / tilt.exp_m1() > m / n { low = tilt } else { high = tilt }
    }
    let tilt = low;
    let variance =
        if tilt < 0.05 { 1.0 / 12.0 } else { tilt.powi(-2) - (2.0 * (tilt / 2.0).sinh()).powi(-2) };
    let step = (n * variance).sqrt().recip() / 8.0;
    let exponent = |z: Complex64| {
        let transform = if z.norm() < 0.2 {
            // The series of ln(sinh(z/2) / (z/2)), which the closed form would lose digits of.
            let terms = [
                1.0 / 479_001_600.0,
                -1.0 / 9_676_800.0,
                1.0 / 181_440.0,
                -1.0 / 2880.0,
                1.0 / 24.0,
            ];
            n * terms.iter().fold(Complex64::ZERO, |sum, term| (sum + term) * z * z)
                + (m - n / 2.0) * z
        } else {
            n * ((1.0 - (-z).exp()) / z).ln() + m * z
        };
        transform - z.ln()
    };
    let peak = exponent(tilt.into()).re;
    // Fourteen widths out, the integrand is below 1e-30 of its peak.
    let height =
        |point: i32| (exponent(Complex64::new(tilt, f64::from(point) * step)) - peak).exp().re;
    peak + ((0.5 + (1..=14 * 8).map(height).sum::<f64>()) * step / PI).ln()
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
