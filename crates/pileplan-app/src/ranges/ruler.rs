//! The labels for one sort column.

use std::ops::RangeInclusive;

use super::edge::{self, DECIMALS, Edge, ONE_MORE, PLAIN};
use super::letters;
use crate::cards::playing_cards::{Card, SUITS, VALUES};
use crate::cards::words::{as_numbered, is_digits};
use crate::message::Result;
use crate::read::field::Field;
use crate::read::keys::column::Sense;

/// Ranks count from 0. Those that are passed together agree in all the columns before this one.
pub(crate) struct Ruler<'a> {
    pub(crate) field: &'a Field,
    /// Whether every value is a whole number, or a day that no time zone moves. Only then can a range
    /// end at 149, or with June, and be sure to leave no value out.
    is_discrete: bool,
}

impl<'a> Ruler<'a> {
    pub(crate) fn new(field: &'a Field) -> Self {
        let is_discrete = |rank| match field.sense {
            Sense::Dates(_) => field.day(rank).is_some(),
            _ => is_digits(field.text(rank).trim_start_matches('#')),
        };
        let is_discrete = (0..field.ranks()).all(|rank| field.is_blank(rank) || is_discrete(rank));
        Self { field, is_discrete }
    }

    /// Of the cut after `rank`.
    pub(crate) fn awkwardness(&self, rank: usize) -> u8 {
        let suit = |rank| self.field.playing_card(rank)?.value_and_suit().map(|(_, suit)| suit);
        match self.field.sense {
            Sense::PlayingCards if suit(rank) == suit(rank + 1) => PLAIN + ONE_MORE,
            Sense::PlayingCards | Sense::Listed => PLAIN,
            _ if self.field.is_blank(rank + 1) => PLAIN,
            _ => self.likely_edge(rank).awkwardness,
        }
    }

    /// Whether a label lists what it takes, so that a side left open would list too much.
    pub(crate) fn lists_values(&self) -> bool {
        matches!(self.field.sense, Sense::Listed | Sense::PlayingCards)
    }

    /// The label of `ranks`, among the ranks `all`. A side that nothing lies beyond is left open.
    pub(crate) fn label(
        &self,
        ranks: &RangeInclusive<usize>,
        all: &RangeInclusive<usize>,
    ) -> Result<String> {
        let (first, last) = (*ranks.start(), *ranks.end());
        match self.field.sense {
            Sense::Listed => {
                let low = if first > *all.start() { self.field.level(first - 1) + 1 } else { 0 };
                let high = if last < *all.end() { self.field.level(last) } else { u32::MAX };
                return Ok(self.field.values(low..=high).join(", "));
            }
            _ if self.field.is_blank(first) => return Ok("blank".to_owned()),
            Sense::PlayingCards => return Ok(self.suits(ranks, all)),
            _ => {}
        }
        let has_later = last < *all.end() && !self.field.is_blank(last + 1);
        let earlier = (first > *all.start()).then(|| self.edge(first - 1)).transpose()?;
        let later = has_later.then(|| self.edge(last)).transpose()?;
        let last_value = ranks.clone().rfind(|&rank| !self.field.is_blank(rank)).unwrap_or(first);
        let (lower, upper, lowest, highest) = if self.field.is_descending() {
            (later, earlier, last_value, first)
        } else {
            (earlier, later, first, last_value)
        };
        // That digits come before letters is easily forgotten.
        let is_text = self.field.sense == Sense::Text;
        let starts_with_digit = |text: &str| as_numbered(text).starts_with(char::is_numeric);
        let differs = |edge: &Edge, rank| {
            is_text && starts_with_digit(&edge.from) != starts_with_digit(self.field.text(rank))
        };
        let reminder = match (&lower, &upper) {
            (Some(edge), None) if starts_with_digit(&edge.from) && differs(edge, highest) => {
                ", or letters"
            }
            (None, Some(edge)) if edge.from.eq_ignore_ascii_case("a") => "",
            (None, Some(edge)) if !starts_with_digit(&edge.from) && differs(edge, lowest) => {
                ", or digits"
            }
            _ => "",
        };
        let blank = if self.field.is_blank(last) { ", or blank" } else { "" };
        Ok(format!("{}{reminder}{blank}", self.span(lower, upper, self.field.text(highest))))
    }

