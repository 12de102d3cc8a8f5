//! What a deck list or a deck file says about a card, and the table that those make.

use crate::cards::words::without_marks;
use crate::message::{Place, Result, at};
use crate::options::Options;
use crate::read::grid::cells::Cell;
use crate::read::layout::Layout;
use crate::read::left_out::LeftOut;
use crate::read::rows::Rows;
use crate::read::table::gather::Gatherer;
use crate::read::table::head::{KeptCell, KeptRow};
use crate::read::table::selection::Selection;

/// The headings of the table, by which the user can name the parts of an [`Entry`].
const COLUMNS: [&str; 7] = ["Quantity", "Name", "Set", "Number", "Section", "Finish", "Category"];
/// A section's label is repeated for each of its cards, so it is cut to this many bytes.
const LONGEST_SECTION: usize = 100;

/// One line's card, as typed. What the line does not give is empty, like a blank cell.
#[derive(Clone, Copy, Default)]
pub(super) struct Entry<'a> {
    pub(super) quantity: &'a str,
    pub(super) name: &'a str,
    pub(super) set: &'a str,
    pub(super) number: &'a str,
    pub(super) section: &'a str,
    pub(super) finish: &'a str,
    pub(super) category: &'a str,
}

impl Entry<'_> {
    /// The quantity, or 0 if it is not a plain number.
    pub(super) fn copies(&self) -> usize {
        self.quantity.parse().unwrap_or(0)
    }
}

/// The sort columns of a list in which the user named none: whatever tells its cards apart.
#[derive(Default)]
pub(super) struct DefaultKeys {
    has_sets: bool,
    has_numbers: bool,
}

impl DefaultKeys {
    /// Takes in what one entry has beside its name.
    pub(super) fn see(&mut self, entry: &Entry) {
        // A code such as OP07-097 has the set in it, and may be all the name that there is.
        let is_code = !entry.set.is_empty()
            && entry.number.strip_prefix(entry.set).is_some_and(|rest| rest.starts_with('-'));
        self.has_sets |= !entry.set.is_empty() && !is_code;
        self.has_numbers |= !entry.number.is_empty() && entry.number != entry.name;
    }

    fn columns(&self) -> &'static str {
        match (self.has_sets, self.has_numbers) {
            (true, true) => "name,set,number",
            (true, false) => "name,set",
            (false, true) => "name,number",
            (false, false) => "name",
        }
    }
}

/// Gathers entries as the rows of a table.
pub(super) struct Entries {
    gatherer: Gatherer,
    keys_were_named: bool,
}

impl Entries {
    pub(super) fn new(default_keys: &DefaultKeys, options: &Options) -> Result<Self> {
        let headings = COLUMNS.into_iter().enumerate();
        let cells = headings.map(|(column, text)| KeptCell { column, text: text.to_owned() });
        let header = KeptRow { number: 0, cells: cells.collect(), csv_width: None };
        let by = options.by.as_deref().unwrap_or(default_keys.columns());
        let selection = Selection::new(&header, &[], Some(by), options)?;
        let columns = selection.columns(&header, by, options)?;
        Ok(Self {
            gatherer: Gatherer::new(selection, columns, "line"),
            keys_were_named: options.by.is_some(),
        })
    }

    pub(super) fn push(&mut self, line: usize, entry: &Entry) -> Result<()> {
        let Entry { quantity, name, set, number, section, finish, category } = *entry;
        let section = &section[..section.floor_char_boundary(LONGEST_SECTION)];
        let cells = [quantity, name, set, number, section, finish, category].map(without_marks);
        self.gatherer
            .push(line, |column| Cell::text(cells[column].trim()))
            .map_err(at(Place::Line(line)))
    }

    pub(super) fn left_out(&mut self) -> &mut LeftOut {
        &mut self.gatherer.left_out
    }

    /// `kind` names what the entries came from, as in "a deck list".
    pub(super) fn finish(self, kind: &'static str) -> Rows {
        let rows = self.gatherer.finish();
        let layout = Layout::Deck { kind, lines: rows.len() };
        Rows { layout, has_default_keys: !self.keys_were_named, ..rows }
    }
}
