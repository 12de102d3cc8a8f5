//! What a machine knows of its cards: how to read their values, its rules, and perhaps a list of them.

mod bins;
mod card;
mod expected;
mod making;
mod mixture;
mod told;

use std::collections::BTreeMap;

use self::bins::Bin;
pub(crate) use self::bins::Verdict;
pub(crate) use self::card::Card;
use self::told::Cell;
pub(crate) use self::told::Told;
use super::order::rule::{Reading, Value};
use super::recipe::Key;
use super::suggest::games::OpenGame;
use super::suggest::headings::Role;
use crate::cards::words::single_spaced;
use crate::message::{Advice, Error, MachineFault, Note, Result, Setting};
use crate::options::Opt;

#[derive(Default)]
pub(crate) struct CardReader {
    /// One for each sort column. With no list and no named columns, the first card shows how many.
    keys: Vec<Key>,
    /// What a controller may call each of those.
    names: Vec<Vec<String>>,
    bins: Vec<Bin>,
    /// Whether the cards that fit no rule are put in order. If not, the keys only tell them apart.
    pub(crate) is_sorted: bool,
    /// With every copy.
    pub(crate) list: Option<Vec<Card>>,
    /// The rank that a target gives each card.
    target: Option<BTreeMap<Card, u32>>,
    /// Until the first pass has shown it.
    game: Option<OpenGame>,
    /// With no list: the first card, until another has shown that a column holds a mixture.
    first: Option<Card>,
    is_mixed: bool,
    /// Whether the first card is yet to show how many columns there are.
    is_width_open: bool,
}

impl CardReader {
    pub(crate) fn has_target(&self) -> bool {
        self.target.is_some()
    }

    /// Whether the camera failed to read the card: it gave nothing, or no name where that is what counts.
    pub(crate) fn is_unread(&self, told: &Told) -> bool {
        let lacks = |names: &Vec<String>| match told.cell(names) {
            Ok(Cell::Null) => self.is_sorted,
            Ok(Cell::Text(text)) => {
                text.trim().is_empty() && Role::of(&names[0]) == Some(Role::Name)
            }
            _ => false,
        };
        told.is_blank() || self.names.iter().any(lacks)
    }

    /// The card that was `told`, and what the rules make of it. This changes nothing: see [`Self::notice`].
    pub(crate) fn card(&self, told: &Told) -> Result<(Card, Verdict)> {
        let in_column = |names: &Vec<String>| match told.cell(names)? {
            Cell::Text(text) => Ok(text.to_owned()),
            _ if !self.is_sorted => Ok(String::new()),
            _ => Err(to_sort_by_others(MachineFault::NoValueToSortBy(names[0].clone()))),
        };
        let card = self.with_values(match told {
            Told::InOrder(values) => values.clone(),
            Told::ByColumn(_) => self.names.iter().map(in_column).collect::<Result<_>>()?,
        })?;
        let verdict = bins::verdict(&self.bins, told, &card)?;
        Ok((card, verdict))
    }

    /// The card that has these values in the sort columns.
    pub(crate) fn with_values(&self, values: Vec<String>) -> Result<Card> {
        if values.len() != self.keys.len() && !self.is_width_open {
            let columns = self.keys.iter().map(|key| key.column.heading.clone()).collect();
            let error =
                to_sort_by_others(MachineFault::ValuesForColumns { values: values.len(), columns });
            let for_rules = (!self.bins.is_empty())
                .then_some(Advice::Plain("For a rule, give the values by column"));
            return Err(for_rules.into_iter().fold(error, Error::with));
        }
        let mut keys = Vec::new();
        for (key, value) in self.keys.iter().cycle().zip(&values) {
            let text = single_spaced(value);
            mixture::refuse_two_readings(key, &text)?;
            keys.push(key.rule.key(Value::text(&text)).1);
        }
        Ok(self.in_wanted_order(Card::new(keys, values)))
    }

    pub(crate) fn is_game_open(&self) -> bool {
        self.game.is_some()
    }

    pub(crate) fn close_game(&mut self) {
        self.game = None;
    }

    /// Says whether `card` shows that the rarities are another game's. Every card must then be made afresh.
    pub(crate) fn changes_game(&mut self, card: &Card) -> Result<bool> {
        let Some(open) = &mut self.game else { return Ok(false) };
        let Some(game) = open.meet(&card.values()[open.column])? else { return Ok(false) };
        let reading = &mut self.keys[open.column].rule.reading;
        Ok(std::mem::replace(reading, Reading::Usual(game)) != *reading)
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
        mixture::note(&self.keys, [first, card]).inspect(|_| self.is_mixed = true)
    }

    /// `card`, with its rank in the target for a key, if there is a target.
    fn in_wanted_order(&self, card: Card) -> Card {
        let Some(target) = &self.target else { return card };
        let rank = target.get(&card).map(|rank| rank.to_be_bytes().into());
        Card::new(rank.into_iter().collect(), card.values().to_vec())
    }
}

fn to_sort_by_others(fault: MachineFault) -> Error {
    Error::from(fault).with(Advice::using("To sort by other columns", [Setting::of(Opt::By)]))
}
