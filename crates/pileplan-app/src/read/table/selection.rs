//! Finds the wanted columns among each app's names for them, and gathers their cells.

use pileplan::words::{count, quote};

use super::keys::{Column, Reading};
use super::rows::{Names, Quantities, Rows};
use crate::cards::labels::Labels;
use crate::message::{Cause, Error, Place, Remedy, Result, Setting};
use crate::options::{Opt, Options};

// Each list is in order of preference, without case or spaces.
const NAME: &[&str] = &["name", "cardname", "simplename", "productname", "card"];
const SET: &[&str] = &["set", "setcode", "editioncode", "edition", "setname", "expansion"];
const NUMBER: &[&str] = &[
    "number",
    "collectornumber",
    "cardnumber",
    "collector#",
    "collector'snumber",
    "collectorsnumber",
    "card#",
    "no.",
];
const QUANTITY: &[&str] =
    &["quantity", "count", "qty", "quantityx", "totalquantity", "totalqty", "copies"];
/// Delver Lens counts plain and foil copies apart.
const QUANTITY_PARTS: [&str; 2] = ["regqty", "foilqty"];

fn fold(name: &str) -> String {
    name.to_lowercase().replace(|letter: char| letter.is_whitespace() || letter == '_', "")
}

/// How strongly a row's cells suggest that it is the header.
pub(super) fn header_score<'a>(cells: impl Iterator<Item = &'a str>, options: &Options) -> usize {
    let named = options.by.iter().chain(&options.count).flat_map(|list| list.split(','));
    let wanted: Vec<String> = named.map(|spec| fold(split_modifiers(spec).0)).collect();
    let score = |cell: String| {
        let known = [NAME, SET, NUMBER, QUANTITY, &QUANTITY_PARTS]
            .iter()
            .any(|names| names.contains(&cell.as_str()));
        usize::from(known) + 2 * usize::from(!cell.is_empty() && wanted.contains(&cell))
    };
    cells.map(fold).map(score).sum()
}

/// Splits `price:comma:desc` into the name, whether it descends, and how to read it.
fn split_modifiers(mut spec: &str) -> (&str, bool, Reading) {
    let (mut descending, mut reading) = (false, Reading::Detect);
    while let Some((name, modifier)) = spec.rsplit_once(':') {
        match fold(modifier).as_str() {
            "desc" => descending = true,
            "asc" => {}
            "text" => reading = Reading::Text,
            "point" => reading = Reading::Amounts(0),
            "comma" => reading = Reading::Amounts(1),
            "dmy" => reading = Reading::Dates(0),
            "mdy" => reading = Reading::Dates(1),
            _ => break,
        }
        spec = name;
    }
    (spec.trim(), descending, reading)
}

/// The columns to read, by their place in a row.
pub(super) struct Selection {
    keys: Vec<(usize, Column)>,
    name: Option<usize>,
    quantities: Vec<(usize, String)>,
}

impl Selection {
    pub(super) fn new(header: &[&str], by: Option<&str>, options: &Options) -> Result<Self> {
        let folded: Vec<String> = header.iter().map(|name| fold(name)).collect();
        let first_of = |names: &[&str]| {
            names.iter().find_map(|name| folded.iter().position(|column| column == name))
        };
        let list =
            || header.iter().filter(|name| !name.is_empty()).map(|&name| name.to_owned()).collect();
        let find = |name: &str, option: Opt| {
            let fault = |cause| Error::new(cause).at(Place::Option(option));
            let wanted = fold(name);
            if !wanted.is_empty() && folded.iter().filter(|&column| *column == wanted).count() > 1 {
                return Err(fault(Cause::TwinColumns(name.to_owned())));
            }
            let role = [NAME, SET, NUMBER, QUANTITY].into_iter().find(|role| role[0] == wanted);
            let found =
                first_of(&[&wanted]).filter(|_| !wanted.is_empty()).or_else(|| first_of(role?));
            found.ok_or_else(|| fault(Cause::NoColumn { wanted: name.to_owned(), columns: list() }))
        };
        let by = by.ok_or_else(|| {
            let remedy = Remedy::using("To name those to sort on", [Setting::of(Opt::By)]);
            Error::new(Cause::NoSortColumns(list())).with(remedy)
        })?;
        let key = |spec| {
            let (name, descending, reading) = split_modifiers(spec);
            let place = find(name, Opt::By)?;
            // A set code or a collector number such as 2s is no playing card.
            let is_code = [SET, NUMBER].iter().any(|role| role.contains(&folded[place].as_str()));
            let reading =
                if is_code && reading == Reading::Detect { Reading::Codes } else { reading };
            Ok((
                place,
                Column {
                    name: header[place].to_owned(),
                    cells: Labels::default(),
                    descending,
                    reading,
                },
            ))
        };
        let quantities = match &options.count {
            _ if options.no_count => Vec::new(),
            Some(names) => {
                names.split(',').map(|name| find(name.trim(), Opt::Count)).collect::<Result<_>>()?
            }
            None => first_of(QUANTITY).map_or_else(
                || QUANTITY_PARTS.iter().filter_map(|part| first_of(&[part])).collect(),
                |place| vec![place],
            ),
        };
        Ok(Self {
            keys: by.split(',').map(key).collect::<Result<_>>()?,
            name: first_of(NAME),
            quantities: quantities
                .into_iter()
                .map(|place| (place, header[place].to_owned()))
                .collect(),
        })
    }
}

