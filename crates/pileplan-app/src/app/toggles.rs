//! The value of the option `rows`, with one row flipped in or out.
//!
//! Rows `2-4,7-` are kept as the edges 2, 5 and 7, where a run starts or stops. To flip row 4 is to
//! flip the edges 4 and 5, which leaves 2, 4 and 7, or `2-3,7-`.

use std::collections::BTreeSet;

#[derive(Default)]
pub struct Toggles {
    edges: BTreeSet<usize>,
    last_row: usize,
}

impl Toggles {
    /// Takes in the next row. A blank row is never seen, and goes with the row above it.
    pub fn see(&mut self, row: usize, is_in: bool) {
        let was_in = self.edges.len() % 2 == 1;
        if is_in != was_in {
            self.edges.insert(row);
        }
        self.last_row = row;
    }

    pub fn flipped(&self, row: usize) -> String {
        let own_edges = BTreeSet::from([row, row + 1]);
        let edges: Vec<usize> = self.edges.symmetric_difference(&own_edges).copied().collect();
        let run = |edges: &[usize]| match *edges {
            [first, end] if end == first + 1 => first.to_string(),
            [first, end] => format!("{first}-{}", end - 1),
            _ => format!("{}-", edges[0]),
        };
        if edges.is_empty() {
            // The option has no value for no rows, so these are the rows past the end.
            return run(&[self.last_row + 1]);
        }
        edges.chunks(2).map(run).collect::<Vec<_>>().join(",")
    }

    /// How many numbers each value has, give or take two.
    pub fn size(&self) -> usize {
        self.edges.len()
    }
}
