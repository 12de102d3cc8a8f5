//! From what people have to a deck: decode, recognise the form, read rows, rank them.

mod amounts;
mod brackets;
mod columns;
mod dates;
mod deck_list;
pub(crate) mod decode;
mod detect;
#[cfg_attr(not(feature = "heavy"), path = "../light/encodings.rs")]
mod encodings;
mod keys;
mod listing;
mod rows;
mod source;
mod table;
mod target;
#[cfg_attr(not(feature = "heavy"), path = "../light/workbook.rs")]
mod workbook;

pub use self::listing::{Cards, Inputs, names};
pub use self::source::Source;
