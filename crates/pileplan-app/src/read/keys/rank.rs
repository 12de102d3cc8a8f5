//! Puts a column's cells in order: as numbers, dates, playing cards, text, or a given order.

use foldhash::HashMap;

use super::amounts::{self, Mark};
use super::column::{BLANK, Column, Reading, Scale, Sense, Value, without_article};
use super::notation::{AMOUNTS, DATES, Values};
use super::{dates, usual};
use crate::cards::collate::text_ranks;
use crate::cards::typed_cards;
use crate::message::{Advice, Cause, Error, Note, Place, Remark, Result, Setting};
use crate::options::Opt;
use crate::read::grid::cells::Holds;

/// A spreadsheet keeps only this many digits of a number.
const KEPT_DIGITS: usize = 15;

pub struct Ranked {
    /// A number for each cell that puts them in order.
    pub ranks: Vec<u32>,
    /// How the cells were read, in words for the user: "text", "date" or "Magic rarities".
    pub read_as: &'static str,
    pub sense: Sense,
    pub notes: Vec<Note>,
}

impl Ranked {
    fn new(ranks: Vec<u32>, sense: Sense) -> Self {
        let read_as = match sense {
            Sense::Text => "text",
            Sense::Amounts(_) => AMOUNTS.noun,
            Sense::Dates(_) => DATES.noun,
            Sense::PlayingCards => "playing card",
            Sense::Listed => "as listed",
        };
        Self { ranks, read_as, sense, notes: Vec::new() }
    }

    /// Reverses the order if it is to be descending. Blanks stay last.
    fn directed(mut self, descending: bool) -> Self {
        const HIGHEST: u32 = BLANK - 1;
        if descending {
            for rank in self.ranks.iter_mut().filter(|rank| **rank != BLANK) {
                *rank = HIGHEST - *rank;
            }
        }
        self
    }
}

impl Column {
    /// Ranks the cells. `lines` has the row of each cell in a table, for messages.
    pub fn ranks(&self, lines: &[u32]) -> Result<Ranked> {
        if let Some(numbers) = self.whole_numbers() {
            return Ok(Ranked::new(numbers, Sense::Amounts(Mark::Point)).directed(self.descending));
        }
        // Each different value is ranked once, and then each cell takes the rank of its value.
        let (values, places) = self.distinct();
        let values = &Values { column: self, all: &values, lines };
        // In a list or in plain text, a placeholder such as `-` is a value like any other.
        let has_placeholders =
            !matches!(self.reading, Reading::List | Reading::Text | Reading::Titles);
        if has_placeholders && values.all.iter().all(|value| value.is_placeholder()) {
            return Ok(Ranked::new(vec![BLANK; places.len()], Sense::Text));
        }
        let mut ranked = match &self.reading {
            Reading::Usual(scale) => in_usual_order(values, *scale)?,
            Reading::Listed(listed) => in_listed_order(values, listed)?,
            _ => by_value(values)?.directed(self.descending),
        };
        ranked.ranks = places
            .into_iter()
            .map(|place| if place == BLANK { BLANK } else { ranked.ranks[place as usize] })
            .collect();
        Ok(ranked)
    }

