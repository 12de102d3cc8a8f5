//! Saves a plan as plan.json, and opens it again.

use std::error::Error;
use std::fs;

use pileplan::{Budget, Deck, PlanFile, Request};

fn main() -> Result<(), Box<dyn Error>> {
    let cards = ["plum", "fig", "apple", "pear"].map(String::from).to_vec();
    let deck = Deck::from_keys(&cards)?;
    let request = Request::default().piles(2);
    let outcome = pileplan::sort(&deck, &request, &Budget::default())?;
    let plan = outcome.into_plan().ok_or("there is no plan")?;

    let file = PlanFile::new(cards, deck, &request, plan)?;
    fs::write("plan.json", serde_json::to_string(&file)?)?;

    let file: PlanFile = serde_json::from_str(&fs::read_to_string("plan.json")?)?;
    println!("It works: {}", file.plan.sorts(&file.deck));
    println!("The cards end as {:?}", file.plan.apply(&file.cards)?);
    Ok(())
}
