//! Splits: sorting from an unknown order by ranges, with the fewest cards dealt.

mod beam;
mod exact;
pub(crate) mod request;
pub(crate) mod solve;
mod tree;
mod values;
