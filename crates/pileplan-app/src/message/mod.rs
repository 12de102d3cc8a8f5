//! Errors, notes and refusals as data: a cause, its place, and advice.
//!
//! No cause names an option. Options appear only as places and in advice, and each front end
//! spells those through its own [`Wording`].

mod advice;
mod cause;
mod heading;
mod machine_fault;
mod parts;
mod remark;

pub use self::advice::{Advice, Choice, Offer, Setting, Wording};
pub(crate) use self::cause::names;
pub use self::cause::{Cause, Limit};
pub use self::heading::Heading;
pub use self::machine_fault::{Doubt, MachineFault};
pub use self::parts::{Error, Message, Note, Place, Result, Side, at};
pub(crate) use self::remark::examples;
pub use self::remark::{Remark, Why};
