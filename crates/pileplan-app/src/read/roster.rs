//! What a machine knows of its cards: how to read their values, and perhaps a list of them.

use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::sync::Arc;

use pileplan::Deck;

use super::grid::cells::Holds;
use super::inputs::Inputs;
use super::keys::column::{Column, Reading, Value};
use super::keys::single::{Key, Rule};
use super::rows::{JOINT, Rows};
use super::table::headings::fold;
use super::table::spec::columns_without_header;
use super::target::Wildcards;
use crate::message::{Advice, Cause, Error, MachineFault, Note, Place, Remark, Result, Setting};
use crate::options::{Opt, Options};

/// A card with a value for each sort column. Cards are equal if they tie.
#[derive(Debug, Clone)]
pub(crate) struct Card(Arc<Named>);

#[derive(Debug)]
struct Named {
    keys: Box<[Key]>,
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

    fn with_keys(&self, keys: Box<[Key]>) -> Self {
        Self(Arc::new(Named { keys, values: self.0.values.clone() }))
    }

    /// Cards with no place go last.
    fn order(&self) -> (bool, &[Key]) {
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
    rules: Vec<Rule>,
    /// With every copy.
    pub(crate) list: Option<Vec<Card>>,
    /// The rank that a target gives each card.
    target: Option<BTreeMap<Card, u32>>,
    /// With no list: the first card, until another has shown that a column holds a mixture.
    first: Option<Card>,
    is_mixed: bool,
}

impl Roster {
    /// The roster, and the notes from reading its list.
    pub(crate) fn read(inputs: Option<Inputs>, options: &Options) -> Result<(Self, Vec<Note>)> {
        let Some(inputs) = inputs else { return Ok((Self::without_list(options)?, Vec::new())) };
        let listings = inputs.listings_or_range(options)?;
        let has_target = listings.target.is_some();
        let rows = &listings.deck.rows;
        if options.by.is_some() && rows.is_list() {
            return Err(Error::new(Cause::NoColumnsInList).at(Place::Option(Opt::By)));
        }
        let mut rules = Vec::new();
        for column in &rows.columns {
            let rule = Rule::of_list(column)?;
            rules.push(if has_target { rule.telling_apart() } else { rule });
        }
        let mut roster = Self::by_rules(rules);
        let list = cards_of(rows, &roster.rules)?;
        if listings.target.as_ref().is_some_and(|target| !target.rows.wildcards.is_empty()) {
            return Err(MachineFault::Wildcards.into());
        }
        let cards = listings.into_cards(options, Wildcards::Refused)?;
        if has_target {
            roster.target = Some(target_ranks(&list, &cards.deck)?);
        }
        roster.list = Some(list.into_iter().map(|card| roster.in_wanted_order(card)).collect());
        Ok((roster, cards.notes))
    }

    fn by_rules(rules: Vec<Rule>) -> Self {
        Self { rules, list: None, target: None, first: None, is_mixed: false }
    }

    fn without_list(options: &Options) -> Result<Self> {
        refuse_reading_options(options)?;
        let mut columns = options.by.as_deref().map(columns_without_header).unwrap_or_default();
        // No header is there to show that `price:dsc` or `price desc` is no column.
        let is_mistyped = |name: &str| name.contains(':') || name.ends_with(" desc");
        if let Some(column) = columns.iter().find(|column| is_mistyped(&column.name)) {
            let error = Error::from(MachineFault::UnknownEnding(column.name.clone()));
            return Err(error.at(Place::Option(Opt::By)));
        }
        for order in &options.order {
            let fault = |cause| Error::new(cause).at(Place::Option(Opt::Order));
            let named = columns.iter_mut().find(|column| fold(&column.name) == fold(&order.column));
            let Some(column) = named else {
                let advice = Advice::using("To sort on it", [Setting::to(Opt::By, &order.column)]);
                return Err(fault(Cause::NotASortColumn(order.column.clone())).with(advice));
            };
            if matches!(column.reading, Reading::Listed(_) | Reading::Usual(_) | Reading::Titles) {
                return Err(fault(Cause::TwoOrders(order.column.clone())));
            }
            column.reading = Reading::Listed(order.values.clone());
        }
        Ok(Self::by_rules(columns.iter().map(Rule::without_list).collect::<Result<_>>()?))
    }

