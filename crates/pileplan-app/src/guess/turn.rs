//! Where the dealer is in a split with no list.
//!
//! As in any split, piles are finished from the left until one is too big, and the rest wait. But nobody
//! knows which those are until the dealer has said, and each heap is taken up on a screen of its own.

use super::guesser::{Guesser, Heap, Pile};
use crate::cards::said::{Finding, Said};

#[derive(Clone)]
pub enum Stage {
    Ready,
    /// It is to be dealt or finished.
    Holding(Heap),
    /// Each pile, and what the dealer last said of it.
    Clearing(Vec<(Pile, Option<Finding>)>),
    Done,
}

#[derive(Clone)]
pub struct Turn {
    pub stage: Stage,
    /// The front heap is last.
    pub waiting: Vec<Heap>,
    /// How many heaps have been taken up.
    pub step: usize,
}

impl Turn {
    pub fn after(guesser: &Guesser, said: &[Said]) -> Self {
        let mut turn = Self { stage: Stage::Ready, waiting: vec![guesser.whole()], step: 0 };
        for &each in said {
            turn.hear(guesser, each);
        }
        turn
    }

    /// What does not apply here changes nothing.
    pub fn hear(&mut self, guesser: &Guesser, said: Said) {
        match (&mut self.stage, said) {
            (Stage::Holding(heap), Said::Of(0, finding)) => {
                *heap = guesser.told(heap, finding);
                if heap.size == 0 {
                    self.take_front_heap();
                }
            }
            (Stage::Clearing(piles), Said::Of(number @ 1.., finding)) if number <= piles.len() => {
                piles[number - 1].1 = Some(finding);
            }
            (_, Said::Of(..)) => {}
            (Stage::Holding(heap), Said::Next) if guesser.method(heap).is_dealt() => {
                let piles = guesser.piles_of(heap).into_iter().map(|pile| (pile, None));
                self.stage = Stage::Clearing(piles.collect());
            }
            (_, Said::Next) => {
                let (_, waiting) = self.sorted_out(guesser);
                self.waiting.extend(waiting.into_iter().rev().map(|(_, heap)| heap));
                self.take_front_heap();
            }
        }
    }

    fn take_front_heap(&mut self) {
        self.stage = self.waiting.pop().map_or(Stage::Done, Stage::Holding);
        self.step += 1;
    }

    /// The piles on the table that are finished now, and those that wait, each with its number.
    pub fn sorted_out(&self, guesser: &Guesser) -> (Numbered, Numbered) {
        let Stage::Clearing(piles) = &self.stage else { return Default::default() };
        let as_found = |(pile, finding): &(Pile, Option<Finding>)| {
            finding.map_or(pile.heap.clone(), |finding| guesser.told(&pile.heap, finding))
        };
        let mut finished: Numbered =
            (1..).zip(piles.iter().map(as_found)).filter(|(_, heap)| heap.size > 0).collect();
        let small =
            finished.iter().take_while(|(_, heap)| !guesser.method(heap).is_dealt()).count();
        let waiting = finished.split_off(small);
        (finished, waiting)
    }

    /// The time left, for a dealer of the usual pace.
    pub fn seconds(&self, guesser: &Guesser) -> usize {
        let (finished, waiting) = self.sorted_out(guesser);
        let on_table = finished.iter().chain(&waiting).map(|(_, heap)| heap);
        let held = if let Stage::Holding(heap) = &self.stage { Some(heap) } else { None };
        on_table.chain(held).chain(&self.waiting).map(|heap| guesser.seconds(heap)).sum()
    }
}

type Numbered = Vec<(usize, Heap)>;
