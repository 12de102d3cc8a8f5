//! `pileplan._native`: the library for the Python package, which gives it its public face.
//!
//! Options cross as JSON, and lists of numbers as the bytes of native 32-bit integers.
#![allow(clippy::needless_pass_by_value, reason = "PyO3 hands over owned arguments")]

mod bridge;
mod executor;
mod forms;
mod heap;
mod input;
mod inspection;
mod keywords;
mod machine;
mod plan;
mod proof;
mod split;
mod walk;

use std::ffi::OsString;
use std::sync::Arc;

use pileplan::Deck;
use pileplan_app::cards::labels::Labels;
use pileplan_app::jobs;
use pileplan_app::message::{Cause, Limit, Result};
use pileplan_app::options::{Job, Options};
use pileplan_app::read::{self, Cards, Inputs, Wildcards};
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::bridge::{interruptibly, numbers};
use crate::executor::Spreader;
use crate::input::{Input, inputs};
use crate::keywords::worded;
use crate::plan::{Answered, Plan};
use crate::proof::Proof;
use crate::split::Split;

/// In a target given as numbers, unless the deck has this number too.
const WILDCARD: u32 = u32::MAX;

/// Cards given as numbers get their labels later, and only if they are needed.
fn read(
    deck: Input,
    target: Option<Input>,
    options: &Options,
    wildcards: Wildcards,
) -> Result<Cards> {
    match (deck, target) {
        (Input::Numbers(deck), Some(Input::Numbers(target))) => {
            let deck = numbers(&deck);
            let target = numbers(&target);
            if !target.contains(&WILDCARD) || deck.contains(&WILDCARD) {
                return Ok(Cards::with_target(Deck::with_target(&deck, &target)?, false));
            }
            if wildcards == Wildcards::Refused {
                return Err(Cause::WildcardsOutsideSort.into());
            }
            let places: Vec<_> =
                target.into_iter().map(|card| (card != WILDCARD).then_some(card)).collect();
            Ok(Cards::with_target(Deck::with_wildcards(&deck, &places)?, true))
        }
        (Input::Numbers(deck), None) => {
            Ok(Cards::new(Labels::default(), Deck::from_ranks(numbers(&deck))?))
        }
        (deck, target) => inputs(deck, target).read_with(options, wildcards),
    }
}

#[pyfunction]
fn sort(
    py: Python,
    deck: Input,
    target: Option<Input>,
    options: &str,
    prove: bool,
    spreader: Option<Bound<PyAny>>,
) -> PyResult<Answered> {
    let spreader = spreader.map(Spreader::new).transpose()?;
    let (answer, notes) = interruptibly(py, |mut budget| {
        if let Some(spreader) = spreader {
            budget = budget.delegate(Arc::new(spreader));
        }
        let options = Options { prove, ..keywords::read(Job::Sort, options)? };
        let cards = read(deck, target, &options, Wildcards::Taken)?;
        let notes = cards.notes.clone();
        Ok((jobs::sort(cards, &options, budget)?, notes))
    })?;
    Plan::answered(answer, &notes)
}

#[pyfunction(name = "split")]
fn split_cards(
    py: Python,
    deck: Option<Input>,
    target: Option<Input>,
    options: &str,
) -> PyResult<(Split, Vec<String>)> {
    interruptibly(py, |budget| {
        let options = keywords::read(Job::Split, options)?;
        let cards = match (deck, target) {
            (Some(deck), target) => inputs(deck, target).read_for_split(&options)?,
            (None, Some(target)) => Inputs::Target(target.source("to")).read_for_split(&options)?,
            (None, None) => read::unlisted(&options)?,
        };
        let reading = cards.notes.clone();
        let (split, cost) = jobs::split(cards, &options, &budget)?;
        Ok((Split(split.into()), cost.iter().chain(&reading).map(worded).collect()))
    })
}

#[pyfunction]
fn shuffle(py: Python, cards: usize, options: &str, prove: bool) -> PyResult<Answered> {
    let answer = interruptibly(py, |budget| {
        jobs::shuffle(cards, &Options { prove, ..keywords::read(Job::Shuffle, options)? }, budget)
    })?;
    Plan::answered(answer, &[])
}

/// The analysis as JSON, and the readers' notes.
#[pyfunction]
fn analyze(
    py: Python,
    deck: Input,
    target: Option<Input>,
    options: &str,
) -> PyResult<(String, Vec<String>)> {
    interruptibly(py, |budget| {
        let options = keywords::read(Job::Analyze, options)?;
        let cards = read(deck, target, &options, Wildcards::Refused)?;
        let analysis = jobs::analyze(&cards.deck, &options, budget);
        Ok((analysis.json().to_string(), cards.notes.iter().map(worded).collect()))
    })
}

