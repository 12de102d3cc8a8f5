//! What a solver finds.

use crate::base::clock::Stopped;
use crate::base::error::{Error, ErrorKind};

/// The answer to a question that a search may fail to settle.
///
/// Only code that is complete for the question may say `Impossible`. A method that tries just some
/// of the ways returns an `Option`, and [`Answer::if_found`] makes its failure `Undecided`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Answer<T> {
    Found(T),
    Impossible,
    Undecided,
}

impl<T> Answer<T> {
    /// The answer of a method whose failure proves nothing.
    pub(crate) fn if_found(found: Option<T>) -> Self {
        found.map_or(Self::Undecided, Self::Found)
    }

    /// Forgets any proof, as when it was about only one of several ways.
    pub(crate) fn found(self) -> Option<T> {
        match self {
            Self::Found(found) => Some(found),
            Self::Impossible | Self::Undecided => None,
        }
    }

    pub(crate) fn is_found(&self) -> bool {
        matches!(self, Self::Found(_))
    }

    pub(crate) fn is_impossible(&self) -> bool {
        matches!(self, Self::Impossible)
    }

    pub(crate) fn is_decided(&self) -> bool {
        !matches!(self, Self::Undecided)
    }

    pub(crate) fn map<U>(self, change: impl FnOnce(T) -> U) -> Answer<U> {
        self.and_then(|found| Answer::Found(change(found)))
    }

    /// Goes on from what was found.
    pub(crate) fn and_then<U>(self, next: impl FnOnce(T) -> Answer<U>) -> Answer<U> {
        match self {
            Self::Found(found) => next(found),
            Self::Impossible => Answer::Impossible,
            Self::Undecided => Answer::Undecided,
        }
    }

    /// Asks another method, if this one did not decide.
    pub(crate) fn or_else(self, other: impl FnOnce() -> Self) -> Self {
        if self.is_decided() { self } else { other() }
    }
}

/// Inside a complete search, `?` passes on the clock's [`Stopped`], and `None` means that every way
/// was tried. This is how such a search ends.
impl<T> From<Result<Option<T>, Stopped>> for Answer<T> {
    fn from(ending: Result<Option<T>, Stopped>) -> Self {
        match ending {
            Ok(Some(found)) => Self::Found(found),
            Ok(None) => Self::Impossible,
            Err(Stopped) => Self::Undecided,
        }
    }
}

/// What was found does not work.
pub(crate) fn failed_replay() -> Error {
    Error::new(ErrorKind::Internal, "a plan failed its replay; please report this bug")
}
