//! Targets that name some cards, and take any others between them.
//!
//! By position: once each named card has its virtual pile, what remains is to share the other cards
//! out among the [`gaps`], which is a [`flow`]. The [`search`] tries the piles.
//!
//! By chart, the copies of each card must end [`together`].

mod flow;
mod gaps;
pub(crate) mod search;
pub(crate) mod together;
