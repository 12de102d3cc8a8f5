//! Puts a column's cells in order: as numbers, dates, playing cards, text, or a given order.

use foldhash::HashMap;

use super::amounts::{self, Mark};
use super::column::{BLANK, Column, Reading, Scale, Sense, Value};
use super::notation::{AMOUNTS, DATES, Values};
use super::{dates, usual};
use crate::cards::collate::text_ranks;
use crate::cards::typed_cards;
use crate::message::{Advice, Cause, Error, Note, Place, Remark, Result, Setting};
use crate::options::Opt;
use crate::read::grid::cells::Holds;

pub const TEXT: &str = "text";
/// A spreadsheet keeps only this many digits of a number.
const KEPT_DIGITS: usize = 15;

pub struct Ranked {
    /// A number for each cell that puts them in order.
    pub ranks: Vec<u32>,
    /// How the cells were read, such as [`TEXT`] or "date".
    pub read_as: &'static str,
    pub sense: Sense,
    pub notes: Vec<Note>,
}

impl Ranked {
    fn new(ranks: Vec<u32>, sense: Sense) -> Self {
        let read_as = match sense {
            Sense::Text => TEXT,
            Sense::Amounts(_) => AMOUNTS.noun,
            Sense::Dates(_) => DATES.noun,
            Sense::PlayingCards => "playing card",
            Sense::Listed => "as listed",
        };
        Self { ranks, read_as, sense, notes: Vec::new() }
    }

    fn directed(mut self, descending: bool) -> Self {
        for rank in self.ranks.iter_mut().filter(|rank| descending && **rank != BLANK) {
            *rank = BLANK - 1 - *rank;
        }
        self
    }
}

impl Column {
    /// `lines` has the row of each cell in a table, for messages.
    pub fn ranks(&self, lines: &[u32]) -> Result<Ranked> {
        if let Some(numbers) = self.whole_numbers() {
            return Ok(Ranked::new(numbers, Sense::Amounts(Mark::Point)).directed(self.descending));
        }
        // Each different cell is ranked once.
        let (values, places) = self.distinct();
        let values = &Values { column: self, all: &values, lines };
        let mut ranked = match &self.reading {
            reading
                if !matches!(reading, Reading::List | Reading::Text)
                    && values.sample().is_empty() =>
            {
                Ranked::new(Vec::new(), Sense::Text)
            }
            Reading::Usual(scale) => in_usual_order(values, *scale)?,
            Reading::Listed(listed) => in_listed_order(values, listed)?,
            _ => by_value(values)?.directed(self.descending),
        };
        // A blank has no place, and placeholders alone get no ranks.
        let rank = |place: u32| ranked.ranks.get(place as usize).copied().unwrap_or(BLANK);
        ranked.ranks = places.into_iter().map(rank).collect();
        Ok(ranked)
    }

    /// The quick way for the commonest column.
    fn whole_numbers(&self) -> Option<Vec<u32>> {
        if !matches!(self.reading, Reading::Detect | Reading::Codes | Reading::List) {
            return None;
        }
        self.cells.iter().map(|cell| cell.parse().ok().filter(|&number| number < BLANK)).collect()
    }
}

fn texts<'a>(values: &[Value<'a>]) -> Vec<&'a str> {
    values.iter().map(|value| value.text).collect()
}

fn by_value(values: &Values) -> Result<Ranked> {
    let as_text = || Ok(Ranked::new(text_ranks(&texts(values.all))?, Sense::Text));
    let reading = &values.column.reading;
    match reading {
        Reading::Text => return as_text(),
        Reading::Amounts(mark) => {
            return Ok(numbers(values, AMOUNTS.strictly(values, *mark)?, *mark));
        }
        Reading::Dates(first) => {
            return Ok(Ranked::new(DATES.strictly(values, *first)?, Sense::Dates(*first)));
        }
        Reading::List if values.all.iter().all(|value| amounts::is_plain(value.text)) => {
            return Ok(numbers(values, AMOUNTS.strictly(values, Mark::Point)?, Mark::Point));
        }
        _ => {}
    }
    if *reading != Reading::Codes
        && let Some(cards) = typed_cards::one_each(&values.all.iter().map(|value| value.text))
    {
        return Ok(Ranked::new(
            cards.iter().map(|card| card.0.into()).collect(),
            Sense::PlayingCards,
        ));
    }
    if let Some((ranks, mark)) = AMOUNTS.detect(values)? {
        return Ok(numbers(values, ranks, mark));
    }
    if let Some((ranks, first)) = DATES.detect(values)? {
        return Ok(Ranked::new(ranks, Sense::Dates(first)));
    }
    refuse_unread_dates(values)?;
    as_text()
}

