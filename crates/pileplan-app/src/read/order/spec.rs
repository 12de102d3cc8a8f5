//! A sort column as the user types it, such as `price:comma:desc`.

use std::fmt::{self, Display, Formatter};

use super::amounts::Mark;
use super::dates::First;
use super::rule::Reading;
use super::usual;

/// Those of the usual orders are in [`usual::ORDERS`].
const ENDINGS: [(&str, Reading); 8] = [
    ("text", Reading::Text),
    ("no-article", Reading::Titles),
    ("surname", Reading::Surnames),
    ("point", Reading::Amounts(Mark::Point)),
    ("comma", Reading::Amounts(Mark::Comma)),
    ("dmy", Reading::Dates(First::Day)),
    ("mdy", Reading::Dates(First::Month)),
    ("cards", Reading::PlayingCards),
];

#[derive(Clone, Default)]
pub struct Spec {
    pub name: String,
    pub descending: bool,
    /// If an ending says how to read the values.
    pub(in crate::read) reading: Option<Reading>,
    /// Whether it ends in `:usual`, which leaves open which game is meant.
    pub(in crate::read) wants_usual: bool,
}

impl Spec {
    /// Takes endings off from the right. One that is not known is part of the name.
    pub fn new(mut name: &str) -> Self {
        let mut spec = Self::default();
        while let Some((rest, ending)) = name.rsplit_once(':') {
            match ending.trim().to_lowercase().as_str() {
                "desc" => spec.descending = true,
                "asc" => {}
                "usual" => spec.wants_usual = true,
                // Titles and surnames are text already.
                "text" if spec.reading.is_some() => {}
                ending => match readings().find(|&(known, _)| known == ending) {
                    Some((_, reading)) => spec.reading = Some(reading),
                    None => break,
                },
            }
            name = rest;
        }
        Self { name: name.trim().to_owned(), ..spec }
    }

    /// Whether it leaves open how the values are read.
    pub fn is_plain(&self) -> bool {
        self.reading.is_none() && !self.wants_usual
    }

    pub(in crate::read) fn read_as(&self, reading: Reading) -> Self {
        Self { reading: Some(reading), wants_usual: false, ..self.clone() }
    }
}

fn readings() -> impl Iterator<Item = (&'static str, Reading)> {
    let games = usual::ORDERS.iter().map(|order| (order.ending, Reading::Usual(order)));
    ENDINGS.into_iter().chain(games)
}

/// The ending that asks for `reading`. A listed order has an option of its own.
pub(in crate::read) fn ending(reading: &Reading) -> Option<&'static str> {
    readings().find(|(_, known)| known == reading).map(|(ending, _)| ending)
}

/// As the option `by` takes them.
pub fn joined(specs: &[Spec]) -> String {
    specs.iter().map(Spec::to_string).collect::<Vec<_>>().join(",")
}

/// As [`joined`], with `instead` for the one at `place`.
pub(in crate::read) fn joined_with(specs: &[Spec], place: usize, instead: &[Spec]) -> String {
    joined(&[&specs[..place], instead, &specs[place + 1..]].concat())
}

impl Display for Spec {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)?;
        let endings = [
            self.reading.as_ref().and_then(ending),
            self.wants_usual.then_some("usual"),
            self.descending.then_some("desc"),
        ];
        endings.into_iter().flatten().try_for_each(|ending| write!(f, ":{ending}"))
    }
}
