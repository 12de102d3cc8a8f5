//! Unbiased random numbers and orders.

use chacha20::ChaCha20Rng;
use chacha20::rand_core::{Rng, SeedableRng};
use sha2::{Digest, Sha256};

use crate::base::error::{Error, ErrorKind, Result};

/// The system is asked for at most this many 32-bit words at a time, which keeps the buffer small.
const WORDS_PER_REQUEST: usize = 4096;

/// A repeatable stream: `ChaCha20`, keyed by the SHA-256 of the seed's text. Users rely on it
/// never changing.
pub(crate) struct Random(ChaCha20Rng);

impl Random {
    /// One seed has many independent streams, and `stream` picks one.
    pub(crate) fn seeded(seed: &str, stream: u64) -> Self {
        let mut generator = ChaCha20Rng::from_seed(Sha256::digest(seed).into());
        generator.set_stream(stream);
        Self(generator)
    }

    /// A uniform number from 0 to `bound - 1`.
    pub(crate) fn below(&mut self, bound: usize) -> usize {
        loop {
            if let Some(value) = fair_remainder(self.0.next_u32(), bound as u32) {
                return value;
            }
        }
    }

    /// The numbers from 0 to `cards - 1`, in a uniform order.
    pub(crate) fn order(&mut self, cards: usize) -> Vec<u32> {
        let Ok(order) = draw_order(cards, || Ok::<_, std::convert::Infallible>(self.0.next_u32()));
        order
    }
}

/// A uniform order with every bit straight from the operating system. No generator stands in
/// between, since its seed would have fewer values than a large deck has orders.
pub(crate) fn system_order(cards: usize) -> Result<Vec<u32>> {
    let mut bytes = vec![0; 4 * cards.clamp(1, WORDS_PER_REQUEST)];
    let mut unread = 0;
    draw_order(cards, || {
        if unread == 0 {
            fill(&mut bytes)?;
            unread = bytes.len();
        }
        unread -= 4;
        Ok(u32::from_le_bytes(std::array::from_fn(|index| bytes[unread + index])))
    })
}

/// A fresh seed, for sampling that need not repeat.
pub(crate) fn system_seed() -> Result<String> {
    let mut bytes = [0; 16];
    fill(&mut bytes)?;
    Ok(u128::from_le_bytes(bytes).to_string())
}

fn fill(bytes: &mut [u8]) -> Result<()> {
    getrandom::fill(bytes).map_err(|error| {
        Error::new(ErrorKind::Unavailable, format!("the system gave no randomness: {error}"))
    })
}

/// Fisher and Yates's shuffle, from the last card to the second.
fn draw_order<E>(
    cards: usize,
    mut next_word: impl FnMut() -> std::result::Result<u32, E>,
) -> std::result::Result<Vec<u32>, E> {
    let mut order: Vec<u32> = (0..cards as u32).collect();
    for last in (1..cards).rev() {
        let other = loop {
            if let Some(other) = fair_remainder(next_word()?, last as u32 + 1) {
                break other;
            }
        };
        order.swap(last, other);
    }
    Ok(order)
}

/// `word` modulo `bound`, or `None` if it lies in the last, incomplete run of remainders.
///
/// For a bound of 3, the words give 0 1 2, 0 1 2 and so on, and the very last word gives one more
/// 0. Keeping that word would favour 0.
fn fair_remainder(word: u32, bound: u32) -> Option<usize> {
    let remainder = word % bound;
    let run_start = word - remainder;
    let is_complete = run_start <= u32::MAX - (bound - 1);
    is_complete.then_some(remainder as usize)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_incomplete_run_of_remainders_is_rejected() {
        // 2^32 leaves 1 when divided by 3, 0 by 4, and 48 by 52.
        for (bound, spare) in [(3, 1), (4, 0), (52, 48)] {
            let rejected =
                (u32::MAX - 200..=u32::MAX).filter(|&word| fair_remainder(word, bound).is_none());
            assert_eq!(rejected.count(), spare);
        }
    }

    #[test]
    fn each_sequence_of_draws_gives_a_different_order() {
        let orders: std::collections::HashSet<_> = (0..120)
            .map(|code| {
                let mut draws = [code % 5, code / 5 % 4, code / 20 % 3, code / 60].into_iter();
                draw_order(5, || draws.next().ok_or(())).unwrap()
            })
            .collect();
        assert_eq!(orders.len(), 120);
    }
}
