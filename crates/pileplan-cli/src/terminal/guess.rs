//! A split with no list: what the guide shows, and what each key does there.

use std::time::Instant;

use pileplan_app::cards::said::{Finding, Said};
use pileplan_app::document::effort::duration;
use pileplan_app::files::paces::Paces;
use pileplan_app::files::progress::{DealerPlace, Mark, Saved};
use pileplan_app::guess::{Stage, Turn};
use pileplan_app::script::{Action, GuessScreen, GuessScript, Script};

use super::keys::Key;
use super::page::{Emphasis, Keys, Page};
use super::player::{Flow, Player};

/// The letter that says each thing. A number before it names a pile.
const LETTERS: [(char, Finding); 6] = [
    ('e', Finding::Empty),
    ('s', Finding::Small),
    ('b', Finding::Big),
    ('i', Finding::Alike),
    ('t', Finding::Same),
    ('m', Finding::Mostly),
];

pub struct Guessing<'a> {
    script: &'a Script,
    guess: &'a GuessScript,
    said: Vec<Said>,
    turn: Turn,
    paces: Paces,
    /// When the screen was reached, if that was by going on.
    arrival: Option<Instant>,
    /// A pile's number, or the size of a heap.
    typed: String,
    is_mending: bool,
}

impl<'a> Guessing<'a> {
    /// Starts from the later of the two places. A finished split starts afresh.
    pub fn resume(
        script: &'a Script,
        guess: &'a GuessScript,
        kept: Option<&Saved>,
        carried: Option<&Saved>,
    ) -> Self {
        let latest = carried.into_iter().chain(kept).max_by_key(|saved| saved.at);
        let mut said = latest.map(|saved| saved.said.clone()).unwrap_or_default();
        if matches!(Turn::after(&guess.guesser, &said).stage, Stage::Done) {
            said.clear();
        }
        let turn = Turn::after(&guess.guesser, &said);
        let paces = kept.map(|kept| kept.paces.clone()).unwrap_or_default();
        Self {
            script,
            guess,
            said,
            turn,
            paces,
            arrival: None,
            typed: String::new(),
            is_mending: false,
        }
    }

    fn say(&mut self, said: Said) {
        self.said.push(said);
        self.turn.hear(&self.guess.guesser, said);
    }

    fn go_on(&mut self) {
        if let (Some(since), Some(screen)) = (self.arrival, self.guess.screen(&self.turn)) {
            self.paces.add(since.elapsed(), screen.seconds);
        }
        self.arrival = Some(Instant::now());
        self.say(Said::Next);
    }

    fn go_back(&mut self) {
        self.said.pop();
        self.turn = Turn::after(&self.guess.guesser, &self.said);
        self.arrival = None;
    }

    /// What `letter` says, if that is on offer.
    fn meaning(&self, letter: char) -> Option<Said> {
        let &(_, finding) = LETTERS.iter().find(|&&(known, _)| known == letter)?;
        let screen = self.guess.screen(&self.turn)?;
        let (pile, offers) = if self.is_clearing() {
            let pile =
                self.typed.parse().ok().filter(|pile| (1..=screen.piles.len()).contains(pile))?;
            (pile, &self.guess.words.of_pile)
        } else {
            (0, &screen.offers)
        };
        offers.iter().any(|&(offered, _)| offered == finding).then_some(Said::Of(pile, finding))
    }

    fn is_clearing(&self) -> bool {
        matches!(self.turn.stage, Stage::Clearing(_))
    }

