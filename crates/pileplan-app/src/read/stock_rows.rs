//! A box's list in the plain form in which the app remembers it: the sort columns, and then the others.

use super::order::amounts::Mark;
use super::order::column::Column;
use super::order::dates;
use super::order::rule::Reading;
use super::order::spec::{self, Spec};
use super::recipe::Col;
use super::stock::{Stock, has_only_digits};
use super::suggest::headings::{Role, bare};
use crate::message::Setting;
use crate::options::{ListedOrder, Opt};

impl Stock {
    pub(crate) fn headings(&self) -> Vec<String> {
        let keys = self.listing.rows.columns.iter().map(|column| &column.name);
        let heading = |heading: &String| match heading.len() {
            0 => "Card".to_owned(),
            // The sort columns are given by their letters, which a heading would overrule.
            1 if heading.contains(char::is_alphabetic) => format!("Column {heading}"),
            _ => heading.clone(),
        };
        keys.chain(self.others.iter().map(|column| &column.heading)).map(heading).collect()
    }

    /// A row of `list` under those headings. That list must have the same sort columns.
    pub(crate) fn cells_of(&self, list: &Self, row: usize) -> Vec<String> {
        let keys = list.listing.rows.columns.iter().map(|column| plainly(column, row));
        let cell =
            |column| self.same_in(list, column).map_or("", |same| list.cell(same, row)).to_owned();
        keys.chain(self.others.iter().map(cell)).collect()
    }

    /// The column of `list` that is the same part of a card as one of these, or else has its heading.
    fn same_in<'a>(&self, list: &'a Self, column: &'a Col) -> Option<&'a Col> {
        if std::ptr::eq(self, list) {
            return Some(column);
        }
        match self.parts.iter().position(|part| part.as_ref() == Some(column)) {
            Some(part) => list.parts[part].as_ref(),
            None => list.others.iter().find(|other| bare(&other.heading) == bare(&column.heading)),
        }
    }

    /// The options that put such rows into this list's order.
    pub(crate) fn order_of_cells(&self) -> Vec<Setting> {
        let mut specs = Vec::new();
        let mut settings = Vec::new();
        for (letter, column) in ('A'..).zip(&self.listing.rows.columns) {
            let name = letter.to_string();
            let is_numbering =
                column.name.is_empty() || Role::of(&column.name) == Some(Role::Number);
            let reading = match &column.rule.reading {
                // A card such as 12a may yet be added.
                Reading::Amounts(_) if is_numbering && has_only_digits(column) => None,
                Reading::Amounts(_) => Some(Reading::Amounts(Mark::Point)),
                Reading::Listed(values) => {
                    let order = ListedOrder { column: name.clone(), values: values.clone() };
                    settings.push(Setting::to(Opt::Order, order));
                    None
                }
                other => Some(other.clone()),
            };
            specs.push(Spec {
                name,
                descending: column.rule.descending,
                reading,
                wants_usual: false,
            });
        }
        let locale = self.listing.rows.columns[0].rule.alphabet.tag.iter();
        settings.extend(locale.map(|tag| Setting::to(Opt::Locale, tag)));
        settings.push(Setting::to(Opt::By, spec::joined(&specs)));
        settings
    }
}

/// A cell in a form that is the same in every country: 1.50 for 1,50, and 2024-03-09 for 9/3/24.
fn plainly(column: &Column, row: usize) -> String {
    let value = column.value(row);
    let swapped = |sign| match sign {
        ',' => '.',
        '.' => ',',
        other => other,
    };
    match column.rule.reading {
        Reading::Amounts(mark) if value.mark(mark) == Mark::Comma => {
            value.text.chars().map(swapped).collect()
        }
        Reading::Dates(first) if !value.text.contains(':') => {
            dates::day(value.text, first).map_or(value.text.to_owned(), |day| day.to_string())
        }
        _ => value.text.to_owned(),
    }
}
