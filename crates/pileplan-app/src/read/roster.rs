//! What a machine knows of its cards: how to read their values, and perhaps a list of them.

use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::sync::Arc;

use pileplan::Deck;
use pileplan::words::quote;

use super::inputs::Inputs;
use super::order::amounts::{self, Mark};
use super::order::dates::{self, First};
use super::order::rule::{Fit, Reading, Rule, Sort, Value};
use super::recipe::Key;
use super::rows::{JOINT, Rows};
use super::suggest;
use super::target::Wildcards;
use super::unlisted::options_for_a_list;
use crate::cards::words::single_spaced;
use crate::message::{Advice, Cause, Error, MachineFault, Note, Place, Remark, Result, Setting};
use crate::options::{Opt, Options};

/// A card with a value for each sort column. Cards are equal if they tie.
#[derive(Debug, Clone)]
pub(crate) struct Card(Arc<Named>);

#[derive(Debug)]
struct Named {
    keys: Box<[Vec<u8>]>,
    values: Box<[String]>,
}

impl Card {
    pub(crate) fn values(&self) -> &[String] {
        &self.0.values
    }

    /// As in `DSK · 12`.
    pub(crate) fn label(&self) -> String {
        self.values().join(JOINT)
    }

    /// Whether the wanted order has a place for it. A target has none for a card that it lacks.
    pub(crate) fn has_place(&self) -> bool {
        !self.0.keys.is_empty()
    }

    fn with_keys(&self, keys: Box<[Vec<u8>]>) -> Self {
        Self(Arc::new(Named { keys, values: self.0.values.clone() }))
    }

    /// Cards with no place go last.
    fn order(&self) -> (bool, &[Vec<u8>]) {
        (!self.has_place(), &self.0.keys)
    }
}

impl Ord for Card {
    fn cmp(&self, other: &Self) -> Ordering {
        self.order().cmp(&other.order())
    }
}

impl PartialOrd for Card {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Card {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Card {}

pub(crate) struct Roster {
    /// One for each sort column. With no list and no named columns, the first card shows how many.
    keys: Vec<Key>,
    /// With every copy.
    pub(crate) list: Option<Vec<Card>>,
    /// The rank that a target gives each card.
    target: Option<BTreeMap<Card, u32>>,
    /// With no list: the first card, until another has shown that a column holds a mixture.
    first: Option<Card>,
    is_mixed: bool,
    /// Whether the first card is yet to show how many columns there are.
    is_width_open: bool,
}

impl Roster {
    /// The roster, and the notes from reading its list.
    pub(crate) fn read(inputs: Option<Inputs>, options: &Options) -> Result<(Self, Vec<Note>)> {
        let Some(inputs) = inputs else {
            let is_for_a_list =
                |option: &Opt| !matches!(option, Opt::By | Opt::Order | Opt::Locale);
            if let Some(option) = options_for_a_list(options).into_iter().find(is_for_a_list) {
                return Err(Error::from(MachineFault::NoList).at(Place::Option(option)));
            }
            let roster = Self::by_keys(suggest::without_list(options)?);
            return Ok((Self { is_width_open: options.by.is_none(), ..roster }, Vec::new()));
        };
        let listings =
            inputs.listings(options, Wildcards::Refused).map_err(|error| match *error.cause {
                Cause::WildcardsOutsideSort => MachineFault::Wildcards.into(),
                _ => error,
            })?;
        let has_target = listings.matched.is_some();
        let mut keys = listings.deck.recipe.keys.clone();
        for (Key { rule, .. }, column) in keys.iter_mut().zip(&listings.deck.rows.columns) {
            *rule = column.rule.clone();
            if has_target {
                // A target gives each value its own place, so different values never tie.
                rule.reading = rule.reading.for_identity();
            }
        }
        let list = cards_of(&listings.deck.rows, &keys);
        let mut roster = Self::by_keys(keys);
        let cards = listings.into_cards()?;
        if has_target {
            roster.target = Some(target_ranks(&list, &cards.deck)?);
        }
        roster.list = Some(list.into_iter().map(|card| roster.in_wanted_order(card)).collect());
        Ok((roster, cards.notes))
    }

    fn by_keys(keys: Vec<Key>) -> Self {
        Self { keys, list: None, target: None, first: None, is_mixed: false, is_width_open: false }
    }

    pub(crate) fn has_target(&self) -> bool {
        self.target.is_some()
    }

