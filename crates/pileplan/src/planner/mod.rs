//! A request in, and a plan or a reason out.
//!
//! Everything here rests on one question, which [`attempt`] answers: can this table do the task?
//! [`smallest`], [`lowest`] and [`remedies`] are each a loop around it, and [`sort`] runs them.

pub(crate) mod attempt;
mod chart;
mod lowest;
mod ranked;
mod ranking_search;
pub(crate) mod reason;
mod refusal;
mod remedies;
pub(crate) mod smallest;
mod solution;
pub(crate) mod sort;
