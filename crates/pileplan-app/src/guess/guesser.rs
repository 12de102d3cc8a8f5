//! The piles that one heap is dealt onto, when its size and its values are only guessed.
//!
//! The heap "Name: S", of about 300 cards, is cut from the left into runs of slices that are expected to
//! get as many cards each. A cut may be a little off if that saves a letter: "Sa to Sh" beats "Sa to Shi".
//!
//! The slices may run out, as in the heap "Name: Smi". Then the dealer picks a card as a *marker*, and deals
//! the others before it, with it, or after it. That needs no guess, so any cards at all end in order.
//!
//! All of this is in whole numbers, so that the page gets the very same piles.

use std::ops::Range;

use serde::Serialize;

use super::ladder::Ladder;
use crate::cards::guess::Guess;
use crate::cards::said::Finding;
use crate::document::effort::{SECONDS_TO_LAY_OUT_AND_CLEAR, seconds_to_arrange, seconds_to_deal};

/// A small heap gets this many piles for each handful, since a pile that overflows is dealt again.
const PILES_PER_HANDFUL: usize = 4;
/// A cut may miss its aim by this many percent of a pile, for each point of awkwardness that it saves.
const SLACK: u64 = 6;
/// A heap that the dealer calls big has at least this many handfuls.
const HANDFULS_IF_BIG: usize = 2;
/// Before the marker, the same, and after it.
const SIDES: usize = 3;
/// Wrong guesses cost about this many deals a card, beyond those that even piles would take.
const DEALS_LOST: f64 = 0.9;

#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Guesser {
    pub ladders: Vec<Ladder>,
    pub about: usize,
    pub piles: usize,
    pub hand: usize,
    mixed: bool,
}

/// Some cards that lie together, on the table or in the waiting box.
#[derive(Clone)]
pub struct Heap {
    /// A label for each of the first columns, in which all its cards are the same.
    pub(super) shared: Vec<String>,
    /// Its slices of the next column.
    pub(super) run: Range<usize>,
    /// It is 0 only if the dealer has said so.
    pub size: usize,
    /// Whether the dealer has said that many have the same value in that column.
    wants_marker: bool,
}

#[derive(Clone)]
pub struct Pile {
    pub label: String,
    /// The last column that is read to reach it, counted from 0.
    pub column: usize,
    /// Its ends in that column. An open end is empty, and so are both beside a marker.
    pub ends: [String; 2],
    pub heap: Heap,
}

/// What is done with a heap.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Method {
    PutAway,
    Arrange,
    ByRanges,
    ByMarker,
}

impl Method {
    pub fn is_dealt(self) -> bool {
        matches!(self, Self::ByRanges | Self::ByMarker)
    }
}

impl Heap {
    /// The column that it is dealt by, counted from 0.
    pub fn column(&self) -> usize {
        self.shared.len()
    }
}

impl Guesser {
    /// `guess` must be valid.
    pub fn new(guess: &Guess, hand: usize) -> Self {
        let ladders = guess.columns.iter().map(Ladder::new).collect();
        Self { ladders, about: guess.about, piles: guess.piles, hand, mixed: guess.mixed }
    }

    pub(super) fn unmixed(&self) -> Self {
        Self { mixed: false, ..self.clone() }
    }

    /// All the cards.
    pub fn whole(&self) -> Heap {
        self.sharing(Vec::new(), self.about)
    }

    pub(super) fn sharing(&self, shared: Vec<String>, size: usize) -> Heap {
        let run = self.ladders.get(shared.len()).map_or(0..0, Ladder::all);
        Heap { shared, run, size, wants_marker: false }
    }

    /// `heap`, now that its cards are known to be the same in its column.
    fn deeper(&self, heap: &Heap) -> Heap {
        let label = self.ladders[heap.column()].label(&heap.run);
        self.sharing([heap.shared.clone(), vec![label]].concat(), heap.size)
    }

    /// As "Colour: red; Name: A to F". It is empty for all the cards.
    pub fn name(&self, heap: &Heap) -> String {
        let own = self.ladders.get(heap.column()).map(|ladder| ladder.label(&heap.run));
        let labels = self.ladders.iter().zip(heap.shared.iter().chain(&own));
        let narrowed = labels.filter(|(ladder, label)| **label != ladder.label(&ladder.all()));
        narrowed
            .map(|(ladder, label)| format!("{}: {label}", ladder.column))
            .collect::<Vec<_>>()
            .join("; ")
    }

    pub fn method(&self, heap: &Heap) -> Method {
        if heap.column() == self.ladders.len() {
            Method::PutAway
        } else if heap.size <= self.hand {
            Method::Arrange
        } else if heap.wants_marker || heap.run.len() == 1 {
            Method::ByMarker
        } else {
            Method::ByRanges
        }
    }

    /// `heap`, as the dealer has found it.
    pub fn told(&self, heap: &Heap, finding: Finding) -> Heap {
        let big = Heap { size: heap.size.max(HANDFULS_IF_BIG * self.hand), ..heap.clone() };
        let mut told = match finding {
            Finding::Empty => Heap { size: 0, ..big },
            Finding::Small => Heap { size: heap.size.clamp(1, self.hand), ..big },
            Finding::About(cards) => Heap { size: cards.min(Guess::MOST_CARDS), ..big },
            Finding::Mostly => Heap { wants_marker: true, ..big },
            Finding::Same if heap.column() < self.ladders.len() => self.deeper(&big),
            Finding::Big | Finding::Same => big,
            Finding::Alike => heap.clone(),
        };
        while finding == Finding::Alike && told.column() < self.ladders.len() {
            told = self.deeper(&told);
        }
        told
    }

