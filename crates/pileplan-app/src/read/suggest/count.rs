//! Which columns say how many cards a row stands for.

use super::columns::Columns;
use super::headings::{Role, is_among, mentions};
use super::top::Top;
use crate::message::{Choice, Error, Result, Setting};
use crate::options::{Opt, Options};
use crate::read::apply::quantity;
use crate::read::grid::cells::NO_VALUE;
use crate::read::left_out::distinct;
use crate::read::recipe::{Col, names_of};

/// Above whole numbers, these are as sure as "Quantity". They may also stand above ticks.
const OWNED: &str = "have owned #owned qtyowned quantityowned qtyincollection instock itemcount \
    groupcount addtoquantity stk";
/// A heading with one of these in it may count cards, however large its numbers are.
const HINTS: &str = "qty quant count copies owned have stock amount pieces onhand howmany units";
/// Some sheets count plain and foil copies apart.
const PLAIN: &str = "normal regular nonfoil";
const FOILS: &str = "foil holo";
/// A heading with one of these in it counts something else.
const OTHER_NUMBERS: &str = "trade wish want country discount cmc mana cost price value power \
    toughness level page word position rank grade score points quiz rating year";
/// Under any other heading, numbers may be quantities if at least half of them are no larger.
const SMALL: usize = 9;
/// So many numbers that only rise are those of the rows.
const SURELY_NUMBERING: usize = 5;
/// More answers than this are not read through.
const MOST_OFFERED: usize = 5;

/// A column of whole numbers that has no other job.
struct Candidate<'a> {
    column: &'a Col,
    heading: &'a str,
    /// Those in the first rows.
    numbers: Vec<usize>,
}

impl Candidate<'_> {
    fn is_hinted(&self) -> bool {
        is_hinted(self.heading)
    }

    fn is_total(&self) -> bool {
        self.heading.starts_with("total")
    }

    /// A column of 0 and 1 may only say yes or no.
    fn has_copies(&self) -> bool {
        self.numbers.iter().any(|&number| number > 1)
    }

    fn is_small(&self) -> bool {
        let small = self.numbers.iter().filter(|&&number| number <= SMALL).count();
        let numbers_the_rows =
            self.numbers.len() >= SURELY_NUMBERING && self.numbers.is_sorted_by(|a, b| a < b);
        2 * small >= self.numbers.len() && !numbers_the_rows
    }
}

fn is_hinted(heading: &str) -> bool {
    mentions(heading, HINTS)
        || is_among(heading, OWNED)
        || Role::of(heading) == Some(Role::Quantity)
}

/// `used` has the columns that the user sorts or filters by.
pub fn columns(columns: &Columns, used: &[&Col], top: &Top, options: &Options) -> Result<Vec<Col>> {
    if options.no_count {
        return Ok(Vec::new());
    }
    if let Some(names) = &options.count {
        return columns.find_each(names, Opt::Count).map(distinct);
    }
    if let Some(Ok(known)) = columns.app().map(|app| columns.find_each(app.count, Opt::Count)) {
        return Ok(known);
    }
    let headed = columns.with_role(Role::Quantity).map(|index| &columns.all[index]);
    let others = columns.all.iter().filter(|&column| Some(column) != headed);
    let mut found: Vec<Candidate> =
        others.filter_map(|column| candidate(columns, column, used, top)).collect();
    // A shop's sheet may leave "Total Quantity" empty and fill in "Add to Quantity".
    if let Some(headed) = headed.filter(|headed| columns.is_filled(headed.index)) {
        // "Foil Qty" beside "Qty" may be more cards, or some of the same.
        found.retain(|one| {
            let is_likely = one.is_hinted() || (mentions(one.heading, FOILS) && one.has_copies());
            is_likely && !one.is_total() && !one.numbers.is_empty()
        });
        if found.is_empty() || columns.bare[headed.index].starts_with("total") {
            return Ok(vec![headed.clone()]);
        }
        found.insert(0, Candidate { column: headed, heading: "qty", numbers: Vec::new() });
        return Err(question(columns, &found));
    }
    let is_likely = |one: &&Candidate| one.is_hinted() || (one.is_small() && one.has_copies());
    match found.iter().filter(is_likely).collect::<Vec<_>>()[..] {
        // A column that is blank so far may be filled further down.
        [] => return Ok(headed.into_iter().filter(|_| top.has_more).cloned().collect()),
        [only] if is_among(only.heading, OWNED) && !only.numbers.is_empty() => {
            return Ok(vec![only.column.clone()]);
        }
        _ => {}
    }
    // Beside a likely column, one of 0 and 1 may count copies too.
    found.retain(|one| one.is_hinted() || one.is_small());
    match found.iter().filter(|one| !one.is_total()).collect::<Vec<_>>()[..] {
        [plain, foil] if mentions(plain.heading, PLAIN) && mentions(foil.heading, FOILS) => {
            Ok(vec![plain.column.clone(), foil.column.clone()])
        }
        _ => Err(question(columns, &found)),
    }
}

