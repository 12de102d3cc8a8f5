//! A deck to be sorted: the rank of the card at each position.

use std::sync::OnceLock;

use crate::base::bits::{Bits, CHUNK};
use crate::base::error::{Error, MAX_CARDS, Result, within};
use crate::model::copies::Copies;
use crate::model::groups::{Groups, dense_ranks, invert};
use crate::model::pattern::Pattern;

/// Numbers that span this many times their count are sorted, rather than marked off in a table.
const SPARSE: usize = 4;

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
    pub(crate) places: Places,
    pub(crate) fewest_piles: Remembered,
}

/// What says where each card must end.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Places {
    /// Its rank alone.
    Ranks,
    /// A target that holds copies of a card apart. The ranks are those of one matching among many.
    Copies(Box<Copies>),
    /// A target with wildcards. The ranks are those of one way to fill them.
    Wildcards(Box<Pattern>),
}

/// The fewest piles for one round, by `Kind`. Each takes a pass over the deck, and a search asks
/// for them again and again.
#[derive(Debug, Clone, Default)]
pub(crate) struct Remembered(pub(crate) [OnceLock<usize>; 3]);

/// What has been worked out so far makes no difference between decks.
impl PartialEq for Remembered {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for Remembered {}

/// Where the ranks lie, as far as the scan needs to know.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Layout {
    /// No ties: the ranks that lie earlier in the deck than the rank before them.
    Distinct(Bits),
    Tied(Groups),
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
        if span >= ranks.len().max(1).saturating_mul(SPARSE) {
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
            return Ok(Self::laid_out(ranks, Layout::Distinct(falls)));
        }
        // Close the gaps: a rank becomes the count of the ranks in use from 1 up to it.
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

    /// The deck `cards`, to be put into the order `target`. Both are top first.
    ///
    /// Copies of a card that are adjacent in the target are tied. Copies that lie apart are matched
    /// to their places by [`sort`](crate::sort); until [`Self::matched_by`], the ranks and
    /// statistics of this deck are those of matching them in order.
    ///
    /// # Errors
    /// If the two do not hold the same cards, or past [`MAX_CARDS`].
    pub fn with_target<C: Ord>(cards: &[C], target: &[C]) -> Result<Self> {
        within(cards.len().max(target.len()), MAX_CARDS, "cards")?;
        let copies = Copies::new(cards, target)?;
        let mut deck = Self::from_dense(copies.ranks_by(&copies.in_order()));
        if deck.distinct_ranks() > copies.held.len() {
            deck.places = Places::Copies(Box::new(copies));
        }
        Ok(deck)
    }

    /// As [`Self::with_target`], where `None` in the target is a *wildcard*: any one of the cards that
    /// the named places leave over. [`sort`](crate::sort) decides which go where.
    ///
    /// ```
    /// use pileplan::{Budget, Deck, Request};
    ///
    /// let cards = ["ace", "two", "king", "three"];
    /// let deck = Deck::with_wildcards(&cards, &[None, Some("king"), None, Some("ace")])?;
    /// let plan = pileplan::sort(&deck, &Request::default(), &Budget::default())?.into_plan().unwrap();
    /// assert_eq!(plan.apply(&cards)?, ["three", "king", "two", "ace"]);
    /// assert_eq!(plan.piles(), 1);
    /// # Ok::<(), pileplan::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the two differ in length, the deck lacks a named card, or past [`MAX_CARDS`].
    pub fn with_wildcards<C: Ord>(cards: &[C], target: &[Option<C>]) -> Result<Self> {
        within(cards.len(), MAX_CARDS, "cards")?;
        if let Some(named) = target.iter().map(Option::as_ref).collect::<Option<Vec<&C>>>() {
            return Self::with_target(&cards.iter().collect::<Vec<_>>(), &named);
        }
        let pattern = Pattern::new(cards, target)?;
        let mut deck = Self::from_dense(pattern.ranks_by(&pattern.first_fit()));
        deck.places = Places::Wildcards(Box::new(pattern));
        Ok(deck)
    }

    /// Refuses a deck that can be ranked in several ways, for a `job` that cannot choose among them.
    pub(crate) fn require_matched(&self, job: &str) -> Result<()> {
        let needed = match &self.places {
            Places::Ranks => return Ok(()),
            Places::Wildcards(pattern) if pattern.has_one_ranking => return Ok(()),
            Places::Wildcards(_) => "a target without wildcards",
            Places::Copies(_) => "a target in which copies of a card are adjacent",
        };
        Err(Error::input(format!("{job} needs {needed}")))
    }

    /// With wildcards: a number for each card, the same for copies. A chart can part tied cards by it.
    pub(crate) fn names(&self) -> Option<&[u32]> {
        match &self.places {
            Places::Wildcards(pattern) => Some(&pattern.cards),
            Places::Ranks | Places::Copies(_) => None,
        }
    }

    /// The deck in which each card lies at the given position.
    pub fn from_positions(positions: &Positions) -> Self {
        Self::from_dense(invert(&positions.0))
    }

    /// `ranks` must run from 0 without gaps.
    pub(crate) fn from_dense(ranks: Vec<u32>) -> Self {
        let layout = match Bits::falls(&ranks) {
            Some(falls) => Layout::Distinct(falls),
            None => Layout::Tied(Groups::new(&ranks)),
        };
        Self::laid_out(ranks, layout)
    }

    fn laid_out(ranks: Vec<u32>, layout: Layout) -> Self {
        Self { ranks, layout, places: Places::Ranks, fewest_piles: Remembered::default() }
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
    let mut low = u32::MAX;
    let mut high = 0;
    for &rank in ranks {
        low = low.min(rank);
        high = high.max(rank);
    }
    (low, high)
}
