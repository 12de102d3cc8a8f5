//! From what people have to a deck: decode, recognise the form, read rows, rank them.
//!
//! Whatever is left out, guessed or doubtful on the way gets a note or an error.

pub(crate) mod decode;
mod detect;
#[cfg_attr(not(feature = "heavy"), path = "../light/encodings.rs")]
mod encodings;
pub(crate) mod field;
mod grid;
mod key_notes;
pub(crate) mod keys;
mod listing;
mod lists;
mod rows;
mod sheets;
mod source;
mod table;
mod target;
mod wildcards;

pub use self::decode::order_from_file;
pub(crate) use self::listing::Wanted;
pub use self::listing::{Cards, Inputs, names};
pub use self::source::Source;
