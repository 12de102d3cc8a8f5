//! A plan, as the Python class of the same name holds it.

use std::path::PathBuf;
use std::sync::Arc;

use pileplan_app::document::{AnyDocument, Document, Hands, Purpose, letters};
use pileplan_app::files::any_file;
use pileplan_app::jobs::JobResult;
use pileplan_app::message::Note;
use pyo3::exceptions::PyIndexError;
use pyo3::prelude::*;
use pyo3::types::PyBytes;

use crate::bridge::{ImpossibleError, InputError, UndecidedError, bytes, interruptibly, raise};
use crate::forms;
use crate::keywords::worded;
use crate::proof::Proof;

/// A plan, its notes, and its proof.
pub type Answered = (Plan, Vec<String>, Option<Proof>);

#[pyclass(frozen, module = "pileplan._native")]
pub struct Plan(Arc<Document>);

impl Plan {
    /// The plan with the job's notes and then the readers', or the refusal as an exception.
    pub fn answered(answer: JobResult, reading: &[Note]) -> PyResult<Answered> {
        let proof = answer.proof.map(|proof| Proof(Arc::new(proof)));
        let mut notes: Vec<String> = answer.notes.iter().chain(reading).map(worded).collect();
        match answer.result {
            Ok(document) => {
                if document.hands().is_some() {
                    notes.push(Hands::CAUTION.to_owned());
                }
                Ok((Self(Arc::new(document)), notes, proof))
            }
            Err(refusal) => {
                let arguments = (worded(&refusal.reason), refusal.table, notes, proof);
                Err(if refusal.impossible {
                    ImpossibleError::new_err(arguments)
                } else {
                    UndecidedError::new_err(arguments)
                })
            }
        }
    }
}

#[pymethods]
impl Plan {
    #[staticmethod]
    fn read(py: Python, file: &[u8]) -> PyResult<Self> {
        match interruptibly(py, |_| any_file::read(file.to_vec()))? {
            AnyDocument::Plan(plan) => Ok(Self(Arc::new(plan))),
            AnyDocument::Walk(_) => {
                Err(InputError::new_err("this is a walk, which Walk.load opens"))
            }
            AnyDocument::Split(_) => {
                Err(InputError::new_err("this is a split, which Split.load opens"))
            }
        }
    }

    #[getter]
    fn optimal(&self) -> bool {
        self.0.optimal
    }

    /// The rounds, the piles and the tallest pile.
    fn at_least(&self) -> (Option<usize>, Option<usize>, Option<usize>) {
        (self.0.at_least.rounds, self.0.at_least.piles, self.0.at_least.tallest)
    }

    fn tallest(&self, py: Python) -> usize {
        py.detach(|| self.0.plan.tallest())
    }

    #[getter]
    fn any_order(&self) -> bool {
        self.0.purpose == Purpose::AnyOrder
    }

    #[getter]
    fn shuffle(&self) -> bool {
        self.0.purpose.is_random()
    }

    #[getter]
    fn up_to(&self) -> bool {
        self.0.purpose == Purpose::ShuffleUpTo
    }

    fn hands(&self) -> Option<Vec<usize>> {
        self.0.hands().map(|hands| hands.sizes)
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

    fn labels(&self) -> PyResult<Vec<&str>> {
        self.0.cards.check_size().map_err(raise)?;
        Ok(self.0.cards.iter().collect())
    }

    fn with_labels(&self, labels: Vec<String>) -> Self {
        let mut document = Document::clone(&self.0);
        document.cards = labels.iter().collect();
        Self(Arc::new(document))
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

    fn render(&self, py: Python, format: &str, reveal: bool, bom: bool) -> PyResult<String> {
        forms::render(py, &*self.0, format, reveal, bom)
    }

    fn save(
        &self,
        py: Python,
        path: PathBuf,
        format: Option<&str>,
        bom: bool,
    ) -> PyResult<Option<String>> {
        forms::save(py, Arc::clone(&self.0), path, format, bom)
    }
}
