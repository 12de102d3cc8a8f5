//! Divides a search into tables that can be decided apart.

use pileplan::{Budget, Table};
use web_time::Instant;

use crate::message::{Advice, Note, Remark, Result, Setting};
use crate::options::{Opt, Options};
use crate::read::Cards;

/// At most `most` tables that together are the one given, with a note if time
/// ran out before there were enough.
pub fn cases(
    cards: &Cards,
    options: &Options,
    most: usize,
    budget: Budget,
) -> Result<(Vec<Table>, Option<Note>)> {
    let budget = options.limit(budget);
    let start = Instant::now();
    let cases = pileplan::cases(&cards.deck, &options.given_table()?, most, &budget)?;
    let is_out_of_time = budget.limit().is_some_and(|limit| start.elapsed() >= limit);
    let note = if is_out_of_time && cases.len() < most {
        let advice = Advice::using("To divide it further", [Setting::of(Opt::TimeLimit)]);
        Some(Note::new(Remark::FewerCases { found: cases.len(), asked: most }).with(advice))
    } else {
        None
    };
    Ok((cases, note))
}
