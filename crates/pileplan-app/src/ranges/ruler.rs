//! The labels for one sort column.

use std::cell::OnceCell;
use std::iter::repeat_with;
use std::ops::RangeInclusive;

use super::edge::{self, DECIMALS, Edge, INSIDE_A_PHRASE, ONE_MORE, PLAIN};
use super::{letters, suits};
use crate::cards::playing_cards::Card;
use crate::cards::words::{as_numbered, is_digits};
use crate::message::Result;
use crate::read::field::Field;
use crate::read::order::column::Sense;

/// Rates the cuts in one sort column, and words the ranges between them.
///
/// Ranks count from 0. Those that are passed together agree in all the columns before this one.
/// "Earlier" and "later" go by rank, and "lower" and "upper" by value: they are opposite ways round in
/// a descending column.
pub(crate) struct Ruler<'a> {
    pub(crate) field: &'a Field,
    /// Whether every value is a whole number, or a day that no time zone moves. Only then can a range
    /// end at 149, or with June, and be sure to leave no value out.
    is_discrete: bool,
    /// The cut after each rank, once a label has needed it. The labels on both its sides do, in
    /// every later step.
    known_edges: Vec<OnceCell<Box<Edge>>>,
}

impl<'a> Ruler<'a> {
    pub(crate) fn new(field: &'a Field) -> Self {
        let is_discrete = |rank| match field.sense {
            Sense::Dates(_) => field.day(rank).is_some(),
            _ => is_digits(field.text(rank).trim_start_matches('#')),
        };
        let is_discrete = (0..field.ranks()).all(|rank| field.is_blank(rank) || is_discrete(rank));
        let known_edges = repeat_with(OnceCell::new).take(field.ranks()).collect();
        Self { field, is_discrete, known_edges }
    }

    /// How hard the labels of a cut after `rank` are to read.
    pub(crate) fn awkwardness(&self, rank: usize) -> u8 {
        let suit = |rank| self.field.playing_card(rank)?.suit();
        match self.field.sense {
            Sense::PlayingCards if suit(rank) == suit(rank + 1) => PLAIN + ONE_MORE,
            Sense::PlayingCards | Sense::Listed => PLAIN,
            _ if self.field.is_blank(rank + 1) => PLAIN,
            Sense::Text => {
                let edge = self.likely_edge(rank);
                let is_inside_a_phrase = edge.from.contains(' ');
                edge.awkwardness + if is_inside_a_phrase { INSIDE_A_PHRASE } else { 0 }
            }
            _ => self.likely_edge(rank).awkwardness,
        }
    }

    /// Whether a label lists its values, as "rare, mythic" does. Left open on one side, such a label
    /// would also list the values of other heaps.
    pub(crate) fn lists_values(&self) -> bool {
        matches!(self.field.sense, Sense::Listed | Sense::PlayingCards)
    }

    /// The label of `ranks`, among the ranks `all`. A side that nothing lies beyond is left open.
    pub(crate) fn label(
        &self,
        ranks: &RangeInclusive<usize>,
        all: &RangeInclusive<usize>,
    ) -> Result<String> {
        match self.field.sense {
            Sense::Listed => Ok(self.listed_label(ranks, all)),
            _ if self.field.is_blank(*ranks.start()) => Ok("blank".to_owned()),
            Sense::PlayingCards => Ok(self.suits_label(ranks, all)),
            _ => self.range_label(ranks, all),
        }
    }

    /// As "common, uncommon", for a column whose order is a list.
    fn listed_label(&self, ranks: &RangeInclusive<usize>, all: &RangeInclusive<usize>) -> String {
        let first = *ranks.start();
        let last = *ranks.end();
        let low = if first > *all.start() { self.field.level(first - 1) + 1 } else { 0 };
        let high = if last < *all.end() { self.field.level(last) } else { u32::MAX };
        self.field.values(low..=high).join(", ")
    }