#[pyfunction]
fn odds<'py>(py: Python<'py>, cards: usize, options: &str) -> PyResult<Bound<'py, PyDict>> {
    let chance = interruptibly(py, |budget| {
        jobs::odds::chance(cards, &keywords::read(Job::Odds, options)?, budget)
    })?;
    let fields = PyDict::new(py);
    let tally = chance.tally();
    fields.set_item("probability", chance.probability())?;
    fields.set_item("method", chance.method().name())?;
    fields.set_item("text", chance.to_string())?;
    fields.set_item("log10", chance.log10())?;
    fields.set_item("log10_complement", chance.log10_complement())?;
    fields.set_item(
        "fraction",
        chance
            .fraction()
            .map(|exact| (exact.numerator.to_le_bytes(), exact.denominator.to_le_bytes())),
    )?;
    fields.set_item("samples", tally.map(|tally| tally.samples))?;
    fields.set_item("undecided", tally.map(|tally| tally.undecided))?;
    fields.set_item("interval", tally.map(|tally| <(f64, f64)>::from(tally.interval)))?;
    Ok(fields)
}

/// The value of the option `order` for a file that lists a column's values.
#[pyfunction]
fn order_from_file(column: &str, file: &[u8], encoding: Option<&str>) -> PyResult<String> {
    read::order_from_file(column, file.to_vec(), encoding).map_err(bridge::raise)
}

/// The names of the cards in text or a file, and any warnings from reading them.
#[pyfunction]
fn labels(py: Python, deck: Input, options: &str) -> PyResult<(Vec<String>, Vec<String>)> {
    interruptibly(py, |_| {
        let options = keywords::read(Job::Simulate, options)?;
        let (labels, notes) = read::names(deck.source("deck"), &options)?;
        labels.check_size()?;
        Ok((labels.iter().map(str::to_owned).collect(), notes.iter().map(worded).collect()))
    })
}

#[pyfunction]
fn simulate(py: Python, cards: usize, table: String, deals: Vec<Vec<u32>>) -> PyResult<Vec<u32>> {
    let options = Options { table: Some(table), ..Options::default() };
    interruptibly(py, |_| jobs::simulate(cards, &options, deals))
}

#[pyfunction]
fn virtual_piles(py: Python, table: &str) -> PyResult<String> {
    interruptibly(py, |_| jobs::virtual_word(table))
}

/// Runs the command line, and returns its exit code.
#[pyfunction]
fn command(py: Python, arguments: Vec<OsString>) -> u8 {
    py.detach(|| pileplan_cli::run(arguments))
}

/// The limit on a file that begins with these bytes.
#[pyfunction]
fn most_bytes(opening: &[u8]) -> u64 {
    Limit::on_input(opening).1
}

#[pymodule]
fn _native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add("__version__", env!("CARGO_PKG_VERSION"))?;
    module.add("MAX_CARDS", pileplan::MAX_CARDS)?;
    module.add("WILDCARD", WILDCARD)?;
    module.add_function(wrap_pyfunction!(most_bytes, module)?)?;
    module.add_class::<machine::Machine>()?;
    module.add_class::<heap::Heap>()?;
    module.add_class::<Plan>()?;
    module.add_class::<Proof>()?;
    module.add_class::<Split>()?;
    module.add_class::<walk::Walk>()?;
    module.add_function(wrap_pyfunction!(walk::walk, module)?)?;
    module.add_function(wrap_pyfunction!(executor::decide, module)?)?;
    module.add_function(wrap_pyfunction!(keywords::options, module)?)?;
    module.add_function(wrap_pyfunction!(command, module)?)?;
    module.add_function(wrap_pyfunction!(sort, module)?)?;
    module.add_function(wrap_pyfunction!(split_cards, module)?)?;
    module.add_function(wrap_pyfunction!(inspection::inspect, module)?)?;
    module.add_function(wrap_pyfunction!(shuffle, module)?)?;
    module.add_function(wrap_pyfunction!(analyze, module)?)?;
    module.add_function(wrap_pyfunction!(odds, module)?)?;
    module.add_function(wrap_pyfunction!(order_from_file, module)?)?;
    module.add_function(wrap_pyfunction!(labels, module)?)?;
    module.add_function(wrap_pyfunction!(simulate, module)?)?;
    module.add_function(wrap_pyfunction!(virtual_piles, module)?)
}