    fn write_step(&self, page: &mut Page, screen: &GuessScreen) {
        let words = &self.guess.words;
        let left = duration(self.paces.applied_to(self.turn.seconds(&self.guess.guesser)));
        page.say(Emphasis::Faint, &format!("{}, {left} left", screen.title));
        page.say(Emphasis::Strong, &screen.heading);
        if self.is_clearing() {
            page.say(Emphasis::Plain, &words.sizes);
        } else {
            page.say_each(&screen.steps);
        }
        page.gap();
        let label = |(number, (label, finding)): (usize, &(String, Option<Finding>))| match words
            .of_pile
            .iter()
            .find(|(offered, _)| Some(offered) == finding.as_ref())
        {
            Some((_, size)) => format!("pile {number:>2}: {size:<9} {label}"),
            None => format!("pile {number:>2}: {label}"),
        };
        page.say_abreast(&(1..).zip(&screen.piles).map(label).collect::<Vec<_>>());
        if self.is_clearing() {
            let letters = with_letters(&words.of_pile);
            page.say(
                Emphasis::Plain,
                &format!("Type a pile’s number, then {letters} {}_", self.typed),
            );
            page.gap();
            screen.steps.iter().for_each(|step| page.say(Emphasis::Strong, step));
        } else if let (Stage::Holding(heap), false) = (&self.turn.stage, screen.offers.is_empty()) {
            let letters = with_letters(&screen.offers);
            page.say(
                Emphasis::Plain,
                &format!(
                    "Not as guessed? {letters} If it has far more or fewer than {}, type how many, and Enter: {}_", heap.size, self.typed
                ),
            );
        }
        page.gap();
    }

    fn write_waiting(&self, page: &mut Page) {
        page.say(Emphasis::Plain, &self.script.screens[0].mend);
        page.gap();
        page.say(Emphasis::Strong, self.guess.words.lost);
        page.say_each(self.turn.waiting.iter().rev().map(|heap| self.guess.guesser.name(heap)));
    }
}

/// As "e: Empty, s: Small."
fn with_letters(offers: &[(Finding, String)]) -> String {
    let with_letter = |(finding, label): &(Finding, String)| {
        let (letter, _) = LETTERS.iter().find(|(_, known)| known == finding)?;
        Some(format!("{letter}: {label}").replace(' ', "\u{a0}"))
    };
    offers.iter().filter_map(with_letter).collect::<Vec<_>>().join(", ") + "."
}

impl Player for Guessing<'_> {
    fn write(&self, page: &mut Page) -> Keys {
        if self.is_mending {
            self.write_waiting(page);
            return Keys { all: "Any key: back to the step".to_owned(), few: "Any key: back" };
        }
        let fixed = &self.script.screens[usize::from(self.is_done())];
        match (self.guess.screen(&self.turn), &fixed.action) {
            (Some(screen), _) => self.write_step(page, &screen),
            (None, Action::Arrange { steps, .. } | Action::End { steps, .. }) => {
                page.say(Emphasis::Strong, &format!("{}. {}", fixed.title, self.script.headline));
                page.gap();
                page.say_each(steps);
                page.gap();
            }
            (None, _) => {}
        }
        Keys {
            all: "Space: done, go on   Left: back   q: leave   ?:\u{a0}something's\u{a0}wrong"
                .to_owned(),
            few: "Space: next  ?: help  q: leave",
        }
    }

    fn press(&mut self, key: Key) -> Flow {
        let is_typing = !self.typed.is_empty();
        match key {
            _ if self.is_mending => self.is_mending = false,
            Key::Letter('?') => self.is_mending = true,
            Key::Letter(digit @ '0'..='9') => self.typed.push(digit),
            Key::Erase | Key::EraseLine | Key::Escape if is_typing => self.typed.clear(),
            _ if key.leaves() => return Flow::Leave,
            _ if key.goes_back() || key == Key::Undo => self.go_back(),
            _ if key.goes_on() && is_typing => {
                if let (Stage::Holding(_), Ok(cards)) = (&self.turn.stage, self.typed.parse()) {
                    self.say(Said::Of(0, Finding::About(cards)));
                }
                self.typed.clear();
            }
            _ if key.goes_on() && !self.is_done() => self.go_on(),
            Key::Letter(letter) => {
                if let Some(said) = self.meaning(letter.to_ascii_lowercase()) {
                    self.say(said);
                }
                self.typed.clear();
            }
            _ => {}
        }
        Flow::Stay
    }

    fn saved(&self) -> Saved {
        let mark = Mark { progress: DealerPlace { round: self.said.len(), dealt: 0 }, cards: None };
        Saved { mark, paces: self.paces.clone(), said: self.said.clone(), ..Saved::default() }
    }

    fn is_done(&self) -> bool {
        matches!(self.turn.stage, Stage::Done)
    }

    fn place_in_words(&self) -> String {
        format!("step {}", self.turn.step.max(1))
    }
}
