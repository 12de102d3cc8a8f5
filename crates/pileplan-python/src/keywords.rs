//! The shared options as Python's keywords.

use std::fmt::Display;

use pileplan::words::quote;
use pileplan_app::message::{Cause, Message, Result, Setting, Wording};
use pileplan_app::options::{Group, Job, Opt, Options, Takes};
use pyo3::prelude::*;

struct Keywords;

impl Wording for Keywords {
    fn name(&self, option: Opt) -> Option<String> {
        Some(option.definition().name.to_owned())
    }

    fn setting(&self, Setting { option, value }: &Setting) -> Option<String> {
        let definition = option.definition();
        let value = match (definition.takes, value) {
            (Takes::Nothing, _) => "True".to_owned(),
            (Takes::Whole | Takes::Seconds, Some(number)) => number.clone(),
            (Takes::Orders, Some(order)) => {
                format!("{{{}: [...]}}", quote(order.split('=').next().unwrap_or_default()))
            }
            (_, Some(text)) => quote(text),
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
            Takes::Text | Takes::OneOf(_) => "text",
            Takes::Orders => "orders",
        };
        // A sequence can hold positions too.
        let is_for_text = definition.group == Group::Input && option != Opt::Positions;
        (definition.name, takes, is_for_text)
    };
    Job::named(job).into_iter().flat_map(Job::options).map(describe).collect()
}
