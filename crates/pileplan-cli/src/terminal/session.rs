//! What the guide shows, and what each key does there. It touches neither terminal nor file.

use pileplan::words::count;
use pileplan_app::files::progress::Saved;
use pileplan_app::script::{Action, Position};

use super::count::{CountResult, Counting};
use super::intro::Intro;
use super::keys::Key;
use super::page::{Emphasis, Keys, Page};
use super::player::{Flow, Player};
use super::route::{FIRST_PICK_UP, Route};
use super::{lost_place, mend, screen};

#[derive(Clone, Copy)]
enum View {
    Intro(Intro),
    /// The script's own screen.
    Dealing,
    /// In a split, `chosen` is a place among the heaps that are offered.
    Mending {
        chosen: usize,
    },
    Counting,
}

pub struct Session<'a> {
    route: Route<'a>,
    view: View,
    /// A number, or part of a card's name.
    typed: String,
    counting: Counting,
    /// Shown above the screen, until the screen changes.
    notice: Option<String>,
}

impl<'a> Session<'a> {
    pub fn new(route: Route<'a>) -> Self {
        let mut session = Self {
            route,
            view: View::Dealing,
            typed: String::new(),
            counting: Counting::default(),
            notice: None,
        };
        if session.route.is_at_start() {
            session.show_intro();
        } else {
            session.show_place();
            session.notice = session.welcome_back();
        }
        session
    }

    /// After a pause, nobody remembers whether the card on the screen is already down.
    fn welcome_back(&self) -> Option<String> {
        let Action::Deal { moves, .. } = &self.route.screen().action else { return None };
        let dealt = self.route.position().step;
        let check = if self.route.is_uncounted() {
            format!("There should be {} on the table.", count(dealt, "card"))
        } else {
            format!("You should be holding {}.", count(moves.len() - dealt, "card"))
        };
        Some(format!("Welcome back. {check} If not, press\u{a0}?."))
    }

    fn press_in_intro(&mut self, intro: Intro, key: Key) -> Flow {
        let has_spot_check = self.route.script().spot_check.is_some();
        match (intro, key) {
            _ if key.leaves() => return Flow::Leave,
            _ if key.goes_back() && has_spot_check => self.show(View::Intro(Intro::SpotCheck)),
            (Intro::SpotCheck, Key::Letter('n' | 'N')) => self.show(View::Intro(Intro::Mismatch)),
            (Intro::SpotCheck, _) if key.goes_on() || key == Key::Letter('y') => {
                self.show(View::Intro(Intro::Layout));
            }
            (Intro::Mismatch, Key::Letter(letter)) => {
                if let Some(start) = mend::rescue(self.route.script(), letter) {
                    self.jump(start);
                }
            }
            (Intro::Layout, _) if key.goes_on() => self.show_place(),
            _ => {}
        }
        Flow::Stay
    }

    fn press_while_dealing(&mut self, key: Key) -> Flow {
        let action = &self.route.screen().action;
        let is_looking_up = matches!(action, Action::LookUp { .. });
        let can_find =
            matches!(action, Action::Sift { .. }) && !self.route.script().names.is_empty();
        let takes_names = is_looking_up || can_find;
        let takes_numbers =
            matches!(action, Action::Deal { .. } | Action::Arrange { .. } | Action::Walk { .. });
        let is_pulling = matches!(action, Action::Walk { takes: true, .. });
        let is_typing = !self.typed.is_empty();
        // A split is hours of sorting, and cannot be dealt over again.
        let can_restart = self.route.screen().status.is_none();
        match key {
            Key::Letter('?') if !is_typing => {
                self.show(View::Mending { chosen: lost_place::first_choice(&self.route) });
            }
            // A pedal or a thumb goes on, unless the space belongs to a name.
            Key::Letter(' ') | Key::Enter if !is_typing && !is_looking_up => self.step_on(),
            Key::Letter(letter) if takes_names => self.typed.push(letter),
            Key::Letter(digit @ '0'..='9') if takes_numbers => self.typed.push(digit),
            Key::Erase | Key::Enter if takes_names => self.typed.clear(),
            Key::Escape if is_typing => self.typed.clear(),
            Key::Enter => self.jump_to_typed_number(),
            Key::Letter('e' | 'E') if self.route.is_uncounted() => self.jump(FIRST_PICK_UP),
            Key::Letter('n' | 'N') if is_pulling => {
                self.route.miss();
                self.show_place();
            }
            Key::Home if can_restart => self.restart(),
            _ if key.leaves() => return Flow::Leave,
            _ if key.goes_on() => self.step_on(),
            _ if key.goes_back() && self.route.is_at_start() => self.show_intro(),
            _ if key.goes_back() => self.step_back(),
            _ => {}
        }
        Flow::Stay
    }

    fn press_while_mending(&mut self, key: Key) -> Flow {
        match key {
            Key::Letter(digit @ '0'..='9') => self.typed.push(digit),
            Key::Enter if !self.typed.is_empty() => {
                if let Some(position) = mend::position_for(&self.route, &self.typed) {
                    self.jump(position);
                }
            }
            Key::Letter(letter) => match mend::rescue(self.route.script(), letter) {
                Some(start) => self.jump(start),
                None => self.show_place(),
            },
            _ => self.show_place(),
        }
        Flow::Stay
    }

