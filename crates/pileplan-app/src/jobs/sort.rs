//! Puts a deck into order.

use pileplan::words::count;
use pileplan::{Budget, Outcome};
use web_time::Instant;

use super::answer::{JobResult, conclude};
use super::prove::prove;
use crate::message::{Advice, Cause, Choice, Error, Note, Place, Remark, Result, Setting};
use crate::options::{Opt, Options};
use crate::read::decode::decode;
use crate::read::{Cards, Wanted};

/// A chart of more different cards than this no longer fits a page, and a split is much quicker.
const LONGEST_CHART: usize = 300;

/// A plan or a refusal, with its notes, and with a proof if one is asked for.
pub fn sort(mut cards: Cards, options: &Options, budget: Budget) -> Result<JobResult> {
    ask_how_cards_lie(&cards, options)?;
    if options.free_order && cards.wanted != Wanted::Ascending {
        return Err(Error::new(Cause::FreeOrderOfTarget).at(Place::Option(Opt::FreeOrder)));
    }
    let request = options.request()?;
    let budget = options.limit(budget);
    let start = Instant::now();
    let outcome = pileplan::sort(&cards.deck, &request, &budget)?;
    let mut notes = Vec::new();
    let proof = if options.prove {
        prove((&cards.deck, &request, &outcome), start.elapsed(), budget, &mut notes)
    } else {
        None
    };
    notes.extend(long_charts(&cards).filter(|_| options.any_order));
    if options.free_order
        && let Outcome::Planned(plan) = &outcome
    {
        cards.deck = cards.deck.grouped_by(plan);
        notes.extend(group_order(&cards));
    }
    Ok(JobResult { result: conclude(cards, outcome, options)?, notes, proof })
}

/// A list with quantities says which cards there are, and seldom how they lie. A blind deal by it would
/// leave them in no order at all.
pub fn ask_how_cards_lie(cards: &Cards, options: &Options) -> Result<()> {
    let is_said = options.as_listed || options.any_order;
    let (Some(reason), false) = (&cards.may_lie_otherwise, is_said) else { return Ok(()) };
    let size = count(cards.deck.len(), "card");
    let mut answers = Vec::new();
    // A free order of the groups is chosen from how the cards lie.
    if !options.free_order {
        let label = format!("No, so I will look each one up: {size}");
        answers.push(Choice::new(label, [Setting::of(Opt::AnyOrder)]));
    }
    let label = format!("Yes, with the first on top: {size}");
    answers.push(Choice::new(label, [Setting::of(Opt::AsListed)]));
    let text = format!(
        "This list {reason}, so it may only say which cards you have. Do the real cards lie exactly as listed?"
    );
    Err(Error::wish(text, answers)
        .with(Advice::Split("For a box in any order, with nothing to look up")))
}

/// A note if a split suits these cards better than a chart.
fn long_charts(cards: &Cards) -> Option<Note> {
    let different_cards = cards.deck.distinct_ranks();
    let advice = Advice::Split("To sort by ranges, with nothing to look up");
    (different_cards > LONGEST_CHART)
        .then(|| Note::new(Remark::LongCharts(different_cards)).with(advice))
}

/// For cards that were listed in a file, which may say what they are but not how they lie: a note
/// that a plan by position relies on that, with what to do if they lie otherwise.
pub fn row_order_note(cards: &Cards, options: &Options) -> Option<Note> {
    if options.any_order || options.as_listed {
        return None;
    }
    let note = Note::new(Remark::RowOrder);
    if cards.deck.distinct_ranks() > LONGEST_CHART {
        return Some(note.with(Advice::Split("If they do not")));
    }
    let note = note.with(Advice::using("If they do not", [Setting::of(Opt::AnyOrder)]));
    Some(note.with(Advice::Split("For a large box")))
}

/// A note of the order that the groups end in, if they have names.
fn group_order(cards: &Cards) -> Option<Note> {
    let groups = cards.keys.as_ref()?.by_rank(cards);
    let names = groups.iter().map(str::to_owned).collect();
    Some(Note::new(Remark::GroupOrder(names)))
}

/// The plan in a SAT solver's `model`.
pub fn sort_by_model(cards: Cards, options: &Options, model: Vec<u8>) -> Result<JobResult> {
    ask_how_cards_lie(&cards, options)?;
    // The formula says nothing of these options.
    let mut beyond_model = vec![Opt::AnyOrder, Opt::MaxHeight, Opt::Even, Opt::FreeOrder];
    beyond_model.retain(|&option| options.has(option));
    if !beyond_model.is_empty() {
        return Err(Error::new(Cause::BeyondModel).with(Advice::LeaveOut(beyond_model)));
    }
    let model = decode(model, None)?.text;
    let plan = pileplan::plan_from_model(&cards.deck, &options.given_table()?, &model)?;
    let result = conclude(cards, Outcome::Planned(plan), options)?;
    Ok(JobResult { result, notes: Vec::new(), proof: None })
}
