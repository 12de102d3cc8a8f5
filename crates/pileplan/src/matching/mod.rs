//! Quick methods for a target whose slots can take several cards: copies held apart, or wildcards.
//!
//! Each card must be matched to a slot, and the matching changes the plan. A local search offers
//! some good [`candidates`], and a [`bound`] says what no matching can beat, which [`prices`]
//! sharpen. What lies between the two is left to the exact model.

pub(crate) mod bound;
pub(crate) mod candidates;
pub(crate) mod prices;
pub(crate) mod states;
mod unused;
mod ways;
