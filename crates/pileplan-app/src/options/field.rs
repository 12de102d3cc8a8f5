//! The types that options have, and how each is read from text.

use pileplan::Kind;
use pileplan::words::number;

use super::values::{Condition, Form, Header, ListOption, ListedOrder, RowSet, Separator};

/// The values of an option.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Takes {
    /// It is on or off.
    Nothing,
    Whole,
    Seconds,
    Text,
    /// Text that must be written as these words say.
    Written(&'static str),
    OneOf(&'static [&'static str]),
    /// Any number of [`ListedOrder`]s.
    Orders,
    /// Any number of [`Condition`]s.
    Rules,
    /// Any number of [`ListOption`]s.
    Settings,
}

/// The type of a field of [`Options`](super::Options).
pub(super) trait Field {
    const TAKES: Takes;

    /// Takes its value from `text`, and says whether that was a value of this type.
    fn try_set(&mut self, text: &str) -> bool;

    fn is_given(&self) -> bool;
}

/// What an option may be given.
pub(super) trait Value: Sized {
    const TAKES: Takes;

    fn read(text: &str) -> Option<Self>;
}

impl Field for bool {
    const TAKES: Takes = Takes::Nothing;

    fn try_set(&mut self, text: &str) -> bool {
        *self = text == "true";
        matches!(text, "true" | "false")
    }

    fn is_given(&self) -> bool {
        *self
    }
}

/// A later value replaces an earlier one.
impl<T: Value> Field for Option<T> {
    const TAKES: Takes = T::TAKES;

    fn try_set(&mut self, text: &str) -> bool {
        *self = T::read(text);
        self.is_some()
    }

    fn is_given(&self) -> bool {
        self.is_some()
    }
}

/// A later value is added to the earlier ones.
impl<T: Value> Field for Vec<T> {
    const TAKES: Takes = T::TAKES;

    fn try_set(&mut self, text: &str) -> bool {
        T::read(text).map(|value| self.push(value)).is_some()
    }

    fn is_given(&self) -> bool {
        !self.is_empty()
    }
}

/// As 5000, or as Pileplan prints it: 5,000.
pub fn whole_number(text: &str) -> Option<usize> {
    let value = text.replace(',', "").parse().ok()?;
    (!text.contains(',') || text == number(value)).then_some(value)
}

/// Makes a [`Value`] of each entry of the form `type: what it takes, how it is read;`.
macro_rules! values {
    ($($type:ty: $takes:expr, $read:expr;)+) => {$(
        impl Value for $type {
            const TAKES: Takes = $takes;

            fn read(text: &str) -> Option<Self> {
                $read(text)
            }
        }
    )+};
}

values! {
    usize: Takes::Whole, whole_number;
    f64: Takes::Seconds, |text: &str| text.parse().ok().filter(|&seconds| seconds >= 0.0);
    String: Takes::Text, |text: &str| Some(text.to_owned());
    Kind: Takes::OneOf(&["stack", "queue", "choice"]), |text: &str| text.parse().ok();
    Form: Takes::OneOf(&Form::NAMES), Form::named;
    Header: Takes::Written("a row's number, counted from 1, or none"), Header::parse;
    Separator: Takes::Written("one plain sign such as ; or :, or tab or space"), Separator::parse;
    RowSet: Takes::Written("rows counted from 1, such as 2-40,45 or 2-"), RowSet::parse;
    ListedOrder: Takes::Orders, ListedOrder::parse;
    Condition: Takes::Rules, Condition::parse;
    ListOption: Takes::Settings, |text| Some(ListOption::parse(text));
}
