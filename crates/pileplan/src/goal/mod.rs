//! What every solver is asked, and the form of its answer.

pub(crate) mod answer;
pub(crate) mod attempts;
pub(crate) mod build;
pub(crate) mod fixed;
pub(crate) mod limits;
pub(crate) mod request;
