//! Options as the page's form labels them.

use std::collections::HashMap;

use serde::Deserialize;

use crate::message::{Setting, Wording};
use crate::options::Opt;

/// The label of each option that the form has on show, which the page sends with a job. Under
/// "split" is how to ask for one.
#[derive(Default, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct FormLabels(HashMap<String, Label>);

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct Label {
    name: String,
    /// What a menu shows for each value.
    #[serde(default)]
    #[cfg_attr(test, ts(as = "Option<HashMap<String, String>>", optional))]
    values: HashMap<String, String>,
}

impl Wording for FormLabels {
    fn name(&self, option: Opt) -> Option<String> {
        self.0.get(option.definition().name).map(|label| label.name.clone())
    }

    fn setting(&self, Setting { option, value }: &Setting) -> Option<String> {
        let Label { name, values } = self.0.get(option.definition().name)?;
        Some(match value {
            Some(value) => format!("“{}” under {name}", values.get(value).unwrap_or(value)),
            None => name.clone(),
        })
    }

    fn split(&self) -> Option<String> {
        self.0.get("split").map(|label| label.name.clone())
    }

    fn joint(&self) -> &'static str {
        " and "
    }
}
