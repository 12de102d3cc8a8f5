//! Which form a text has.

use pileplan::words::quote;

use super::answers::as_form;
use super::deck_list::{self, Evidence};
use super::top::Top;
use crate::cards::typed_cards;
use crate::cards::words::{
    HALF, MOSTLY, SAMPLE, has_only_whole_numbers, is_digits, is_range_of_numbers, lines, share,
    words,
};
use crate::message::{Advice, Cause, Choice, Error, Result, Setting};
use crate::options::{Form, Header, Opt, Options, Separator};
use crate::read::forms::deck_line::unmarked;
use crate::read::forms::range::Range;
use crate::read::forms::{brackets, deck_list::normalized, deck_xml, playing_cards};
use crate::read::order::amounts::{is_amount, is_plain};

const PBN: &str = "a bridge deal in PBN";
/// How formats start that hold cards, and that we do not read.
const FOREIGN: [(&str, &str); 5] = [
    ("% PBN", PBN),
    ("[Event \"", PBN),
    ("pn|", "a bridge deal in LIN"),
    ("{\\rtf", "formatted text in RTF"),
    ("ydke://", "a YDKE link"),
];
/// So many numbers that rise, or so many that differ, are the positions of a stack's cards.
const SURELY_RISING: usize = 3;
const SURELY_DIFFERENT: usize = 5;

/// The form of `text`, which has no header that shows itself, and what stands between a list's cards.
pub fn of(text: &str, top: &Top, options: &Options) -> Result<(Form, Option<Separator>)> {
    if let Some(name) = foreign(text.trim_start()) {
        return Err(Cause::Foreign(name).into());
    }
    let has_several_lines = lines(text).nth(1).is_some();
    if top.rows.len() == 1 && top.known > 1 {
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
    let is_grid_of_numbers =
        || top.is_grid() && !top.is_cut_at_punctuation && words(text).all(is_plain);
    if options.separator.is_some() || (options.by.is_some() && is_grid_of_numbers()) {
        return Ok((Form::Spreadsheet, None));
    }
    let is_numbered = has_several_lines && share(lines(text), |line| unmarked(line) != line) > HALF;
    if !is_numbered && let Some(form) = of_numbers(text)? {
        return Ok((form, None));
    }
    if are_playing_cards(text)? {
        return Ok((Form::PlayingCards, None));
    }
    if has_several_lines {
        of_lines(text, top, options).map(|form| (form, None))
    } else {
        of_one_line(text.trim())
    }
}

/// The name of its format, if that holds cards and is not read.
fn foreign(text: &str) -> Option<&'static str> {
    let is_json_object = text.trim_start_matches(['[', ' ', '\n']).starts_with('{');
    let first_word = text.split_whitespace().next()?;
    // `N:KQJ63.AK2.KT.A92` is a seat, and its four suits.
    let is_hand = first_word.get(1..2) == Some(":") && first_word.matches('.').count() == 3;
    let by_opening = FOREIGN.iter().find(|(opening, _)| text.starts_with(opening));
    (by_opening.map(|&(_, name)| name))
        .or(is_hand.then_some(PBN))
        .or((is_json_object && text.contains("\":")).then_some("JSON with objects in it"))
}

/// The question for a text of nothing but numbers, if it has several like `0,5`.
fn decimal_commas(text: &str) -> Option<Error> {
    let is_gap = |letter: char| letter.is_whitespace() || letter == ';';
    let items = || text.split(is_gap).filter(|item| !item.is_empty());
    if !text.contains(',') || items().nth(1).is_none() || !items().all(is_amount) {
        return None;
    }
    let item = items().find(|item| item.trim_matches(',').contains(','))?;
    let between =
        [b'\t', b';', b' '].into_iter().find(|sign| text.trim().as_bytes().contains(sign));
    let one = between.map_or(as_form(Form::Lines), as_list);
    let answers = [("One", one), ("Two", as_form(Form::List))]
        .map(|(label, answer)| Choice::new(label, answer.settings));
    Some(Error::question(format!("Is {} one number or two?", quote(item)), answers))
}

/// The answer that this `sign` stands between the cards of a list.
fn as_list(sign: u8) -> Choice {
    let sign = Separator(sign);
    Choice::new(
        format!("Each part between \"{sign}\" is a card"),
        [Setting::to(Opt::ReadAs, Form::List.name()), Setting::to(Opt::Separator, sign)],
    )
}

fn of_numbers(text: &str) -> Result<Option<Form>> {
    let stray =
        if has_only_whole_numbers(text) { None } else { words(text).find(|word| !is_plain(word)) };
    let Some(stray) = stray else {
        return decimal_commas(text).map_or(Ok(words(text).nth(1).map(|_| Form::List)), Err);
    };
    if words(text).all(|word| is_digits(word) || is_range_of_numbers(word)) {
        let is_one_line = lines(text).nth(1).is_none();
        let forms = if is_one_line { [Form::Range, Form::List] } else { [Form::List, Form::Range] };
        let text = format!("Does {} stand for a range of cards?", quote(stray));
        return Err(Error::question(text, forms.map(as_form)));
    }
    // With several to a line, a word among numbers is no name.
    let has_rows_of_numbers =
        lines(text).take(SAMPLE).any(|line| words(line).count() > 2 && words(line).all(is_plain));
    Ok((has_rows_of_numbers && share(words(text), is_plain) > MOSTLY).then_some(Form::List))
}

