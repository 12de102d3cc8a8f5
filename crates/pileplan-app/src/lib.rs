#![doc = include_str!("../README.md")]
#![allow(clippy::missing_errors_doc, reason = "an internal crate; each error explains itself")]

// A paragraph to a floor. Each module uses only the floors listed before its own.
#[doc(hidden)]
pub mod options;

#[doc(hidden)]
pub mod message;

#[doc(hidden)]
pub mod cards;

#[doc(hidden)]
pub mod document;
#[doc(hidden)]
pub mod read;

#[doc(hidden)]
pub mod files;
#[doc(hidden)]
pub mod guess;
mod ranges;

#[doc(hidden)]
pub mod jobs;
#[doc(hidden)]
pub mod machine;
#[doc(hidden)]
pub mod script;

#[doc(hidden)]
pub mod write;

#[doc(hidden)]
pub mod app;
