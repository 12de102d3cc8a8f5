//! What a table can do, found by trying every deal with piles as plain lists.

use std::collections::HashMap;

use pileplan::{Kind, PileType, Plan, Table};

/// Every list of `len` numbers below `base`.
pub fn lists(len: usize, base: u32) -> impl Iterator<Item = Vec<u32>> {
    (0..base.pow(len as u32))
        .map(move |code| (0..len as u32).map(|place| code / base.pow(place) % base).collect())
}

/// Every deck of this size, with and without ties.
pub fn decks(cards: usize) -> impl Iterator<Item = Vec<u32>> {
    lists(cards, cards.max(1) as u32)
        .filter(|deck| deck.iter().all(|&rank| rank == 0 || deck.contains(&(rank - 1))))
}

pub fn orders(cards: usize) -> Vec<Vec<u32>> {
    let insert = |order: Vec<u32>| {
        (0..=order.len())
            .map(move |at| [&order[..at], &[order.len() as u32], &order[at..]].concat())
    };
    (0..cards).fold(vec![Vec::new()], |orders, _| orders.into_iter().flat_map(insert).collect())
}

pub fn deal_round(cards: &[u32], is_stack: &[bool], deal: &[u32]) -> Vec<u32> {
    let mut piles = vec![Vec::new(); is_stack.len()];
    for (&card, &pile) in cards.iter().zip(deal) {
        let pile = pile as usize;
        let at = if is_stack[pile] { 0 } else { piles[pile].len() };
        piles[pile].insert(at, card);
    }
    piles.concat()
}

pub fn follow(plan: &Plan, cards: &[u32]) -> Vec<u32> {
    plan.rounds().iter().fold(cards.to_vec(), |cards, round| {
        let is_stack: Vec<bool> =
            round.types().iter().map(|&pile| pile == PileType::Stack).collect();
        deal_round(
            &cards,
            &is_stack,
            &round.deal().numbers().map(|pile| pile - 1).collect::<Vec<_>>(),
        )
    })
}

/// The rearrangements that some deal on a table makes: for each, where each card came from, and the
/// lowest tallest pile with which it can be made.
#[derive(PartialEq)]
pub struct Moves(HashMap<Vec<u32>, usize>);

impl FromIterator<(Vec<u32>, usize)> for Moves {
    fn from_iter<I: IntoIterator<Item = (Vec<u32>, usize)>>(moves: I) -> Self {
        let mut lowest = HashMap::new();
        for (from, tallest) in moves {
            let known = lowest.entry(from).or_insert(tallest);
            *known = tallest.min(*known);
        }
        Self(lowest)
    }
}

pub fn tallest(deal: &[u32]) -> usize {
    deal.iter().map(|pile| deal.iter().filter(|&other| other == pile).count()).max().unwrap_or(0)
}

impl Moves {
    pub fn none(cards: usize) -> Self {
        Self(HashMap::from([((0..cards as u32).collect(), 0)]))
    }

    pub fn of(cards: usize, table: &Table) -> Self {
        table.rounds().fold(Self::none(cards), |moves, round| moves.then(round))
    }

    pub fn then(&self, round: &[Kind]) -> Self {
        let start: Vec<u32> = (0..self.0.keys().next().unwrap().len() as u32).collect();
        let mut once = Vec::new();
        for types in lists(round.len(), 2) {
            let is_stack: Vec<bool> = types.iter().map(|&bit| bit == 1).collect();
            if round
                .iter()
                .zip(&is_stack)
                .all(|(&kind, &stack)| kind == Kind::Choice || (kind == Kind::Stack) == stack)
            {
                once.extend(
                    lists(start.len(), round.len() as u32)
                        .map(|deal| (deal_round(&start, &is_stack, &deal), tallest(&deal))),
                );
            }
        }
        let once: Self = once.into_iter().collect();
        let then = |before: (&Vec<u32>, &usize), after: (&Vec<u32>, &usize)| {
            (after.0.iter().map(|&at| before.0[at as usize]).collect(), *before.1.max(after.1))
        };
        self.0
            .iter()
            .flat_map(|before| once.0.iter().map(move |after| then(before, after)))
            .collect()
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    pub fn reach(&self, cards: &[u32], target: &[u32]) -> bool {
        self.0
            .keys()
            .any(|from| from.iter().zip(target).all(|(&at, &card)| cards[at as usize] == card))
    }

    pub fn sort(&self, cards: &[u32]) -> bool {
        self.0.keys().any(|from| from.is_sorted_by_key(|&at| cards[at as usize]))
    }

    /// The lowest tallest pile with which the cards can be left in an order that `is_wanted`.
    pub fn lowest(&self, cards: &[u32], is_wanted: impl Fn(&[u32]) -> bool) -> Option<usize> {
        let mut result = Vec::new();
        let works = |(from, &tallest): (&Vec<u32>, &usize)| {
            result.clear();
            result.extend(from.iter().map(|&at| cards[at as usize]));
            is_wanted(&result).then_some(tallest)
        };
        self.0.iter().filter_map(works).min()
    }
}

/// The moves of every uniform table, by rounds and then piles, up to `most` of each.
pub fn every_shape(cards: usize, kind: Kind, most: [usize; 2]) -> Vec<([usize; 2], Moves)> {
    let mut shapes = vec![([0, 0], Moves::none(cards))];
    for piles in 1..=most[1] {
        for rounds in 1..=most[0] {
            let before = &shapes[if rounds == 1 { 0 } else { shapes.len() - 1 }].1;
            shapes.push(([rounds, piles], before.then(&vec![kind; piles])));
        }
    }
    shapes.sort_by_key(|shape| shape.0);
    shapes
}