/// As text, dates with something unknown after them would be in the order of their months or days.
fn refuse_unread_dates(values: &Values) -> Result<()> {
    let sample = values.sample();
    let dated: Vec<&Value> =
        sample.iter().filter(|value| dates::starts_with_one(value.text)).collect();
    if values.column.reading == Reading::List || 2 * dated.len() <= sample.len() {
        return Ok(());
    }
    let error = Error::new(Cause::UnreadDate(values.place(*dated[0])));
    Err(error.with(Advice::using("If these are not dates", [values.with_ending("text")])))
}

/// With notes on what makes numbers less comparable than they look.
fn numbers(values: &Values, ranks: Vec<u32>, mark: Mark) -> Ranked {
    let mut ranked = Ranked::new(ranks, Sense::Amounts(mark));
    if values.column.name.is_empty() && !values.all.iter().any(|value| value.holds == Holds::Number)
    {
        return ranked;
    }
    let mut priced =
        values.all.iter().filter_map(|&value| Some((value, amounts::currency(value.text)?)));
    if let Some((first, sign)) = priced.next()
        && let Some((other, _)) = priced.find(|(_, other)| *other != sign)
    {
        ranked
            .notes
            .push(Note::new(Remark::Currencies([first, other].map(|value| values.place(value)))));
    }
    // A spreadsheet saves a long number to CSV as 1.23457E+15.
    let is_cut = |value: &&Value| match value.holds {
        Holds::Number => {
            value.text.len() > KEPT_DIGITS && !value.text.contains('.') && value.text.ends_with('0')
        }
        _ => value.text.contains("E+1"),
    };
    if let Some(&value) = values.all.iter().find(is_cut) {
        ranked.notes.push(Note::new(Remark::LostDigits(values.place(value))));
    }
    ranked
}

fn in_usual_order(values: &Values, scale: Option<Scale>) -> Result<Ranked> {
    let column = values.column.name.clone();
    let remedy = Advice::using(
        "To give the order yourself",
        [Setting::to(Opt::Order, format!("{column}=A,B,C"))],
    );
    match usual::places(&texts(values.all), scale) {
        Ok((places, read_as)) => {
            let last = places.iter().flatten().copied().max().unwrap_or(0);
            Ok(Ranked { read_as, ..placed(values, &places, last)? })
        }
        Err(usual::Doubt::NothingKnown) => {
            Err(Error::new(Cause::NoUsualOrder(column)).with(remedy))
        }
        Err(usual::Doubt::Either(games)) => {
            Err(Error::new(Cause::TwoUsualOrders { column, games }).with(remedy))
        }
    }
}

fn in_listed_order(values: &Values, listed: &[String]) -> Result<Ranked> {
    // Texts that tie are the same value.
    let both: Vec<&str> = listed.iter().map(String::as_str).chain(texts(values.all)).collect();
    let ranks = text_ranks(&both)?;
    let mut place_of = HashMap::default();
    for (place, (rank, value)) in (0..).zip(ranks.iter().zip(listed)) {
        if place_of.insert(rank, place).is_some() {
            return Err(Error::new(Cause::ListedTwice(value.clone())).at(Place::Option(Opt::Order)));
        }
    }
    let places: Vec<Option<u32>> =
        ranks[listed.len()..].iter().map(|rank| place_of.get(rank).copied()).collect();
    placed(values, &places, listed.len() as u32 - 1)
}

/// Values that have a place, up to `last`, go by it. The others come after them in either direction,
/// in their own order.
fn placed(values: &Values, places: &[Option<u32>], last: u32) -> Result<Ranked> {
    let others: Vec<&str> = (values.all.iter().zip(places))
        .filter_map(|(value, place)| place.is_none().then_some(value.text))
        .collect();
    let mut other_ranks =
        if others.is_empty() { Vec::new() } else { text_ranks(&others)? }.into_iter();
    let rank = |place: &Option<u32>| match *place {
        Some(place) if values.column.descending => last - place,
        Some(place) => place,
        None => last + other_ranks.next().unwrap_or(0),
    };
    let mut ranked = Ranked::new(places.iter().map(rank).collect(), Sense::Listed);
    if !others.is_empty() {
        let (column, values) =
            (values.column.name.clone(), others.into_iter().map(str::to_owned).collect());
        ranked.notes.push(Note::new(Remark::Unlisted { column, values }));
    }
    Ok(ranked)
}
