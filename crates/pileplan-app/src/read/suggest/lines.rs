//! Which lines of a plain list are cards.

use super::deck_list::is_decorated;
use super::headings::is_known;
use super::verdicts::{Doubt, FEW, Verdict, Verdicts, says_total};
use crate::cards::playing_cards::built_in;
use crate::cards::typed_cards;
use crate::cards::words::{
    HALF, SAMPLE, has_digit, has_only_whole_numbers, lines, numbered_lines, share, words,
};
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
        _ if lines(text).nth(1).is_none() || has_only_whole_numbers(text) => {
            return Verdicts::default();
        }
        Form::List if !is_form_given && !brackets::is_bracketed(text) => among_numbers,
        Form::Lines if !is_form_given => among_names,
        Form::PlayingCards => among_playing_cards,
        _ => return Verdicts::default(),
    };
    let is_top_open = !is_form_given && options.header.is_none();
    let mut first = as_top(text, form).filter(|_| is_top_open);
    let layout = Layout::of(text);
    let mut verdicts = Verdicts::default();
    let (mut rest, mut last) = (numbered_lines(text).peekable(), None);
    while let Some((number, line)) = rest.next() {
        let starts = last.is_none_or(|last| number > last + 1);
        let ends = rest.peek().is_none_or(|&(next, _)| next > number + 1);
        let is_title = form == Form::Lines
            && (is_top_open || last.is_some())
            && starts
            && layout.sets_apart(line, ends);
        let doubt = first.take().or(is_title.then_some(Doubt::Title));
        verdicts.add(number, doubt.map_or_else(|| judge(line), Verdict::from), line);
        last = Some(number);
    }
    verdicts
}

/// How most lines of a list of names are written.
struct Layout {
    are_close: bool,
    are_in_capitals: bool,
    /// Whether only lines that start a paragraph have a digit, as `Period 2` does above names.
    number_paragraphs: bool,
}

impl Layout {
    fn of(text: &str) -> Self {
        let pairs = numbered_lines(text).zip(numbered_lines(text).skip(1));
        let mut inner = pairs.clone().filter(|((one, _), (next, _))| one + 1 == *next);
        Self {
            number_paragraphs: lines(text).nth(FEW).is_some()
                && !inner.any(|(_, (_, line))| has_digit(line)),
            are_close: share(pairs, |((one, _), (next, _))| one + 1 == next) >= HALF,
            are_in_capitals: share(lines(text), is_in_capitals) > HALF,
        }
    }

    /// Whether a line that starts a paragraph is written as a title is. It may also end that.
    fn sets_apart(&self, line: &str, ends: bool) -> bool {
        let is_marked = (is_in_capitals(line) && !self.are_in_capitals)
            || (has_digit(line) && self.number_paragraphs);
        if ends { self.are_close } else { is_marked }
    }
}

fn is_in_capitals(line: &str) -> bool {
    line.contains(char::is_uppercase) && !line.contains(char::is_lowercase) && !has_digit(line)
}

/// Why the first line may stand above the cards, and not among them.
fn as_top(text: &str, form: Form) -> Option<Doubt> {
    let first = lines(text).next()?;
    let below = || lines(text).skip(1).take(SAMPLE);
    let is_above_numbers = !has_digit(first) && below().all(is_amount);
    // As `Title`, `Students` and `Student Name` are.
    let is_heading =
        is_known(first) || first.split(' ').all(|word| is_known(word.trim_end_matches('s')));
    match form {
        Form::PlayingCards if lines(text).any(|line| built_in(line).is_none()) => {
            built_in(first).map(|_| Doubt::Title)
        }
        Form::Lines if is_heading || is_above_numbers => Some(Doubt::Heading),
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
