//! The schedule of a split: where each pile goes after each step, and how long the rest will take.
//!
//! Say a step deals three piles, and only pile 2 is too large to arrange in the hand. Pile 1 goes to
//! the finished box. Piles 3 and 2 go to the front of the waiting box, in that order, and the next step
//! deals pile 2. Pile 3 needs no step, but it waits until all of pile 2 is finished. That way the
//! finished box only ever grows at its back.

use std::ops::RangeInclusive;

use crate::document::effort::{
    SECONDS_TO_LAY_OUT_AND_CLEAR, cards_up_to_each_rank, seconds_to_deal, seconds_to_finish,
};
use crate::document::split::{Legend, PileLegend, SplitDocument};

/// A step that takes this long to deal may well be interrupted, so it says how to stop.
const SECONDS_OF_A_LONG_STEP: usize = 10 * 60;

/// A split's steps, as they go at the table.
pub(crate) struct Schedule<'a> {
    pub(super) document: &'a SplitDocument,
    /// One for each step.
    pub(crate) stages: Vec<Stage<'a>>,
    /// The most heaps that ever wait. Each needs a slip of paper behind it.
    pub(crate) most_waiting: usize,
    /// The time for the whole job.
    pub(crate) seconds: usize,
}

/// One step.
pub(crate) struct Stage<'a> {
    pub(crate) legend: &'a Legend,
    /// The pile that this step deals again, unless it deals the whole deck.
    source: Option<Spot>,
    pub(crate) cards: usize,
    pub(crate) piles: Vec<DealtPile<'a>>,
    /// How many piles, from the first, go straight to the finished box.
    pub(crate) finished: usize,
    /// The waiting heaps that follow them there.
    pub(crate) released: Vec<Spot>,
    /// The cards in the finished box when the step begins.
    pub(crate) done: usize,
    /// The seconds spent by then.
    pub(crate) spent: usize,
}

/// A step and one of its piles, both counted from 0.
#[derive(Clone, Copy)]
pub(crate) struct Spot {
    pub(crate) step: usize,
    pub(crate) pile: usize,
}

/// A card with `value` in `column`, and the labels of its pile and of that pile's neighbours.
pub(crate) struct Example<'a> {
    pub(crate) column: &'a str,
    pub(crate) value: String,
    pub(crate) labels: Vec<&'a str>,
    /// Which of the labels takes it.
    pub(crate) taking: usize,
}

/// A pile, once its step is dealt.
pub(crate) struct DealtPile<'a> {
    pub(crate) legend: &'a PileLegend,
    pub(crate) ranks: RangeInclusive<u32>,
    pub(crate) cards: usize,
    /// The step that deals it again, counted from 0.
    pub(crate) next_step: Option<usize>,
    /// What it leads with, as "2X2, 2XM, 30A" above the label "up to 3".
    pub(crate) only: Option<&'a str>,
    /// Whether it needs no further step, because it fits the hand or all of its cards tie.
    is_finished: bool,
}

impl<'a> DealtPile<'a> {
    fn new(legend: &'a PileLegend, ranks: RangeInclusive<u32>, cards: usize, hand: usize) -> Self {
        let fits_hand = cards <= hand;
        let only = legend.lead.as_deref().or_else(|| legend.sole_value().filter(|_| !fits_hand));
        let is_finished = fits_hand || ranks.start() == ranks.end();
        Self { legend, ranks, cards, next_step: None, only, is_finished }
    }
}

impl<'a> Schedule<'a> {
    /// `document` must have no flaw.
    pub(crate) fn new(document: &'a SplitDocument) -> Self {
        let hand = document.split.hand();
        let cards_up_to = cards_up_to_each_rank(&document.deck);
        let mut schedule = Self { document, stages: Vec::new(), most_waiting: 0, seconds: 0 };
        // The waiting box, whose front is the end of this list.
        let mut waiting: Vec<Spot> = Vec::new();
        let mut done = 0;
        let steps = document.split.step_numbers().iter().zip(&document.legends);
        for (step, (ranges, legend)) in steps.enumerate() {
            // Take the front heap, and deal it.
            let source = waiting.pop();
            if let Some(spot) = source {
                schedule.stages[spot.step].piles[spot.pile].next_step = Some(step);
            }
            let mut piles = Vec::with_capacity(ranges.len());
            for (ranks, legend) in ranges.iter().zip(&legend.piles) {
                let earlier = cards_up_to[*ranks.start() as usize - 1];
                let cards = cards_up_to[*ranks.end() as usize] - earlier;
                piles.push(DealtPile::new(legend, ranks.clone(), cards, hand));
            }

            // Clear the table. If no pile has to wait, heaps that waited for these may follow them.
            let finished = piles.iter().take_while(|pile| pile.is_finished).count();
            waiting.extend((finished..piles.len()).rev().map(|pile| Spot { step, pile }));
            schedule.most_waiting = schedule.most_waiting.max(waiting.len());
            let released =
                if finished == piles.len() { schedule.release(&mut waiting) } else { Vec::new() };

            let cards = piles.iter().map(|pile| pile.cards).sum();
            let to_box =
                piles[..finished].iter().chain(released.iter().map(|&at| schedule.pile(at)));
            let boxed: usize = to_box.clone().map(|pile| pile.cards).sum();
            let arranging: usize =
                to_box.map(|pile| seconds_to_finish(&pile.ranks, pile.cards)).sum();
            let spent = schedule.seconds;
            let stage = Stage { legend, source, cards, piles, finished, released, done, spent };
            schedule.stages.push(stage);
            done += boxed;
            schedule.seconds += seconds_to_deal(cards) + arranging + SECONDS_TO_LAY_OUT_AND_CLEAR;
        }
        schedule
    }

