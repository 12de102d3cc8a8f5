//! Finds a lost place in a split from one card. `guide/lost-place.js` follows the same rule.
//!
//! The card NEO 137 is first among all the cards, then in the heap "Set: N to P", and then in "Set: NEO;
//! Number: 100 to 149". The card cannot tell which of those the dealer holds, so all are offered.

use super::position::Position;
use super::screens::{Action, Heap, Script};

/// A heap, and the screen that deals or finishes it.
pub struct Whereabouts<'a> {
    pub heap: &'a Heap,
    pub position: Position,
}

impl Script {
    /// The name that `typed` matches best.
    pub fn best_match(&self, typed: &str) -> Option<u32> {
        let all_names = [0, self.names.len() as u32];
        self.locate(&all_names, typed).first().map(|&(card, _)| card)
    }

    /// With no list there is no card to go by. These are all the heaps, in the order that they are taken up.
    pub fn all_heaps(&self) -> Vec<Whereabouts<'_>> {
        let mut found = Vec::new();
        for (index, screen) in self.screens.iter().enumerate() {
            let position = Position { screen: index, step: 0 };
            match &screen.action {
                Action::Sift { heap, .. } => found.push(Whereabouts { heap, position }),
                Action::Arrange { boxed, finished, .. } => {
                    // The first ones go straight from the table, and never wait.
                    let waiting = boxed[*finished..].iter().map(|handful| &handful.heap);
                    found.extend(waiting.map(|heap| Whereabouts { heap, position }));
                }
                _ => {}
            }
        }
        found
    }

    /// Every heap that `card` is ever in, the smallest first.
    pub fn heaps_with(&self, card: u32) -> Vec<Whereabouts<'_>> {
        let mut found = Vec::new();
        for (index, screen) in self.screens.iter().enumerate().rev() {
            let heap = match &screen.action {
                Action::Sift { starts, heap, .. } => {
                    let cards = starts[0]..starts[starts.len() - 1];
                    cards.contains(&card).then_some(heap)
                }
                Action::Arrange { boxed, .. } => {
                    let handful = boxed.iter().find(|handful| handful.cards.contains(&card));
                    handful.map(|handful| &handful.heap)
                }
                _ => None,
            };
            if let Some(heap) = heap {
                found.push(Whereabouts { heap, position: Position { screen: index, step: 0 } });
            }
        }
        found
    }
}
