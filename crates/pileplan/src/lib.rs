#![doc = include_str!("../README.md")]

// A paragraph to a floor. Each module uses only the floors listed before its own.
mod base;

mod model;

mod checker;
mod rounds;

mod goal;

mod choice;
mod free_order;
mod heights;
mod matching;
mod split;
mod wildcards;

mod formula;

mod planner;

mod analysis;
mod hands;
mod machine;
mod odds;
#[cfg(feature = "serde")]
mod plan_file;
mod prove;
mod shuffle;

pub use analysis::{Fewest, TradeOff, analyze};
pub use base::budget::{Budget, Progress};
pub use base::error::{Error, ErrorKind, MAX_CARDS, MAX_PILES, MAX_ROUNDS, Setting};
/// Shared with Pileplan's other crates, and no part of the public API.
#[doc(hidden)]
pub use base::{bisect, delegate, words};
pub use checker::proof::{Claim, Proof};
pub use choice::cases::cases;
pub use choice::cnf::Cnf;
pub use choice::quotas::{Mixture, mixtures};
pub use choice::solver_answer::plan_from_model;
pub use goal::request::Request;
pub use hands::deal_hands;
pub use machine::ending::{PassEnd, Rejected};
pub use machine::feed::Surprise;
pub use machine::handling::Handling;
pub use machine::request::{MAX_FEED, MachineRequest};
pub use machine::state::Machine;
pub use model::deck::{Deck, Positions};
pub use model::plan::{Bounds, Plan};
pub use model::round::{Assignment, Chart, Deal, Round};
pub use model::split::Split;
pub use model::table::{Kind, PileType, Table};
pub use odds::chance::{Chance, Count, Fraction, Method, Tally};
pub use odds::curve::{odds_curve, orders_by_piles};
pub use odds::sampling::Sampling;
pub use odds::table::odds;
#[cfg(feature = "serde")]
#[doc(hidden)]
pub use plan_file::stored;
#[cfg(feature = "serde")]
pub use plan_file::{AtLeast, NameList, PlanFile, Purpose};
pub use planner::reason::{Reason, Remedy};
pub use planner::sort::{Outcome, sort};
pub use prove::prove;
pub use rounds::virtual_piles::VirtualPiles;
pub use shuffle::shuffle;
pub use split::request::{Cut, SplitRequest};
pub use split::solve::split;
