//! How text or a file is read.

use std::io::{self, Write};

use pileplan_app::options::Job;
use pileplan_app::read::Inspection;
use pileplan_app::write::escape;
use pyo3::prelude::*;

use crate::bridge::interruptibly;
use crate::input::{Input, inputs};
use crate::keywords::{self, AS_KEYWORDS, Keywords, as_arguments, asked};

/// The reading as JSON, and as text for a person.
#[pyfunction]
pub fn inspect(
    py: Python,
    deck: Input,
    target: Option<Input>,
    options: &str,
) -> PyResult<(String, String)> {
    let (json, inspection) = interruptibly(py, |_| {
        let inspection = inputs(deck, target).inspect(&keywords::read(Job::Inspect, options)?)?;
        Ok((inspection.json(&Keywords, AS_KEYWORDS)?.to_string(), inspection))
    })?;
    let mut text = Vec::new();
    write(&inspection, &mut text)?;
    Ok((json, String::from_utf8_lossy(&text).into_owned()))
}

fn write(inspection: &Inspection, out: &mut dyn Write) -> io::Result<()> {
    inspection.write(&Keywords, out)?;
    match &inspection.question {
        Some(question) => write!(out, "\nThat is only the likeliest reading.\n{}", asked(question)),
        None => {
            let arguments = as_arguments(&inspection.settings);
            write!(out, "\nTo read it this way again:\n  {}", escape::plain(&arguments))
        }
    }
}
