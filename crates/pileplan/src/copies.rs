//! Explicit targets, and copies of a card that the target holds apart.
//!
//! Adjacent copies are simply tied. Copies that lie apart must each be matched to a place, and the
//! matching changes the plan. Where matchings are few, all are tried. Otherwise a local search
//! offers some good ones, and a claim of "optimal" or "impossible" needs [`Copies::could_fit`].

use crate::budget::Clock;
use crate::choice::{Types, Verdict};
use crate::deck::{Deck, Groups, dense_ranks};
use crate::error::{Error, MAX_CARDS, Result, within};
use crate::plan::{Plan, pick};
use crate::planner::{self, Answer};
use crate::random::Random;
use crate::request::{Goal, Limits, Shape};
use crate::table::Kind;
use crate::table::PileType::{self, Queue, Stack};
use crate::virtual_piles::prefix;

/// All matchings are tried when their number times the cards is at most this.
const EXHAUSTIVE_WORK: usize = 200_000;
/// Swaps tried per card, and in all, by the local search. A few hundred per card reach a plateau.
const SWAPS_PER_CARD: usize = 400;
const MOST_SWAPS: usize = 4_000_000;

/// A deck and its target, with equal numbers for copies of a card.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Copies {
    pub(crate) cards: Vec<u32>,
    pub(crate) target: Vec<u32>,
    /// Where each card's copies lie in the deck, and in the target.
    held: Groups,
    wanted: Groups,
    /// The rank of each place in the target.
    ranks: Vec<u32>,
}

impl Deck {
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
        let mut numbers = dense_ranks(&cards.iter().chain(target).collect::<Vec<_>>());
        let target = numbers.split_off(cards.len());
        let (held, wanted) = (Groups::new(&numbers), Groups::new(&target));
        if held.starts != wanted.starts {
            return Err(Error::input("the deck and its target do not hold the same cards"));
        }
        let runs = (0..).zip(target.chunk_by(|a, b| a == b));
        let ranks = runs.flat_map(|(rank, run)| std::iter::repeat_n(rank, run.len())).collect();
        let copies = Copies { cards: numbers, target, held, wanted, ranks };
        let mut deck = copies.deck(&copies.in_order());
        if deck.distinct_ranks() > copies.held.len() {
            deck.copies = Some(Box::new(copies));
        }
        Ok(deck)
    }

    /// This deck with each copy ranked by the place that `plan` takes it to. That changes nothing
    /// unless the target holds copies apart and the plan sorts the deck.
    #[must_use]
    pub fn matched_by(self, plan: &Plan) -> Self {
        let Some(copies) = self.copies.as_ref().filter(|_| plan.sorts(&self)) else { return self };
        let positions: Vec<u32> = (0..self.len() as u32).collect();
        plan.apply(&positions).map(|matching| copies.deck(&matching)).unwrap_or(self)
    }

    /// Refuses a deck whose copies are still to be matched, for a `job` that cannot match them.
    pub(crate) fn require_matched(&self, job: &str) -> Result<()> {
        let fault = format!("{job} needs a target in which copies of a card are adjacent");
        self.copies.as_ref().map_or(Ok(()), |_| Err(Error::input(fault)))
    }
}

/// A matching is the deck position of the card for each place in the target.
impl Copies {
    fn deck(&self, matching: &[u32]) -> Deck {
        Deck::from_dense(pick(&self.ranks, &crate::deck::invert(matching)))
    }

    fn in_order(&self) -> Vec<u32> {
        pick(&self.held.positions, &crate::deck::invert(&self.wanted.positions))
    }

    /// Decks to try, and whether they cover every matching.
    pub(crate) fn candidates(&self) -> (Vec<Deck>, bool) {
        if let Some(decks) = self.every_deck() {
            return (decks, true);
        }
        let mut matchings = vec![self.in_order()];
        for kind in [Kind::Queue, Kind::Stack, Kind::Choice] {
            let mut matching = self.greedy(kind);
            matchings.push(matching.clone());
            self.improve(&mut matching, kind);
            matchings.push(matching);
        }
        (matchings.iter().map(|matching| self.deck(matching)).collect(), false)
    }

