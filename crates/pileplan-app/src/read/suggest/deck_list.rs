//! Whether lines are a deck list, and which of them are cards.

use std::ops::ControlFlow::Continue;

use foldhash::HashSet;
use pileplan::words::quote;

use super::headings::is_among;
use super::verdicts::{Doubt, Verdicts, says_not_owned, says_total};
use crate::cards::words::{SAMPLE, lines, numbered_lines, share};
use crate::message::{Result, Why};
use crate::read::forms::deck_line::{self, EMPTY_BOXES, Style, counted, entry, label};
use crate::read::forms::printing::{self, Unbracketed};
use crate::read::grid::cells::Grid;

/// The sections that apps write, in the singular. Others show themselves by where they stand.
const SECTIONS: &str = "about deck main mainboard maindeck side sideboard maybeboard considering extra \
    commander companion leader metadata creature land instant sorcery sorcerie artifact enchantment \
    planeswalker spell token pokemon pokémon trainer energy character event";
/// What apps keep beside the cards.
const SETTINGS: [&str; 4] = ["NAME:", "AUTHOR:", "LAYOUT ", "Name "];
/// Most games allow this many copies of a card in a deck, so most quantities are no larger.
const PLAYSET: usize = 4;
/// No quantity in a deck has this many digits, as a year or 007 does.
const TOO_MANY_DIGITS: usize = 3;
/// A first word of up to this many letters may tie a number to a name: `3 of Cups`, `1 de oros`.
const LONGEST_JOINT: usize = 3;
/// Quantities do not count up by chance for this many lines.
const SURELY_COUNTING: usize = 3;

/// The style that most of the first lines are written in.
pub fn style(text: &str) -> Style {
    let sample = || lines(text).take(SAMPLE).map(deck_line::unmarked);
    let counts_last = sample().filter_map(deck_line::count_last).count()
        > sample().filter_map(deck_line::count_first).count();
    let style = Style { counts_last, ..Style::default() };
    let names: Vec<&str> = sample()
        .filter(|line| counted(line, style).is_some())
        .map(|line| entry(line, style).name)
        .collect();
    // Part of a name can look like a printing without brackets, so half of the lines must have one.
    let unbracketed = Unbracketed {
        set_and_number: share(names.iter(), |name| printing::set_and_number(name).is_some()) >= 0.5,
        codes: share(names.iter(), |name| printing::code(name).is_some()) >= 0.5,
    };
    let is_label = |line: &&str| line.starts_with(['#', '!']);
    let has_passcodes = sample().any(|line| matches!(line, "#main" | "#extra" | "!side"))
        && sample()
            .find(|line| !is_label(line))
            .is_none_or(|line| deck_line::passcode(line).is_some());
    Style { counts_last, unbracketed, has_passcodes }
}

fn is_section(label: &str) -> bool {
    let label = label.to_lowercase();
    let label = label.strip_suffix(" deck").unwrap_or(&label);
    is_among(label, SECTIONS)
        || label.strip_suffix('s').is_some_and(|singular| is_among(singular, SECTIONS))
}

/// Whether a line is a comment, or is decorated as only a label is: `// Burn`, `Ramp:`, `[Main]`.
pub fn is_decorated(line: &str) -> bool {
    let is_comment = line.starts_with("//")
        || (line.starts_with('#') && !line[1..].starts_with(char::is_numeric));
    is_comment
        || ["**", "==", "---", "```"].iter().any(|start| line.starts_with(start))
        || line.ends_with(':')
        || line == format!("[{}]", label(line).0)
}

/// What the numbers and the marks on these lines show.
pub enum Evidence {
    /// No line has any.
    None,
    /// They could be part of the names, as on this line. The flag says whether most lines have one.
    Doubtful(String, bool),
    /// Small numbers before names that all differ.
    Likely,
    /// Signs such as `4x`, printings, bullets or sections.
    Sure,
}

