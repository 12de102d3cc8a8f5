//! The order of a column's values.

pub(crate) mod amounts;
pub(crate) mod column;
pub(super) mod dates;
mod notation;
pub(super) mod rank;
pub(super) mod single;
pub(super) mod usual;
