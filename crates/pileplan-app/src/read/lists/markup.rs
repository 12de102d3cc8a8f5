//! Recognises formats that are not lists of cards, so that none is taken for names, one to a line.

use crate::cards::words::{SAMPLE, lines};

/// Whether the text is XML or HTML, rather than names that begin with an angle bracket.
pub fn is_xml(text: &str) -> bool {
    let Some(rest) = text.trim_start().strip_prefix('<') else { return false };
    rest.starts_with(['?', '!'])
        || rest.starts_with(char::is_alphabetic) && (rest.contains("</") || rest.contains("/>"))
}

/// The name of the format, if the text is in one that we know and do not read.
pub fn foreign(text: &str) -> Option<&'static str> {
    let start = text.trim_start();
    let has_line = |starts: &[&str]| {
        lines(text).take(SAMPLE).any(|line| starts.iter().any(|start| line.starts_with(start)))
    };
    let opens_object = |text: &str| {
        text.strip_prefix('{')
            .is_some_and(|rest| rest.trim_start().starts_with('"') && rest.contains("\":"))
    };
    if has_line(&["% PBN", "[Deal \"", "[Board \"", "[Dealer \""]) || is_pbn_deal(start) {
        Some("a bridge deal in PBN")
    } else if lines(text).take(SAMPLE).any(is_lin) {
        Some("a bridge deal in LIN")
    } else if start.starts_with("{\\rtf") {
        Some("formatted text in RTF")
    } else if start.starts_with("ydke://") {
        Some("a YDKE link")
    } else if opens_object(start.strip_prefix('[').map_or(start, str::trim_start)) {
        Some("JSON with objects in it")
    } else {
        None
    }
}

/// A seat, and then hands of four suits each: `N:KQJ63.AK2.KT.A92 …`.
fn is_pbn_deal(text: &str) -> bool {
    let first_hand = text
        .split_whitespace()
        .next()
        .and_then(|word| word.strip_prefix(['N', 'E', 'S', 'W'])?.strip_prefix(':'));
    first_hand.is_some_and(|hand| hand.matches('.').count() == 3)
}

/// LIN is two-letter commands and their values between bars. `md` makes a deal.
fn is_lin(line: &str) -> bool {
    let has_deal =
        |rest: &str| rest.starts_with(|letter: char| letter.is_ascii_digit()) && rest.contains('|');
    line.strip_prefix("md|").is_some_and(has_deal)
        || line.split_once("|md|").is_some_and(|(_, rest)| has_deal(rest))
}

/// Whether a line is markup or a setting, and no card's name.
pub fn is_markup(line: &str) -> bool {
    let has_tag = |open: &str, close: char| {
        line.split_once(open)
            .is_some_and(|(_, rest)| rest.starts_with(char::is_alphabetic) && rest.contains(close))
    };
    let is_section = line
        .strip_prefix('[')
        .and_then(|rest| rest.strip_suffix(']'))
        .is_some_and(|inside| !inside.contains(['[', ']']));
    let is_heading = line.starts_with('#') && line.trim_start_matches('#').starts_with(' ');
    let is_rule = line.len() > 2 && line.bytes().all(|byte| b"-=*_~`".contains(&byte));
    has_tag("</", '>')
        || line.contains("<br")
        || line.contains("](http")
        || line.starts_with("[[")
        || has_tag("[/", ']')
        || is_section
        || is_heading
        || is_rule
        || line.starts_with("```")
        || line.starts_with("// ")
}
