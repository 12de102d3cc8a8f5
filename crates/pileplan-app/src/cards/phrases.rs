//! The ways to type playing cards. A phrase is up to three words that name one card or several:
//! `KS`, `red joker`, `ace of spades`, `A-KH` or `mnemonica`.

use pileplan::MAX_CARDS;

use super::playing_cards::{ACE, Card, KING, SUITS, TEN, VALUE_WORDS, VALUES, built_in};
use super::words::words;
use crate::message::{self, Cause, Limit};

/// The most words in a phrase, as in `ace of spades`.
pub(super) const LONGEST_PHRASE: usize = 3;
/// Each suit's letter, and its filled and outline symbols.
const SUIT_SIGNS: [&str; 4] = ["c♣♧", "d♦♢", "h♥♡❤", "s♠♤"];
/// No word of a card is longer, in bytes.
const LONGEST_WORD: usize = 256;

/// Why some words are no phrase.
#[derive(Clone, Copy)]
pub(super) enum Fault {
    NoCard,
    /// A range such as `10-AH`, which could run up to the ace or down to it.
    AceHigh,
}

/// Appends the cards of every phrase on a line.
pub(super) fn read_line(line: &str, cards: &mut Vec<Card>) -> message::Result<()> {
    let mut unread = words(line);
    // The next few words: as they were typed, for an error to quote, and folded.
    let mut typed = Vec::new();
    let mut folded = Vec::new();
    loop {
        for word in unread.by_ref().take(LONGEST_PHRASE - typed.len()) {
            typed.push(word);
            folded.push(fold(word));
        }
        let Some(&first) = typed.first() else { return Ok(()) };
        let used = read_phrase(&folded, cards).map_err(|fault| match fault {
            Fault::NoCard if folded.get(1).is_some_and(|word| word == "of") => {
                Cause::NoPlayingCard(typed.join(" "))
            }
            Fault::NoCard => Cause::NoPlayingCard(first.to_owned()),
            Fault::AceHigh => Cause::AceHighOrLow(first.to_owned()),
        })?;
        if cards.len() > MAX_CARDS {
            return Err(Cause::PastLimit(Limit::Cards).into());
        }
        typed.drain(..used);
        folded.drain(..used);
    }
}

/// Lower case, with one kind of dash, and without the marks that make a symbol an emoji. A word that
/// is too long to be a card becomes empty, which is no card either.
pub(super) fn fold(word: &str) -> String {
    if word.len() > LONGEST_WORD {
        return String::new();
    }
    word.to_lowercase()
        .replace(['\u{fe0e}', '\u{fe0f}'], "")
        .replace(['–', '—'], "-")
        .replace("..", "-")
}

/// Appends the cards named at the start of the folded `words`, and returns how many words that took.
pub(super) fn read_phrase(words: &[String], cards: &mut Vec<Card>) -> Result<usize, Fault> {
    let word = |index: usize| words.get(index).map_or("", String::as_str);
    match (word(0), word(1)) {
        ("black" | "little" | "small", "joker") => {
            cards.push(Card::BLACK_JOKER);
            Ok(2)
        }
        ("red" | "big", "joker") => {
            cards.push(Card::RED_JOKER);
            Ok(2)
        }
        ("joker" | "jkr" | "jk" | "🃏", _) => {
            cards.push(Card::JOKER);
            Ok(1)
        }
        (name, _) if let Some((_, order)) = built_in(name) => {
            read_line(order, cards).map_err(|_| Fault::NoCard)?;
            Ok(1)
        }
        (first @ ("new" | "si"), second)
            if let Some((_, order)) = built_in(&format!("{first}{second}")) =>
        {
            read_line(order, cards).map_err(|_| Fault::NoCard)?;
            Ok(2)
        }
        (values, "of") if let Some(suit) = suit_word(word(2)) => {
            read_values(values, suit, cards)?;
            Ok(3)
        }
        (values, next) if let Some(suit) = suit_word(next) => {
            read_values(values, suit, cards)?;
            Ok(2)
        }
        (joined, _) => {
            read_word(joined, cards)?;
            Ok(1)
        }
    }
}

/// `SK`, `h10` or a joker.
pub(super) fn suit_first(word: &str) -> Option<Card> {
    let word = fold(word);
    if word == "joker" {
        return Some(Card::JOKER);
    }
    let mut letters = word.chars();
    let suit = suit_sign(letters.next()?)?;
    let value = value_sign(letters.as_str())?;
    Some(Card::new(value, suit))
}

/// The suit of `s`, `♠` or `♤`.
fn suit_sign(letter: char) -> Option<usize> {
    SUIT_SIGNS.iter().position(|signs| signs.contains(letter))
}

