//! Makes a reader from the options, and from the list if there is one.

use std::collections::BTreeMap;

use pileplan::{Deck, Request};

use super::CardReader;
use super::bins::{self, Bin};
use super::card::Card;
use crate::cards::labels::Labels;
use crate::message::{Cause, Error, MachineFault, Note, Place, Remark, Result};
use crate::options::{Opt, Options};
use crate::read::inputs::Inputs;
use crate::read::order::spec::Spec;
use crate::read::recipe::{Col, Key};
use crate::read::rows::Rows;
use crate::read::suggest::games::OpenGame;
use crate::read::suggest::headings::{Role, is_same_column};
use crate::read::suggest::{self, without_list};
use crate::read::target::Wildcards;
use crate::read::unlisted::options_for_a_list;

impl CardReader {
    /// The reader, and the notes from reading its list.
    pub(crate) fn read(inputs: Option<Inputs>, options: &Options) -> Result<(Self, Vec<Note>)> {
        let (reader, mut notes) = match inputs {
            Some(inputs) => Self::of_list(inputs, options).map_err(|error| match *error.cause {
                Cause::WildcardsOutsideSort => MachineFault::Wildcards.into(),
                _ => error,
            })?,
            None => (Self::of_options(options)?, Vec::new()),
        };
        notes.extend(bins::hidden(&reader.bins));
        Ok((reader, notes))
    }

    fn of_options(options: &Options) -> Result<Self> {
        let is_for_a_list = |option: &Opt| !matches!(option, Opt::By | Opt::Order | Opt::Locale);
        if let Some(option) = options_for_a_list(options).into_iter().find(is_for_a_list) {
            return Err(Error::from(MachineFault::NoList).at(Place::Option(option)));
        }
        let game = OpenGame::of(options);
        let by = game.as_ref().map(OpenGame::by_at_first).or_else(|| options.by.clone());
        let by = by.or_else(|| columns_of_rules(options));
        let keys = without_list(&Options { by: by.clone(), ..for_sort_columns(options) })?;
        let columns: Vec<Col> = keys.iter().map(|key| key.column.clone()).collect();
        let mut reader = Self { is_width_open: by.is_none(), game, ..Self::new(keys, options) };
        reader.is_sorted = options.by.is_some() || options.bin.is_empty();
        reader.add_bins(&suggest::bins::columns(&columns, options)?, options, None)?;
        Ok(reader)
    }

    fn of_list(inputs: Inputs, options: &Options) -> Result<(Self, Vec<Note>)> {
        let (opened, for_list) = inputs.open(&for_sort_columns(options), Wildcards::Refused)?;
        let mut recipe = opened.settle(&for_list)?;
        let tested = suggest::bins::columns(&recipe.found.every_column, options)?;
        recipe.found.kept = tested.iter().flatten().map(|column| column.index).collect();
        let listings = opened.follow(recipe.into(), &for_list)?;
        let rows = &listings.deck.rows;
        let has_target = listings.matched.is_some();
        let mut keys = listings.deck.recipe.keys.clone();
        for (Key { rule, .. }, column) in keys.iter_mut().zip(&rows.columns) {
            *rule = column.rule.clone();
            if has_target {
                // A target gives each value its own place, so different values never tie.
                rule.reading = rule.reading.for_identity();
            }
        }
        let mut of_row = cards_of(rows, &keys);
        let mut reader = Self::new(keys, options);
        reader.is_sorted = options.by.is_some() || options.bin.is_empty() || has_target;
        if let Some(matched) = &listings.matched {
            reader.target = Some(target_ranks(&of_row, rows, &matched.deck)?);
            of_row = of_row.into_iter().map(|card| reader.in_wanted_order(card)).collect();
        }
        reader.add_bins(&tested, options, Some((&of_row, rows)))?;
        reader.list =
            Some((0..rows.cards()).map(|card| of_row[rows.row_of(card)].clone()).collect());
        let on_rules = notes_on_rules(&tested, rows, options);
        Ok((reader, [listings.into_cards()?.notes, on_rules].concat()))
    }

    fn new(keys: Vec<Key>, options: &Options) -> Self {
        let typed: Vec<Spec> =
            options.by.iter().flat_map(|by| by.split(',')).map(Spec::new).collect();
        let names_of = |(place, key): (usize, &Key)| {
            let heading = &key.column.heading;
            let role = if heading.is_empty() { Some(Role::Name) } else { Role::of(heading) };
            let typed = typed.get(place).map(|spec| spec.name.as_str());
            let names = [typed.or(role.map(Role::word)), Some(heading)];
            names.into_iter().flatten().map(str::to_owned).collect()
        };
        Self { names: keys.iter().enumerate().map(names_of).collect(), keys, ..Self::default() }
    }

