//! A sorting machine that is told one card at a time, and answers with its pile.
//!
//! In the first pass nobody knows the order. Cards that are known go by a [`chart`]. Otherwise,
//! [`scanner`] deals them so as to leave few runs. After each pass the order is known, so [`route`]
//! plans the passes that are left, and [`places`] follows that plan in spite of a feeder's slips.
//!
//! The order is known only if the piles were gathered as the machine believes. [`feed`] checks that
//! against the cards that come, and [`handling`] learns from it. [`pass`] then changes its plan.
//!
//! [`state`] runs the passes, and [`ending`] says what is left to do by hand.

mod catalog;
mod chart;
pub(crate) mod ending;
pub(crate) mod feed;
pub(crate) mod handling;
mod pass;
mod piles;
mod places;
pub(crate) mod request;
mod route;
mod scanner;
pub(crate) mod state;
mod tracker;
