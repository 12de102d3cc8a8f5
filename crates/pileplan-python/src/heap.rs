//! A heap of a split with no list, as the Python class of the same name holds it.

use std::sync::Arc;

use pileplan_app::cards::said::Finding;
use pileplan_app::guess::{self, Guesser, Method};
use pyo3::prelude::*;

use crate::bridge::InputError;

#[pyclass(frozen, module = "pileplan._native")]
pub struct Heap {
    guesser: Arc<Guesser>,
    heap: guess::Heap,
}

impl Heap {
    pub fn whole(guesser: Guesser) -> Self {
        Self { heap: guesser.whole(), guesser: Arc::new(guesser) }
    }

    fn beside(&self, heap: guess::Heap) -> Self {
        Self { guesser: Arc::clone(&self.guesser), heap }
    }

    fn column_at(&self, place: usize) -> Option<&str> {
        self.guesser.ladders.get(place).map(|ladder| ladder.column.as_str())
    }
}

#[pymethods]
impl Heap {
    /// Its name, its size, its column, and whether it is dealt by a marker.
    fn facts(&self) -> (String, usize, Option<&str>, bool) {
        let Self { guesser, heap } = self;
        let by_marker = guesser.method(heap) == Method::ByMarker;
        (guesser.name(heap), heap.size, self.column_at(heap.column()), by_marker)
    }

    fn piles(&self) -> Vec<(String, Self)> {
        let piles = self.guesser.piles_of(&self.heap).into_iter();
        piles.map(|pile| (pile.label, self.beside(pile.heap))).collect()
    }

    /// `finding` is JSON.
    fn told(&self, finding: &str) -> PyResult<Self> {
        let unknown = format!(
            r#"a heap is "empty", "small", "big", "alike", "same", "mostly" or a number of cards, not {finding}"#
        );
        let finding: Finding =
            serde_json::from_str(finding).map_err(|_| InputError::new_err(unknown))?;
        Ok(self.beside(self.guesser.told(&self.heap, finding)))
    }
}
