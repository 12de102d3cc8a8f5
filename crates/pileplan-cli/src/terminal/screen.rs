//! Draws a script's screens as lines of text.

use std::fmt::Write as _;

use pileplan_app::script::{Action, Found, Handful, Pile, Position, Screen, Script};
use pileplan_app::write::escape::{plain, width};

/// As many as leave room for the rest on a terminal of the usual size.
const MOVES_AHEAD: usize = 8;
const MOST_MATCHES: usize = 12;
/// Rows of piles drawn at once; a larger table shows the rows around the current pile.
const PILE_ROWS: usize = 2;
/// More labels than this stand side by side.
const LABEL_ROWS: usize = 12;
const DIGIT_ROWS: usize = 5;
/// Large digits, three cells wide. Each octal place is a row, and each of its bits a cell.
const DIGITS: [u16; 10] =
    [0o75557, 0o26227, 0o71747, 0o71717, 0o55711, 0o74717, 0o74757, 0o71111, 0o75757, 0o75717];

#[derive(Clone, Copy)]
pub enum Emphasis {
    Strong,
    Plain,
    Faint,
}

/// The lines of one screen, as they are being drawn.
struct Page<'a> {
    script: &'a Script,
    screen: &'a Screen,
    lines: Vec<(Emphasis, String)>,
    columns: usize,
}

/// The lines to draw. `typed` is a move number, or part of a card's name.
pub fn lines(
    script: &Script,
    at: Position,
    typed: &str,
    columns: usize,
) -> Vec<(Emphasis, String)> {
    let screen = &script.screens[at.screen];
    let mut page = Page { script, screen, lines: Vec::new(), columns };
    let keys = match &screen.action {
        Action::Deal { opening, how, moves, cards } => {
            page.heading(&format!("{}, move {} of {}", screen.title, at.step + 1, moves.len()));
            page.say(Emphasis::Plain, if at.step == 0 { opening } else { how });
            page.deal(moves, at.step, cards.get(at.step).copied());
            if !typed.is_empty() {
                page.say(Emphasis::Strong, &format!("Jump to move {typed} (Enter)"));
            }
            "Space: next   Left: back   number, Enter: jump   Home: start again   q: leave"
        }
        Action::LookUp { how, moves, cards, grid: _ } => {
            page.heading(&screen.title);
            page.say(Emphasis::Plain, how);
            page.look_up(cards, moves, typed);
            "Enter: next card   Right: all cards are dealt   Left: back   Esc: leave"
        }
        Action::PickUp { heading, steps, top } => {
            page.heading(&format!("{} is dealt. {heading}.", screen.title));
            page.pick_up(steps, *top);
            "Space: go on   Left: back   q: leave"
        }
        Action::Sift { how, starts } => {
            page.heading(&screen.title);
            page.say(Emphasis::Plain, how);
            page.sift(starts, typed);
            "Space: all are dealt   letters: find a card   Left: back   Esc: leave"
        }
        Action::Arrange { heading, steps, boxed, finished: _ } => {
            page.heading(&format!("{}. {heading}.", screen.title));
            page.arrange(steps, boxed);
            if !typed.is_empty() {
                page.say(Emphasis::Strong, &format!("Jump to step {typed} (Enter)"));
            }
            "Space: go on   Left: back   number, Enter: jump to a step   q: leave"
        }
        Action::End { heading, steps } => {
            page.heading(&format!("{}. {heading}.", screen.title));
            page.say_each(steps);
            page.say(Emphasis::Plain, &script.summary);
            "Left: back   Home: start again   q: leave"
        }
    };
    page.say(Emphasis::Faint, keys);
    page.lines
}

