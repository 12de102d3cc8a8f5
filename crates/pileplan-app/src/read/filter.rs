//! Tests a row's cell against a rule of the option `where` or `bin`.

use super::order::rule::{Fit, Rule, Value};
use crate::cards::words::single_spaced;
use crate::message::{Cause, Error, Place, Result};
use crate::options::{Condition, Opt, Test};
use crate::read::grid::cells::Holds;
use crate::read::order::amounts;

pub(super) struct Filter {
    pub condition: Condition,
    /// Of the condition's values.
    keys: Vec<Vec<u8>>,
}

impl Filter {
    /// `rule` is the ascending order of the column that has this `heading`. An error is about `option`.
    pub fn new(condition: &Condition, rule: &Rule, heading: &str, option: Opt) -> Result<Self> {
        let mut keys = Vec::new();
        for text in &condition.values {
            let (mut fit, mut key) = rule.key(Value::text(text));
            // 2.5 is a number, even in a column that writes 2,5.
            if fit == Fit::Stray && amounts::is_plain(text) {
                (fit, key) = rule.key(Value { text, holds: Holds::Number });
            }
            if fit != Fit::Placed && condition.test.is_by_order() {
                let cause =
                    Cause::NotComparable { value: text.clone(), column: heading.to_owned() };
                return Err(Error::new(cause).at(Place::Option(option)));
            }
            keys.push(key);
        }
        Ok(Self { condition: condition.clone(), keys })
    }

    /// Those of the values to be found or avoided that are not among the `different` ones of the column.
    pub fn unmatched<'a>(
        &self,
        different: impl Iterator<Item = Value<'a>>,
        rule: &Rule,
    ) -> Vec<String> {
        let mut left: Vec<_> = self.keys.iter().zip(&self.condition.values).collect();
        left.retain(|_| !self.condition.test.is_by_order());
        for value in different {
            let (_, key) = key_of(value, rule);
            left.retain(|&(wanted, _)| *wanted != key);
        }
        left.into_iter().map(|(_, text)| text.clone()).collect()
    }

    pub fn fits(&self, value: Value, rule: &Rule) -> bool {
        let (fit, key) = key_of(value, rule);
        match self.condition.test {
            test if fit == Fit::Blank || value.text.is_empty() => test == Test::IsNot,
            Test::Is => self.keys.contains(&key),
            Test::IsNot => !self.keys.contains(&key),
            _ if fit == Fit::Stray => false,
            Test::Below => key < self.keys[0],
            Test::AtMost => key <= self.keys[0],
            Test::Above => key > self.keys[0],
            Test::AtLeast => key >= self.keys[0],
        }
    }
}

fn key_of(value: Value, rule: &Rule) -> (Fit, Vec<u8>) {
    let tidied = single_spaced(value.text);
    rule.key(Value { text: &tidied, ..value })
}
