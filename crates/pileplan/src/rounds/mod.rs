//! Planning on piles of fixed types: the scan, virtual piles, and their digits.

mod assign;
pub(crate) mod charts;
pub(crate) mod digits;
pub(crate) mod scan;
pub(crate) mod virtual_piles;
pub(crate) mod word;