/// Rows being gathered.
pub(super) struct Sheet {
    selection: Selection,
    rows: Rows,
    quantities: Quantities,
    empty_rows: usize,
    total_line: Option<usize>,
}

impl Sheet {
    pub(super) fn new(selection: Selection) -> Self {
        let names = match selection.name {
            None => Names::None,
            Some(name) => selection
                .keys
                .iter()
                .position(|key| key.0 == name)
                .map_or(Names::Apart(Labels::default()), Names::Key),
        };
        Self {
            selection,
            rows: Rows { names, ..Rows::default() },
            quantities: Quantities::default(),
            empty_rows: 0,
            total_line: None,
        }
    }

    /// Leaves out a row that calls itself a total, if its quantity is the sum of those above.
    pub(super) fn skip_total<'a>(&mut self, line: usize, cell: impl Fn(usize) -> &'a str) -> bool {
        let counts = self.selection.quantities.iter().filter_map(|part| quantity(cell(part.0)));
        let is_sum = self.quantities.total() > 1
            && counts.fold(0, usize::saturating_add) == self.quantities.total();
        self.total_line = self.total_line.or(is_sum.then_some(line));
        is_sum
    }

    /// Adds the row on this line, whose trimmed cells `cell` gives.
    pub(super) fn push<'a>(&mut self, line: usize, cell: impl Fn(usize) -> &'a str) -> Result<()> {
        let parts = &self.selection.quantities;
        let mut total = usize::from(parts.is_empty());
        for (place, name) in parts {
            let text = cell(*place);
            let blank_part = text.is_empty() && parts.iter().any(|part| !cell(part.0).is_empty());
            let count = quantity(text).or(blank_part.then_some(0)).ok_or_else(|| {
                let settings = [Opt::Count, Opt::NoCount].map(Setting::of);
                Error::new(Cause::BadQuantity { found: text.to_owned(), column: name.clone() })
                    .with(Remedy::using("If that is not the quantity column", settings))
            })?;
            total = total.saturating_add(count);
        }
        if total == 0 {
            self.empty_rows += 1;
            return Ok(());
        }
        self.quantities.push(total)?;
        self.rows.lines.push(line as u32);
        for (place, column) in &mut self.selection.keys {
            push_cell(&mut column.cells, cell(*place));
        }
        if let (Names::Apart(names), Some(place)) = (&mut self.rows.names, self.selection.name) {
            push_cell(names, cell(place));
        }
        Ok(())
    }

    pub(super) fn finish(self) -> Rows {
        let join = |names: Vec<&String>, joint| {
            names.into_iter().map(|name| quote(name)).collect::<Vec<_>>().join(joint)
        };
        let by = join(self.selection.keys.iter().map(|key| &key.1.name).collect(), ", then ");
        let quantity =
            match join(self.selection.quantities.iter().map(|part| &part.1).collect(), " plus ") {
                names if names.is_empty() => "no quantity column".to_owned(),
                names => format!("quantity from {names}"),
            };
        let rows = count(self.rows.lines.len() + self.empty_rows, "row");
        let total = self
            .total_line
            .map_or_else(String::new, |line| format!("; the total in row {line} is left out"));
        Rows {
            columns: self.selection.keys.into_iter().map(|key| key.1).collect(),
            picks: Some(self.quantities.picks()),
            understood: format!(" in {rows}, {quantity}, by {by}{total}"),
            ..self.rows
        }
    }
}

/// Runs of spaces and line breaks count as one space.
fn push_cell(cells: &mut Labels, cell: &str) {
    if cell.contains("  ") || cell.contains(['\n', '\t', '\u{a0}']) {
        cells.push(&cell.split_whitespace().collect::<Vec<_>>().join(" "));
    } else {
        cells.push(cell);
    }
}

/// `4`, `4x`, or `4.0` as a spreadsheet may write it. `1.000` could be a thousand, so it is neither.
fn quantity(text: &str) -> Option<usize> {
    let text = text.strip_suffix(['x', 'X']).unwrap_or(text);
    let digits = [".0", ".00", ",0", ",00"]
        .iter()
        .find_map(|zeros| text.strip_suffix(zeros))
        .unwrap_or(text);
    (!digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit()))
        .then(|| digits.parse().unwrap_or(usize::MAX))
}
