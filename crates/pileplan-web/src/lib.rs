//! The web app's planner as a WebAssembly module.

use pileplan::Budget;
use wasm_bindgen::prelude::wasm_bindgen;

/// Does `task` on the bytes of a `deck` or a plan file, and of a `target`. The task and the reply are
/// JSON.
#[wasm_bindgen]
pub fn run(task: &str, deck: Option<Vec<u8>>, target: Option<Vec<u8>>) -> String {
    pileplan_app::app::run(task, deck, target, &Budget::default())
}
