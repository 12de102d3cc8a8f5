//! Piles of limited height.
//!
//! A plan gives each card a virtual pile, never decreasing in wanted order. A real pile holds the
//! cards of every virtual pile that has its digit. The scan packs the cards into the first virtual
//! piles, so the spare ones are the freedom to even the heights. [`fit`] tries three ways to use it:
//! a formula ([`diagonal`]), local moves ([`anneal`]), and a complete search ([`exact`]).

mod anneal;
mod corridor;
mod deal;
mod diagonal;
mod exact;
pub(crate) mod fit;
mod grid;
mod items;
mod prices;
mod ties;
