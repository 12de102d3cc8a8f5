//! A sorted box as the app remembers it: a plain CSV file, with the options that read it.
//!
//! Its columns are the sort columns, then the others, and last the quantity. Each stop
//! of a walk has its row of those, so a finished walk can be entered without planning anything.

use std::collections::BTreeMap;

use foldhash::HashMap;
use serde::Serialize;

use super::form_options::FormOptions;
use crate::document::walk::{Errand, WalkDocument};
use crate::message::{Cause, Result, Setting};
use crate::options::{Form, Opt};
use crate::read::SortedBox;
use crate::write::escape::cell;

const QUANTITY: &str = "Quantity";

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct KeptBox {
    file: String,
    cards: usize,
    /// Absent after a walk, which leaves them as they were.
    options: Option<FormOptions>,
}

type Row = (Vec<String>, usize);

impl KeptBox {
    pub fn of(SortedBox { stock, .. }: &SortedBox) -> Result<Self> {
        let mut settings = vec![
            Setting::to(Opt::ReadAs, Form::Spreadsheet.name()),
            Setting::to(Opt::Separator, ","),
            Setting::to(Opt::Header, 1),
            Setting::to(Opt::Rows, "2-"),
            Setting::to(Opt::Count, QUANTITY),
        ];
        settings.extend(stock.order_of_cells());
        // Equal rows become one.
        let mut copies: BTreeMap<Vec<String>, usize> = BTreeMap::new();
        for row in 0..stock.len() {
            *copies.entry(stock.cells_of(stock, row)).or_default() += stock.copies[row] as usize;
        }
        let rows = copies.into_iter();
        Ok(Self {
            options: Some(FormOptions::of(&settings)),
            ..Self::new(&stock.headings(), rows)?
        })
    }

    /// The box in `file` once `walk` is done, or else once it has been `undone` again.
    pub fn after(file: &[u8], walk: &WalkDocument, undone: bool) -> Result<Self> {
        let mut changes: HashMap<&[String], usize> = HashMap::default();
        walk.stops.iter().for_each(|stop| *changes.entry(&stop.row).or_default() += 1);
        let is_adding = (walk.errand == Errand::Merge) != undone;

        let mut rows: Vec<Row> = Vec::new();
        for record in csv::Reader::from_reader(file).deserialize::<Vec<String>>() {
            let mut cells = record.map_err(|_| Cause::WalkOfAnotherBox)?;
            let copies: usize = cells
                .pop()
                .and_then(|copies| copies.parse().ok())
                .ok_or(Cause::WalkOfAnotherBox)?;
            let mut none = 0;
            let left = changes.get_mut(&cells[..]).unwrap_or(&mut none);
            let changed = if is_adding { *left } else { copies.min(*left) };
            *left -= changed;
            rows.push((cells, if is_adding { copies + changed } else { copies - changed }));
        }
        if is_adding {
            let new = walk
                .stops
                .iter()
                .filter_map(|stop| Some((stop.row.clone(), changes.remove(&stop.row[..])?)));
            rows.extend(new);
        }
        Self::new(&walk.columns, rows.into_iter().filter(|&(_, copies)| copies > 0))
    }

    /// The box in `file` as a spreadsheet should get it: with the mark that Excel needs, and no formulas.
    pub fn for_spreadsheet(file: &[u8]) -> Result<String> {
        let write = || {
            let mut writer = csv::Writer::from_writer(Vec::from("\u{feff}"));
            for record in csv::ReaderBuilder::new().has_headers(false).from_reader(file).records() {
                writer.serialize(record.ok()?.iter().map(cell).collect::<Vec<_>>()).ok()?;
            }
            String::from_utf8(writer.into_inner().ok()?).ok()
        };
        Ok(write().ok_or(Cause::WalkOfAnotherBox)?)
    }

    fn new(headings: &[String], rows: impl Iterator<Item = Row>) -> Result<Self> {
        let mut cards = 0;
        let write = || {
            let mut writer = csv::Writer::from_writer(Vec::new());
            writer.serialize((headings, QUANTITY)).ok()?;
            for row in rows {
                cards += row.1;
                writer.serialize(row).ok()?;
            }
            String::from_utf8(writer.into_inner().ok()?).ok()
        };
        // Only rows of different lengths can fail.
        let file = write().ok_or(Cause::WalkOfAnotherBox)?;
        Ok(Self { file, cards, options: None })
    }
}
