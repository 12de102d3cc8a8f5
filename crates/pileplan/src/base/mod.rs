//! What knows nothing of cards: errors, clocks, randomness and compact lists.

pub mod bisect;
pub(crate) mod bits;
pub(crate) mod budget;
pub(crate) mod clock;
pub mod delegate;
pub(crate) mod error;
pub(crate) mod packed;
pub(crate) mod random;
pub(crate) mod threads;
pub mod words;
