//! How a command ends.

use std::io;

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

#[derive(Debug, thiserror::Error)]
pub enum Failure {
    #[error(transparent)]
    Library(#[from] pileplan::Error),
    #[error("{0}")]
    Usage(String),
    #[error("{action}: {error}")]
    Io { action: String, error: io::Error },
    /// A plan file that does not reach its order.
    #[error("{0}")]
    Flawed(String),
    #[error("interrupted; nothing was written")]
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
            Self::Library(error) if error.kind() == pileplan::ErrorKind::Stopped => {
                Status::Undecided
            }
            Self::Flawed(_) => Status::Impossible,
            Self::Interrupted => Status::Interrupted,
            _ => Status::BadInput,
        }
    }
}