impl Page<'_> {
    /// A paragraph, wrapped at spaces.
    fn say(&mut self, emphasis: Emphasis, text: &str) {
        let mut line = String::new();
        for word in text.split_inclusive(' ') {
            if !line.is_empty() && width(&line) + width(word.trim_end()) > self.columns {
                self.lines.push((emphasis, std::mem::take(&mut line).trim_end().to_owned()));
            }
            line.push_str(word);
        }
        self.lines.push((emphasis, line));
    }

    fn say_each<'t>(&mut self, paragraphs: impl IntoIterator<Item = &'t String>) {
        for paragraph in paragraphs {
            self.say(Emphasis::Plain, paragraph);
        }
    }

    fn gap(&mut self) {
        self.say(Emphasis::Plain, "");
    }

    fn heading(&mut self, title: &str) {
        self.say(Emphasis::Strong, title);
        if let Some(status) = &self.screen.status {
            self.say(Emphasis::Faint, &status.text);
        }
        if let Some(take) = &self.screen.take {
            self.say(Emphasis::Strong, take);
        }
    }

    fn deal(&mut self, moves: &[u32], dealt: usize, card: Option<u32>) {
        let pile = moves[dealt];
        self.gap();
        self.large(pile);
        self.gap();
        let card = card.map_or("The top card", |card| self.script.names.get(card as usize));
        let repeats = moves[..dealt].iter().rev().take_while(|&&before| before == pile).count();
        let again =
            if repeats > 0 { format!(" again ({} in a row)", repeats + 1) } else { String::new() };
        self.say(Emphasis::Strong, &format!("{card} to pile {pile}{again}, {}", self.facing(pile)));
        let ahead: Vec<String> =
            moves[dealt + 1..].iter().take(MOVES_AHEAD).map(u32::to_string).collect();
        let ahead = if ahead.is_empty() { "pick up".to_owned() } else { ahead.join("  ") };
        self.say(Emphasis::Plain, &format!("Then: {ahead}"));
        self.gap();
        let mut heights = vec![0; self.screen.piles.len()];
        for &pile in &moves[..dealt] {
            heights[pile as usize - 1] += 1;
        }
        self.table(&heights, Some(pile));
    }

    fn look_up(&mut self, cards: &[u32], moves: &[u32], typed: &str) {
        self.gap();
        self.say(Emphasis::Strong, &format!("Type the card: {typed}_"));
        self.gap();
        if typed.is_empty() && self.screen.piles.iter().any(|pile| pile.label.is_some()) {
            return self.labels();
        }
        let Found { matches, chosen } = self.script.find(cards, moves, typed).unwrap_or_default();
        if let Some(entry) = chosen {
            self.large(moves[entry]);
        }
        let line = |&entry: &usize| {
            let (name, pile) = (self.script.names.get(cards[entry] as usize), moves[entry]);
            format!("pile {pile:>2}, {}: {name}", self.facing(pile))
        };
        let lines = matches.iter().take(MOST_MATCHES).map(line).collect();
        self.matches(lines, matches.len(), "No card matches.");
    }

    fn pick_up(&mut self, steps: &[String], top: Option<u32>) {
        self.gap();
        let heights: Vec<u32> = self.screen.piles.iter().map(|pile| pile.height).collect();
        self.table(&heights, None);
        let top = top
            .map(|card| format!("The top card is now {}.", self.script.names.get(card as usize)));
        self.say_each(steps.iter().chain(&top));
        self.gap();
    }

    /// The labels, or while a name is being typed, where the cards of that name go.
    fn sift(&mut self, starts: &[u32], typed: &str) {
        self.gap();
        if typed.is_empty() {
            return self.labels();
        }
        self.say(Emphasis::Strong, &format!("Find: {typed}_ (Enter clears)"));
        let found = self.script.locate(starts, typed).unwrap_or_default();
        let line = |&(card, pile): &(u32, Option<u32>)| {
            let name = self.script.names.get(card as usize);
            match pile {
                None => format!("another heap, so set it aside: {name}"),
                Some(pile) => format!("pile {pile:>2}: {name}"),
            }
        };
        let lines = found.iter().take(MOST_MATCHES).map(line).collect();
        self.matches(lines, found.len(), "No listed card matches. Go by the labels.");
    }

    fn arrange(&mut self, steps: &[String], boxed: &[Handful]) {
        self.gap();
        self.say_each(steps);
        self.gap();
        for Handful { name, cards } in boxed {
            let names: Vec<&str> =
                cards.clone().map(|card| self.script.names.get(card as usize)).collect();
            self.lines.push((Emphasis::Faint, format!("{name}: {}", names.join(", "))));
        }
    }

    /// A line for each of the first of `total` matches.
    fn matches(&mut self, lines: Vec<String>, total: usize, if_none: &str) {
        self.lines.extend(lines.into_iter().map(|line| (Emphasis::Plain, line)));
        if total == 0 {
            self.say(Emphasis::Plain, if_none);
        } else if total > MOST_MATCHES {
            self.say(Emphasis::Faint, &format!("and {} more", total - MOST_MATCHES));
        }
        self.gap();
    }

    fn large(&mut self, number: u32) {
        for row in (0..DIGIT_ROWS).rev() {
            let mut line = String::new();
            for digit in number.to_string().bytes() {
                let cells = DIGITS[usize::from(digit - b'0')] >> (3 * row);
                line.extend(
                    [0b100, 0b010, 0b001].map(|cell| if cells & cell == 0 { "  " } else { "██" }),
                );
                line.push_str("  ");
            }
            self.lines.push((Emphasis::Strong, line));
        }
    }

    /// What belongs on each pile that has a label, in columns if there are many.
    fn labels(&mut self) {
        let label = |(number, pile): (usize, &Pile)| {
            let line = match (pile.label.as_ref()?, &pile.only) {
                (label, Some(only)) => format!("pile {number:>2}: {only} ({label})"),
                (label, None) => format!("pile {number:>2}: {label}"),
            };
            Some(plain(&line).into_owned())
        };
        let labels: Vec<String> = (1..).zip(&self.screen.piles).filter_map(label).collect();
        let Some(widest) = labels.iter().map(|label| width(label)).max() else { return };
        let cell = widest + "   ".len();
        let abreast = labels.len().div_ceil(LABEL_ROWS).min(self.columns / cell).max(1);
        let rows = labels.len().div_ceil(abreast);
        for row in 0..rows {
            let padded = |label: &String| label.clone() + &" ".repeat(cell - width(label));
            let line: String = labels[row..].iter().step_by(rows).map(padded).collect();
            self.say(Emphasis::Plain, line.trim_end());
        }
        self.gap();
    }

    /// The piles as they lie, with the current one in brackets and face-up ones marked `^`.
    fn table(&mut self, heights: &[u32], current: Option<u32>) {
        const TITLES: [&str; 2] = ["pile  ", "cards "];
        let cards: u32 = self.screen.piles.iter().map(|pile| pile.height).sum();
        let cell = "[^] ".len() + heights.len().max(cards as usize).to_string().len();
        let per_row = (self.columns.saturating_sub(TITLES[0].len()) / cell).max(1);
        let (skipped, shown) = match current {
            Some(pile) => ((pile as usize - 1) / per_row / PILE_ROWS * PILE_ROWS, PILE_ROWS),
            None => (0, usize::MAX),
        };
        let rows = (1..).step_by(per_row).zip(heights.chunks(per_row));
        for (first, heights) in rows.skip(skipped).take(shown) {
            let [mut names, mut counts] = TITLES.map(str::to_owned);
            for (pile, height) in (first..).zip(heights) {
                let name = format!("{pile}{}", if self.is_face_up(pile) { "^" } else { "" });
                let name = if current == Some(pile) { format!("[{name}]") } else { name };
                let _ = write!(names, "{name:^cell$}");
                let _ = write!(counts, "{height:^cell$}");
            }
            self.lines.extend([(Emphasis::Strong, names), (Emphasis::Plain, counts)]);
        }
        if self.screen.piles.iter().any(|pile| pile.face_up) {
            self.say(Emphasis::Faint, "^ is dealt face up");
        }
        self.gap();
    }

    fn is_face_up(&self, pile: u32) -> bool {
        self.screen.piles[pile as usize - 1].face_up
    }

    fn facing(&self, pile: u32) -> &'static str {
        if self.is_face_up(pile) { "face up" } else { "face down" }
    }
}
