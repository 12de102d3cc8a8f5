//! Which lines of a plain list are cards.

use super::deck_list::is_decorated;
use super::headings::is_known;
use super::verdicts::{Doubt, Verdict, Verdicts, says_total};
use crate::cards::playing_cards::built_in;
use crate::cards::typed_cards;
use crate::cards::words::{SAMPLE, has_digit, lines, numbered_lines, words};
use crate::message::Why;
use crate::options::{Form, Options};
use crate::read::forms::deck_line::label;
use crate::read::forms::{brackets, playing_cards};
use crate::read::order::amounts::{is_amount, is_plain};

/// What shows that a line was copied from a web page.
const MARKUP: [&str; 3] = ["://", "</", "<br"];

pub fn verdicts(text: &str, form: Form, options: &Options) -> Verdicts {
    let is_form_given = options.read_as.is_some();
    let judge = match form {
        _ if lines(text).nth(1).is_none() => return Verdicts::default(),
        Form::List if !is_form_given && !brackets::is_bracketed(text) => among_numbers,
        Form::Lines if !is_form_given => among_names,
        Form::PlayingCards => among_playing_cards,
        _ => return Verdicts::default(),
    };
    let mut first =
        if is_form_given || options.header.is_some() { None } else { as_top(text, form) };
    let mut verdicts = Verdicts::default();
    for (number, line) in numbered_lines(text) {
        verdicts.add(number, first.take().map_or_else(|| judge(line), Verdict::from), line);
    }
    verdicts
}

/// Why the first line may stand above the cards, and not among them.
fn as_top(text: &str, form: Form) -> Option<Doubt> {
    let first = lines(text).next()?;
    let numbers: Vec<usize> = numbered_lines(text).take(SAMPLE).map(|(number, _)| number).collect();
    let is_above_numbers = !has_digit(first) && lines(text).skip(1).take(SAMPLE).all(is_amount);
    let is_alone_set_apart = numbers.len() > 2
        && numbers[1] > numbers[0] + 1
        && numbers[1..].is_sorted_by(|one, next| one + 1 == *next);
    match form {
        Form::PlayingCards if lines(text).any(|line| built_in(line).is_none()) => {
            built_in(first).map(|_| Doubt::Title)
        }
        Form::Lines if is_known(first) || is_above_numbers => Some(Doubt::Heading),
        Form::Lines if is_alone_set_apart => Some(Doubt::Title),
        _ => None,
    }
}

fn among_numbers(line: &str) -> Verdict {
    if words(line).all(is_plain) { Verdict::Card } else { Doubt::Unlike.into() }
}

fn among_names(line: &str) -> Verdict {
    if is_decorated(line) || MARKUP.iter().any(|sign| line.contains(sign)) {
        Doubt::Unlike.into()
    } else if line.ends_with(char::is_numeric) && says_total(label(line).0) {
        Doubt::Total.into()
    } else {
        Verdict::Card
    }
}

fn among_playing_cards(line: &str) -> Verdict {
    let mut parts = line.split([',', ';', ' ', '\t']).chain(line.split(','));
    // Beside a card or a position, anything else is a slip, which is reported when the line is read.
    let has_card = typed_cards::read(line).is_ok()
        || playing_cards::parts(line).is_some()
        || parts.any(|part| typed_cards::single(part.trim()).is_some());
    if has_card {
        Verdict::Card
    } else if is_decorated(line) {
        Verdict::NoCard(Why::Title)
    } else {
        Doubt::Unlike.into()
    }
}
