//! What the terminal guide shows at each place.

use pileplan_formats::write::escape::width;
use pileplan_formats::write::guide::{Guide, GuideRound};

use super::progress::Place;

const MOVES_AHEAD: usize = 8;
const MOST_MATCHES: usize = 12;
/// Rows of piles drawn at once; a larger table shows the rows around the current pile.
const PILE_ROWS: usize = 2;
/// Digits three cells wide and five high, a row to each octal place.
const DIGITS: [u16; 10] =
    [0o75557, 0o26227, 0o71747, 0o71717, 0o55711, 0o74717, 0o74757, 0o71111, 0o75757, 0o75717];

#[derive(Clone, Copy)]
pub enum Emphasis {
    Strong,
    Plain,
    Faint,
}

struct Screen {
    lines: Vec<(Emphasis, String)>,
    columns: usize,
}

/// The lines to draw. `typed` is a move number, or part of a card's name.
pub fn lines(guide: &Guide, place: Place, typed: &str, columns: usize) -> Vec<(Emphasis, String)> {
    let mut screen = Screen { lines: Vec::new(), columns };
    let keys = match guide.rounds.get(place.round) {
        None => {
            screen.say(Emphasis::Strong, "Done. The deck is ready.");
            screen.say(Emphasis::Plain, &guide.summary);
            "Left: back   Home: start again   q: leave"
        }
        Some(round) => {
            let heading = format!("Round {} of {}", place.round + 1, guide.rounds.len());
            if !place.is_dealing(guide) {
                screen.pick_up(&heading, round);
                "Space: go on   Left: back   q: leave"
            } else if guide.any_order {
                screen.look_up(&heading, guide, round, typed);
                "Enter: next card   Right: all cards are dealt   Left: back   Esc: leave"
            } else {
                screen.deal(&heading, guide, round, place.dealt);
                if !typed.is_empty() {
                    screen.say(Emphasis::Strong, &format!("Jump to move {typed} (Enter)"));
                }
                "Space: next   Left: back   number, Enter: jump   Home: start again   q: leave"
            }
        }
    };
    screen.say(Emphasis::Faint, keys);
    screen.lines
}

impl Screen {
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

    fn gap(&mut self) {
        self.say(Emphasis::Plain, "");
    }

    fn deal(&mut self, heading: &str, guide: &Guide, round: &GuideRound, dealt: usize) {
        let pile = round.moves[dealt];
        self.say(Emphasis::Strong, &format!("{heading}, move {} of {}", dealt + 1, guide.cards));
        self.say(Emphasis::Plain, if dealt == 0 { guide.opening } else { &round.steps.deal });
        self.gap();
        self.large(pile);
        self.gap();
        let card =
            round.order.get(dealt).map_or("The top card", |&card| guide.names.get(card as usize));
        let repeats =
            round.moves[..dealt].iter().rev().take_while(|&&before| before == pile).count();
        let again =
            if repeats > 0 { format!(" again ({} in a row)", repeats + 1) } else { String::new() };
        self.say(
            Emphasis::Strong,
            &format!("{card} to pile {pile}{again}, {}", facing(round, pile)),
        );
        let ahead: Vec<String> =
            round.moves[dealt + 1..].iter().take(MOVES_AHEAD).map(u32::to_string).collect();
        self.say(
            Emphasis::Plain,
            &format!(
                "Then: {}",
                if ahead.is_empty() { "pick up".to_owned() } else { ahead.join("  ") }
            ),
        );
        self.gap();
        let mut heights = vec![0; round.piles.len()];
        round.moves[..dealt].iter().for_each(|&pile| heights[pile as usize - 1] += 1);
        self.table(round, &heights, Some(pile));
    }

