//! Judges a column by its values: a usual order, playing cards, numbers, dates or text.

use foldhash::HashSet;
use pileplan::words::quote;

use super::games;
use super::headings::{Role, scale};
use crate::cards::playing_cards::VALUES;
use crate::cards::typed_cards;
use crate::cards::words::{has_digit, is_digits};
use crate::message::{Advice, Cause, Error, Result, Setting, names};
use crate::options::{Form, Opt};
use crate::read::grid::cells::{Cell, Holds};
use crate::read::order::amounts::{self, Mark};
use crate::read::order::calendar;
use crate::read::order::dates::{self, First};
use crate::read::order::rule::{Reading, Value};
use crate::read::order::spec::Spec;
use crate::read::order::usual::{ORDERS, Usual};

/// A column is text unless most of this many different values are something else.
const SAMPLE: usize = 200;
/// A question names this many of the values that are at fault.
const EXAMPLES: usize = 3;
/// Numbers and dates: the readings by each convention, and what to call those.
const NOTATIONS: [[(Reading, &str); 2]; 2] = [
    [
        (Reading::Amounts(Mark::Point), "With a decimal point"),
        (Reading::Amounts(Mark::Comma), "With a decimal comma"),
    ],
    [(Reading::Dates(First::Day), "Day first"), (Reading::Dates(First::Month), "Month first")],
];

pub enum Judgement {
    Sure(Reading),
    /// A question, and the label and the reading of each answer.
    Doubt(String, Vec<(String, Reading)>),
}

/// The different values of a column, as far as they matter, each with the row where it first is.
pub struct Seen {
    values: Vec<(Box<str>, Holds, usize)>,
    texts: HashSet<Box<str>>,
    is_settled: bool,
    may_be_usual: bool,
}

impl Seen {
    pub fn new(heading: &str, spec: &Spec) -> Self {
        let may_be_usual = spec.wants_usual || scale(heading).is_some();
        Self { values: Vec::new(), texts: HashSet::default(), is_settled: false, may_be_usual }
    }

    /// Every different value, unless there are too many to keep.
    pub fn all(&self) -> Option<impl Iterator<Item = Value<'_>>> {
        (self.values.len() < SAMPLE).then(|| self.values())
    }

    pub fn is_settled(&self) -> bool {
        self.is_settled
    }

    pub fn add(&mut self, Cell { text, holds, .. }: Cell, row: usize) {
        // A whole number reads the same by either convention.
        let is_of_no_use = self.is_settled || (self.values.len() >= SAMPLE && is_digits(text));
        if is_of_no_use
            || self.texts.contains(text)
            || holds == Holds::Error
            || Value::text(text).is_placeholder()
        {
            return;
        }
        self.texts.insert(text.into());
        self.values.push((text.into(), holds, row));
        if self.values.len() == SAMPLE {
            let is_card = |value: Value| typed_cards::single(value.text).is_some();
            let is_calendar = calendar::in_order(&self.values().map(|value| value.text)).is_some();
            self.is_settled = self.notation().is_none() && !self.is_mostly(is_card) && !is_calendar;
        }
    }

    fn values(&self) -> impl Iterator<Item = Value<'_>> + Clone {
        self.values.iter().map(|(text, holds, _)| Value { text, holds: *holds })
    }

    fn is_mostly(&self, test: impl Fn(Value) -> bool) -> bool {
        2 * self.values().take(SAMPLE).filter(|&value| test(value)).count()
            > self.values.len().min(SAMPLE)
    }

    /// The entry of [`NOTATIONS`] that reads most of the values.
    fn notation(&self) -> Option<[(Reading, &'static str); 2]> {
        NOTATIONS.into_iter().find(|pair| {
            self.is_mostly(|value| pair.iter().any(|(reading, _)| reading.parse(value).is_some()))
        })
    }

    /// The first value that passes `test`, and where it is.
    fn cite(&self, test: impl Fn(Value) -> bool) -> Option<String> {
        let (text, _, row) = &self.values[self.values().position(test)?];
        Some(if *row == 0 { quote(text) } else { format!("{} in row {row}", quote(text)) })
    }
}

/// A set's code or a collector number such as 2s is no playing card.
pub fn holds_codes(heading: &str) -> bool {
    matches!(Role::of(heading), Some(Role::Set | Role::Number))
}

fn as_text() -> (String, Reading) {
    ("As text".to_owned(), Reading::Text)
}