pub fn evidence(text: &str, style: Style) -> Evidence {
    let sample: Vec<(usize, &str)> = numbered_lines(text).take(SAMPLE).collect();
    let cards: Vec<_> = sample
        .iter()
        .filter_map(|&(number, line)| Some((number, line, counted(line, style)?)))
        .collect();
    let bare: Vec<_> = cards
        .iter()
        .filter(|(_, line, found)| !found.is_marked && entry(line, style).number.is_empty())
        .collect();
    let others =
        || sample.iter().map(|&(_, line)| line).filter(|line| counted(line, style).is_none());
    let plain_others =
        others().filter(|line| !is_decorated(line) && !is_section(label(line).0)).count();
    let is_mostly_counted = !cards.is_empty() && cards.len() >= plain_others;
    let has_sections = others().any(|line| is_section(label(line).0) && !line.ends_with('s'));
    if style.has_passcodes || (is_mostly_counted && (2 * bare.len() <= cards.len() || has_sections))
    {
        return Evidence::Sure;
    }
    let Some(&&(_, first, _)) = bare.first().or(cards.first().as_ref()) else {
        let is_marked = |line: &&str| deck_line::unmarked(line) != *line;
        return match others().find(is_marked) {
            Some(_)
                if others()
                    .all(|line| deck_line::without_bullet(line) != line || is_decorated(line)) =>
            {
                Evidence::Sure
            }
            Some(line) => {
                Evidence::Doubtful(quote(line), share(others(), |line| is_marked(&line)) >= 0.5)
            }
            None => Evidence::None,
        };
    };
    let numbers: Vec<usize> =
        bare.iter().map(|(.., found)| found.digits.parse().unwrap_or(usize::MAX)).collect();
    let are_small =
        2 * numbers.iter().filter(|&&number| number <= PLAYSET).count() >= numbers.len();
    // A checklist counts up, perhaps anew in each section.
    let counts_up =
        numbers.chunk_by(|one, next| one < next).all(|run| run.len() >= SURELY_COUNTING);
    // In titles such as `3 Idiots`, a plural follows the number.
    let several = || bare.iter().zip(&numbers).filter(|&(_, &number)| number > 1);
    let are_plurals =
        several().count() > 1 && several().all(|((.., found), _)| found.text.ends_with('s'));
    // The sideboard may repeat a name, so each block of lines has its own.
    let is_bare = |number| bare.binary_search_by_key(&number, |card| card.0).is_ok();
    let odd = cards.chunk_by(|one, next| one.0 + 1 == next.0).find_map(|block| {
        let mut names = HashSet::default();
        block.iter().filter(|card| is_bare(card.0)).find(|(.., found)| {
            !names.insert(found.text)
                || starts_with_joint(found.text)
                || found.digits.len() >= TOO_MANY_DIGITS
        })
    });
    match odd {
        Some((_, line, _)) => Evidence::Doubtful(quote(line), false),
        None if is_mostly_counted
            && cards.len() > plain_others
            && are_small
            && !counts_up
            && !are_plurals =>
        {
            Evidence::Likely
        }
        None => Evidence::Doubtful(quote(first), is_mostly_counted && are_small && !are_plurals),
    }
}

fn starts_with_joint(name: &str) -> bool {
    let is_joint = |word: &str| word.len() <= LONGEST_JOINT && word.chars().all(char::is_lowercase);
    name.split_once(' ').is_some_and(|(word, _)| is_joint(word) || word.eq_ignore_ascii_case("of"))
}

