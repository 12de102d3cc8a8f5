//! The odds on any fixed types, and on one round with choice piles.
//!
//! Take three cards on `qs`. If card 2 lies after card 1, it joins the queue. Card 3 then has one
//! gap in which it joins too, and two in which it opens the stack. If card 2 lies before card 1, it
//! opens the stack, and card 3 has one gap in which it joins, and two in which it is left over. So
//! 4 of the 6 orders fit.
//!
//! Cards are added in wanted order. All that the scan needs to know of the first `i` is the open
//! pile, its type if it has one yet, and how many of them lie before the last. The next card lies
//! in any of `i + 1` gaps, and joins the pile or opens the next according to the side it falls on,
//! so each step is a prefix sum. Only additions occur, which makes floating point stable too.
//! For n cards on m piles there are about n²m of them.

use dashu_int::UBig;

use super::chance::{Chance, Method};
use super::eulerian::factorial;
use crate::base::budget::Budget;
use crate::base::clock::Clock;
use crate::base::error::{Error, Result};
use crate::model::table::{Kind, PileType};

/// The work is cubic in the cards, times the length of the numbers when they are exact.
pub(super) const EXACT_CARDS: usize = 250;
/// The most cards in floating point, where the numbers do not grow.
const NUMERIC_CARDS: usize = 1500;
/// Counting two packs takes about as long as the sampling that would replace it, so it is never cut short.
const BRIEF_CARDS: usize = 110;

/// The chance that the first so many piles of `word` suffice, for each number in `piles`; `None`
/// if there are too many cards, or time runs out.
pub(super) fn chances(
    cards: usize,
    word: &[Kind],
    piles: &[usize],
    clock: &Clock,
) -> Result<Option<Vec<Chance>>> {
    if cards <= EXACT_CARDS {
        let Some(counts) = by_piles::<UBig>(cards, word, clock)? else { return Ok(None) };
        let all = factorial(cards);
        let chance = |&piles: &usize| Chance::exact(&sum(&counts[..piles]), &all);
        return Ok(Some(piles.iter().map(chance).collect()));
    }
    if cards > NUMERIC_CARDS {
        return Ok(None);
    }
    let Some(counts) = by_piles::<Wide>(cards, word, clock)? else { return Ok(None) };
    let all = sum(&counts);
    let chance = |&piles: &usize| {
        let success = sum(&counts[..piles]).log_share(all);
        let failure = sum(&counts[piles..]).log_share(all);
        Chance::from_logs(Method::Numeric, success, failure)
    };
    Ok(Some(piles.iter().map(chance).collect()))
}

/// Orders by the fewest choice piles.
pub(super) fn choice_counts(cards: usize) -> Result<Vec<UBig>> {
    // A choice pile takes at least two cards, so no order needs more than these.
    let word = vec![Kind::Choice; cards.div_ceil(2)];
    let clock = Budget::default().time_limit(None).start();
    let mut counts = by_piles(cards, &word, &clock)?.ok_or_else(Error::stopped)?;
    counts.pop();
    Ok(counts)
}

/// A count of orders: exact, or in floating point.
trait Number: Clone + Default + for<'a> std::ops::AddAssign<&'a Self> {
    const ONE: Self;

    fn scale(&mut self, factor: usize);

    /// Called on a number before it is stored.
    fn normalise(&mut self) {}
}

fn sum<N: Number>(numbers: &[N]) -> N {
    let mut sum = N::default();
    for number in numbers {
        sum += number;
    }
    sum
}

/// The orders that use exactly 1, 2… piles of `word`, and last those that need more; unless time runs out.
fn by_piles<N: Number>(cards: usize, word: &[Kind], clock: &Clock) -> Result<Option<Vec<N>>> {
    // `rows[pile][kind][gap]`. A choice pile with one card has no type yet; unreached rows are empty.
    let mut rows = vec![[const { Vec::<N>::new() }; 3]; word.len()];
    let mut failed = N::default();
    if let Some(&first) = word.first() {
        rows[0][first as usize] = vec![N::ONE];
    }
    for size in 2..=cards {
        if clock.cancelled() {
            return Err(Error::stopped());
        }
        if cards > BRIEF_CARDS && clock.is_over() {
            return Ok(None);
        }
        clock.report((size as f64 / cards as f64).powi(3));
        failed.scale(size);
        // From the last pile back, so that a pile's new row exists before cards spill into it.
        for pile in (0..word.len().min(size)).rev() {
            let old = std::mem::take(&mut rows[pile]);
            let mut overflow = Vec::new();
            for (kind, row) in Kind::ALL.into_iter().zip(&old) {
                if row.is_empty() {
                    continue;
                }
                for side in PileType::BOTH {
                    let into = if kind.allows(side) {
                        // The card joins the pile, which then has that type.
                        &mut rows[pile][side as usize]
                    } else if let Some(&next) = word.get(pile + 1) {
                        &mut rows[pile + 1][next as usize]
                    } else {
                        &mut overflow
                    };
                    spread(row, side, into);
                }
            }
            failed += &sum(&overflow);
        }
    }
    let used = rows.iter().map(|kinds| sum(&kinds.each_ref().map(|row| sum(row))));
    Ok(Some(used.chain([failed]).collect()))
}

