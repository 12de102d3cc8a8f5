//! What each line of a deck list is, once the lines around it are taken into account.
//!
//! By itself, `24 Lands` is 24 copies of a card. Above lines that add up to 24, it is their label.

use super::deck_line::{self, CountAt, Line, Style, counted, parse};
use super::deck_words::is_section;
use super::entry::Entry;
use super::printing::{self, Unbracketed};
use crate::cards::words::{SAMPLE, lines, numbered_lines, share};
use crate::read::usual_sizes::LONGEST_FOOTER;

/// This many lines above the first card may be the deck's name, its author and the like.
const MOST_TITLES: usize = 4;
/// A way of giving printings without brackets counts if this share of the cards seem to use it.
const SHARE_UNBRACKETED: f64 = 0.5;
/// Forge describes the deck under `[metadata]`, and Arena under `About`.
const SECTIONS_OF_SETTINGS: [&str; 2] = ["metadata", "about"];

/// A line, and what it was judged to be.
pub(super) struct Judged<'a> {
    pub(super) number: usize,
    pub(super) typed: &'a str,
    pub(super) line: Line<'a>,
    /// Whether this was taken for a label only because of where it stands.
    pub(super) is_guess: bool,
    /// Whether a blank line comes before it.
    pub(super) after_gap: bool,
}

/// The style that most of the first lines are written in.
pub(super) fn style(text: &str) -> Style {
    let sample = || lines(text).take(SAMPLE).map(deck_line::unbulleted);
    let at_start = sample().filter_map(deck_line::count_first).count();
    let at_end = sample().filter_map(deck_line::count_last).count();
    let count_at = if at_end > at_start { CountAt::End } else { CountAt::Start };

    let names: Vec<&str> = sample()
        .filter_map(|line| counted(line, count_at))
        .map(|counted| printing::describe(counted.text, Unbracketed::default()).name)
        .collect();
    let with_set_and_number = share(names.iter(), |name| printing::set_and_number(name).is_some());
    let with_code = share(names.iter(), |name| printing::code(name).is_some());
    let unbracketed = Unbracketed {
        set_and_number: with_set_and_number >= SHARE_UNBRACKETED,
        codes: with_code >= SHARE_UNBRACKETED,
    };
    Style { count_at, unbracketed }
}

/// The lines that are not blank, from the top.
pub(super) fn judged_lines(text: &str, style: Style) -> impl Iterator<Item = Judged<'_>> {
    let mut rest = numbered_lines(text);
    let mut judge = Judge { style, ..Judge::default() };
    std::iter::from_fn(move || {
        let (number, typed) = rest.next()?;
        let below = rest.clone().map(|(_, line)| parse(line, style));
        Some(judge.judge(number, typed, below))
    })
}

/// What is remembered of the lines above.
#[derive(Default)]
struct Judge {
    style: Style,
    last_number: usize,
    /// How many lines with no quantity could have been titles.
    titles: usize,
    has_cards: bool,
    in_footer: bool,
    /// Whether the latest section is one of [`SECTIONS_OF_SETTINGS`].
    in_settings: bool,
    /// The cards since the last line that was no card.
    cards_just_above: usize,
}

impl Judge {
    /// Judges the next line. `below` has the lines after it, each judged by itself.
    fn judge<'a>(
        &mut self,
        number: usize,
        typed: &'a str,
        mut below: impl Iterator<Item = Line<'a>> + Clone,
    ) -> Judged<'a> {
        let after_gap = number > self.last_number + 1;
        self.last_number = number;
        let mut line = parse(typed, self.style);
        let mut is_guess = false;
        match line {
            Line::Section(label) => {
                self.in_settings =
                    SECTIONS_OF_SETTINGS.iter().any(|name| name.eq_ignore_ascii_case(label));
            }
            _ if self.in_settings && (typed.contains('=') || typed.starts_with("Name ")) => {
                line = Line::Setting;
            }
            Line::Cards(_) if self.in_footer => line = Line::Footer,
            Line::Cards(entry) => match self.label_with_size(&entry, below) {
                Some(label) => line = label,
                None => self.has_cards = true,
            },
            Line::Other if self.is_footer(typed, after_gap, below.clone()) => {
                // A footer is one guess, however many lines it has.
                is_guess = !self.in_footer;
                self.in_footer = true;
                line = Line::Footer;
            }
            // A line with no quantity and no set is a label, in whatever language, if it heads a
            // block of cards or is among the first few lines.
            Line::Other if printing::describe(typed, self.style.unbracketed).set.is_empty() => {
                self.titles += 1;
                is_guess = if self.has_cards {
                    after_gap && matches!(below.next(), Some(Line::Cards(_)))
                } else {
                    self.titles <= MOST_TITLES
                };
                if is_guess {
                    line = Line::Label(typed);
                }
            }
            _ => {}
        }
        self.cards_just_above = match line {
            Line::Cards(entry) => self.cards_just_above.saturating_add(entry.copies()),
            _ => 0,
        };
        Judged { number, typed, line, is_guess, after_gap }
    }

    /// Whether a line with no quantity is among the last few. A gap or a link must set it apart, or it
    /// would more likely be a card whose quantity is missing. Only below a link may a line such as
    /// `12 views` follow.
    fn is_footer<'a>(
        &self,
        typed: &str,
        after_gap: bool,
        below: impl Iterator<Item = Line<'a>>,
    ) -> bool {
        let is_link = typed.contains("://");
        let is_apart = after_gap || self.in_footer || is_link;
        let has_set = !printing::describe(typed, self.style.unbracketed).set.is_empty();
        if !self.has_cards || !is_apart || has_set {
            return false;
        }
        let below: Vec<Line> = below.take(LONGEST_FOOTER).collect();
        let has_cards_below = below.iter().any(|line| matches!(line, Line::Cards(_)));
        below.len() < LONGEST_FOOTER && (is_link || self.in_footer || !has_cards_below)
    }

    /// The label, if what looks like a card is the size and the name of a section.
    fn label_with_size<'a>(
        &self,
        entry: &Entry<'a>,
        below: impl Iterator<Item = Line<'a>>,
    ) -> Option<Line<'a>> {
        if !is_section(entry.name) {
            return None;
        }
        let size: usize = entry.quantity.parse().ok()?;
        if size == cards_up_to_label(below) {
            // `24 LANDS`, and then the lands.
            Some(Line::Label(entry.name))
        } else if size == self.cards_just_above && entry.name.ends_with('s') {
            // `4 Goblin Guide`, and then `4 creatures`. The section that follows has no name.
            Some(Line::Label(""))
        } else {
            None
        }
    }
}

/// The number of cards in these lines, up to the first that is no card or could be a label.
fn cards_up_to_label<'a>(lines: impl Iterator<Item = Line<'a>>) -> usize {
    let mut cards = 0_usize;
    for line in lines {
        let Line::Cards(entry) = line else { break };
        match entry.quantity.parse() {
            Ok(copies) if !is_section(entry.name) => cards = cards.saturating_add(copies),
            _ => break,
        }
    }
    cards
}
