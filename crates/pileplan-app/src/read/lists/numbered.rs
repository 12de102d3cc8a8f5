//! A stack of playing cards with each card's position in front of it: `1 4C`, `2. Two of Hearts`.

use pileplan::MAX_CARDS;

use crate::cards::typed_cards;
use crate::cards::words::{numbered_lines, words};
use crate::message::{Advice, Cause, Error, Place, Result, Side, Why};
use crate::options::Form;
use crate::read::rows::{LeftOut, Rows, too_many_cards};
use crate::read::source::read_as;

/// What may stand between a position and its card. A quantity is never followed by these.
const MARKS: [char; 8] = ['.', ')', ':', '-', '–', '—', '=', '|'];
/// This many lines above the first card may be a title.
const MOST_TITLES: usize = 3;
/// Quantities do not count up by chance for this many playing cards, or this many other cards.
const SURELY_COUNTING: usize = 3;
const SURELY_COUNTING_NAMES: usize = 5;

pub struct Numbered {
    pub line: usize,
    pub number: Option<usize>,
    pub name: String,
}

/// The number in front of `line`, whether a mark follows it, and the rest.
fn split(line: &str) -> Option<(usize, bool, &str)> {
    let unhashed = line.trim_start_matches(['#', '(']);
    let (digits, rest) = unhashed.split_at(unhashed.find(|letter: char| !letter.is_ascii_digit())?);
    let rest = ["st ", "nd ", "rd ", "th "]
        .iter()
        .find(|ending| rest.starts_with(**ending))
        .map_or(rest, |_| &rest[2..]);
    let name = rest.trim_start_matches(|letter: char| {
        letter.is_whitespace() || MARKS.contains(&letter) || ",;".contains(letter)
    });
    let gap = &rest[..rest.len() - name.len()];
    let is_marked = gap.contains(MARKS) || gap.contains([',', ';']) || unhashed.len() < line.len();
    (!gap.is_empty() && !name.is_empty()).then_some((digits.parse().ok()?, is_marked, name))
}

/// As [`split`], for a playing card with the number after it.
fn split_behind(line: &str) -> Option<(usize, bool, &str)> {
    let (name, number) = line.rsplit_once([' ', '\t', ',', ';'])?;
    let name = name.trim_end_matches(MARKS).trim_end();
    Some((number.parse().ok()?, false, typed_cards::single(name).map(|_| name)?))
}

/// Several positions and cards side by side, as in `1 4C  27 2C`.
fn side_by_side(line: &str) -> Option<Vec<(usize, &str)>> {
    let is_mark = |word: &&str| word.trim_matches(MARKS).is_empty();
    let words: Vec<&str> = words(line).filter(|word| !is_mark(word)).collect();
    let (pairs, []) = words.as_chunks() else { return None };
    let pair =
        |&[number, card]: &[_; 2]| Some((str::trim_end_matches(number, MARKS).parse().ok()?, card));
    pairs.iter().map(pair).collect()
}

/// The stack, if the lines are one. With `named`, the user has said that these are playing cards.
pub fn read(text: &str, named: bool, side: Side) -> Result<Option<Rows>> {
    let (mut entries, mut left_out) = (Vec::new(), LeftOut::new("line"));
    let (mut titles, mut marked) = (0, true);
    for (line, typed) in numbered_lines(text) {
        match split_behind(typed).or_else(|| split(typed)) {
            Some((number, is_marked, name)) => {
                marked &= is_marked;
                let pairs = side_by_side(typed).unwrap_or_else(|| vec![(number, name)]);
                let entry = |(number, name): (usize, &str)| Numbered {
                    line,
                    number: Some(number),
                    name: name.to_owned(),
                };
                entries.extend(pairs.into_iter().map(entry));
            }
            None if entries.is_empty() && titles < MOST_TITLES => {
                titles += 1;
                left_out.add(Why::Title, line, typed);
            }
            None if entries.is_empty() => return Ok(None),
            None => entries.push(Numbered { line, number: None, name: typed.to_owned() }),
        }
        if entries.len() > MAX_CARDS {
            return Err(too_many_cards());
        }
    }
    let mut numbers: Vec<usize> = entries.iter().filter_map(|entry| entry.number).collect();
    if numbers.len() <= titles.max(1) || 2 * numbers.len() <= entries.len() {
        return Ok(None);
    }
    let counts_up = numbers.windows(2).all(|pair| pair[0].checked_add(1) == Some(pair[1]));
    let doubt = || {
        Error::new(Cause::PositionsOrQuantities)
            .with(Advice::using("If they are quantities", [read_as(side, Form::DeckList)]))
    };
    if !typed_cards::are_mostly_cards(entries.iter().map(|entry| entry.name.as_str())) {
        if !marked && counts_up && numbers[0] == 1 && numbers.len() >= SURELY_COUNTING_NAMES {
            return Err(doubt().with(Advice::using(
                "If they are part of the names",
                [read_as(side, Form::Lines)],
            )));
        }
        return Ok(None);
    }
    let rises_from_one = numbers[0] == 1 && numbers.is_sorted_by(|a, b| a < b);
    numbers.sort_unstable();
    numbers.dedup();
    // Quantities repeat, and positions do not, but for a slip.
    let rarely_repeats =
        numbers.len() >= SURELY_COUNTING_NAMES && 4 * numbers.len() >= 3 * entries.len();
    if named
        || marked
        || rarely_repeats
        || (counts_up || rises_from_one) && numbers.len() >= SURELY_COUNTING
    {
        let as_quantities =
            Advice::using("If the numbers are quantities", [read_as(side, Form::DeckList)]);
        return stack(entries, &left_out)
            .map(Some)
            .map_err(|error| if marked { error } else { error.with(as_quantities) });
    }
    if counts_up && numbers[0] == 1 {
        return Err(doubt()
            .with(Advice::using("If they are positions", [read_as(side, Form::PlayingCards)])));
    }
    Ok(None)
}

/// The cards in the order of their positions, which must have no gap and no repeat.
pub fn stack(mut entries: Vec<Numbered>, left_out: &LeftOut) -> Result<Rows> {
    let fault = |entry: &Numbered, cause| Error::new(cause).at(Place::Line(entry.line));
    if let Some(entry) = entries.iter().find(|entry| entry.number.is_none()) {
        return Err(fault(entry, Cause::NoPosition(entry.name.clone())));
    }
    entries.sort_by_key(|entry| entry.number);
    for pair in entries.windows(2) {
        let [before, after] = [&pair[0], &pair[1]].map(|entry| entry.number.unwrap_or(0));
        if after - before != 1 {
            let cause = if before == after {
                Cause::PositionTwice(after)
            } else {
                Cause::PositionMissing(before + 1)
            };
            return Err(fault(&pair[1], cause));
        }
    }
    let card = |entry: &Numbered| {
        typed_cards::single(&entry.name)
            .ok_or_else(|| fault(entry, Cause::NoPlayingCard(entry.name.clone())))
    };
    let cards = entries.iter().map(card).collect::<Result<_>>()?;
    Ok(Rows { notes: left_out.notes(), ..Rows::list(cards, " in a numbered stack") })
}