    /// There are none if it is not dealt.
    pub fn piles_of(&self, heap: &Heap) -> Vec<Pile> {
        let piles = (PILES_PER_HANDFUL * heap.size).div_ceil(self.hand).min(self.piles);
        match self.method(heap) {
            Method::PutAway | Method::Arrange => Vec::new(),
            Method::ByRanges => self.by_ranges(heap, piles),
            Method::ByMarker => self.by_marker(heap, piles),
        }
    }

    fn by_ranges(&self, heap: &Heap, most_piles: usize) -> Vec<Pile> {
        let column = heap.column();
        let ladder = &self.ladders[column];
        let Range { mut start, end } = heap.run;
        let whole = ladder.weight(start..end);
        let mut piles = Vec::new();
        while start < end {
            let left = most_piles - piles.len();
            // The piles that the first slice deserves by itself. It leaves one for the others.
            let first = &ladder.slices[start];
            let deserved = rounded_share(left, first.weight, ladder.weight(start..end));
            let room = if first.is_one_value {
                deserved.min(left - usize::from(start + 1 < end))
            } else {
                1
            };
            let stop = if room > 1 { start + 1 } else { first_cut(ladder, start..end, left) };

            let run = start..stop;
            let size = rounded_share(heap.size, ladder.weight(run.clone()), whole).max(1);
            let (label, ends) = (ladder.label(&run), ladder.ends(&run));
            let mut part = Heap { run, size, wants_marker: false, ..heap.clone() };
            if first.is_one_value && stop == start + 1 {
                part = self.deeper(&part);
            }
            piles.extend(self.spread(Pile { label, column, ends, heap: part }, room));
            start = stop;
        }
        piles
    }

    /// A `pile` of one value, cut by the next column if it has `room` for several piles.
    fn spread(&self, pile: Pile, room: usize) -> Vec<Pile> {
        if !self.mixed || room < 2 || self.method(&pile.heap) != Method::ByRanges {
            return vec![pile];
        }
        let within =
            |part: Pile| Pile { label: format!("{} · {}", pile.label, part.label), ..part };
        self.by_ranges(&pile.heap, room).into_iter().map(within).collect()
    }

    fn by_marker(&self, heap: &Heap, piles: usize) -> Vec<Pile> {
        let side = Heap { size: heap.size.div_ceil(SIDES), wants_marker: false, ..heap.clone() };
        let pile = |label: &str, heap: &Heap| Pile {
            label: label.to_owned(),
            column: side.column(),
            ends: Default::default(),
            heap: heap.clone(),
        };
        let same = pile("the same", &self.deeper(&side));
        let after = pile("after it", &side);
        if self.has_only_two_piles() {
            return vec![same, after];
        }
        [vec![pile("before it", &side)], self.spread(same, piles - 2), vec![after]].concat()
    }

    /// The marker must then be the card that sorts first, so that none comes before it.
    pub fn has_only_two_piles(&self) -> bool {
        self.piles < SIDES
    }

    /// How long it takes to finish `heap`.
    pub fn seconds(&self, heap: &Heap) -> usize {
        match self.method(heap) {
            Method::PutAway => 0,
            _ => Self::seconds_for(heap.size, self.piles, self.hand),
        }
    }

    /// How long so many `cards` take, whatever their columns.
    pub(crate) fn seconds_for(cards: usize, piles: usize, hand: usize) -> usize {
        if cards <= hand {
            return seconds_to_arrange(cards);
        }
        let handfuls = cards as f64 / hand as f64;
        let deals = handfuls.log(piles as f64) + DEALS_LOST;
        let steps =
            (PILES_PER_HANDFUL as f64 * handfuls / piles as f64).min(handfuls / 2.0).max(1.0);
        let dealing = seconds_to_deal(cards) as f64 * deals;
        (dealing + SECONDS_TO_LAY_OUT_AND_CLEAR as f64 * steps) as usize
            + cards * seconds_to_arrange(1)
    }
}

/// `count × part / whole`, to the nearest whole number.
fn rounded_share(count: usize, part: u64, whole: u64) -> usize {
    ((2 * count as u64 * part + whole) / (2 * whole)) as usize
}

/// Where the first of so many `piles` ends.
fn first_cut(ladder: &Ladder, run: Range<usize>, piles: usize) -> usize {
    if piles == 1 {
        return run.end;
    }
    if run.len() <= piles {
        return run.start + 1;
    }
    let whole = ladder.weight(run.clone());
    let mut before = 0;
    // In percent of a pile, times `whole`.
    let cost = |&cut: &usize| {
        before += ladder.slices[cut - 1].weight;
        100 * (before * piles as u64).abs_diff(whole)
            + SLACK * ladder.slices[cut].awkwardness * whole
    };
    (run.start + 1..run.end).min_by_key(cost).unwrap_or(run.end)
}
