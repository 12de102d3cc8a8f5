//! A stack of playing cards with each card's position in front of it: `1 4C`, `2. Two of Hearts`.

use pileplan::MAX_CARDS;

use crate::cards::typed_cards;
use crate::cards::words::{numbered_lines, words};
use crate::message::{Advice, Cause, Error, Place, Result, Side, Why};
use crate::options::Form;
use crate::read::layout::Layout;
use crate::read::left_out::LeftOut;
use crate::read::rows::{Rows, too_many_cards};
use crate::read::source::{FormIs, read_as};

/// What may stand between a position and its card. A quantity is never followed by these.
const MARKS: [char; 8] = ['.', ')', ':', '-', '–', '—', '=', '|'];
/// These may too, where the stack was saved as two columns.
const SEPARATORS: [char; 2] = [',', ';'];
const ORDINAL_ENDINGS: [&str; 4] = ["st", "nd", "rd", "th"];
/// This many lines above the first card may be a title.
const MOST_TITLES: usize = 3;
/// Quantities do not count up by chance for this many playing cards, or this many other cards.
pub(super) const SURELY_COUNTING: usize = 3;
pub(super) const SURELY_COUNTING_NAMES: usize = 5;
/// Numbers are positions if this share of them are different. Quantities repeat far more often, and
/// positions repeat only by a slip.
pub(super) const PERCENT_DIFFERENT: usize = 75;
/// The suits in German, French, Spanish, Italian and Dutch. We do not read such cards, but a stack of
/// them is no deck list.
const FOREIGN_SUITS: &str = "kreuz pik herz karo trèfle pique cœur coeur carreau tréboles picas \
    corazones diamantes fiori picche cuori quadri klaveren schoppen harten ruiten";

/// A card with the number that stands beside it, if any.
pub struct Numbered {
    pub line: usize,
    pub number: Option<usize>,
    pub name: String,
}

/// The parts of a line such as `2. Two of Hearts`.
struct Parts<'a> {
    number: usize,
    /// Whether a mark, such as that full stop, shows that the number is no quantity.
    is_marked: bool,
    name: &'a str,
}

/// The lines of a text that may be a stack.
struct Candidate {
    entries: Vec<Numbered>,
    /// How many lines with no number come before the first card. They are in `left_out`.
    titles: usize,
    left_out: LeftOut,
    /// Whether every number has a mark.
    all_marked: bool,
}

/// From `1 4C`, `1. 4C`, `#1 4C`, `(1) 4C`, `1st 4C` or `1,4C`.
fn number_first(line: &str) -> Option<Parts<'_>> {
    let from_digits = line.trim_start_matches(['#', '(']);
    let has_mark_before = from_digits.len() < line.len();
    let end_of_digits = from_digits.find(|letter: char| !letter.is_ascii_digit())?;
    let (digits, mut rest) = from_digits.split_at(end_of_digits);
    if let Some(after) = ORDINAL_ENDINGS.iter().find_map(|ending| rest.strip_prefix(ending))
        && after.starts_with(' ')
    {
        rest = after;
    }
    let is_mark = |letter: char| MARKS.contains(&letter) || SEPARATORS.contains(&letter);
    let name = rest.trim_start_matches(|letter: char| letter.is_whitespace() || is_mark(letter));
    let gap = &rest[..rest.len() - name.len()];
    if gap.is_empty() || name.is_empty() {
        return None;
    }
    let is_marked = has_mark_before || gap.contains(is_mark);
    Some(Parts { number: digits.parse().ok()?, is_marked, name })
}

/// From `4C 1` or `4C: 1`. Only a playing card may have its number after it.
fn number_last(line: &str) -> Option<Parts<'_>> {
    let (name, number) = line.rsplit_once([' ', '\t', ',', ';'])?;
    let number = number.parse().ok()?;
    let name = name.trim_end_matches(MARKS).trim_end();
    typed_cards::single(name).is_some().then_some(Parts { number, is_marked: false, name })
}

/// Several positions and cards side by side, as in `1 4C  27 2C`.
fn side_by_side(line: &str) -> Option<Vec<(usize, &str)>> {
    let words: Vec<&str> =
        words(line).filter(|word| !word.trim_matches(MARKS).is_empty()).collect();
    let (pairs, left_over) = words.as_chunks::<2>();
    if !left_over.is_empty() {
        return None;
    }
    let mut cards = Vec::new();
    for &[number, card] in pairs {
        cards.push((number.trim_end_matches(MARKS).parse().ok()?, card));
    }
    Some(cards)
}

