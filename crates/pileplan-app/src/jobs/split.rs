//! Sorts cards whose order nobody knows, by ranges that can be read off them.

use pileplan::{Budget, Request, Split, SplitRequest};

use super::together::together;
use crate::document::split::SplitDocument;
use crate::message::{Advice, Note, Remark, Result, Setting};
use crate::options::{Opt, Options};
use crate::ranges::Columns;
use crate::read::Cards;

/// The split, and notes on its cost if it has a step. `cards` must have been read for a split.
pub fn split(
    cards: Cards,
    options: &Options,
    budget: &Budget,
) -> Result<(SplitDocument, Vec<Note>)> {
    let columns = Columns::new(&cards.fields);
    let ranks = cards.deck.distinct_ranks();
    let request = options.split_request().cuts(columns.cuts(ranks));
    let could_mix = !options.mixed && cards.fields.len() > 1;
    let (split, if_mixed) = together(
        || pileplan::split(&cards.deck, &request, budget),
        || could_mix.then(|| dealt_if_mixed(&cards, &request, budget)),
    );
    let split: Split = split?;
    let legends = split.step_numbers().iter().map(|piles| columns.legend(piles));
    let legends = legends.collect::<Result<_>>()?;
    let dealt = split.replay(&cards.deck)?;

    let mut notes = Vec::new();
    if dealt > 0 {
        let piles = options.piles.unwrap_or(Request::DEFAULT_PILES);
        notes.push(Note::new(Remark::SplitCost {
            dealt,
            by_charts: chart_rounds(ranks, piles) * cards.deck.len(),
            at_least: request.dealt_at_least(&cards.deck)?,
        }));
    }
    if let Some(mixed) = if_mixed.transpose()?.filter(|&mixed| mixed < dealt) {
        let advice = Advice::using("To save them", [Setting::of(Opt::Mixed)]);
        notes.push(Note::new(Remark::MixingSaves(dealt - mixed)).with(advice));
    }
    let order = columns.order();
    let Cards { labels, deck, .. } = cards;
    Ok((SplitDocument { labels, deck, split, dealt, order, legends }, notes))
}

fn dealt_if_mixed(cards: &Cards, request: &SplitRequest, budget: &Budget) -> Result<usize> {
    let mixed = pileplan::split(&cards.deck, &request.clone().mixed(true), budget)?;
    Ok(mixed.replay(&cards.deck)?)
}

/// The rounds that charts would take instead: 3 for 100 ranks on 8 piles, since 8² < 100 ≤ 8³.
fn chart_rounds(ranks: usize, piles: usize) -> usize {
    (0..usize::BITS).take_while(|&rounds| piles.saturating_pow(rounds) < ranks).count()
}
