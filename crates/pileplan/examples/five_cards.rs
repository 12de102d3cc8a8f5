//! Sorts five cards by dealing.

use std::error::Error;

use pileplan::{Budget, Deck, Request};

fn main() -> Result<(), Box<dyn Error>> {
    let cards = [5, 2, 1, 4, 3]; // The top card is first.
    let deck = Deck::from_keys(&cards)?;
    let request = Request::default().piles(2);

    let outcome = pileplan::sort(&deck, &request, &Budget::default())?;
    let plan = outcome.into_plan().ok_or("there is no plan")?;

    for round in plan.rounds() {
        let piles: Vec<u32> = round.deal().numbers().collect();
        println!("Deal to piles {piles:?}");
    }
    println!("The cards now lie {:?}", plan.apply(&cards)?);
    Ok(())
}