/// The suit of `♠` or `♤`, but not of `s`.
fn suit_symbol(letter: char) -> Option<usize> {
    if letter.is_ascii() { None } else { suit_sign(letter) }
}

/// The suit of `spades`, `spade`, or `♠` by itself.
fn suit_word(word: &str) -> Option<usize> {
    if let Ok(letter) = word.parse::<char>() {
        return suit_symbol(letter);
    }
    SUITS.iter().position(|suit| *suit == word || suit.strip_suffix('s') == Some(word))
}

/// The value of `k`, `10` or `t`.
fn value_sign(word: &str) -> Option<usize> {
    if word == "t" {
        return Some(TEN);
    }
    VALUES.iter().position(|value| value.eq_ignore_ascii_case(word))
}

/// The value of `k` or `king`.
fn value(word: &str) -> Option<usize> {
    value_sign(word).or_else(|| VALUE_WORDS.iter().position(|&value| value == word))
}

/// Appends the cards of one word: `10s`, `♠a`, `a-kh`, `ah-kh`, `a♠k♦`, `askd`, or Unicode's pictures
/// of cards.
fn read_word(word: &str, cards: &mut Vec<Card>) -> Result<(), Fault> {
    if word.is_empty() {
        return Err(Fault::NoCard);
    }
    if let Some(pictures) = word.chars().map(picture).collect::<Option<Vec<_>>>() {
        cards.extend(pictures);
        return Ok(());
    }
    let mut letters = word.chars();
    let leading_symbol = letters.next().and_then(suit_symbol);
    if let Some(suit) = leading_symbol {
        return read_values(letters.as_str(), suit, cards);
    }
    if let Some(joined) = run_together(word) {
        cards.extend(joined);
        return Ok(());
    }
    if word.contains('-') {
        return read_values_and_suit(word, cards);
    }
    for part in word.split_inclusive(|letter| suit_symbol(letter).is_some()) {
        read_values_and_suit(part, cards)?;
    }
    Ok(())
}

/// Cards as poker players write them, `askd`. No sign for a value is also one for a suit.
fn run_together(word: &str) -> Option<Vec<Card>> {
    let mut cards = Vec::new();
    for part in word.split_inclusive(|letter| suit_sign(letter).is_some()) {
        let (value, suit) = split_off_suit(part)?;
        cards.push(Card::new(value_sign(value)?, suit));
    }
    Some(cards)
}

/// For `10h`, gives `10` and hearts.
fn split_off_suit(word: &str) -> Option<(&str, usize)> {
    let mut letters = word.chars();
    let suit = suit_sign(letters.next_back()?)?;
    Some((letters.as_str(), suit))
}

/// Appends the cards of `king♠` or `a-kh`.
fn read_values_and_suit(word: &str, cards: &mut Vec<Card>) -> Result<(), Fault> {
    let (values, suit) = split_off_suit(word).ok_or(Fault::NoCard)?;
    // "tens" and "kings" are plurals, not spades.
    if VALUE_WORDS.contains(&values) && word.is_ascii() {
        return Err(Fault::NoCard);
    }
    read_values(values, suit, cards)
}

/// Appends the cards of `7`, `2-9` or `k-a` in one suit. The ace is low.
fn read_values(values: &str, suit: usize, cards: &mut Vec<Card>) -> Result<(), Fault> {
    let Some((first, last)) = values.split_once('-') else {
        cards.push(Card::new(value(values).ok_or(Fault::NoCard)?, suit));
        return Ok(());
    };
    // The first may repeat the suit, as in `ah-kh`.
    let without_suit = first.strip_suffix(|letter| suit_sign(letter) == Some(suit));
    let first = value(first).or(without_suit.and_then(value)).ok_or(Fault::NoCard)?;
    let last = value(last).ok_or(Fault::NoCard)?;
    if last == ACE && !matches!(first, ACE | KING) {
        return Err(Fault::AceHigh);
    }
    let card = |value| Card::new(value, suit);
    if first <= last {
        cards.extend((first..=last).map(card));
    } else {
        cards.extend((last..=first).rev().map(card));
    }
    Ok(())
}

/// The card of a picture such as 🂡. Unicode has a row of sixteen for each suit, from spades to clubs.
/// The ace is in column 1, and a knight, which is no card here, stands between the jack and the queen.
fn picture(letter: char) -> Option<Card> {
    const FIRST_PICTURE: u32 = 0x1f0a0;
    const ROW: usize = 16;
    let code = u32::from(letter).checked_sub(FIRST_PICTURE)? as usize;
    let suit = (SUITS.len() - 1).checked_sub(code / ROW)?;
    match code % ROW {
        ace_to_jack @ 1..=11 => Some(Card::new(ace_to_jack - 1, suit)),
        queen_or_king @ 13..=14 => Some(Card::new(queen_or_king - 2, suit)),
        _ => None,
    }
}
