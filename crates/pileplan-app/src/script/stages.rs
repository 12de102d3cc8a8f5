//! The course of a split: where each pile goes after each step, and how long the rest will take.
//!
//! Unfinished heaps stand in a box like a stack, the next at the front. A finished pile must wait
//! there too if an unfinished one comes before it, so that the finished box only ever grows at its back.

use std::ops::RangeInclusive;

use pileplan::words::{count, number};

use crate::document::split::{Legend, PileLegend, SplitDocument};

/// Rough seconds to read and deal a card, to arrange one in the hand, and to lay out and clear a step.
const DEALING: usize = 2;
const ARRANGING: usize = 2;
const CHANGING: usize = 20;

pub(crate) struct Course<'a> {
    document: &'a SplitDocument,
    /// One for each step.
    pub(crate) stages: Vec<Stage<'a>>,
    /// The most heaps that ever wait.
    pub(crate) dividers: usize,
    /// For the whole job.
    pub(crate) seconds: usize,
}

pub(crate) struct Stage<'a> {
    pub(crate) legend: &'a Legend,
    /// The pile that this step deals again, unless it deals the whole deck.
    source: Option<Spot>,
    pub(crate) cards: usize,
    pub(crate) piles: Vec<Outcome<'a>>,
    /// How many piles, from the first, go straight to the finished box.
    pub(crate) finished: usize,
    /// The waiting heaps that follow them there.
    pub(crate) released: Vec<Spot>,
    /// When the step begins: the cards in the finished box, and the seconds spent.
    pub(crate) done: usize,
    pub(crate) spent: usize,
}

/// A step and one of its piles, both counted from 0.
pub(crate) type Spot = (usize, usize);

pub(crate) struct Outcome<'a> {
    pub(crate) legend: &'a PileLegend,
    pub(crate) ranks: RangeInclusive<u32>,
    pub(crate) cards: usize,
    /// The step that deals it again, counted from 0.
    pub(crate) next_step: Option<usize>,
    /// The one value on it, if it holds more than a handful and its label says otherwise.
    pub(crate) only: Option<&'a str>,
}

impl<'a> Course<'a> {
    /// `document` must have no flaw.
    pub(crate) fn new(document: &'a SplitDocument) -> Self {
        let (hand, before) = (document.split.hand(), cards_before_each_rank(document));
        let outcome = |(ranks, legend): (&RangeInclusive<u32>, &'a PileLegend)| {
            let cards = before[*ranks.end() as usize] - before[*ranks.start() as usize - 1];
            let is_news = |[first, last]: &&[String; 2]| {
                let mut listed = legend.label.split(", ").flat_map(|value| value.split(" or "));
                cards > hand
                    && first == last
                    && !listed.any(|value| value == first || value == "blank")
            };
            let only = legend.values.as_ref().filter(is_news).map(|[value, _]| value.as_str());
            Outcome { legend, ranks: ranks.clone(), cards, next_step: None, only }
        };
        let is_finished =
            |pile: &Outcome| pile.cards <= hand || pile.ranks.start() == pile.ranks.end();

        let (mut stages, mut waiting) = (Vec::<Stage>::new(), Vec::<Spot>::new());
        let (mut done, mut spent, mut dividers) = (0, 0, 0);
        for (piles, legend) in document.split.step_numbers().iter().zip(&document.legends) {
            let (step, source) = (stages.len(), waiting.pop());
            if let Some((earlier, pile)) = source {
                stages[earlier].piles[pile].next_step = Some(step);
            }
            let piles: Vec<Outcome> = piles.iter().zip(&legend.piles).map(outcome).collect();
            let finished = piles.iter().take_while(|pile| is_finished(pile)).count();
            waiting.extend((finished..piles.len()).rev().map(|pile| (step, pile)));
            dividers = dividers.max(waiting.len());
            let mut boxed: usize = piles[..finished].iter().map(|pile| pile.cards).sum();
            let mut released = Vec::new();
            while let Some((earlier, pile)) = waiting.pop_if(|&mut (earlier, pile)| {
                earlier < step && is_finished(&stages[earlier].piles[pile])
            }) {
                boxed += stages[earlier].piles[pile].cards;
                released.push((earlier, pile));
            }
            let cards = piles.iter().map(|pile| pile.cards).sum();
            stages.push(Stage { legend, source, cards, piles, finished, released, done, spent });
            done += boxed;
            spent += DEALING * cards + ARRANGING * boxed + CHANGING;
        }
        Self { document, stages, dividers, seconds: spent }
    }

