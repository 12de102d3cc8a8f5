//! A deck beside a target that names only some of its cards.

use crate::base::error::{Error, Result};
use crate::model::groups::{Groups, dense_ranks, invert, pick};

/// Copies of a card have equal numbers.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Pattern {
    pub(crate) cards: Vec<u32>,
    /// `None` is a wildcard, which takes any card that is left over.
    pub(crate) target: Vec<Option<u32>>,
    /// Where each card's copies lie in the deck, and how many of them the target does not name.
    pub(crate) held: Groups,
    pub(crate) spare: Vec<u32>,
}

impl Pattern {
    pub(super) fn new<C: Ord>(cards: &[C], target: &[Option<C>]) -> Result<Self> {
        if cards.len() != target.len() {
            return Err(Error::input("the target must have a place for each card of the deck"));
        }
        let mut cards =
            dense_ranks(&cards.iter().chain(target.iter().flatten()).collect::<Vec<_>>());
        let mut named = cards.split_off(target.len()).into_iter();
        let target: Vec<_> =
            target.iter().map(|place| place.as_ref().and_then(|_| named.next())).collect();
        let held = Groups::new(&cards);
        let mut spare: Vec<u32> = (0..held.len()).map(|card| held.get(card).len() as u32).collect();
        for &card in target.iter().flatten() {
            let copies = spare.get_mut(card as usize).filter(|copies| **copies > 0);
            *copies
                .ok_or_else(|| Error::input("the target names a card that the deck lacks"))? -= 1;
        }
        Ok(Self { cards, target, held, spare })
    }

    /// Whether these positions bring the right card to every place that names one.
    pub(super) fn is_matching(&self, positions: &[u32]) -> bool {
        let fits =
            |(card, wanted): (&u32, &Option<u32>)| wanted.is_none_or(|wanted| wanted == *card);
        pick(&self.cards, positions).iter().zip(&self.target).all(fits)
    }

    /// The rank that `matching` gives the card at each position. Adjacent wildcards are tied.
    pub(crate) fn ranks_by(&self, matching: &[u32]) -> Vec<u32> {
        let runs = (0..).zip(self.target.chunk_by(|a, b| a == b));
        let ranks: Vec<u32> =
            runs.flat_map(|(rank, run)| std::iter::repeat_n(rank, run.len())).collect();
        pick(&ranks, &invert(matching))
    }

    /// A matching that tries to keep the spare copies of each card together: the cards with the most
    /// go first, each into the first run of wildcards that has room for all of them.
    pub(crate) fn first_fit(&self) -> Vec<u32> {
        let (mut matching, mut runs, mut place) = (vec![0; self.cards.len()], Vec::new(), 0);
        let mut unused: Vec<&[u32]> =
            (0..self.held.len()).map(|card| self.held.get(card)).collect();
        for run in self.target.chunk_by(|a, b| a == b) {
            let places = place..place + run.len();
            place = places.end;
            let Some(card) = run[0] else {
                runs.push(places);
                continue;
            };
            let named;
            (named, unused[card as usize]) = unused[card as usize].split_at(run.len());
            matching[places].copy_from_slice(named);
        }
        unused.sort_by_key(|copies| std::cmp::Reverse(copies.len()));
        let (mut roomy, mut size) = (0, 0);
        for copies in unused {
            // The runs before `roomy` are too full for as many copies as this.
            roomy = if copies.len() == size { roomy } else { 0 };
            size = copies.len();
            roomy += runs[roomy..].iter().take_while(|run| run.len() < size).count();
            let first = if roomy < runs.len() { roomy } else { 0 };
            for (&copy, place) in copies.iter().zip(runs[first..].iter_mut().flatten()) {
                matching[place] = copy;
            }
        }
        matching
    }
}
