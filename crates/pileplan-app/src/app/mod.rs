//! The web app, apart from how it is delivered: the files of its page, and the tasks that the page sets.
//!
//! `pileplan app` serves these files and runs tasks natively. `cargo site` copies the files, and runs
//! tasks as WebAssembly. Each adds its own `transport.js`, which is all that differs in the page.

mod clip;
mod files;
mod form_options;
mod given_names;
mod inspection;
mod labels;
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

pub use self::files::page_file;
pub use self::task::run;
