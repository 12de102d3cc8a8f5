//! All that is known of cards that nobody listed. A split file holds this as its `guess`.

use std::ops::{Not, RangeInclusive};

use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Guess {
    /// A rough count.
    pub about: usize,
    /// The most piles in a step.
    pub piles: usize,
    /// Whether one value may take several piles of a step.
    pub mixed: bool,
    /// The sort columns.
    pub columns: Vec<GuessedColumn>,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct GuessedColumn {
    pub column: String,
    #[serde(default, skip_serializing_if = "Not::not")]
    pub descending: bool,
    #[serde(flatten)]
    pub values: Values,
}

/// What a column is expected to hold, from the lowest value to the highest.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(tag = "holds", rename_all = "kebab-case")]
pub enum Values {
    /// Each value, and how common it is beside the others.
    Listed { values: Vec<(String, u16)> },
    /// With no `range`, they are the numbers of cards in a set.
    Numbers {
        #[serde(default, skip_serializing_if = "Option::is_none")]
        range: Option<RangeInclusive<u32>>,
        /// As "US" in US137.
        #[serde(default, skip_serializing_if = "String::is_empty")]
        prefix: String,
        /// Whether cards of one number tie, as those of one year do. Card 12a does not tie with 12.
        #[serde(default, skip_serializing_if = "Not::not")]
        exact: bool,
    },
    Text {
        like: Like,
        /// The capitals that it starts with. With none, it may also start with a digit.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        letters: Option<RangeInclusive<char>>,
    },
}

/// What shows how often text starts with which letters.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Like {
    Words,
    Surnames,
    /// Such as those of sets, in which any letter is as likely as another.
    Codes,
}

impl Guess {
    /// Months of dealing. A guide goes through all its steps again to find a saved place.
    pub const MOST_CARDS: usize = 100_000;
    /// No arm reaches further.
    pub const MOST_PILES: usize = 64;
    /// Each column is a level of every heap's name.
    pub const MOST_COLUMNS: usize = 8;

    /// Whether it is within those limits, as a file's might not be.
    pub fn is_valid(&self) -> bool {
        (1..=Self::MOST_CARDS).contains(&self.about)
            && (2..=Self::MOST_PILES).contains(&self.piles)
            && (1..=Self::MOST_COLUMNS).contains(&self.columns.len())
            && self.columns.iter().all(|column| column.values.is_valid())
    }
}

impl Values {
    fn is_valid(&self) -> bool {
        match self {
            Self::Listed { values } => {
                !values.is_empty() && values.iter().all(|&(_, weight)| weight > 0)
            }
            Self::Numbers { range, .. } => range.as_ref().is_none_or(|range| !range.is_empty()),
            Self::Text { letters, .. } => letters.as_ref().is_none_or(|letters| {
                'A' <= *letters.start() && !letters.is_empty() && *letters.end() <= 'Z'
            }),
        }
    }
}
