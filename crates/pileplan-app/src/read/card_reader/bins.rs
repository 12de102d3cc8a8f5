//! A machine's rules, each of which has a pile of its own.
//!
//! Take the rule `price>=2`. The price is the one that the controller gives for the card, or else the one
//! on the list. A price that is in doubt is never taken for a low one: the card is rejected.

use std::collections::BTreeMap;

use super::card::Card;
use super::mixture::two_readings;
use super::told::{Cell, Told};
use crate::cards::collate::Alphabet;
use crate::cards::labels::Labels;
use crate::cards::words::single_spaced;
use crate::message::{Advice, Doubt, Error, MachineFault, Note, Place, Remark, Result, Setting};
use crate::options::{Condition, Opt, Test};
use crate::read::filter::Filter;
use crate::read::order::rule::{Fit, Reading, Rule, Sort, Value};
use crate::read::order::spec::{Spec, ending};
use crate::read::suggest::headings::is_same_column;

/// What the rules make of a card.
pub(crate) enum Verdict {
    /// The first rule that it fits, counted from 0.
    Fits(usize),
    FitsNone,
    /// Before any rule fitted, one could not tell.
    InDoubt(Note),
}

/// Whether a card fits one rule.
type Fits = std::result::Result<bool, Doubt>;

pub(super) struct Bin {
    condition: Condition,
    /// What a controller may call its column.
    names: Vec<String>,
    /// The sort column that it tests, if it does.
    key: Option<usize>,
    /// Each way of reading the column. Those that can read a value must agree.
    ways: Vec<(Rule, Filter)>,
    /// Whether each card of the list fits, if that has the column.
    listed: Option<BTreeMap<Card, Fits>>,
}

impl Bin {
    /// Its column may have `other_names` than the one in the rule.
    pub(super) fn new(
        condition: &Condition,
        other_names: Vec<String>,
        key: Option<usize>,
        readings: Vec<Reading>,
        alphabet: &Alphabet,
    ) -> Result<Self> {
        let name = Spec::new(&condition.column).name;
        // `set=DSK,price>=2` would be a set that is called "price>=2".
        if condition.values.iter().any(|value| value.contains(['<', '>', '='])) {
            return Err(Error::from(MachineFault::TwoTests).at(Place::Option(Opt::Bin)));
        }
        let mut ways = Vec::new();
        for reading in readings {
            let rule = Rule::new(reading, false, alphabet)?;
            let value = &condition.values[0];
            if let Some(advice) = convention_for(condition, &rule, value) {
                let error = Error::from(MachineFault::RuleNeedsConvention(value.clone()));
                return Err(error.at(Place::Option(Opt::Bin)).with(advice));
            }
            let filter = Filter::new(condition, &rule, &name, Opt::Bin)?;
            ways.push((rule, filter));
        }
        let names = [vec![name], other_names].concat();
        Ok(Self { condition: condition.clone(), names, key, ways, listed: None })
    }

    /// Takes in a list that has these `cards` and `cells`, row by row.
    pub(super) fn look_up_in(&mut self, cards: &[Card], cells: &Labels) {
        let mut listed = BTreeMap::new();
        for (card, cell) in cards.iter().zip(cells.iter()) {
            let fits = self.fits(cell);
            let earlier = listed.entry(card.clone()).or_insert_with(|| fits.clone());
            if *earlier != fits {
                *earlier = Err(Doubt::RowsDiffer);
            }
        }
        self.listed = Some(listed);
    }

    fn fits(&self, text: &str) -> Fits {
        let text = single_spaced(text);
        let verdict = |(rule, filter): &(Rule, Filter)| filter.fits(Value::text(&text), rule);
        let mut verdicts =
            self.ways.iter().filter(|(rule, _)| self.can_read(rule, &text)).map(verdict);
        match verdicts.next() {
            Some(first) if verdicts.all(|other| other == first) => Ok(first),
            // A name that is in no order can still be told from another.
            None if !self.condition.test.is_by_order() && self.ways[0].0.places() > 0 => {
                Ok(verdict(&self.ways[0]))
            }
            _ => Err(Doubt::Unreadable(text)),
        }
    }

    fn can_read(&self, rule: &Rule, text: &str) -> bool {
        if text.is_empty() {
            return true;
        }
        if !matches!(rule.reading, Reading::Mixed { .. }) {
            return rule.key(Value::text(text)).0 == Fit::Placed;
        }
        // Any text is before or after a name, but only a date is before or after a date.
        let wanted = rule.by_itself(&self.condition.values[0]).0;
        let is_comparable =
            matches!(wanted, Sort::Text | Sort::Signs) || wanted == rule.by_itself(text).0;
        !self.condition.test.is_by_order() || (is_comparable && two_readings(text).is_none())
    }

