//! A fair deal of hands, which takes one round and no shuffle.

use super::answer::Answer;
use crate::cards::labels::Labels;
use crate::document::{AtLeast, Document, Hands, Purpose};
use crate::message::{Advice, Cause, Error, Place, Result, at};
use crate::options::{Opt, Options};

/// The hands that `options` ask for from a deck of `cards`, if they ask for any.
pub(super) fn wanted(cards: usize, options: &Options) -> Result<Option<Hands>> {
    let Some(sizes) = &options.hands else { return Ok(None) };
    let refuse = |cause, others| {
        Err(Error::new(cause).at(Place::Option(Opt::Hands)).with(Advice::LeaveOut(others)))
    };
    if options.up_to {
        return refuse(Cause::HandsWithoutCount, vec![Opt::UpTo]);
    }
    let table = options.about_the_table();
    if !table.is_empty() {
        return refuse(Cause::HandsOnTable, table);
    }
    Hands::parse(sizes, cards).map(Some).map_err(at(Place::Option(Opt::Hands)))
}

pub(super) fn deal(cards: usize, hands: &Hands, options: &Options) -> Result<Answer> {
    if options.prove {
        return Err(Error::new(Cause::ProofOfHands).at(Place::Option(Opt::Hands)));
    }
    let (deck, plan) = pileplan::deal_hands(cards, &hands.sizes, options.seed.as_deref())?;
    let document = Document {
        labels: Labels::numbered(cards),
        deck,
        optimal: plan.is_optimal(),
        plan,
        at_least: AtLeast { rounds: None, piles: None, tallest: None },
        given_table: false,
        max_height: None,
        purpose: Purpose::Hands(hands.sizes.len()),
        keys: None,
    };
    Ok(Answer { result: Ok(document), notes: Vec::new(), proof: None })
}
