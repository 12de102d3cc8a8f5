//! One list that has been read, and the ranks of its cards by their own keys or by a target.

use std::rc::Rc;

use encoding_rs::UTF_8;
use pileplan::Deck;
use pileplan::words::{count, quote};

use super::apply::apply;
use super::field;
use super::order::column::{BLANK, Column};
use super::order::rule::Reading;
use super::ranked_deck::{Cards, Keys, Wanted};
use super::recipe::Recipe;
use super::rows::{Rows, combined};
use super::source::Content;
use crate::cards::words::WILDCARDS;
use crate::message::{Advice, Cause, Error, Note, Place, Remark, Result, Setting, at};
use crate::options::{Form, Opt, Options};

/// What a deck is ranked for. Only a split keeps the sort columns, to name its piles by.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Purpose {
    Sort,
    Split,
}

#[derive(Clone)]
pub(super) struct Listing {
    /// What messages call the list.
    pub place: Place,
    pub rows: Rows,
    pub recipe: Rc<Recipe>,
    /// If it is not UTF-8.
    encoding: Option<&'static str>,
}

/// A wanted order, and the deck as it ranks it.
pub(super) struct Matched {
    pub target: Listing,
    pub deck: Deck,
}

pub(super) struct RowRanks {
    /// A number for each row that puts them in order.
    pub ranks: Vec<u32>,
    /// For a split, the same for each column by itself.
    levels: Vec<Vec<u32>>,
    pub remarks: Vec<Note>,
}

impl Listing {
    pub fn new(place: &Place, content: &Content, recipe: Rc<Recipe>) -> Result<Self> {
        let rows = apply(content, &recipe).map_err(at(place.clone()))?;
        let encoding = match content {
            Content::Text(decoded) if decoded.encoding != UTF_8 => Some(decoded.encoding.name()),
            _ => None,
        };
        Ok(Self { place: place.clone(), rows, recipe, encoding })
    }

    /// The options that repeat this reading.
    pub fn settings(&self) -> Vec<Setting> {
        let encoding = self.encoding.map(|name| Setting::to(Opt::Encoding, name));
        encoding.into_iter().chain(self.recipe.settings()).collect()
    }

    pub fn rank_rows(&self, purpose: Purpose) -> Result<RowRanks> {
        let mut row_ranks: Option<Vec<u32>> = None;
        let mut levels = Vec::new();
        let mut remarks = Vec::new();
        for column in &self.rows.columns {
            let (ranks, strays) = column.ranks()?;
            remarks
                .extend(column.notes(&strays, &self.rows.lines).map_err(at(self.place.clone()))?);
            remarks.extend(self.check_blanks(column, |row| ranks[row] == BLANK)?);
            if purpose == Purpose::Split {
                levels.push(ranks.clone());
            }
            row_ranks = Some(match row_ranks {
                Some(major) => combined(&major, &ranks)?,
                None => ranks,
            });
        }
        Ok(RowRanks { ranks: row_ranks.unwrap_or_default(), levels, remarks })
    }

    /// The deck, to be put into the order of its own keys.
    pub fn rank(self, purpose: Purpose) -> Result<Cards> {
        let RowRanks { ranks, levels, mut remarks } = self.rank_rows(purpose)?;
        let deck = Deck::from_ranks(self.rows.expand(ranks))?;
        let fields = match purpose {
            Purpose::Sort => Vec::new(),
            Purpose::Split => field::of_columns(&self.rows, &levels, &deck),
        };
        let rules = || self.rows.columns.iter().map(|column| &column.rule);
        let is_order_given =
            rules().any(|rule| rule.descending || matches!(rule.reading, Reading::Listed(_)));
        let wanted = if is_order_given { Wanted::Given } else { Wanted::Ascending };
        // In these orders, quite different values share a rank, so no one of them can stand for it.
        let has_keys =
            !rules().any(|rule| matches!(rule.reading, Reading::Usual(_) | Reading::Titles));
        if self.recipe.form == Form::Range && wanted == Wanted::Ascending && !deck.is_sorted() {
            remarks.push(Note::new(Remark::BackwardsRange));
        }
        if self.rows.is_list() {
            let cells = &self.rows.columns[0].cells;
            let sign =
                cells.iter().find_map(|cell| WILDCARDS.into_iter().find(|&sign| sign == cell));
            remarks.extend(sign.map(|sign| Note::new(Remark::SignAsName(sign))));
        }
        let notes = self.notes(remarks);
        Ok(Cards { fields, wanted, ..self.into_cards(deck, notes, has_keys) })
    }

