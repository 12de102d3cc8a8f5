//! Errors, notes and refusals as data: a cause, its place, and remedies.
//!
//! No cause names an option. Options appear only as places and in remedies, and each front end
//! spells those through its own [`Wording`].

mod cause;
mod heading;
mod parts;
mod remark;
mod remedy;

pub use self::cause::{Cause, Limit};
pub use self::heading::Heading;
pub use self::parts::{Error, Message, Note, Place, Result, Side, at};
pub use self::remark::{Remark, Why};
pub use self::remedy::{Offer, Remedy, Setting, Wording};
