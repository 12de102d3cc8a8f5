//! The names of cards, and their order.

pub(crate) mod collate;
pub(crate) mod fold;
pub mod guess;
pub mod labels;
pub(crate) mod loose;
mod phrases;
pub(crate) mod playing_cards;
pub mod said;
pub(crate) mod typed_cards;
pub(crate) mod words;
