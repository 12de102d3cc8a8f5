//! Where the dealer is in a script.

use super::screens::{Action, Script};
use crate::files::progress::Progress;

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

    pub fn next(&self, at: Position) -> Position {
        if at.step + 1 < self.screens[at.screen].steps() {
            Position { step: at.step + 1, ..at }
        } else if self.is_end(at) {
            at
        } else {
            Position { screen: at.screen + 1, step: 0 }
        }
    }

    pub fn previous(&self, at: Position) -> Position {
        let before = at.screen.checked_sub(1).filter(|&screen| !self.screens[screen].is_end());
        match (before, at.step.checked_sub(1)) {
            (_, Some(step)) => Position { step, ..at },
            (Some(screen), None) => Position { screen, step: self.screens[screen].steps() - 1 },
            (None, None) => at,
        }
    }

    /// The move of this number on the same screen, or where there are none, the start of the round or
    /// step of this number. Both count from 1.
    pub fn jump(&self, at: Position, number: usize) -> Position {
        let screen = &self.screens[at.screen];
        if matches!(screen.action, Action::Deal { .. }) {
            return Position { step: number.clamp(1, screen.steps()) - 1, ..at };
        }
        let start = self.position(Progress { round: number.saturating_sub(1), dealt: 0 });
        start.unwrap_or(at)
    }

    pub fn progress(&self, at: Position) -> Progress {
        let start = self.screens[at.screen].saved;
        Progress { dealt: start.dealt + at.step, ..start }
    }

    /// The position that was saved as `progress`, if this script has one.
    pub fn position(&self, progress: Progress) -> Option<Position> {
        self.screens.iter().enumerate().find_map(|(index, screen)| {
            let step = progress.dealt.checked_sub(screen.saved.dealt)?;
            let is_here = screen.saved.round == progress.round && step < screen.steps();
            is_here.then_some(Position { screen: index, step })
        })
    }
}
