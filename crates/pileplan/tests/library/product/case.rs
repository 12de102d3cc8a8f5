//! A small deck with a random mixture of options.

use fastrand::Rng;
use pileplan::{Deck, Kind, Request, Table};

use crate::KINDS;

#[derive(Debug, Clone)]
pub struct Case {
    /// Numbered from 0 without gaps. Copies are equal.
    pub cards: Vec<u32>,
    pub target: Target,
    pub tables: Tables,
    pub by_chart: bool,
    pub height: Option<usize>,
    pub even: bool,
}

#[derive(Debug, Clone)]
pub enum Target {
    Ascending,
    /// `None` is a wildcard. Copies may lie apart.
    Places(Vec<Option<u32>>),
    FreeOrder,
}

#[derive(Debug, Clone)]
pub enum Tables {
    Limits { kind: Kind, piles: Option<usize>, rounds: Option<usize> },
    Quotas { queues: Option<usize>, stacks: Option<usize>, piles: Option<usize> },
    Given(Table),
}

impl Case {
    pub fn random(seed: u64) -> Self {
        let rng = &mut Rng::with_seed(seed);
        let by_chart = rng.u8(..3) == 0;
        // Every deal is tried by position, and every chart by name, which bounds these sizes.
        let (size, names) = if by_chart {
            (*rng.choice(&[1, 3, 4, 5, 6, 7, 8, 9, 10]).unwrap(), rng.u32(2..=4))
        } else {
            (*rng.choice(&[1, 3, 4, 5, 5, 6, 6, 6, 6, 6]).unwrap(), rng.u32(2..=9))
        };
        let cards = random_cards(size, names, rng);
        let target = random_target(&cards, by_chart, rng);
        let takes_quotas = match &target {
            Target::Ascending => true,
            Target::Places(places) => by_chart || !places.contains(&None),
            Target::FreeOrder => false,
        };
        let tables = match rng.u8(..8) {
            0 if takes_quotas => random_quotas(rng),
            0..=3 => Tables::Given(random_table(rng)),
            _ => random_limits(rng),
        };
        let lowest = if size < 6 { 1 } else { size / 3 };
        let height = rng.bool().then(|| rng.usize(lowest..=size / 2 + 1));
        Self { cards, target, tables, by_chart, height, even: rng.u8(..3) == 0 }
    }

    /// How many different cards there are.
    pub fn names(&self) -> usize {
        *self.cards.iter().max().unwrap() as usize + 1
    }

    pub fn deck(&self) -> Deck {
        match &self.target {
            Target::Ascending | Target::FreeOrder => Deck::from_ranks(self.cards.clone()),
            Target::Places(places) => Deck::with_wildcards(&self.cards, places),
        }
        .unwrap()
    }

    pub fn request(&self) -> Request {
        let set = |request, option: fn(Request, usize) -> Request, value| match value {
            Some(value) => option(request, value),
            None => request,
        };
        let request = Request::default()
            .any_order(self.by_chart)
            .even(self.even)
            .free_order(matches!(self.target, Target::FreeOrder));
        let request = set(request, Request::max_height, self.height);
        match self.tables {
            Tables::Given(ref table) => request.table(table.clone()),
            Tables::Limits { kind, piles, rounds } => {
                set(set(request.kind(kind), Request::piles, piles), Request::rounds, rounds)
            }
            Tables::Quotas { queues, stacks, piles } => {
                let request = set(request, Request::max_queues, queues);
                let request = set(request, Request::max_stacks, stacks);
                // These two may be given with separate limits, and change nothing.
                set(request, Request::piles, piles).rounds(1).kind(Kind::Choice)
            }
        }
    }

    pub fn is_met_by(&self, cards: &[u32]) -> bool {
        match &self.target {
            Target::Ascending => cards.is_sorted(),
            Target::Places(places) => cards
                .iter()
                .zip(places)
                .all(|(&card, place)| place.is_none_or(|named| named == card)),
            Target::FreeOrder => cards.chunk_by(|a, b| a == b).count() == self.names(),
        }
    }
}

fn random_cards(size: usize, names: u32, rng: &mut Rng) -> Vec<u32> {
    let drawn: Vec<u32> = (0..size).map(|_| rng.u32(..names)).collect();
    let smaller = |card: u32| (0..card).filter(|other| drawn.contains(other)).count() as u32;
    drawn.iter().map(|&card| smaller(card)).collect()
}

fn random_target(cards: &[u32], by_chart: bool, rng: &mut Rng) -> Target {
    let mut order = cards.to_vec();
    rng.shuffle(&mut order);
    // Few random orders keep the copies together, as a chart needs.
    if by_chart && rng.u8(..4) > 0 {
        let first_places = order.clone();
        order.sort_by_key(|card| first_places.iter().position(|other| other == card));
    }
    match rng.u8(..5) {
        0 => Target::Ascending,
        1 if by_chart => Target::Ascending,
        1 => Target::FreeOrder,
        2 => Target::Places(order.into_iter().map(Some).collect()),
        _ => {
            let named_in_four = rng.u8(1..=3);
            let place = |card| (rng.u8(..4) < named_in_four).then_some(card);
            Target::Places(order.into_iter().map(place).collect())
        }
    }
}

fn random_limits(rng: &mut Rng) -> Tables {
    let kind = KINDS[rng.usize(..3)];
    let piles = Some(*rng.choice(&[1, 2, 2, 2, 3, 3]).unwrap());
    let rounds = Some(rng.usize(1..=3));
    match rng.u8(..3) {
        0 => Tables::Limits { kind, piles, rounds: None },
        1 => Tables::Limits { kind, piles: None, rounds },
        _ => Tables::Limits { kind, piles, rounds },
    }
}

fn random_quotas(rng: &mut Rng) -> Tables {
    let queues = Some(rng.usize(..=2));
    let stacks = Some(rng.usize(..=2));
    let piles = Some(rng.usize(1..=4));
    match rng.u8(..4) {
        0 => Tables::Quotas { queues, stacks: None, piles },
        1 => Tables::Quotas { queues: None, stacks, piles },
        2 => Tables::Quotas { queues, stacks, piles },
        _ => Tables::Quotas { queues, stacks, piles: None },
    }
}

fn random_table(rng: &mut Rng) -> Table {
    let sizes: &[&[usize]] =
        &[&[1], &[2], &[3], &[4], &[1, 2], &[2, 1], &[2, 2], &[2, 2], &[3, 2], &[2, 3], &[2, 1, 2]];
    let sizes = *rng.choice(sizes).unwrap();
    let round = |&piles: &usize| (0..piles).map(|_| KINDS[rng.usize(..3)]).collect();
    Table::new(sizes.iter().map(round).collect()).unwrap()
}
