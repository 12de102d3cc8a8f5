//! Yu-Gi-Oh! decks in .ydk files: a passcode for each card, under `#main`, `#extra` and `!side`.

use super::entry::{Entries, Entry, Printings};
use crate::cards::words::{SAMPLE, is_digits, lines, numbered_lines};
use crate::message::{Cause, Error, Place, Result, Why};
use crate::options::Options;
use crate::read::rows::Rows;

const SECTIONS: [&str; 3] = ["#main", "#extra", "!side"];

/// Some programs put the card's name in a comment after it.
fn passcode(line: &str) -> Option<&str> {
    let code = line.split(['#', '-']).next()?.trim();
    is_digits(code).then_some(code)
}

fn is_section(line: &str) -> bool {
    SECTIONS.iter().any(|section| section.eq_ignore_ascii_case(line))
}

pub fn fits(text: &str) -> bool {
    let first = || lines(text).take(SAMPLE);
    first().any(is_section)
        && first()
            .find(|line| !line.starts_with(['#', '!']))
            .is_none_or(|line| passcode(line).is_some())
}

pub fn read(text: &str, options: &Options) -> Result<Rows> {
    let (mut entries, mut section) = (Entries::new(&Printings::default(), options)?, "");
    for (number, line) in numbered_lines(text) {
        if is_section(line) {
            section = &line[1..];
        } else if line.starts_with(['#', '!']) {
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
