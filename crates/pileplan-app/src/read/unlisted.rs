//! Cards that nobody listed, of which only the first letters and a rough count are known.

use std::ops::RangeInclusive;

use pileplan::Deck;

use super::ranked_deck::{Cards, Unlisted};
use crate::cards::labels::Labels;
use crate::message::{Advice, Cause, Error, Note, Place, Remark, Result, Setting};
use crate::options::{Group, Job, Opt, Options};

/// With more, most piles would be far too big for the hand, however finely letters are guessed.
const MOST_CARDS: usize = 10_000;
/// A count to show in advice.
const EXAMPLE: usize = 120;

/// Nameless cards, as many as the option `about` says. `place` is where the letters were given.
pub(super) fn read(
    letters: RangeInclusive<char>,
    options: &Options,
    place: Place,
) -> Result<Cards> {
    let Some(cards) = options.about else {
        let advice = Advice::using("For 120 or so", [Setting::to(Opt::About, EXAMPLE)]);
        return Err(Error::new(Cause::LettersWithoutCount).at(place).with(advice));
    };
    if !(1..=MOST_CARDS).contains(&cards) {
        let cause = Cause::BadGuess { cards, most: MOST_CARDS };
        return Err(Error::new(cause).at(Place::Option(Opt::About)));
    }
    let for_a_list = options_for_a_list(options);
    if !for_a_list.is_empty() {
        return Err(Error::new(Cause::NoListToRead).with(Advice::LeaveOut(for_a_list)));
    }
    let (first, last) = letters.into_inner();
    let mut notes = Vec::new();
    if first > last {
        notes.push(Note::new(Remark::BackwardsLetters).at(place));
    }
    let unlisted = Some(Unlisted { letters: first.min(last)..=first.max(last), cards });
    Ok(Cards {
        notes,
        unlisted,
        ..Cards::new(Labels::default(), Deck::from_ranks(vec![0; cards])?)
    })
}

/// Refuses the option `about`, for cards that are listed.
pub(super) fn refuse_guess(options: &Options) -> Result<()> {
    if options.about.is_none() {
        return Ok(());
    }
    let error = Error::new(Cause::GuessOfAList).at(Place::Option(Opt::About));
    Err(error.with(Advice::LeaveOut(vec![Opt::About])))
}

/// Those that were given, and that say how to read a list.
pub(super) fn options_for_a_list(options: &Options) -> Vec<Opt> {
    let is_for_a_list = |&option: &Opt| {
        option.definition().group == Group::Input && !matches!(option, Opt::About | Opt::AsListed)
    };
    Job::Split.options().filter(is_for_a_list).filter(|&option| options.has(option)).collect()
}
