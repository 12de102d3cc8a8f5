//! Sorts cards whose order nobody knows, by ranges that can be read off them.

use pileplan::{Budget, Deck, Request, SplitRequest};

use super::cautions::cautions;
use crate::document::effort::cards_up_to_each_rank;
use crate::document::split::SplitDocument;
use crate::guess;
use crate::message::{Cause, Limit, Note, Remark, Result};
use crate::options::Options;
use crate::ranges::Columns;
use crate::read::Cards;

/// The split, and notes: its cost if it has a step, and its cautions. `cards` must have been read for
/// a split.
pub fn split(
    cards: Cards,
    options: &Options,
    budget: &Budget,
) -> Result<(SplitDocument, Vec<Note>)> {
    if let Some(guess) = cards.guess {
        options.split_request().validate()?;
        let hand = options.hand.unwrap_or(SplitRequest::DEFAULT_HAND);
        return Ok((guess::split(guess, hand)?, Vec::new()));
    }
    let columns = Columns::new(&cards.fields);
    let ranks = cards.deck.distinct_ranks();
    let request = options.split_request().cuts(columns.cuts(ranks));
    let split = pileplan::split(&cards.deck, &request, budget)?;
    let legends = split.step_numbers().iter().map(|piles| columns.legend(piles));
    let legends = legends.collect::<Result<_>>()?;
    let dealt = split.replay(&cards.deck)?;

    let mut notes = Vec::new();
    if dealt > 0 {
        let piles = options.piles.unwrap_or(Request::DEFAULT_PILES);
        notes.push(Note::new(Remark::SplitCost {
            dealt,
            by_charts: chart_rounds(ranks, piles) * cards.deck.len(),
            // The first step alone deals every card.
            at_least: request.dealt_at_least(&cards.deck)?.max(cards.deck.len()),
        }));
    }
    let cautions = cautions(&cards);
    notes.extend(cautions.iter().map(|caution| Note::new(Remark::Caution(caution.clone()))));
    let order = columns.order();
    let Cards { labels, deck, .. } = cards;
    let document = SplitDocument {
        labels,
        deck,
        split,
        dealt,
        order,
        cautions,
        legends,
        is_guessed: false,
        guess: None,
        papers: false,
    };
    Ok((document, notes))
}

/// Refuses cards whose split cannot fit a guide, before any time goes into planning it.
pub fn check_guide_size(cards: &Cards, options: &Options) -> Result<()> {
    options.split_request().validate()?;
    let size = cards.deck.len() + fewest_piles_in_all(&cards.deck, options);
    if size > Limit::GUIDE_MOVES {
        return Err(Cause::PastLimit(Limit::Guide(size)).into());
    }
    cards.labels.check_size()
}

/// No split of `deck` has fewer piles over all its steps. 1,000 different cards end on at least 100
/// piles of 10. A step on 8 piles makes 7 more than it took, so that takes at least 15 steps, and all
/// but the first of those deal a pile too: 114 in all.
fn fewest_piles_in_all(deck: &Deck, options: &Options) -> usize {
    let hand = options.hand.unwrap_or(SplitRequest::DEFAULT_HAND);
    let piles = options.piles.unwrap_or(Request::DEFAULT_PILES);
    let cards_up_to = cards_up_to_each_rank(deck);
    let copies = cards_up_to.windows(2).map(|pair| pair[1] - pair[0]);
    // Cards that tie need only one pile, however many they are.
    let to_hold: usize = copies.map(|copies| copies.min(hand)).sum();
    let finished = to_hold.div_ceil(hand);
    if finished <= 1 {
        return 0;
    }
    let steps = (finished - 1).div_ceil(piles - 1);
    finished + steps - 1
}

/// The rounds that charts would take instead: 3 for 100 ranks on 8 piles, since 8² < 100 ≤ 8³.
fn chart_rounds(ranks: usize, piles: usize) -> usize {
    (0..usize::BITS).take_while(|&rounds| piles.saturating_pow(rounds) < ranks).count()
}
