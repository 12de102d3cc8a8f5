//! Which lines of a deck list are cards.

use super::deck_list::{is_decorated, is_section};
use super::owned::says_not_owned;
use super::verdicts::{Doubt, Verdict, Verdicts, says_total};
use crate::cards::words::{HALF, lines, numbered_lines, share};
use crate::message::Why;
use crate::read::forms::deck_line::{self, EMPTY_BOXES, Style, counted, entry, label};
use crate::read::order::dates::{self, First};

/// What apps keep beside the cards.
const SETTINGS: [&str; 4] = ["NAME:", "AUTHOR:", "LAYOUT ", "Name "];
/// A last line with no more cards than this equals the sum above it too often by chance.
const BY_CHANCE: usize = 2;
const SECTION: Verdict = Verdict::NoCard(Why::Section);
const LABEL: Verdict = Verdict::NoCard(Why::Title);

/// What is known of the list, and of the lines above the one that is being judged.
#[derive(Default)]
struct Tally {
    style: Style,
    has_printings: bool,
    total: usize,
    /// The cards so far, and those below the last label.
    cards: usize,
    cards_in_section: usize,
    /// Whether a link has followed the cards, as at the foot of a web page.
    has_link: bool,
}

pub fn verdicts(text: &str, style: Style) -> Verdicts {
    let mut tally = Tally { style, ..Tally::default() };
    let cards = lines(text).filter(|line| counted(line, style).is_some());
    tally.has_printings = share(cards, |line| !entry(line, style).set.is_empty()) >= HALF;
    tally.total = sum(lines(text).filter_map(|line| tally.copies_of_card(line)));
    let mut verdicts = Verdicts::default();
    let mut rest = numbered_lines(text);
    let mut last = 0;
    while let Some((number, line)) = rest.next() {
        let is_set_apart = number > last + 1 || tally.cards == 0;
        last = number;
        let verdict = tally.judge(line, is_set_apart, rest.clone().map(|(_, line)| line));
        tally.pass(line, verdict);
        verdicts.add(number, verdict, line);
    }
    verdicts
}

impl Tally {
    /// `is_set_apart` says that the line is above every card, or below a blank line.
    fn judge<'a>(
        &self,
        line: &str,
        is_set_apart: bool,
        mut below: impl Iterator<Item = &'a str> + Clone,
    ) -> Verdict {
        if self.style.has_passcodes {
            return if line.starts_with(['#', '!']) { SECTION } else { Verdict::Card };
        }
        let (name, size) = self.name_and_size(line);
        let card = entry(line, self.style);
        let run_below = below.clone().map_while(|line| self.copies_of_card(line));
        if size.is_some() && names_all_cards(name) {
            let adds_up = [Some(self.total), Some(self.cards)].contains(&size)
                || size == Some(sum(run_below));
            return if adds_up { Verdict::NoCard(Why::Total) } else { Doubt::Total.into() };
        }
        if EMPTY_BOXES.iter().any(|empty| deck_line::without_bullet(line).starts_with(empty)) {
            return Doubt::NotOwned.into();
        }
        if card.quantity.is_empty() {
            let may_be_title = is_set_apart && card.set.is_empty();
            // In any language, a label gives the size of what follows, or alone has no printing.
            let heads_cards = run_below.clone().next().is_some()
                && (self.has_printings || size == Some(sum(run_below)));
            return if is_section(name) {
                SECTION
            } else if self.is_plainly_a_label(line) || (may_be_title && heads_cards) {
                LABEL
            } else if deck_line::unmarked(line) != line {
                Verdict::Card
            } else if may_be_title || self.has_link {
                Doubt::Title.into()
            } else {
                Doubt::NoQuantity.into()
            };
        }
        // `24 LANDS` above the lands, or `4 creatures` below them.
        let sums_section = size == Some(self.cards_in_section) && name.ends_with('s');
        let sums_all = is_set_apart && size == Some(self.cards) && self.cards > BY_CHANCE;
        if is_section(name) && (sums_section || size == Some(sum(run_below))) {
            LABEL
        } else if self.has_link || (sums_all && below.next().is_none()) {
            Doubt::Unlike.into()
        } else if says_not_owned(card.category) || line.contains("{noDeck}") {
            Doubt::NotOwned.into()
        } else {
            Verdict::Card
        }
    }

    /// Moves on past a line.
    fn pass(&mut self, line: &str, verdict: Verdict) {
        if matches!(verdict, Verdict::Card | Verdict::InDoubt(Doubt::NotOwned)) {
            let copies = self.copies(line).unwrap_or(1);
            self.cards = self.cards.saturating_add(copies);
            self.cards_in_section = self.cards_in_section.saturating_add(copies);
        } else {
            self.has_link |= self.cards > 0 && line.contains("://");
            self.cards_in_section = 0;
        }
    }

    /// For a line with no quantity.
    fn is_plainly_a_label(&self, line: &str) -> bool {
        let is_setting = (self.cards == 0 && line.contains('='))
            || SETTINGS.iter().any(|start| line.starts_with(start));
        is_setting
            || is_decorated(line)
            || dates::key(line, First::Day).is_some()
            || line.contains("://")
    }

    /// `Lands` and 24, from either `24 Lands` or `Lands (24)`.
    fn name_and_size<'a>(&self, line: &'a str) -> (&'a str, Option<usize>) {
        let found = counted(line, self.style);
        found.map_or_else(|| label(line), |found| (found.text, found.digits.parse().ok()))
    }

    fn copies(&self, line: &str) -> Option<usize> {
        counted(line, self.style)?.digits.parse().ok()
    }

    /// As [`Self::copies`], unless the number is the size of a section or of the deck.
    fn copies_of_card(&self, line: &str) -> Option<usize> {
        let found = counted(line, self.style)?;
        found
            .digits
            .parse()
            .ok()
            .filter(|_| !is_section(found.text) && !names_all_cards(found.text))
    }
}

fn sum(copies: impl Iterator<Item = usize>) -> usize {
    copies.fold(0, usize::saturating_add)
}

/// Whether it is what a total is called, as in `Total: 60` or `60 cards, 24 unique`.
fn names_all_cards(name: &str) -> bool {
    says_total(name)
        || name.split(',').next().is_some_and(|start| start.eq_ignore_ascii_case("cards"))
}
