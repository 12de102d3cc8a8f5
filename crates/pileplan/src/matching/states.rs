//! What a way to fill the slots must remember about its piles.
//!
//! On like piles with no limits, that is just the type of the open pile. On the word `q s q` it is
//! also which pile is open; with a limit of two stacks, how many have been used. Those are the *stage*
//! of the way, which starts at 0 and changes only when a pile opens. A limit on height adds how many
//! cards the open pile has.

use crate::goal::limits::Quotas;
use crate::model::table::{Kind, PileType};

#[derive(Clone, Copy)]
pub(super) struct State {
    pub(super) pile_type: PileType,
    pub(super) stage: usize,
    /// The stage from which opening a pile leads here.
    pub(super) opens_from: Option<usize>,
    /// The state from which one more card on the same pile leads here.
    pub(super) stays_from: Option<usize>,
}

pub(crate) struct States(pub(super) Vec<State>);

impl States {
    /// Any number of piles of one kind.
    pub(crate) fn of_kind(kind: Kind) -> Self {
        let mut states = Self(Vec::new());
        states.add(kind, 0, Some(0));
        states
    }

    /// These piles, in turn. None need be skipped, since it could take the next pile's first card.
    pub(crate) fn of_word(word: &[Kind]) -> Self {
        let mut states = Self(Vec::new());
        for (pile, &kind) in word.iter().enumerate() {
            states.add(kind, pile + 1, Some(pile));
        }
        states
    }

    /// Choice piles, within the tighter of the two limits.
    pub(crate) fn of_quotas(quotas: Quotas) -> Self {
        let scarce = if quotas.queues < quotas.stacks { Kind::Queue } else { Kind::Stack };
        let mut states = Self(Vec::new());
        for used in 0..=quotas.queues.min(quotas.stacks) {
            states.add(scarce, used, used.checked_sub(1));
            states.add(scarce.swapped(), used, Some(used));
        }
        states
    }

    fn add(&mut self, kind: Kind, stage: usize, opens_from: Option<usize>) {
        for pile_type in PileType::BOTH.into_iter().filter(|&pile_type| kind.allows(pile_type)) {
            let itself = self.0.len();
            self.0.push(State { pile_type, stage, opens_from, stays_from: Some(itself) });
        }
    }

    /// Each state once for every number of cards on its pile.
    pub(crate) fn within_height(self, height: usize) -> Self {
        let mut states = Vec::new();
        for state in self.0 {
            states.push(State { stays_from: None, ..state });
            for _ in 1..height {
                let one_card_fewer = states.len() - 1;
                states.push(State { opens_from: None, stays_from: Some(one_card_fewer), ..state });
            }
        }
        Self(states)
    }
}
