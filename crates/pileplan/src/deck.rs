//! A deck to be sorted: the rank of the card at each position.

use crate::bits::Bits;
use crate::copies::Copies;
use crate::digits::CHUNK;
use crate::error::{Error, MAX_CARDS, Result, within};

/// Cards in order, top first, each known by its rank: its place in the wanted order. Cards of
/// equal rank are *tied*, and may end up in any order among themselves.
///
/// This is the card at each position. The paper's σ is the inverse, [`Positions`].
///
/// ```
/// use pileplan::{Deck, Positions};
///
/// let deck = Deck::from_ranks(vec![7, 3, 1, 4, 8, 5, 2, 6])?;
/// assert_eq!(deck.positions(), Positions::from_numbers(vec![3, 7, 2, 4, 6, 8, 1, 5])?);
/// assert_eq!(deck.ascending_runs(), 3);
/// # Ok::<(), pileplan::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Deck {
    /// From 0, without gaps.
    pub(crate) ranks: Vec<u32>,
    pub(crate) layout: Layout,
    /// Set when the target holds copies of a card apart; `ranks` is then one matching of many.
    pub(crate) copies: Option<Box<Copies>>,
}

/// Where the ranks lie, as far as the scan needs to know.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Layout {
    /// No ties: the ranks that lie earlier in the deck than the rank before them.
    Distinct(Bits),
    Tied(Groups),
}

/// The positions that hold each value, in deck order.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Groups {
    /// How many cards have a smaller value; one more entry holds the total.
    pub(crate) starts: Vec<u32>,
    pub(crate) positions: Vec<u32>,
}

impl Groups {
    pub(crate) fn new(values: &[u32]) -> Self {
        let starts = Self::starts(values);
        let (mut next, mut positions) = (starts.clone(), vec![0; values.len()]);
        for (position, &value) in (0..).zip(values) {
            positions[next[value as usize] as usize] = position;
            next[value as usize] += 1;
        }
        Self { starts, positions }
    }

    pub(crate) fn starts(values: &[u32]) -> Vec<u32> {
        let mut starts = vec![0; values.iter().max().map_or(1, |&max| max as usize + 2)];
        for &value in values {
            starts[value as usize + 1] += 1;
        }
        for index in 1..starts.len() {
            starts[index] += starts[index - 1];
        }
        starts
    }

    pub(crate) fn len(&self) -> usize {
        self.starts.len() - 1
    }

    pub(crate) fn get(&self, group: usize) -> &[u32] {
        &self.positions[self.starts[group] as usize..self.starts[group + 1] as usize]
    }
}

impl Deck {
    /// A deck from a number for each card, top first, to be sorted ascending. Only the order of
    /// the numbers matters, so they may start at 0 or 1 and have gaps. Equal numbers are tied.
    ///
    /// # Errors
    /// Past [`MAX_CARDS`].
    pub fn from_ranks(mut ranks: Vec<u32>) -> Result<Self> {
        within(ranks.len(), MAX_CARDS, "cards")?;
        let (low, high) = extremes(&ranks);
        let span = high.saturating_sub(low) as usize;
        if span >= ranks.len().max(1).saturating_mul(4) {
            return Self::from_keys(&ranks);
        }
        if low > 0 {
            for rank in &mut ranks {
                *rank -= low;
            }
        }
        if span + 1 == ranks.len()
            && let Some(falls) = Bits::falls(&ranks)
        {
            return Ok(Self { ranks, layout: Layout::Distinct(falls), copies: None });
        }
        let mut used = Bits::new(span + 1);
        for &rank in &ranks {
            if rank > 0 {
                used.insert(rank as usize);
            }
        }
        let counter = used.counter();
        let mut dense = vec![0; ranks.len()];
        for (ranks, dense) in ranks.chunks(CHUNK).zip(dense.chunks_mut(CHUNK)) {
            counter.count_up_to(ranks, dense);
        }
        Ok(Self::from_dense(dense))
    }

