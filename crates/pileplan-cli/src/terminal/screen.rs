//! Draws a script's screens as lines of text.

use std::ops::Range;

use pileplan::words::count;
use pileplan_app::script::{Action, Found, Handful, Pile, Screen, Script, Stretch, stretches};

use super::mend::listed;
use super::page::{Emphasis, Keys, Page, Squeeze};
use super::route::Route;
use super::{piles, walk};

/// As many as leave room for the rest on a terminal of the usual size.
const MOVES_AHEAD: usize = 8;
/// As many as a dealer takes in at a glance.
const FEWEST_AHEAD: usize = 3;
const MOST_MATCHES: usize = 12;
const DIGIT_ROWS: usize = 5;
/// Large digits, three cells wide. Each octal place is a row, and each of its bits a cell.
const DIGITS: [u16; 10] =
    [0o75557, 0o26227, 0o71747, 0o71717, 0o55711, 0o74717, 0o74757, 0o71111, 0o75757, 0o75717];

/// One screen, as it is being written on a page.
struct Scene<'a> {
    script: &'a Script,
    screen: &'a Screen,
    /// Whether the hand may be empty before the last move.
    is_uncounted: bool,
    /// What replaces the screen's `take` or its `steps`, just after a lost place was found.
    resuming: Option<Vec<&'a str>>,
    status: Option<String>,
    page: &'a mut Page,
}

/// `typed` is a move number, or part of a card's name.
pub fn write(page: &mut Page, route: &Route, typed: &str) -> Keys {
    let screen = route.screen();
    let dealt = route.position().step;
    let is_uncounted = route.is_uncounted();
    let mut scene = Scene {
        script: route.script(),
        screen,
        is_uncounted,
        resuming: route.resuming(),
        status: route.status(),
        page,
    };
    let mut few = "Space: next  ?: help  q: leave";
    let all = match &screen.action {
        Action::Deal { opening, how, moves, cards } => {
            let at_most = if is_uncounted { "at most " } else { "" };
            let place = format!("move {} of {at_most}{}", dealt + 1, moves.len());
            scene.heading(&format!("{}, {place}", screen.title));
            scene.page.remind(if dealt == 0 { opening } else { how });
            scene.deal(moves, dealt, cards.get(dealt).copied());
            scene.jumping(&format!("move {} to move", dealt + 1), typed);
            "Space: next   Left: back   number, Enter: jump   Home: start again   q: leave"
        }
        Action::LookUp { how, moves, cards, grid: _ } => {
            scene.heading(&screen.title);
            scene.page.remind(how);
            scene.look_up(cards, moves, typed);
            few = "Right: all dealt  ?: help  Esc: leave";
            "Enter: next card   Right: all cards are dealt   Left: back   Esc: leave"
        }
        Action::PickUp { check, steps, top } => {
            scene.heading(&format!("{} is dealt. Pick up the piles.", screen.title));
            scene.page.remind(&format!("Your hand should be empty. {check}"));
            scene.pick_up(steps, *top);
            "Space: go on   Left: back   q: leave"
        }
        Action::Sift { how, starts, pause, heap: _ } => {
            scene.heading(&screen.title);
            scene.page.say(Emphasis::Plain, how);
            if let Some(pause) = pause {
                scene.page.remind(&format!("This takes {}. {}", pause.length, pause.how));
            }
            scene.sift(starts, typed);
            few = "Space: all dealt  ?: help  Esc: leave";
            if scene.script.names.is_empty() {
                "Space: all are dealt   Left: back   Esc: leave"
            } else {
                "Space: all are dealt   letters: find one   Left: back   Esc: leave"
            }
        }
        Action::Arrange { heading, steps, boxed, finished: _ } => {
            scene.heading(&format!("{}. {heading}.", screen.title));
            scene.arrange(steps, boxed);
            scene.jumping(&format!("{} to step", route.in_words()), typed);
            "Space: go on   Left: back   number, Enter: jump to a step   q: leave"
        }
        Action::Walk { opening, visits, takes } => {
            scene.heading(&format!("{}, stop {}", screen.title, dealt + 1));
            if dealt == 0 {
                scene.page.say_each(opening);
            }
            walk::write(scene.page, visits, dealt, route.missed());
            scene.jumping(&format!("stop {} to stop", dealt + 1), typed);
            if *takes {
                few = "Space: taken  n: not there  q: leave";
                "Space: taken   n: not there   Left: back   number, Enter: jump   q: leave"
            } else {
                "Space: filed   Left: back   number, Enter: jump   q: leave"
            }
        }
        Action::End { heading, steps, order, ties } => {
            scene.heading(&format!("{}. {heading}.", screen.title));
            walk::write_missed(scene.page, scene.script, route.missed());
            scene.end(steps, order, ties);
            few = "Home: again  ?: help  q: leave";
            "Left: back   Home: start again   q: leave"
        }
    };
    Keys { all: format!("{all}   ?:\u{a0}something's\u{a0}wrong"), few }
}

