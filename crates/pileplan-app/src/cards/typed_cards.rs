//! Playing cards as people type them.

use pileplan::MAX_CARDS;

use super::playing_cards::{Card, SUITS, VALUE_WORDS, VALUES, built_in};
use super::words::{SAMPLE, line_of, share, words};
use crate::message::{Cause, Error, Limit, Place, Result, at};

/// Each suit's letter, and its filled and outline symbols.
const SUIT_SIGNS: [&str; 4] = ["c♣♧", "d♦♢", "h♥♡❤", "s♠♤"];
/// Two in three.
const MOSTLY: f64 = 0.66;
/// No word of a card is longer, in bytes.
const LONGEST_WORD: usize = 256;

/// A list is written one way or the other throughout. Suit first is only tried second, since labels
/// such as `C3` and `D4` look like it.
pub(crate) fn read(text: &str) -> Result<Vec<Card>> {
    read_value_first(text).or_else(|error| {
        let cards: Option<Vec<Card>> = words(text).take(MAX_CARDS + 1).map(suit_first).collect();
        match cards {
            Some(cards) if cards.len() > MAX_CARDS => Err(Cause::PastLimit(Limit::Cards).into()),
            Some(cards) => Ok(cards),
            None => Err(stray_among_suit_first(text).unwrap_or(error)),
        }
    })
}

fn read_value_first(text: &str) -> Result<Vec<Card>> {
    let mut cards = Vec::new();
    for (index, line) in text.lines().enumerate() {
        read_line(line, &mut cards).map_err(at(Place::Line(index + 1)))?;
    }
    Ok(cards)
}

/// `SK`, `h10` or a joker.
fn suit_first(word: &str) -> Option<Card> {
    let word = fold(word);
    if word == "joker" {
        return Some(Card::JOKER);
    }
    let mut letters = word.chars();
    let suit = suit_sign(letters.next()?)?;
    // A value is one or two signs, so "sten" and "cace" are no cards.
    Some(Card::new(value(letters.as_str()).filter(|_| letters.as_str().len() <= 2)?, suit))
}

/// The card, if `text` names exactly one.
pub(crate) fn single(text: &str) -> Option<Card> {
    value_first(text).or_else(|| suit_first(text))
}

/// A card for each text, if each names exactly one.
pub(crate) fn one_each<'a>(texts: &(impl Iterator<Item = &'a str> + Clone)) -> Option<Vec<Card>> {
    // Codes such as CA, HK and SK are no cards, so suit first must show a number too.
    let has_number =
        || texts.clone().any(|text| text.contains(|letter: char| letter.is_ascii_digit()));
    let suits_first =
        || texts.clone().map(suit_first).collect::<Option<_>>().filter(|_| has_number());
    texts.clone().map(value_first).collect::<Option<_>>().or_else(suits_first)
}

/// Whether playing cards outnumber the other texts two to one, so that those are likely slips.
pub(crate) fn are_mostly_cards<'a>(texts: impl Iterator<Item = &'a str>) -> bool {
    share(texts, |text| single(text).is_some()) >= MOSTLY
}

/// The first word that is no card, in a list that is otherwise suit first, with court cards in it.
fn stray_among_suit_first(text: &str) -> Option<Error> {
    let is_court = |word: &str| {
        suit_first(word).is_some() && !word.contains(|letter: char| letter.is_ascii_digit())
    };
    if share(words(text), |word| suit_first(word).is_some()) < MOSTLY
        || !words(text).take(SAMPLE).any(is_court)
    {
        return None;
    }
    let stray = words(text).find(|word| suit_first(word).is_none())?;
    Some(Error::new(Cause::NoPlayingCard(stray.to_owned())).at(Place::Line(line_of(text, stray))))
}

fn value_first(text: &str) -> Option<Card> {
    Card::from_label(text).or_else(|| {
        let words: Vec<String> = words(text).take(4).map(fold).collect();
        let mut cards = Vec::new();
        (phrase(&words, &mut cards) == Ok(words.len()) && cards.len() == 1).then(|| cards[0])
    })
}

/// Whether playing cards outnumber other words two to one, so that those are likely slips.
pub(crate) fn mostly_cards(text: &str) -> bool {
    let words: Vec<String> = words(text).take(SAMPLE).map(fold).collect();
    let (mut next, mut understood, mut strays) = (0, 0, 0);
    while next < words.len() {
        let mut cards = Vec::new();
        let result = phrase(&words[next..], &mut cards);
        match result {
            Ok(used) => understood += used.max(cards.len()),
            Err(Fault::AceHigh) => understood += 1,
            Err(Fault::NoCard) => strays += 1,
        }
        next += result.unwrap_or(1);
    }
    understood > 0 && understood >= 2 * strays || stray_among_suit_first(text).is_some()
}

fn read_line(line: &str, cards: &mut Vec<Card>) -> Result<()> {
    let mut typed = words(line);
    let (mut ahead, mut folded) = (Vec::new(), Vec::new());
    loop {
        for word in typed.by_ref().take(3 - ahead.len()) {
            ahead.push(word);
            folded.push(fold(word));
        }
        let Some(first) = ahead.first() else { return Ok(()) };
        let used = phrase(&folded, cards).map_err(|fault| match fault {
            Fault::NoCard => Cause::NoPlayingCard((*first).to_owned()),
            Fault::AceHigh => Cause::AceHighOrLow((*first).to_owned()),
        })?;
        if cards.len() > MAX_CARDS {
            return Err(Cause::PastLimit(Limit::Cards).into());
        }
        ahead.drain(..used);
        folded.drain(..used);
    }
}

