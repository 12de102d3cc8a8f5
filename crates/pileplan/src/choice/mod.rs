//! Dealer's choice: picking the pile types.
//!
//! One round is greedy. Several rounds are NP-hard, and go to [`cheap`] answers first, then to a
//! branch and bound ([`search`]) with a SAT solver ([`cnf`]) beside it. The search walks a
//! [`tree`], whose bounds come from [`lanes`] or [`bounds`]; [`cases`] divides that tree, and
//! [`refute`] writes it down.

mod blocks;
mod bounds;
pub(crate) mod cases;
pub(crate) mod cheap;
pub(crate) mod cnf;
pub(crate) mod decide;
#[cfg(test)]
mod engine_tests;
mod greedy;
#[cfg_attr(not(target_arch = "x86_64"), path = "no_lanes.rs")]
mod lanes;
pub(crate) mod quotas;
pub(crate) mod refute;
#[cfg(feature = "sat")]
mod sat;
mod search;
mod segments;
pub(crate) mod solver_answer;
mod tree;
