//! Whether a list is a roll of people, and where their names are.
//!
//! This only picks defaults that the user sees and can change, so it guesses and never asks.

use super::given_names::is_given_name;
use crate::cards::words::{HALF, has_digit, has_word, share};
use crate::read::{Col, bare, is_among, mentions};

// Headings, as `bare` leaves them.
const SURNAMES: &str = "surname surnames lastname last familyname studentlastname studentsurname \
    pupilsurname legalsurname legallastname nachname familienname nomdefamille apellido apellidos \
    cognome sobrenome achternaam efternamn nazwisko";
const GIVEN_NAMES: &str = "firstname first givenname givennames forename forenames studentfirstname \
    legalfirstname vorname prenom voornaam fornamn imie";
/// Above whole names, these can only be about people.
const PEOPLE: &str = "student students studentname studentnames pupil pupils pupilname learner \
    learnername candidate candidatename fullname lastfirst lastnamefirstname surnamefirstname \
    surnameforename schuler eleve alumno";
/// Above whole names, these may be about anything. Beside a column of given names, they head surnames.
const NAMES: &str = "name names nom nombre nome naam";
/// A list with one of these headings is of things, though people may be named in it.
const OF_THINGS: &str = "card cards cardname cardnumber card# cardno setcode setname edition rarity \
    player book books film films movie movies album";
/// So is one with any of these in a heading.
const MAKERS: &str = "author isbn director artist publisher";
/// A film may be called "Annie Hall", and a card "Mike Trout". Beside these headings, such names are not
/// enough. But a roll may have them too, as for Mr and Ms.
const OFTEN_OF_THINGS: &str = "title titles set quantity qty count copies";

/// The given names that are known are those of well over this share of most classes, and start far fewer
/// titles.
const FAIR_SHARE: f64 = 0.3;
/// As in `María José de la Cruz`.
const MOST_WORDS: usize = 5;
/// These show that what starts with a given name is a title: `Alice in Wonderland`.
const WORDS_OF_TITLES: &str = "the of and in on at to for with &";

/// A column, and some of its values.
pub struct Sample<'a> {
    /// As `bare` leaves it.
    pub heading: String,
    /// What an option must call it.
    name: &'a str,
    values: &'a [String],
}

impl<'a> Sample<'a> {
    pub fn new(column: &'a Col, values: &'a [String]) -> Self {
        Self { heading: bare(&column.heading), name: &column.name, values }
    }

    fn has_words(&self) -> bool {
        share(self.values.iter(), |value| has_word(value) && !has_digit(value)) > HALF
    }

    fn has_single_words(&self) -> bool {
        self.has_words() && share(self.values.iter(), |value| !value.contains([' ', ','])) > HALF
    }

    fn hints_at_things(&self) -> bool {
        is_among(&self.heading, OFTEN_OF_THINGS) && !self.values.is_empty()
    }

    fn has_people(&self) -> bool {
        are_people(self.values.iter().map(String::as_str))
    }
}

/// The option `by` that sorts the people in these `columns` by surname, if they are people.
pub fn sort_columns(columns: &[Sample]) -> Option<String> {
    let is_of_things =
        |column: &Sample| is_among(&column.heading, OF_THINGS) || mentions(&column.heading, MAKERS);
    if columns.iter().any(is_of_things) {
        return None;
    }
    let headed = |headings| {
        columns.iter().find(|column| is_among(&column.heading, headings) && column.has_words())
    };
    match (headed(SURNAMES), headed(GIVEN_NAMES), headed(NAMES)) {
        (Some(surname), Some(given), _)
        | (Some(surname), None, Some(given))
        | (None, Some(given), Some(surname)) => Some(format!("{},{}", surname.name, given.name)),
        (Some(surname), None, None) => Some(surname.name.to_owned()),
        (None, given, name) => match (headed(PEOPLE), given) {
            (Some(whole), _) => Some(format!("{}:surname", whole.name)),
            (None, Some(given)) => Some(given.name.to_owned()),
            (None, None) if columns.iter().any(Sample::hints_at_things) => None,
            (None, None) => by_values(columns, name),
        },
    }
}

/// Where no heading says that they are people. Their names are in the column headed `name`, or else
/// in the first columns that have words.
fn by_values(columns: &[Sample], name: Option<&Sample>) -> Option<String> {
    let mut with_words = columns.iter().filter(|column| column.has_words());
    let first = name.or(with_words.next())?;
    let second = with_words.next().filter(|second| name.is_none() && second.has_single_words());
    match second.filter(|_| first.has_single_words()) {
        Some(second) if first.has_people() => Some(format!("{},{}", second.name, first.name)),
        Some(second) if second.has_people() => Some(format!("{},{}", first.name, second.name)),
        _ => first.has_people().then(|| format!("{}:surname", first.name)),
    }
}

/// Whether a fair share of `names` start with a common given name, or have one after a comma.
pub fn are_people<'a>(names: impl Iterator<Item = &'a str>) -> bool {
    share(names, is_person) >= FAIR_SHARE
}

fn is_person(name: &str) -> bool {
    let starts_with_given = |text: &str| {
        text.split([' ', '-']).find(|word| !word.is_empty()).is_some_and(is_given_name)
    };
    let is_title = name.split(' ').any(|word| is_among(&word.to_lowercase(), WORDS_OF_TITLES));
    let could_be_one = !is_title && !has_digit(name) && name.split(' ').count() <= MOST_WORDS;
    could_be_one && name.splitn(2, ',').any(starts_with_given)
}
