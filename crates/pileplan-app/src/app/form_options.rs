//! Options as the page holds them.

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use crate::message::{Error, Place, Result, Setting};
use crate::options::{Job, Options};

/// By the names that every front end shares.
#[derive(Clone, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[cfg_attr(
    test,
    ts(rename = "Options", type = "Record<string, string | string[] | number | boolean>")
)]
pub struct FormOptions(Map<String, Value>);

impl FormOptions {
    pub fn of(settings: &[Setting]) -> Self {
        Self(Options::to_json(settings).as_object().cloned().unwrap_or_default())
    }

    pub fn read(&self, job: Job) -> Result<Options> {
        Options::from_json(job, &self.0)
    }

    /// Removes the option that `error` is in, and says whether there was one.
    pub fn remove_at_fault(&mut self, error: &Error) -> bool {
        error.places.iter().any(|place| match place {
            Place::Option(option) => self.0.remove(option.definition().name).is_some(),
            _ => false,
        })
    }
}
