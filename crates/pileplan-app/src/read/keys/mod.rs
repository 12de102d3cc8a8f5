//! The order of a column's values.

pub(super) mod amounts;
pub(super) mod column;
pub(super) mod dates;
mod notation;
pub(super) mod rank;
pub(super) mod usual;
