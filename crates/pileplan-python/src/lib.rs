//! `pileplan._native`: the library for the Python package, which gives it its public face.
//!
//! Options cross as JSON, and lists of numbers as the bytes of native 32-bit integers.
#![allow(clippy::needless_pass_by_value, reason = "PyO3 hands over owned arguments")]

mod bridge;
mod plan;

use pileplan::Deck;
use pileplan_formats::job;
use pileplan_formats::labels::Labels;
use pileplan_formats::read::{Cards, Listing, Source};
use pileplan_formats::write::analysis::Analysis;
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::bridge::{from_json, interruptibly, numbers};
use crate::plan::Plan;

/// Text, a file's name and contents, or numbers that stand for the cards.
#[derive(FromPyObject)]
enum Input {
    Text(String),
    Numbers(pyo3::pybacked::PyBackedBytes),
    File(String, pyo3::pybacked::PyBackedBytes),
}

impl Input {
    fn source(self, role: &str) -> Option<Source> {
        match self {
            Self::Text(text) => Some(Source::typed(role, text)),
            Self::File(name, bytes) => Some(Source::file(name, bytes.to_vec())),
            Self::Numbers(_) => None,
        }
    }
}

/// Cards given as numbers get their labels later, and only if they are needed.
fn read(deck: Input, target: Option<Input>, options: &str) -> Result<Cards, pileplan::Error> {
    let options: pileplan_formats::read::Options = from_json(options)?;
    if let Input::Numbers(bytes) = &deck {
        let deck = match target {
            Some(Input::Numbers(target)) => Deck::with_target(&numbers(bytes), &numbers(&target))?,
            _ => Deck::from_ranks(numbers(bytes))?,
        };
        return Ok(Cards::new(Labels::default(), deck));
    }
    let target = target
        .and_then(|target| target.source("to"))
        .map(|source| Listing::target(source, &options));
    let deck = deck.source("deck").unwrap_or_else(|| Source::typed("deck", ""));
    Listing::deck(deck, &options)?.rank(target.transpose()?)
}

#[pyfunction]
fn sort(
    py: Python,
    deck: Input,
    target: Option<Input>,
    reading: &str,
    table: &str,
) -> PyResult<(Plan, Vec<String>)> {
    Plan::answered(interruptibly(py, |budget| {
        job::sort(read(deck, target, reading)?, &from_json(table)?, budget)
    })?)
}

#[pyfunction]
fn shuffle(
    py: Python,
    cards: usize,
    seed: Option<&str>,
    table: &str,
) -> PyResult<(Plan, Vec<String>)> {
    Plan::answered(interruptibly(py, |budget| {
        job::shuffle(cards, seed, &from_json(table)?, budget)
    })?)
}

#[pyfunction]
fn analyze(
    py: Python,
    deck: Input,
    target: Option<Input>,
    reading: &str,
    table: &str,
) -> PyResult<String> {
    interruptibly(py, |budget| {
        let budget = from_json::<job::Options>(table)?.limit(budget)?;
        Ok(Analysis::new(&read(deck, target, reading)?.deck, &budget).json().to_string())
    })
}

#[pyfunction]
fn odds<'py>(
    py: Python<'py>,
    cards: usize,
    samples: Option<usize>,
    seed: Option<String>,
    table: &str,
) -> PyResult<Bound<'py, PyDict>> {
    let chance = interruptibly(py, |budget| {
        let options: job::Options = from_json(table)?;
        pileplan::odds(
            cards,
            &options.request()?,
            &job::sampling(samples, seed),
            &options.limit(budget)?,
        )
    })?;
    let (fields, tally) = (PyDict::new(py), chance.tally());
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

/// The names of the cards in text or a file.
#[pyfunction]
fn labels(py: Python, deck: Input) -> PyResult<Vec<String>> {
    interruptibly(py, |_| Ok(read(deck, None, "{}")?.labels.iter().map(str::to_owned).collect()))
}

#[pyfunction]
fn simulate(py: Python, cards: usize, table: &str, deals: Vec<Vec<u32>>) -> PyResult<Vec<u32>> {
    interruptibly(py, |_| job::simulate(cards, table, deals))
}

#[pyfunction]
fn virtual_piles(py: Python, table: &str) -> PyResult<String> {
    interruptibly(py, |_| job::virtual_word(table))
}

#[pymodule]
fn _native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add("__version__", env!("CARGO_PKG_VERSION"))?;
    module.add("MAX_CARDS", pileplan::MAX_CARDS)?;
    module.add("MAX_INPUT", pileplan_formats::MAX_INPUT)?;
    module.add_class::<Plan>()?;
    module.add_function(wrap_pyfunction!(sort, module)?)?;
    module.add_function(wrap_pyfunction!(shuffle, module)?)?;
    module.add_function(wrap_pyfunction!(analyze, module)?)?;
    module.add_function(wrap_pyfunction!(odds, module)?)?;
    module.add_function(wrap_pyfunction!(labels, module)?)?;
    module.add_function(wrap_pyfunction!(simulate, module)?)?;
    module.add_function(wrap_pyfunction!(virtual_piles, module)?)
}
