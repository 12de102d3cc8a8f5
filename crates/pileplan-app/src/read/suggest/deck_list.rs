//! Whether lines are a deck list.

use std::ops::ControlFlow::Continue;

use chrono::Month;
use foldhash::HashSet;
use pileplan::words::quote;

use super::headings::is_among;
use crate::cards::words::{HALF, SAMPLE, is_digits, lines, numbered_lines, share};
use crate::message::Result;
use crate::read::forms::deck_line::{self, Counted, Style, counted, entry, label};
use crate::read::forms::deck_xml;
use crate::read::forms::printing::{self, Unbracketed};
use crate::read::grid::cells::Grid;

/// The sections that apps write, in the singular. Others show themselves by where they stand.
const SECTIONS: &str = "about deck main mainboard maindeck side sideboard maybeboard considering extra \
    commander companion leader metadata creature land instant sorcery sorcerie artifact enchantment \
    planeswalker spell token pokemon pokémon trainer energy character event";
/// Most games allow this many copies of a card in a deck, so most quantities are no larger.
pub const PLAYSET: usize = 4;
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
    // `Box 1` and `Box 2` repeat their name, and `Elf (TDE) 6` has a printing.
    let unprinted = sample().filter(|line| entry(line, style).set.is_empty());
    let small =
        unprinted.filter_map(deck_line::bare_count_last).filter(|found| found.digits.len() == 1);
    let different = small.map(|found| found.text).collect::<HashSet<_>>().len();
    let has_bare_counts_last = different > 1
        && 2 * different >= sample().count()
        && sample().all(|line| counted(line, style).is_none());
    let names: Vec<&str> = sample()
        .filter(|line| counted(line, style).is_some())
        .map(|line| entry(line, style).name)
        .collect();
    // Part of a name can look like a printing without brackets, so half of the lines must have one.
    let unbracketed = Unbracketed {
        set_and_number: share(names.iter(), |name| printing::set_and_number(name).is_some())
            >= HALF,
        codes: share(names.iter(), |name| printing::code(name).is_some()) >= HALF,
    };
    let is_label = |line: &&str| line.starts_with(['#', '!']);
    let has_passcodes = sample().any(|line| matches!(line, "#main" | "#extra" | "!side"))
        && sample()
            .find(|line| !is_label(line))
            .is_none_or(|line| deck_line::passcode(line).is_some());
    Style { counts_last, has_bare_counts_last, unbracketed, has_passcodes }
}

/// A list with bullets or ticks may have none. A deck file always says how many of each card there are.
pub fn has_quantities(text: &str, style: Style) -> bool {
    style.has_passcodes
        || deck_xml::is_xml(text)
        || lines(text).any(|line| counted(line, style).is_some())
}

pub fn is_section(label: &str) -> bool {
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
    /// As `Doubtful`, for a tick or a mark such as `1.`
    Marked(String, bool),
    /// Small numbers before names that all differ.
    Likely,
    /// Signs such as `4x`, printings, bullets or sections.
    Sure,
}

/// A line that starts or ends with a number.
struct Numbered<'a> {
    number: usize,
    line: &'a str,
    found: Counted<'a>,
}

