#![doc = include_str!("../README.md")]
#![allow(clippy::missing_errors_doc, reason = "an internal crate; each error explains itself")]

#[doc(hidden)]
pub mod document;
#[doc(hidden)]
pub mod job;
#[doc(hidden)]
pub mod labels;
#[doc(hidden)]
pub mod read;
#[doc(hidden)]
pub mod survey;
#[doc(hidden)]
pub mod write;

mod playing_cards;

use pileplan::{Error, ErrorKind};

type Result<T> = std::result::Result<T, Error>;

/// The most bytes in an input, and in what a workbook expands to.
#[doc(hidden)]
pub const MAX_INPUT: usize = 1 << 30;

fn bad_input(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::Input, message)
}

/// The error for `what` being past `limit`.
fn too_large(what: &str, limit: &str) -> Error {
    Error::new(ErrorKind::Limit, format!("{what} is past the limit of {limit}"))
}

/// Puts where an error happened in front of it.
#[doc(hidden)]
pub fn at(place: impl std::fmt::Display) -> impl Fn(Error) -> Error {
    move |error| Error::new(error.kind(), format!("{place}: {error}"))
}