    /// Takes the finished heaps from the front of the `waiting` box.
    fn release(&self, waiting: &mut Vec<Spot>) -> Vec<Spot> {
        let mut released = Vec::new();
        while let Some(&front) = waiting.last()
            && self.pile(front).is_finished
        {
            waiting.pop();
            released.push(front);
        }
        released
    }

    pub(crate) fn pile(&self, spot: Spot) -> &DealtPile<'a> {
        &self.stages[spot.step].piles[spot.pile]
    }

    /// Whether a pile is in order however it lies. With no list, a rank is only a range.
    pub(super) fn is_alike(&self, pile: &DealtPile) -> bool {
        pile.ranks.start() == pile.ranks.end() && !self.document.is_guessed
    }

    /// Whether any pile must be arranged in the hand.
    pub(super) fn has_arranging(&self) -> bool {
        let mut piles = self.stages.iter().flat_map(|stage| &stage.piles);
        self.document.is_guessed || piles.any(|pile| pile.is_finished && !self.is_alike(pile))
    }

    /// The sort columns, as in "Set, then Price (highest first)".
    fn order(&self) -> String {
        let columns = self.document.order.iter().map(|key| match (key.descending, key.text) {
            (false, _) => key.column.clone(),
            (true, true) => format!("{} (Z first)", key.column),
            (true, false) => format!("{} (highest first)", key.column),
        });
        columns.collect::<Vec<_>>().join(", then ")
    }

    /// A card on its way to a pile in the middle of the first step.
    pub(crate) fn example(&self) -> Option<Example<'a>> {
        let legend = self.document.legends.first()?;
        let piles = &legend.piles;
        let mut from_middle = (piles.len() / 2..piles.len()).chain(0..piles.len() / 2);
        let (pile, value) = from_middle.find_map(|pile| {
            let [first, _] = piles[pile].values.as_ref().filter(|_| piles[pile].part.is_none())?;
            (!first.is_empty()).then_some((pile, first))
        })?;
        let shown = pile.saturating_sub(1)..piles.len().min(pile + 2);
        let on_table = &self.stages[0].piles[shown.clone()];
        let labels = on_table.iter().map(|pile| pile.only.unwrap_or(&pile.legend.label)).collect();
        // With no list, only the start of a name is known.
        let is_start =
            self.document.is_guessed && self.document.order.first().is_some_and(|key| key.text);
        let value = if is_start { format!("{value}…") } else { value.clone() };
        Some(Example { column: &legend.column, value, labels, taking: pile - shown.start })
    }

    /// As " by Set, then Number", or nothing if the order is not known.
    pub(crate) fn by_order(&self) -> String {
        if self.document.order.is_empty() { String::new() } else { format!(" by {}", self.order()) }
    }

    /// What the cards of a step's heap have in common. The whole deck has no name.
    pub(crate) fn heap_name(&self, stage: &Stage) -> Option<String> {
        if stage.legend.heap.is_empty() {
            stage.source.map(|spot| self.pile_name(spot))
        } else {
            Some(stage.legend.title.as_ref().unwrap_or(&stage.legend.heap).clone())
        }
    }

    /// The same, or "All the cards".
    pub(crate) fn heap_title(&self, stage: &Stage) -> String {
        self.heap_name(stage).unwrap_or_else(|| format!("All the {}s", self.document.noun()))
    }

    /// A pile's name as a heap. The step that deals it again, if one does, has the fuller name.
    pub(crate) fn waiting_name(&self, spot: Spot) -> String {
        let next_step = self.pile(spot).next_step;
        let fuller = next_step.and_then(|step| self.heap_name(&self.stages[step]));
        fuller.unwrap_or_else(|| self.full_pile_name(spot))
    }

    /// As "Set: NEO; Number: 135 to 138": a pile's name, after what its cards share in earlier columns.
    pub(crate) fn full_pile_name(&self, spot: Spot) -> String {
        let legend = self.stages[spot.step].legend;
        // A file holds a heap's name only as text, which ends with any range in the step's own column.
        let own_range = legend.heap.rfind(&format!("{}: ", legend.column));
        let shared = legend.heap[..own_range.unwrap_or(legend.heap.len())].trim_end_matches("; ");
        // "up to 163" is clear on the table, but out of "150 to 199" it means 150 to 163.
        let pile = self.pile(spot);
        let is_open_ended = spot.pile == 0 || spot.pile + 1 == legend.piles.len();
        let needs_ends = own_range.is_some() && is_open_ended && pile.only.is_none();
        let name = match &pile.legend.values {
            Some([first, last]) if needs_ends && pile.legend.part.is_none() && !last.is_empty() => {
                let ends = if first == last { first.clone() } else { format!("{first} to {last}") };
                format!("{}: {ends}", legend.column)
            }
            _ => self.pile_name(spot),
        };
        if shared.is_empty() { name } else { format!("{shared}; {name}") }
    }

    /// As "Set: A to K": a pile as it is known once it has left the table.
    fn pile_name(&self, spot: Spot) -> String {
        let pile = self.pile(spot);
        let label = pile.only.unwrap_or(&pile.legend.label);
        format!("{}: {label}", self.stages[spot.step].legend.column)
    }
}

impl Stage<'_> {
    /// Whether the dealer may want to stop before all its cards are dealt.
    pub(crate) fn is_long(&self) -> bool {
        seconds_to_deal(self.cards) >= SECONDS_OF_A_LONG_STEP
    }

    /// The seconds spent once its cards are dealt.
    pub(crate) fn spent_when_dealt(&self) -> usize {
        self.spent + seconds_to_deal(self.cards)
    }
}
