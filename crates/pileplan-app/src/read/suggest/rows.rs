//! Which rows of a spreadsheet are cards. A row is judged by its shape beside the others.

use std::collections::BTreeSet;

use super::columns::Columns;
use super::deck_list::PLAYSET;
use super::headings::{bare, is_among, is_known, mentions};
use super::verdicts::{Doubt, Verdicts, says_not_owned, says_total};
use crate::cards::words::{HALF, has_digit, has_word, share};
use crate::message::Why;
use crate::options::{Opt, Options};
use crate::read::apply::{copies, is_too_long};
use crate::read::grid::cells::{Cell, Row};
use crate::read::order::amounts::is_amount;
use crate::read::order::rule::Value;
use crate::read::order::spec::Spec;
use crate::read::recipe::{Col, Recipe};

/// A column under a heading with one of these in it may say that a card is not owned.
const PLACES: &str = "folder binder list board section category status location tag";
/// Under these, a checklist has a tick for each card that is owned, and one of `NO_TICK` for the rest.
const TICK_HEADINGS: &str = "have owned own collected got gotit incollection";
const NO_TICK: [&str; 8] = ["", "no", "n", "false", "0", "-", "☐", "✗"];
/// A rule has at least this many signs in each cell. `-` and `--` stand for blanks.
const SHORTEST_RULE: usize = 3;

pub struct Survey<'a> {
    recipe: &'a Recipe,
    columns: &'a Columns<'a>,
    keys: Vec<usize>,
    hidden: Option<&'a BTreeSet<usize>>,
    /// The columns that most rows fill with words, and with numbers.
    of_words: Vec<usize>,
    of_numbers: Vec<usize>,
    /// The columns that may mark a card as not owned: by a word, and by the lack of a tick.
    of_places: Vec<usize>,
    of_ticks: Vec<usize>,
    /// An app's column, and its value for cards that are not in the box.
    elsewhere: Option<(usize, &'static str)>,
    verdicts: Verdicts,
    /// The latest rows, if they are only a little odd. That matters if no plain card follows.
    tail: Vec<(usize, Doubt, String)>,
    last_row: usize,
    /// The cards so far, and those above the last total.
    cards: usize,
    totalled: usize,
}

impl<'a> Survey<'a> {
    pub fn new(
        recipe: &'a Recipe,
        columns: &'a Columns,
        keys: &[&Col],
        hidden: Option<&'a BTreeSet<usize>>,
        options: &Options,
    ) -> Self {
        let cells = |column: usize| columns.body.iter().map(move |row| row.cell(column));
        let filled = |column| cells(column).filter(|text| !text.is_empty());
        let is_usual = |&column: &usize| share(cells(column), |text| !text.is_empty()) >= HALF;
        let (of_numbers, of_words) = (0..columns.all.len())
            .filter(is_usual)
            .partition(|&column| share(filled(column), is_amount) > HALF);
        // The user's own rule about a column says what its values mean.
        let is_ruled = |column: usize| {
            let names = options.r#where.iter().map(|condition| Spec::new(&condition.column).name);
            names
                .filter_map(|name| columns.find(&name, Opt::Where).ok())
                .any(|found| found.index == column)
        };
        let others = || {
            (0..columns.all.len())
                .filter(|&column| column != recipe.found.name.unwrap_or(0) && !is_ruled(column))
        };
        let is_place = |&column: &usize| {
            mentions(&columns.bare[column], PLACES) || cells(column).any(says_not_owned)
        };
        let is_ticked = |&column: &usize| {
            is_among(&columns.bare[column], TICK_HEADINGS)
                && filled(column).any(|text| !is_amount(text))
        };
        let elsewhere = columns.app().and_then(|app| app.elsewhere);
        let elsewhere = elsewhere
            .and_then(|(name, value)| Some((columns.find(name, Opt::Where).ok()?.index, value)));
        Self {
            recipe,
            columns,
            keys: keys.iter().map(|key| key.index).collect(),
            hidden,
            of_words,
            of_numbers,
            of_places: others().filter(is_place).collect(),
            of_ticks: others().filter(is_ticked).collect(),
            elsewhere: elsewhere.filter(|&(column, _)| !is_ruled(column)),
            verdicts: Verdicts::default(),
            tail: Vec::new(),
            last_row: recipe.header.unwrap_or(0),
            cards: 0,
            totalled: 0,
        }
    }

