//! Deals as told, and shows many rounds as one.

use pileplan::{Deal, Round, VirtualPiles};

use crate::document::letters;
use crate::message::{Cause, Place, Result, at};
use crate::options::{Opt, Options};

/// Where each card of the result started, counted from 0, after one deal for each round.
pub fn simulate(cards: usize, options: &Options, deals: Vec<Vec<u32>>) -> Result<Vec<u32>> {
    let rounds = options.given_table()?.types().ok_or(Cause::ChoiceInSimulation);
    let rounds = rounds.map_err(at(Place::Option(Opt::Table)))?;
    if rounds.len() != deals.len() {
        return Err(Cause::DealsForRounds { rounds: rounds.len(), deals: deals.len() }.into());
    }
    let mut order: Vec<u32> = (0..cards as u32).collect();
    for (number, (types, deal)) in (1..).zip(rounds.into_iter().zip(deals)) {
        let round = Deal::from_numbers(deal).and_then(|deal| Round::new(types, deal));
        order = round.and_then(|round| round.apply(&order)).map_err(at(Place::Round(number)))?;
    }
    Ok(order)
}

/// The types of the virtual piles of `table`, as one word.
pub fn virtual_word(table: &str) -> Result<String> {
    let piles = VirtualPiles::new(&table.parse()?)?;
    Ok(letters(&piles.types()?))
}
