//! Reads one list, and ranks its cards by their own keys or by a target.

use pileplan::Deck;

use super::field::{self, Ranking};
use super::grid::workbook;
use super::key_notes::{check_blanks, doubt_about_text};
use super::keys::column::{BLANK, Reading, Sense};
use super::keys::rank::Ranked;
use super::ranked_deck::{Cards, Keys, Wanted};
use super::rows::{Rows, combined};
use super::source::Source;
use super::target::Wildcards;
use super::wildcards::Signs;
use super::{decode, positions, sheets, target};
use crate::message::{Cause, Error, Limit, Note, Place, Remark, Result, Side, at};
use crate::options::{Opt, Options};

/// What a deck is ranked for. Only a split keeps the sort columns, to name its piles by.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Purpose {
    Sort,
    Split,
}

/// A list that has been read but not yet ranked.
pub(super) struct Listing {
    /// What messages call the list.
    pub(super) place: Place,
    pub(super) rows: Rows,
}

impl Listing {
    /// Reads a list that is the only one: it has no wildcards, and the option `sheet` is about it.
    pub(super) fn alone(source: Source, options: &Options, side: Side) -> Result<Self> {
        Self::read(source, options.sheet.as_deref(), options, side, &Signs::none())
    }

    /// Reads a list in which `signs` are wildcards.
    pub(super) fn read(
        source: Source,
        sheet: Option<&str>,
        options: &Options,
        side: Side,
        signs: &Signs,
    ) -> Result<Self> {
        let place = Place::Cards(side, source.name.clone());
        let rows = read_rows(source, sheet, options, side, signs).map_err(at(place.clone()))?;
        Ok(Self { place, rows })
    }

    /// The deck, to be put into the order of its own keys.
    pub(super) fn rank(mut self, options: &Options, purpose: Purpose) -> Result<Cards> {
        let mut row_ranks: Option<Vec<u32>> = None;
        let mut read_as = Vec::new();
        let mut rankings = Vec::new();
        for index in 0..self.rows.columns.len() {
            let ranked = self.rank_column(index, options).map_err(at(self.place.clone()))?;
            self.rows.notes.extend(ranked.notes);
            read_as.push(ranked.read_as);
            if purpose == Purpose::Split {
                rankings.push(Ranking { levels: ranked.ranks.clone(), sense: ranked.sense });
            }
            row_ranks = Some(match row_ranks {
                Some(major) => combined(&major, &ranked.ranks)?,
                None => ranked.ranks,
            });
        }
        let deck = Deck::from_ranks(self.rows.expand(row_ranks.unwrap_or_default()))?;
        let notes = self.final_notes(&read_as);
        let fields = match purpose {
            Purpose::Sort => Vec::new(),
            Purpose::Split => field::of_columns(&self.rows, &rankings, &deck),
        };
        let columns = &self.rows.columns;
        let is_order_given = columns
            .iter()
            .any(|column| column.descending || matches!(column.reading, Reading::Listed(_)));
        let wanted = if is_order_given { Wanted::Given } else { Wanted::Ascending };
        // In these orders, quite different values share a rank, so no one of them can stand for it.
        let has_keys = !columns
            .iter()
            .any(|column| matches!(column.reading, Reading::Usual(_) | Reading::Titles));
        Ok(Cards { fields, wanted, ..self.into_cards(deck, notes, has_keys) })
    }

    /// Ranks one sort column, with all the notes that are about it.
    fn rank_column(&self, index: usize, options: &Options) -> Result<Ranked> {
        let column = &self.rows.columns[index];
        let mut ranked = column.ranks(&self.rows.lines)?;
        let on_blanks = check_blanks(&self.rows, column, |row| ranked.ranks[row] == BLANK)?;
        ranked.notes.extend(on_blanks);
        if ranked.sense == Sense::Text && !options.free_order {
            ranked.notes.extend(doubt_about_text(column, index, options));
        }
        Ok(ranked)
    }

