//! A split with no list, for paper. That cannot hear the dealer, so it has a chart for each heap that
//! is likely to be dealt. Each column has its own charts, which serve for every value of the column before.

use serde::Serialize;

use super::guesser::{Guesser, Heap, Method};

/// A later column's first chart is made for at least this many handfuls, since some value is sure to be common.
const FEWEST_HANDFULS: usize = 10;
/// More would not be looked through. The smallest heaps go without.
const MOST_FOR_A_COLUMN: usize = 80;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Chart {
    /// As "Name: A to F", or "Name" for a column's first.
    pub(crate) title: String,
    /// Each label, with the number of the chart that deals that pile again.
    pub(crate) piles: Vec<(String, Option<usize>)>,
}

impl Guesser {
    pub(crate) fn charts(&self) -> Vec<Chart> {
        let unmixed = self.unmixed();
        let mut charts = Vec::new();
        let mut size = self.about.max(self.hand + 1);
        for (column, ladder) in self.ladders.iter().enumerate() {
            let first = charts.len();
            // Widest first, so that each heap's chart has the number of its place here.
            let mut heaps: Vec<Heap> = vec![self.sharing(vec![String::new(); column], size)];
            let mut to_next_column = Vec::new();
            size = FEWEST_HANDFULS * self.hand;
            while let Some(heap) = heaps.get(charts.len() - first).cloned() {
                let mut piles = Vec::new();
                for pile in unmixed.piles_of(&heap) {
                    let is_this_column = pile.heap.column() == column;
                    let is_dealt = self.method(&pile.heap) == Method::ByRanges;
                    let has_chart = is_this_column && is_dealt && heaps.len() < MOST_FOR_A_COLUMN;
                    if has_chart {
                        heaps.push(pile.heap);
                    } else if !is_this_column && column + 1 < self.ladders.len() {
                        size = size.max(pile.heap.size);
                        to_next_column.push((charts.len(), piles.len()));
                    }
                    piles.push((pile.label, has_chart.then_some(first + heaps.len())));
                }
                let title = match charts.len() - first {
                    0 => ladder.column.clone(),
                    _ => format!("{}: {}", ladder.column, ladder.label(&heap.run)),
                };
                charts.push(Chart { title, piles });
            }
            let next_column = Some(charts.len() + 1);
            for (chart, pile) in to_next_column {
                charts[chart].piles[pile].1 = next_column;
            }
        }
        charts
    }
}
