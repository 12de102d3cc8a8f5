//! Decks, tables and plans, and the simulator that defines them.

pub(crate) mod copies;
pub(crate) mod deck;
pub(crate) mod groups;
pub(crate) mod pattern;
pub(crate) mod plan;
mod replay;
pub(crate) mod round;
pub(crate) mod slots;
pub(crate) mod split;
pub(crate) mod table;
