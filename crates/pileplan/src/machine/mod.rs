//! A sorting machine that is told one card at a time, and answers with its pile.
//!
//! In the first pass nobody knows the order. With a list, the cards go by a chart. With none,
//! [`scanner`] deals them so as to leave few runs. After each pass the order is known, so [`route`]
//! plans the passes that are left, and [`places`] follows that plan whatever the feeder really brings.
//! [`state`] runs the passes, and [`ending`] says what is left to do by hand.

mod catalog;
pub(crate) mod ending;
mod piles;
mod places;
pub(crate) mod request;
mod route;
mod scanner;
pub(crate) mod state;
mod tracker;