    /// The sort columns, as in "Set, then Price (highest first)".
    pub(crate) fn order(&self) -> String {
        let columns = self.document.order.iter().map(|key| match (key.descending, key.text) {
            (false, _) => key.column.clone(),
            (true, true) => format!("{} (Z first)", key.column),
            (true, false) => format!("{} (highest first)", key.column),
        });
        columns.collect::<Vec<_>>().join(", then ")
    }

    /// What to know before the first step.
    pub(crate) fn preparation(&self) -> Vec<String> {
        let mut lines = vec![format!(
            "Allow {}. You can stop after any step. Make room for {}, and a box that the finished \
             cards will fill from front to back.",
            duration(self.seconds),
            count(self.document.piles(), "pile"),
        )];
        if self.dividers > 0 {
            lines.push(format!(
                "Heaps wait in a second box, kept apart by slips of paper. You need {}.",
                count(self.dividers, "slip")
            ));
        }
        if self.document.order.iter().any(|key| key.text) {
            lines.push(
                "A label covers whatever starts with its ends: “up to Sh” takes Shock. Digits go by \
                 value: “up to 12” takes 12a, but not 120. Spaces and signs come first, then digits, \
                 then letters. Capitals and accents do not count."
                    .to_owned(),
            );
        }
        lines.push(
            "Counts are only hints. A card that is not in the list goes by the labels like any other. \
             If it fits none, or is in the wrong heap, set it aside as a stray."
                .to_owned(),
        );
        lines.extend(self.listed_orders());
        lines
    }

    pub(crate) fn listed_orders(&self) -> impl Iterator<Item = String> {
        let listed = self.document.order.iter().filter(|key| !key.values.is_empty());
        listed.map(|key| format!("The order of {} is: {}.", key.column, key.values.join(", ")))
    }

    /// What is left to do after the last step.
    pub(crate) fn conclusion(&self) -> Vec<String> {
        if !self.stages.is_empty() {
            return vec!["Slip any strays into their places in the finished box.".to_owned()];
        }
        let arrange = format!("Arrange them{}.", self.by_order());
        let lines = [arrange].into_iter().chain(self.listed_orders());
        lines.filter(|_| self.document.deck.distinct_ranks() > 1).collect()
    }

    /// As " by Set, then Number", or nothing if the order is not known.
    pub(crate) fn by_order(&self) -> String {
        if self.document.order.is_empty() { String::new() } else { format!(" by {}", self.order()) }
    }

    /// What the cards of a step's heap have in common, or nothing if it is the whole deck.
    pub(crate) fn heap_name(&self, stage: &Stage) -> String {
        match stage.source {
            Some(spot) if stage.legend.heap.is_empty() => self.pile_name(spot),
            _ => stage.legend.heap.clone(),
        }
    }

    /// A pile as it is known once it has left the table.
    pub(crate) fn pile_name(&self, (step, pile): Spot) -> String {
        let stage = &self.stages[step];
        let label = stage.piles[pile].only.unwrap_or(&stage.piles[pile].legend.label);
        format!("{}: {label}", stage.legend.column)
    }
}

impl Stage<'_> {
    /// The seconds spent once its cards are dealt.
    pub(crate) fn spent_when_dealt(&self) -> usize {
        self.spent + DEALING * self.cards
    }
}

/// With one more entry for all the cards.
fn cards_before_each_rank(document: &SplitDocument) -> Vec<usize> {
    let mut before = vec![0; document.deck.distinct_ranks() + 1];
    document.deck.rank_numbers().for_each(|rank| before[rank as usize] += 1);
    for rank in 1..before.len() {
        before[rank] += before[rank - 1];
    }
    before
}

/// As "about 40 min" or "about 5 h 10 min", no finer than a guess deserves.
pub(crate) fn duration(seconds: usize) -> String {
    const MINUTE: usize = 60;
    const ROUNDED_TO: usize = 10;
    let minutes = seconds.div_ceil(MINUTE).max(1);
    let rounded = minutes.next_multiple_of(ROUNDED_TO);
    match (rounded / MINUTE, rounded % MINUTE) {
        _ if minutes < MINUTE => format!("about {minutes} min"),
        (hours, 0) => format!("about {} h", number(hours)),
        (hours, minutes) => format!("about {} h {minutes} min", number(hours)),
    }
}