    /// Each rule tests one of the columns, or else one that only the controller has. A list comes with
    /// the card of each row.
    fn add_bins(
        &mut self,
        tested: &[Option<Col>],
        options: &Options,
        list: Option<(&[Card], &Rows)>,
    ) -> Result<()> {
        let mut kept = list.iter().flat_map(|(_, rows)| &rows.kept);
        for (rule, column) in options.bin.iter().zip(tested) {
            let index = column.as_ref().map(|column| column.index);
            let key = self.keys.iter().position(|key| Some(key.column.index) == index);
            let cells: Option<&Labels> = index.and_then(|_| kept.next());
            // Without a list, rules alone have sort columns only to name the cards by.
            let is_settled = |key: &usize| {
                (self.is_sorted || list.is_some())
                    && self.game.as_ref().is_none_or(|game| game.column != *key)
            };
            let sorted = key.filter(is_settled).map(|key| &self.keys[key].rule.reading);
            let readings = suggest::bins::readings(rule, options, sorted, cells)?;
            let heading = || column.iter().map(|column| column.heading.clone()).collect();
            let names = key.map_or_else(heading, |key| self.names[key].clone());
            let mut bin = Bin::new(rule, names, key, readings, &self.keys[0].rule.alphabet)?;
            if let Some(((cards, _), cells)) = list.zip(cells) {
                bin.look_up_in(cards, cells);
            }
            self.bins.push(bin);
        }
        Ok(())
    }
}

/// Says which column of a list with these `rows` each rule has taken.
fn notes_on_rules(tested: &[Option<Col>], rows: &Rows, options: &Options) -> Vec<Note> {
    let piles = (1..=options.piles.unwrap_or(Request::DEFAULT_PILES)).rev();
    let mut kept = rows.kept.iter();
    let mut notes = Vec::new();
    for ((rule, column), pile) in options.bin.iter().zip(tested).zip(piles) {
        let cells = column.as_ref().and_then(|_| kept.next());
        let blanks = cells.map_or(0, |cells| cells.iter().filter(|cell| cell.is_empty()).count());
        let column = column.as_ref().map(|column| column.heading.clone());
        // A plain list has only its cards to test.
        if column.as_ref().is_none_or(|heading| !heading.is_empty()) {
            notes.push(Note::new(Remark::RuleOnList {
                pile,
                rule: rule.to_string(),
                column,
                blanks,
            }));
        }
    }
    notes
}

/// Without the orders that are only for the rules.
fn for_sort_columns(options: &Options) -> Options {
    let is_in = |order: &str, typed: &str| is_same_column(order, &Spec::new(typed).name);
    let mut for_sort = options.clone();
    for_sort.order.retain(|order| {
        let by = options.by.iter().flat_map(|by| by.split(','));
        let mut read = by.chain(options.r#where.iter().map(|rule| rule.column.as_str()));
        read.any(|typed| is_in(&order.column, typed))
            || !options.bin.iter().any(|rule| is_in(&order.column, &rule.column))
    });
    for_sort
}

/// With rules alone, a card is known by the columns that they test. This gives them as the option `by`.
fn columns_of_rules(options: &Options) -> Option<String> {
    let mut names: Vec<String> = Vec::new();
    for name in options.bin.iter().map(|rule| Spec::new(&rule.column).name) {
        if !names.iter().any(|other| is_same_column(other, &name)) {
            names.push(name);
        }
    }
    (!names.is_empty()).then(|| names.join(":text,") + ":text")
}

/// A card for each of the `rows`.
fn cards_of(rows: &Rows, keys: &[Key]) -> Vec<Card> {
    let card = |row| {
        let values = rows.columns.iter().map(|column| column.value(row));
        let keys = keys.iter().zip(values.clone()).map(|(key, value)| key.rule.key(value).1);
        Card::new(keys.collect(), values.map(|value| value.text.to_owned()).collect())
    };
    (0..rows.len()).map(card).collect()
}

/// The rank that `deck` gives the card of each row. All its copies must have the same.
fn target_ranks(of_row: &[Card], rows: &Rows, deck: &Deck) -> Result<BTreeMap<Card, u32>> {
    let mut ranks = BTreeMap::new();
    for (copy, rank) in deck.rank_numbers().enumerate() {
        let card = &of_row[rows.row_of(copy)];
        if *ranks.entry(card.clone()).or_insert(rank) != rank {
            return Err(MachineFault::CopiesApart(card.label()).into());
        }
    }
    Ok(ranks)
}
