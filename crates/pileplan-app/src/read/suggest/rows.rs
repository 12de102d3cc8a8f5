//! Which rows of a spreadsheet are cards. A row is judged by its shape beside the others.

use super::columns::Columns;
use super::deck_list::PLAYSET;
use super::headings::{bare, is_known};
use super::owned::Ownership;
use super::verdicts::{Doubt, FEW, Verdict, Verdicts, says_total};
use crate::cards::words::{HALF, has_digit, has_word, share};
use crate::message::Why;
use crate::read::apply::copies;
use crate::read::grid::cells::{Cell, Row};
use crate::read::order::amounts::{Mark, is_amount, scaled};
use crate::read::order::rule::Value;
use crate::read::recipe::{Col, Recipe};

/// A rule has at least this many signs in each cell. `-` and `--` stand for blanks.
const SHORTEST_RULE: usize = 3;

pub struct Survey<'a> {
    recipe: &'a Recipe,
    columns: &'a Columns<'a>,
    ownership: Ownership<'a>,
    /// The columns that have a heading, and those that are sorted on.
    headed: Vec<&'a Col>,
    keys: Vec<usize>,
    /// The columns that most rows fill with words, and with numbers.
    of_words: Vec<usize>,
    of_numbers: Vec<usize>,
    /// Those that every row fills, unless perhaps the first and the last do not.
    of_all: Vec<usize>,
    verdicts: Verdicts,
    /// The latest rows, if they are only a little odd. That matters if no plain card follows.
    tail: Vec<(usize, Doubt, String)>,
    last_row: usize,
    /// The cards since the last header, and those of them that are above the last total.
    cards: usize,
    totalled: usize,
}

impl<'a> Survey<'a> {
    pub fn new(
        recipe: &'a Recipe,
        columns: &'a Columns,
        keys: &[&Col],
        ownership: Ownership<'a>,
    ) -> Self {
        let is_usual =
            |&column: &usize| share(columns.cells(column), |text| !text.is_empty()) >= HALF;
        let has_numbers = |&column: &usize| {
            share(columns.cells(column).filter(|text| !text.is_empty()), is_amount) > HALF
        };
        let (of_numbers, of_words) = (0..columns.all.len()).filter(is_usual).partition(has_numbers);
        let inner = columns.body.get(1..columns.body.len().saturating_sub(1)).unwrap_or_default();
        let is_always_filled = |&column: &usize| {
            inner.len() > FEW && inner.iter().all(|row| !row.cell(column).is_empty())
        };
        let is_excused =
            |column| keys.iter().copied().chain(&recipe.count).any(|used| used.index == column);
        let of_all = (0..columns.all.len())
            .filter(is_always_filled)
            .filter(|&column| recipe.found.app.is_none() && !is_excused(column));
        Self {
            of_all: of_all.collect(),
            recipe,
            columns,
            ownership,
            headed: columns
                .all
                .iter()
                .filter(|column| !columns.bare[column.index].is_empty())
                .collect(),
            keys: keys.iter().map(|key| key.index).collect(),
            of_words,
            of_numbers,
            verdicts: Verdicts::default(),
            tail: Vec::new(),
            last_row: recipe.header.unwrap_or(0),
            cards: 0,
            totalled: 0,
        }
    }

