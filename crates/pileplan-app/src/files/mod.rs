//! What is stored: one type for each format, which both reads and writes it.

pub mod any_file;
mod envelope;
pub mod input;
mod layout;
pub mod paces;
pub mod plan_file;
pub mod progress;
pub mod proof_file;
#[cfg(not(target_family = "wasm"))]
pub mod save;
pub mod split_file;
pub mod walk_file;
