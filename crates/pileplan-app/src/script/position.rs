//! Where the dealer is in a script.

use super::screens::{Action, Script};
use crate::files::progress::DealerPlace;

/// A screen, and a step on it. Both count from 0.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Position {
    pub screen: usize,
    pub step: usize,
}

impl Script {
    pub fn is_end(&self, at: Position) -> bool {
        self.screens[at.screen].is_end()
    }

    /// Whether the dealer has left the plan, to finish by chart.
    pub fn is_rescuing(&self, at: Position) -> bool {
        self.rescues.first().is_some_and(|rescue| rescue.screen <= at.screen)
    }

    /// One step on, but never past an end.
    pub fn next(&self, at: Position) -> Position {
        if at.step + 1 < self.screens[at.screen].steps() {
            Position { step: at.step + 1, ..at }
        } else if self.is_end(at) {
            at
        } else {
            Position { screen: at.screen + 1, step: 0 }
        }
    }

    /// One step back, but never out of a rescue into the end before it.
    pub fn previous(&self, at: Position) -> Position {
        if at.step > 0 {
            return Position { step: at.step - 1, ..at };
        }
        if at.screen == 0 || self.screens[at.screen - 1].is_end() {
            return at;
        }
        let screen = at.screen - 1;
        Position { screen, step: self.screens[screen].steps() - 1 }
    }

    /// Where "go to 7" leads. During a deal by position, that is move 7 of the deal, and likewise in a walk. Anywhere else, it
    /// is the start of round 7, or of a split's step 7.
    pub fn jump(&self, at: Position, number: usize) -> Position {
        let screen = &self.screens[at.screen];
        if matches!(screen.action, Action::Deal { .. } | Action::Walk { .. }) {
            return Position { step: number.clamp(1, screen.steps()) - 1, ..at };
        }
        let start = self.position(DealerPlace { round: number.saturating_sub(1), dealt: 0 });
        start.unwrap_or(at)
    }

    /// What to save at this position.
    pub fn progress(&self, at: Position) -> DealerPlace {
        let start = self.screens[at.screen].saved;
        DealerPlace { dealt: start.dealt + at.step, ..start }
    }

    /// The position that was saved as `progress`, if this script has one.
    pub fn position(&self, progress: DealerPlace) -> Option<Position> {
        self.screens.iter().enumerate().find_map(|(index, screen)| {
            let step = progress.dealt.checked_sub(screen.saved.dealt)?;
            let is_here = screen.saved.round == progress.round && step < screen.steps();
            is_here.then_some(Position { screen: index, step })
        })
    }
}
