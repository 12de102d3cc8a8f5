#![doc = include_str!("../README.md")]

mod analysis;
mod bits;
mod budget;
mod choice;
mod copies;
mod deal;
mod deck;
mod digits;
mod error;
mod odds;
mod packed;
mod plan;
mod planner;
mod random;
mod refusal;
mod request;
mod scan;
mod shuffle;
mod table;
mod virtual_piles;
/// Shared with Pileplan's other crates, and no part of the public API.
#[doc(hidden)]
pub mod words;

pub use analysis::{Fewest, TradeOff, analyze};
pub use budget::{Budget, Progress};
pub use choice::cnf::Cnf;
pub use choice::model::plan_from_model;
pub use choice::quotas::{Mixture, mixtures};
pub use deck::{Deck, Positions};
pub use error::{Error, ErrorKind, MAX_CARDS, MAX_PILES, MAX_ROUNDS};
pub use odds::chance::{Chance, Count, Fraction, Method, Tally};
pub use odds::{Sampling, odds, odds_by_piles, orders_by_piles};
pub use plan::{Assignment, Chart, Deal, Plan, Round};
pub use planner::{Outcome, Reason, sort};
pub use request::Request;
pub use shuffle::shuffle;
pub use table::{Kind, PileType, Table};
pub use virtual_piles::VirtualPiles;