    /// Whether `card` fits, going by its sort columns or else by the list. `None` if neither has the column.
    pub(super) fn fits_card(&self, card: &Card) -> Option<Fits> {
        match (self.key, &self.listed) {
            (Some(key), _) => Some(self.fits(&card.values()[key])),
            (None, Some(listed)) => {
                Some(listed.get(card).cloned().unwrap_or(Err(Doubt::NotListed)))
            }
            (None, None) => None,
        }
    }

    fn hides(&self, later: &Self) -> bool {
        use Test::{Above, AtLeast, AtMost, Below, Is};
        let points_the_same_way = matches!(
            (self.condition.test, later.condition.test),
            (_, Is) | (Above | AtLeast, Above | AtLeast) | (Below | AtMost, Below | AtMost)
        );
        points_the_same_way
            && is_same_column(&self.names[0], &later.names[0])
            && later.condition.values.iter().all(|value| self.fits(value) == Ok(true))
    }

    fn note(&self, told: &Told, why: Doubt) -> Note {
        let advice = match &why {
            Doubt::Unreadable(text) if self.ways.len() > 1 => {
                let knowing = self.ways.iter().filter(|(rule, _)| self.can_read(rule, text));
                with_endings(&self.condition, knowing.filter_map(|(rule, _)| ending(&rule.reading)))
            }
            Doubt::Unreadable(text) => convention_for(&self.condition, &self.ways[0].0, text),
            _ => None,
        };
        let remark =
            Remark::RuleInDoubt { card: told.label(), rule: self.condition.to_string(), why };
        advice.into_iter().fold(Note::new(remark), Note::with)
    }

    fn fits_told(&self, told: &Told, card: &Card) -> Result<Fits> {
        Ok(match (told.cell(&self.names)?, told) {
            // A camera that fails to read a price must not overrule the list's.
            (Cell::Text(text), _)
                if self.listed.is_none() || self.key.is_some() || !text.trim().is_empty() =>
            {
                self.fits(text)
            }
            (_, Told::ByColumn(_)) if self.listed.is_none() || self.key.is_some() => {
                Err(Doubt::NoValue)
            }
            _ => self
                .fits_card(card)
                .ok_or_else(|| Error::from(MachineFault::NoValueForRule(self.names[0].clone())))?,
        })
    }
}

/// The rules that would read `text`, if it is a date or a number that `rule` lacks the convention for.
fn convention_for(condition: &Condition, rule: &Rule, text: &str) -> Option<Advice> {
    let lacks_one = matches!(rule.reading, Reading::Mixed { .. })
        || rule.key(Value::text(text)).0 == Fit::Stray;
    let (_, endings) = two_readings(text).filter(|_| lacks_one)?;
    with_endings(condition, endings.iter().copied().filter(|&ending| ending != "text"))
}

fn with_endings<'a>(
    condition: &Condition,
    endings: impl Iterator<Item = &'a str>,
) -> Option<Advice> {
    let with = |ending| {
        let column = format!("{}:{ending}", Spec::new(&condition.column).name);
        Setting::to(Opt::Bin, Condition { column, ..condition.clone() })
    };
    let settings: Vec<Setting> = endings.map(with).collect();
    (!settings.is_empty()).then(|| Advice::using("In place of this rule", settings))
}

/// A note for each rule that can get no card, as `price>=10` cannot after `price>=2`.
pub(super) fn hidden(bins: &[Bin]) -> impl Iterator<Item = Note> {
    bins.iter().enumerate().filter_map(|(place, later)| {
        let earlier = bins[..place].iter().find(|earlier| earlier.hides(later))?;
        let [earlier, later] = [earlier, later].map(|bin| bin.condition.to_string());
        Some(Note::new(Remark::RuleHidden { earlier, later }))
    })
}

/// For the `card` that was `told`.
pub(super) fn verdict(bins: &[Bin], told: &Told, card: &Card) -> Result<Verdict> {
    for (number, bin) in bins.iter().enumerate() {
        match bin.fits_told(told, card)? {
            Ok(true) => return Ok(Verdict::Fits(number)),
            Ok(false) => {}
            Err(why) => return Ok(Verdict::InDoubt(bin.note(told, why))),
        }
    }
    Ok(Verdict::FitsNone)
}
