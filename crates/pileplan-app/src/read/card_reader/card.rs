//! A card as a machine knows it.

use std::cmp::Ordering;
use std::sync::Arc;

use crate::read::rows::JOINT;

/// A card with a value for each sort column. Cards are equal if they tie.
#[derive(Debug, Clone)]
pub(crate) struct Card(Arc<Named>);

#[derive(Debug)]
struct Named {
    keys: Box<[Vec<u8>]>,
    values: Box<[String]>,
}

impl Card {
    pub(super) fn new(keys: Vec<Vec<u8>>, values: Vec<String>) -> Self {
        Self(Arc::new(Named { keys: keys.into(), values: values.into() }))
    }

    pub(super) fn key(&self, column: usize) -> &[u8] {
        &self.0.keys[column]
    }

    pub(crate) fn values(&self) -> &[String] {
        &self.0.values
    }

    /// As in `DSK · 12`.
    pub(crate) fn label(&self) -> String {
        self.values().join(JOINT)
    }

    /// Whether the wanted order has a place for it. A target has none for a card that it lacks.
    pub(crate) fn has_place(&self) -> bool {
        !self.0.keys.is_empty()
    }

    /// Cards with no place go last.
    fn order(&self) -> (bool, &[Vec<u8>]) {
        (!self.has_place(), &self.0.keys)
    }
}

impl Ord for Card {
    fn cmp(&self, other: &Self) -> Ordering {
        self.order().cmp(&other.order())
    }
}

impl PartialOrd for Card {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Card {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Card {}