impl Scene<'_> {
    /// `leap` is such as "move 3 to move".
    fn jumping(&mut self, leap: &str, typed: &str) {
        if !typed.is_empty() {
            self.page.say(Emphasis::Strong, &format!("Jump from {leap} {typed} (Enter)"));
        }
    }

    fn end(&mut self, steps: &[String], order: &[u32], ties: &[Range<u32>]) {
        self.page.say_each(steps);
        self.page.gap();
        if self.script.hands.is_empty() {
            self.page.remind(&self.script.headline);
            self.page.gap();
        } else {
            self.full_piles();
        }
        if let Some(fairness) = self.script.fairness {
            self.page.say(Emphasis::Strong, fairness.repeat);
        } else if !order.is_empty() {
            let names = |cards: &[u32]| listed(self.script, cards.iter().copied());
            let phrases = &self.script.phrases;
            let part = |stretch| match stretch {
                Stretch::InOrder(cards) => names(cards),
                Stretch::Tied(cards) => format!("[{}: {}]", phrases.in_any_order, names(cards)),
            };
            let parts: Vec<String> = stretches(order, ties).into_iter().map(part).collect();
            let order = format!("{}: {}", phrases.final_order, parts.join(", "));
            self.page.say(Emphasis::Plain, &order);
        }
        self.page.gap();
    }

    fn heading(&mut self, title: &str) {
        self.page.say(Emphasis::Strong, title);
        if let Some(status) = &self.status {
            self.page.say(Emphasis::Faint, status);
        }
        if let Some(take) = &self.screen.take {
            for line in self.resuming.as_deref().unwrap_or(&[take]) {
                self.page.say(Emphasis::Strong, line);
            }
        }
    }

    fn deal(&mut self, moves: &[u32], dealt: usize, card: Option<u32>) {
        let pile = moves[dealt];
        self.page.gap();
        self.large(pile);
        self.page.gap();
        let card = card.map_or("The top card", |card| self.script.names.get(card as usize));
        let repeats = moves[..dealt].iter().rev().take_while(|&&before| before == pile).count();
        let again =
            if repeats > 0 { format!(" again ({} in a row)", repeats + 1) } else { String::new() };
        self.page
            .say(Emphasis::Strong, &format!("{card} to pile {pile}{again}, {}", self.facing(pile)));
        self.page.say(Emphasis::Plain, &format!("Then: {}", self.ahead(&moves[dealt + 1..])));
        if self.is_uncounted {
            self.page.say(Emphasis::Strong, "Hand empty? Press e.");
        } else {
            let held = count(moves.len() - dealt, "card");
            self.page.say(Emphasis::Plain, &format!("In your hand: {held}, with this one"));
        }
        self.page.gap();
        let mut heights = vec![0; self.screen.piles.len()];
        for &pile in &moves[..dealt] {
            heights[pile as usize - 1] += 1;
        }
        piles::draw(self.page, &self.screen.piles, &heights, Some(pile));
    }

    /// The first of the `coming` moves, in order: "pile 3 → 5 → 1".
    fn ahead(&self, coming: &[u32]) -> String {
        let shown = if self.page.squeeze < Squeeze::Ornaments { MOVES_AHEAD } else { FEWEST_AHEAD };
        let mut words: Vec<String> = coming.iter().take(shown).map(u32::to_string).collect();
        if coming.len() < shown {
            words.push(if self.script.hands.is_empty() { "pick up" } else { "done" }.to_owned());
        }
        let noun = if coming.is_empty() { "" } else { "pile " };
        format!("{noun}{}", words.join(" → "))
    }

    /// The piles once every card is dealt.
    fn full_piles(&mut self) {
        let heights: Vec<u32> = self.screen.piles.iter().map(|pile| pile.height).collect();
        piles::draw(self.page, &self.screen.piles, &heights, None);
    }

    fn look_up(&mut self, cards: &[u32], moves: &[u32], typed: &str) {
        self.page.gap();
        self.page.say(Emphasis::Strong, &format!("Type the card: {typed}_"));
        self.page.gap();
        if typed.is_empty() && self.screen.piles.iter().any(|pile| pile.label.is_some()) {
            return self.labels();
        }
        let Found { matches, chosen } = self.script.find(cards, moves, typed);
        if let Some(entry) = chosen {
            self.large(moves[entry]);
        }
        let line = |&entry: &usize| {
            let name = self.script.names.get(cards[entry] as usize);
            let pile = moves[entry];
            format!("pile {pile:>2}, {}: {name}", self.facing(pile))
        };
        let lines = matches.iter().take(MOST_MATCHES).map(line).collect();
        self.matches(lines, matches.len());
    }

    fn pick_up(&mut self, steps: &[String], top: Option<u32>) {
        self.page.gap();
        self.full_piles();
        if self.page.squeeze < Squeeze::Reminders {
            let top = |(number, pile): (usize, &Pile)| {
                Some(format!("{number}:\u{a0}{}", self.script.names.get(pile.top? as usize)))
            };
            let tops: Vec<String> = (1..).zip(&self.screen.piles).filter_map(top).collect();
            if !tops.is_empty() {
                self.page.say(Emphasis::Plain, &format!("On top of {}", tops.join(", ")));
                self.page.gap();
            }
        }
        let now = self.script.phrases.top_card;
        let top = top.map(|card| format!("{now} {}.", self.script.names.get(card as usize)));
        self.page.say_each(steps.iter().chain(&top));
        self.page.gap();
    }

    /// The labels, or while a name is being typed, where the cards of that name go.
    fn sift(&mut self, starts: &[u32], typed: &str) {
        self.page.gap();
        if typed.is_empty() {
            return self.labels();
        }
        self.page.say(Emphasis::Strong, &format!("Find: {typed}_ (Enter clears)"));
        let found = self.script.locate(starts, typed);
        let line = |&(card, pile): &(u32, Option<u32>)| {
            let name = self.script.names.get(card as usize);
            match pile {
                None => format!("another heap, so set it aside: {name}"),
                Some(pile) => format!("pile {pile:>2}: {name}"),
            }
        };
        let lines = found.iter().take(MOST_MATCHES).map(line).collect();
        self.matches(lines, found.len());
    }

    fn arrange(&mut self, steps: &[String], boxed: &[Handful]) {
        self.page.gap();
        match &self.resuming {
            Some(steps) => self.page.say_each(steps),
            None => self.page.say_each(steps),
        }
        self.page.gap();
        for Handful { name, cards, .. } in boxed {
            if !cards.is_empty() && self.page.squeeze < Squeeze::Reminders {
                let names = listed(self.script, cards.clone());
                self.page.lines.push((Emphasis::Faint, format!("{name}: {names}")));
            }
        }
    }

    /// A line for each of the first of `total` matches.
    fn matches(&mut self, lines: Vec<String>, total: usize) {
        self.page.lines.extend(lines.into_iter().map(|line| (Emphasis::Plain, line)));
        if total == 0 {
            self.page.say(Emphasis::Plain, &self.script.phrases.no_match);
        } else if total > MOST_MATCHES {
            self.page.say(Emphasis::Faint, &format!("and {} more", total - MOST_MATCHES));
        }
        self.page.gap();
    }

    fn large(&mut self, number: u32) {
        if self.page.squeeze >= Squeeze::Ornaments {
            return;
        }
        for row in (0..DIGIT_ROWS).rev() {
            let mut line = String::new();
            for digit in number.to_string().bytes() {
                let cells = DIGITS[usize::from(digit - b'0')] >> (3 * row);
                line.extend(
                    [0b100, 0b010, 0b001].map(|cell| if cells & cell == 0 { "  " } else { "██" }),
                );
                line.push_str("  ");
            }
            self.page.lines.push((Emphasis::Strong, line));
        }
    }

    /// What belongs on each pile that has a label.
    fn labels(&mut self) {
        let label = |(number, pile): (usize, &Pile)| {
            Some(match (pile.label.as_ref()?, &pile.only) {
                (label, Some(only)) => format!("pile {number:>2}: {only} ({label})"),
                (label, None) => format!("pile {number:>2}: {label}"),
            })
        };
        let labels: Vec<String> = (1..).zip(&self.screen.piles).filter_map(label).collect();
        self.page.say_abreast(&labels);
    }

    fn facing(&self, pile: u32) -> &'static str {
        if self.screen.piles[pile as usize - 1].face_up { "face up" } else { "face down" }
    }
}
