//! What every solver is asked, and the form of its answer.

pub(crate) mod answer;
pub(crate) mod limits;
pub(crate) mod request;
pub(crate) mod task;
pub(crate) mod trial;