/// Lower case, with one kind of dash, and without the marks that make a symbol an emoji.
fn fold(word: &str) -> String {
    if word.len() > LONGEST_WORD {
        return String::new();
    }
    word.to_lowercase()
        .replace(['\u{fe0e}', '\u{fe0f}'], "")
        .replace(['–', '—'], "-")
        .replace("..", "-")
}

#[derive(Clone, Copy, PartialEq)]
enum Fault {
    NoCard,
    AceHigh,
}

/// Appends the cards named at the start of `words`, and returns how many words that took.
fn phrase(words: &[String], cards: &mut Vec<Card>) -> std::result::Result<usize, Fault> {
    let word = |index: usize| words.get(index).map_or("", String::as_str);
    let (card, used) = match (word(0), word(1)) {
        ("black" | "little" | "small", "joker") => (Card::BLACK_JOKER, 2),
        ("red" | "big", "joker") => (Card::RED_JOKER, 2),
        ("joker" | "jkr" | "jk" | "🃏", _) => (Card::JOKER, 1),
        (name, _) if let Some((_, order)) = built_in(name) => {
            return read_line(order, cards).map(|()| 1).map_err(|_| Fault::NoCard);
        }
        (first @ ("new" | "si"), second)
            if let Some((_, order)) = built_in(&format!("{first}{second}")) =>
        {
            return read_line(order, cards).map(|()| 2).map_err(|_| Fault::NoCard);
        }
        (values, "of") if let Some(suit) = suit_word(word(2)) => {
            return run(values, suit, cards).map(|()| 3);
        }
        (values, next) if let Some(suit) = suit_word(next) => {
            return run(values, suit, cards).map(|()| 2);
        }
        (joined, _) => return compact(joined, cards).map(|()| 1),
    };
    cards.push(card);
    Ok(used)
}

fn suit_sign(letter: char) -> Option<usize> {
    SUIT_SIGNS.iter().position(|signs| signs.contains(letter))
}

/// A suit's name, or a symbol by itself.
fn suit_word(word: &str) -> Option<usize> {
    let symbol = word.parse().ok().filter(|letter: &char| !letter.is_ascii()).and_then(suit_sign);
    symbol.or_else(|| {
        SUITS.iter().position(|suit| *suit == word || suit.strip_suffix('s') == Some(word))
    })
}

fn value(word: &str) -> Option<usize> {
    let short = VALUES.iter().position(|value| value.eq_ignore_ascii_case(word));
    short
        .or_else(|| VALUE_WORDS.iter().position(|&value| value == word))
        .or((word == "t").then_some(9))
}

/// One word: `10s`, `♠a`, `a-kh`, `ah-kh`, `a♠k♦`, `askd`, or Unicode's pictures of cards.
fn compact(word: &str, cards: &mut Vec<Card>) -> std::result::Result<(), Fault> {
    let is_symbol = |letter: char| !letter.is_ascii() && suit_sign(letter).is_some();
    if let Some(pictures) =
        word.chars().map(picture).collect::<Option<Vec<_>>>().filter(|_| !word.is_empty())
    {
        cards.extend(pictures);
        return Ok(());
    }
    let mut letters = word.chars();
    if let Some(suit) = letters.next().filter(|&letter| is_symbol(letter)).and_then(suit_sign) {
        return run(letters.as_str(), suit, cards);
    }
    if let Some(joined) = run_together(word) {
        cards.extend(joined);
        return Ok(());
    }
    let parts: Vec<&str> = if word.contains('-') || word.is_empty() {
        vec![word]
    } else {
        word.split_inclusive(is_symbol).collect()
    };
    parts.into_iter().try_for_each(|part| {
        let mut letters = part.chars();
        let suit = letters.next_back().and_then(suit_sign).ok_or(Fault::NoCard)?;
        // "tens" and "kings" are plurals, not spades.
        if VALUE_WORDS.contains(&letters.as_str()) && part.is_ascii() {
            return Err(Fault::NoCard);
        }
        run(letters.as_str(), suit, cards)
    })
}

/// Cards as poker players write them, `askd`. No sign for a value is also one for a suit.
fn run_together(word: &str) -> Option<Vec<Card>> {
    let card = |part: &str| {
        let mut letters = part.chars();
        let suit = suit_sign(letters.next_back()?)?;
        Some(Card::new(value(letters.as_str()).filter(|_| letters.as_str().len() <= 2)?, suit))
    };
    let cards: Vec<Card> = word
        .split_inclusive(|letter| suit_sign(letter).is_some())
        .map(card)
        .collect::<Option<_>>()?;
    (!cards.is_empty()).then_some(cards)
}

/// A value or a range of them, in one suit. The ace is low.
fn run(values: &str, suit: usize, cards: &mut Vec<Card>) -> std::result::Result<(), Fault> {
    let (first, last) = values.split_once('-').unwrap_or((values, values));
    let without_suit = first
        .strip_suffix(|letter| suit_sign(letter) == Some(suit))
        .filter(|_| values.contains('-'));
    let (first, last) =
        value(first).or(without_suit.and_then(value)).zip(value(last)).ok_or(Fault::NoCard)?;
    if last == 0 && !matches!(first, 0 | 12) {
        return Err(Fault::AceHigh);
    }
    let step = |step| if first <= last { first + step } else { first - step };
    cards.extend((0..=first.abs_diff(last)).map(|offset| Card::new(step(offset), suit)));
    Ok(())
}

/// Unicode has a row of sixteen for each suit, from spades to clubs, with a knight after the jack.
fn picture(letter: char) -> Option<Card> {
    let code = u32::from(letter).checked_sub(0x1f0a0).filter(|&code| code < 64)? as usize;
    match code % 16 {
        value @ 1..=11 => Some(Card::new(value - 1, 3 - code / 16)),
        value @ 13..=14 => Some(Card::new(value - 2, 3 - code / 16)),
        _ => None,
    }
}
