//! A first look at a list. It shows as much as can be read, so that the user can mend the rest.

use std::rc::Rc;

use serde::Serialize;

use super::form_options::FormOptions;
use super::labels::FormLabels;
use super::people::are_people;
use super::question::Question;
use super::sheet::Sheet;
use crate::message::{Error, Result};
use crate::options::{Form, Header, Job, Options};
use crate::read::{Inputs, MOST_TRIES, Opened, Recipe, Source, Wildcards};

/// While there is a question, all of this goes by the likeliest answers.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Inspection {
    /// There is no count while a row or an option is wrong. A sort or a split says what is.
    cards: Option<usize>,
    question: Option<Question>,
    /// Whether it looks like a class list, or another roll of people.
    is_people: bool,
    /// A list that may have several cards to a line has none, and nor has a deck in XML.
    sheet: Option<Sheet>,
}

impl Inspection {
    /// The sheet starts with so many `first_rows`.
    pub fn new(
        deck: Source,
        given: &FormOptions,
        labels: &FormLabels,
        first_rows: Option<usize>,
    ) -> Result<Self> {
        let mut given = given.clone();
        let all_are_valid = given.read(Job::Inspect).is_ok();
        let options = valid_options(&mut given)?;
        let (opened, options) = Inputs::Deck(deck).open(&options, Wildcards::Taken)?;
        let likeliest = if all_are_valid { opened.likeliest(&options).ok() } else { None };
        let (recipe, question, cards) = match likeliest {
            Some((recipe, question)) => {
                let recipe = Rc::new(recipe);
                (Rc::clone(&recipe), question, opened.cards(recipe, &options).map_err(Some))
            }
            None => {
                let (recipe, fault) = in_spite_of_faults(&opened, given)?;
                (Rc::new(recipe), None, Err(fault))
            }
        };
        let fault = cards.as_ref().err().and_then(Option::as_ref);
        let sheet = Sheet::new(&opened, &recipe, fault, first_rows);
        let is_people = match &sheet {
            Some(sheet) => sheet.is_people,
            None => cards.as_ref().is_ok_and(|cards| are_people(cards.labels.iter())),
        };
        Ok(Self {
            cards: cards.ok().map(|cards| cards.deck.len()),
            question: question.map(|question| Question::new(&question, labels)),
            is_people,
            sheet,
        })
    }
}

/// Removes from `given` each option whose value is not one that it takes, and reads the others.
fn valid_options(given: &mut FormOptions) -> Result<Options> {
    loop {
        match given.read(Job::Inspect) {
            Err(error) if given.remove_at_fault(&error) => {}
            options => return options,
        }
    }
}

/// The recipe without the options that are at fault, as far as it goes, and what stopped it there.
fn in_spite_of_faults(opened: &Opened, mut given: FormOptions) -> Result<(Recipe, Option<Error>)> {
    loop {
        let options = given.read(Job::Inspect)?;
        let (recipe, fault) = by_first_answers(opened, options.clone());
        if fault.as_ref().is_some_and(|fault| given.remove_at_fault(fault)) {
            continue;
        }
        // A cell such as `#REF!` stops a workbook before its form is known, but it is a grid anyway.
        if recipe.sheet.is_some() && recipe.form == Form::Spreadsheet && !opened.has_rows(&recipe) {
            let read_as = Some(Form::Spreadsheet);
            let as_grid = Options { read_as, header: Some(Header(None)), ..options };
            return Ok((by_first_answers(opened, as_grid).0, fault));
        }
        return Ok((recipe, fault));
    }
}

/// The recipe by the first answer to each question, whether or not that works, and what stopped it.
fn by_first_answers(opened: &Opened, mut options: Options) -> (Recipe, Option<Error>) {
    let mut tries = 1;
    loop {
        match opened.draft(&options) {
            (_, Err(question)) if question.is_question() && tries < MOST_TRIES => {
                options = options.with(&question.answers[0].settings);
                tries += 1;
            }
            (recipe, outcome) => return (recipe, outcome.err()),
        }
    }
}
