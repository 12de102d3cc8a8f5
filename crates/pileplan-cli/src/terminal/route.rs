//! Where the dealer is, and the places that they jumped from.

use std::borrow::Cow;
use std::time::Instant;

use pileplan::words::number;
use pileplan_app::document::effort::duration;
use pileplan_app::files::paces::Paces;
use pileplan_app::files::progress::{Mark, Saved};
use pileplan_app::script::{Action, FoundPlace, Position, Screen, Script};

/// How many places before jumps are kept: more than anyone tries while looking for a lost place.
const MOST_UNDO: usize = 20;
/// In a shuffle with no count, the pick-up of round 1. The cards are counted on reaching it.
pub const FIRST_PICK_UP: Position = Position { screen: 1, step: 0 };

#[derive(Clone)]
struct Place<'a> {
    /// Cut down to `cards`, if that is known.
    script: Cow<'a, Script>,
    cards: Option<usize>,
    position: Position,
}

impl<'a> Place<'a> {
    fn uncounted(whole: &'a Script, position: Position) -> Self {
        Self { script: Cow::Borrowed(whole), cards: None, position }
    }

    /// The place that was stored as `mark`, if the script has one.
    fn at(whole: &'a Script, mark: Mark) -> Option<Self> {
        if whole.uncounted_moves().is_none() {
            return Some(Self::uncounted(whole, whole.position(mark.progress)?));
        }
        let Some(cards) = mark.cards else {
            let position = whole.position(mark.progress)?;
            let is_before_count = position.screen <= FIRST_PICK_UP.screen;
            return is_before_count.then(|| Self::uncounted(whole, position));
        };
        let script = whole.cut_to(cards)?;
        let position = script.position(mark.progress)?;
        Some(Self { script: Cow::Owned(script), cards: Some(cards), position })
    }

    fn mark(&self) -> Mark {
        Mark { progress: self.script.progress(self.position), cards: self.cards }
    }

    /// As "round 2 of 2, move 14".
    fn in_words(&self) -> String {
        let screen = &self.script.screens[self.position.screen];
        let title = screen.title.to_lowercase();
        match screen.action {
            Action::Deal { .. } => format!("{title}, move {}", self.position.step + 1),
            Action::Walk { .. } => format!("stop {}", self.position.step + 1),
            Action::PickUp { .. } => format!("{title}, picking up"),
            Action::End { .. } => "the end".to_owned(),
            _ => title,
        }
    }
}

pub struct Route<'a> {
    whole: &'a Script,
    here: Place<'a>,
    /// The places before jumps, the latest last. Each is a place in the script.
    undo: Vec<Mark>,
    /// Where a lost place in a split was found, if that was the latest jump.
    found: Option<FoundPlace>,
    paces: Paces,
    /// The stops of a walk at which the card was not there.
    missed: Vec<usize>,
    /// Where the last step on led, and when.
    arrival: Option<(Position, Instant)>,
}

impl<'a> Route<'a> {
    /// Starts from the later of the place `kept` on this computer and that `carried` by the file.
    /// The other is then one undo away.
    pub fn resume(whole: &'a Script, kept: Option<&Saved>, carried: Option<&Saved>) -> Self {
        let start = Place::uncounted(whole, Position::default());
        let mut undo = kept.map(|kept| kept.undo.clone()).unwrap_or_default();
        undo.retain(|&mark| Place::at(whole, mark).is_some());
        let paces = kept.map(|kept| kept.paces.clone()).unwrap_or_default();
        let mut route = Self {
            whole,
            here: start.clone(),
            undo,
            found: None,
            paces,
            missed: Vec::new(),
            arrival: None,
        };

        let mut by_age: Vec<&Saved> = carried.into_iter().chain(kept).collect();
        by_age.sort_by_key(|saved| saved.at);
        route.missed = by_age.last().map(|saved| saved.missed.clone()).unwrap_or_default();
        for place in by_age.into_iter().filter_map(|saved| Place::at(whole, saved.mark)) {
            if !route.is_at_start() {
                route.remember_here();
            }
            route.here = place;
        }
        // A finished plan starts afresh. A shuffle would repeat itself, as its end says.
        if route.screen().is_end() && whole.fairness.is_none() {
            route.here = start;
            route.missed.clear();
        }
        route.forget_here();
        route
    }

    /// The script as it is being played: without the missing cards, once those are known.
    pub fn script(&self) -> &Script {
        &self.here.script
    }

    pub fn position(&self) -> Position {
        self.here.position
    }

    pub fn screen(&self) -> &Screen {
        &self.script().screens[self.position().screen]
    }

    /// What this screen says instead of its usual words, because a lost place was just found.
    pub fn resuming(&self) -> Option<Vec<&str>> {
        self.script().resuming(self.found?, self.position().screen)
    }

    fn mark(&self) -> Mark {
        self.here.mark()
    }

