//! A split, as the Python class of the same name holds it.

use std::path::PathBuf;
use std::sync::Arc;

use pileplan_app::document::AnyDocument;
use pileplan_app::document::split::SplitDocument;
use pileplan_app::files::any_file;
use pyo3::prelude::*;
use pyo3::types::PyBytes;

use crate::bridge::{InputError, bytes, interruptibly, raise};
use crate::forms;
use crate::heap::Heap;

#[pyclass(frozen, module = "pileplan._native")]
pub struct Split(pub Arc<SplitDocument>);

/// A step's column, its heap, and its piles.
type Step<'a> = (&'a str, &'a str, Vec<Pile<'a>>);
/// A pile's first rank, last rank and label; then the column of its part, and its lead.
type Pile<'a> = (u32, u32, &'a str, Option<&'a str>, Option<&'a str>);

#[pymethods]
impl Split {
    #[staticmethod]
    fn read(py: Python, file: &[u8]) -> PyResult<Self> {
        match interruptibly(py, |_| any_file::read(file.to_vec()))? {
            AnyDocument::Split(split) => Ok(Self(Arc::new(split))),
            AnyDocument::Plan(_) => Err(InputError::new_err("this is a plan, which load opens")),
            AnyDocument::Walk(_) => {
                Err(InputError::new_err("this is a walk, which Walk.load opens"))
            }
        }
    }

    #[getter]
    fn hand(&self) -> usize {
        self.0.split.hand()
    }

    #[getter]
    fn dealt(&self) -> usize {
        self.0.dealt
    }

    #[getter]
    fn guessed(&self) -> bool {
        self.0.is_guessed
    }

    fn heap(&self) -> Option<Heap> {
        self.0.guesser().map(Heap::whole)
    }

    fn summary(&self) -> String {
        self.0.summary()
    }

    fn labels(&self) -> PyResult<Vec<&str>> {
        self.0.labels.check_size().map_err(raise)?;
        Ok(self.0.labels.iter().collect())
    }

    fn ranks<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyBytes>> {
        bytes(py, self.0.deck.rank_numbers())
    }

    fn steps(&self) -> Vec<Step<'_>> {
        let mut steps = Vec::new();
        for (ranks, legend) in self.0.split.step_numbers().iter().zip(&self.0.legends) {
            let piles = ranks.iter().zip(&legend.piles);
            let piles = piles.map(|(ranks, pile)| {
                let column = pile.part.as_ref().map(|part| &*part.column);
                (*ranks.start(), *ranks.end(), &*pile.label, column, pile.lead.as_deref())
            });
            steps.push((&*legend.column, &*legend.heap, piles.collect()));
        }
        steps
    }

    fn flaw(&self, py: Python) -> Option<String> {
        py.detach(|| self.0.flaw())
    }

    fn render(&self, py: Python, format: &str, bom: bool) -> PyResult<String> {
        forms::render(py, &*self.0, format, false, bom)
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
