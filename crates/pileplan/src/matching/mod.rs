//! Copies of a card that the target holds apart.
//!
//! Each copy must be matched to a place, and the matching changes the plan. Where matchings are
//! few, all are tried. Otherwise a local search offers some good [`candidates`], and a claim of
//! "optimal" or "impossible" needs a [`bound`].

pub(crate) mod bound;
pub(crate) mod candidates;
pub(crate) mod solve;
mod unused;
