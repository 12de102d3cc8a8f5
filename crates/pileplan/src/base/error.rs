//! The one error type, and the limits that it enforces.

use std::fmt;

use crate::base::words::number;

/// The most cards in a deck.
pub const MAX_CARDS: usize = 20_000_000;
/// The most piles in a table, over all its rounds, or in a written virtual word.
pub const MAX_PILES: usize = 20_000_000;
/// The most rounds in a table or a plan.
pub const MAX_ROUNDS: usize = 64;

/// Why a question could not be asked. A deck that cannot be sorted is not an error: see
/// [`Outcome`](crate::Outcome).
///
/// It displays as one line. A program with its own names for the settings can word that line
/// itself, from [`cause`](Self::cause), [`setting`](Self::setting) and [`excluded`](Self::excluded).
///
/// ```
/// use pileplan::{Request, Setting};
///
/// let error = Request::default().table("s8".parse()?).piles(3).validate().unwrap_err();
/// assert_eq!((error.setting(), error.excluded()), (Some(Setting::Table), &[Setting::Piles][..]));
/// assert_eq!(error.to_string(), "table: it gives every pile of every round; leave out piles");
/// # Ok::<(), pileplan::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    cause: String,
    setting: Option<Setting>,
    excluded: Vec<Setting>,
}

/// Something that is set on a [`Request`](crate::Request), a [`SplitRequest`](crate::SplitRequest) or
/// a [`Sampling`](crate::Sampling). It displays as the name of the method that sets it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each is documented with its method")]
pub enum Setting {
    Piles,
    Rounds,
    Kind,
    MaxQueues,
    MaxStacks,
    Table,
    AnyOrder,
    Samples,
    Hand,
    MaxHeight,
    Even,
    FreeOrder,
}

impl fmt::Display for Setting {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Piles => "piles",
            Self::Rounds => "rounds",
            Self::Kind => "kind",
            Self::MaxQueues => "max_queues",
            Self::MaxStacks => "max_stacks",
            Self::Table => "table",
            Self::AnyOrder => "any_order",
            Self::Samples => "samples",
            Self::Hand => "hand",
            Self::MaxHeight => "max_height",
            Self::Even => "even",
            Self::FreeOrder => "free_order",
        })
    }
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
        Self { kind, cause: message.into(), setting: None, excluded: Vec::new() }
    }

    pub(crate) fn input(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Input, message)
    }

    pub(crate) fn stopped() -> Self {
        Self::new(ErrorKind::Stopped, "stopped before there was an answer")
    }

    /// The same error, naming the `setting` at fault.
    pub(crate) fn of(self, setting: Setting) -> Self {
        Self { setting: Some(setting), ..self }
    }

    /// The same error, naming the settings that cannot be given with the one at fault.
    pub(crate) fn excluding(self, excluded: Vec<Setting>) -> Self {
        Self { excluded, ..self }
    }

    /// The class of this error.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// What is wrong, in words that name no setting.
    pub fn cause(&self) -> &str {
        &self.cause
    }

    /// The setting at fault, if one is.
    pub fn setting(&self) -> Option<Setting> {
        self.setting
    }

    /// The settings that were given, and cannot be with [`Self::setting`].
    pub fn excluded(&self) -> &[Setting] {
        &self.excluded
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(setting) = self.setting {
            write!(f, "{setting}: ")?;
        }
        f.write_str(&self.cause)?;
        if !self.excluded.is_empty() {
            let names: Vec<String> = self.excluded.iter().map(Setting::to_string).collect();
            write!(f, "; leave out {}", names.join(", "))?;
        }
        Ok(())
    }
}

impl std::error::Error for Error {}

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

/// Refuses a `count` past `limit`. `what` is the plural noun, as in "65 rounds is past the limit of
/// 64".
pub(crate) fn within(count: usize, limit: usize, what: &str) -> Result<()> {
    if count <= limit {
        return Ok(());
    }
    let message = format!("{} {what} is past the limit of {}", number(count), number(limit));
    Err(Error::new(ErrorKind::Limit, message))
}

/// As [`within`], for the value of a `setting`, which also may not be 0.
pub(crate) fn from_one(count: usize, limit: usize, what: &str, setting: Setting) -> Result<()> {
    if count == 0 {
        return Err(Error::input("the number must be at least 1").of(setting));
    }
    within(count, limit, what).map_err(|error| error.of(setting))
}