    pub(crate) fn has_target(&self) -> bool {
        self.target.is_some()
    }

    /// The card that has these values. This changes nothing: see [`Self::notice`].
    pub(crate) fn card(&self, values: &[String]) -> Result<Card> {
        let plain_rules;
        let rules = if self.rules.is_empty() {
            plain_rules = plain_rules_for(values.len())?;
            &plain_rules
        } else {
            &self.rules
        };
        if values.len() != rules.len() {
            let columns = rules.iter().map(|rule| rule.name.clone()).collect();
            let error =
                Error::from(MachineFault::ValuesForColumns { values: values.len(), columns });
            return Err(
                error.with(Advice::using("To sort by other columns", [Setting::of(Opt::By)]))
            );
        }
        let mut keys = Vec::new();
        for (rule, value) in rules.iter().zip(values) {
            let text = value.split_whitespace().collect::<Vec<_>>().join(" ");
            keys.push(rule.key(Value { text: &text, holds: Holds::Text })?);
        }
        let card = Card(Arc::new(Named { keys: keys.into(), values: values.into() }));
        Ok(self.in_wanted_order(card))
    }

    /// Learns from a card that was dealt. With no list, there is a note if it is the first to be read
    /// as another sort of thing than the first card was.
    pub(crate) fn notice(&mut self, card: &Card) -> Result<Option<Note>> {
        if self.rules.is_empty() {
            self.rules = plain_rules_for(card.values().len())?;
        }
        if self.list.is_some() || self.is_mixed {
            return Ok(None);
        }
        let first = self.first.get_or_insert_with(|| card.clone());
        for (column, rule) in self.rules.iter().enumerate() {
            let nouns = [&*first, card].map(|card| card.0.keys[column].noun());
            if let [Some(one), Some(other)] = nouns
                && one != other
            {
                self.is_mixed = true;
                let values = [&*first, card].map(|card| card.values()[column].clone());
                let advice = Advice::using("To sort all as text", [rule.with_ending("text")]);
                let remark = Remark::MixedValues { values, nouns: [one, other] };
                return Ok(Some(Note::new(remark).with(advice)));
            }
        }
        Ok(None)
    }

    /// `card`, with its rank in the target for a key, if there is a target.
    fn in_wanted_order(&self, card: Card) -> Card {
        let Some(target) = &self.target else { return card };
        card.with_keys(target.get(&card).map(|&rank| Key::Listed(rank)).into_iter().collect())
    }
}

fn plain_rules_for(columns: usize) -> Result<Vec<Rule>> {
    (0..columns).map(|_| Rule::without_list(&Column::unnamed(Reading::Detect))).collect()
}

fn refuse_reading_options(options: &Options) -> Result<()> {
    let given = [
        options.positions.then_some(Opt::Positions),
        options.sheet.as_ref().map(|_| Opt::Sheet),
        options.count.as_ref().map(|_| Opt::Count),
        options.no_count.then_some(Opt::NoCount),
        options.read_as.map(|_| Opt::ReadAs),
        options.to_read_as.map(|_| Opt::ToReadAs),
        options.encoding.as_ref().map(|_| Opt::Encoding),
    ];
    match given.into_iter().flatten().next() {
        Some(option) => Err(Error::from(MachineFault::NoList).at(Place::Option(option))),
        None => Ok(()),
    }
}

/// A card for each copy in `rows`.
fn cards_of(rows: &Rows, rules: &[Rule]) -> Result<Vec<Card>> {
    let mut of_row = Vec::new();
    for row in 0..rows.len() {
        let values = rows.columns.iter().map(|column| column.value(row));
        let keys = rules.iter().zip(values.clone()).map(|(rule, value)| rule.key(value));
        let keys = keys.collect::<Result<_>>()?;
        let values = values.map(|value| value.text.to_owned()).collect();
        of_row.push(Card(Arc::new(Named { keys, values })));
    }
    Ok((0..rows.cards()).map(|card| of_row[rows.row_of(card)].clone()).collect())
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
