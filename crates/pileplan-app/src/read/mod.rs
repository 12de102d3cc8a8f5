//! From what people have to a deck: decode, recognise the form, read rows, rank them.
//!
//! Whatever is left out, guessed or doubtful on the way gets a note or an error.

pub(crate) mod decode;
mod detect;
#[cfg_attr(not(feature = "heavy"), path = "../light/encodings.rs")]
mod encodings;
pub(crate) mod field;
mod grid;
mod inputs;
mod key_notes;
pub(crate) mod keys;
mod layout;
mod left_out;
mod listing;
mod lists;
mod look_alikes;
mod positions;
mod range;
mod ranked_deck;
mod roster;
mod rows;
mod sheets;
mod source;
mod table;
mod target;
mod unlisted;
mod usual_sizes;
mod wildcards;

pub use self::decode::order_from_file;
pub use self::inputs::{Inputs, names};
pub use self::ranked_deck::Cards;
pub(crate) use self::ranked_deck::{Unlisted, Wanted};
pub(crate) use self::roster::{Card, Roster};
pub use self::source::Source;
pub(crate) use self::table::headings::Role;
pub use self::target::Wildcards;
