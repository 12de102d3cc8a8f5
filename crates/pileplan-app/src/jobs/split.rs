//! Sorts cards whose order nobody knows, by ranges that can be read off them.

use std::ops::RangeInclusive;

use pileplan::{Budget, Cut, Request};

use crate::document::split::{Legend, PileLegend, SortColumn, SplitDocument};
use crate::message::{Note, Remark, Result};
use crate::options::Options;
use crate::ranges::Ruler;
use crate::read::Cards;
use crate::read::keys::column::Sense;

/// The split, and a note on its cost if it has a step. `cards` must have been read for a split.
pub fn split(
    cards: Cards,
    options: &Options,
    budget: &Budget,
) -> Result<(SplitDocument, Option<Note>)> {
    let columns = Columns(cards.fields.iter().map(Ruler::new).collect());
    let ranks = cards.deck.distinct_ranks();
    let cuts = (0..ranks.saturating_sub(1)).map(|rank| columns.cut_after(rank));
    let request = options.split_request().cuts(cuts.collect());
    let split = pileplan::split(&cards.deck, &request, budget)?;
    let legends = split.step_numbers().iter().map(|piles| columns.legend(piles));
    let legends = legends.collect::<Result<_>>()?;
    let dealt = split.replay(&cards.deck)?;

    let piles = options.piles.unwrap_or(Request::DEFAULT_PILES);
    let cost = Remark::SplitCost {
        dealt,
        by_charts: chart_rounds(ranks, piles) * cards.deck.len(),
        at_least: request.dealt_at_least(&cards.deck)?,
    };
    let note = (dealt > 0).then(|| Note::new(cost));
    let order = columns.order();
    let Cards { labels, deck, .. } = cards;
    Ok((SplitDocument { labels, deck, split, dealt, order, legends }, note))
}

/// The rounds that charts would take instead: 3 for 100 ranks on 8 piles, since 8² < 100 ≤ 8³.
fn chart_rounds(ranks: usize, piles: usize) -> usize {
    (0..usize::BITS).take_while(|&rounds| piles.saturating_pow(rounds) < ranks).count()
}

/// Ranks that count from 1, as they count from 0.
fn from_zero(first: u32, last: u32) -> RangeInclusive<usize> {
    first as usize - 1..=last as usize - 1
}

/// The sort columns, most significant first. Here ranks count from 0.
struct Columns<'a>(Vec<Ruler<'a>>);

impl Columns<'_> {
    /// The column that parts `rank` from the next, and how hard that cut is to read.
    fn cut_after(&self, rank: usize) -> Cut {
        let column = self.first_to_differ(rank, rank + 1);
        Cut::new(column as u32, self.0[column].awkwardness(rank))
    }

    /// The first column in which two ranks have different values.
    fn first_to_differ(&self, one: usize, other: usize) -> usize {
        self.0.iter().take_while(|ruler| !ruler.field.differs(one, other)).count()
    }

    fn order(&self) -> Vec<SortColumn> {
        let column = |Ruler { field, .. }: &Ruler| SortColumn {
            column: field.name().to_owned(),
            descending: field.is_descending() && field.sense != Sense::Listed,
            text: field.sense == Sense::Text,
            values: field.all_values(),
        };
        self.0.iter().map(column).collect()
    }

    /// The words for a step whose piles take these ranks, counted from 1.
    fn legend(&self, piles: &[RangeInclusive<u32>]) -> Result<Legend> {
        let heap = from_zero(*piles[0].start(), *piles[piles.len() - 1].end());
        let column = self.first_to_differ(*heap.start(), *heap.end());
        let ruler = &self.0[column];
        let with_neighbours = self.with_neighbours(&heap, column);
        let among = if ruler.lists_values() { &with_neighbours } else { &heap };
        let piles = piles.iter().map(|pile| from_zero(*pile.start(), *pile.end()));
        Ok(Legend {
            column: ruler.field.name().to_owned(),
            heap: self.name_heap(&heap, column)?,
            piles: piles.map(|ranks| pile_legend(ruler, &ranks, among)).collect::<Result<_>>()?,
        })
    }

    /// The heap, and the rank on each side that agrees with it in the columns before `column`.
    fn with_neighbours(
        &self,
        heap: &RangeInclusive<usize>,
        column: usize,
    ) -> RangeInclusive<usize> {
        let first = *heap.start();
        let last = *heap.end();
        let agrees = |rank| self.first_to_differ(rank, first) == column;
        let has_earlier = first > 0 && agrees(first - 1);
        let has_later = last + 1 < self.0[column].field.ranks() && agrees(last + 1);
        let start = if has_earlier { first - 1 } else { first };
        let end = if has_later { last + 1 } else { last };
        start..=end
    }

    /// As "Set: XLN; Number: up to 149". It is what the cards of a heap share: their value in each
    /// column before `column`, and a range in it.
    fn name_heap(&self, heap: &RangeInclusive<usize>, column: usize) -> Result<String> {
        let first = *heap.start();
        let mut parts = Vec::new();
        for Ruler { field, .. } in &self.0[..column] {
            let value = match field.sense {
                Sense::Listed => field.values(field.level(first)..=field.level(first)).concat(),
                _ => field.text(first).to_owned(),
            };
            parts.push(format!("{}: {value}", field.name()));
        }
        let ruler = &self.0[column];
        let all = self.with_neighbours(heap, column);
        if all != *heap {
            parts.push(format!("{}: {}", ruler.field.name(), ruler.label(heap, &all)?));
        }
        Ok(parts.join("; "))
    }
}

/// The words for a pile that takes `ranks`, out of those `among`.
fn pile_legend(
    ruler: &Ruler,
    ranks: &RangeInclusive<usize>,
    among: &RangeInclusive<usize>,
) -> Result<PileLegend> {
    let first = *ranks.start();
    // A pile of one value gives the same spelling twice, though its cards may have XLN and xln.
    let last = if ruler.field.differs(first, *ranks.end()) { *ranks.end() } else { first };
    let values = [first, last].map(|rank| ruler.field.text(rank).to_owned());
    Ok(PileLegend { label: ruler.label(ranks, among)?, values: Some(values) })
}
