//! Targets that name some cards, and take any others between them.
//!
//! Once each named card has its virtual pile, what remains is to share the other cards out among the
//! gaps, which is a [`flow`]. The [`search`] tries the piles.

mod flow;
pub(crate) mod search;
