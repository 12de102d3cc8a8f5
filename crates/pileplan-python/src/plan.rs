//! A plan, as the Python class of the same name holds it.

use pileplan_formats::document::{Document, Purpose, letters};
use pileplan_formats::job::Answer;
use pileplan_formats::read::plan_file;
use pileplan_formats::write::{Rendering, to_string};
use pyo3::exceptions::PyIndexError;
use pyo3::prelude::*;
use pyo3::types::PyBytes;

use crate::bridge::{ImpossibleError, UndecidedError, bytes, interruptibly};

#[pyclass(frozen, module = "pileplan._native")]
pub struct Plan(Document);

impl Plan {
    /// The plan with its notes, or the refusal as an exception.
    pub fn answered(answer: Answer) -> PyResult<(Self, Vec<String>)> {
        match answer.result {
            Ok(document) => Ok((Self(document), answer.notes)),
            Err(refusal) if refusal.impossible => {
                Err(ImpossibleError::new_err((refusal.reason, refusal.table)))
            }
            Err(refusal) => Err(UndecidedError::new_err((refusal.reason, refusal.table))),
        }
    }
}

#[pymethods]
impl Plan {
    #[staticmethod]
    fn read(py: Python, file: &[u8]) -> PyResult<Self> {
        interruptibly(py, |_| plan_file::read(file.to_vec()).map(Self))
    }

    #[getter]
    fn optimal(&self) -> bool {
        self.0.optimal
    }

    #[getter]
    fn any_order(&self) -> bool {
        self.0.purpose == Purpose::AnyOrder
    }

    #[getter]
    fn shuffle(&self) -> bool {
        self.0.purpose == Purpose::Shuffle
    }

    #[getter]
    fn size(&self) -> usize {
        self.0.deck.len()
    }

    fn summary(&self) -> String {
        self.0.summary()
    }

    fn piles(&self) -> Vec<String> {
        self.0.plan.rounds().iter().map(|round| letters(round.types())).collect()
    }

    fn labels(&self) -> Vec<&str> {
        self.0.labels.iter().collect()
    }

    fn with_labels(&self, labels: Vec<String>) -> Self {
        Self(Document { labels: labels.iter().collect(), ..self.0.clone() })
    }

    fn ranks<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyBytes>> {
        bytes(py, self.0.deck.rank_numbers())
    }

    fn deal<'py>(&self, py: Python<'py>, round: usize) -> PyResult<Bound<'py, PyBytes>> {
        bytes(
            py,
            self.0
                .plan
                .rounds()
                .get(round)
                .ok_or_else(|| PyIndexError::new_err(round))?
                .deal()
                .numbers(),
        )
    }

    fn chart<'py>(&self, py: Python<'py>, round: usize) -> PyResult<Bound<'py, PyBytes>> {
        let chart = py.detach(|| self.0.plan.charts().nth(round));
        bytes(py, chart.ok_or_else(|| PyIndexError::new_err(round))?.numbers())
    }

    /// Where each card of the result started, counted from 0.
    fn order<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyBytes>> {
        bytes(py, py.detach(|| self.0.orders().last().unwrap_or_default()).into_iter())
    }

    fn flaw(&self, py: Python) -> Option<String> {
        py.detach(|| self.0.flaw())
    }

    fn render(&self, py: Python, format: &str, reveal: bool) -> PyResult<String> {
        interruptibly(py, |_| {
            let rendering = Rendering::new(&self.0, format.parse()?, reveal)?;
            Ok(to_string(|out| rendering.write(out)))
        })
    }
}
