//! The first pass with no list: dealing cards as they are scanned, so as to leave few runs.
//!
//! Take six queues. Card 50 comes first and goes in the middle, on pile 4. Card 90 may join it or lie
//! on a later pile, and takes pile 5. Card 70 may join 50 too, but not 90, since it would come out
//! behind it: so pile 4. Card 60 has no room between 50 and 70, which share a pile. It starts a new run,
//! on pile 1, which leaves the most room on either side.
//!
//! So a card takes the middle of the room between its neighbours in the wanted order, counting on past
//! the last pile where need be. Each card halves some room, and `m` piles can be halved `log₂ m` times.
//! That leaves about `n / (log₂ m + 2)` runs, where a blind pass leaves `n / 2`.
//!
//! A pass on stacks gives the same deck as a pass on queues with the piles numbered backwards, turned
//! over. So the rule is applied to such *levels*, and makes falling runs. Those suit an odd number of
//! passes to come. For an even number, it is applied to the wanted order backwards.

use super::piles::Piles;
use super::request::MachineRequest;
use crate::model::table::PileType::Stack;
use crate::rounds::word::mirror;

/// The estimate of the runs is lowered by this factor. Hoping for too few passes costs nothing beside
/// the pass that was needed anyway, while expecting too many makes sure of one more.
const OPTIMISM: f64 = 0.85;
/// With no count to go by: two more passes sort 165 cards on 6 piles, and 960 on 13.
const USUAL_LATER_PASSES: usize = 2;

/// The levels of the first and the last copy of a card, in the order that the runs follow.
#[derive(Debug, Clone, Copy)]
struct Span {
    first: usize,
    last: usize,
}

#[derive(Debug, Clone)]
pub(super) struct Scanner {
    request: MachineRequest,
    is_backwards: bool,
    /// For each card that has been dealt, by its number.
    spans: Vec<Option<Span>>,
}

impl Scanner {
    pub(super) fn new(request: MachineRequest) -> Self {
        let later = request.about.map_or(USUAL_LATER_PASSES, |cards| {
            let runs = cards as f64 / (libm::log2(request.piles as f64) + 2.0);
            request.passes_for((OPTIMISM * runs) as usize)
        });
        let is_backwards = request.handling.pile_type == Stack && later.is_multiple_of(2);
        Self { request, is_backwards, spans: Vec::new() }
    }

    /// The pile for `card`, unless all are full. Its `neighbours` are in wanted order.
    pub(super) fn deal(
        &mut self,
        card: u32,
        mut neighbours: [Option<u32>; 2],
        piles: &Piles,
    ) -> Option<usize> {
        if self.is_backwards {
            neighbours.reverse();
        }
        let [before, after] = neighbours.map(|neighbour| self.span(neighbour?));
        let before = before.map(|span| span.last);
        let after = after.map(|span| span.first);
        let own = self.span(card);
        let wanted = match own {
            Some(own) => self.level_for_copy(own, before, after),
            None => self.level_between(before, after),
        };
        let pile = piles.nearest_with_room(self.mirrored(wanted))?;
        let level = self.mirrored(pile);
        let span = match own {
            None => Span { first: level, last: level },
            Some(own) if level == own.first => own,
            Some(own) if level == self.level_below(own.first) => Span { first: level, ..own },
            Some(own) => Span { last: level, ..own },
        };
        let card = card as usize;
        self.spans.resize(self.spans.len().max(card + 1), None);
        self.spans[card] = Some(span);
        Some(pile)
    }

    fn span(&self, card: u32) -> Option<Span> {
        *self.spans.get(card as usize)?
    }

    /// The pile of a level, or the level of a pile.
    fn mirrored(&self, level: usize) -> usize {
        mirror(level, self.request.piles, self.request.handling.pile_type)
    }

    fn level_below(&self, level: usize) -> usize {
        level.checked_sub(1).unwrap_or(self.request.piles - 1)
    }

    /// For a card whose neighbours lie on these levels.
    fn level_between(&self, before: Option<usize>, after: Option<usize>) -> usize {
        let levels = self.request.piles;
        match (before, after) {
            (None, None) => levels / 2,
            (Some(before), None) => before.midpoint(levels),
            // A single step, so that a deck in reverse order gets a card on every level of each run.
            (None, Some(after)) => self.level_below(after),
            (Some(before), Some(after)) => {
                let after = if after > before { after } else { after + levels };
                before.midpoint(after) % levels
            }
        }
    }

    /// A copy can go behind the others, among them, or ahead of them.
    fn level_for_copy(&self, own: Span, before: Option<usize>, after: Option<usize>) -> usize {
        if after != Some(own.last) {
            own.last
        } else if own.first != own.last {
            own.first
        } else if before != Some(own.first) {
            self.level_below(own.first)
        } else {
            self.level_between(Some(own.last), after)
        }
    }
}