    /// Judges the next row, and says whether it may be a card.
    pub fn see(&mut self, row: &Row) -> bool {
        let is_set_apart = row.number > self.last_row + 1 || self.cards == 0;
        self.last_row = self.last_row.max(row.number);
        let copies = copies(row, &self.recipe.count).ok().flatten();
        let lacks = row.blanks(self.usual());
        // Nearly every row is like this, which spares it the closer look.
        let is_plain = lacks == 0
            && self.of_words.len() > 1
            && self.of_numbers.iter().any(|&column| has_digit(row.cell(column).text));
        if let Some(why) = self.why_no_card(row, copies, is_plain) {
            match why {
                Why::HeaderAgain => (self.cards, self.totalled) = (0, 0),
                Why::Total => (self.totalled, self.tail) = (self.cards, Vec::new()),
                _ => {}
            }
            self.verdicts.add(row.number, Verdict::NoCard(why), row.first_text());
            return false;
        }
        let doubt = if self.ownership.is_hidden(row) {
            Some(Doubt::Hidden)
        } else if self.ownership.is_marked(row) {
            Some(Doubt::NotOwned)
        } else if is_plain {
            None
        } else {
            self.by_shape(row, lacks, is_set_apart)
        };
        let text = || {
            let name = self.recipe.found.name.map_or("", |name| row.cell(name).text);
            if name.is_empty() || lacks > 1 { row.first_text() } else { name }
        };
        let copies = copies.unwrap_or(0);
        match (doubt, self.as_footer(row, lacks, copies)) {
            (Some(doubt), _) => self.verdicts.add(row.number, doubt.into(), text()),
            (None, Some(doubt)) => self.tail.push((row.number, doubt, text().to_owned())),
            (None, None) => self.tail.clear(),
        }
        if doubt.is_none() && self.verdicts.is_below_wish {
            self.verdicts.doubt(row.number, Doubt::NotOwned, text());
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

    /// Whether it starts another export, whose cells would be read under the wrong headings.
    pub fn is_other_header(&self, row: &Row) -> bool {
        let is_moved = |(column, cell): (usize, Cell)| {
            self.columns.bare.get(column).is_none_or(|heading| *heading != bare(cell.text))
        };
        self.recipe.header.is_some_and(|header| row.number > header)
            && !texts(row).any(has_digit)
            && texts(row).any(|text| self.is_heading(text))
            && texts(row).filter(|text| is_known(text)).count() > 1
            && row.filled().any(is_moved)
    }

    /// The columns that most rows fill.
    fn usual(&self) -> impl Iterator<Item = usize> {
        self.of_words.iter().chain(&self.of_numbers).copied()
    }

    fn is_heading(&self, text: &str) -> bool {
        self.headed.iter().any(|column| column.heading == text)
    }

    /// Why the row is surely no card, if it is not.
    fn why_no_card(&self, row: &Row, copies: Option<usize>, is_plain: bool) -> Option<Why> {
        let repeats = |column: &&Col| row.cell(column.index).text == column.heading;
        let is_beside = |(column, _): (usize, Cell)| {
            self.columns.bare.get(column).is_none_or(String::is_empty)
                && !self.keys.contains(&column)
        };
        if row.number <= self.recipe.header.unwrap_or(0) {
            Some(Why::Title)
        } else if self.ownership.is_elsewhere(row) {
            Some(Why::NotInBox)
        } else if is_plain {
            None
        } else if self.recipe.header.is_some() && row.filled().all(is_beside) {
            Some(Why::BesideTheTable)
        } else if self.is_title(row, copies) {
            Some(Why::Title)
        } else if self.headed.len() > 1 && self.headed.iter().all(repeats) {
            Some(Why::HeaderAgain)
        } else {
            self.is_total(row, copies).then_some(Why::Total)
        }
    }

    /// Whether it is a merged banner, a rule, or has no quantity and a label, a link or nothing for a name.
    fn is_title(&self, row: &Row, copies: Option<usize>) -> bool {
        let (filled, width) = (row.filled().count(), self.columns.all.len());
        let is_rule = |text: &str| {
            text.len() >= SHORTEST_RULE && text.bytes().all(|byte| b"-=:+".contains(&byte))
        };
        let is_label = row.first_text().ends_with(':')
            || row.first_text().contains("://")
            || self
                .recipe
                .found
                .name
                .is_some_and(|name| filled == 1 && row.cell(name).text.is_empty());
        (filled == 1 && width > 1 && row.filled().all(|(_, cell)| cell.spans > 0))
            || texts(row).all(is_rule)
            || (is_label && copies.is_none() && 2 * filled <= width)
    }

    /// Whether it adds up the cards or the money above it, and is called a total or nothing at all.
    fn is_total(&self, row: &Row, copies: Option<usize>) -> bool {
        let is_nameless = !self.of_words.is_empty()
            && row.blanks(self.of_words.iter().copied()) == self.of_words.len();
        if !texts(row).find(|text| has_word(text)).map_or(is_nameless, says_total) {
            return false;
        }
        if copies.is_some() && !self.recipe.count.is_empty() {
            return self.cards > 1
                && [Some(self.cards), Some(self.cards - self.totalled)].contains(&copies);
        }
        let above = || self.columns.body.iter().take_while(|above| above.number < row.number);
        let adds_up = |&column: &usize| {
            let cents =
                |text: &str| scaled(text, Mark::Point, 2).or_else(|| scaled(text, Mark::Comma, 2));
            let sum =
                above().filter_map(|above| cents(above.cell(column))).fold(0, i128::saturating_add);
            sum > 0 && cents(row.cell(column).text) == Some(sum)
        };
        !is_nameless && above().nth(1).is_some() && self.of_numbers.iter().any(adds_up)
    }

    /// For a row that `lacks` so many of the cells that most rows have.
    fn by_shape(&self, row: &Row, lacks: usize, is_set_apart: bool) -> Option<Doubt> {
        let mut words = texts(row).filter(|text| has_word(text));
        if words.next().is_some_and(says_total) && words.next().is_none() {
            return Some(Doubt::Total);
        }
        let could_be_header = !self.of_numbers.is_empty() && !texts(row).any(has_digit);
        if texts(row).all(|text| self.is_heading(text))
            || (could_be_header && texts(row).filter(|text| is_known(text)).count() > 1)
        {
            return Some(Doubt::Heading);
        }
        let is_blank = |column: usize| row.cell(column).text.is_empty();
        let name = self.recipe.found.name;
        let is_nameless = name.is_some_and(|name| self.of_words.contains(&name) && is_blank(name));
        let is_comment = ["# ", "// "].iter().any(|mark| row.first_text().starts_with(mark));
        let is_units = self.cards == 0 && self.is_odd_at_an_end(row, lacks);
        if is_nameless || is_comment || is_units {
            return Some(Doubt::Unlike);
        }
        let first_blank = self.usual().find(|&column| is_blank(column))?;
        let is_in_line = !is_set_apart && row.csv_width().is_none_or(|width| width > first_blank);
        // A card may lack its quantity, or its sort key. Those have a question and a note of their own.
        let is_excused = self.recipe.count.iter().any(|count| count.index == first_blank)
            || (is_in_line && self.keys.contains(&first_blank));
        match lacks {
            _ if 2 * lacks < self.usual().count() => None,
            1 if is_excused => None,
            1 if is_in_line => Some(Doubt::OnlyName),
            _ => Some(Doubt::Unlike),
        }
    }

    /// Why the row would be in doubt, if it were among the last.
    fn as_footer(&self, row: &Row, lacks: usize, copies: usize) -> Option<Doubt> {
        let is_blank = |&column: &usize| row.cell(column).text.is_empty();
        let has_one_word = || self.of_words.iter().filter(|column| !is_blank(column)).count() == 1;
        if copies == self.cards && copies > PLAYSET && has_one_word() {
            return Some(Doubt::Total);
        }
        let lacks_only_key = lacks == 1 && self.keys.iter().any(is_blank);
        let is_sparse = lacks > 0 && !lacks_only_key && self.of_words.len() > 1 && has_one_word();
        let follows_total = self.totalled > 0 && self.totalled == self.cards;
        let is_label = row.first_text().ends_with(':');
        (is_sparse || follows_total || is_label || self.is_odd_at_an_end(row, lacks))
            .then_some(Doubt::Unlike)
    }

    /// Whether it lacks what every other row has, as "Points Possible" lacks an ID, or has words where
    /// they have numbers, as a row of units does.
    fn is_odd_at_an_end(&self, row: &Row, lacks: usize) -> bool {
        let text = |column: usize| row.cell(column).text;
        // Below the first card, a word in a sort column has a question of its own.
        let is_odd_word = |&column: &usize| {
            (self.cards == 0 || !self.keys.contains(&column))
                && has_word(text(column))
                && !Value::text(text(column)).is_placeholder()
        };
        let has_number = self.of_numbers.iter().any(|&column| has_digit(text(column)));
        (lacks > 0 && row.blanks(self.of_all.iter().copied()) > 0)
            || (!has_number && self.of_numbers.iter().any(is_odd_word))
    }
}

fn texts<'a>(row: &'a Row) -> impl Iterator<Item = &'a str> {
    row.filled().map(|(_, cell)| cell.text)
}
