//! Which form a text has, and which lines of a plain list are cards.

use pileplan::words::quote;

use super::deck_list::{self, Evidence, is_decorated};
use super::headings::is_known;
use super::top::Top;
use super::verdicts::{Doubt, Verdicts, says_total};
use crate::cards::playing_cards::built_in;
use crate::cards::typed_cards;
use crate::cards::words::{
    SAMPLE, is_digits, is_range_of_numbers, lines, numbered_lines, share, words,
};
use crate::message::{Advice, Cause, Choice, Error, Result, Setting, Why};
use crate::options::{Form, Header, Opt, Options, Separator};
use crate::read::forms::deck_line::label;
use crate::read::forms::range::Range;
use crate::read::forms::{brackets, deck_list::normalized, deck_xml, playing_cards};
use crate::read::order::amounts::{is_amount, is_plain};

/// How formats start that hold cards, and that we do not read.
const FOREIGN: [(&str, &str); 5] = [
    ("% PBN", "a bridge deal in PBN"),
    ("[Event \"", "a bridge deal in PBN"),
    ("pn|", "a bridge deal in LIN"),
    ("{\\rtf", "formatted text in RTF"),
    ("ydke://", "a YDKE link"),
];
/// Where more than this share of the words are numbers, the others are likely slips.
const MOSTLY: f64 = 0.75;
/// So many numbers that rise, or so many that differ, are the positions of a stack's cards.
const SURELY_RISING: usize = 3;
const SURELY_DIFFERENT: usize = 5;

/// The answer that the text has this form.
pub fn as_form(form: Form) -> Choice {
    let label = match form {
        Form::List => "Each word is a card",
        Form::Lines => "Each line is one card",
        Form::Characters => "Each character is a card",
        Form::Range => "It is a range of numbered cards",
        Form::PlayingCards => "They are playing cards",
        Form::DeckList => "It is a deck list",
        Form::Spreadsheet => "It is a spreadsheet",
    };
    Choice::new(label, [Setting::to(Opt::ReadAs, form.name())])
}

/// The question whether it has one of these `forms`, the first if `is_first_likelier`.
fn either(text: String, mut forms: [Form; 2], is_first_likelier: bool) -> Error {
    forms.rotate_left(usize::from(!is_first_likelier));
    Error::question(text, forms.map(as_form))
}

/// The form of `text`, which has no header that shows itself, and what stands between a list's cards.
pub fn of(text: &str, top: &Top, options: &Options) -> Result<(Form, Option<Separator>)> {
    let start = text.trim_start();
    let is_json_object = start
        .trim_start_matches(['[', ' ', '\n'])
        .strip_prefix('{')
        .is_some_and(|rest| rest.contains("\":"));
    let foreign =
        FOREIGN.iter().find(|(opening, _)| start.starts_with(opening)).map(|&(_, name)| name);
    if let Some(name) = foreign.or(is_json_object.then_some("JSON with objects in it")) {
        return Err(Cause::Foreign(name).into());
    }
    let has_several_lines = lines(text).nth(1).is_some();
    if !has_several_lines && top.known > 1 {
        let advice =
            Advice::using("If those are cards", [Setting::to(Opt::ReadAs, Form::List.name())]);
        return Err(Error::new(Cause::OnlyHeader).with(advice));
    }
    if brackets::is_bracketed(text) {
        if brackets::could_be_cycle(text)? {
            return Err(Error::new(Cause::CycleOrTuple)
                .with(Advice::using("If it is a tuple", as_form(Form::List).settings)));
        }
        return Ok((Form::List, None));
    }
    if Range::parse(text.as_bytes()).is_some() {
        return Ok((Form::Range, None));
    }
    if options.separator.is_some() && !has_several_lines {
        return Ok((Form::List, options.separator));
    }
    if options.separator.is_some()
        || (options.by.is_some()
            && top.is_grid()
            && !top.is_cut_at_punctuation
            && words(text).all(is_plain))
    {
        return Ok((Form::Spreadsheet, None));
    }
    if let Some(form) =
        of_numbers(text)?.map_or_else(|| of_playing_cards(text), |form| Ok(Some(form)))?
    {
        return Ok((form, None));
    }
    if has_several_lines {
        of_lines(text, top, options).map(|form| (form, None))
    } else {
        of_one_line(text.trim())
    }
}

