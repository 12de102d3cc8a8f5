//! A fair deal of hands, which takes one round and no shuffle.

use pileplan::{PlanFile, Request};

use super::answer::JobResult;
use crate::cards::labels::Labels;
use crate::document::{Document, Hands, Purpose};
use crate::message::{Advice, Cause, Error, Place, Result, Setting, at};
use crate::options::{Opt, Options};

/// The hands that `options` ask for from a deck of `cards`, if they ask for any.
pub(super) fn wanted(cards: usize, options: &Options) -> Result<Option<Hands>> {
    let Some(sizes) = &options.hands else {
        if options.rest_unused {
            return Err(Error::new(Cause::RestWithoutHands).at(Place::Option(Opt::RestUnused)));
        }
        return Ok(None);
    };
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
    let hands = Hands::parse(sizes, cards).map_err(at(Place::Option(Opt::Hands)))?;
    if hands.left_over > 0 && !options.rest_unused {
        return Err(rest_may_be_used(hands.left_over));
    }
    Ok(Some(hands))
}

/// The cards left over keep their old order, reversed, so a game that uses them would not be fair.
fn rest_may_be_used(left_over: usize) -> Error {
    let if_unused = "If nobody draws from the rest or turns one up";
    let otherwise = "Otherwise, deal a card to turn up as a hand of one, as in 4x5,1, or shuffle \
                     the whole deck";
    Error::new(Cause::HandsLeaveRest(left_over))
        .at(Place::Option(Opt::Hands))
        .with(Advice::using(if_unused, [Setting::of(Opt::RestUnused)]))
        .with(Advice::Plain(otherwise))
}

pub(super) fn deal(cards: usize, hands: &Hands, options: &Options) -> Result<JobResult> {
    if options.prove {
        return Err(Error::new(Cause::ProofOfHands).at(Place::Option(Opt::Hands)));
    }
    let (deck, plan) = pileplan::deal_hands(cards, &hands.sizes, options.seed.as_deref())?;
    let file = PlanFile::new(Labels::numbered(cards), deck, &Request::default(), plan)?;
    let document = Document(PlanFile { purpose: Purpose::Hands(hands.sizes.len()), ..file });
    Ok(JobResult { result: Ok(document), notes: Vec::new(), proof: None })
}