    /// The deck, to be put into the order of `target`.
    pub fn match_with(self, Matched { target, deck }: Matched) -> Result<Cards> {
        // A few blanks match like any value, with no note.
        for list in [&self, &target] {
            for column in &list.rows.columns {
                list.check_blanks(column, |row| column.cells.get(row).is_empty())?;
            }
        }
        let mut notes = self.notes(Vec::new());
        // A target that stands in for its own deck is described only once.
        if target.place != self.place {
            notes.extend(target.notes(Vec::new()));
        }
        let wanted =
            if target.rows.wildcards.is_empty() { Wanted::Given } else { Wanted::WithWildcards };
        let has_keys = false;
        Ok(Cards { wanted, ..self.into_cards(deck, notes, has_keys) })
    }

    /// Refuses a wanted order that could be given by its numbers, unless the user named its form.
    pub fn check_sequence(&self, options: &Options) -> Result<()> {
        let (Some(place), None) = (&self.recipe.found.other_order, options.to_read_as) else {
            return Ok(());
        };
        let advice = Advice::using(
            "To go by the rows",
            [Setting::to(Opt::ToReadAs, self.recipe.form.name())],
        );
        Err(Error::new(Cause::OtherOrder(place.clone())).at(self.place.clone()).with(advice))
    }

    /// Refuses a sort key that is blank for every card, and notes one that is for some.
    fn check_blanks(
        &self,
        column: &Column,
        is_blank: impl Fn(usize) -> bool,
    ) -> Result<Option<Note>> {
        let lines = &self.rows.lines;
        let mut blank_rows = (0..lines.len()).filter(|&row| is_blank(row));
        let Some(first) = blank_rows.next() else { return Ok(None) };
        let total = 1 + blank_rows.count();
        let column = column.name.clone();
        if total == lines.len() {
            let error = Error::new(Cause::BlankKey(column)).at(Place::Option(Opt::By));
            return Err(error.at(self.place.clone()));
        }
        Ok(Some(Note::new(Remark::PartlyBlank { column, total, first: lines[first] as usize })))
    }

    /// A note that says what was understood, then those on rows that were left out, then the `others`.
    pub fn notes(&self, others: Vec<Note>) -> Vec<Note> {
        let Self { rows, recipe, .. } = self;
        let key = |column: &Column| (column.name.clone(), column.rule.reading.noun());
        let left_out = rows.left_out.iter().len();
        let name = |column: &Column| {
            if column.name.is_empty() { "the order".to_owned() } else { quote(&column.name) }
        };
        let reversed: Vec<String> =
            rows.columns.iter().filter(|column| column.rule.descending).map(name).collect();
        let more = [
            (!rows.wildcards.is_empty()).then(|| "among wildcards".to_owned()),
            recipe.keys[0]
                .rule
                .alphabet
                .tag
                .as_ref()
                .map(|tag| format!("in the alphabet of {tag}")),
            (!reversed.is_empty()).then(|| format!("with {} descending", reversed.join(" and "))),
            recipe.sheet.as_ref().map(|sheet| format!("on the sheet {}", quote(sheet))),
            self.encoding.map(|name| format!("read as {name}")),
            (left_out > 0).then(|| format!("with {} left out", count(left_out, recipe.noun()))),
        ];
        let understood = Remark::Understood {
            cards: rows.cards(),
            form: recipe.layout(rows.len()),
            keys: rows.columns.iter().map(key).collect(),
            more: more.into_iter().flatten().flat_map(|part| [", ".to_owned(), part]).collect(),
        };
        let notes = [
            vec![Note::new(understood)],
            rows.left_out.notes(recipe.noun()),
            recipe.found.unmatched.clone(),
            others,
        ];
        notes.into_iter().flatten().map(|note| note.at(self.place.clone())).collect()
    }

    fn into_cards(self, deck: Deck, notes: Vec<Note>, has_keys: bool) -> Cards {
        let Recipe { count, positions, found, .. } = &*self.recipe;
        let may_lie_otherwise = match &found.other_order {
            _ if *positions => None,
            Some(place) => Some(format!("has numbers {place} that disagree with its rows")),
            None if count.is_empty() => None,
            None => Some("has quantities".to_owned()),
        };
        let not_in_english = self.rows.not_in_english;
        let (labels, key_lengths) = self.rows.into_labels();
        let keys = has_keys.then(|| key_lengths.map_or(Keys::WholeLabels, Keys::Lengths));
        Cards { notes, may_lie_otherwise, not_in_english, keys, ..Cards::new(labels, deck) }
    }
}
