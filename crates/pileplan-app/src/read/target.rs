//! Matches the cards of a deck with those of an explicit target.
//!
//! Two cards are the same if their keys are equal, column by column: `TH` is `10H`, and `07` is
//! `7`. Text that differs only in case or Latin accents is the same too, unless the two lists
//! themselves tell such spellings apart.

use foldhash::HashMap;
use pileplan::Deck;

use super::look_alikes::{BothLists, Identity};
use super::order::amounts::Mark;
use super::order::column::{BLANK, Column, Sense};
use super::order::dates::First;
use super::order::rule::{Reading, Rule, Value};
use super::rows::{JOINT, NO_KEY, Names, Rows, Wildcard, combined};
use crate::cards::labels::Labels;
use crate::message::{Advice, Cause, Error, Result};

const ADD_REST: &str = "If the rest may be in any order, put ... where they go in the target";

/// Whether a job takes a target with wildcards. One that refuses them must not advise one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Wildcards {
    Taken,
    /// For a job that would report on just one of the ways to fill them.
    Refused,
}

/// The deck, ranked by where the target wants each card.
pub(super) fn deck(deck: &Rows, target: &mut Rows, wildcards: Wildcards) -> Result<Deck> {
    if wildcards == Wildcards::Refused && !target.wildcards.is_empty() {
        return Err(Cause::WildcardsOutsideSort.into());
    }
    if !target.wildcards.is_empty() && target.is_list() {
        // Its signs made it look like text.
        target.columns[0].rule = deck.columns[0].rule.clone();
    }
    let identities = identities(deck, target)?;
    let (deck_rows, target_rows) = identities.split_at(deck.len());
    let held = deck.expand(deck_rows.to_vec());
    let wanted = target.expand(target_rows.to_vec());
    let matched = if target.wildcards.is_empty() {
        Deck::with_target(&held, &wanted)
    } else {
        Deck::with_wildcards(&held, &places(&wanted, &target.wildcards, held.len())?)
    };
    matched.map_err(|_| mismatch(deck, target, &identities, wildcards))
}

/// The identity of each row of the deck and then of the target.
fn identities(deck: &Rows, target: &Rows) -> Result<Vec<Identity>> {
    let mut keys: Option<Vec<u32>> = None;
    // The columns in which different spellings can tie: text, and blanks such as `-` and `n/a`.
    let mut loose_columns = Vec::new();
    for column in joined_columns(deck, target)? {
        let (ranks, _) = column.ranks()?;
        if column.sense() == Sense::Text || ranks.contains(&BLANK) {
            loose_columns.push(column);
        }
        keys = Some(match keys {
            Some(major) => combined(&major, &ranks)?,
            None => ranks,
        });
    }
    let keys = keys.unwrap_or_default();
    let mut identities: Vec<Identity> =
        keys.into_iter().map(|key| Identity { key, spelling: 0 }).collect();
    if !loose_columns.is_empty() {
        let lists =
            BothLists { spellings: spellings(&loose_columns), surpluses: surpluses(deck, target) };
        lists.tell_apart(&mut identities)?;
    }
    Ok(identities)
}

/// A place for each of the deck's `cards`, with `None` wherever a wildcard stands.
fn places(
    named: &[Identity],
    wildcards: &[Wildcard],
    cards: usize,
) -> Result<Vec<Option<Identity>>> {
    let rests = wildcards.iter().filter(|wildcard| wildcard.is_rest).count();
    if rests > 1 {
        return Err(Cause::TwoRests.into());
    }
    // Each named card and each `?` takes one place, and `...` takes any that are left.
    let single_places = named.len() + wildcards.len() - rests;
    let wrong_count = || Error::new(Cause::PlacesForCards { places: single_places, cards });
    if single_places > cards {
        return Err(wrong_count());
    }
    if single_places < cards && rests == 0 {
        return Err(wrong_count().with(Advice::Plain(ADD_REST)));
    }
    let mut places = Vec::new();
    let mut named_so_far = 0;
    for &Wildcard { after, is_rest } in wildcards {
        places.extend(named[named_so_far..after].iter().copied().map(Some));
        named_so_far = after;
        let width = if is_rest { cards - single_places } else { 1 };
        places.extend(std::iter::repeat_n(None, width));
    }
    places.extend(named[named_so_far..].iter().copied().map(Some));
    Ok(places)
}

