//! The steps that a split with no list would take if every guess were right. Its file holds those.
//!
//! No name is made up. Each pile that no step deals again is one rank, and the cards expected on it
//! are all called by its name.

use pileplan::{Deck, Split};

use super::guesser::{Guesser, Heap, Method, Pile};
use crate::cards::guess::{Guess, GuessedColumn, Like, Values};
use crate::cards::labels::Labels;
use crate::document::split::{Legend, Part, PileLegend, SortColumn, SplitDocument};
use crate::message::Result;

#[derive(Default)]
struct Steps {
    labels: Labels,
    ranks: Vec<u32>,
    /// Each step's piles, as their first and last ranks.
    piles: Vec<Vec<std::ops::RangeInclusive<u32>>>,
    legends: Vec<Legend>,
}

/// `guess` must be valid.
pub(crate) fn split(guess: Guess, hand: usize) -> Result<SplitDocument> {
    let guesser = Guesser::new(&guess, hand);
    let mut steps = Steps::default();
    steps.add(&guesser, &guesser.whole(), 1);
    let Steps { labels, ranks, piles, legends } = steps;
    let deck = Deck::from_ranks(ranks)?;
    let split = Split::from_numbers(hand, piles)?;
    Ok(SplitDocument {
        dealt: split.replay(&deck)?,
        labels,
        deck,
        split,
        order: guess.columns.iter().map(sort_column).collect(),
        cautions: Vec::new(),
        legends,
        is_guessed: true,
        papers: matches!(guess.columns[0].values, Values::Text { like: Like::Surnames, .. }),
        guess: Some(guess),
    })
}

impl SplitDocument {
    /// If it has a `guess`.
    pub fn guesser(&self) -> Option<Guesser> {
        Some(Guesser::new(self.guess.as_ref()?, self.split.hand()))
    }
}

impl Steps {
    /// Adds all that becomes of `heap`, whose first rank this is. Returns the rank after its last.
    fn add(&mut self, guesser: &Guesser, heap: &Heap, mut rank: u32) -> u32 {
        let name = guesser.name(heap);
        let piles = guesser.piles_of(heap);
        // Rounding may leave the piles of a heap with no more cards than fit the hand.
        let cards: usize = piles.iter().map(|pile| pile.heap.size).sum();
        if guesser.method(heap) != Method::ByRanges || cards <= guesser.hand {
            (0..heap.size).for_each(|_| self.labels.push(&name));
            self.ranks.resize(self.labels.len(), rank);
            return rank + 1;
        }
        let step = self.piles.len();
        self.piles.push(Vec::new());
        self.legends.push(Legend {
            column: guesser.ladders[heap.column()].column.clone(),
            heap: name,
            title: None,
            piles: piles.iter().map(|pile| legend(guesser, heap, pile)).collect(),
        });
        for pile in &piles {
            let next = self.add(guesser, &pile.heap, rank);
            self.piles[step].push(rank..=next - 1);
            rank = next;
        }
        rank
    }
}

fn legend(guesser: &Guesser, heap: &Heap, pile: &Pile) -> PileLegend {
    let part = (pile.column > heap.column()).then(|| Part {
        column: guesser.ladders[pile.column].column.clone(),
        within: pile.heap.shared[heap.column()].clone(),
    });
    PileLegend { label: pile.label.clone(), lead: None, values: Some(pile.ends.clone()), part }
}

fn sort_column(GuessedColumn { column, descending, values }: &GuessedColumn) -> SortColumn {
    let mut listed = Vec::new();
    if let Values::Listed { values } = values {
        listed.extend(values.iter().map(|(name, _)| name.clone()));
    }
    if *descending {
        listed.reverse();
    }
    let text = matches!(values, Values::Text { .. });
    SortColumn { column: column.clone(), descending: *descending, text, values: listed }
}
