//! A proof, as the Python class of the same name holds it.

use std::path::PathBuf;
use std::sync::Arc;

use pileplan_app::files::any_file::{self, Checkable};
use pileplan_app::files::proof_file;
use pileplan_app::files::save::Destination;
use pileplan_app::write::proof::verdict;
use pyo3::prelude::*;
use pyo3::types::PyBytes;

use crate::bridge::{InputError, abandonably, bytes, interruptibly};
use crate::forms::os_error;

#[pyclass(frozen, module = "pileplan._native")]
pub struct Proof(pub Arc<pileplan::Proof>);

#[pymethods]
impl Proof {
    #[staticmethod]
    fn read(py: Python, file: &[u8]) -> PyResult<Self> {
        match interruptibly(py, |_| any_file::read_checkable(file.to_vec()))? {
            Checkable::Proof(proof) => Ok(Self(Arc::new(proof))),
            Checkable::Document(_) => {
                Err(InputError::new_err("this is a plan or a split, and no proof"))
            }
        }
    }

    fn ranks<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyBytes>> {
        bytes(py, self.0.deck().rank_numbers())
    }

    fn tables(&self) -> Vec<String> {
        self.0.claims().iter().map(|claim| claim.table().to_string()).collect()
    }

    /// Whether it holds, and that in words.
    fn check(&self, py: Python) -> PyResult<(bool, String)> {
        let flaw = interruptibly(py, |budget| Ok(self.0.flaw(&budget.time_limit(None))?))?;
        Ok((flaw.is_none(), verdict(&self.0, flaw.as_deref())))
    }

    fn file(&self, py: Python) -> PyResult<Vec<u8>> {
        let mut file = Vec::new();
        py.detach(|| proof_file::write(&self.0, &mut file))?;
        Ok(file)
    }

    fn save(&self, py: Python, path: PathBuf) -> PyResult<()> {
        let proof = Arc::clone(&self.0);
        abandonably(py, move |stop| {
            let save = || Destination::of(&path)?.write(stop, |out| proof_file::write(&proof, out));
            save().map_err(|error| os_error(error, &path))
        })
    }
}