fn of_numbers(text: &str) -> Result<Option<Form>> {
    let Some(stray) = words(text).find(|word| !is_plain(word)) else {
        let items = || {
            text.split(|letter: char| letter.is_whitespace() || letter == ';')
                .filter(|item| !item.is_empty())
        };
        let with_comma = || items().find(|item| item.trim_matches(',').contains(','));
        if let Some(item) = text
            .contains(',')
            .then(with_comma)
            .flatten()
            .filter(|_| items().nth(1).is_some() && items().all(is_amount))
        {
            let between = [b'\t', b';', b' ']
                .into_iter()
                .find(|&sign| text.trim().as_bytes().contains(&sign));
            let mut one =
                Choice::new("One", as_form(between.map_or(Form::Lines, |_| Form::List)).settings);
            one.settings.extend(between.map(|sign| Setting::to(Opt::Separator, Separator(sign))));
            let two = Choice::new("Two", as_form(Form::List).settings);
            return Err(Error::question(
                format!("Is {} one number or two?", quote(item)),
                [one, two],
            ));
        }
        return Ok(words(text).nth(1).map(|_| Form::List));
    };
    if words(text).all(|word| is_digits(word) || is_range_of_numbers(word)) {
        return Err(either(
            format!("Does {} stand for a range of cards?", quote(stray)),
            [Form::Range, Form::List],
            lines(text).nth(1).is_none(),
        ));
    }
    // With several to a line, a word among numbers is no name.
    let has_rows_of_numbers =
        lines(text).take(SAMPLE).any(|line| words(line).count() > 2 && words(line).all(is_plain));
    Ok((has_rows_of_numbers && share(words(text), is_plain) > MOSTLY).then_some(Form::List))
}

fn of_playing_cards(text: &str) -> Result<Option<Form>> {
    if let Some(found) = playing_cards::positions(text) {
        let mut numbers: Vec<usize> = found.iter().map(|parts| parts.number).collect();
        let rises = numbers.len() >= SURELY_RISING && numbers.is_sorted_by(|a, b| a < b);
        numbers.sort_unstable();
        numbers.dedup();
        if rises
            || numbers.len() >= SURELY_DIFFERENT.max(found.len() / 2)
            || found.iter().all(|parts| parts.is_marked)
        {
            return Ok(Some(Form::PlayingCards));
        }
        if numbers.len() < found.len() || numbers.len() == 1 || numbers[0] != 1 {
            return Ok(None);
        }
        let answers = [
            Choice { label: "Positions".into(), ..as_form(Form::PlayingCards) },
            Choice { label: "Quantities".into(), ..as_form(Form::DeckList) },
        ];
        return Err(Error::question(
            "Are the numbers beside the cards their positions, or quantities?",
            answers,
        ));
    }
    let is_counted =
        |line: &str| line.starts_with(char::is_numeric) && typed_cards::read(line).is_err();
    let are_mostly_cards = typed_cards::mostly_cards(text)
        || share(lines(text), |line| typed_cards::read(line).is_ok()) >= 0.5;
    let is_deck_list = lines(text).nth(1).is_some() && share(lines(text), is_counted) > MOSTLY;
    Ok((are_mostly_cards && !is_deck_list).then_some(Form::PlayingCards))
}

fn of_lines(text: &str, top: &Top, options: &Options) -> Result<Form> {
    let text = &normalized(text);
    let is_grid = top.is_grid()
        && (!top.is_cut_at_punctuation
            || top.known > 0
            || options.by.is_some() && options.header.is_some());
    match deck_list::evidence(text, deck_list::style(text)) {
        Evidence::Sure | Evidence::Likely => Ok(Form::DeckList),
        _ if is_grid && top.is_cut_at_punctuation && options.header.is_none() => {
            let with_header = Choice::new(
                "It is a header",
                [Setting::to(Opt::Header, Header(top.split().map(|(header, _)| header.number)))],
            );
            let first =
                quote(&top.split().map(|(header, _)| header.cells.join(", ")).unwrap_or_default());
            Err(Error::question(
                format!("Is {first} a card like the others, or a header?"),
                [as_form(Form::Lines), with_header],
            ))
        }
        _ if is_grid => Ok(Form::Spreadsheet),
        Evidence::Doubtful(line, is_likely) => {
            let whole =
                Choice { label: "Yes, each line is one card".into(), ..as_form(Form::Lines) };
            let mut answers = [
                whole,
                Choice { label: "No, it is a deck list".into(), ..as_form(Form::DeckList) },
            ];
            answers.rotate_left(usize::from(is_likely));
            Err(Error::question(format!("Is all of {line} the name of a card?"), answers))
        }
        Evidence::None => Ok(Form::Lines),
    }
}

