//! Matches the cards of a deck with those of an explicit target.
//!
//! Two cards are the same if their keys are equal, column by column: `TH` is `10H`, and `07` is `7`.
//! Text that differs only in case or Latin accents is the same too, unless the two lists themselves
//! tell such spellings apart.

use std::collections::BTreeMap;

use foldhash::HashMap;
use pileplan::{Deck, ErrorKind};

use super::grid::cells::Cell;
use super::keys::column::{BLANK, Column, Reading};
use super::keys::rank::{Ranked, TEXT};
use super::rows::{JOINT, NO_KEY, Rows, Wildcard, combined};
use crate::cards::labels::Labels;
use crate::message::{Advice, Cause, Error, Result};

const ADD_REST: &str = "If the rest may be in any order, put ... where they go in the target";

/// What makes a card the card that it is: its keys, and which spelling of them it has.
type Identity = (u32, u32);

/// The deck, and how each column was read.
pub(super) fn deck(deck: &Rows, target: &Rows) -> Result<(Deck, Vec<&'static str>)> {
    let mut keys: Option<Vec<u32>> = None;
    let (mut read_as, mut spelled) = (Vec::new(), Vec::new());
    for mut column in joined_columns(deck, target) {
        let ranked = equalities(&mut column)?;
        if ranked.read_as == TEXT || ranked.ranks.contains(&BLANK) {
            spelled.push(column);
        }
        read_as.push(ranked.read_as);
        keys = Some(match keys {
            Some(major) => combined(&major, &ranked.ranks)?,
            None => ranked.ranks,
        });
    }
    let mut identities: Vec<Identity> = keys.into_iter().flatten().map(|key| (key, 0)).collect();
    if !spelled.is_empty() {
        tell_apart(&mut identities, &spellings(&spelled), &surpluses(deck, target))?;
    }
    let (held, wanted) = identities.split_at(deck.len());
    let (held, wanted) = (deck.expand(held.to_vec()), target.expand(wanted.to_vec()));
    let matched = if target.wildcards.is_empty() {
        Deck::with_target(&held, &wanted)
    } else {
        Deck::with_wildcards(&held, &places(&wanted, &target.wildcards, held.len())?)
    };
    match matched {
        Ok(matched) => Ok((matched, read_as)),
        Err(_) => Err(mismatch(deck, target, &identities)),
    }
}

/// A place for each of the deck's `cards`, with `None` wherever a wildcard stands.
fn places(
    named: &[Identity],
    wildcards: &[Wildcard],
    cards: usize,
) -> Result<Vec<Option<Identity>>> {
    let rests = wildcards.iter().filter(|wildcard| wildcard.is_rest).count();
    let fixed = named.len() + wildcards.len() - rests;
    if rests > 1 {
        return Err(Cause::TwoRests.into());
    }
    if fixed > cards || rests == 0 && fixed < cards {
        let error = Error::new(Cause::PlacesForCards { places: fixed, cards });
        let remedy = Advice::Plain(ADD_REST);
        return Err(if fixed < cards { error.with(remedy) } else { error });
    }
    let (mut places, mut taken) = (Vec::new(), 0);
    for &Wildcard { after, is_rest } in wildcards {
        places.extend(named[taken..after].iter().copied().map(Some));
        places.resize(places.len() + if is_rest { cards - fixed } else { 1 }, None);
        taken = after;
    }
    places.extend(named[taken..].iter().copied().map(Some));
    Ok(places)
}

/// Each column of the deck with the target's below it.
fn joined_columns(deck: &Rows, target: &Rows) -> Vec<Column> {
    let (narrow, wide) =
        if deck.columns.len() < target.columns.len() { (deck, target) } else { (target, deck) };
    // Beside a list of plain names, a deck list is matched by its names alone.
    let spells_keys = narrow.columns[0].cells.iter().any(|cell| cell.contains(JOINT));
    let is_narrower =
        narrow.columns.len() < wide.columns.len() && wide.has_default_keys && !spells_keys;
    let width = if is_narrower { 1 } else { wide.columns.len() };
    let join = |index: usize| {
        let readings = [deck, target].into_iter().filter_map(|rows| rows.columns.get(index));
        let reading =
            match readings.map(|column| &column.reading).find(|&reading| *reading != Reading::List)
            {
                None => Reading::List,
                // An order says where values go, and not which are the same.
                Some(Reading::Usual(_) | Reading::Listed(_)) => Reading::Text,
                Some(reading) => reading.clone(),
            };
        let mut column = Column::new("", false, reading);
        for rows in [deck, target] {
            for row in 0..rows.len() {
                column.push(if rows.columns.len() >= width {
                    rows.columns[index].cell(row)
                } else {
                    part(rows, row, index, width)
                });
            }
        }
        column
    };
    (0..width).map(join).collect()
}

