//! The tasks that the app's page sets, as JSON in and JSON out.

mod orders;
mod people;
mod plans;
mod sheets;

use pileplan::Budget;
use serde_json::{Value, json};

fn run(task: &Value, deck: impl AsRef<[u8]>) -> Value {
    let deck = Some(deck.as_ref().to_vec());
    let reply = pileplan_app::app::run(&task.to_string(), deck, None, &Budget::default());
    serde_json::from_str(&reply).unwrap()
}

fn inspect(deck: impl AsRef<[u8]>, options: &Value) -> Value {
    let reply = run(&json!({"job": "inspect", "options": options}), deck);
    assert_eq!(reply["kind"], "inspection", "{reply}");
    reply
}

/// This field of each of the `items`.
fn each(items: &Value, field: &str) -> Value {
    items.as_array().unwrap().iter().map(|item| item[field].clone()).collect()
}