    /// `highest` is the highest listed value that it must take.
    fn span(&self, lower: Option<Edge>, upper: Option<Edge>, highest: &str) -> String {
        let is_text = self.field.sense == Sense::Text;
        let is_amount = matches!(self.field.sense, Sense::Amounts(_));
        let before = if is_amount { "under" } else { "before" };
        // In quotes, "Return to R" cannot be taken for a range.
        let show = |end: &str| {
            let is_bare = !is_text || end.chars().all(char::is_alphanumeric);
            if is_bare { end.to_owned() } else { format!("“{end}”") }
        };
        match (lower.map(|edge| edge.from), upper.map(|edge| edge.up_to.ok_or(edge.from))) {
            (None, None) => "not blank".to_owned(),
            (None, Some(Ok(last))) => format!("up to {}", show(&last)),
            (None, Some(Err(next))) => format!("{before} {}", show(&next)),
            (Some(first), None) if is_amount || is_text && is_digits(&first) => {
                format!("{first} and up")
            }
            (Some(first), None) => format!("{} onward", show(&first)),
            (Some(first), Some(Err(next))) => {
                format!("{} to {before} {}", show(&first), show(&next))
            }
            (Some(first), Some(Ok(last))) => {
                let (start, end) = (first.to_lowercase(), last.to_lowercase());
                let is_within = match self.field.sense {
                    Sense::Text => start.starts_with(&end),
                    _ => start.ends_with(&format!(" {end}")),
                };
                // "Si to S" and "9 May to May" would seem to run backwards. Other scripts come after z.
                let last = if start == end {
                    return show(&first);
                } else if !is_within {
                    show(&last)
                } else if is_text && first.is_ascii() && letters::is_latin(highest) {
                    let is_capital = !highest.contains(char::is_lowercase);
                    show(&format!("{last}{}", if is_capital { 'Z' } else { 'z' }))
                } else {
                    format!("the end of {}", show(&last))
                };
                format!("{} to {last}", show(&first))
            }
        }
    }

    /// The ranks on each side of the cut after `rank`, the lower value first.
    fn sides(&self, rank: usize) -> [usize; 2] {
        if self.field.is_descending() { [rank + 1, rank] } else { [rank, rank + 1] }
    }

    fn likely_edge(&self, rank: usize) -> Edge {
        let (field, [low, high]) = (self.field, self.sides(rank));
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
            Sense::Text => Some(letters::between(field.text(low), field.text(high))),
            _ => None,
        };
        round.unwrap_or_else(|| Edge::at(field.text(high)))
    }

    fn edge(&self, rank: usize) -> Result<Edge> {
        let [low, high] = self.sides(rank).map(|rank| self.field.text(rank));
        match self.field.sense {
            Sense::Text => letters::confirm(self.likely_edge(rank), low, high),
            _ => Ok(self.likely_edge(rank)),
        }
    }

    /// As `clubs, A to 7 of diamonds`, since people put the suits in different orders.
    fn suits(&self, ranks: &RangeInclusive<usize>, all: &RangeInclusive<usize>) -> String {
        let card = |rank| all.contains(&rank).then(|| self.field.playing_card(rank)).flatten();
        // The first card above the cut after a rank: an ace, if one lies between the two sides.
        let above = |rank| {
            let [low, high] = self.sides(rank).map(card);
            let (low, high) = low.zip(high)?;
            let ace = high.0.min(Card::JOKER.0) / VALUES.len() as u8 * VALUES.len() as u8;
            Some(if ace > low.0 { ace } else { high.0 })
        };
        let mut cuts = [ranks.start().checked_sub(1).and_then(above), above(*ranks.end())];
        if self.field.is_descending() {
            cuts.reverse();
        }
        let listed: Vec<Card> = ranks.clone().filter_map(card).collect();
        let cards = (cuts[0].unwrap_or(0)..cuts[1].unwrap_or(u8::MAX)).map(Card);
        let cards: Vec<Card> =
            cards.filter(|card| *card < Card::JOKER || listed.contains(card)).collect();
        let suit = |card: &Card| card.value_and_suit().map(|(_, suit)| suit);
        let name =
            |run: &[Card]| match (run[0].value_and_suit(), run[run.len() - 1].value_and_suit()) {
                (Some((0, suit)), Some((last, _))) if last + 1 == VALUES.len() => {
                    SUITS[suit].to_owned()
                }
                (Some((first, suit)), Some((last, _))) if first < last => {
                    format!("{} to {} of {}", VALUES[first], VALUES[last], SUITS[suit])
                }
                (Some((only, suit)), _) => format!("{} of {}", VALUES[only], SUITS[suit]),
                (None, _) => run[0].to_string(),
            };
        let runs = cards.chunk_by(|a, b| suit(a).is_some() && suit(a) == suit(b));
        let blank = self.field.is_blank(*ranks.end()).then(|| "or blank".to_owned());
        runs.map(name).chain(blank).collect::<Vec<_>>().join(", ")
    }
}
