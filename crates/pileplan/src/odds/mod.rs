//! The chance that a table sorts a uniformly random order (the paper's section 6, and beyond).

pub(crate) mod chance;
pub(crate) mod curve;
mod eulerian;
mod insertion;
mod irwin_hall;
pub(crate) mod sampling;
pub(crate) mod table;
