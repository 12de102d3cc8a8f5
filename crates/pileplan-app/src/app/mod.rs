//! The web app, apart from how it is delivered: the tasks that its page sets.
//!
//! `pileplan app` runs them natively, and a page that `cargo site` built runs them as WebAssembly.

mod labels;
mod task;
#[cfg(test)]
mod types;

pub use self::task::run;
