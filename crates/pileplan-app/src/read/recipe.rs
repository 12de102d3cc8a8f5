//! Every decision about how to read one list. Each of them is also an option.

use pileplan::words::{count, quote};

use super::filter::Filter;
use super::forms::deck_line::Style;
use super::forms::playing_cards::Block;
use super::order::rule::{Reading, Rule};
use super::order::spec::{self, Spec};
use crate::message::{Heading, Note, Setting, Why};
use crate::options::{Condition, Form, Header, ListedOrder, Opt, RowSet, Separator};

pub(crate) struct Recipe {
    pub form: Form,
    pub sheet: Option<String>,
    pub separator: Option<Separator>,
    pub header: Option<usize>,
    /// The rows or lines that are cards.
    pub rows: RowSet,
    pub(super) filters: Vec<(Key, Filter)>,
    /// The columns that add up to a row's quantity. With none, each row is one card.
    pub count: Vec<Col>,
    pub blank_count: Option<usize>,
    /// The most significant first.
    pub(super) keys: Vec<Key>,
    pub positions: bool,
    pub found: Found,
}

/// What follows from the text and the decisions above, and so needs no option.
#[derive(Default)]
pub(crate) struct Found {
    /// The app that made this export.
    pub app: Option<&'static str>,
    /// A spreadsheet's columns that are in use.
    pub columns: Vec<Heading>,
    /// Those and its blank ones, or the parts of a deck list.
    pub every_column: Vec<Col>,
    /// The columns of the cards' names, and of the languages that they are printed in.
    pub name: Option<usize>,
    pub language: Option<usize>,
    /// Columns whose cells are wanted, though they are not sorted on.
    pub kept: Vec<usize>,
    /// How many cells the header of a CSV file has.
    pub width: Option<usize>,
    /// Why each row that is no card, or is in doubt, would be left out, from the top.
    pub reasons: Vec<(usize, Why)>,
    /// On the values in rules that no row has, which may be slips.
    pub unmatched: Vec<Note>,
    /// Where there are numbers that may give another order than the rows do, as in `under "Seat"`.
    pub other_order: Option<String>,
    pub style: Style,
    /// Whether each playing card has its position beside it.
    pub has_positions: bool,
    /// Those of a sheet of playing cards and their positions.
    pub blocks: Vec<Block>,
}

/// A column.
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Col {
    pub index: usize,
    /// What messages call it. The one column of a plain list has no heading.
    pub heading: String,
    /// What an option must call it: its heading, or else its letter.
    pub name: String,
}

/// A column, and the order of its values.
#[derive(Clone)]
pub(super) struct Key {
    pub column: Col,
    pub rule: Rule,
}

impl Key {
    fn spec(&self) -> Spec {
        let Rule { reading, descending, .. } = &self.rule;
        let name = self.column.name.clone();
        Spec { name, descending: *descending, reading: Some(reading.clone()), wants_usual: false }
    }
}

/// As the option `count` takes them.
pub(super) fn names_of(columns: &[Col]) -> String {
    columns.iter().map(|column| column.name.as_str()).collect::<Vec<_>>().join(",")
}

impl Recipe {
    /// Every row of this form, with no columns yet.
    pub fn of(form: Form) -> Self {
        Self {
            form,
            sheet: None,
            separator: None,
            header: None,
            rows: RowSet::all_but([]),
            filters: Vec::new(),
            count: Vec::new(),
            blank_count: None,
            keys: Vec::new(),
            positions: false,
            found: Found::default(),
        }
    }

    pub fn has_columns(&self) -> bool {
        matches!(self.form, Form::Spreadsheet | Form::DeckList)
    }

    /// In a list with no columns, the header is a card too if it is among the rows.
    pub fn is_header(&self, row: usize) -> bool {
        self.header == Some(row) && (self.has_columns() || !self.rows.contains(row))
    }

    /// What the place of a card is called.
    pub fn noun(&self) -> &'static str {
        if self.form == Form::Spreadsheet || self.sheet.is_some() { "row" } else { "line" }
    }

    /// The options that repeat this reading, and leave nothing to suggest.
    pub fn settings(&self) -> Vec<Setting> {
        let mut settings = vec![Setting::to(Opt::ReadAs, self.form.name())];
        settings.extend(self.sheet.iter().map(|sheet| Setting::to(Opt::Sheet, sheet)));
        settings.extend(self.separator.map(|separator| Setting::to(Opt::Separator, separator)));
        if self.form == Form::Spreadsheet || self.header.is_some() {
            settings.push(Setting::to(Opt::Header, Header(self.header)));
        }
        settings.push(Setting::to(Opt::Rows, &self.rows));
        for (key, filter) in &self.filters {
            let condition =
                Condition { column: key.spec().to_string(), ..filter.condition.clone() };
            settings.push(Setting::to(Opt::Where, condition));
        }
        if !self.count.is_empty() {
            settings.push(Setting::to(Opt::Count, names_of(&self.count)));
        } else if self.has_columns() {
            settings.push(Setting::of(Opt::NoCount));
        }
        settings.extend(self.blank_count.map(|cards| Setting::to(Opt::BlankCount, cards)));
        let specs: Vec<Spec> = self.keys.iter().map(Key::spec).collect();
        settings.push(Setting::to(Opt::By, spec::joined(&specs)));
        for Key { column, rule } in self.keys.iter().chain(self.filters.iter().map(|(key, _)| key))
        {
            let Reading::Listed(values) = rule.reading.clone() else { continue };
            let order =
                Setting::to(Opt::Order, ListedOrder { column: column.name.clone(), values });
            if !settings.contains(&order) {
                settings.push(order);
            }
        }
        settings
            .extend(self.keys[0].rule.alphabet.tag.iter().map(|tag| Setting::to(Opt::Locale, tag)));
        settings.extend(self.positions.then(|| Setting::of(Opt::Positions)));
        settings
    }

    /// The words after the number of cards, which lie in so many `rows`: "52 cards", " in a list".
    pub fn layout(&self, rows: usize) -> String {
        match self.form {
            _ if self.positions => ", given by their positions".to_owned(),
            Form::Lines => ", one to a line".to_owned(),
            Form::Characters => ", one to a character".to_owned(),
            Form::PlayingCards if self.found.has_positions => {
                ", each at the position beside it".to_owned()
            }
            Form::List | Form::Range | Form::PlayingCards => String::new(),
            Form::DeckList => format!(" in a deck list of {}", count(rows, "line")),
            Form::Spreadsheet => {
                let app = self.found.app.map(|app| format!(" from {app}")).unwrap_or_default();
                let headings: Vec<String> =
                    self.count.iter().map(|column| quote(&column.heading)).collect();
                let quantity = match headings[..] {
                    [] => "no quantity column".to_owned(),
                    _ => format!("quantity from {}", headings.join(" plus ")),
                };
                format!(" in {}{app}, {quantity}", count(rows, "row"))
            }
        }
    }
}
