//! A table's columns, as they are offered to someone who has yet to choose among them.

use serde::Serialize;

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Heading {
    pub text: String,
    /// What an option must call it: its heading, or else its letter.
    pub name: String,
    /// Its cells in the first few rows.
    pub samples: Vec<String>,
    /// Whether its heading says that it holds rarities, colours or conditions.
    pub usual: bool,
    /// Its place among the columns that most people would sort on, counted from 0.
    pub likely: Option<usize>,
}
