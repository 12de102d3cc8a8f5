//! Cards that nobody listed, of which only the sort columns and a rough count are known.

use std::ops::RangeInclusive;

use pileplan::{Deck, Request};

use super::forms::range::Range;
use super::order::rule::Reading;
use super::ranked_deck::Cards;
use super::recipe::Key;
use super::suggest::headings::{FINISH, Role, fold, is_among, is_same_column};
use super::suggest::without_list;
use crate::cards::guess::{Guess, GuessedColumn, Like, Values};
use crate::cards::labels::Labels;
use crate::message::{Advice, Cause, Error, Note, Place, Remark, Result, Setting};
use crate::options::{Group, Job, Opt, Options};

/// A count to show in advice.
const EXAMPLE: usize = 120;
/// About how many in 100 cards of a collection have these rarities, conditions or finishes.
const COMMONEST: [(&str, u16); 6] = [
    ("common", 50),
    ("uncommon", 25),
    ("rare", 12),
    ("near mint", 50),
    ("normal", 90),
    ("foil", 10),
];
/// The same for any other.
const SELDOM: u16 = 2;
/// The weight of each value where none is known to be commoner.
const EVEN: u16 = 100;

/// Cards to be sorted by the options `by` and `order`.
pub fn unlisted(options: &Options) -> Result<Cards> {
    if options.by.is_none() || options.about.is_none() {
        let example = [Setting::to(Opt::By, "set,number"), Setting::to(Opt::About, EXAMPLE)];
        let missing = example.into_iter().find(|setting| !options.has(setting.option));
        let advice = Advice::using("For example", missing.into_iter().collect::<Vec<_>>());
        return Err(Error::new(Cause::NothingToGuess).with(advice));
    }
    refuse_options_for_a_list(options, &[Opt::By, Opt::Order])?;
    let keys = without_list(options)?;
    if keys.len() > Guess::MOST_COLUMNS {
        return Err(
            Error::new(Cause::TooManyColumns(Guess::MOST_COLUMNS)).at(Place::Option(Opt::By))
        );
    }
    guessed(keys.iter().map(|key| column(key, options)).collect::<Result<_>>()?, options)
}

/// Papers whose surnames start with these `letters`, which were given at `place`.
pub(super) fn papers(
    letters: &RangeInclusive<char>,
    options: &Options,
    place: Place,
) -> Result<Cards> {
    if options.about.is_none() {
        let advice = Advice::using("For 120 or so", [Setting::to(Opt::About, EXAMPLE)]);
        return Err(Error::new(Cause::LettersWithoutCount).at(place).with(advice));
    }
    refuse_options_for_a_list(options, &[])?;
    let values = Values::Text { like: Like::Surnames, letters: Some(rising(letters)) };
    let name = GuessedColumn { column: "Name".to_owned(), descending: false, values };
    let mut cards = guessed(vec![name], options)?;
    if letters.is_empty() {
        cards.notes.push(Note::new(Remark::BackwardsLetters).at(place));
    }
    Ok(cards)
}

fn rising(letters: &RangeInclusive<char>) -> RangeInclusive<char> {
    *letters.start().min(letters.end())..=*letters.start().max(letters.end())
}

/// Nameless cards, as many as the option `about` says.
fn guessed(columns: Vec<GuessedColumn>, options: &Options) -> Result<Cards> {
    let about = options.about.unwrap_or_default();
    if !(1..=Guess::MOST_CARDS).contains(&about) {
        let cause = Cause::BadGuess { cards: about, most: Guess::MOST_CARDS };
        return Err(Error::new(cause).at(Place::Option(Opt::About)));
    }
    let piles = options.piles.unwrap_or(Request::DEFAULT_PILES).min(Guess::MOST_PILES);
    let guess = Some(Guess { about, piles, mixed: !options.no_mixed, columns });
    Ok(Cards { guess, ..Cards::new(Labels::default(), Deck::from_ranks(vec![0; about])?) })
}

