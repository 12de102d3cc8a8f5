//! What is stored: one type for each format, which both reads and writes it.

mod layout;
pub mod plan_file;
pub mod progress;
#[cfg(not(target_family = "wasm"))]
pub mod save;