pub fn verdicts(text: &str, style: Style) -> Verdicts {
    let mut verdicts = Verdicts::default();
    let have_printings = share(lines(text).filter(|line| counted(line, style).is_some()), |line| {
        !entry(line, style).set.is_empty()
    }) >= 0.5;
    let copies_on =
        |line: &str| counted(line, style).and_then(|found| found.digits.parse::<usize>().ok());
    let is_label_with_size = |line: &str| {
        counted(line, style)
            .is_some_and(|found| is_section(found.text) || names_all_cards(found.text))
    };
    let total = lines(text)
        .filter(|line| !is_label_with_size(line))
        .filter_map(copies_on)
        .fold(0, usize::saturating_add);
    let mut rest = numbered_lines(text);
    let (mut section, mut last, mut cards, mut cards_in_part, mut has_link) =
        ("", 0, 0_usize, 0_usize, false);
    while let Some((number, line)) = rest.next() {
        let is_set_apart = number > last + 1 || cards == 0;
        last = number;
        let card = entry(line, style);
        let (name, size) =
            counted(line, style).map_or_else(|| label(line), |found| (found.text, copies_on(line)));
        let adds_up = size.is_some_and(|size| size == total || size == cards);
        let mut below = rest
            .clone()
            .map(|(_, line)| line)
            .take_while(|line| !is_label_with_size(line))
            .map_while(copies_on);
        let verdict = match card.quantity {
            _ if style.has_passcodes => Err(line.starts_with(['#', '!']).then_some(Why::Title)),
            _ if size.is_some() && names_all_cards(name) => {
                if adds_up {
                    Err(Some(Why::Total))
                } else {
                    Ok(Doubt::Total)
                }
            }
            "" if is_decorated(line) || is_section(name) || line.contains("://") => {
                Err(Some(Why::Title))
            }
            "" if cards == 0 && line.contains('=')
                || SETTINGS.iter().any(|start| line.starts_with(start)) =>
            {
                Err(Some(Why::Title))
            }
            // Among printings, a line with none that heads a part of the list is a label in any language.
            "" if is_set_apart
                && (have_printings || size.is_some())
                && card.set.is_empty()
                && below.next().is_some() =>
            {
                Err(Some(Why::Title))
            }
            _ if EMPTY_BOXES
                .iter()
                .any(|empty| deck_line::without_bullet(line).starts_with(empty)) =>
            {
                Ok(Doubt::NotOwned)
            }
            "" if deck_line::unmarked(line) != line => Err(None),
            "" => Ok(if (is_set_apart || has_link) && card.set.is_empty() {
                Doubt::Title
            } else {
                Doubt::NoQuantity
            }),
            // `24 LANDS` above the lands, or `4 creatures` below them.
            _ if is_section(name)
                && (size == Some(below.fold(0, usize::saturating_add))
                    || (size == Some(cards_in_part) && name.ends_with('s'))) =>
            {
                Err(Some(Why::Title))
            }
            _ if has_link
                || (is_set_apart
                    && size == Some(cards)
                    && rest.clone().next().is_none()
                    && cards > PLAYSET) =>
            {
                Ok(Doubt::Unlike)
            }
            _ if says_not_owned(section)
                || says_not_owned(card.category)
                || line.contains("{noDeck}") =>
            {
                Ok(Doubt::NotOwned)
            }
            _ => Err(None),
        };
        match verdict {
            Ok(doubt) => verdicts.doubt(number, doubt, line),
            Err(Some(why)) => verdicts.leave_out(number, why),
            Err(None) => {}
        }
        if matches!(verdict, Err(None) | Ok(Doubt::NotOwned)) {
            cards = cards.saturating_add(copies_on(line).unwrap_or(1));
            cards_in_part = cards_in_part.saturating_add(copies_on(line).unwrap_or(1));
        } else {
            has_link |= cards > 0 && line.contains("://");
            (section, cards_in_part) = (name, 0);
        }
    }
    verdicts
}

/// Whether it is what a total is called, as in `Total: 60` or `60 cards, 24 unique`.
fn names_all_cards(name: &str) -> bool {
    says_total(name)
        || name.split(',').next().is_some_and(|start| start.eq_ignore_ascii_case("cards"))
}

/// The sort columns for a user who names none: whatever tells the cards apart.
pub fn default_keys(grid: &dyn Grid) -> Result<&'static str> {
    let (mut has_sets, mut has_numbers) = (false, false);
    grid.each_row(&mut |row| {
        let [name, set, number] = [1, 2, 3].map(|column| row.cell(column).text);
        // A code such as OP07-097 has the set in it, and may be all the name that there is.
        let is_code = number.strip_prefix(set).is_some_and(|rest| rest.starts_with('-'));
        has_sets |= !set.is_empty() && !is_code;
        has_numbers |= !number.is_empty() && number != name;
        Ok(Continue(()))
    })?;
    Ok(match (has_sets, has_numbers) {
        (true, true) => "name,set,number",
        (true, false) => "name,set",
        (false, true) => "name,number",
        (false, false) => "name",
    })
}