    fn every_deck(&self) -> Option<Vec<Deck>> {
        let ranks_of = |card| pick(&self.ranks, self.wanted.get(card));
        let mut orders: Vec<Vec<u32>> = (0..self.wanted.len()).map(ranks_of).collect();
        let mut decks = Vec::new();
        while (decks.len() + 1) * self.cards.len() <= EXHAUSTIVE_WORK {
            let by_card = orders.concat();
            decks
                .push(Deck::from_dense(pick(&by_card, &crate::deck::invert(&self.held.positions))));
            if !orders.iter_mut().any(|order| next_permutation(order)) {
                return Some(decks);
            }
        }
        None
    }

    /// Fills the places in turn, each with the unused copy that leaves its pile the most room.
    fn greedy(&self, kind: Kind) -> Vec<u32> {
        let mut unused: std::collections::BTreeSet<_> =
            self.cards.iter().copied().zip(0..).collect();
        let mut matching: Vec<u32> = Vec::new();
        let mut open = None;
        for (place, &card) in self.target.iter().enumerate() {
            let nearest = |card, pile_type, last: Option<u32>| {
                match pile_type {
                    Queue => {
                        unused.range((card, last.map_or(0, |at| at + 1))..(card + 1, 0)).next()
                    }
                    Stack => unused.range((card, 0)..(card, last.unwrap_or(u32::MAX))).next_back(),
                }
                .map(|&(_, position)| position)
            };
            let joins =
                open.and_then(|pile_type| nearest(card, pile_type, matching.last().copied()));
            let position = joins.or_else(|| {
                let queue_goes_on = (self.target.get(place + 1))
                    .and_then(|&next| nearest(next, Queue, nearest(card, Queue, None)));
                let pile_type =
                    kind.fixed().unwrap_or(if queue_goes_on.is_some() { Queue } else { Stack });
                open = Some(pile_type);
                nearest(card, pile_type, None)
            });
            matching.extend(position);
            position.map(|position| unused.remove(&(card, position)));
        }
        matching
    }

    /// Swaps copies at random, keeping every swap that opens no more piles. For choice piles the
    /// cost is the changes of direction, which is what opens them.
    fn improve(&self, matching: &mut [u32], kind: Kind) {
        let cards = matching.len();
        let cost = |matching: &[u32], places: [usize; 2]| {
            let falls = |place: usize| matching[place] < matching[place - 1];
            let [low, high] = places;
            let near = (low..low + 3).chain(high.max(low + 3)..high + 3);
            near.filter(|&place| place > 0 && place < cards)
                .filter(|&place| match kind.fixed() {
                    Some(pile_type) => falls(place) == (pile_type == Queue),
                    None => place > 1 && falls(place) != falls(place - 1),
                })
                .count()
        };
        let mut random = Random::seeded("matching", 0);
        for _ in 0..MOST_SWAPS.min(cards.saturating_mul(SWAPS_PER_CARD)) {
            let first = random.below(cards);
            let twins = self.wanted.get(self.target[first] as usize);
            let second = twins[random.below(twins.len())] as usize;
            let places = [first.min(second), first.max(second)];
            let before = cost(matching, places);
            matching.swap(first, second);
            if cost(matching, places) > before {
                matching.swap(first, second);
            }
        }
    }

