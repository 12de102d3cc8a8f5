//! The names of cards, and their order.

#[cfg_attr(not(feature = "heavy"), path = "../light/collate.rs")]
pub(crate) mod collate;
pub mod labels;
mod phrases;
pub(crate) mod playing_cards;
pub(crate) mod typed_cards;
pub(crate) mod words;
