//! Recognises formats that are not lists of cards, so that none is taken for names, one to a line.

use crate::cards::words::{SAMPLE, lines};

/// How lines start in PBN, a format for bridge deals.
const PBN_STARTS: [&str; 4] = ["% PBN", "[Deal \"", "[Board \"", "[Dealer \""];
const SUITS: usize = 4;
/// A rule such as `---` has at least this many signs, as in Markdown.
const SHORTEST_RULE: usize = 3;

/// Whether the text is XML or HTML, rather than names that begin with an angle bracket.
pub fn is_xml(text: &str) -> bool {
    let Some(rest) = text.trim_start().strip_prefix('<') else { return false };
    let has_declaration = rest.starts_with(['?', '!']);
    let opens_tag = rest.starts_with(char::is_alphabetic);
    has_declaration || (opens_tag && (rest.contains("</") || rest.contains("/>")))
}

/// The name of the format, if the text is in one that we know and do not read.
pub fn foreign(text: &str) -> Option<&'static str> {
    let start = text.trim_start();
    let sample = || lines(text).take(SAMPLE);
    if sample().any(is_pbn_line) || is_pbn_deal(start) {
        Some("a bridge deal in PBN")
    } else if sample().any(is_lin_deal) {
        Some("a bridge deal in LIN")
    } else if start.starts_with("{\\rtf") {
        Some("formatted text in RTF")
    } else if start.starts_with("ydke://") {
        Some("a YDKE link")
    } else if opens_json_object(start) {
        Some("JSON with objects in it")
    } else {
        None
    }
}

/// Whether the text starts like `{"name":` or `[{"name":`.
fn opens_json_object(text: &str) -> bool {
    let first_item = text.strip_prefix('[').map_or(text, str::trim_start);
    let Some(inside) = first_item.strip_prefix('{') else { return false };
    inside.trim_start().starts_with('"') && inside.contains("\":")
}

fn is_pbn_line(line: &str) -> bool {
    PBN_STARTS.iter().any(|start| line.starts_with(start))
}

/// A seat, and then hands of four suits each: `N:KQJ63.AK2.KT.A92 …`.
fn is_pbn_deal(text: &str) -> bool {
    let first_hand = text
        .split_whitespace()
        .next()
        .and_then(|word| word.strip_prefix(['N', 'E', 'S', 'W'])?.strip_prefix(':'));
    first_hand.is_some_and(|hand| hand.split('.').count() == SUITS)
}

/// LIN is two-letter commands and their values between bars. `md` makes a deal.
fn is_lin_deal(line: &str) -> bool {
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
    let is_rule = line.len() >= SHORTEST_RULE && line.bytes().all(|byte| b"-=*_~`".contains(&byte));
    let is_html = has_tag("</", '>') || line.contains("<br");
    let is_forum_code = line.starts_with("[[") || has_tag("[/", ']');
    let is_markdown = is_heading || is_rule || line.contains("](http") || line.starts_with("```");
    let is_comment = line.starts_with("// ");
    is_html || is_forum_code || is_markdown || is_section || is_comment
}
