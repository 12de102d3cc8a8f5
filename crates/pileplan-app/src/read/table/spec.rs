//! A sort column as the user gave it, such as `price:comma:desc`.

use super::headings::{Role, fold};
use crate::read::keys::amounts::Mark;
use crate::read::keys::column::{Column, Reading};
use crate::read::keys::dates::First;

/// An empty column for each of the specs in `by`, where there is no header to find them in.
pub fn columns_without_header(by: &str) -> Vec<Column> {
    let column = |text| {
        let spec = Spec::new(text);
        let heading = spec.name;
        spec.into_column(heading)
    };
    by.split(',').map(column).collect()
}

pub(super) struct Spec<'a> {
    pub(super) name: &'a str,
    descending: bool,
    reading: Reading,
}

impl<'a> Spec<'a> {
    /// Takes endings off from the right. One that is not known is part of the name.
    pub(super) fn new(mut name: &'a str) -> Self {
        let mut descending = false;
        let mut reading = Reading::Detect;
        while let Some((rest, ending)) = name.rsplit_once(':') {
            match fold(ending).as_str() {
                "desc" => descending = true,
                "asc" => {}
                "no-article" => reading = Reading::Titles,
                // Titles are text already.
                "text" if reading == Reading::Titles => {}
                "text" => reading = Reading::Text,
                "point" => reading = Reading::Amounts(Mark::Point),
                "comma" => reading = Reading::Amounts(Mark::Comma),
                "dmy" => reading = Reading::Dates(First::Day),
                "mdy" => reading = Reading::Dates(First::Month),
                "usual" => reading = Reading::Usual(None),
                _ => break,
            }
            name = rest;
        }
        Self { name: name.trim(), descending, reading }
    }

    /// An empty column under `heading`, to be read as this spec and the heading say.
    pub(super) fn into_column(self, heading: &str) -> Column {
        let reading = match (self.reading, Role::of(heading)) {
            // A set code or a collector number such as 2s is no playing card.
            (Reading::Detect, Some(Role::Set | Role::Number)) => Reading::Codes,
            (Reading::Usual(_), role) => Reading::Usual(role.and_then(Role::scale)),
            (reading, _) => reading,
        };
        Column::new(heading, self.descending, reading)
    }
}