/// `heading` is empty for a list.
pub fn judge(seen: &Seen, heading: &str, spec: &Spec, form: Form) -> Result<Judgement> {
    if let Some(reading) = &spec.reading {
        return Ok(Judgement::Sure(reading.clone()));
    }
    let subject = if heading.is_empty() { "the cards".to_owned() } else { quote(heading) };
    if seen.values.is_empty() {
        // Among numbers every placeholder is a blank, and a list has no blanks.
        return Ok(Judgement::Sure(if heading.is_empty() {
            Reading::Text
        } else {
            Reading::Amounts(Mark::Point)
        }));
    }
    if seen.may_be_usual {
        match as_usual(seen, heading, spec.wants_usual) {
            Some(judgement) => return Ok(judgement),
            None if spec.wants_usual => return Err(no_usual_order(heading)),
            None => {}
        }
    }
    let could_be_cards = !holds_codes(heading) && form != Form::Range;
    let judgement = could_be_cards.then(|| as_playing_cards(seen, heading, &subject)).flatten();
    let judgement = judgement.or_else(|| as_calendar(seen, &subject));
    Ok(judgement.unwrap_or_else(|| as_notation(seen, heading, &subject)))
}

/// April and May are also names, so this is never sure.
fn as_calendar(seen: &Seen, subject: &str) -> Option<Judgement> {
    let listed = calendar::in_order(&seen.values().map(|value| value.text))?;
    let ways = vec![("Yes".to_owned(), Reading::Listed(listed)), as_text()];
    Some(Judgement::Doubt(format!("Should {subject} be in the order of time?"), ways))
}

/// For a job that has no list.
pub fn judge_unseen(heading: &str, spec: &Spec) -> Result<Judgement> {
    let orders: Vec<&Usual> =
        ORDERS.iter().filter(|order| Some(order.scale) == scale(heading)).collect();
    Ok(match (&spec.reading, &orders[..]) {
        (Some(reading), _) => Judgement::Sure(reading.clone()),
        (None, []) if spec.wants_usual => return Err(no_usual_order(heading)),
        (None, []) => Judgement::Sure(Reading::Mixed { are_codes: holds_codes(heading) }),
        (None, [only]) => Judgement::Sure(Reading::Usual(only)),
        (None, several) => Judgement::Doubt(
            format!("With no list, which order does {} have?", quote(heading)),
            in_each(several),
        ),
    })
}

fn no_usual_order(heading: &str) -> Error {
    Error::new(Cause::NoUsualOrder(heading.to_owned())).with(own_order(heading))
}

pub fn own_order(column: &str) -> Advice {
    Advice::using(
        "To give the order yourself",
        [Setting::to(Opt::Order, format!("{column}=A,B,C"))],
    )
}

