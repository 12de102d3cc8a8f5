//! The words for a split's steps: which column each reads, its heap's name, and its piles' labels.

use std::ops::RangeInclusive;

use pileplan::Cut;

use super::lead;
use super::ruler::Ruler;
use crate::document::split::{Legend, Part, PileLegend, SortColumn};
use crate::message::Result;
use crate::read::field::Field;
use crate::read::order::column::Sense;

/// Ranks that count from 1, as they count from 0.
fn from_zero(first: u32, last: u32) -> RangeInclusive<usize> {
    first as usize - 1..=last as usize - 1
}

/// The sort columns, most significant first. Here ranks count from 0.
pub(crate) struct Columns<'a>(Vec<Ruler<'a>>);

impl<'a> Columns<'a> {
    pub(crate) fn new(fields: &'a [Field]) -> Self {
        Self(fields.iter().map(Ruler::new).collect())
    }

    /// After each of these ranks but the last: the column that parts it from the next, and how hard
    /// that cut is to read.
    pub(crate) fn cuts(&self, ranks: usize) -> Vec<Cut> {
        let cut_after = |rank| {
            let column = self.first_to_differ(rank, rank + 1);
            Cut::new(column as u32, self.0[column].awkwardness(rank))
        };
        (0..ranks.saturating_sub(1)).map(cut_after).collect()
    }

    /// The first column in which two ranks have different values.
    fn first_to_differ(&self, one: usize, other: usize) -> usize {
        self.0.iter().take_while(|ruler| !ruler.field.differs(one, other)).count()
    }

    pub(crate) fn order(&self) -> Vec<SortColumn> {
        let column = |Ruler { field, .. }: &Ruler| SortColumn {
            column: field.name().to_owned(),
            descending: field.is_descending() && field.sense != Sense::Listed,
            text: field.sense == Sense::Text,
            values: field.all_values(),
        };
        self.0.iter().map(column).collect()
    }

    /// The words for a step whose piles take these ranks, counted from 1.
    pub(crate) fn legend(&self, piles: &[RangeInclusive<u32>]) -> Result<Legend> {
        let heap = from_zero(*piles[0].start(), *piles[piles.len() - 1].end());
        let column = self.first_to_differ(*heap.start(), *heap.end());
        let ruler = &self.0[column];
        let with_neighbours = self.with_neighbours(&heap, column);
        let among = if ruler.lists_values() { &with_neighbours } else { &heap };
        let piles: Vec<_> =
            piles.iter().map(|pile| from_zero(*pile.start(), *pile.end())).collect();
        let mut legends = Vec::new();
        for sharing in piles.chunk_by(|one, next| !ruler.field.differs(*one.end(), *next.start())) {
            match sharing {
                [ranks] => legends.push(pile_legend(ruler, ranks, among)?),
                parts => legends.extend(self.part_legends(ruler.field, parts)?),
            }
        }
        let (heap, title) = self.name_heap(&heap, column)?;
        Ok(Legend { column: ruler.field.name().to_owned(), heap, title, piles: legends })
    }

    /// The words for the piles that one value of `field` takes, as "NEO up to 149" and "NEO 150 and up".
    fn part_legends(
        &self,
        field: &Field,
        parts: &[RangeInclusive<usize>],
    ) -> Result<Vec<PileLegend>> {
        let all = *parts[0].start()..=*parts[parts.len() - 1].end();
        let ruler = &self.0[self.first_to_differ(*all.start(), *all.end())];
        let is_blank = field.is_blank(*all.start());
        let value = if is_blank { "blank".to_owned() } else { value_name(field, *all.start()) };
        // "NEO 150 and up" is clear. "M19 150 and up" and "rare A to F" need a sign between.
        let is_code = !value.contains(' ') && value.ends_with(char::is_alphabetic);
        let is_numbered = |rank| ruler.field.text(rank).starts_with(char::is_numeric);
        let is_by_number = parts.iter().all(|ranks| is_numbered(*ranks.start()));
        let joint = if is_code && is_by_number { " " } else { " · " };
        let legend = |ranks| {
            let PileLegend { label, lead, values, .. } = pile_legend(ruler, ranks, &all)?;
            let within = field.text(*all.start()).to_owned();
            let part = Part { column: ruler.field.name().to_owned(), within };
            let label = format!("{value}{joint}{label}");
            let lead = lead.map(|lead| format!("{value}{joint}{lead}"));
            Ok(PileLegend { label, lead, values, part: Some(part) })
        };
        parts.iter().map(legend).collect()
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
    /// column before `column`, and a range in it. If that range needs a lead, there is also a title:
    /// "Set: 2X2, 2XM, 30A (up to 3)".
    fn name_heap(
        &self,
        heap: &RangeInclusive<usize>,
        column: usize,
    ) -> Result<(String, Option<String>)> {
        let first = *heap.start();
        let mut parts = Vec::new();
        for Ruler { field, .. } in &self.0[..column] {
            parts.push(format!("{}: {}", field.name(), value_name(field, first)));
        }
        let ruler = &self.0[column];
        let all = self.with_neighbours(heap, column);
        if all == *heap {
            return Ok((parts.join("; "), None));
        }
        parts.push(ruler.field.name().to_owned());
        let opening = parts.join("; ");
        let PileLegend { label, lead, .. } = pile_legend(ruler, heap, &all)?;
        let title = lead.map(|lead| format!("{opening}: {lead} ({label})"));
        Ok((format!("{opening}: {label}"), title))
    }
}

/// What the cards of `rank` have in a column. A listed value is spelled as in its list.
fn value_name(field: &Field, rank: usize) -> String {
    match field.sense {
        Sense::Listed => field.values(field.level(rank)..=field.level(rank)).concat(),
        _ => field.text(rank).to_owned(),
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
    let label = ruler.label(ranks, among)?;
    let lead = lead::of_pile(ruler, ranks, among)?;
    let lead = lead.filter(|lead| lowercase(lead).ne(lowercase(&label)));
    Ok(PileLegend { label, lead, values: Some(values), part: None })
}

fn lowercase(text: &str) -> impl Iterator<Item = char> {
    text.chars().flat_map(char::to_lowercase)
}
