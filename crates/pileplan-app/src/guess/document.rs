//! The split of a guess, with its labels.
//!
//! No name is made up. Each pile that no step deals again is one rank, and the cards expected on it
//! are all called by its label.

use std::ops::Range;

use pileplan::{Deck, Request, Split, SplitRequest};

use super::surnames::STARTS;
use super::tree::{Slice, Tree};
use crate::cards::labels::Labels;
use crate::document::split::{Legend, PileLegend, SortColumn, SplitDocument};
use crate::message::Result;
use crate::options::Options;
use crate::read::Unlisted;

const COLUMN: &str = "Name";
/// A pile to each letter. A guess is too rough to gain from more, and each slows the planning.
const MOST_PILES: usize = 26;

/// The piles and the hand in `options` must be valid for a split.
pub(crate) fn split(unlisted: &Unlisted, options: &Options) -> Result<SplitDocument> {
    let most_piles = options.piles.unwrap_or(Request::DEFAULT_PILES).min(MOST_PILES);
    let hand = options.hand.unwrap_or(SplitRequest::DEFAULT_HAND);
    let alphabet = Alphabet::new(unlisted);
    let tree = Tree::best(&alphabet.slices, most_piles, hand);

    // Depth first from the left, as the steps are taken.
    let whole = 0..alphabet.slices.len();
    let mut heaps = Vec::new();
    let mut last_piles = Vec::new();
    let mut waiting = vec![&whole];
    while let Some(run) = waiting.pop() {
        match tree.piles(run) {
            [] => last_piles.push(run),
            piles => {
                heaps.push(run);
                waiting.extend(piles.iter().rev());
            }
        }
    }

    let mut labels = Labels::default();
    let mut ranks = Vec::new();
    for (rank, pile) in (0..).zip(&last_piles) {
        let label = alphabet.label(pile);
        for _ in 0..tree.cards(pile) {
            labels.push(&label);
            ranks.push(rank);
        }
    }

    let ranks_before = |slice| last_piles.partition_point(|pile| pile.start < slice) as u32;
    let rank_numbers = |run: &Range<usize>| ranks_before(run.start) + 1..=ranks_before(run.end);
    let mut steps = Vec::new();
    let mut legends = Vec::new();
    for heap in heaps {
        let piles = tree.piles(heap);
        steps.push(piles.iter().map(rank_numbers).collect());
        let name = format!("{COLUMN}: {}", alphabet.label(heap));
        legends.push(Legend {
            column: COLUMN.to_owned(),
            heap: if *heap == whole { String::new() } else { name },
            title: None,
            piles: piles.iter().map(|pile| alphabet.legend(pile)).collect(),
        });
    }

    let deck = Deck::from_ranks(ranks)?;
    let split = Split::from_numbers(hand, steps)?;
    let dealt = split.replay(&deck)?;
    let column = COLUMN.to_owned();
    let order = vec![SortColumn { column, descending: false, text: true, values: Vec::new() }];
    Ok(SplitDocument {
        labels,
        deck,
        split,
        dealt,
        order,
        cautions: Vec::new(),
        legends,
        is_guessed: true,
        papers: true,
    })
}

/// The letters that were asked for, in slices.
struct Alphabet {
    slices: Vec<Slice>,
    last_letter: char,
}

impl Alphabet {
    fn new(Unlisted { letters, cards }: &Unlisted) -> Self {
        let is_asked = |start: &str| start.starts_with(|letter| letters.contains(&letter));
        let asked = STARTS.iter().filter(|(start, _)| is_asked(start));
        let all_people: u32 = asked.clone().map(|(_, people)| people).sum();
        let slices = asked.map(|&(start, people)| Slice {
            start,
            expected_cards: *cards as f64 * f64::from(people) / f64::from(all_people),
        });
        Self { slices: slices.collect(), last_letter: *letters.end() }
    }

    /// The first and the last letters that `run` takes, as "Sc" and "Sh" if "Si" comes next.
    fn ends(&self, run: &Range<usize>) -> [String; 2] {
        let first = self.slices[run.start].start.to_owned();
        let mut last = match self.slices.get(run.end) {
            Some(next) => just_before(next.start),
            None => self.last_letter.to_string(),
        };
        // "Si to S" would seem to run backwards.
        if first != last && first.starts_with(&last) {
            last.push('z');
        }
        [first, last]
    }

    fn label(&self, run: &Range<usize>) -> String {
        let [first, last] = self.ends(run);
        if first == last { first } else { format!("{first} to {last}") }
    }

    fn legend(&self, run: &Range<usize>) -> PileLegend {
        PileLegend { label: self.label(run), lead: None, values: Some(self.ends(run)), part: None }
    }
}

/// "Sh" for "Si", and "R" for "S". No start but the very first ends in an a.
fn just_before(start: &str) -> String {
    let mut letters = start.to_owned();
    if let Some(last) = letters.pop() {
        letters.push(char::from(last as u8 - 1));
    }
    letters
}

#[cfg(test)]
mod tests {
    use super::STARTS;

    #[test]
    fn the_starts_are_in_order_and_every_letter_begins_a_slice() {
        let starts: Vec<&str> = STARTS.iter().map(|&(start, _)| start).collect();
        assert!(starts.is_sorted_by(|one, next| one < next));
        assert!(('A'..='Z').all(|letter| starts.contains(&letter.to_string().as_str())));
        assert!(!starts.iter().any(|start| start.ends_with('a')));
    }
}