    /// Judges the next row, and says whether it may be a card.
    pub fn see(&mut self, row: &Row) -> bool {
        if row.number <= self.recipe.header.unwrap_or(0) {
            self.verdicts.leave_out(row.number, Why::Title);
            return false;
        }
        let is_set_apart = row.number > self.last_row + 1 || self.cards == 0;
        self.last_row = row.number;
        let copies = copies(row, &self.recipe.count).ok();
        let is_blank = |&&column: &&usize| row.cell(column).text.is_empty();
        let lacks = self.of_words.iter().chain(&self.of_numbers).filter(is_blank).count();
        // Nearly every row is like this, which spares it the closer look.
        let is_plain = lacks == 0
            && self.of_words.len() > 1
            && self.of_numbers.iter().any(|&column| has_digit(row.cell(column).text));
        if let Some(why) = self.why_no_card(row, copies.flatten(), is_plain) {
            self.verdicts.leave_out(row.number, why);
            return false;
        }
        let is_unreadable = copies.is_none() || is_too_long(row, self.recipe);
        let doubt = self
            .as_not_owned(row)
            .or_else(|| if is_plain { None } else { self.by_shape(row, lacks, is_set_apart) });
        let doubt = doubt.or(is_unreadable.then_some(Doubt::Unlike));
        let name = self.recipe.found.name.map_or("", |name| row.cell(name).text);
        let text = if name.is_empty() || lacks > 1 { row.first_text() } else { name };
        let copies = copies.flatten().unwrap_or(0);
        match (doubt, self.as_footer(row, lacks, copies)) {
            (Some(doubt), _) => self.verdicts.doubt(row.number, doubt, text),
            (None, Some(doubt)) => self.tail.push((row.number, doubt, text.to_owned())),
            (None, None) => self.tail.clear(),
        }
        if doubt != Some(Doubt::Total) {
            self.cards = self.cards.saturating_add(copies);
        }
        true
    }

    pub fn finish(mut self) -> Verdicts {
        for (row, doubt, text) in self.tail {
            self.verdicts.doubt(row, doubt, &text);
        }
        self.verdicts
    }

    /// Why the row is surely no card, if it is not.
    fn why_no_card(&mut self, row: &Row, copies: Option<usize>, is_plain: bool) -> Option<Why> {
        if self
            .elsewhere
            .is_some_and(|(column, value)| row.cell(column).text.eq_ignore_ascii_case(value))
        {
            return Some(Why::NotInBox);
        }
        if is_plain {
            return None;
        }
        let headed =
            || self.columns.all.iter().filter(|column| !self.columns.bare[column.index].is_empty());
        let is_rule = |text: &str| {
            text.len() >= SHORTEST_RULE && text.bytes().all(|byte| b"-=:+".contains(&byte))
        };
        let is_banner = row.filled().count() == 1
            && row.filled().all(|(_, cell)| cell.spans > 0)
            && self.columns.all.len() > 1;
        let mut words = row.filled().map(|(_, cell)| cell.text).filter(|text| has_word(text));
        let is_sum = !self.recipe.count.is_empty()
            && self.cards > 1
            && [self.cards, self.cards - self.totalled].map(Some).contains(&copies);
        // A card's name neither ends in a colon nor is a link.
        let is_remark = !self.recipe.count.is_empty()
            && copies.is_none()
            && 2 * row.filled().count() <= self.columns.all.len()
            && (row.first_text().ends_with(':') || row.first_text().contains("://"));
        if is_banner || is_remark || row.filled().all(|(_, cell)| is_rule(cell.text)) {
            Some(Why::Title)
        } else if headed().count() > 1
            && headed().all(|column| row.cell(column.index).text == column.heading)
        {
            (self.cards, self.totalled) = (0, 0);
            Some(Why::HeaderAgain)
        } else if is_sum && words.next().map_or(!self.of_words.is_empty(), says_total) {
            self.totalled = self.cards;
            self.tail.clear();
            Some(Why::Total)
        } else {
            let mut known = headed().map(|column| column.index).chain(self.keys.iter().copied());
            (self.recipe.header.is_some() && known.all(|column| row.cell(column).text.is_empty()))
                .then_some(Why::BesideTheTable)
        }
    }

    fn as_not_owned(&self, row: &Row) -> Option<Doubt> {
        let lacks_tick = |&column: &usize| {
            NO_TICK.iter().any(|no| no.eq_ignore_ascii_case(row.cell(column).text))
        };
        if self.hidden.is_some_and(|hidden| hidden.contains(&row.number)) {
            return Some(Doubt::Hidden);
        }
        let is_marked = self.of_places.iter().any(|&column| says_not_owned(row.cell(column).text));
        (is_marked || self.of_ticks.iter().any(lacks_tick)).then_some(Doubt::NotOwned)
    }