/// What a column holds: by its order, or else its usual order, or else its name.
fn column(Key { column, rule }: &Key, options: &Options) -> Result<GuessedColumn> {
    let heading = &column.heading;
    let role = Role::of(heading);
    let order = options.order.iter().rfind(|order| is_same_column(&order.column, heading));
    let text = |letters| {
        let like = match (&rule.reading, role) {
            (Reading::Surnames, _) => Like::Surnames,
            (_, Some(Role::Set)) => Like::Codes,
            _ => Like::Words,
        };
        Values::Text { like, letters }
    };
    let no_guess = || {
        let examples = ["1-280", "A,B,C"]
            .map(|values| Setting::to(Opt::Order, format!("{}={values}", column.name)));
        Error::new(Cause::NoGuessAt(heading.clone()))
            .with(Advice::using("To give its range, or its values", examples))
    };
    let values = match (order.and_then(|order| Range::of_order(&order.values)), &rule.reading) {
        (Some(Range::Numbers(numbers)), _) => {
            let end = |number: &u64| u32::try_from(*number).map_err(|_| no_guess());
            let range = Some(end(numbers.values.start())?..=end(numbers.values.end())?);
            let exact = !matches!(role, Some(Role::Number | Role::Price));
            Values::Numbers { range, prefix: numbers.prefix, exact }
        }
        (Some(Range::Letters(letters)), _) => text(Some(rising(&letters))),
        (None, Reading::Listed(names)) => weighed(names.clone(), |_| EVEN),
        (None, Reading::Usual(order)) if role == Some(Role::Colour) => {
            weighed(order.names(), |_| EVEN)
        }
        (None, Reading::Usual(order)) => weighed(order.names(), share),
        _ if is_among(&fold(heading), FINISH) => {
            weighed(vec!["foil".into(), "normal".into()], share)
        }
        _ if role == Some(Role::Number) => {
            Values::Numbers { range: None, prefix: String::new(), exact: false }
        }
        (None, Reading::Amounts(_) | Reading::Dates(_) | Reading::PlayingCards) => {
            return Err(no_guess());
        }
        _ if matches!(role, Some(Role::Price | Role::Date | Role::Quantity)) => {
            return Err(no_guess());
        }
        _ => text(None),
    };
    Ok(GuessedColumn { column: shown(heading, &rule.reading), descending: rule.descending, values })
}

fn share(value: &str) -> u16 {
    COMMONEST.iter().find(|&&(common, _)| common == value).map_or(SELDOM, |&(_, share)| share)
}

fn weighed(names: Vec<String>, weight: impl Fn(&str) -> u16) -> Values {
    Values::Listed { values: names.into_iter().map(|name| (name.clone(), weight(&name))).collect() }
}

/// With a capital, as a heading would have.
fn shown(heading: &str, reading: &Reading) -> String {
    let mut letters = heading.chars();
    let first: String = letters.next().into_iter().flat_map(char::to_uppercase).collect();
    format!("{first}{}{}", letters.as_str(), reading.after_heading())
}

/// Refuses the option `about`, for cards that are listed.
pub(super) fn refuse_guess(options: &Options) -> Result<()> {
    if options.about.is_none() {
        return Ok(());
    }
    let error = Error::new(Cause::GuessOfAList).at(Place::Option(Opt::About));
    Err(error.with(Advice::LeaveOut(vec![Opt::About])))
}

fn refuse_options_for_a_list(options: &Options, but_for: &[Opt]) -> Result<()> {
    let mut given = options_for_a_list(options);
    given.retain(|option| !but_for.contains(option));
    if given.is_empty() {
        Ok(())
    } else {
        Err(Error::new(Cause::NoListToRead).with(Advice::LeaveOut(given)))
    }
}

/// Those that were given, and that say how to read a list.
pub(super) fn options_for_a_list(options: &Options) -> Vec<Opt> {
    let is_for_a_list = |&option: &Opt| {
        option.definition().group == Group::Input && !matches!(option, Opt::About | Opt::AsListed)
    };
    Job::Split.options().filter(is_for_a_list).filter(|&option| options.has(option)).collect()
}
