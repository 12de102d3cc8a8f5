//! The one error type, and the limits that it enforces.

use crate::words::number;

/// The most cards in a deck.
pub const MAX_CARDS: usize = 20_000_000;
/// The most piles in a table, over all its rounds, or in a written virtual word.
pub const MAX_PILES: usize = 20_000_000;
/// The most rounds in a table or a plan.
pub const MAX_ROUNDS: usize = 64;

/// Why a question could not be asked. A deck that cannot be sorted is not an error: see
/// [`Outcome`](crate::Outcome).
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    kind: ErrorKind,
    message: String,
}

/// The class of an [`Error`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The input is malformed or contradicts itself.
    Input,
    /// The input is past a stated limit.
    Limit,
    /// The [`Budget`](crate::Budget) ran out in a job that has no partial answer.
    Stopped,
    /// The system or this build lacks something, such as a source of randomness.
    Unavailable,
    /// A plan failed its own replay. This is a bug in Pileplan.
    Internal,
}

impl Error {
    /// An error whose message names the cause and the place.
    pub fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into() }
    }

    pub(crate) fn input(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Input, message)
    }

    pub(crate) fn stopped() -> Self {
        Self::new(ErrorKind::Stopped, "stopped before there was an answer")
    }

    /// The class of this error.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// Refuses `count` of `what` (a plural noun) past `limit`.
pub(crate) fn within(count: usize, limit: usize, what: &str) -> Result<()> {
    if count <= limit {
        return Ok(());
    }
    let message = format!("{} {what} is past the limit of {}", number(count), number(limit));
    Err(Error::new(ErrorKind::Limit, message))
}
