//! Orders by their number of runs: the odds on queues alone or stacks alone.
//!
//! Of the 24 orders of four cards, 1, 11, 11 and 1 have one, two, three and four runs. Those are
//! the Eulerian numbers. So two queues sort 12 of the orders, which is also 2⁴ − 4·1⁴.
//!
//! In general m queues sort Σ (−1)ʲ C(n, j) (m − j)ⁿ of the orders of n cards, summed over j below
//! m. That is m terms, each a big number. The whole row takes about n²/4 steps on such numbers.

use dashu_int::{IBig, UBig};

use super::chance::Chance;
use super::irwin_hall;

/// The most cards for an exact fraction, whose parts then have 35,660 digits.
pub(super) const EXACT_CARDS: usize = 10_000;
/// The same, when many chances are wanted at once.
const QUICK_CARDS: usize = 300;

/// The chance of at most `queues` ascending runs or at most `stacks` descending runs.
///
/// The two kinds of run add up to `cards + 1`, so the events are disjoint until they cover
/// everything, and they have the same distribution.
pub(super) fn either_tail(cards: usize, queues: usize, stacks: usize) -> Chance {
    if cards <= 1 || queues >= cards || stacks >= cards || queues + stacks >= cards {
        return Chance::certain();
    }
    if cards > EXACT_CARDS {
        return irwin_hall::either_tail(cards, queues, stacks);
    }
    let all = factorial(cards);
    let tail = |runs: usize| {
        // The numbers read the same backwards, so the shorter of the two sums will do.
        if 2 * runs > cards { &all - at_most(cards, cards - runs) } else { at_most(cards, runs) }
    };
    Chance::exact(&(tail(queues) + tail(stacks)), &all)
}

/// As [`either_tail`], but in floating point for all except small decks.
pub(super) fn either_tail_quickly(cards: usize, queues: usize, stacks: usize) -> Chance {
    if cards > QUICK_CARDS && queues + stacks < cards {
        irwin_hall::either_tail(cards, queues, stacks)
    } else {
        either_tail(cards, queues, stacks)
    }
}

pub(super) fn factorial(cards: usize) -> UBig {
    (2..=cards).fold(UBig::ONE, |product, factor| product * factor)
}

/// The orders with at most `runs` ascending runs: the sum over `k` of ± C(n, runs − k) kⁿ.
///
/// Raising each `k` to the power would dominate. Instead the terms are nested by the prime factors
/// of `k`, largest outermost, so only primes are raised and most products are by 2ⁿ or 3ⁿ.
fn at_most(cards: usize, runs: usize) -> UBig {
    if runs == 0 {
        return UBig::ZERO;
    }
    let mut coefficients = vec![IBig::ZERO; runs + 1];
    let mut binomial = IBig::ONE;
    for taken in 0..runs {
        coefficients[runs - taken].clone_from(&binomial);
        binomial = -binomial * (cards - taken) / (taken + 1);
    }
    let sum = nested(1, &prime_powers(runs, cards), &coefficients, cards);
    let (_sign, magnitude) = sum.into_parts();
    magnitude
}

/// Each prime up to `most`, ascending, beside its power to `exponent`.
fn prime_powers(most: usize, exponent: usize) -> Vec<(usize, IBig)> {
    let mut powers: Vec<(usize, IBig)> = Vec::new();
    for number in 2..=most {
        let primes = powers.iter().map(|&(prime, _)| prime);
        let is_prime =
            primes.take_while(|prime| prime * prime <= number).all(|prime| number % prime != 0);
        if is_prime {
            powers.push((number, IBig::from(number).pow(exponent)));
        }
    }
    powers
}

/// The sum of `coefficients[base * r] * rⁿ` over every `r` made of the primes in `powers`.
fn nested(base: usize, powers: &[(usize, IBig)], coefficients: &[IBig], cards: usize) -> IBig {
    let mut sum = coefficients[base].clone();
    for (index, (prime, power)) in powers.iter().enumerate() {
        if base * prime >= coefficients.len() {
            break;
        }
        let inner = nested(base * prime, &powers[..=index], coefficients, cards);
        sum += if *prime == 2 { inner << cards } else { inner * power };
    }
    sum
}

/// The Eulerian numbers: orders with exactly 1, 2… `cards` runs.
pub(super) fn row(cards: usize) -> Vec<UBig> {
    // Only the first half is kept, since a row reads the same backwards.
    let mut half = vec![UBig::ONE];
    for size in 2..=cards {
        if size % 2 == 1 {
            half.push(half[half.len() - 1].clone());
        }
        for descents in (1..half.len()).rev() {
            let from_fewer = &half[descents - 1] * (size - descents);
            half[descents] *= descents + 1;
            half[descents] += from_fewer;
        }
    }
    (0..cards).map(|descents| half[descents.min(cards - 1 - descents)].clone()).collect()
}
