//! Many short texts in one allocation.

use std::fmt::{Display, Write as _};

use pileplan::words::is_unprintable;
use pileplan::{MAX_CARDS, NameList};
use serde::de::{DeserializeSeed, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::words::{plain, single_spaced};
use crate::message::{self, Cause, Limit};

/// The names of a deck's cards, or the cells of a column.
#[derive(Debug, Clone, Default)]
#[cfg_attr(test, derive(ts_rs::TS), ts(type = "string[]"))]
pub struct Labels {
    /// All the texts, end to end.
    text: String,
    /// The byte at which each of them ends.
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

    /// As [`Self::push`], with each run of spaces and line breaks as one space.
    pub(crate) fn push_tidied(&mut self, label: &str) {
        // A no-break space starts with the byte C2.
        let may_be_untidy =
            |(byte, next): (u8, u8)| byte < b' ' || byte == 0xc2 || [byte, next] == *b"  ";
        if label.bytes().zip(label.bytes().skip(1)).any(may_be_untidy) {
            self.push(&single_spaced(label));
        } else {
            self.push(label);
        }
    }

    pub fn len(&self) -> usize {
        self.picks.as_ref().map_or(self.ends.len(), Vec::len)
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    #[inline]
    pub fn get(&self, index: usize) -> &str {
        let index = self.picks.as_ref().map_or(index, |picks| picks[index] as usize);
        let start = if index == 0 { 0 } else { self.ends[index - 1] };
        &self.text[start..self.ends[index]]
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = &str> + Clone {
        (0..self.len()).map(|index| self.get(index))
    }

    /// Refuses names that would be too large with every copy written out. A few rows with large
    /// quantities can ask for gigabytes, so call this before holding all the names in memory.
    pub fn check_size(&self) -> message::Result<()> {
        let bytes: u64 = self.iter().map(|label| label.len() as u64).sum();
        if bytes > Limit::BYTES as u64 {
            return Err(Cause::PastLimit(Limit::Names).into());
        }
        Ok(())
    }

    /// For `b a b`, gives `b a` and `0 1 0`: the different entries in the order met, and the place
    /// among them of each entry.
    pub(crate) fn distinct(&self) -> (Vec<&str>, Vec<u32>) {
        let mut known = foldhash::HashMap::default();
        let mut values = Vec::new();
        let mut places = Vec::with_capacity(self.len());
        for label in self.iter() {
            let place = *known.entry(label).or_insert_with(|| {
                values.push(label);
                values.len() as u32 - 1
            });
            places.push(place);
        }
        (values, places)
    }

    pub(crate) fn is_plain(&self) -> bool {
        !self.text.contains(is_unprintable)
    }

    /// Makes each text [`plain`].
    pub(crate) fn spell_out(&mut self) {
        let picks = self.picks.take();
        *self = Self { picks, ..self.iter().map(plain).collect() };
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
            labels.ends.push(labels.text.len());
        }
        labels
    }
}

impl NameList for Labels {
    fn count(&self) -> usize {
        self.len()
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

/// Reads a list of strings, without an allocation for each.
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
                return Err(serde::de::Error::custom(Limit::Cards));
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
