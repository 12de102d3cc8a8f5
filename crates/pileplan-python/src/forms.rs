//! A plan or a split, as a string or as a file.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use pileplan_app::files::save::Destination;
use pileplan_app::write::{Extras, Format, Render};
use pyo3::exceptions::PyOSError;
use pyo3::prelude::*;

use crate::bridge::{abandonably, interruptibly, raise};
use crate::keywords::worded;

pub fn render(
    py: Python,
    document: &(impl Render + Sync),
    format: &str,
    reveal: bool,
    bom: bool,
) -> PyResult<String> {
    interruptibly(py, |_| document.text(Format::named(format)?, Extras { reveal, bom }))
}

/// Returns a warning if the form had to be guessed against the file's extension.
pub fn save(
    py: Python,
    document: Arc<impl Render + Send + Sync + 'static>,
    path: PathBuf,
    format: Option<&str>,
    bom: bool,
) -> PyResult<Option<String>> {
    let (format, doubt) = match format {
        Some(name) => (Format::named(name).map_err(raise)?, None),
        // `load` must be able to open what `save` wrote under any other name.
        None => Format::for_path(&path, Format::Json),
    };
    abandonably(py, move |stop| {
        let rendering = document.render(format, Extras { reveal: false, bom }).map_err(raise)?;
        let save = || Destination::of(&path)?.write(stop, |out| rendering.write(out));
        save().map_err(|error| os_error(error, &path))
    })?;
    Ok(doubt.as_ref().map(worded))
}

/// The exception that Python's own `open` would raise.
pub fn os_error(error: io::Error, path: &Path) -> PyErr {
    let text = error.to_string();
    match error.raw_os_error() {
        Some(code) => {
            let cause = text.split(" (os error").next().unwrap_or_default().to_owned();
            PyOSError::new_err((code, cause, path.as_os_str().to_owned()))
        }
        None => io::Error::new(error.kind(), format!("{text}: {}", path.display())).into(),
    }
}
