//! Lists of small numbers: grouping, inverting and ranking them.

/// The positions that hold each value, in deck order.
///
/// The values 1 0 1 0 2 have the groups `[1, 3]`, `[0, 2]` and `[4]`. These lie end to end in
/// `positions`, and `starts` is `[0, 2, 4, 5]`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Groups {
    /// How many cards have a smaller value; one more entry holds the total.
    pub(crate) starts: Vec<u32>,
    pub(crate) positions: Vec<u32>,
}

impl Groups {
    pub(crate) fn new(values: &[u32]) -> Self {
        let starts = Self::starts(values);
        let mut next = starts.clone();
        let mut positions = vec![0; values.len()];
        for (position, &value) in (0..).zip(values) {
            positions[next[value as usize] as usize] = position;
            next[value as usize] += 1;
        }
        Self { starts, positions }
    }

    /// The field `starts` alone, for callers who need no positions.
    pub(crate) fn starts(values: &[u32]) -> Vec<u32> {
        let groups = values.iter().max().map_or(0, |&max| max as usize + 1);
        let mut starts = vec![0; groups + 1];
        for &value in values {
            starts[value as usize + 1] += 1;
        }
        for index in 1..starts.len() {
            starts[index] += starts[index - 1];
        }
        starts
    }

    /// The number of groups.
    pub(crate) fn len(&self) -> usize {
        self.starts.len() - 1
    }

    /// The positions of one group, ascending.
    pub(crate) fn get(&self, group: usize) -> &[u32] {
        &self.positions[self.starts[group] as usize..self.starts[group + 1] as usize]
    }
}

/// The index of each value: 2 0 1 gives 1 2 0.
pub(crate) fn invert(permutation: &[u32]) -> Vec<u32> {
    let mut inverse = vec![0; permutation.len()];
    for (index, &value) in permutation.iter().enumerate() {
        inverse[value as usize] = index as u32;
    }
    inverse
}

/// For each key, how many different keys are smaller: 70 20 70 50 gives 2 0 2 1.
pub(crate) fn dense_ranks<K: Ord>(keys: &[K]) -> Vec<u32> {
    let mut order: Vec<u32> = (0..keys.len() as u32).collect();
    order.sort_unstable_by_key(|&index| &keys[index as usize]);
    let mut ranks = vec![0; keys.len()];
    for (rank, group) in order.chunk_by(|&a, &b| keys[a as usize] == keys[b as usize]).enumerate() {
        for &index in group {
            ranks[index as usize] = rank as u32;
        }
    }
    ranks
}

/// `values[index]` for each index.
pub(crate) fn pick(values: &[u32], indices: &[u32]) -> Vec<u32> {
    indices.iter().map(|&index| values[index as usize]).collect()
}
