//! The shared options as Python's keywords.

use std::fmt::Display;

use pileplan_app::message::{Cause, Choice, Error, Message, Result, Setting, Wording};
use pileplan_app::options::{Group, Job, Opt, Options, Takes};
use pileplan_app::write::inspection::Spelling;
use pyo3::prelude::*;
use serde_json::Value;

/// An answer holds the keywords that give it.
pub const AS_KEYWORDS: Spelling = ("keywords", &as_keywords);

/// An object with a field for each keyword.
fn as_keywords(settings: &[Setting]) -> Value {
    let mut keywords = Options::to_json(settings);
    // The option is text, since it may be "none".
    if let Some(row) = keywords["header"].as_str().and_then(|row| row.parse::<usize>().ok()) {
        keywords["header"] = row.into();
    }
    keywords
}

/// As they are typed in a call. A keyword cannot be repeated, so several rules are one list.
pub fn as_arguments(settings: &[Setting]) -> String {
    let typed = |(name, value): (&String, &Value)| match value {
        Value::Bool(true) => format!("{name}=True"),
        value => format!("{name}={value}"),
    };
    let keywords = as_keywords(settings);
    keywords.as_object().into_iter().flatten().map(typed).collect::<Vec<_>>().join(", ")
}

pub struct Keywords;

impl Wording for Keywords {
    fn name(&self, option: Opt) -> Option<String> {
        Some(option.definition().name.to_owned())
    }

    fn setting(&self, Setting { option, value }: &Setting) -> Option<String> {
        let definition = option.definition();
        let value = match (definition.takes, value) {
            (Takes::Nothing, _) => "True".to_owned(),
            (Takes::Whole | Takes::Seconds, Some(number)) => number.clone(),
            (_, Some(text)) => Value::from(text.as_str()).to_string(),
            (_, None) => return Some(format!("the keyword {}", definition.name)),
        };
        Some(format!("{}={value}", definition.name))
    }

    fn split(&self) -> Option<String> {
        Some("pileplan.split".to_owned())
    }

    fn joint(&self) -> &'static str {
        ", "
    }
}

pub fn worded(message: &Message<impl Display>) -> String {
    message.worded(&Keywords)
}

/// A question, and then a line to each answer.
pub fn asked(question: &Error) -> String {
    let line =
        |answer: &Choice| format!("\n  {} ({})", answer.label, as_arguments(&answer.settings));
    question.without_answers(&Keywords) + &question.answers.iter().map(line).collect::<String>()
}

/// The options of `job` in a JSON object.
pub fn read(job: Job, json: &str) -> Result<Options> {
    let fields =
        serde_json::from_str(json).map_err(|error| Cause::UnknownOption(error.to_string()))?;
    Options::from_json(job, &fields)
}

/// Each option of the job of this name: its name, what it takes, and whether it is only for text and
/// files.
#[pyfunction]
pub fn options(job: &str) -> Vec<(&'static str, &'static str, bool)> {
    let describe = |option: Opt| {
        let definition = option.definition();
        let takes = match definition.takes {
            Takes::Nothing => "switch",
            Takes::Whole => "whole",
            Takes::Seconds => "seconds",
            Takes::Text | Takes::Written(_) | Takes::OneOf(_) => "text",
            Takes::Orders => "orders",
            Takes::Rules | Takes::Settings => "rules",
        };
        // A sequence can hold positions too.
        let is_for_text =
            definition.group == Group::Input && !matches!(option, Opt::Positions | Opt::AsListed);
        (definition.name, takes, is_for_text)
    };
    Job::named(job).into_iter().flat_map(Job::options).map(describe).collect()
}
