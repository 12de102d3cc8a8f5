//! Yu-Gi-Oh! decks in .ydk files: a passcode for each card, under `#main`, `#extra` and `!side`.

use super::entry::{DefaultKeys, Entries, Entry};
use crate::cards::words::{SAMPLE, is_digits, lines, numbered_lines};
use crate::message::{Cause, Error, Place, Result, Why};
use crate::options::Options;
use crate::read::rows::Rows;

const SECTIONS: [&str; 3] = ["#main", "#extra", "!side"];

/// A section's label or a comment starts with one of these.
const MARKS: [char; 2] = ['#', '!'];

/// The digits that start the line. Some programs put the card's name in a comment after them.
fn passcode(line: &str) -> Option<&str> {
    let code = line.split(['#', '-']).next()?.trim();
    is_digits(code).then_some(code)
}

fn is_section(line: &str) -> bool {
    SECTIONS.iter().any(|section| section.eq_ignore_ascii_case(line))
}

/// Whether the first lines have a section, and the first card among them is a passcode.
pub fn fits(text: &str) -> bool {
    let sample = || lines(text).take(SAMPLE);
    if !sample().any(is_section) {
        return false;
    }
    let first_card = sample().find(|line| !line.starts_with(MARKS));
    first_card.is_none_or(|line| passcode(line).is_some())
}

pub fn read(text: &str, options: &Options) -> Result<Rows> {
    let mut entries = Entries::new(&DefaultKeys::default(), options)?;
    let mut section = "";
    for (number, line) in numbered_lines(text) {
        if is_section(line) {
            section = line.trim_start_matches(MARKS);
        } else if line.starts_with(MARKS) {
            entries.left_out().add(Why::Title, number, line);
        } else {
            let name = passcode(line).ok_or_else(|| {
                Error::new(Cause::NoPasscode(line.to_owned())).at(Place::Line(number))
            })?;
            entries.push(number, &Entry { quantity: "1", name, section, ..Entry::default() })?;
        }
    }
    Ok(entries.finish("a .ydk deck"))
}
