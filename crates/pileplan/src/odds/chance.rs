//! A probability that keeps its digits however near to 0 or 1 it is.
//!
//! A random order of 52 cards fits one queue once in 52! times, and 51 queues all but once. As an
//! `f64` the second chance is just 1. So the logarithms of both success and failure are kept, and
//! the two display as `1.2e-68` and `1 - 1.2e-68`.

use std::f64::consts::{LN_2, LN_10};
use std::fmt;

use dashu_int::UBig;
use dashu_int::ops::{BitTest, Gcd};

use crate::goal::answer::Answer;

/// The normal quantile for a 95% interval.
const Z_95: f64 = 1.959_963_984_540_054;
/// A chance below 10 to this power displays as `1.2e-7`, since a percentage would be mostly zeros.
const LEAST_PERCENTAGE_LOG10: f64 = -6.0;
/// Likewise, a chance of failure below 10 to this power displays as `1 - 1.2e-9`.
const LEAST_COMPLEMENT_LOG10: f64 = -8.0;
/// If more than one sample in so many is undecided, no single figure is near enough to display.
pub(super) const MANY_UNDECIDED: usize = 20;

/// How a [`Chance`] was found.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// Counted with whole numbers.
    Exact,
    /// Computed in floating point by a stable method, good to about eight digits or more.
    Numeric,
    /// The normal approximation, with a continuity correction.
    Normal,
    /// Estimated from random orders.
    Sampled,
}

impl Method {
    /// `exact`, `numeric`, `normal` or `sampled`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Exact => "exact",
            Self::Numeric => "numeric",
            Self::Normal => "normal",
            Self::Sampled => "sampled",
        }
    }
}

/// A whole number of any size. It displays in decimal.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Count(pub(super) UBig);

impl Count {
    /// The number in base 256, least significant byte first, for another library's big integers.
    pub fn to_le_bytes(&self) -> Vec<u8> {
        self.0.to_le_bytes().into_vec()
    }
}

impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// An exact chance in lowest terms. It displays as `a/b`.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fraction {
    /// The number above the line.
    pub numerator: Count,
    /// The number below the line.
    pub denominator: Count,
}

impl fmt::Display for Fraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.numerator, self.denominator)
    }
}

/// The counts behind a sampled chance.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Tally {
    /// How many orders were drawn.
    pub samples: usize,
    /// How many of them fit.
    pub fitted: usize,
    /// How many were not decided in time.
    pub undecided: usize,
    /// Wilson's 95% interval, widened to hold whichever way the undecided orders would go.
    pub interval: [f64; 2],
}

/// The chance that a random order fits a table.
///
/// It displays as a percentage that is never rounded to 0% or 100%. Where many samples were undecided,
/// it displays as their interval: `50.2% to 86.7%`.
#[derive(Debug, Clone, PartialEq)]
pub struct Chance {
    method: Method,
    probability: f64,
    /// Natural logarithms of the chances of success and of failure, in that order.
    logs: [f64; 2],
    fraction: Option<Fraction>,
    tally: Option<Tally>,
}

impl Chance {
    /// From the number of orders that fit, and of all orders.
    pub(super) fn exact(fitting: &UBig, all: &UBig) -> Self {
        let success = Ratio::new(fitting, all);
        let failure = Ratio::new(&(all - fitting), all);
        let divisor = fitting.gcd(all);
        Self {
            method: Method::Exact,
            probability: libm::scalbn(success.mantissa, success.exponent),
            logs: [success.ln(), failure.ln()],
            fraction: Some(Fraction {
                numerator: Count(fitting / &divisor),
                denominator: Count(all / &divisor),
            }),
            tally: None,
        }
    }

    /// From the logarithms of the chances of success and failure. The smaller is taken as accurate.
    pub(super) fn from_logs(method: Method, success: f64, failure: f64) -> Self {
        if success <= failure {
            Self::from_log_success(method, success)
        } else {
            Self::from_log_failure(method, failure)
        }
    }

    /// From the logarithm of the chance of success.
    pub(super) fn from_log_success(method: Method, success: f64) -> Self {
        let logs = [success, log_complement(success)];
        Self { method, probability: success.exp(), logs, fraction: None, tally: None }
    }