    /// The card that has these values. This changes nothing: see [`Self::notice`].
    pub(crate) fn card(&self, values: &[String]) -> Result<Card> {
        if values.len() != self.keys.len() && !self.is_width_open {
            let columns = self.keys.iter().map(|key| key.column.heading.clone()).collect();
            let error =
                Error::from(MachineFault::ValuesForColumns { values: values.len(), columns });
            return Err(
                error.with(Advice::using("To sort by other columns", [Setting::of(Opt::By)]))
            );
        }
        let mut keys = Vec::new();
        for (key, value) in self.keys.iter().cycle().zip(values) {
            let text = single_spaced(value);
            refuse_two_readings(key, &text)?;
            keys.push(key.rule.key(Value::text(&text)).1);
        }
        Ok(self.in_wanted_order(Card(Arc::new(Named { keys: keys.into(), values: values.into() }))))
    }

    /// Learns from a card that was dealt. With no list, there is a note if it is the first to be read
    /// as another sort of thing than the first card was.
    pub(crate) fn notice(&mut self, card: &Card) -> Option<Note> {
        if std::mem::take(&mut self.is_width_open) {
            self.keys = vec![self.keys[0].clone(); card.values().len()];
        }
        if self.list.is_some() || self.is_mixed {
            return None;
        }
        let first = self.first.get_or_insert_with(|| card.clone());
        for (column, key) in self.keys.iter().enumerate() {
            if let [Some(one), Some(other)] =
                [&*first, card].map(|card| noun(&key.rule, &card.0.keys[column]))
                && one != other
            {
                self.is_mixed = true;
                let values = [&*first, card].map(|card| card.values()[column].clone());
                let advice = Advice::using("To sort all as text", [with_ending(key, "text")]);
                return Some(
                    Note::new(Remark::MixedValues { values, nouns: [one, other] }).with(advice),
                );
            }
        }
        None
    }

    /// `card`, with its rank in the target for a key, if there is a target.
    fn in_wanted_order(&self, card: Card) -> Card {
        let Some(target) = &self.target else { return card };
        card.with_keys(
            target.get(&card).map(|rank| rank.to_be_bytes().into()).into_iter().collect(),
        )
    }
}

/// What the value with this `key` was taken for among a mixture, as far as that changes its order.
fn noun(rule: &Rule, key: &[u8]) -> Option<&'static str> {
    let (Reading::Mixed { .. }, &[fit, sort, ..]) = (&rule.reading, key) else { return None };
    let sort = if rule.descending { !sort } else { sort };
    (fit == Fit::Placed as u8).then_some(match sort {
        _ if sort == Sort::Date as u8 => "dates",
        _ if sort == Sort::PlayingCard as u8 => "playing cards",
        _ => "names or numbers",
    })
}

/// With no column to judge, a value that needs a convention cannot be read.
fn refuse_two_readings(key: &Key, text: &str) -> Result<()> {
    if !matches!(key.rule.reading, Reading::Mixed { .. })
        || amounts::key(text, Mark::Point).is_some()
    {
        return Ok(());
    }
    let (ways, endings) = if amounts::is_amount(text) {
        ("as a number with a decimal comma, or as text", &["comma", "text"][..])
    } else if dates::key(text, First::Day) != dates::key(text, First::Month) {
        ("day-first, month-first or as text", &["dmy", "mdy", "text"][..])
    } else {
        return Ok(());
    };
    let settings: Vec<Setting> = endings.iter().map(|ending| with_ending(key, ending)).collect();
    Err(Error::new(Cause::TwoReadings { cell: quote(text), ways })
        .with(Advice::using("To settle it", settings)))
}

/// The setting that gives a column an ending such as `text`.
fn with_ending(key: &Key, ending: &str) -> Setting {
    Setting::to(Opt::By, format!("{}:{ending}", key.column.name))
}

/// A card for each copy in `rows`.
fn cards_of(rows: &Rows, keys: &[Key]) -> Vec<Card> {
    let mut of_row = Vec::new();
    for row in 0..rows.len() {
        let values = rows.columns.iter().map(|column| column.value(row));
        let keys =
            keys.iter().zip(values.clone()).map(|(key, value)| key.rule.key(value).1).collect();
        let values = values.map(|value| value.text.to_owned()).collect();
        of_row.push(Card(Arc::new(Named { keys, values })));
    }
    rows.expand((0..rows.len()).collect()).into_iter().map(|row| of_row[row].clone()).collect()
}

/// The rank that `deck` gives each card of the `list`. All its copies must have the same.
fn target_ranks(list: &[Card], deck: &Deck) -> Result<BTreeMap<Card, u32>> {
    let mut ranks = BTreeMap::new();
    for (card, rank) in list.iter().zip(deck.rank_numbers()) {
        if *ranks.entry(card.clone()).or_insert(rank) != rank {
            return Err(MachineFault::CopiesApart(card.label()).into());
        }
    }
    Ok(ranks)
}