    /// The deck, to be put into the order of `target`.
    pub(super) fn match_with(mut self, mut target: Self, wildcards: Wildcards) -> Result<Cards> {
        self.refuse_blank_keys()?;
        target.refuse_blank_keys()?;
        let (deck, read_as) = target::deck(&self.rows, &target.rows, wildcards)?;
        let mut notes = self.final_notes(&read_as);
        // A target that stands in for its own deck is described only once.
        if target.place != self.place {
            notes.extend(target.final_notes(&read_as));
        }
        let wanted =
            if target.rows.wildcards.is_empty() { Wanted::Given } else { Wanted::WithWildcards };
        let has_keys = false;
        Ok(Cards { wanted, ..self.into_cards(deck, notes, has_keys) })
    }

    /// Refuses a key that is blank for every card. A few blanks match like any value, with no note.
    fn refuse_blank_keys(&self) -> Result<()> {
        for column in &self.rows.columns {
            check_blanks(&self.rows, column, |row| column.cells.get(row).is_empty())
                .map_err(at(self.place.clone()))?;
        }
        Ok(())
    }

    /// Takes the notes, headed by one that says what was understood and how each key was read.
    fn final_notes(&mut self, read_as: &[&'static str]) -> Vec<Note> {
        let headings = self.rows.columns.iter().map(|column| column.name.clone());
        let keys = headings.zip(read_as.iter().copied()).collect();
        let mut form = self.rows.layout.to_string();
        if !self.rows.wildcards.is_empty() {
            form.push_str(", among wildcards");
        }
        let understood = Remark::Understood { cards: self.rows.cards(), form, keys };
        // A guess at the encoding stays first, since everything else rests on it.
        let notes = &mut self.rows.notes;
        let guesses =
            notes.iter().take_while(|note| *note.cause == Remark::GuessedCodePage).count();
        notes.insert(guesses, Note::new(understood));
        self.take_notes()
    }

    /// Takes the notes, and marks each as being about this list.
    pub(super) fn take_notes(&mut self) -> Vec<Note> {
        let notes = std::mem::take(&mut self.rows.notes);
        notes.into_iter().map(|note| note.at(self.place.clone())).collect()
    }

    fn into_cards(self, deck: Deck, notes: Vec<Note>, has_keys: bool) -> Cards {
        let alphabetical = self.rows.looks_alphabetical();
        let not_in_english = self.rows.not_in_english;
        let (labels, key_lengths) = self.rows.into_labels();
        let keys = has_keys.then(|| key_lengths.map_or(Keys::WholeLabels, Keys::Lengths));
        Cards { notes, alphabetical, not_in_english, keys, ..Cards::new(labels, deck) }
    }
}

fn read_rows(
    source: Source,
    sheet: Option<&str>,
    options: &Options,
    side: Side,
    signs: &Signs,
) -> Result<Rows> {
    if source.bytes.len() > Limit::BYTES {
        return Err(Cause::PastLimit(Limit::Input).into());
    }
    let rows = if source.is_workbook() {
        let sheets = workbook::sheets(&source.bytes)?;
        signs.take_from(sheets::read(&sheets, sheet, options, side)?)
    } else if sheet.is_some() {
        return Err(Error::new(Cause::SheetOfText).at(Place::Option(Opt::Sheet)));
    } else {
        read_text(source, options, side, signs)?
    };
    if rows.cards() == 0 {
        let cause = if rows.wildcards.is_empty() { Cause::NoCards } else { Cause::OnlyWildcards };
        return Err(cause.into());
    }
    if options.positions && (side == Side::Deck || rows.is_list()) {
        let cards = positions::to_cards(&rows).map_err(at(Place::Option(Opt::Positions)))?;
        return Ok(Rows { notes: rows.notes, ..cards });
    }
    Ok(rows)
}

fn read_text(source: Source, options: &Options, side: Side, signs: &Signs) -> Result<Rows> {
    let encoding = if source.typed { None } else { options.encoding.as_deref() };
    let decoded = decode::decode(source.bytes, encoding)?;
    let mut rows = signs.read(&decoded.text, options, side)?;
    if let Some(note) = decoded.note {
        rows.notes.insert(0, note);
    }
    Ok(rows)
}
