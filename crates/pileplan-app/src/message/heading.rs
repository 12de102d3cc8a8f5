//! A table's columns, as they are offered to someone who has yet to choose among them.

use serde::Serialize;

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
pub struct Heading {
    pub text: String,
    /// Its cells in the first few rows.
    pub samples: Vec<String>,
    /// Whether it holds rarities, colours or conditions that have a usual order.
    pub usual: bool,
    /// Its place among the columns that most people would sort on, counted from 0.
    pub likely: Option<usize>,
}
