//! A shuffle with no count: a script for up to N cards, cut down to the n that there were.
//!
//! Say round 1 deals five cards onto piles 2 1 1 2 2, and the hand is empty after three. The last
//! two are missing, so every later round skips their moves. No other card notices: those that are
//! there end in the same order among themselves as they would have in the full deck. A uniformly
//! random order of N cards is also uniformly random on its first n, so the shuffle stays fair.
//!
//! The page's `guide/count/cut.js` does the same.

use super::screens::{Action, Pile, Script};

impl Script {
    /// The moves of round 1, if the deck may run out during them.
    pub fn uncounted_moves(&self) -> Option<&[u32]> {
        match &self.screens.first()?.action {
            Action::Deal { moves, .. } if self.up_to => Some(moves),
            _ => None,
        }
    }

    /// The script for a deck that ran out after `cards` moves, if that can happen.
    pub fn cut_to(&self, cards: usize) -> Option<Self> {
        let most = self.uncounted_moves()?.len();
        if !(1..=most).contains(&cards) {
            return None;
        }
        let mut script = self.clone();
        // For each place in the full deck, top first, whether its card is really there.
        let mut is_there: Vec<bool> = (0..most).map(|place| place < cards).collect();
        // The screens are a deal and a pick-up for each round, and then the end.
        for round in script.screens.chunks_exact_mut(2) {
            let [deal, pick_up] = round else { continue };
            let Action::Deal { moves, .. } = &mut deal.action else { continue };
            let after = after_round(&is_there, moves, &deal.piles);
            let kept = moves.iter().zip(&is_there).filter(|&(_, &is_there)| is_there);
            *moves = kept.map(|(&pile, _)| pile).collect();
            is_there = after;

            set_heights(&mut deal.piles, moves);
            pick_up.piles.clone_from(&deal.piles);
            pick_up.saved.dealt = cards;
        }
        Some(script)
    }
}

/// The `deck`, top first, once it is dealt by `moves` and picked up.
fn after_round(deck: &[bool], moves: &[u32], piles: &[Pile]) -> Vec<bool> {
    let mut dealt = vec![Vec::new(); piles.len()];
    for (&card, &pile) in deck.iter().zip(moves) {
        dealt[pile as usize - 1].push(card);
    }
    for (cards, pile) in dealt.iter_mut().zip(piles) {
        // A pile dealt face up is turned over, which brings its first card back to the top.
        if !pile.face_up {
            cards.reverse();
        }
    }
    dealt.concat()
}

fn set_heights(piles: &mut [Pile], moves: &[u32]) {
    for pile in &mut *piles {
        pile.height = 0;
    }
    for &pile in moves {
        piles[pile as usize - 1].height += 1;
    }
}
