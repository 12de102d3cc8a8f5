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
    let cut = |rank| {
        let column = columns.first_to_differ(rank, rank + 1);
        Cut::new(column as u32, columns.0[column].awkwardness(rank))
    };
    let ranks = cards.deck.distinct_ranks();
    let request = options.split_request().cuts((0..ranks.saturating_sub(1)).map(cut).collect());
    let split = pileplan::split(&cards.deck, &request, budget)?;
    let legends = split.step_numbers().iter().map(|piles| columns.legend(piles));
    let (legends, dealt) = (legends.collect::<Result<_>>()?, split.replay(&cards.deck)?);

    let piles = options.piles.unwrap_or(Request::DEFAULT_PILES);
    let chart_rounds =
        (0..usize::BITS).take_while(|&rounds| piles.saturating_pow(rounds) < ranks).count();
    let note = Note::new(Remark::SplitCost {
        dealt,
        by_charts: chart_rounds * cards.deck.len(),
        at_least: request.dealt_at_least(&cards.deck)?,
    });
    let order = columns.order();
    Ok((
        SplitDocument { labels: cards.labels, deck: cards.deck, split, dealt, order, legends },
        (dealt > 0).then_some(note),
    ))
}

/// The sort columns, most significant first. Here ranks count from 0.
struct Columns<'a>(Vec<Ruler<'a>>);

impl Columns<'_> {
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
        let from_zero = |first: &u32, last: &u32| *first as usize - 1..=*last as usize - 1;
        let heap = from_zero(piles[0].start(), piles[piles.len() - 1].end());
        let column = self.first_to_differ(*heap.start(), *heap.end());
        let ruler = &self.0[column];
        let with_neighbours = self.with_neighbours(&heap, column);
        let among = if ruler.lists_values() { &with_neighbours } else { &heap };
        let pile = |pile: &RangeInclusive<u32>| {
            let ranks = from_zero(pile.start(), pile.end());
            let (first, last) = (*ranks.start(), *ranks.end());
            let last = if ruler.field.differs(first, last) { last } else { first };
            let values = [first, last].map(|rank| ruler.field.text(rank).to_owned());
            Ok(PileLegend { label: ruler.label(&ranks, among)?, values: Some(values) })
        };
        Ok(Legend {
            column: ruler.field.name().to_owned(),
            heap: self.name_heap(&heap, column)?,
            piles: piles.iter().map(pile).collect::<Result<_>>()?,
        })
    }

    /// The heap, and the rank on each side that agrees with it in the columns before `column`.
    fn with_neighbours(
        &self,
        heap: &RangeInclusive<usize>,
        column: usize,
    ) -> RangeInclusive<usize> {
        let (first, last) = (*heap.start(), *heap.end());
        let is_beside = |&rank: &usize| {
            rank < self.0[column].field.ranks() && self.first_to_differ(rank, first) == column
        };
        first.checked_sub(1).filter(is_beside).unwrap_or(first)
            ..=Some(last + 1).filter(is_beside).unwrap_or(last)
    }

    /// What the cards of a heap share: their value in each column before `column`, and a range in it.
    fn name_heap(&self, heap: &RangeInclusive<usize>, column: usize) -> Result<String> {
        let (first, ruler) = (*heap.start(), &self.0[column]);
        let shared = |Ruler { field, .. }: &Ruler| {
            let value = match field.sense {
                Sense::Listed => field.values(field.level(first)..=field.level(first)).concat(),
                _ => field.text(first).to_owned(),
            };
            format!("{}: {value}", field.name())
        };
        let mut parts: Vec<String> = self.0[..column].iter().map(shared).collect();
        let all = self.with_neighbours(heap, column);
        if all != *heap {
            parts.push(format!("{}: {}", ruler.field.name(), ruler.label(heap, &all)?));
        }
        Ok(parts.join("; "))
    }
}