fn candidate<'a>(
    columns: &'a Columns,
    column: &'a Col,
    used: &[&Col],
    top: &Top,
) -> Option<Candidate<'a>> {
    let heading = &columns.bare[column.index];
    // With no set to tell them apart, two cards would not have the same number.
    let is_number_of_cards = heading == "number"
        && columns.with_role(Role::Set).is_none()
        && distinct(columns.cells(column.index)).len() < columns.body.len();
    let has_other_job = mentions(heading, OTHER_NUMBERS)
        || Role::of(heading).is_some_and(|role| role != Role::Quantity && !is_number_of_cards)
        || (used.contains(&column) && !is_hinted(heading));
    if has_other_job {
        return None;
    }
    let filled: Vec<&str> = columns
        .cells(column.index)
        .filter(|text| !["", "-", &column.heading].contains(text))
        .collect();
    // A formula with no value could be any quantity.
    let number = |&text: &&str| if text == NO_VALUE { Some(SMALL) } else { quantity(text) };
    let numbers: Vec<usize> = filled.iter().filter_map(number).collect();
    let has_numbers = if filled.is_empty() {
        // In a list of a whole set, "Have" may be blank for a long way.
        top.has_more && is_hinted(heading)
    } else {
        // A slip or a footer should not hide the column, so two cells in three will do.
        3 * numbers.len() >= 2 * filled.len()
    };
    has_numbers.then_some(Candidate { column, heading, numbers })
}

fn question(columns: &Columns, found: &[Candidate]) -> Error {
    let (text, mut answers, none) = if let [only] = found {
        let text = format!("Is {} a number of cards?", columns.describe(only.column));
        (text, vec![counting("Yes", std::slice::from_ref(only.column))], "No")
    } else {
        let text = "Which columns say how many cards a row stands for?".to_owned();
        (text, ways_to_count(columns, found), "None")
    };
    // Most cards come singly. Numbers that are in order more likely name a shelf or a group.
    let is_likely = |one: &Candidate| {
        one.is_small()
            && (one.is_hinted() || (one.numbers.contains(&1) && !one.numbers.is_sorted()))
    };
    let place = if found.iter().any(is_likely) { answers.len() } else { 0 };
    answers.insert(place, Choice::new(none, [Setting::of(Opt::NoCount)]));
    Error::question(text, answers)
}

/// All the columns together, and each alone. One that alone is hinted at comes first.
fn ways_to_count(columns: &Columns, found: &[Candidate]) -> Vec<Choice> {
    // A total beside its parts would count each card twice.
    let parts = found.iter().filter(|one| !one.is_total());
    let mut ways: Vec<Vec<Col>> = vec![parts.map(|one| one.column.clone()).collect()];
    ways.retain(|parts| parts.len() > 1);
    let is_one_hinted = found.iter().filter(|one| one.is_hinted()).count() == 1;
    for one in found.iter().take(MOST_OFFERED) {
        let place = if is_one_hinted && one.is_hinted() { 0 } else { ways.len() };
        ways.insert(place, vec![one.column.clone()]);
    }
    let answer = |way: &Vec<Col>| {
        let described: Vec<String> = way.iter().map(|column| columns.describe(column)).collect();
        counting(&described.join(" plus "), way)
    };
    ways.iter().map(answer).collect()
}

/// The question for a quantity that is blank in this `row`.
pub fn about_a_blank(columns: &Columns, column: &Col, row: usize) -> Error {
    let mut answers = [("One card", 1), ("No card", 0)]
        .map(|(label, cards)| Choice::new(label, [Setting::to(Opt::BlankCount, cards)]));
    // A list of a whole set leaves blank what its owner lacks.
    if is_among(&columns.bare[column.index], OWNED) {
        answers.reverse();
    }
    let text =
        format!("What does a blank under {} stand for, as in row {row}?", columns.describe(column));
    Error::question(text, answers)
}

fn counting(label: &str, counted: &[Col]) -> Choice {
    Choice::new(label, [Setting::to(Opt::Count, names_of(counted))])
}