    pub fn saved(&self) -> Saved {
        Saved {
            mark: self.mark(),
            undo: self.undo.clone(),
            paces: self.paces.clone(),
            missed: self.missed.clone(),
            ..Saved::default()
        }
    }

    pub fn is_at_start(&self) -> bool {
        self.position() == Position::default()
    }

    /// Whether this is a shuffle with no count, whose cards have yet to be counted.
    pub fn is_uncounted(&self) -> bool {
        self.whole.uncounted_moves().is_some() && self.here.cards.is_none()
    }

    /// Whether the dealer must now say where the cards ran out.
    pub fn needs_count(&self) -> bool {
        self.is_uncounted() && self.position() == FIRST_PICK_UP
    }

    pub fn in_words(&self) -> String {
        self.here.in_words()
    }

    /// Where [`Self::undo`] leads, in words.
    pub fn undo_in_words(&self) -> Option<String> {
        Some(Place::at(self.whole, *self.undo.last()?)?.in_words())
    }

    /// As "99 of 792 cards done, about 49 min left".
    pub fn status(&self) -> Option<String> {
        let status = self.screen().status.as_ref()?;
        let step = self.position().step;
        let done = match self.screen().action {
            Action::Walk { .. } => format!("{} of {} done", number(step), status.done),
            _ => status.done.clone(),
        };
        let seconds = status.seconds - step * status.seconds_each;
        Some(format!("{done}, {} left", duration(self.paces.applied_to(seconds))))
    }

    pub fn missed(&self) -> &[usize] {
        &self.missed
    }

    /// Goes on from a stop of a walk whose card is not there.
    pub fn miss(&mut self) {
        let stop = self.position().step;
        self.step_on();
        self.missed.push(stop);
    }

    pub fn step_on(&mut self) {
        if let Action::Walk { .. } = self.screen().action {
            let stop = self.position().step;
            self.missed.retain(|&missed| missed != stop);
        }
        let next = self.script().next(self.position());
        if let Some((position, since)) = self.arrival.replace((next, Instant::now()))
            && let Some(status) = &self.screen().status
            && position == self.position()
        {
            let seconds = status.seconds_each;
            self.paces.add(since.elapsed(), seconds);
        }
        if self.is_uncounted() && next == FIRST_PICK_UP {
            self.jump(next);
        } else {
            self.go(next);
        }
    }

    /// One step back. From the start of a rescue, or from the count, that is to where the plan was
    /// left. From the pick-up that follows the count, it is to the count.
    pub fn step_back(&mut self) {
        let at = self.position();
        let before = self.script().previous(at);
        let starts_rescue = before == at && self.script().is_rescuing(at);
        if self.here.cards.is_some() && at == FIRST_PICK_UP {
            self.here = Place::uncounted(self.whole, at);
        } else if let Some(departure) =
            self.departure().filter(|_| starts_rescue || self.needs_count())
        {
            self.here = departure;
            self.forget_here();
        } else {
            self.go(before);
        }
    }

    /// The latest place that was left for the count or for a rescue.
    fn departure(&self) -> Option<Place<'a>> {
        let mut places = self.undo.iter().rev().filter_map(|&mark| Place::at(self.whole, mark));
        if self.needs_count() {
            places.find(|place| place.position.screen < FIRST_PICK_UP.screen)
        } else {
            places.find(|place| !self.whole.is_rescuing(place.position))
        }
    }

    /// Goes to `position` in a way that can be undone.
    pub fn jump(&mut self, position: Position) {
        if position != self.position() {
            self.found = None;
            self.remember_here();
            self.go(position);
            self.forget_here();
        }
    }

    pub fn jump_to_found(&mut self, place: FoundPlace) {
        self.jump(place.position());
        self.found = Some(place);
    }

    /// Returns to the place before the last jump. The place that is left goes to the far end of the
    /// list, so that undoing again and again visits every place and loses none.
    pub fn undo(&mut self) {
        let Some(place) = self.undo.pop().and_then(|mark| Place::at(self.whole, mark)) else {
            return;
        };
        self.forget_here();
        self.undo.insert(0, self.mark());
        self.found = None;
        self.here = place;
    }

    /// Takes the number of `cards` that round 1 turned out to have, if the script allows it.
    pub fn count(&mut self, cards: usize) {
        if let Some(script) = self.whole.cut_to(cards) {
            let script = Cow::Owned(script);
            self.here = Place { script, cards: Some(cards), position: FIRST_PICK_UP };
        }
    }

    fn go(&mut self, position: Position) {
        if position.screen == 0 {
            // Whoever deals round 1 again will say again where the cards ran out.
            self.here = Place::uncounted(self.whole, position);
        } else {
            self.here.position = position;
        }
    }

    fn remember_here(&mut self) {
        self.forget_here();
        self.undo.push(self.mark());
        let excess = self.undo.len().saturating_sub(MOST_UNDO);
        self.undo.drain(..excess);
    }

    fn forget_here(&mut self) {
        let here = self.mark();
        self.undo.retain(|&mark| mark != here);
    }
}