    /// From the logarithm of the chance of failure.
    pub(super) fn from_log_failure(method: Method, failure: f64) -> Self {
        let success = log_complement(failure);
        let logs = [success, failure];
        Self { method, probability: success.exp(), logs, fraction: None, tally: None }
    }

    /// From the answer for each sample.
    pub(super) fn sampled(fits: impl Iterator<Item = Answer<()>>) -> Self {
        let mut fitted = 0;
        let mut failed = 0;
        let mut undecided = 0;
        for fit in fits {
            match fit {
                Answer::Found(()) => fitted += 1,
                Answer::Impossible => failed += 1,
                Answer::Undecided => undecided += 1,
            }
        }
        let samples = fitted + failed + undecided;
        let interval = [wilson_low(fitted, samples), 1.0 - wilson_low(failed, samples)];
        // A share of 0 or 1 would claim more than a sample can show.
        let probability = if fitted == 0 || failed == 0 {
            interval[0].midpoint(interval[1])
        } else {
            // Undecided orders are not like the others: a plan is found sooner than a proof that
            // there is none. Counting half of them keeps the worst error least.
            (fitted as f64 + undecided as f64 / 2.0) / samples as f64
        };
        Self {
            method: Method::Sampled,
            probability,
            logs: [probability.ln(), (-probability).ln_1p()],
            fraction: None,
            tally: Some(Tally { samples, fitted, undecided, interval }),
        }
    }

    pub(super) fn certain() -> Self {
        Self::exact(&UBig::ONE, &UBig::ONE)
    }

    /// No order fits, not even the sorted one.
    pub(super) fn never() -> Self {
        Self {
            method: Method::Exact,
            probability: 0.0,
            logs: [f64::NEG_INFINITY, 0.0],
            fraction: Some(Fraction {
                numerator: Count(UBig::ZERO),
                denominator: Count(UBig::ONE),
            }),
            tally: None,
        }
    }

    /// Whether every order is proven to fit.
    pub fn is_certain(&self) -> bool {
        self.method() == Method::Exact && self.log10_complement() == f64::NEG_INFINITY
    }

    /// How this chance was found.
    pub fn method(&self) -> Method {
        self.method
    }

    /// The nearest `f64` that is not 0 or 1, unless the chance is exactly that. For chances nearer
    /// than an `f64` can get, see [`Self::log10`] and [`Self::log10_complement`].
    pub fn probability(&self) -> f64 {
        if self.logs.contains(&f64::NEG_INFINITY) {
            return self.probability;
        }
        self.probability.clamp(0_f64.next_up(), 1_f64.next_down())
    }

    /// The base-10 logarithm of the chance.
    pub fn log10(&self) -> f64 {
        self.logs[0] / LN_10
    }

    /// The base-10 logarithm of the chance of failure.
    pub fn log10_complement(&self) -> f64 {
        self.logs[1] / LN_10
    }

    /// The exact chance, if the method is [`Method::Exact`].
    pub fn fraction(&self) -> Option<&Fraction> {
        self.fraction.as_ref()
    }

    /// The counts and the interval, if the method is [`Method::Sampled`].
    pub fn tally(&self) -> Option<Tally> {
        self.tally
    }
}

impl fmt::Display for Chance {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let log_success = self.log10();
        let log_failure = self.log10_complement();
        let percent = 100.0 * self.probability;
        match self.tally {
            Some(tally) if tally.undecided == tally.samples => f.write_str("unknown"),
            Some(Tally { samples, undecided, interval: [low, high], .. })
                if undecided * MANY_UNDECIDED > samples =>
            {
                write!(f, "{} to {}", bound(low, f64::floor), bound(high, f64::ceil))
            }
            Some(Tally { fitted: 0, interval: [_, high], .. }) => {
                write!(f, "< {}", bound(high, f64::ceil))
            }
            Some(Tally { samples, fitted, undecided, interval: [low, _] })
                if fitted + undecided == samples =>
            {
                write!(f, "> {}", bound(low, f64::floor))
            }
            _ if log_failure == f64::NEG_INFINITY => f.write_str("100%"),
            _ if log_success == f64::NEG_INFINITY => f.write_str("0%"),
            _ if log_success < LEAST_PERCENTAGE_LOG10 => f.write_str(&scientific(log_success)),
            _ if log_failure < LEAST_COMPLEMENT_LOG10 => {
                write!(f, "1 - {}", scientific(log_failure))
            }
            _ => write!(f, "{percent:.*}%", decimals(log_success.min(log_failure))),
        }
    }
}

