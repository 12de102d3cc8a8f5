//! A plan, and the three ways to say which pile a card goes to.

use crate::deck::{Deck, invert};
use crate::error::{Error, MAX_CARDS, MAX_PILES, MAX_ROUNDS, Result, within};
use crate::packed::Packed;
use crate::table::PileType;
use crate::words::count;

macro_rules! pile_list {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Debug, Clone, PartialEq, Eq)]
        pub struct $name(pub(crate) Packed);

        impl $name {
            /// From pile numbers counted from 1.
            ///
            /// # Errors
            /// If a number is 0, or there are more than [`MAX_CARDS`].
            pub fn from_numbers(numbers: Vec<u32>) -> Result<Self> {
                count_from_zero(numbers).map(|piles| Self(Packed::new(&piles)))
            }

            /// The pile numbers, counted from 1.
            pub fn numbers(&self) -> impl ExactSizeIterator<Item = u32> + Clone {
                self.0.iter().map(|pile| pile + 1)
            }
        }
    };
}

pile_list! {
    /// Piles by position, as a dealer needs them: the pile of each card in the order dealt *in
    /// that round*.
    Deal
}
pile_list! {
    /// Piles by card, the paper's *y*: the pile of each card in wanted order. Tied cards are
    /// numbered in the order of the starting deck.
    Assignment
}
pile_list! {
    /// Piles by the card's place in the *starting* deck, wherever it turns up in the round.
    Chart
}

fn count_from_zero(mut numbers: Vec<u32>) -> Result<Vec<u32>> {
    within(numbers.len(), MAX_CARDS, "cards")?;
    if let Some(index) = numbers.iter().position(|&number| number == 0) {
        return Err(Error::input(format!("entry {} is pile 0, but piles count from 1", index + 1)));
    }
    for number in &mut numbers {
        *number -= 1;
    }
    Ok(numbers)
}

/// Deal every card onto piles, then pick them up: pile 1 on top, each next pile underneath.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Round {
    pub(crate) types: Vec<PileType>,
    pub(crate) deal: Deal,
}

impl Round {
    /// A round on piles of these types.
    ///
    /// # Errors
    /// If the deal names a pile that is not there.
    pub fn new(types: Vec<PileType>, deal: Deal) -> Result<Self> {
        check_piles(&types, &deal.0)?;
        Ok(Self { types, deal })
    }

    /// The type of each pile.
    pub fn types(&self) -> &[PileType] {
        &self.types
    }

    /// The pile of each card as it is dealt.
    pub fn deal(&self) -> &Deal {
        &self.deal
    }

    /// How many cards each pile holds before it is picked up.
    pub fn heights(&self) -> Vec<u32> {
        self.deal.0.histogram(self.types.len())
    }
}

fn check_piles(types: &[PileType], piles: &Packed) -> Result<()> {
    let Some((index, pile)) =
        piles.iter().enumerate().find(|&(_, pile)| pile as usize >= types.len())
    else {
        return Ok(());
    };
    let (pile, piles) = (pile + 1, count(types.len(), "pile"));
    Err(Error::input(format!("entry {} is pile {pile}, but the round has {piles}", index + 1)))
}

/// For each round, the pile types and the pile of each card.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Plan {
    pub(crate) rounds: Vec<Round>,
    pub(crate) optimal: bool,
}

impl Plan {
    /// A plan from its rounds.
    ///
    /// # Errors
    /// If the rounds deal different numbers of cards, or are past the limits.
    pub fn new(rounds: Vec<Round>) -> Result<Self> {
        within(rounds.len(), MAX_ROUNDS, "rounds")?;
        within(rounds.iter().map(|round| round.types.len()).sum(), MAX_PILES, "piles")?;
        for (index, round) in rounds.iter().enumerate() {
            same_size(index, round.deal.0.len(), rounds[0].deal.0.len())?;
        }
        Ok(Self { rounds, optimal: false })
    }

    /// A plan from the pile types and the chart of each round.
    ///
    /// # Errors
    /// As [`Round::new`] and [`Plan::new`].
    pub fn from_charts(charts: Vec<(Vec<PileType>, Chart)>) -> Result<Self> {
        let cards = charts.first().map_or(0, |(_, chart)| chart.0.len());
        let mut order: Vec<u32> = (0..cards as u32).collect();
        let mut rounds = Vec::new();
        for (index, (types, chart)) in charts.into_iter().enumerate() {
            same_size(index, chart.0.len(), cards)?;
            check_piles(&types, &chart.0)
                .map_err(|error| Error::input(format!("round {}: {error}", index + 1)))?;
            let round = Round { types, deal: Deal(repack(&chart.0, &order)) };
            order = round.carry_out(&order);
            rounds.push(round);
        }
        Self::new(rounds)
    }

    /// A plan for `deck` from the pile types and the paper's assignment of each round.
    ///
    /// # Errors
    /// As [`Plan::from_charts`], or if an assignment is not the size of the deck.
    pub fn from_assignments(deck: &Deck, rounds: Vec<(Vec<PileType>, Assignment)>) -> Result<Self> {
        let cards = invert(&deck.positions().0);
        let charts = rounds.into_iter().enumerate().map(|(index, (types, assignment))| {
            same_size(index, assignment.0.len(), deck.len())?;
            Ok((types, Chart(repack(&assignment.0, &cards))))
        });
        Self::from_charts(charts.collect::<Result<_>>()?)
    }

    /// The rounds, in the order dealt.
    pub fn rounds(&self) -> &[Round] {
        &self.rounds
    }

    /// The most piles in any round.
    pub fn piles(&self) -> usize {
        self.rounds.iter().map(|round| round.types.len()).max().unwrap_or(0)
    }

    /// Whether [`sort`](crate::sort) proved that no plan answers its request better.
    pub fn is_optimal(&self) -> bool {
        self.optimal
    }

    /// Each round's piles by the card's place in the starting deck.
    pub fn charts(&self) -> impl Iterator<Item = Chart> {
        let cards = self.rounds.first().map_or(0, |round| round.deal.0.len());
        let mut order: Vec<u32> = (0..cards as u32).collect();
        self.rounds.iter().map(move |round| {
            let mut chart = vec![0; cards];
            for (&card, pile) in order.iter().zip(round.deal.0.iter()) {
                chart[card as usize] = pile;
            }
            order = round.carry_out(&order);
            Chart(Packed::new(&chart))
        })
    }

    /// Each round's piles by card, as in the paper.
    ///
    /// # Errors
    /// If the plan is for a different number of cards.
    pub fn assignments(&self, deck: &Deck) -> Result<Vec<Assignment>> {
        self.fits(deck.len())?;
        let positions = deck.positions();
        Ok(self.charts().map(|chart| Assignment(repack(&chart.0, &positions.0))).collect())
    }

    pub(crate) fn fits(&self, cards: usize) -> Result<()> {
        self.rounds.first().map_or(Ok(()), |round| same_size(0, round.deal.0.len(), cards))
    }
}

fn same_size(round: usize, dealt: usize, cards: usize) -> Result<()> {
    if dealt == cards {
        return Ok(());
    }
    let dealt = count(dealt, "card");
    Err(Error::input(format!("round {} deals {dealt}, but the deck has {cards}", round + 1)))
}

fn repack(piles: &Packed, indices: &[u32]) -> Packed {
    Packed::new(&pick(&piles.to_vec(), indices))
}

/// `values[index]` for each index.
pub(crate) fn pick(values: &[u32], indices: &[u32]) -> Vec<u32> {
    indices.iter().map(|&index| values[index as usize]).collect()
}
