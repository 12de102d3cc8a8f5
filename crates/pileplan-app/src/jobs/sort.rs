//! Puts a deck into order.

use pileplan::{Budget, Outcome};

use super::answer::{Answer, conclude};
use crate::document::Purpose;
use crate::message::{Note, Remark, Remedy, Result, Setting};
use crate::options::{Opt, Options};
use crate::read::Cards;
use crate::read::decode::decode;

/// A chart of more different cards than this no longer fits a page, and a split is much quicker.
const LONGEST_CHART: usize = 300;

pub fn sort(cards: Cards, options: &Options, budget: Budget) -> Result<Answer> {
    let outcome = pileplan::sort(&cards.deck, &options.request()?, &options.limit(budget))?;
    let (ranks, mut notes) = (cards.deck.distinct_ranks(), Vec::new());
    let is_long = ranks > LONGEST_CHART;
    if is_long && options.any_order {
        let remedy = Remedy::Split("To sort by ranges, with nothing to look up");
        notes.push(Note::new(Remark::LongCharts(ranks)).with(remedy));
    }
    if cards.alphabetical && !options.any_order {
        let remedy = if is_long {
            Remedy::Split("If they do not")
        } else {
            Remedy::using("If they do not", [Setting::of(Opt::AnyOrder)])
        };
        notes.push(Note::new(Remark::Alphabetical).with(remedy));
    }
    let purpose = if options.any_order { Purpose::AnyOrder } else { Purpose::Sort };
    Ok(Answer { result: conclude(cards, outcome, purpose, options), notes })
}

/// The plan in a SAT solver's `model`.
pub fn sort_by_model(cards: Cards, options: &Options, model: Vec<u8>) -> Result<Answer> {
    let model = decode(model, None)?.text;
    let plan = pileplan::plan_from_model(&cards.deck, &options.given_table()?, &model)?;
    let result = conclude(cards, Outcome::Planned(plan), Purpose::Sort, options);
    Ok(Answer { result, notes: Vec::new() })
}