/// Takes each line apart. `None` if too many lines go by before the first number.
fn candidate(text: &str) -> Result<Option<Candidate>> {
    let mut entries = Vec::new();
    let mut titles = 0;
    let mut left_out = LeftOut::new("line");
    let mut all_marked = true;
    for (line, typed) in numbered_lines(text) {
        match number_last(typed).or_else(|| number_first(typed)) {
            Some(parts) => {
                all_marked &= parts.is_marked;
                let cards = side_by_side(typed).unwrap_or_else(|| vec![(parts.number, parts.name)]);
                for (number, name) in cards {
                    entries.push(Numbered { line, number: Some(number), name: name.to_owned() });
                }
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
    Ok(Some(Candidate { entries, titles, left_out, all_marked }))
}

/// The stack, if the lines are one. `1 4C` could as well be one copy of a card, so the numbers must
/// show that they are positions. Where they could be either, this asks.
pub fn read(text: &str, form_is: FormIs, side: Side) -> Result<Option<Rows>> {
    let Some(Candidate { entries, titles, left_out, all_marked }) = candidate(text)? else {
        return Ok(None);
    };
    let numbers: Vec<usize> = entries.iter().filter_map(|entry| entry.number).collect();
    let is_mostly_numbered =
        numbers.len() > 1 && numbers.len() > titles && numbers.len() > entries.len() / 2;
    if !is_mostly_numbered {
        return Ok(None);
    }
    let starts_at_one = numbers[0] == 1;
    let counts_up = numbers.windows(2).all(|pair| pair[0].checked_add(1) == Some(pair[1]));

    // Only playing cards make a stack, but other cards numbered 1, 2, 3 and so on are in doubt.
    if !typed_cards::are_mostly_cards(entries.iter().map(|entry| entry.name.as_str())) {
        let may_be_stack = numbers.len() >= SURELY_COUNTING_NAMES
            || entries.iter().all(|entry| has_foreign_suit(&entry.name));
        if !all_marked && starts_at_one && counts_up && may_be_stack {
            let advice =
                Advice::using("If they are part of the names", [read_as(side, Form::Lines)]);
            return Err(positions_or_quantities(side).with(advice));
        }
        return Ok(None);
    }

    let rises_from_one = starts_at_one && numbers.is_sorted_by(|a, b| a < b);
    let different = count_different(numbers);
    let is_counting = (counts_up || rises_from_one) && different >= SURELY_COUNTING;
    let rarely_repeats =
        different >= SURELY_COUNTING_NAMES && 100 * different >= PERCENT_DIFFERENT * entries.len();
    if form_is == FormIs::Named || all_marked || is_counting || rarely_repeats {
        return match stack(entries, &left_out) {
            Ok(rows) => Ok(Some(rows)),
            Err(error) if all_marked => Err(error),
            Err(error) => {
                let as_deck_list = read_as(side, Form::DeckList);
                Err(error.with(Advice::using("If the numbers are quantities", [as_deck_list])))
            }
        };
    }
    if starts_at_one && counts_up {
        let advice = Advice::using("If they are positions", [read_as(side, Form::PlayingCards)]);
        return Err(positions_or_quantities(side).with(advice));
    }
    Ok(None)
}

fn has_foreign_suit(name: &str) -> bool {
    let is_suit = |word: &str| FOREIGN_SUITS.split(' ').any(|suit| suit == word);
    name.to_lowercase().split(|letter: char| !letter.is_alphabetic()).any(is_suit)
}

pub(super) fn count_different(mut numbers: Vec<usize>) -> usize {
    numbers.sort_unstable();
    numbers.dedup();
    numbers.len()
}

fn positions_or_quantities(side: Side) -> Error {
    Error::new(Cause::PositionsOrQuantities)
        .with(Advice::using("If they are quantities", [read_as(side, Form::DeckList)]))
}

/// The cards in the order of their positions, which must have no gap and no repeat.
pub fn stack(mut entries: Vec<Numbered>, left_out: &LeftOut) -> Result<Rows> {
    let fault = |entry: &Numbered, cause| Error::new(cause).at(Place::Line(entry.line));
    if let Some(entry) = entries.iter().find(|entry| entry.number.is_none()) {
        return Err(fault(entry, Cause::NoPosition(entry.name.clone())));
    }
    entries.sort_by_key(|entry| entry.number);
    for pair in entries.windows(2) {
        let before = pair[0].number.unwrap_or_default();
        let after = pair[1].number.unwrap_or_default();
        if after == before {
            return Err(fault(&pair[1], Cause::PositionTwice(after)));
        }
        if after > before + 1 {
            return Err(fault(&pair[1], Cause::PositionMissing(before + 1)));
        }
    }
    let mut cards = Vec::new();
    for entry in &entries {
        let Some(card) = typed_cards::single(&entry.name) else {
            return Err(fault(entry, Cause::NoPlayingCard(entry.name.clone())));
        };
        cards.push(card);
    }
    let rows = Rows::list(cards.into_iter().collect(), Layout::NumberedStack);
    Ok(Rows { notes: left_out.notes(), ..rows })
}
