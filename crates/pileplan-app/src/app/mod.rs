//! The web app, apart from how it is delivered: the tasks that its page sets.
//!
//! `pileplan app` runs them natively, and a page that `cargo site` built runs them as WebAssembly.

mod clip;
mod form_options;
mod given_names;
mod inspection;
mod kept_box;
mod labels;
mod link;
mod order;
mod people;
mod question;
mod reply;
mod sheet;
mod shown_rows;
mod slip;
mod task;
mod toggles;
#[cfg(test)]
mod types;

pub use self::task::{LARGEST_FILES, TOO_LARGE, run};