/// Each column of the deck with the target's below it.
fn joined_columns(deck: &Rows, target: &Rows) -> Result<Vec<Column>> {
    let width = columns_to_compare(deck, target);
    let mut columns = Vec::new();
    for index in 0..width {
        let rule = Rule::new(
            joined_reading(deck, target, index, width),
            false,
            &deck.columns[0].rule.alphabet,
        )?;
        let mut column = Column::new("", rule, Labels::default());
        for rows in [deck, target] {
            let has_every_column = rows.columns.len() >= width;
            for row in 0..rows.len() {
                column.push(if has_every_column {
                    rows.columns[index].value(row)
                } else {
                    part_of_label(rows, row, index, width)
                });
            }
        }
        columns.push(column);
    }
    Ok(columns)
}

/// As many as the wider list has. But if that goes by names first, as a deck list does, a list of plain
/// names is matched with those alone.
fn columns_to_compare(deck: &Rows, target: &Rows) -> usize {
    let (narrow, wide) =
        if deck.columns.len() < target.columns.len() { (deck, target) } else { (target, deck) };
    let is_by_names_alone = narrow.columns.len() == 1
        && matches!(wide.names, Names::Key(0))
        && !narrow.columns[0].cells.iter().any(|cell| cell.contains(JOINT));
    if is_by_names_alone { 1 } else { wide.columns.len() }
}

/// How to read column `index` of the `width`: as the deck does, if it has them all. Numbers and dates
/// that either convention reads get the first, so the target may show that the other is meant.
fn joined_reading(deck: &Rows, target: &Rows, index: usize, width: usize) -> Reading {
    let reading = |rows: &Rows| {
        (rows.columns.len() >= width).then(|| rows.columns[index].rule.reading.for_identity())
    };
    match (reading(deck), reading(target)) {
        (Some(own @ (Reading::Amounts(Mark::Point) | Reading::Dates(First::Day))), other) => {
            own.other_convention().filter(|reading| Some(reading) == other.as_ref()).unwrap_or(own)
        }
        (own, other) => own.or(other).unwrap_or(Reading::Text),
    }
}

/// Key `index` of the `width` in a label such as `DSK · 12`. By naming cards as we do, a list can
/// stand for several columns.
fn part_of_label(list: &Rows, row: usize, index: usize, width: usize) -> Value<'_> {
    let label = list.columns[0].cells.get(row);
    Value::text(
        label.splitn(width, JOINT).nth(index).filter(|&key| key != NO_KEY).unwrap_or_default(),
    )
}

/// For each row, its text in these columns.
fn spellings(columns: &[Column]) -> Labels {
    let mut spellings = Labels::default();
    for row in 0..columns[0].cells.len() {
        let cells: Vec<&str> = columns.iter().map(|column| column.cells.get(row)).collect();
        spellings.push(&cells.join(JOINT));
    }
    spellings
}

/// The cards of each row: positive for the deck's rows, and then negative for the target's.
fn surpluses(deck: &Rows, target: &Rows) -> Vec<i64> {
    let mut surpluses = vec![0; deck.len() + target.len()];
    for card in 0..deck.cards() {
        surpluses[deck.row_of(card)] += 1;
    }
    let target_start = deck.len();
    for card in 0..target.cards() {
        surpluses[target_start + target.row_of(card)] -= 1;
    }
    surpluses
}

/// The error that lists the cards which the deck lacks, and those which it has too many of.
fn mismatch(deck: &Rows, target: &Rows, identities: &[Identity], wildcards: Wildcards) -> Error {
    let mut surplus = HashMap::<Identity, i64>::default();
    for (identity, cards) in identities.iter().zip(surpluses(deck, target)) {
        *surplus.entry(*identity).or_default() += cards;
    }
    let mut missing = Vec::new();
    let mut extra = Vec::new();
    let (deck_rows, target_rows) = identities.split_at(deck.len());
    for (rows, identities) in [(deck, deck_rows), (target, target_rows)] {
        for (row, identity) in identities.iter().enumerate() {
            // A card is removed at its first row, so that it is listed only once.
            let cards = surplus.remove(identity).unwrap_or(0);
            if cards == 0 {
                continue;
            }
            let mut name = String::new();
            rows.write_key(row, &mut name);
            let list = if cards > 0 { &mut extra } else { &mut missing };
            list.push((name, cards.unsigned_abs() as usize));
        }
    }
    let rest_would_help = missing.is_empty() && wildcards == Wildcards::Taken;
    let error = Error::new(if target.wildcards.is_empty() {
        Cause::Mismatch { missing, extra }
    } else {
        Cause::NamedButMissing(missing)
    });
    if rest_would_help { error.with(Advice::Plain(ADD_REST)) } else { error }
}