pub fn evidence(text: &str, style: Style) -> Evidence {
    // A bare number has no `x` and no printing to show that it is a quantity.
    let (mut bare, mut marked, mut others) = (Vec::new(), Vec::new(), Vec::new());
    for (number, line) in numbered_lines(text).take(SAMPLE) {
        match counted(line, style) {
            Some(found) if !found.is_marked && entry(line, style).number.is_empty() => {
                bare.push(Numbered { number, line, found });
            }
            Some(_) => marked.push(line),
            None => others.push(line),
        }
    }
    let with_number = bare.len() + marked.len();
    let is_label = |line: &str| is_decorated(line) || is_section(label(line).0);
    let without_number = others.iter().filter(|line| !is_label(line)).count();
    let has_sections = others.iter().any(|line| is_section(label(line).0) && !line.ends_with('s'));
    let is_mostly_counted = with_number > 0 && with_number >= without_number;
    if style.has_passcodes
        || (is_mostly_counted && (marked.len() >= bare.len() || has_sections))
        || (bare.is_empty() && marked.len() > 1)
    {
        return Evidence::Sure;
    }
    // `25 students` below a list of names is a matter for that line alone.
    let last_paragraph = text.trim_end().rsplit_once("\n\n");
    if with_number == 1
        && without_number > 1
        && last_paragraph.is_some_and(|(_, last)| counted(last.trim(), style).is_some())
    {
        return Evidence::None;
    }
    if let Some(line) = unlike_a_quantity(&bare) {
        return Evidence::Doubtful(quote(line), false);
    }
    let Some(first) = bare.first().map(|card| card.line).or(marked.first().copied()) else {
        return of_marks(&others);
    };
    let quantity = |card: &Numbered| card.found.digits.parse().unwrap_or(usize::MAX);
    let are_small = share(bare.iter(), |card| quantity(card) <= PLAYSET) > HALF;
    // In titles such as `3 Idiots`, a plural follows the number.
    let is_several =
        |card: &&Numbered| quantity(card) > 1 && card.found.text.starts_with(char::is_uppercase);
    let several: Vec<&Numbered> = bare.iter().filter(is_several).collect();
    let are_titles =
        several.len() > 1 && share(several.iter(), |card| card.found.text.ends_with('s')) >= HALF;
    // A checklist counts up, perhaps anew in each section.
    let mut runs = bare.chunk_by(|one, next| quantity(one) < quantity(next));
    let counts_up = runs.all(|run| run.len() >= SURELY_COUNTING);
    // Seats are numbered from 1, each once.
    let are_seats = bare.len() > SURELY_COUNTING
        && (1..=bare.len()).all(|seat| bare.iter().any(|card| quantity(card) == seat));
    let is_likely = is_mostly_counted && are_small && !are_titles && !counts_up && !are_seats;
    if is_likely && with_number > without_number && !style.has_bare_counts_last {
        Evidence::Likely
    } else {
        Evidence::Doubtful(quote(first), is_likely)
    }
}

/// For `lines` with no numbers, which may have bullets or ticks.
fn of_marks(lines: &[&str]) -> Evidence {
    let is_marked = |line: &&str| deck_line::unmarked(line) != *line;
    let Some(first) = lines.iter().copied().find(is_marked) else { return Evidence::None };
    // `1. Mai` is a date, so numbers must count the lines. A second number would start a second card.
    let has_plain_mark = |(number, line): (usize, &&str)| {
        let counts = !line.starts_with(char::is_numeric)
            || line.split(['.', ')']).next() == Some(&number.to_string());
        let has_second = deck_line::unmarked(line)
            .split(' ')
            .any(|word| word.strip_suffix('.').is_some_and(is_digits));
        is_marked(line) && counts && !has_second
    };
    if (1..).zip(lines.iter().filter(|line| !is_decorated(line))).all(has_plain_mark) {
        return Evidence::Sure;
    }
    Evidence::Marked(quote(first), share(lines.iter(), is_marked) >= HALF)
}

/// The first line that repeats a name, as a pack with suits does, or is like `3 of Cups`, `3 May` or `007 Bond`.
fn unlike_a_quantity<'a>(bare: &[Numbered<'a>]) -> Option<&'a str> {
    // The sideboard may repeat a name, so each block of lines has its own.
    bare.chunk_by(|one, next| one.number + 1 == next.number).find_map(|block| {
        let mut names = HashSet::default();
        let odd = block.iter().find(|Numbered { found, .. }| {
            !names.insert(found.text)
                || starts_with_joint(found.text)
                || found.text.parse::<Month>().is_ok()
                || found.digits.len() >= TOO_MANY_DIGITS
        });
        odd.map(|card| card.line)
    })
}

fn starts_with_joint(name: &str) -> bool {
    let is_joint = |word: &str| word.len() <= LONGEST_JOINT && word.chars().all(char::is_lowercase);
    name.split_once(' ').is_some_and(|(word, _)| is_joint(word) || word.eq_ignore_ascii_case("of"))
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