    fn press_while_lost(&mut self, chosen: usize, key: Key) -> Flow {
        let script = self.route.script();
        let takes_letters = lost_place::goes_by_card(script);
        let is_choosing = lost_place::is_choosing(script, &self.typed);
        let heaps = lost_place::heaps(script, &self.typed);
        let last = heaps.len().saturating_sub(1);
        let place = heaps.get(chosen).map(|heap| heap.place);
        match key {
            Key::Letter(' ') if self.typed.is_empty() => self.show_place(),
            Key::Letter(letter) if takes_letters => self.typed.push(letter),
            _ if !is_choosing => self.show_place(),
            Key::Enter => {
                if let Some(place) = place {
                    self.route.jump_to_found(place);
                    self.show_place();
                }
            }
            _ if key.goes_on() => self.view = View::Mending { chosen: last.min(chosen + 1) },
            _ if key.goes_back() => self.view = View::Mending { chosen: chosen.saturating_sub(1) },
            _ => self.show_place(),
        }
        Flow::Stay
    }

    /// Space does nothing here, so a thumb that is still pressing it does no harm.
    fn press_while_counting(&mut self, key: Key) -> Flow {
        match key {
            Key::Letter(digit @ '0'..='9') => self.typed.push(digit),
            Key::Letter('c' | 'C') => self.start_counting(Counting::of_all_piles()),
            Key::Enter if !self.typed.is_empty() => self.take_answer(),
            Key::Escape if !self.typed.is_empty() => self.typed.clear(),
            _ if key.leaves() => return Flow::Leave,
            _ if key.goes_back() && self.counting.is_at_start() => self.step_back(),
            _ if key.goes_back() => self.start_counting(Counting::default()),
            _ => {}
        }
        Flow::Stay
    }

    fn start_counting(&mut self, counting: Counting) {
        self.counting = counting;
        self.show(View::Counting);
    }

    fn take_answer(&mut self) {
        match self.counting.answer(self.route.script(), &self.typed) {
            Ok(CountResult::AskMore) => self.show(View::Counting),
            Ok(CountResult::Cards(cards)) => {
                self.route.count(cards);
                self.show_place();
                let cards = count(cards, "card");
                self.notice =
                    Some(format!("That makes {cards}. If the piles are not as below, press Left."));
            }
            Err(fault) => {
                self.typed.clear();
                self.notice = Some(fault);
            }
        }
    }

    fn step_on(&mut self) {
        self.route.step_on();
        self.show_place();
    }

    fn step_back(&mut self) {
        self.route.step_back();
        self.show_place();
    }

    fn jump(&mut self, position: Position) {
        self.route.jump(position);
        self.show_place();
    }

    fn jump_to_typed_number(&mut self) {
        let at = self.route.position();
        let position = self.typed.parse().map_or(at, |number| self.route.script().jump(at, number));
        self.jump(position);
    }

    fn restart(&mut self) {
        self.route.jump(Position::default());
        self.show_intro();
        self.notice = self.route.script().fairness.map(|fairness| fairness.repeat.to_owned());
    }

    fn show_intro(&mut self) {
        self.show(Intro::first(self.route.script()).map_or(View::Dealing, View::Intro));
    }

    fn show_place(&mut self) {
        if self.route.needs_count() {
            self.start_counting(Counting::default());
        } else {
            self.show(View::Dealing);
        }
    }

    fn show(&mut self, view: View) {
        self.view = view;
        self.typed.clear();
        self.notice = None;
    }
}

impl Player for Session<'_> {
    fn write(&self, page: &mut Page) -> Keys {
        if let Some(notice) = &self.notice {
            page.say(Emphasis::Strong, notice);
        }
        let script = self.route.script();
        let mut keys = match self.view {
            View::Intro(intro) => intro.write(page, script).unwrap_or_default(),
            View::Dealing => screen::write(page, &self.route, &self.typed),
            View::Mending { chosen } => return mend::write(page, &self.route, &self.typed, chosen),
            View::Counting => {
                return self.counting.write(page, script, &self.typed).unwrap_or_default();
            }
        };
        if let Some(place) = self.route.undo_in_words() {
            let undo = format!("Ctrl-Z: back to {place}").replace(' ', "\u{a0}");
            keys.all = format!("{}   {undo}", keys.all);
        }
        keys
    }

    fn press(&mut self, key: Key) -> Flow {
        let is_editing = matches!(key, Key::Letter(_) | Key::Erase | Key::EraseLine);
        if is_editing && let View::Mending { chosen } = &mut self.view {
            // Another card has other heaps.
            *chosen = 0;
        }
        match key {
            Key::Erase if !self.typed.is_empty() => {
                self.typed.pop();
            }
            Key::EraseLine => self.typed.clear(),
            Key::Undo if self.route.undo_in_words().is_some() => {
                self.route.undo();
                self.show_place();
            }
            Key::Undo => {}
            _ => {
                return match self.view {
                    View::Intro(intro) => self.press_in_intro(intro, key),
                    View::Dealing => self.press_while_dealing(key),
                    View::Mending { chosen } if self.route.script().lost_place.is_some() => {
                        self.press_while_lost(chosen, key)
                    }
                    View::Mending { .. } => self.press_while_mending(key),
                    View::Counting => self.press_while_counting(key),
                };
            }
        }
        Flow::Stay
    }

    fn saved(&self) -> Saved {
        self.route.saved()
    }

    fn is_done(&self) -> bool {
        self.route.screen().is_end()
    }

    fn place_in_words(&self) -> String {
        self.route.in_words()
    }
}