    /// A deck from a sort key for each card, top first. Equal keys are tied.
    ///
    /// # Errors
    /// Past [`MAX_CARDS`].
    pub fn from_keys<K: Ord>(keys: &[K]) -> Result<Self> {
        within(keys.len(), MAX_CARDS, "cards")?;
        Ok(Self::from_dense(dense_ranks(keys)))
    }

    /// The deck in which each card lies at the given position.
    pub fn from_positions(positions: &Positions) -> Self {
        Self::from_dense(invert(&positions.0))
    }

    /// `ranks` must run from 0 without gaps.
    pub(crate) fn from_dense(ranks: Vec<u32>) -> Self {
        let layout =
            Bits::falls(&ranks).map_or_else(|| Layout::Tied(Groups::new(&ranks)), Layout::Distinct);
        Self { ranks, layout, copies: None }
    }

    /// The number of cards.
    pub fn len(&self) -> usize {
        self.ranks.len()
    }

    /// Whether there is no card.
    pub fn is_empty(&self) -> bool {
        self.ranks.is_empty()
    }

    /// The rank of each card, top first, counted from 1 without gaps.
    pub fn rank_numbers(&self) -> impl ExactSizeIterator<Item = u32> + Clone {
        self.ranks.iter().map(|rank| rank + 1)
    }

    /// The number of different ranks.
    pub fn distinct_ranks(&self) -> usize {
        match &self.layout {
            Layout::Distinct(_) => self.len(),
            Layout::Tied(groups) => groups.len(),
        }
    }

    /// Whether the deck is already in the wanted order.
    pub fn is_sorted(&self) -> bool {
        self.ranks.is_sorted()
    }

    /// The position of each card. Cards are numbered by rank, and tied cards in deck order.
    pub fn positions(&self) -> Positions {
        Positions(match &self.layout {
            Layout::Distinct(_) => invert(&self.ranks),
            Layout::Tied(groups) => groups.positions.clone(),
        })
    }
}

/// The position of each card in a deck: the paper's σ, and the inverse of a [`Deck`].
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Positions(pub(crate) Vec<u32>);

impl Positions {
    /// Positions counted from 1, for the cards in wanted order.
    ///
    /// # Errors
    /// Unless every position from 1 to the number of cards occurs once.
    pub fn from_numbers(mut numbers: Vec<u32>) -> Result<Self> {
        within(numbers.len(), MAX_CARDS, "cards")?;
        let cards = numbers.len();
        let mut taken = vec![false; cards];
        for (card, number) in numbers.iter_mut().enumerate() {
            *number = number.wrapping_sub(1);
            let fault = match taken.get_mut(*number as usize) {
                None => format!("lies outside a deck of {cards}"),
                Some(true) => "repeats an earlier one".to_owned(),
                Some(free) => {
                    *free = true;
                    continue;
                }
            };
            return Err(Error::input(format!("the position of card {} {fault}", card + 1)));
        }
        Ok(Self(numbers))
    }

    /// The positions, counted from 1.
    pub fn numbers(&self) -> impl ExactSizeIterator<Item = u32> + Clone {
        self.0.iter().map(|position| position + 1)
    }
}

#[multiversion::multiversion(targets("x86_64+avx2"))]
fn extremes(ranks: &[u32]) -> (u32, u32) {
    let (mut low, mut high) = (u32::MAX, 0);
    for &rank in ranks {
        (low, high) = (low.min(rank), high.max(rank));
    }
    (low, high)
}

pub(crate) fn invert(permutation: &[u32]) -> Vec<u32> {
    let mut inverse = vec![0; permutation.len()];
    for (index, &value) in permutation.iter().enumerate() {
        inverse[value as usize] = index as u32;
    }
    inverse
}

/// For each key, how many different keys are smaller.
pub(crate) fn dense_ranks<K: Ord>(keys: &[K]) -> Vec<u32> {
    let mut order: Vec<u32> = (0..keys.len() as u32).collect();
    order.sort_unstable_by_key(|&index| &keys[index as usize]);
    let mut ranks = vec![0; keys.len()];
    for (rank, group) in order.chunk_by(|&a, &b| keys[a as usize] == keys[b as usize]).enumerate() {
        for &index in group {
            ranks[index as usize] = rank as u32;
        }
    }
    ranks
}
