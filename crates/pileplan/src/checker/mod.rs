//! Proofs that a table cannot sort a deck, and their checker.
//!
//! This floor lies beneath every solver, so it can share no code with the search. What has to be
//! trusted is [`leaf`] and [`walk`].

mod leaf;
pub(crate) mod proof;
mod walk;