    /// Whether virtual piles of these kinds would do if a copy could be used again and again.
    /// Every real plan is also a plan of this easier game, in which the greedy scan is optimal, so
    /// `false` proves that no matching fits.
    fn could_fit(&self, word: impl Iterator<Item = Kind>) -> bool {
        let reach = |start: usize, pile_type: PileType| {
            let mut last = None;
            let fitting = self.target[start..].iter().take_while(|&&card| {
                let copies = self.held.get(card as usize);
                let index = match pile_type {
                    Queue => copies.partition_point(|&at| last.is_some_and(|last| at <= last)),
                    Stack => copies
                        .partition_point(|&at| last.is_none_or(|last| at < last))
                        .wrapping_sub(1),
                };
                last = copies.get(index).copied();
                last.is_some()
            });
            start + fitting.count()
        };
        let mut placed = 0;
        word.into_iter().any(|kind| {
            let allowed = PileType::BOTH.into_iter().filter(|&pile_type| kind.allows(pile_type));
            placed = allowed.map(|pile_type| reach(placed, pile_type)).max().unwrap_or(placed);
            placed == self.target.len()
        })
    }

    /// A lower bound on the piles of one round, over all matchings.
    pub(crate) fn least_piles(&self, kind: Kind) -> usize {
        let mut piles = 0;
        self.could_fit(std::iter::repeat(kind).inspect(|_| piles += 1));
        piles
    }

    /// A shape that no matching can beat, or `None` if no matching fits at all.
    fn least_shape(&self, limits: Limits) -> Option<Shape> {
        let piles = [Kind::Queue, Kind::Stack, Kind::Choice].map(|kind| self.least_piles(kind));
        limits.best(|shape| {
            let virtual_kind = match limits.kind {
                Kind::Choice => Kind::Choice,
                kind => planner::virtual_type(kind, shape.rounds).into(),
            };
            piles[virtual_kind as usize] <= shape.capacity()
        })
    }
}

/// The best answer over the candidate matchings, with the deck of the matching that gave it.
pub(crate) fn solve(copies: &Copies, goal: Goal, clock: &Clock) -> (Option<Deck>, Answer) {
    let cost = |shape: Shape| match goal {
        Goal::Smallest(limits) => limits.cost(shape),
        _ => (0, shape.piles),
    };
    let shape = |types: &Types| Shape {
        rounds: types.len(),
        piles: types.iter().map(Vec::len).max().unwrap_or(0),
    };
    let bound = match goal {
        Goal::Smallest(limits) => copies.least_shape(limits).map(cost),
        Goal::Quotas(limits) => Some(copies.least_piles(Kind::Choice))
            .filter(|&piles| piles <= limits.total)
            .map(|piles| (0, piles)),
        Goal::Exact(table) => copies
            .could_fit(prefix(&table.rounds, copies.cards.len()).into_iter())
            .then(|| cost(shape(&table.filled(Stack)))),
    };
    let (mut decks, mut settled) = copies.candidates();
    let mut best: Option<(usize, Types)> = None;
    for (index, deck) in decks.iter().enumerate().take_while(|_| bound.is_some()) {
        let answer = planner::solve(deck, goal, &clock.share(decks.len().min(8)).start());
        settled &= answer.optimal;
        if let Verdict::Sortable(types) = answer.verdict {
            let found = cost(shape(&types));
            if best.as_ref().is_none_or(|(_, best)| found < cost(shape(best))) {
                best = Some((index, types));
            }
            if bound == Some(found) {
                settled = true;
                break;
            }
        }
    }
    let (index, verdict) = match best {
        Some((index, types)) => (index, Verdict::Sortable(types)),
        None if settled || bound.is_none() => (0, Verdict::Impossible),
        None => (0, Verdict::Undecided),
    };
    (Some(decks.swap_remove(index)), Answer { verdict, optimal: settled })
}

/// Steps to the next arrangement in dictionary order; after the last, goes back to the first and
/// returns false.
fn next_permutation(items: &mut [u32]) -> bool {
    let Some(pivot) = items.windows(2).rposition(|pair| pair[0] < pair[1]) else {
        items.reverse();
        return false;
    };
    let larger = pivot + items[pivot + 1..].partition_point(|&item| item > items[pivot]);
    items.swap(pivot, larger);
    items[pivot + 1..].reverse();
    true
}
