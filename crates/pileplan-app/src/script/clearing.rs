//! How to clear the table after a step of a split: in full, from partway through, and in short.

use serde::Serialize;

use super::again;
use super::stages::{Schedule, Spot, Stage};

const TO_BOX: &str = "at the back of the finished box";
const TO_WAIT: &str = "at the front of the waiting box";
const AS_IT_LIES: &str = "It needs no arranging.";
const EVEN_IF_EMPTY: &str = "Each gets a slip behind it, even if it is empty.";

/// A word of the short form.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Term {
    /// "Finish" or "Wait".
    pub(crate) word: &'static str,
    pub(crate) meaning: String,
}

impl Schedule<'_> {
    pub(super) fn clearing(&self, stage: &Stage) -> Vec<String> {
        let mut steps = self.clearing_from_pile(stage, 0);
        if stage.piles[..stage.finished].iter().any(|pile| !self.is_alike(pile)) {
            steps.push(self.which_way_round());
            steps.extend(self.document.is_guessed.then(|| again::REMINDER.to_owned()));
        }
        steps
    }

    /// What is left once the piles before this one, counted from 0, are in the finished box.
    pub(super) fn clearing_from_pile(&self, stage: &Stage, pile: usize) -> Vec<String> {
        let (first, finished, last) = (pile + 1, stage.finished, stage.piles.len());
        let order = self.by_order();
        let mut steps = Vec::new();
        let are_alike = stage.piles[pile..finished].iter().all(|pile| self.is_alike(pile));
        match finished - pile {
            0 => {}
            1 if are_alike => steps.push(format!("Put pile {first} {TO_BOX}. {AS_IT_LIES}")),
            _ if are_alike => steps.push(format!(
                "Put piles {first} to {finished} in turn {TO_BOX}. None needs arranging."
            )),
            1 => steps.push(format!("Arrange pile {first}{order}, and put it {TO_BOX}.")),
            _ => steps.push(format!(
                "Arrange piles {first} to {finished}{order}, and put each in turn {TO_BOX}."
            )),
        }
        if !are_alike {
            steps.extend(self.large_and_alike(stage, pile));
        }
        match last - finished {
            0 => {}
            1 => steps.push(format!("Put pile {last} {TO_WAIT}, with a slip behind it.")),
            _ => steps.push(format!(
                "Put piles {last} down to {}, in that order, {TO_WAIT}. {EVEN_IF_EMPTY}",
                finished + 1
            )),
        }
        steps.extend(self.finishing_heaps(&stage.released));
        steps
    }

    /// Names the piles to finish, from this one on, that nobody should try to arrange.
    fn large_and_alike(&self, stage: &Stage, first: usize) -> Option<String> {
        let is_large = |&pile: &usize| stage.piles[pile].cards > self.document.split.hand();
        let large = (first..stage.finished).filter(is_large);
        let large = large.filter(|&pile| self.is_alike(&stage.piles[pile]));
        let numbers: Vec<String> = large.map(|pile| (pile + 1).to_string()).collect();
        Some(match numbers.split_last()? {
            (only, []) => format!("Pile {only} is all alike, and needs no arranging."),
            (last, others) => format!(
                "Piles {} and {last} are each all alike, and need no arranging.",
                others.join(", ")
            ),
        })
    }

    /// What is left once the table is clear, and the released heaps before this one are finished.
    pub(super) fn clearing_from_heap(&self, stage: &Stage, heap: usize) -> Vec<String> {
        let spot = stage.released[heap];
        let this = format!(
            "Take the heap that you have out, or else the front waiting heap, {}and put it \
             {TO_BOX}. It is {}.",
            self.arranging(spot),
            self.full_pile_name(spot)
        );
        [this].into_iter().chain(self.finishing_heaps(&stage.released[heap + 1..])).collect()
    }

    fn arranging(&self, heap: Spot) -> &'static str {
        if self.is_alike(self.pile(heap)) { "" } else { "arrange it, " }
    }

    fn finishing_heaps(&self, heaps: &[Spot]) -> Option<String> {
        let last = self.full_pile_name(*heaps.last()?);
        if let [only] = *heaps {
            let arranging = self.arranging(only);
            return Some(format!(
                "Then take the front waiting heap, {arranging}and put it {TO_BOX}. It is {last}."
            ));
        }
        let alike = heaps.iter().filter(|&&heap| self.is_alike(self.pile(heap))).count();
        let each = match alike {
            0 => "Arrange each, and put it",
            _ if alike == heaps.len() => "Put each",
            _ => "Arrange each, unless it is all alike, and put it",
        };
        let many = heaps.len();
        Some(format!(
            "Then take the front {many} waiting heaps one at a time. {each} {TO_BOX}. Stop after \
             {last}."
        ))
    }

    fn which_way_round(&self) -> String {
        format!("The {} that sorts first goes nearest the front.", self.document.noun())
    }

    /// As "Finish 1 to 3. Wait 8 down to 4."
    pub(crate) fn clearing_in_short(&self, stage: &Stage) -> String {
        let (finished, last) = (stage.finished, stage.piles.len());
        let mut sentences = Vec::new();
        match finished {
            0 => {}
            1 => sentences.push("Finish 1.".to_owned()),
            _ => sentences.push(format!("Finish 1 to {finished}.")),
        }
        match last - finished {
            0 => {}
            1 => sentences.push(format!("Wait {last}.")),
            _ => sentences.push(format!("Wait {last} down to {}.", finished + 1)),
        }
        if let Some(&final_heap) = stage.released.last() {
            let name = self.full_pile_name(final_heap);
            sentences.push(match stage.released.len() {
                1 => format!("Then finish the front waiting heap ({name})."),
                many => format!("Then finish the front {many} waiting heaps (the last is {name})."),
            });
        }
        sentences.join(" ")
    }

    /// What the words of the short form mean.
    pub(crate) fn terms(&self) -> Vec<Term> {
        let finish = if self.has_arranging() {
            format!(
                "One pile at a time, arrange it{}, unless it is all alike, and put it {TO_BOX}. {}",
                self.by_order(),
                self.which_way_round()
            )
        } else {
            format!("One pile at a time, put it {TO_BOX}. {AS_IT_LIES}")
        };
        let mut terms = vec![Term { word: "Finish", meaning: finish }];
        if self.most_waiting > 0 {
            let wait = format!(
                "In the order given, put each pile {TO_WAIT}. {EVEN_IF_EMPTY} Every step after the \
                 first deals the front heap."
            );
            terms.push(Term { word: "Wait", meaning: wait });
        }
        terms
    }
}
