//! Which columns say how many cards a row stands for.

use super::columns::Columns;
use super::headings::{Role, mentions};
use super::top::Top;
use crate::message::{Choice, Error, Result, Setting};
use crate::options::{Opt, Options};
use crate::read::apply::quantity;
use crate::read::grid::cells::NO_VALUE;
use crate::read::recipe::{Col, names_of};

/// A heading with one of these in it may count cards, however large its numbers are.
const HINTS: &str = "qty quant count copies owned have stock amount pieces";
/// Beside a quantity, these may count more copies.
const FOILS: &str = "foil holo";
/// A heading with one of these in it counts something else.
const OTHER_NUMBERS: &str = "trade wish want country discount cmc mana cost power toughness level page \
    position rank grade score points quiz rating year";
/// Under any other heading, numbers may be quantities if at least half of them are no larger.
const SMALL: usize = 9;
/// So many numbers that only rise are those of the rows.
const SURELY_NUMBERING: usize = 5;
/// More answers than this are not read through.
const MOST_OFFERED: usize = 5;

/// `used` has the columns that the user sorts or filters by.
pub fn columns(columns: &Columns, used: &[&Col], top: &Top, options: &Options) -> Result<Vec<Col>> {
    if options.no_count {
        return Ok(Vec::new());
    }
    if let Some(names) = &options.count {
        return columns.find_each(names, Opt::Count);
    }
    if let Some(Ok(known)) = columns.app().map(|app| columns.find_each(app.count, Opt::Count)) {
        return Ok(known);
    }
    let sure = columns.with_role(Role::Quantity).map(|index| columns.all[index].clone());
    // A shop's sheet may leave "Total Quantity" empty and fill in "Add to Quantity".
    let counted = sure.clone().filter(|sure| columns.is_filled(sure.index));
    let is_candidate = |column: &&Col| {
        let heading = &columns.bare[column.index];
        let is_hinted = mentions(heading, HINTS) || Role::of(heading) == Some(Role::Quantity);
        let has_other_role = mentions(heading, OTHER_NUMBERS)
            || !matches!(Role::of(heading), None | Some(Role::Quantity));
        if has_other_role || Some(*column) == sure.as_ref() || (used.contains(column) && !is_hinted)
        {
            return false;
        }
        match numbers(columns, column) {
            // In a list of a whole set, "Have" may be blank for a long way.
            None => {
                is_hinted && counted.is_none() && top.has_more && !columns.is_filled(column.index)
            }
            Some(numbers) if counted.is_some() => {
                let is_more = is_hinted
                    || (mentions(heading, FOILS) && numbers.iter().any(|&number| number > 1));
                is_more
                    && !heading.starts_with("total")
                    && !columns.bare[sure.as_ref().map_or(0, |sure| sure.index)]
                        .starts_with("total")
            }
            Some(numbers) => is_hinted || could_be_copies(&numbers),
        }
    };
    let mut candidates: Vec<Col> = columns.all.iter().filter(is_candidate).cloned().collect();
    if candidates.is_empty() {
        return Ok(sure.into_iter().collect());
    }
    // Beside "Normal", a column of 0 and 1 under "Foil" counts copies too.
    let is_foil = |column: &&Col| {
        mentions(&columns.bare[column.index], FOILS)
            && !candidates.contains(column)
            && Role::of(&column.heading).is_none()
    };
    let foils: Vec<Col> = columns
        .all
        .iter()
        .filter(is_foil)
        .filter(|column| numbers(columns, column).is_some())
        .cloned()
        .collect();
    candidates.extend(foils);
    Err(question(columns, counted, &candidates))
}

/// The numbers in the first rows of a column, if at least two in three of its filled cells are such. A
/// slip or a footer should not hide the column.
fn numbers(columns: &Columns, column: &Col) -> Option<Vec<usize>> {
    let cells = || {
        columns
            .body
            .iter()
            .map(|row| row.cell(column.index))
            .filter(|text| !matches!(*text, "" | "-"))
    };
    // A formula with no value could be any quantity.
    let numbers: Vec<usize> = cells()
        .filter_map(|text| if text == NO_VALUE { Some(SMALL) } else { quantity(text) })
        .collect();
    (!numbers.is_empty() && 3 * numbers.len() >= 2 * cells().count()).then_some(numbers)
}

fn are_small(numbers: &[usize]) -> bool {
    2 * numbers.iter().filter(|&&number| number <= SMALL).count() >= numbers.len()
}

/// A column of 0 and 1 only says yes or no.
fn could_be_copies(numbers: &[usize]) -> bool {
    let numbers_the_rows = numbers.len() >= SURELY_NUMBERING && numbers.is_sorted_by(|a, b| a < b);
    are_small(numbers) && numbers.iter().any(|&number| number > 1) && !numbers_the_rows
}

/// Whether the `candidates` count cards, beside any column that is `counted` anyway.
fn question(columns: &Columns, counted: Option<Col>, candidates: &[Col]) -> Error {
    let described = |found: &[Col], joint| {
        found.iter().map(|column| columns.describe(column)).collect::<Vec<_>>().join(joint)
    };
    let yes = |label: String, found: &[Col]| {
        Choice::new(label, [Setting::to(Opt::Count, names_of(found))])
    };
    if let Some(counted) = counted {
        let only = [counted];
        let text = format!(
            "Are there more cards under {}, beside those under {}?",
            described(candidates, " and "),
            described(&only, "")
        );
        return Error::question(
            text,
            [
                yes("Yes, add them up".into(), &[&only, candidates].concat()),
                yes("No".into(), &only),
            ],
        );
    }
    let mut answers = Vec::new();
    let text = if let [only] = candidates {
        answers.push(yes("Yes".into(), candidates));
        format!("Is {} a number of cards?", columns.describe(only))
    } else {
        // A total beside its parts would count each card twice.
        let parts: Vec<Col> = candidates
            .iter()
            .filter(|column| !columns.bare[column.index].starts_with("total"))
            .cloned()
            .collect();
        answers.extend((parts.len() > 1).then(|| yes(described(&parts, " plus "), &parts)));
        answers.extend(
            candidates.chunks(1).take(MOST_OFFERED).map(|one| yes(described(one, ""), one)),
        );
        "Which columns say how many cards a row stands for?".to_owned()
    };
    let is_likely = candidates
        .iter()
        .any(|column| numbers(columns, column).is_none_or(|numbers| are_small(&numbers)));
    let no =
        Choice::new(if candidates.len() == 1 { "No" } else { "None" }, [Setting::of(Opt::NoCount)]);
    answers.insert(if is_likely { answers.len() } else { 0 }, no);
    Error::question(text, answers)
}
