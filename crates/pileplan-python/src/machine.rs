//! A machine's session, as the Python class of the same name holds it. Lines cross as JSON.

use std::path::PathBuf;

use pileplan_app::machine::Session;
use pileplan_app::options::Job;
use pileplan_app::read::Inputs;
use pyo3::prelude::*;

use crate::bridge::{ImpossibleError, interruptibly, raise};
use crate::input::Input;
use crate::keywords::{self, worded};

#[pyclass(module = "pileplan._native")]
pub struct Machine(Session);

#[pymethods]
impl Machine {
    #[new]
    fn new(
        py: Python,
        deck: Option<Input>,
        target: Option<Input>,
        options: &str,
        journal: Option<PathBuf>,
    ) -> PyResult<Self> {
        let options = keywords::read(Job::Machine, options).map_err(raise)?;
        let list = match (deck, target) {
            (Some(deck), Some(to)) => Some(Inputs::Both(deck.source("deck"), to.source("to"))),
            (Some(deck), None) => Some(Inputs::Deck(deck.source("deck"))),
            (None, Some(to)) => Some(Inputs::Target(to.source("to"))),
            (None, None) => None,
        };
        match interruptibly(py, |_| Ok(Session::start(list, &options, journal.as_deref())))? {
            Ok(session) => Ok(Self(session)),
            Err(error) if Session::is_impossible(&error) => {
                Err(ImpossibleError::new_err(worded(&error)))
            }
            Err(error) => Err(raise(error)),
        }
    }

    fn place(&self) -> String {
        self.0.place().to_string()
    }

    fn answer(&mut self, py: Python, line: &str) -> PyResult<String> {
        let answer = py.detach(|| self.0.answer(line.as_bytes()));
        Ok(answer.map_err(raise)?.to_string())
    }

    fn take_notes(&mut self) -> Vec<String> {
        self.0.take_notes().iter().map(worded).collect()
    }

    fn close(&mut self) {
        self.0.close();
    }
}