    /// As "clubs, A to 7 of diamonds".
    fn suits_label(&self, ranks: &RangeInclusive<usize>, all: &RangeInclusive<usize>) -> String {
        let card = |rank| if all.contains(&rank) { self.field.playing_card(rank) } else { None };
        let cut_after = |rank| {
            let [low, high] = self.sides(rank);
            Some(suits::first_above_cut(card(low)?, card(high)?))
        };
        let earlier = ranks.start().checked_sub(1).and_then(cut_after);
        let later = cut_after(*ranks.end());
        let [lower, upper] = self.by_value(earlier, later);
        let held: Vec<Card> = ranks.clone().filter_map(card).collect();
        let mut names = suits::names(lower, upper, &held);
        if self.field.is_blank(*ranks.end()) {
            names.push("or blank".to_owned());
        }
        names.join(", ")
    }

    /// As "Sa to Sh" or "150 and up, or blank", for text, numbers and dates.
    fn range_label(
        &self,
        ranks: &RangeInclusive<usize>,
        all: &RangeInclusive<usize>,
    ) -> Result<String> {
        let first = *ranks.start();
        let last = *ranks.end();
        let [lower, upper] = self.edges(ranks, all)?;

        let last_not_blank = ranks.clone().rfind(|&rank| !self.field.is_blank(rank));
        let ends = self.by_value(first, last_not_blank.unwrap_or(first));
        let [lowest, highest] = ends.map(|rank| self.field.text(rank));

        let reminder = match (&lower, &upper) {
            _ if self.field.sense != Sense::Text => "",
            (Some(edge), None) if needs_letters_named(&edge.from, highest) => ", or letters",
            (None, Some(edge)) if needs_digits_named(lowest, &edge.from) => ", or digits",
            _ => "",
        };
        let blank = if self.field.is_blank(last) { ", or blank" } else { "" };
        Ok(format!("{}{reminder}{blank}", self.span(lower, upper, [lowest, highest])))
    }

    /// The cuts below and above `ranks`, where any value of `all` lies beyond them.
    pub(super) fn edges(
        &self,
        ranks: &RangeInclusive<usize>,
        all: &RangeInclusive<usize>,
    ) -> Result<[Option<&Edge>; 2]> {
        let first = *ranks.start();
        let last = *ranks.end();
        let has_earlier = first > *all.start();
        let has_later = last < *all.end() && !self.field.is_blank(last + 1);
        let earlier = if has_earlier { Some(self.edge(first - 1)?) } else { None };
        let later = if has_later { Some(self.edge(last)?) } else { None };
        Ok(self.by_value(earlier, later))
    }

    /// The words for what lies between two cuts, either of which may be missing. `values` are the
    /// lowest and the highest that a card there has.
    fn span(&self, lower: Option<&Edge>, upper: Option<&Edge>, values: [&str; 2]) -> String {
        let is_text = self.field.sense == Sense::Text;
        let is_amount = matches!(self.field.sense, Sense::Amounts(_));
        let before = if is_amount { "under" } else { "before" };
        let last = upper.and_then(|edge| edge.up_to.as_ref().or(edge.last_number.as_ref()));
        match (lower.map(|edge| edge.from.as_str()), upper) {
            (None, None) => "not blank".to_owned(),
            (None, _) if let Some(last) = last => format!("up to {}", self.shown(last)),
            (None, Some(Edge { from: next, .. })) => format!("{before} {}", self.shown(next)),
            (Some(first), None) if is_amount || (is_text && is_digits(first)) => {
                format!("{first} and up")
            }
            (Some(first), None) => format!("{} onward", self.shown(first)),
            (Some(first), _) if let Some(last) = last => self.closed_span(first, last, values),
            (Some(first), Some(Edge { from: next, .. })) => {
                format!("{} to {before} {}", self.shown(first), self.shown(next))
            }
        }
    }

