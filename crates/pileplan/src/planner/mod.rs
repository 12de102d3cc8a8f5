//! A request in, and a plan or a reason out.

pub(crate) mod reason;
mod refusal;
pub(crate) mod solve;
pub(crate) mod sort;