    /// The cells, if all are whole numbers. This commonest of columns can serve as its own ranks.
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

/// Ranks values as the user said to read them, or else as the first of these that they are:
/// playing cards, numbers, dates, text.
fn by_value(values: &Values) -> Result<Ranked> {
    let as_text = || Ok(Ranked::new(text_ranks(&texts(values.all))?, Sense::Text));
    let reading = &values.column.reading;
    match reading {
        Reading::Text => return as_text(),
        Reading::Titles => {
            let titles: Vec<&str> = texts(values.all).into_iter().map(without_article).collect();
            let ranked = Ranked::new(text_ranks(&titles)?, Sense::Text);
            return Ok(Ranked { read_as: "text, ignoring The, A and An", ..ranked });
        }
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
        let ranks = cards.iter().map(|card| card.0.into()).collect();
        return Ok(Ranked::new(ranks, Sense::PlayingCards));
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

/// Refuses a column that is mostly dates with something unknown after them. As text, those would be
/// in the order of their months or days.
fn refuse_unread_dates(values: &Values) -> Result<()> {
    if values.column.reading == Reading::List {
        return Ok(());
    }
    let sample = values.sample();
    let dated: Vec<&Value> =
        sample.iter().filter(|value| dates::starts_with_date(value.text)).collect();
    if dated.len() <= sample.len() / 2 {
        return Ok(());
    }
    let error = Error::new(Cause::UnreadDate(values.cite(*dated[0])));
    Err(error.with(Advice::using("If these are not dates", [values.with_ending("text")])))
}

/// Ranked numbers, with notes on what makes them less comparable than they look.
fn numbers(values: &Values, ranks: Vec<u32>, mark: Mark) -> Ranked {
    let mut ranked = Ranked::new(ranks, Sense::Amounts(mark));
    let is_from_table_or_workbook =
        values.column.has_heading() || values.all.iter().any(|value| value.holds == Holds::Number);
    if is_from_table_or_workbook {
        ranked.notes.extend(note_on_currencies(values));
        if let Some(&value) = values.all.iter().find(|value| may_have_lost_digits(value)) {
            ranked.notes.push(Note::new(Remark::LostDigits(values.cite(value))));
        }
    }
    ranked
}

/// A note with two prices that are in different currencies, if there are any.
fn note_on_currencies(values: &Values) -> Option<Note> {
    let mut priced =
        values.all.iter().filter_map(|&value| Some((value, amounts::currency(value.text)?)));
    let (first, first_currency) = priced.next()?;
    let (other, _) = priced.find(|&(_, currency)| currency != first_currency)?;
    Some(Note::new(Remark::Currencies([values.cite(first), values.cite(other)])))
}

/// A spreadsheet ends a long number with zeros, and saves it to CSV as `1.23457E+15`.
fn may_have_lost_digits(value: &Value) -> bool {
    let text = value.text;
    if value.holds == Holds::Number {
        text.len() > KEPT_DIGITS && !text.contains('.') && text.ends_with('0')
    } else {
        text.contains("E+1")
    }
}

fn in_usual_order(values: &Values, scale: Option<Scale>) -> Result<Ranked> {
    match usual::places(&texts(values.all), scale) {
        Ok((places, read_as)) => {
            let last = places.iter().flatten().copied().max().unwrap_or(0);
            Ok(Ranked { read_as, ..by_places(values, &places, last)? })
        }
        Err(doubt) => {
            let column = values.column.name.clone();
            let setting = Setting::to(Opt::Order, format!("{column}=A,B,C"));
            let cause = match doubt {
                usual::Doubt::NothingKnown => Cause::NoUsualOrder(column),
                usual::Doubt::Either(games) => Cause::TwoUsualOrders { column, games },
            };
            Err(Error::new(cause).with(Advice::using("To give the order yourself", [setting])))
        }
    }
}

fn in_listed_order(values: &Values, listed: &[String]) -> Result<Ranked> {
    // Listed values and cells are ranked together, and a cell is the value that it ties with.
    let both: Vec<&str> = listed.iter().map(String::as_str).chain(texts(values.all)).collect();
    let ranks = text_ranks(&both)?;
    let (listed_ranks, cell_ranks) = ranks.split_at(listed.len());
    let mut place_of = HashMap::default();
    for (place, (rank, value)) in (0..).zip(listed_ranks.iter().zip(listed)) {
        let earlier = place_of.insert(rank, place);
        if earlier.is_some() {
            return Err(Error::new(Cause::ListedTwice(value.clone())).at(Place::Option(Opt::Order)));
        }
    }
    let places: Vec<Option<u32>> =
        cell_ranks.iter().map(|rank| place_of.get(rank).copied()).collect();
    by_places(values, &places, listed.len() as u32 - 1)
}

/// Ranks values by their places, which go up to `last`. Values with no place come after them in
/// either direction, in the order of their text, and get a note.
fn by_places(values: &Values, places: &[Option<u32>], last: u32) -> Result<Ranked> {
    let mut ranked = Ranked::new(vec![0; places.len()], Sense::Listed);
    let mut unplaced = Vec::new();
    for (index, place) in places.iter().enumerate() {
        match *place {
            Some(place) if values.column.descending => ranked.ranks[index] = last - place,
            Some(place) => ranked.ranks[index] = place,
            None => unplaced.push(index),
        }
    }
    if unplaced.is_empty() {
        return Ok(ranked);
    }
    let texts: Vec<&str> = unplaced.iter().map(|&index| values.all[index].text).collect();
    // Ranks of text count from 1.
    for (index, text_rank) in unplaced.into_iter().zip(text_ranks(&texts)?) {
        ranked.ranks[index] = last + text_rank;
    }
    ranked.notes.push(Note::new(Remark::Unlisted {
        column: values.column.name.clone(),
        values: texts.into_iter().map(str::to_owned).collect(),
    }));
    Ok(ranked)
}
