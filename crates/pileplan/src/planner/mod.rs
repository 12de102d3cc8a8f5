//! A request in, and a plan or a reason out.

mod loose;
pub(crate) mod low;
mod rankings;
pub(crate) mod reason;
mod refusal;
pub(crate) mod solve;
pub(crate) mod sort;
