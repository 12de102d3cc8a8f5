//! The flat list of screens, and the search keys, that both guides play.
//!
//! A guide draws screens and takes keys. It knows nothing of plans, rounds or playing cards.

pub(crate) mod again;
mod briefing;
pub(crate) mod chart;
pub(crate) mod clearing;
mod from_guess;
mod from_plan;
mod from_split;
mod from_walk;
mod identity;
mod lost_place;
mod mend;
mod names;
mod opening;
pub(crate) mod phrases;
mod position;
mod rescue;
mod screens;
mod search;
pub(crate) mod stages;
pub(crate) mod steps;
pub(crate) mod ties;
mod up_to;

pub use self::from_guess::{GuessScreen, GuessScript};
pub use self::lost_place::{FoundPlace, Whereabouts};
pub use self::mend::Holding;
pub use self::position::Position;
pub use self::screens::{
    Action, CountPrompts, Face, Handful, Heap, Layout, LostPlace, Pause, Phrases, Pile, Screen,
    Script, Spot, SpotCheck, WalkStop,
};
pub use self::search::Found;
pub use self::ties::{Stretch, stretches};
