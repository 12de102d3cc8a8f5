//! Lists of playing cards as people type them, and whether a list is meant to be one.

use pileplan::MAX_CARDS;

use super::phrases::{Fault, LONGEST_PHRASE, fold, read_line, read_phrase, suit_first};
use super::playing_cards::Card;
use super::words::{SAMPLE, has_digit, line_of, share, words};
use crate::message::{Cause, Error, Limit, Place, Result, at};

/// If two items in three are playing cards, the others are likely slips.
const MOSTLY: f64 = 0.66;

/// Reads `KS 10H`, or else `SK H10`: a list is written one way or the other throughout. Suit first is
/// only tried second, since labels such as `C3` and `D4` look like it.
pub(crate) fn read(text: &str) -> Result<Vec<Card>> {
    let error = match read_value_first(text) {
        Ok(cards) => return Ok(cards),
        Err(error) => error,
    };
    let cards: Option<Vec<Card>> = words(text).take(MAX_CARDS + 1).map(suit_first).collect();
    match cards {
        Some(cards) if cards.len() > MAX_CARDS => Err(Cause::PastLimit(Limit::Cards).into()),
        Some(cards) => Ok(cards),
        None => Err(stray_among_suit_first(text).unwrap_or(error)),
    }
}

fn read_value_first(text: &str) -> Result<Vec<Card>> {
    let mut cards = Vec::new();
    for (index, line) in text.lines().enumerate() {
        read_line(line, &mut cards).map_err(at(Place::Line(index + 1)))?;
    }
    Ok(cards)
}

/// The card, if `text` names exactly one.
pub(crate) fn single(text: &str) -> Option<Card> {
    value_first(text).or_else(|| suit_first(text))
}

/// The card, if all of `text` names exactly one, as `KS` or `king of spades` does.
pub(crate) fn value_first(text: &str) -> Option<Card> {
    if let Some(card) = Card::from_label(text) {
        return Some(card);
    }
    // One word more than a phrase can take shows whether any is left over.
    let words: Vec<String> = words(text).take(LONGEST_PHRASE + 1).map(fold).collect();
    let mut cards = Vec::new();
    let used = read_phrase(&words, &mut cards).ok()?;
    match cards[..] {
        [card] if used == words.len() => Some(card),
        _ => None,
    }
}

/// A card for each text, if each names exactly one.
pub(crate) fn one_each<'a>(texts: &(impl Iterator<Item = &'a str> + Clone)) -> Option<Vec<Card>> {
    if let Some(cards) = texts.clone().map(value_first).collect() {
        return Some(cards);
    }
    let cards = texts.clone().map(suit_first).collect::<Option<_>>()?;
    // Codes such as CA, HK and SK are no cards, so suit first must show a number too.
    texts.clone().any(has_digit).then_some(cards)
}

/// Whether playing cards outnumber the other texts two to one, so that those are likely slips.
pub(crate) fn are_mostly_cards<'a>(texts: impl Iterator<Item = &'a str>) -> bool {
    share(texts, |text| single(text).is_some()) >= MOSTLY
}

/// Whether playing cards outnumber other words two to one, so that those are likely slips.
pub(crate) fn mostly_cards(text: &str) -> bool {
    let words: Vec<String> = words(text).take(SAMPLE).map(fold).collect();
    let mut next = 0;
    let mut understood = 0;
    let mut strays = 0;
    while next < words.len() {
        let mut cards = Vec::new();
        match read_phrase(&words[next..], &mut cards) {
            Ok(used) => {
                // `ace of spades` counts as its three words, and `A-KH` as its thirteen cards.
                understood += used.max(cards.len());
                next += used;
            }
            Err(Fault::AceHigh) => {
                understood += 1;
                next += 1;
            }
            Err(Fault::NoCard) => {
                strays += 1;
                next += 1;
            }
        }
    }
    let is_mostly_value_first = understood > 0 && understood >= 2 * strays;
    is_mostly_value_first || stray_among_suit_first(text).is_some()
}

/// The error for `X9` in `SK H10 X9`: the first word that is no card, in a list that is otherwise suit
/// first. The list must have a card such as `SK` in it, since `C3 D4` could be any labels.
fn stray_among_suit_first(text: &str) -> Option<Error> {
    let is_card = |word: &str| suit_first(word).is_some();
    if share(words(text), is_card) < MOSTLY {
        return None;
    }
    let has_court_card = words(text).take(SAMPLE).any(|word| is_card(word) && !has_digit(word));
    if !has_court_card {
        return None;
    }
    let stray = words(text).find(|word| !is_card(word))?;
    let error = Error::new(Cause::NoPlayingCard(stray.to_owned()));
    Some(error.at(Place::Line(line_of(text, stray))))
}