fn in_each(orders: &[&'static Usual]) -> Vec<(String, Reading)> {
    orders
        .iter()
        .map(|&order| (format!("As {}", order.name), Reading::Usual(order)))
        .chain([as_text()])
        .collect()
}

/// In the order that knows the most of the values, unless none knows enough.
fn as_usual(seen: &Seen, heading: &str, is_asked_for: bool) -> Option<Judgement> {
    let scale = scale(heading);
    let texts: Vec<&str> = seen.values().map(|value| value.text).collect();
    let rivals = games::rivals(&texts, scale);
    let best = *rivals.first()?;
    let unknown: Vec<String> = texts
        .iter()
        .filter(|text| best.place(text).is_none())
        .map(|&text| text.to_owned())
        .collect();
    // With no heading to go by, a few values may fit by chance, as the set GRU does among colours.
    if unknown.len() == texts.len() || (scale.is_none() && 2 * unknown.len() >= texts.len()) {
        return None;
    }
    let text = match (rivals.len(), &unknown[..]) {
        (1, []) => return Some(Judgement::Sure(Reading::Usual(best))),
        (1, _) if is_asked_for => return Some(Judgement::Sure(Reading::Usual(best))),
        (1, _) => format!(
            "Which order does {} have? Among {}, these would go last: {}.",
            quote(heading),
            best.name,
            names(&unknown[..unknown.len().min(EXAMPLES)])
        ),
        _ => format!("Which order does {} have? The games disagree on its values.", quote(heading)),
    };
    Some(Judgement::Doubt(text, in_each(&rivals)))
}

fn as_playing_cards(seen: &Seen, heading: &str, subject: &str) -> Option<Judgement> {
    let texts = seen.values().map(|value| value.text);
    let is_value = |text: &str| VALUES.iter().any(|value| value.eq_ignore_ascii_case(text));
    if texts.clone().all(is_value) && !texts.clone().all(is_digits) {
        let ace_low = VALUES.map(str::to_owned).to_vec();
        let ace_high = [&ace_low[1..], &ace_low[..1]].concat();
        let ways = vec![
            ("Ace to king".into(), Reading::Listed(ace_low)),
            ("Two to ace".into(), Reading::Listed(ace_high)),
            as_text(),
        ];
        return Some(Judgement::Doubt(
            format!("How should {subject} be sorted? They look like playing cards with no suits."),
            ways,
        ));
    }
    typed_cards::one_each(&texts)?;
    // Rooms are called 3C, and places AC and KS. Only cards have both, or are spelled out.
    let could_be_codes = |with_digit| {
        texts.clone().all(|text| text.len() <= "10C".len() && has_digit(text) == with_digit)
    };
    if heading.is_empty()
        || Role::of(heading) == Some(Role::Name)
        || !(could_be_codes(true) || could_be_codes(false))
    {
        return Some(Judgement::Sure(Reading::PlayingCards));
    }
    let ways =
        vec![("No, sort it as text".into(), Reading::Text), ("Yes".into(), Reading::PlayingCards)];
    Some(Judgement::Doubt(
        format!("Does {subject} hold playing cards, such as {}?", seen.cite(|_| true)?),
        ways,
    ))
}

fn as_notation(seen: &Seen, heading: &str, subject: &str) -> Judgement {
    if heading.is_empty() && seen.values().all(|value| amounts::is_plain(value.text)) {
        return Judgement::Sure(Reading::Amounts(Mark::Point));
    }
    let Some(pair) = seen.notation() else {
        // As text, 50p would come after £1.50, and dates would be in the order of their days.
        let is_unread = seen.is_mostly(|value| dates::starts_with_date(value.text))
            || (matches!(Role::of(heading), Some(Role::Price | Role::Date))
                && seen.is_mostly(|value| has_digit(value.text)));
        return match seen.cite(|_| is_unread && seen.values.len() > 1) {
            Some(cell) => Judgement::Doubt(
                format!(
                    "{cell} is no number or date that Pileplan can read. Sort {subject} as text?"
                ),
                vec![as_text()],
            ),
            None => Judgement::Sure(Reading::Text),
        };
    };
    let [one, other] = [&pair[0].0, &pair[1].0];
    let mut ways: Vec<(String, Reading)> =
        pair.iter().map(|(reading, label)| ((*label).to_owned(), reading.clone())).collect();
    let unread = [one, other].map(|reading| seen.cite(|value| reading.parse(value).is_none()));
    let reading = match unread {
        [None, None] => match seen.cite(|value| one.parse(value) != other.parse(value)) {
            Some(cell) => return Judgement::Doubt(format!("How is {cell} written?"), ways),
            None => one,
        },
        [None, _] => one,
        [_, None] => other,
        [Some(first), Some(_)] => {
            // As text, whole numbers keep their order, but decimals and dates would not.
            let is_read = |value: Value| one.parse(value).or_else(|| other.parse(value)).is_some();
            if !seen
                .values()
                .any(|value| value.text.contains(['.', ',', '/', '-', ' ']) && is_read(value))
            {
                return Judgement::Sure(Reading::Text);
            }
            ways.retain(|(_, reading)| {
                seen.values().all(|value| reading.parse(value).is_some() || !is_read(value))
            });
            for (label, _) in &mut ways {
                label.push_str(", and any other value last");
            }
            ways.push(as_text());
            let cell = seen.cite(|value| !is_read(value)).unwrap_or(first);
            return Judgement::Doubt(
                format!(
                    "How should {subject} be sorted? {cell} is not a {} like the others.",
                    one.noun()
                ),
                ways,
            );
        }
    };
    let first_currency = seen.values().find_map(|value| amounts::currency(value.text));
    match seen.cite(|value| {
        amounts::currency(value.text).is_some_and(|sign| Some(sign) != first_currency)
    }) {
        Some(cell) => {
            let text = format!(
                "{cell} is in another currency than those above it, and none is converted. Sort by the number alone?"
            );
            Judgement::Doubt(text, vec![("Yes".to_owned(), reading.clone())])
        }
        None => Judgement::Sure(reading.clone()),
    }
}