fn of_one_line(line: &str) -> Result<(Form, Option<Separator>)> {
    if let Some(sign) = [b'\t', b';', b',']
        .into_iter()
        .find(|sign| line.trim_end_matches([',', ';']).as_bytes().contains(sign))
    {
        return Ok((Form::List, Some(Separator(sign))));
    }
    let is_one_word = words(line).nth(1).is_none();
    match deck_list::evidence(&normalized(line), deck_list::style(line)) {
        Evidence::Sure => return Ok((Form::DeckList, None)),
        Evidence::Likely
            if !words(line)
                .skip(1)
                .any(|word| word.len() == 1 || word.contains(char::is_numeric)) =>
        {
            return Ok((Form::DeckList, None));
        }
        Evidence::Likely | Evidence::Doubtful(..)
            if words(line).filter(|word| is_plain(word)).count() == 1 =>
        {
            return Err(either(
                format!("Does {} start with a quantity?", quote(line)),
                [Form::List, Form::DeckList],
                true,
            ));
        }
        _ if !is_one_word => return Ok((Form::List, None)),
        _ => {}
    }
    let mut digits = line.as_bytes().to_vec();
    digits.sort_unstable();
    if digits.len() > 1 && (b"123456789".starts_with(&digits) || b"0123456789".starts_with(&digits))
    {
        return Ok((Form::Characters, None));
    }
    // Nobody sorts one card, so a word that could be several most likely is.
    let is_a_name =
        line.chars().skip(1).all(char::is_lowercase) && line.starts_with(char::is_uppercase);
    if is_a_name || line.chars().nth(1).is_none() {
        return Ok((Form::List, None));
    }
    let sign = line
        .bytes()
        .skip(1)
        .find(|&sign| sign.is_ascii_punctuation() && sign != b'"')
        .map(Separator);
    let mut answers = vec![sign.map_or(as_form(Form::Characters), |sign| {
        Choice::new(
            format!("Each part between \"{sign}\" is a card"),
            [Setting::to(Opt::ReadAs, Form::List.name()), Setting::to(Opt::Separator, sign)],
        )
    })];
    answers.extend(is_digits(line).then(|| as_form(Form::Range)));
    answers.push(Choice { label: "It is one card".into(), ..as_form(Form::Lines) });
    Err(Error::question(format!("Is {} several cards?", quote(line)), answers))
}

/// Which lines of a plain list in this `form` are no cards, or may not be.
pub fn verdicts(text: &str, form: Form, options: &Options) -> Verdicts {
    let mut verdicts = Verdicts::default();
    let is_first_a_card = options.header.is_some() || options.read_as.is_some();
    if form == Form::List
        && (options.read_as.is_some()
            || brackets::is_bracketed(text)
            || lines(text).nth(1).is_none())
    {
        return verdicts;
    }
    let second = numbered_lines(text).nth(1);
    let are_numbers_below = || lines(text).skip(1).take(SAMPLE).all(is_amount);
    let gaps = numbered_lines(text)
        .zip(numbered_lines(text).skip(1))
        .take(SAMPLE)
        .filter(|((one, _), (next, _))| *next > one + 1)
        .count();
    for (index, (number, line)) in numbered_lines(text).enumerate() {
        let is_top = index == 0 && second.is_some() && !is_first_a_card;
        let doubt = match form {
            Form::List => (!words(line).all(is_plain)).then_some(Doubt::Unlike),
            Form::PlayingCards if has_card(line) => {
                (is_top && built_in(line).is_some() && words(text).count() > SURELY_DIFFERENT)
                    .then_some(Doubt::Title)
            }
            Form::PlayingCards if is_decorated(line) => {
                verdicts.leave_out(number, Why::Title);
                None
            }
            Form::PlayingCards => second.map(|_| Doubt::Unlike),
            Form::Lines if options.read_as.is_some() => None,
            Form::Lines
                if is_decorated(line)
                    || line.contains("://")
                    || line.contains("</")
                    || line.contains("<br") =>
            {
                Some(Doubt::Unlike)
            }
            Form::Lines
                if is_top
                    && (is_known(line)
                        || (!line.contains(char::is_numeric) && are_numbers_below())) =>
            {
                Some(Doubt::Heading)
            }
            Form::Lines
                if is_top
                    && gaps == 1
                    && second.is_some_and(|(next, _)| next > number + 1)
                    && lines(text).nth(2).is_some() =>
            {
                Some(Doubt::Title)
            }
            Form::Lines => (line.ends_with(char::is_numeric) && says_total(label(line).0))
                .then_some(Doubt::Total),
            _ => None,
        };
        if let Some(doubt) = doubt {
            verdicts.doubt(number, doubt, line);
        }
    }
    verdicts
}

/// Whether anything on the line is a playing card, or it has a position. If so, the rest is a slip.
fn has_card(line: &str) -> bool {
    typed_cards::read(line).is_ok()
        || playing_cards::parts(line).is_some()
        || line
            .split([',', ';', ' ', '\t'])
            .chain(line.split(','))
            .any(|part| typed_cards::single(part.trim()).is_some())
}

/// Whether the text is a deck file, whose form is beyond doubt.
pub fn is_deck_file(text: &str) -> bool {
    deck_xml::is_xml(text) || deck_list::style(text).has_passcodes
}
