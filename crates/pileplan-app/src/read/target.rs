//! Matches the cards of a deck with those of an explicit target.
//!
//! Two cards are the same if their keys are equal, column by column: `TH` is `10H`, and `07` is
//! `7`. Text that differs only in case or Latin accents is the same too, unless the two lists
//! themselves tell such spellings apart.

use foldhash::HashMap;
use pileplan::{Deck, ErrorKind};

use super::grid::cells::Cell;
use super::keys::column::{BLANK, Column, Reading, Sense};
use super::keys::rank::Ranked;
use super::lists::plain::WRITE_OUT_RANGE;
use super::look_alikes::{BothLists, Identity};
use super::rows::{JOINT, NO_KEY, Rows, Wildcard, combined};
use crate::cards::labels::Labels;
use crate::cards::words::is_range_of_numbers;
use crate::message::{Advice, Cause, Error, Result};

const ADD_REST: &str = "If the rest may be in any order, put ... where they go in the target";

/// Whether a job takes a target with wildcards. One that refuses them must not advise one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Wildcards {
    Taken,
    /// For a job that would report on just one of the ways to fill them.
    Refused,
}

/// The deck, ranked by where the target wants each card, and how each column was read.
pub(super) fn deck(
    deck: &Rows,
    target: &Rows,
    wildcards: Wildcards,
) -> Result<(Deck, Vec<&'static str>)> {
    if wildcards == Wildcards::Refused && !target.wildcards.is_empty() {
        return Err(Cause::WildcardsOutsideSort.into());
    }
    let (identities, read_as) = identities(deck, target)?;
    let (deck_rows, target_rows) = identities.split_at(deck.len());
    let held = deck.expand(deck_rows.to_vec());
    let wanted = target.expand(target_rows.to_vec());
    let matched = if target.wildcards.is_empty() {
        Deck::with_target(&held, &wanted)
    } else {
        Deck::with_wildcards(&held, &places(&wanted, &target.wildcards, held.len())?)
    };
    match matched {
        Ok(matched) => Ok((matched, read_as)),
        Err(_) => Err(mismatch(deck, target, &identities, wildcards)),
    }
}

/// The identity of each row of the deck and then of the target, and how each column was read.
fn identities(deck: &Rows, target: &Rows) -> Result<(Vec<Identity>, Vec<&'static str>)> {
    let mut keys: Option<Vec<u32>> = None;
    let mut read_as = Vec::new();
    // The columns in which different spellings can tie: text, and blanks such as `-` and `n/a`.
    let mut loose_columns = Vec::new();
    for mut column in joined_columns(deck, target) {
        let ranked = equalities(&mut column)?;
        if ranked.sense == Sense::Text || ranked.ranks.contains(&BLANK) {
            loose_columns.push(column);
        }
        read_as.push(ranked.read_as);
        keys = Some(match keys {
            Some(major) => combined(&major, &ranked.ranks)?,
            None => ranked.ranks,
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
    Ok((identities, read_as))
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
fn joined_columns(deck: &Rows, target: &Rows) -> Vec<Column> {
    let width = columns_to_compare(deck, target);
    let mut columns = Vec::new();
    for index in 0..width {
        let mut column = Column::unnamed(joined_reading(deck, target, index));
        for rows in [deck, target] {
            let has_every_column = rows.columns.len() >= width;
            for row in 0..rows.len() {
                let cell = if has_every_column {
                    rows.columns[index].cell(row)
                } else {
                    part_of_label(rows, row, index, width)
                };
                column.push(cell);
            }
        }
        columns.push(column);
    }
    columns
}

/// As many as the wider list has, except that a deck list beside a list of plain names is matched
/// by its names alone.
fn columns_to_compare(deck: &Rows, target: &Rows) -> usize {
    let (narrow, wide) =
        if deck.columns.len() < target.columns.len() { (deck, target) } else { (target, deck) };
    let is_by_names_alone = narrow.columns.len() < wide.columns.len()
        && wide.has_default_keys
        && !narrow.columns[0].cells.iter().any(|cell| cell.contains(JOINT));
    if is_by_names_alone { 1 } else { wide.columns.len() }
}

/// How to read column `index` of both lists: as the first of them that is no plain list reads it.
fn joined_reading(deck: &Rows, target: &Rows, index: usize) -> Reading {
    for rows in [deck, target] {
        match rows.columns.get(index).map(|column| &column.reading) {
            None | Some(Reading::List) => {}
            // An order says where values go, and not which are the same.
            Some(Reading::Usual(_) | Reading::Listed(_) | Reading::Titles) => return Reading::Text,
            Some(reading) => return reading.clone(),
        }
    }
    Reading::List
}

/// Key `index` of the `width` in a label such as `DSK · 12`. By naming cards as we do, a list can
/// stand for several columns.
fn part_of_label(list: &Rows, row: usize, index: usize, width: usize) -> Cell<'_> {
    let label = list.columns[0].cells.get(row);
    match label.splitn(width, JOINT).nth(index) {
        None | Some(NO_KEY) => Cell::default(),
        Some(key) => Cell::text(key),
    }
}

/// Ranks that are equal for equal cells. Their order does not matter here, so a column whose order
/// is in doubt is simply text.
fn equalities(column: &mut Column) -> Result<Ranked> {
    match column.ranks(&[]) {
        Err(error) if error.cause.kind() == ErrorKind::Input => {
            column.reading = Reading::Text;
            column.ranks(&[])
        }
        ranked => ranked,
    }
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
    let has_range = missing.iter().chain(&extra).any(|(name, _)| is_range_of_numbers(name));
    let error = Error::new(if target.wildcards.is_empty() {
        Cause::Mismatch { missing, extra }
    } else {
        Cause::NamedButMissing(missing)
    });
    if rest_would_help {
        error.with(Advice::Plain(ADD_REST))
    } else if has_range {
        error.with(Advice::Plain(WRITE_OUT_RANGE))
    } else {
        error
    }
}
