//! A set of ranks, with the two queries that the scan needs.

/// A fixed-size set of small numbers.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Bits {
    words: Vec<u32>,
    len: usize,
}

impl Bits {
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
    /// A card falls exactly when the rank before it has not been seen yet, so one pass over two
    /// bit sets does it. Inverting the deck would miss the cache once per card.
    pub(crate) fn falls(ranks: &[u32]) -> Option<Self> {
        // `seen` is shifted up by one, and its bit 0 stands for a card before the first.
        let mut seen = Self::new(ranks.len() + 1);
        seen.insert(0);
        let mut falls = Self::new(ranks.len());
        for &rank in ranks {
            let rank = rank as usize;
            falls.words[rank / 32] |= !seen.words[rank / 32] & (1 << (rank % 32));
            seen.insert(rank + 1);
        }
        (seen.count() == ranks.len() + 1).then_some(falls)
    }

    /// The numbers from 1 up that are not in the set.
    pub(crate) fn others(&self) -> Self {
        let mut words: Vec<u32> = self.words.iter().map(|word| !word).collect();
        if let Some(last) = words.last_mut() {
            *last &= u32::MAX >> (self.words.len() * 32 - self.len);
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

    /// For each value, how many members are at most that value.
    pub(crate) fn count_up_to(&self, values: &[u32]) -> Vec<u32> {
        let mut before = 0;
        // A word sits beside its running count, so a query reads one cache line.
        let counted: Vec<[u32; 2]> = (self.words.iter())
            .map(|&word| {
                before += word.count_ones();
                [word, before - word.count_ones()]
            })
            .collect();
        let count = |&value: &u32| {
            let [word, before] = counted[value as usize / 32];
            before + (word << (31 - value % 32)).count_ones()
        };
        values.iter().map(count).collect()
    }
}
