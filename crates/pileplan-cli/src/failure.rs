//! How a command ends.

use std::{fmt, io};

use pileplan::ErrorKind;
use pileplan_app::message::Error;

use crate::flags::Flags;

/// The exit codes.
#[derive(Clone, Copy)]
pub enum Status {
    Done = 0,
    /// Proven impossible, or a checked plan fails.
    Impossible = 1,
    BadInput = 2,
    Undecided = 3,
    /// What a shell reports after Ctrl-C.
    Interrupted = 130,
}

pub enum Failure {
    Job(Error),
    Usage(String),
    Io {
        action: String,
        error: io::Error,
    },
    /// A plan file that does not reach its order, or a list that a machine cannot hold.
    Flawed(String),
    Interrupted,
}

pub type Result<T = Status> = std::result::Result<T, Failure>;

impl Failure {
    /// For `map_err`: says what was being done.
    pub fn during(action: impl Into<String>) -> impl FnOnce(io::Error) -> Self {
        |error| Self::Io { action: action.into(), error }
    }

    pub fn status(&self) -> Status {
        match self {
            Self::Job(error) if error.cause.kind() == ErrorKind::Stopped => Status::Undecided,
            Self::Flawed(_) => Status::Impossible,
            Self::Interrupted => Status::Interrupted,
            _ => Status::BadInput,
        }
    }
}

impl<E: Into<Error>> From<E> for Failure {
    fn from(error: E) -> Self {
        Self::Job(error.into())
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Job(error) => f.write_str(&error.worded(&Flags)),
            Self::Usage(text) | Self::Flawed(text) => f.write_str(text),
            Self::Io { action, error } => write!(f, "{action}: {error}"),
            Self::Interrupted => f.write_str("interrupted; nothing was written"),
        }
    }
}
