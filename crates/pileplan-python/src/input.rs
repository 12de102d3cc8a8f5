//! A deck or a target, as Python hands it over.

use pileplan_app::read::{Inputs, Source};
use pyo3::prelude::*;

/// Text, a file's name and contents, or numbers that stand for the cards.
#[derive(FromPyObject)]
pub enum Input {
    Text(String),
    Numbers(pyo3::pybacked::PyBackedBytes),
    File(String, pyo3::pybacked::PyBackedBytes),
}

impl Input {
    /// Numbers hold no text, so as a source they are empty.
    pub fn source(self, role: &str) -> Source {
        match self {
            Self::Text(text) => Source::typed(role, text),
            Self::File(name, bytes) => Source::file(name, bytes.to_vec()),
            Self::Numbers(_) => Source::typed(role, ""),
        }
    }
}

pub fn inputs(deck: Input, target: Option<Input>) -> Inputs {
    match target {
        Some(target) => Inputs::Both(deck.source("deck"), target.source("to")),
        None => Inputs::Deck(deck.source("deck")),
    }
}
