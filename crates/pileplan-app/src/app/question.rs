//! A reader's question, as the page shows it.

use serde::Serialize;

use super::form_options::FormOptions;
use super::labels::FormLabels;
use crate::message::{Choice, Error};

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Question {
    text: String,
    /// The likeliest first.
    answers: Vec<AnswerButton>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct AnswerButton {
    label: String,
    /// The label without its count of cards.
    brief: String,
    /// What the page must add to its task.
    options: FormOptions,
}

impl Question {
    pub fn new(question: &Error, labels: &FormLabels) -> Self {
        let answer = |Choice { label, brief, settings }: &Choice| AnswerButton {
            label: label.clone(),
            brief: brief.as_ref().unwrap_or(label).clone(),
            options: FormOptions::of(settings),
        };
        // It stands beside the list that it is about, so it needs no place.
        let text = Error { places: Vec::new(), ..question.clone() }.without_answers(labels);
        Self { text, answers: question.answers.iter().map(answer).collect() }
    }
}