    fn look_up(&mut self, heading: &str, guide: &Guide, round: &GuideRound, typed: &str) {
        self.say(Emphasis::Strong, heading);
        self.say(Emphasis::Plain, &format!("{} {}", guide.opening, round.steps.deal));
        self.gap();
        self.say(Emphasis::Strong, &format!("Type the card: {typed}_"));
        self.gap();
        let wanted = typed.trim().to_lowercase();
        let mut matches: Vec<(bool, &str, u32)> = (guide.names.iter().zip(&round.moves))
            .filter(|(name, _)| {
                wanted.split_whitespace().all(|word| name.to_lowercase().contains(word))
            })
            .map(|(name, &pile)| (name.to_lowercase() != wanted, name, pile))
            .collect();
        matches.sort_by_key(|found| found.0);
        match matches[..] {
            [] => self.say(Emphasis::Plain, "No card matches."),
            [(_, _, pile)] | [(false, _, pile), ..] => self.large(pile),
            _ => {}
        }
        for (_, name, pile) in matches.iter().take(MOST_MATCHES) {
            self.lines.push((
                Emphasis::Plain,
                format!("pile {pile:>2}, {}: {name}", facing(round, *pile)),
            ));
        }
        if matches.len() > MOST_MATCHES {
            self.say(Emphasis::Faint, &format!("and {} more", matches.len() - MOST_MATCHES));
        }
        self.gap();
    }

    fn pick_up(&mut self, heading: &str, round: &GuideRound) {
        self.say(Emphasis::Strong, &format!("{heading} is dealt. Check the height of each pile."));
        self.gap();
        self.table(round, &round.heights, None);
        let top = round.top.as_ref().map(|top| format!("The top card is now {top}."));
        for step in round.steps.turn_back.iter().chain([&round.steps.pick_up]).chain(&top) {
            self.say(Emphasis::Plain, step);
        }
        self.gap();
    }

    fn large(&mut self, number: u32) {
        for row in (0..5).rev() {
            let cells = |digit: u8| {
                (0..4).rev().map(move |cell| {
                    cell < 3 && DIGITS[usize::from(digit - b'0')] >> (3 * row + cell) & 1 == 1
                })
            };
            let line = number
                .to_string()
                .bytes()
                .flat_map(cells)
                .map(|filled| if filled { "██" } else { "  " })
                .collect();
            self.lines.push((Emphasis::Strong, line));
        }
    }

    /// The piles as they lie, with the current one in brackets and face-up ones marked `^`.
    fn table(&mut self, round: &GuideRound, heights: &[u32], current: Option<u32>) {
        let cell = 4 + heights.len().max(round.moves.len()).to_string().len();
        let per_row = (self.columns.saturating_sub(6) / cell).max(1);
        let rows = (1..).step_by(per_row).zip(heights.chunks(per_row));
        let skipped =
            current.map_or(0, |pile| (pile as usize - 1) / per_row / PILE_ROWS * PILE_ROWS);
        for (first, heights) in
            rows.skip(skipped).take(if current.is_some() { PILE_ROWS } else { usize::MAX })
        {
            let name = |pile: u32| {
                let name = format!("{pile}{}", if is_queue(round, pile) { "^" } else { "" });
                if current == Some(pile) { format!("[{name}]") } else { name }
            };
            let row = |title: &str, cells: Vec<String>| {
                cells.iter().fold(title.to_owned(), |line, text| format!("{line}{text:^cell$}"))
            };
            self.lines.push((
                Emphasis::Strong,
                row("pile  ", (first..).take(heights.len()).map(name).collect()),
            ));
            self.lines.push((
                Emphasis::Plain,
                row("cards ", heights.iter().map(u32::to_string).collect()),
            ));
        }
        if round.piles.contains('q') {
            self.say(Emphasis::Faint, "^ is dealt face up");
        }
        self.gap();
    }
}

fn is_queue(round: &GuideRound, pile: u32) -> bool {
    round.piles.as_bytes()[pile as usize - 1] == b'q'
}

fn facing(round: &GuideRound, pile: u32) -> &'static str {
    if is_queue(round, pile) { "face up" } else { "face down" }
}
