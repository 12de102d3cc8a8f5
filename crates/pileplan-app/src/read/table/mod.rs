//! From a grid with a header to rows of cards.

mod charges;
mod currencies;
pub(super) mod gather;
pub(super) mod head;
pub(super) mod headings;
mod languages;
mod offer;
mod quantities;
pub(super) mod read;
pub(super) mod selection;
pub(super) mod spec;
mod stack_sheet;
