//! Finds a lost place in a split from one card. The page follows the same rule.
//!
//! The card NEO 137 is first among all the cards, then in the heap "Set: N to P", and then in "Set: NEO;
//! Number: 100 to 149". The card cannot tell which of those is in play, so all are offered. The dealer
//! chooses the smallest that fits all the cards that are out of the boxes, or if none are, all of the
//! front waiting heap. Wherever they stopped, that leads on:
//!
//! | What is out | The heap that fits | What is left to do |
//! |---|---|---|
//! | A step's heap, partly or wholly dealt | That heap | Deal on. |
//! | Two or more piles of a half-cleared table | The same | Clear it, but skip what is gone. |
//! | One pile that was to wait | That pile, which is the next step's heap | Take it up, and deal it. |
//! | One pile or heap that is to be finished | That handful | Its `resume`. |

use super::position::Position;
use super::screens::{Action, Heap, LostPlace, Script};
use crate::document::split::SplitDocument;

/// A heap, and where it is dealt or finished.
pub struct Whereabouts<'a> {
    pub heap: &'a Heap,
    pub place: FoundPlace,
}

#[derive(Debug, Clone, Copy)]
pub struct FoundPlace {
    pub screen: usize,
    /// On a screen that clears the table, a place in its `boxed`.
    pub handful: Option<usize>,
}

impl FoundPlace {
    pub fn position(self) -> Position {
        Position { screen: self.screen, step: 0 }
    }
}

impl LostPlace {
    pub(super) fn of(document: &SplitDocument) -> Option<Self> {
        const ONLY_IF_CLEAR: &str = "Only if the table is clear and your hand is empty";
        let noun = document.noun();
        let which_card = format!(
            "Type any {noun} from the table or your hand. {ONLY_IF_CLEAR}, use one from the front \
             waiting heap."
        );
        // With no list, the heaps are offered in the order that they are taken up.
        let which = if document.is_guessed { "smallest" } else { "first" };
        (!document.legends.is_empty()).then(|| Self {
            which_card: (!document.is_guessed).then_some(which_card),
            no_match: format!("No listed {noun} matches. Try another."),
            which_heap: format!(
                "Choose the {which} heap that fits ALL the {noun}s on the table and in your hand \
                 together. If there are none, it must fit all of the front waiting heap."
            ),
            dealing: format!(
                "{ONLY_IF_CLEAR}, take the front waiting heap. If the table has just one pile, take \
                 that up. Then deal any {noun}s that you hold."
            ),
            clearing: "Skip any pile that you have already put away: it gets no second slip.",
        })
    }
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
            let at =
                |heap, handful| Whereabouts { heap, place: FoundPlace { screen: index, handful } };
            match &screen.action {
                Action::Sift { heap, .. } => found.push(at(heap, None)),
                Action::Arrange { boxed, finished, .. } => {
                    // The first ones go straight from the table, and never wait.
                    let waiting = *finished..boxed.len();
                    found.extend(waiting.map(|handful| at(&boxed[handful].heap, Some(handful))));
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
            let at =
                |heap, handful| Whereabouts { heap, place: FoundPlace { screen: index, handful } };
            match &screen.action {
                Action::Sift { starts, heap, .. } => {
                    let cards = starts[0]..starts[starts.len() - 1];
                    found.extend(cards.contains(&card).then(|| at(heap, None)));
                }
                Action::Arrange { boxed, .. } => {
                    let handful = boxed.iter().position(|handful| handful.cards.contains(&card));
                    found.extend(handful.map(|handful| at(&boxed[handful].heap, Some(handful))));
                }
                _ => {}
            }
        }
        found
    }

    /// What `screen` says in place of its `take` or its `steps`, to a dealer whose place was `found`.
    /// `None` if it says the same as ever.
    pub fn resuming(&self, found: FoundPlace, screen: usize) -> Option<Vec<&str>> {
        let words = self.lost_place.as_ref()?;
        let steps = match (&self.screens[screen].action, found.handful) {
            (Action::Sift { heap, .. }, None) if screen == found.screen => {
                return Some(vec![&heap.name, &words.dealing]);
            }
            (Action::Arrange { steps, .. }, None) if screen == found.screen + 1 => steps,
            (Action::Arrange { boxed, .. }, Some(handful)) if screen == found.screen => {
                &boxed[handful].resume
            }
            _ => return None,
        };
        Some([words.clearing].into_iter().chain(steps.iter().map(String::as_str)).collect())
    }
}