    /// For a row that `lacks` so many of the cells that most rows have.
    fn by_shape(&self, row: &Row, lacks: usize, is_set_apart: bool) -> Option<Doubt> {
        let texts = || row.filled().map(|(_, cell)| cell.text);
        let mut words = texts().filter(|text| has_word(text));
        if words.next().is_some_and(says_total) && words.next().is_none() {
            return Some(Doubt::Total);
        }
        let could_be_header = !self.of_numbers.is_empty() && !texts().any(has_digit);
        if texts().all(|text| self.is_heading(text))
            || (could_be_header && texts().filter(|text| is_known(text)).count() > 1)
        {
            return Some(Doubt::Heading);
        }
        let is_short = |column: usize| row.csv_width().is_some_and(|width| width <= column);
        // A card may lack its sort key, or its quantity. Those have a note and a question of their own.
        let is_excused = |column: usize| {
            self.recipe.count.iter().any(|count| count.index == column)
                || (self.keys.contains(&column)
                    && Some(column) != self.recipe.found.name
                    && !is_set_apart
                    && !is_short(column))
        };
        let mut usual = self.of_words.iter().chain(&self.of_numbers);
        let is_excused = lacks == 1
            && usual.any(|&column| row.cell(column).text.is_empty() && is_excused(column));
        let is_sparse =
            lacks > 0 && 2 * lacks >= self.of_words.len() + self.of_numbers.len() && !is_excused;
        let is_nameless =
            self.recipe.found.name.is_some_and(|name| {
                self.of_words.contains(&name) && row.cell(name).text.is_empty()
            });
        let is_comment = ["# ", "// "].iter().any(|mark| row.first_text().starts_with(mark));
        let is_units = self.cards == 0 && self.has_words_for_numbers(row);
        if is_nameless || is_comment || is_units {
            Some(Doubt::Unlike)
        } else if is_sparse && lacks == 1 && !is_set_apart && !is_short(self.columns.all.len() - 1)
        {
            Some(Doubt::OnlyName)
        } else {
            is_sparse.then_some(Doubt::Unlike)
        }
    }

    fn is_heading(&self, text: &str) -> bool {
        self.recipe.header.is_some() && self.columns.all.iter().any(|column| column.heading == text)
    }

    /// Whether it starts another export, whose cells would be read under the wrong headings.
    pub fn is_other_header(&self, row: &Row) -> bool {
        let texts = || row.filled().map(|(_, cell)| cell.text);
        let is_moved = |(column, cell): (usize, Cell)| {
            self.columns.bare.get(column).is_none_or(|heading| *heading != bare(cell.text))
        };
        self.recipe.header.is_some_and(|header| row.number > header)
            && !texts().any(has_digit)
            && texts().any(|text| self.is_heading(text))
            && texts().filter(|text| is_known(text)).count() > 1
            && row.filled().any(is_moved)
    }

    /// Why the row would be in doubt, if it were among the last.
    fn as_footer(&self, row: &Row, lacks: usize, copies: usize) -> Option<Doubt> {
        let is_word = |&&column: &&usize| !row.cell(column).text.is_empty();
        if copies == self.cards
            && copies > PLAYSET
            && self.of_words.iter().filter(is_word).count() == 1
        {
            return Some(Doubt::Total);
        }
        let has_one_word = lacks > 0
            && self.of_words.len() > 1
            && self.of_words.iter().filter(is_word).count() == 1;
        let lacks_only_key =
            lacks == 1 && self.keys.iter().any(|&key| row.cell(key).text.is_empty());
        let follows_total = self.totalled > 0 && self.totalled == self.cards;
        let is_label = row.first_text().ends_with(':');
        ((has_one_word && !lacks_only_key)
            || follows_total
            || is_label
            || self.has_words_for_numbers(row))
        .then_some(Doubt::Unlike)
    }

    /// Whether it has words, and no digit, where the others have numbers. A row of units does.
    fn has_words_for_numbers(&self, row: &Row) -> bool {
        let texts = || self.of_numbers.iter().map(|&column| row.cell(column).text);
        !texts().any(has_digit) && texts().any(|text| !Value::text(text).is_placeholder())
    }
}
