//! A set of ranks, a bit to each, with the two queries that the scan needs.
//!
//! In the deck 4 1 0 3 2, the ranks 1, 3 and 4 each lie earlier than the rank before. These are its
//! *falls*, and each opens a new queue. [`Bits::next`] finds where a pile stops: the next fall from
//! rank 2 is 3. [`Counter`] finds a card's pile: two falls are at most 3, so rank 3 goes on pile 2.
//! All of these count from 0.

/// Cards are worked on this many at a time, so that each pass over them stays in the cache.
pub(crate) const CHUNK: usize = 1024;

/// Bits 0, 2, 4… of a word.
const EVEN: u64 = 0x5555_5555_5555_5555;
/// Bits 1, 3, 5… of a word.
const ODD: u64 = EVEN << 1;

/// A fixed-size set of small numbers.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Bits {
    words: Vec<u32>,
    len: usize,
}

impl Bits {
    /// An empty set, with room for the numbers below `len`.
    pub(crate) fn new(len: usize) -> Self {
        Self { words: vec![0; len.div_ceil(32)], len }
    }

    pub(crate) fn insert(&mut self, index: usize) {
        self.words[index / 32] |= 1 << (index % 32);
    }

    pub(crate) fn contains(&self, index: usize) -> bool {
        self.words[index / 32] >> (index % 32) & 1 == 1
    }

    pub(crate) fn count(&self) -> usize {
        self.words.iter().map(|word| word.count_ones() as usize).sum()
    }

    /// The ranks that lie earlier in the deck than the rank before them, or `None` if a rank
    /// repeats. Every rank must be below `ranks.len()`.
    ///
    /// Each rank has two bits, `rises` and then `seen`. A card sets both of its own and clears the
    /// next rank's `rises`, which therefore ends up set only if that card comes later. That is one
    /// access to a small table per card, where inverting the deck would miss the cache each time.
    pub(crate) fn falls(ranks: &[u32]) -> Option<Self> {
        /// Four ranks share a byte. For each of them: the bits to set, and the bit to clear, which
        /// for the fourth lies in the next byte.
        const MARKS: [[u16; 2]; 4] = [
            [0b11, 0b100],
            [0b11 << 2, 0b100 << 2],
            [0b11 << 4, 0b100 << 4],
            [0b11 << 6, 0b100 << 6],
        ];
        let mut bytes = vec![0; ranks.len().div_ceil(32) * 8 + 1];
        for &rank in ranks {
            let [set, clear] = MARKS[rank as usize % 4];
            let pair = &mut bytes[rank as usize / 4..][..2];
            let marked = (u16::from_le_bytes([pair[0], pair[1]]) | set) & !clear;
            pair.copy_from_slice(&marked.to_le_bytes());
        }
        // In each word, the even bits are `rises` and the odd bits are `seen`.
        let words = bytes.as_chunks().0.iter().map(|&bytes| u64::from_le_bytes(bytes));
        let seen: usize = words.clone().map(|word| (word & ODD).count_ones() as usize).sum();
        if seen != ranks.len() {
            return None;
        }
        let rises = Self { words: words.map(even_bits).collect(), len: ranks.len() };
        Some(rises.others())
    }

    /// The numbers from 1 up that are not in the set.
    pub(crate) fn others(&self) -> Self {
        let mut words: Vec<u32> = self.words.iter().map(|word| !word).collect();
        if let Some(last) = words.last_mut() {
            let spare_bits = self.words.len() * 32 - self.len;
            *last &= u32::MAX >> spare_bits;
            // Leave out 0.
            words[0] &= !1;
        }
        Self { words, len: self.len }
    }

    /// The first number from `from` up whose membership is `member`, or the size if there is none.
    pub(crate) fn next(&self, from: usize, member: bool) -> usize {
        let flip = if member { 0 } else { u32::MAX };
        let mut mask = u32::MAX << (from % 32);
        for (index, word) in self.words.iter().enumerate().skip(from / 32) {
            let found = (word ^ flip) & mask;
            if found != 0 {
                return self.len.min(index * 32 + found.trailing_zeros() as usize);
            }
            mask = u32::MAX;
        }
        self.len
    }

    /// This set in a form that counts its members up to any number in constant time.
    pub(crate) fn counter(&self) -> Counter {
        let mut members = 0;
        let counted = self.words.iter().map(|&word| {
            let members_before = members;
            members += word.count_ones();
            CountedWord { word, members_before }
        });
        Counter(counted.collect())
    }
}

/// Bits 0, 2, 4… of `word`, side by side.
fn even_bits(word: u64) -> u32 {
    // Each step closes the gaps between pairs of runs, so the runs double in length.
    let mut word = word & EVEN;
    word = (word | word >> 1) & 0x3333_3333_3333_3333;
    word = (word | word >> 2) & 0x0f0f_0f0f_0f0f_0f0f;
    word = (word | word >> 4) & 0x00ff_00ff_00ff_00ff;
    word = (word | word >> 8) & 0x0000_ffff_0000_ffff;
    (word | word >> 16) as u32
}

/// Each word of a set beside the number of members before it, so a query reads one cache line.
pub(crate) struct Counter(Vec<CountedWord>);

struct CountedWord {
    word: u32,
    members_before: u32,
}

impl Counter {
    /// For each of up to [`CHUNK`] values, how many members are at most that value.
    pub(crate) fn count_up_to(&self, values: &[u32], counts: &mut [u32]) {
        count_chunk(&self.0, values, counts);
    }

    /// The members, in ascending order.
    pub(crate) fn members(&self) -> impl Iterator<Item = usize> {
        self.0.chunks(2).enumerate().flat_map(|(index, pair)| {
            let high = pair.get(1).map_or(0, |high| high.word);
            let mut word = u64::from(pair[0].word) | u64::from(high) << 32;
            (0..word.count_ones()).map(move |_| {
                let lowest = word.trailing_zeros() as usize;
                // Clear that bit.
                word &= word - 1;
                64 * index + lowest
            })
        })
    }
}

#[multiversion::multiversion(targets("x86_64+avx2+popcnt"))]
fn count_chunk(counted: &[CountedWord], values: &[u32], counts: &mut [u32]) {
    // A loop of nothing but loads lets their cache misses overlap.
    let mut words = [0; CHUNK];
    for ((word, count), &value) in words.iter_mut().zip(&mut *counts).zip(values) {
        let entry = &counted[value as usize / 32];
        *word = entry.word;
        *count = entry.members_before;
    }
    for ((word, count), value) in words.iter().zip(counts).zip(values) {
        // The shift drops the members above `value`.
        *count += (word << (31 - value % 32)).count_ones();
    }
}
