//! Many short texts in one allocation.

use std::fmt::{Display, Write as _};

use pileplan::MAX_CARDS;
use serde::de::{DeserializeSeed, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// The names of a deck's cards, or the cells of a column.
#[derive(Debug, Clone, Default)]
pub struct Labels {
    text: String,
    ends: Vec<usize>,
    /// Which text each entry is, once rows have been repeated by their quantities.
    picks: Option<Vec<u32>>,
}

impl Labels {
    /// "1" to `count`.
    pub fn numbered(count: usize) -> Self {
        (1..=count).collect()
    }

    pub fn push(&mut self, label: &str) {
        self.text.push_str(label);
        self.ends.push(self.text.len());
    }

    pub fn len(&self) -> usize {
        self.picks.as_ref().map_or(self.ends.len(), Vec::len)
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub fn get(&self, index: usize) -> &str {
        let index = self.picks.as_ref().map_or(index, |picks| picks[index] as usize);
        &self.text[index.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[index]]
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = &str> + Clone {
        (0..self.len()).map(|index| self.get(index))
    }

    /// The entries at `picks`, without copying their text.
    pub(crate) fn picked(self, picks: Vec<u32>) -> Self {
        debug_assert!(self.picks.is_none());
        Self { picks: Some(picks), ..self }
    }
}

impl<T: Display> FromIterator<T> for Labels {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let mut labels = Self::default();
        for item in items {
            let _ = write!(labels.text, "{item}");
            labels.push("");
        }
        labels
    }
}

impl Serialize for Labels {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.iter())
    }
}

impl<'de> Deserialize<'de> for Labels {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(List)
    }
}

struct List;

impl<'de> Visitor<'de> for List {
    type Value = Labels;

    fn expecting(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("a list of strings")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Labels, A::Error> {
        let mut labels = Labels::default();
        while items.next_element_seed(Append(&mut labels))?.is_some() {
            if labels.len() > MAX_CARDS {
                return Err(serde::de::Error::custom("the cards are past the limit of 20,000,000"));
            }
        }
        Ok(labels)
    }
}

/// Reads one string straight into the list.
struct Append<'a>(&'a mut Labels);

impl<'de> DeserializeSeed<'de> for Append<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl Visitor<'_> for Append<'_> {
    type Value = ();

    fn expecting(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("a string")
    }

    fn visit_str<E>(self, label: &str) -> Result<(), E> {
        self.0.push(label);
        Ok(())
    }
}
