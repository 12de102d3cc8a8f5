//! A walk, as the Python class of the same name holds it.

use std::path::PathBuf;
use std::sync::Arc;

use pileplan_app::document::AnyDocument;
use pileplan_app::document::walk::{Errand, WalkDocument};
use pileplan_app::files::any_file;
use pileplan_app::jobs;
use pileplan_app::options::Job;
use pileplan_app::read::SortedBox;
use pyo3::prelude::*;

use crate::bridge::{InputError, interruptibly};
use crate::input::Input;
use crate::split::Split;
use crate::{forms, keywords};

#[pyclass(frozen, module = "pileplan._native")]
pub struct Walk(Arc<WalkDocument>);

/// A card, its position, the card in front, its detail, and other printings with their positions.
type Stop<'a> = (&'a str, usize, Option<&'a str>, &'a str, Vec<(String, usize)>);

/// A merge if `is_merge`, and otherwise a pull, with the readers' notes.
#[pyfunction]
pub fn walk(
    py: Python,
    is_merge: bool,
    list: Input,
    in_box: Input,
    options: &str,
) -> PyResult<(Walk, Vec<String>)> {
    interruptibly(py, |budget| {
        let (errand, job, list) = if is_merge {
            (Errand::Merge, Job::Merge, list.source("new"))
        } else {
            (Errand::Pull, Job::Pull, list.source("cards"))
        };
        let options = keywords::read(job, options)?;
        let in_box = SortedBox::read(in_box.source("box"), &options)?;
        let (walk, notes) = jobs::walk(errand, list, in_box, &options, &budget)?;
        Ok((Walk(walk.into()), notes.iter().map(keywords::worded).collect()))
    })
}

#[pymethods]
impl Walk {
    #[staticmethod]
    fn read(py: Python, file: &[u8]) -> PyResult<Self> {
        match interruptibly(py, |_| any_file::read(file.to_vec()))? {
            AnyDocument::Walk(walk) => Ok(Self(Arc::new(walk))),
            _ => Err(InputError::new_err(
                "this is no walk: load opens a plan, and Split.load a split",
            )),
        }
    }

    fn summary(&self) -> String {
        self.0.summary()
    }

    fn stops(&self) -> Vec<Stop<'_>> {
        let stops = self.0.stops.iter();
        stops
            .map(|stop| {
                (
                    &*stop.card,
                    stop.position,
                    stop.after.as_deref(),
                    &*stop.detail,
                    stop.others.clone(),
                )
            })
            .collect()
    }

    fn missing(&self) -> Vec<String> {
        self.0.missing.clone()
    }

    fn split(&self) -> Option<Split> {
        self.0.split.clone().map(|split| Split(split.into()))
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
