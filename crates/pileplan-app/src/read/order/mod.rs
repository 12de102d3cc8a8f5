//! The order of a column's values.

pub(crate) mod amounts;
pub(crate) mod calendar;
pub(crate) mod column;
pub(super) mod dates;
pub(super) mod names;
pub(super) mod rule;
pub(crate) mod spec;
pub(super) mod usual;