fn are_playing_cards(text: &str) -> Result<bool> {
    if let Some(found) = playing_cards::positions(text) {
        let mut numbers: Vec<usize> = found.iter().map(|parts| parts.number).collect();
        let rises = numbers.len() >= SURELY_RISING && numbers.is_sorted_by(|a, b| a < b);
        numbers.sort_unstable();
        numbers.dedup();
        if rises
            || numbers.len() >= SURELY_DIFFERENT.max(found.len() / 2)
            || found.iter().all(|parts| parts.is_marked)
        {
            return Ok(true);
        }
        if numbers.len() < found.len() || numbers.len() == 1 || numbers[0] != 1 {
            return Ok(false);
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
        || share(lines(text), |line| typed_cards::read(line).is_ok()) >= HALF;
    let is_deck_list = lines(text).nth(1).is_some() && share(lines(text), is_counted) > MOSTLY;
    Ok(are_mostly_cards && !is_deck_list)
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
            Err(whole_or(&line, "No, the numbers are quantities", is_likely))
        }
        Evidence::Marked(line, is_likely) => {
            Err(whole_or(&line, "No, leave off what stands in front", is_likely))
        }
        Evidence::None if share(lines(text), has_commas_of_a_list) >= HALF => {
            let text = "Do the commas stand between cards?".to_owned();
            Err(Error::question(text, [as_list(b','), as_form(Form::Lines)]))
        }
        Evidence::None => Ok(Form::Lines),
    }
}

/// A name has one comma at most, and none at its end.
fn has_commas_of_a_list(line: &str) -> bool {
    line.ends_with(',') || line.matches(',').count() > 1
}

/// The question whether `line` is just a name, or is from a deck list, as the answer `no` says.
fn whole_or(line: &str, no: &str, is_no_likelier: bool) -> Error {
    let mut answers = [("Yes, each line is one card", Form::Lines), (no, Form::DeckList)]
        .map(|(label, form)| Choice::new(label, as_form(form).settings));
    answers.rotate_left(usize::from(is_no_likelier));
    Error::question(format!("Is all of {line} the name of a card?"), answers)
}

fn of_one_line(line: &str) -> Result<(Form, Option<Separator>)> {
    if let Some(sign) = [b'\t', b';', b',']
        .into_iter()
        .find(|sign| line.trim_end_matches([',', ';']).as_bytes().contains(sign))
    {
        return Ok((Form::List, Some(Separator(sign))));
    }
    // `4 Shock` has a quantity, but `4 x 5` and `4 Elf 7` are lists.
    let is_name = |word: &str| word.len() > 1 && !word.contains(char::is_numeric);
    let has_one_number = words(line).filter(|word| is_plain(word)).count() == 1;
    match deck_list::evidence(&normalized(line), deck_list::style(line)) {
        Evidence::Sure => Ok((Form::DeckList, None)),
        Evidence::Likely if words(line).skip(1).all(is_name) => Ok((Form::DeckList, None)),
        Evidence::Likely | Evidence::Doubtful(..) if has_one_number => {
            let text = format!("Does {} start with a quantity?", quote(line));
            Err(Error::question(text, [Form::List, Form::DeckList].map(as_form)))
        }
        _ if words(line).nth(1).is_some() => Ok((Form::List, None)),
        _ => of_one_word(line).map(|form| (form, None)),
    }
}

fn of_one_word(line: &str) -> Result<Form> {
    let mut digits = line.as_bytes().to_vec();
    digits.sort_unstable();
    if digits.len() > 1 && (b"123456789".starts_with(&digits) || b"0123456789".starts_with(&digits))
    {
        return Ok(Form::Characters);
    }
    // Nobody sorts one card, so a word that could be several most likely is.
    let is_a_name =
        line.chars().skip(1).all(char::is_lowercase) && line.starts_with(char::is_uppercase);
    if is_a_name || line.chars().nth(1).is_none() {
        return Ok(Form::List);
    }
    let sign = line.bytes().skip(1).find(|&sign| sign.is_ascii_punctuation() && sign != b'"');
    let mut answers = vec![sign.map_or(as_form(Form::Characters), as_list)];
    answers.extend(is_digits(line).then(|| as_form(Form::Range)));
    answers.push(Choice { label: "It is one card".into(), ..as_form(Form::Lines) });
    Err(Error::question(format!("Is {} several cards?", quote(line)), answers))
}

/// Whether the text is a deck file, whose form is beyond doubt.
pub fn is_deck_file(text: &str) -> bool {
    deck_xml::is_xml(text) || deck_list::style(text).has_passcodes
}
