//! One typed order of the Stack form, as the reader reads it.

use serde::Serialize;

use super::slip::Tally;
use crate::cards::labels::Labels;
use crate::cards::words::{ANY_CARD, WILDCARDS};
use crate::message::{Cause, Result};
use crate::options::Options;
use crate::read::{Inputs, Source, Wildcards};

/// The page knows only this sign for all the rest.
const THE_REST: &str = "...";

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Order {
    /// As they were typed, each playing card as `10H`, with `?` and `...` in their places.
    cards: Vec<String>,
    /// What is amiss, if this looks like a pack with a slip in it.
    slip: Option<String>,
    /// Whether it is so far only different playing cards, fewer than 52 without the jokers.
    is_part_of_pack: bool,
}

impl Order {
    pub fn read(typed: Source, options: &Options) -> Result<Self> {
        let (opened, options) = Inputs::Target(typed).open(options, Wildcards::Taken)?;
        let names = match opened.names(&options) {
            Err(error) if *error.cause == Cause::NoCards => Labels::default(),
            names => names?,
        };
        names.check_size()?;
        let spelled = |name: &str| {
            let is_rest = name != ANY_CARD && WILDCARDS.contains(&name);
            if is_rest { THE_REST } else { name }.to_owned()
        };
        let tally = Tally::of(names.iter());
        Ok(Self {
            cards: names.iter().map(spelled).collect(),
            slip: tally.as_ref().and_then(Tally::slip),
            is_part_of_pack: tally.as_ref().is_some_and(Tally::is_part_of_pack),
        })
    }
}