/// A list can stand for several columns by naming cards as we do: `DSK · 12`.
fn part(list: &Rows, row: usize, index: usize, width: usize) -> Cell<'_> {
    let text = list.columns[0].cells.get(row).splitn(width, JOINT).nth(index);
    Cell::text(text.filter(|&text| text != NO_KEY).unwrap_or_default())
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
    let spelling =
        |row| columns.iter().map(|column| column.cells.get(row)).collect::<Vec<_>>().join(JOINT);
    (0..columns[0].cells.len()).map(spelling).collect()
}

/// For each row, its cards: added for the deck's rows, and taken away for the target's.
fn surpluses(deck: &Rows, target: &Rows) -> Vec<i64> {
    let mut surpluses = Vec::new();
    for (rows, sign) in [(deck, 1), (target, -1)] {
        let start = surpluses.len();
        surpluses.resize(start + rows.len(), 0);
        for row in rows.expand((0..rows.len() as u32).collect()) {
            surpluses[start + row as usize] += sign;
        }
    }
    surpluses
}

/// Makes different cards of spellings that tie, wherever both lists have each of them as often.
fn tell_apart(identities: &mut [Identity], spellings: &Labels, surpluses: &[i64]) -> Result<()> {
    let mut rows: Vec<usize> = (0..identities.len()).collect();
    rows.sort_unstable_by_key(|&row| identities[row]);
    let keys: Vec<u32> = identities.iter().map(|identity| identity.0).collect();
    for tied in rows.chunk_by(|&a, &b| keys[a] == keys[b]) {
        let has_one_spelling = tied.iter().all(|&row| spellings.get(row) == spellings.get(tied[0]));
        if has_one_spelling || tied.iter().map(|&row| surpluses[row]).sum::<i64>() != 0 {
            continue;
        }
        let grouped = |fold: fn(&str) -> String| {
            let mut groups = BTreeMap::<String, Vec<usize>>::new();
            for &row in tied {
                groups.entry(fold(spellings.get(row))).or_default().push(row);
            }
            groups.into_values().collect::<Vec<_>>()
        };
        let (exact, caseless) = (grouped(str::to_owned), grouped(str::to_lowercase));
        let balances =
            |group: &Vec<usize>| group.iter().map(|&row| surpluses[row]).sum::<i64>() == 0;
        if let Some(groups) =
            [&exact, &caseless].into_iter().find(|groups| groups.iter().all(balances))
        {
            for (spelling, group) in (0..).zip(groups) {
                for &row in group {
                    identities[row].1 = spelling;
                }
            }
            continue;
        }
        // If one list spells them all alike, it cannot matter which of its cards is which.
        let on_side = |sign: i64| {
            caseless
                .iter()
                .filter(|group| group.iter().any(|&row| surpluses[row].signum() == sign))
                .count()
        };
        if on_side(1) > 1 && on_side(-1) > 1 {
            return Err(Cause::LookAlikes(
                exact.iter().map(|group| spellings.get(group[0]).to_owned()).collect(),
            )
            .into());
        }
    }
    Ok(())
}

fn mismatch(deck: &Rows, target: &Rows, identities: &[Identity]) -> Error {
    let mut surplus = HashMap::<Identity, i64>::default();
    for (identity, cards) in identities.iter().zip(surpluses(deck, target)) {
        *surplus.entry(*identity).or_default() += cards;
    }
    let (mut missing, mut extra) = (Vec::new(), Vec::new());
    let rows =
        [deck, target].into_iter().flat_map(|rows| (0..rows.len()).map(move |row| (rows, row)));
    for ((rows, row), identity) in rows.zip(identities) {
        if let Some(cards) = surplus.remove(identity).filter(|&cards| cards != 0) {
            let mut name = String::new();
            rows.write_key(row, &mut name);
            let side = if cards > 0 { &mut extra } else { &mut missing };
            side.push((name, cards.unsigned_abs() as usize));
        }
    }
    if !target.wildcards.is_empty() {
        return Cause::NamedButMissing(missing).into();
    }
    let is_partial = missing.is_empty();
    let error = Error::new(Cause::Mismatch { missing, extra });
    if is_partial { error.with(Advice::Plain(ADD_REST)) } else { error }
}
