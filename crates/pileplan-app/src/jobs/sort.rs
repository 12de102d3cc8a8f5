//! Puts a deck into order.

use pileplan::{Budget, Outcome};
use web_time::Instant;

use super::answer::{Answer, conclude};
use super::prove::prove;
use crate::cards::labels::Labels;
use crate::document::Purpose;
use crate::message::{Advice, Cause, Error, Note, Place, Remark, Result, Setting};
use crate::options::{Opt, Options};
use crate::read::decode::decode;
use crate::read::{Cards, Wanted};

/// A chart of more different cards than this no longer fits a page, and a split is much quicker.
const LONGEST_CHART: usize = 300;

pub fn sort(mut cards: Cards, options: &Options, budget: Budget) -> Result<Answer> {
    if options.free_order && cards.wanted != Wanted::Ascending {
        return Err(Error::new(Cause::FreeOrderOfTarget).at(Place::Option(Opt::FreeOrder)));
    }
    let (request, budget, start) = (options.request()?, options.limit(budget), Instant::now());
    let outcome = pileplan::sort(&cards.deck, &request, &budget)?;
    let (ranks, mut notes) = (cards.deck.distinct_ranks(), Vec::new());
    let decided = (&cards.deck, &request, &outcome);
    let proof =
        options.prove.then(|| prove(decided, start.elapsed(), budget, &mut notes)).flatten();
    let is_long = ranks > LONGEST_CHART;
    if is_long && options.any_order {
        let remedy = Advice::Split("To sort by ranges, with nothing to look up");
        notes.push(Note::new(Remark::LongCharts(ranks)).with(remedy));
    }
    if cards.alphabetical && !options.any_order {
        let remedy = if is_long {
            Advice::Split("If they do not")
        } else {
            Advice::using("If they do not", [Setting::of(Opt::AnyOrder)])
        };
        notes.push(Note::new(Remark::Alphabetical).with(remedy));
    }
    if let (Outcome::Planned(plan), true) = (&outcome, options.free_order) {
        cards.deck = cards.deck.grouped_by(plan);
        let groups = cards.keys.as_ref().map(|keys| keys.by_rank(&cards));
        let names = |groups: Labels| groups.iter().map(str::to_owned).collect();
        notes.extend(groups.map(|groups| Note::new(Remark::GroupOrder(names(groups)))));
    }
    let purpose = if options.any_order { Purpose::AnyOrder } else { Purpose::Sort };
    Ok(Answer { result: conclude(cards, outcome, purpose, options), notes, proof })
}

/// The plan in a SAT solver's `model`.
pub fn sort_by_model(cards: Cards, options: &Options, model: Vec<u8>) -> Result<Answer> {
    let beyond = [
        options.max_height.map(|_| Opt::MaxHeight),
        options.even.then_some(Opt::Even),
        options.free_order.then_some(Opt::FreeOrder),
    ];
    if beyond.iter().any(Option::is_some) {
        let given = beyond.into_iter().flatten().collect();
        return Err(Error::new(Cause::BeyondModel).with(Advice::LeaveOut(given)));
    }
    let model = decode(model, None)?.text;
    let plan = pileplan::plan_from_model(&cards.deck, &options.given_table()?, &model)?;
    let result = conclude(cards, Outcome::Planned(plan), Purpose::Sort, options);
    Ok(Answer { result, notes: Vec::new(), proof: None })
}