/// Enough decimals for a percentage to show two digits of `10^log10`, its distance from 0% or 100%.
fn decimals(log10: f64) -> usize {
    (-log10 - 1.0).ceil().max(1.0) as usize
}

/// An end of an interval as a percentage. It is rounded `outwards`, so that it stays true.
fn bound(end: f64, outwards: fn(f64) -> f64) -> String {
    let distance = end.min(1.0 - end);
    let decimals = if distance > 0.0 { decimals(distance.log10()) } else { 0 };
    let scale = 10_f64.powi(decimals as i32);
    format!("{:.decimals$}%", outwards(100.0 * end * scale) / scale)
}

/// `10^log10` to two digits, as in `1.2e-68`.
fn scientific(log10: f64) -> String {
    // From 9.95 up, the digits would round to 10.0, so the next exponent starts there.
    let exponent = (log10 - 0.995_f64.log10()).floor();
    format!("{:.1}e{exponent}", 10_f64.powf(log10 - exponent))
}

/// ln(1 − p), from ln p.
fn log_complement(log: f64) -> f64 {
    (-log.exp()).ln_1p()
}

/// `mantissa * 2^exponent`, which can be far smaller than any `f64`.
struct Ratio {
    mantissa: f64,
    exponent: i32,
}

impl Ratio {
    /// `part / all`, with the mantissa correctly rounded.
    fn new(part: &UBig, all: &UBig) -> Self {
        /// The quotient gets about this many bits, which is well past the 53 that are kept.
        const BITS: i32 = 100;
        let shift = all.bit_len() - part.bit_len() + BITS as usize;
        let quotient = (part << shift) / all;
        let mantissa = libm::scalbn(quotient.to_f64().value(), -BITS);
        Self { mantissa, exponent: BITS - shift as i32 }
    }

    fn ln(&self) -> f64 {
        self.mantissa.ln() + f64::from(self.exponent) * LN_2
    }
}

/// The low end of Wilson's score interval.
fn wilson_low(hits: usize, samples: usize) -> f64 {
    if hits == 0 {
        return 0.0;
    }
    let hits = hits as f64;
    let samples = samples as f64;
    let square = Z_95 * Z_95;
    let spread = Z_95 * (hits * (samples - hits) / samples + square / 4.0).sqrt();
    (hits + square / 2.0 - spread) / (samples + square)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn undecided_samples_widen_the_interval_and_count_half() {
        let tally = |undecided| {
            let fits = [Answer::Found(()); 60]
                .into_iter()
                .chain([Answer::Impossible; 20])
                .chain(vec![Answer::Undecided; undecided]);
            Chance::sampled(fits)
        };
        let all = tally(0);
        let some = tally(20);
        assert!((some.probability() - 0.7).abs() < 1e-12);
        let shown = [&all, &tally(2), &some].map(ToString::to_string);
        assert_eq!(shown, ["75.0%", "74.4%", "50.2% to 86.7%"]);
        let nearly_unknown = [Answer::Found(())].into_iter().chain([Answer::Undecided; 99]);
        assert_eq!(Chance::sampled(nearly_unknown).to_string(), "0.17% to 100%");
        // Wilson's interval for 60 of 80, and the ends for 60 and for 80 of 100.
        let expected = [[0.645_153, 0.831_938], [0.502_003, 0.866_633]];
        for (chance, expected) in [all, some].iter().zip(expected) {
            let interval = chance.tally().unwrap().interval;
            assert!((0..2).all(|end| (interval[end] - expected[end]).abs() < 1e-5), "{interval:?}");
        }
    }
}