/// Adds to `into` the ways for the next card to fall on the `side` that suits a pile of that type.
fn spread<N: Number>(row: &[N], side: PileType, into: &mut Vec<N>) {
    let mut ways = N::default();
    let was_empty = into.is_empty();
    into.resize(row.len() + 1, N::default());
    let mut add = |(count, gap): (&N, &mut N)| {
        ways += count;
        if was_empty {
            gap.clone_from(&ways);
        } else {
            *gap += &ways;
        }
        gap.normalise();
    };
    match side {
        PileType::Queue => row.iter().zip(&mut into[1..]).for_each(&mut add),
        PileType::Stack => row.iter().zip(&mut into[..row.len()]).rev().for_each(&mut add),
    }
}

impl Number for UBig {
    const ONE: Self = Self::ONE;

    fn scale(&mut self, factor: usize) {
        *self *= factor;
    }
}

/// A float that cannot overflow: `mantissa * BASE^exponent`. The mantissa is 0 or at least 1, and
/// below `BASE` after [`Number::normalise`].
#[derive(Clone, Copy, Default)]
struct Wide {
    mantissa: f64,
    exponent: i32,
}

impl Wide {
    /// 2^256.
    const BASE: f64 = f64::from_bits((1023 + 256) << 52);

    /// The natural logarithm of `self / all`.
    fn log_share(self, all: Self) -> f64 {
        (self.mantissa / all.mantissa).ln()
            + f64::from(self.exponent - all.exponent) * Self::BASE.ln()
    }

    /// The sum of two numbers whose exponents differ. If they differ by more than 1, the smaller is
    /// too small to count.
    #[cold]
    fn unlike_sum(self, other: Self) -> Self {
        let (small, large) =
            if self.exponent < other.exponent { (self, other) } else { (other, self) };
        let carried =
            if small.exponent + 1 == large.exponent { small.mantissa / Self::BASE } else { 0.0 };
        Self { mantissa: large.mantissa + carried, ..large }
    }
}

impl std::ops::AddAssign<&Self> for Wide {
    fn add_assign(&mut self, other: &Self) {
        if self.exponent == other.exponent {
            self.mantissa += other.mantissa;
        } else {
            *self = self.unlike_sum(*other);
        }
    }
}

impl Number for Wide {
    const ONE: Self = Self { mantissa: 1.0, exponent: 0 };

    fn scale(&mut self, factor: usize) {
        self.mantissa *= factor as f64;
        self.normalise();
    }

    fn normalise(&mut self) {
        if self.mantissa >= Self::BASE {
            std::hint::cold_path();
            *self = Self { mantissa: self.mantissa / Self::BASE, exponent: self.exponent + 1 };
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn floating_point_counts_match_exact_ones_in_both_tails() {
        let clock = Budget::default().time_limit(None).start();
        let word: Vec<Kind> =
            [Kind::Queue, Kind::Choice, Kind::Stack].into_iter().cycle().take(100).collect();
        let exact = by_piles::<UBig>(200, &word, &clock).unwrap().unwrap();
        let wide = by_piles::<Wide>(200, &word, &clock).unwrap().unwrap();
        assert_eq!(sum(&exact), factorial(200));
        for (exact_count, wide_count) in exact.iter().zip(&wide) {
            let expected = Chance::exact(exact_count, &factorial(200)).log10();
            assert!(
                (wide_count.log_share(sum(&wide)) / std::f64::consts::LN_10 - expected).abs()
                    < 1e-11
            );
        }
    }
}
