//! The flat list of screens, and the search keys, that both guides play.
//!
//! A guide draws screens and takes keys. It knows nothing of plans, rounds or playing cards.

mod again;
pub(crate) mod chart;
mod from_plan;
mod from_split;
mod identity;
mod lost_place;
mod mend;
mod names;
mod position;
mod rescue;
mod screens;
mod search;
pub(crate) mod stages;
pub(crate) mod steps;
mod up_to;

pub use self::lost_place::Whereabouts;
pub use self::mend::Holding;
pub use self::position::Position;
pub use self::screens::{Action, Face, Handful, Heap, Pause, Pile, Screen, Script, Spot};
pub use self::search::Found;
