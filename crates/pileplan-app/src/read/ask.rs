//! Decides whether a doubt is worth a question, by trying each of its answers.
//!
//! If "Amount" may be a quantity, the file is read both ways. Where that gives the same deck, as when
//! every amount is 1, nothing is asked. Otherwise each answer is offered with its number of cards.

use std::cell::Cell;

use pileplan::words::count;

use super::ranked_deck::Cards;
use super::recipe::Recipe;
use crate::message::{Cause, Error, Place, Result, Side};
use crate::options::Options;

/// The most readings that are tried for one list. Ordinary files need a few.
pub(crate) const MOST_TRIES: usize = 100;

pub(super) struct Trial<'a> {
    /// A wanted order must match its deck, so an answer that fails there is simply ruled out.
    pub side: Side,
    pub suggest: &'a dyn Fn(&Options) -> Result<Recipe>,
    /// What comes of a recipe in the end.
    pub finish: &'a dyn Fn(Recipe) -> Result<Cards>,
    pub tries: Cell<usize>,
}

impl Trial<'_> {
    /// The recipe, unless a question must be asked first. With no doubt, nothing is tried.
    pub fn settle(&self, options: &Options) -> Result<Recipe> {
        let mut question = match (self.suggest)(options) {
            Err(question) if question.is_question() => question,
            recipe => return recipe,
        };
        let is_wish = matches!(*question.cause, Cause::Wish(_));
        let mut first: Option<Cards> = None;
        let mut are_alike = true;
        let mut fault: Option<(String, Error)> = None;
        for mut answer in std::mem::take(&mut question.answers) {
            match self.likeliest(&options.with(&answer.settings)) {
                Ok((_, cards)) => {
                    answer.brief = Some(answer.label.clone());
                    answer.label = format!("{}: {}", answer.label, count(cards.deck.len(), "card"));
                    question.answers.push(answer);
                    are_alike &= first.as_ref().is_none_or(|first| is_same_deck(first, &cards));
                    first.get_or_insert(cards);
                }
                Err(error) if fault.as_ref().is_none_or(|(_, first)| leaves_no_cards(first)) => {
                    fault = Some((answer.label, error));
                }
                Err(_) => {}
            }
        }
        drop(first);
        let is_only_guess = is_wish || fault.is_some() || question.answers.len() == 1;
        match (question.answers.first(), fault) {
            (None, fault) => Err(fault.map_or(question, |(_, error)| error)),
            (Some(answer), _) if are_alike && (self.side == Side::Target || !is_only_guess) => {
                self.settle(&options.with(&answer.settings))
            }
            // What keeps another answer from working may be the very slip to mend.
            (_, Some((label, fault))) if !is_wish => Err(with_fault(question, &label, &fault)),
            _ => Err(question),
        }
    }

    /// The options with the likeliest answers that work, and their cards. If none work, the error is
    /// that of the likeliest.
    pub fn likeliest(&self, options: &Options) -> Result<(Options, Cards)> {
        self.tries.set(self.tries.get() + 1);
        match (self.suggest)(options) {
            Err(question) if question.is_question() && self.tries.get() < MOST_TRIES => {
                let mut fault: Option<Error> = None;
                for answer in &question.answers {
                    match self.likeliest(&options.with(&answer.settings)) {
                        Err(error) if fault.as_ref().is_none_or(leaves_no_cards) => {
                            fault = Some(error);
                        }
                        Err(_) => {}
                        found => return found,
                    }
                }
                Err(fault.unwrap_or(question))
            }
            recipe => Ok((options.clone(), (self.finish)(recipe?)?)),
        }
    }
}

/// Any other fault says more about what to mend.
fn leaves_no_cards(error: &Error) -> bool {
    matches!(*error.cause, Cause::AllLeftOut(_) | Cause::NoCards)
}

fn is_same_deck(one: &Cards, other: &Cards) -> bool {
    one.deck == other.deck && one.labels.iter().eq(other.labels.iter())
}

fn with_fault(question: Error, label: &str, fault: &Error) -> Error {
    let place = fault.places.iter().find_map(|place| match place {
        Place::Row(row) => Some(format!(", because of row {row}")),
        Place::Line(line) => Some(format!(", because of line {line}")),
        _ => None,
    });
    let text = format!(
        "{} \"{}\" cannot be the answer{}: {}.",
        question.cause,
        label.replace('"', ""),
        place.unwrap_or_default(),
        fault.cause
    );
    Error { cause: Cause::Question(text).into(), advice: fault.advice.clone(), ..question }
}