    /// As "Sa to Sh", which takes both of its ends.
    fn closed_span(&self, first: &str, last: &str, [lowest, highest]: [&str; 2]) -> String {
        let is_text = self.field.sense == Sense::Text;
        let start = first.to_lowercase();
        let end = last.to_lowercase();
        if start == end {
            return self.shown(first);
        }
        if is_text && letters::go_on_with_letters(first, [lowest, last]) {
            // "H to Hh" becomes "Ha to Hh".
            let a = if last.ends_with(char::is_uppercase) { 'A' } else { 'a' };
            return self.closed_span(&format!("{first}{a}"), last, [lowest, highest]);
        }
        // "Si to S" and "9 May to May" would seem to run backwards. They become "Si to Sz" and
        // "9 May to the end of May".
        let seems_backwards =
            if is_text { start.starts_with(&end) } else { start.ends_with(&format!(" {end}")) };
        let last = if !seems_backwards {
            self.shown(last)
        } else if is_text && first.is_ascii() && letters::is_latin(highest) {
            // Other scripts come after z, so "Sz" would leave them out.
            let z = if highest.contains(char::is_lowercase) { 'z' } else { 'Z' };
            self.shown(&format!("{last}{z}"))
        } else {
            format!("the end of {}", self.shown(last))
        };
        format!("{} to {last}", self.shown(first))
    }

    /// One end of a range. Text with a space or a sign gets quotes, so that “Return to R” cannot be
    /// taken for a range itself.
    pub(super) fn shown(&self, end: &str) -> String {
        let is_bare = self.field.sense != Sense::Text || end.chars().all(char::is_alphanumeric);
        if is_bare { end.to_owned() } else { format!("“{end}”") }
    }

    /// Two things that come in the order of their ranks, with the one of lower value first.
    pub(super) fn by_value<T>(&self, earlier: T, later: T) -> [T; 2] {
        if self.field.is_descending() { [later, earlier] } else { [earlier, later] }
    }

    /// The ranks on each side of the cut after `rank`, the lower value first.
    fn sides(&self, rank: usize) -> [usize; 2] {
        self.by_value(rank, rank + 1)
    }

    /// The cut after `rank`, found quickly. In text it may be a guess, which [`Self::edge`] checks.
    fn likely_edge(&self, rank: usize) -> Edge {
        let field = self.field;
        let [low, high] = self.sides(rank);
        let amounts = |decimals| field.amount(low, decimals).zip(field.amount(high, decimals));
        let round = match field.sense {
            Sense::Amounts(_) if self.is_discrete => {
                amounts(0).and_then(|(low, high)| edge::of_whole_numbers(low, high))
            }
            Sense::Amounts(mark) => {
                amounts(DECIMALS).and_then(|(low, high)| edge::of_amounts(low, high, mark))
            }
            Sense::Dates(_) if self.is_discrete => {
                field.day(low).zip(field.day(high)).and_then(|(low, high)| edge::of_days(low, high))
            }
            Sense::Text if field.alphabet().tag.is_some() => {
                Some(letters::in_alphabet(field.text(low), field.text(high), field.alphabet()))
            }
            Sense::Text => Some(letters::between(field.text(low), field.text(high))),
            _ => None,
        };
        round.unwrap_or_else(|| Edge::at(field.text(high)))
    }

    /// The cut after `rank`, fit to go on a label.
    fn edge(&self, rank: usize) -> Result<&Edge> {
        if let Some(known) = self.known_edges[rank].get() {
            return Ok(known);
        }
        let [low, high] = self.sides(rank).map(|rank| self.field.text(rank));
        let edge = match self.field.sense {
            Sense::Text if self.field.alphabet().tag.is_none() => {
                letters::confirm(self.likely_edge(rank), low, high)?
            }
            _ => self.likely_edge(rank),
        };
        Ok(self.known_edges[rank].get_or_init(|| Box::new(edge)))
    }
}

/// Whether "50 and up" must add ", or letters": it is easy to forget that letters come after digits.
fn needs_letters_named(from: &str, highest: &str) -> bool {
    starts_with_digit(from) && !starts_with_digit(highest)
}

/// Whether "up to F" must add ", or digits". "Up to 99", where A comes next, need not.
fn needs_digits_named(lowest: &str, next: &str) -> bool {
    !next.eq_ignore_ascii_case("a") && !starts_with_digit(next) && starts_with_digit(lowest)
}

fn starts_with_digit(text: &str) -> bool {
    as_numbered(text).starts_with(char::is_numeric)
}
