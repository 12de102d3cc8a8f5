//! Where the copies of a card can lie, in a target that a chart is to meet.
//!
//! A chart sends all copies of a card the same way, so they end side by side. Take the cards
//! `A A B B C` and the target `? A ? ? ?`. The As can start at place 0 or at place 1. Starting at 1
//! leaves gaps of one and two places, which C and the Bs fill.
//!
//! Filling the gaps is bin packing, so this file has only a quick try and the bounds.

use std::ops::Range;

use crate::goal::answer::Answer;
use crate::model::deck::Deck;
use crate::model::groups::pick;
use crate::model::pattern::Pattern;

/// A named card, and the places at which its copies can start. They must cover every place that
/// names it, and none that names another.
pub(crate) struct Room {
    pub(crate) card: u32,
    pub(crate) starts: Range<usize>,
}

/// The room of each named card, in the target's order. A card that is named on both sides of another
/// comes twice, and has no start.
pub(crate) fn rooms(pattern: &Pattern) -> Vec<Room> {
    let places = pattern.target.iter().enumerate();
    let named: Vec<(usize, u32)> = places.filter_map(|(at, card)| Some((at, (*card)?))).collect();
    let runs: Vec<&[(usize, u32)]> = named.chunk_by(|a, b| a.1 == b.1).collect();
    let mut rooms = Vec::new();
    // The first place after the named card before.
    let mut free_from = 0;
    for (index, run) in runs.iter().enumerate() {
        let (first, card) = run[0];
        let (last, _) = run[run.len() - 1];
        let copies = pattern.copies(card);
        let free_until = runs.get(index + 1).map_or(pattern.target.len(), |next| next[0].0);
        let earliest = free_from.max((last + 1).saturating_sub(copies));
        let too_late = (first + 1).min((free_until + 1).saturating_sub(copies));
        let has_all_places = run.len() + pattern.spare[card as usize] as usize == copies;
        rooms.push(Room { card, starts: if has_all_places { earliest..too_late } else { 0..0 } });
        free_from = last + 1;
    }
    rooms
}

/// A ranking in which every card keeps its copies together.
///
/// Each named card starts as early as it can. That leaves the most room to the next, so if one does
/// not fit, nothing does. The unnamed cards then go by first fit, whose failure proves nothing.
pub(crate) fn first_fit(pattern: &Pattern) -> Answer<Deck> {
    let mut target = vec![None; pattern.target.len()];
    let mut free_from = 0;
    for Room { card, starts } in rooms(pattern) {
        let start = starts.start.max(free_from);
        if !starts.contains(&start) {
            return Answer::Impossible;
        }
        free_from = start + pattern.copies(card);
        target[start..free_from].fill(Some(card));
    }
    let matching = pattern.first_fit_for(&target);
    let runs = pick(&pattern.cards, &matching).chunk_by(|a, b| a == b).count();
    let is_together = runs == pattern.held.len();
    Answer::if_found(is_together.then(|| Deck::from_dense(pattern.ranks_keeping_copies(&matching))))
}

/// No chart has fewer virtual piles: one for each named card, and one for each gap that is too wide
/// for the spare copies on its two sides to fill.
pub(crate) fn least_piles(pattern: &Pattern) -> usize {
    let spares = |place: Option<&Option<u32>>| match place {
        Some(&Some(card)) => pattern.spare[card as usize] as usize,
        _ => 0,
    };
    let mut wide_gaps = 0;
    let mut start = 0_usize;
    for run in pattern.target.chunk_by(|a, b| a == b) {
        let before = spares(pattern.target[..start].last());
        start += run.len();
        let after = spares(pattern.target.get(start));
        if run[0].is_none() && run.len() > before + after {
            wide_gaps += 1;
        }
    }
    let for_unnamed = usize::from(pattern.unnamed().next().is_some());
    pattern.named().count() + wide_gaps.max(for_unnamed)
}
