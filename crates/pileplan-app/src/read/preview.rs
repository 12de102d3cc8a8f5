//! The steps of reading one by one, for a front end that shows a list even if it has faults.

use std::ops::ControlFlow::Continue;
use std::rc::Rc;

use pileplan::Deck;

use super::apply::{Fate, Page, copies, fate};
use super::ask::Trial;
use super::forms::deck_list::{DeckList, normalized};
use super::forms::deck_xml;
use super::grid::cells::{Grid, Row};
use super::inputs::Opened;
use super::listing::Listing;
use super::ranked_deck::Cards;
use super::recipe::Recipe;
use super::source::Content;
use super::suggest::{fill_in, suggest};
use crate::cards::labels::Labels;
use crate::cards::words::numbered_lines;
use crate::message::{Result, Side, at};
use crate::options::{Form, Options, RowSet};

/// A row, and what a recipe makes of it.
pub(crate) struct Judged<'a> {
    pub row: &'a Row<'a>,
    /// In a deck list, the line that `row` has the parts of.
    pub line: Option<&'a str>,
    pub fate: Result<Fate>,
    pub has_blank_quantity: bool,
}

impl Opened {
    /// As much of a recipe as is decided before the first question or error, and that.
    pub(crate) fn draft(&self, options: &Options) -> (Recipe, Result<()>) {
        let mut recipe = Recipe::of(Form::Spreadsheet);
        let outcome = fill_in(&mut recipe, &self.content, options);
        (recipe, outcome)
    }

    pub(crate) fn cards(&self, recipe: Rc<Recipe>, options: &Options) -> Result<Cards> {
        self.follow(recipe, options)?.into_cards()
    }

    /// The names as they are listed, with any wildcards among them. Nothing is ranked or matched.
    pub(crate) fn names(&self, options: &Options) -> Result<Labels> {
        let finish = |recipe: Recipe| {
            let (names, _) =
                Listing::new(&self.place, &self.content, recipe.into())?.rows.into_labels();
            let all_tied = Deck::from_keys(&vec![(); names.len()])?;
            Ok(Cards::new(names, all_tied))
        };
        let trial = Trial {
            side: Side::Deck,
            suggest: &|options| suggest(&self.content, options).map_err(at(self.place.clone())),
            finish: &finish,
            tries: 0.into(),
        };
        Ok(finish(trial.settle(options)?)?.labels)
    }

    pub(crate) fn visible_sheets(&self) -> Vec<String> {
        let Content::Workbook(sheets) = &self.content else { return Vec::new() };
        sheets.iter().filter(|sheet| !sheet.hidden).map(|sheet| sheet.name.clone()).collect()
    }

    /// Whether each row or line is one entry, and so can be left out by itself.
    pub(crate) fn has_rows(&self, recipe: &Recipe) -> bool {
        match recipe.form {
            Form::Spreadsheet => !recipe.found.every_column.is_empty(),
            Form::DeckList => !self.content.text().is_some_and(deck_xml::is_xml),
            form => form == Form::Lines,
        }
    }

    /// Visits each row of a list that [has rows](Self::has_rows), the header too. It goes on past a
    /// row that does not fit, and fails only where the rows cannot be told apart.
    pub(crate) fn each_row(&self, recipe: &Recipe, mut visit: impl FnMut(Judged)) -> Result<()> {
        let page = Page::of(&self.content, recipe.sheet.as_deref())?;
        let mut judge = |row: &Row, line: Option<&str>, parsed: Result<()>| {
            let has_blank_quantity = matches!(copies(row, &recipe.count), Ok(None));
            let fate = parsed.and_then(|()| fate(row, recipe));
            visit(Judged { row, line, fate, has_blank_quantity });
            Ok(Continue(()))
        };
        if recipe.form == Form::Spreadsheet {
            return page.grid(recipe.separator).each_row(&mut |row| judge(row, None, Ok(())));
        }
        let text = &page.text()?;
        let mut lines = numbered_lines(text);
        if recipe.form == Form::Lines {
            return lines.try_for_each(|(number, line)| {
                judge(&Row::of(number, &[line]), None, Ok(())).map(drop)
            });
        }
        // A deck list stops at a line that it cannot read, unless that line is not among its rows.
        let list = DeckList::new(text, recipe.found.style, &recipe.rows);
        let check = |line: &str| list.entry(&normalized(line)).map(drop);
        let is_given = |number| recipe.rows.contains(number);
        let unread =
            lines.clone().filter(|&(number, line)| !is_given(number) || check(line).is_err());
        let readable = RowSet::all_but(unread.map(|(number, _)| number));
        DeckList::new(text, recipe.found.style, &readable).each_row(&mut |row| {
            let (_, line) = lines.next().unwrap_or_default();
            let is_bad = is_given(row.number) && !readable.contains(row.number);
            judge(row, Some(line), if is_bad { check(line) } else { Ok(()) })
        })
    }
}
