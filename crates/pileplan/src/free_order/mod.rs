//! Tied cards must end together, but their groups may come in any order.
//!
//! On queues this is the train marshalling problem, which is NP-hard (Dahlhaus and others, 2000).
//! A few groups are solved over their [`subsets`]; more are left to a local search ([`improve`]).

mod improve;
mod scan_point;
pub(crate) mod solve;
mod subsets;
