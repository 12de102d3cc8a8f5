//! A plan: its rounds, by position, by chart or by card.

use crate::base::error::{Error, MAX_PILES, MAX_ROUNDS, Result, within};
use crate::base::packed::Packed;
use crate::base::words::count;
use crate::model::deck::Deck;
use crate::model::groups::{invert, pick};
use crate::model::round::{Assignment, Chart, Deal, Round, check_piles};
use crate::model::table::PileType;

/// For each round, the pile types and the pile of each card.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Plan {
    pub(crate) rounds: Vec<Round>,
    pub(crate) optimal: bool,
    pub(crate) at_least: Bounds,
}

/// What [`sort`](crate::sort) proved that the best plan for its request needs. Where nothing was
/// proven, a field is 0.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bounds {
    /// At least this many rounds.
    pub rounds: usize,
    /// At least this many piles.
    pub piles: usize,
    /// If the request was for [even](crate::Request::even) piles: on the plan's table, a tallest pile
    /// of at least this many cards.
    pub tallest: usize,
}

impl Plan {
    /// A plan that is optimal, unless only these `bounds` are proven.
    pub(crate) fn proven(rounds: Vec<Round>, bounds: Option<Bounds>) -> Self {
        let mut plan = Self { rounds, optimal: bounds.is_none(), at_least: Bounds::default() };
        let own = Bounds { rounds: plan.rounds.len(), piles: plan.piles(), tallest: 0 };
        plan.at_least = bounds.unwrap_or(own);
        plan
    }

    /// A plan from its rounds.
    ///
    /// # Errors
    /// If the rounds deal different numbers of cards, or are past the limits.
    pub fn new(rounds: Vec<Round>) -> Result<Self> {
        within(rounds.len(), MAX_ROUNDS, "rounds")?;
        within(rounds.iter().map(|round| round.types.len()).sum(), MAX_PILES, "piles")?;
        for (index, round) in rounds.iter().enumerate() {
            check_size(index, round.deal.0.len(), rounds[0].deal.0.len())?;
        }
        Ok(Self { rounds, optimal: false, at_least: Bounds::default() })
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
            check_size(index, chart.0.len(), cards)?;
            check_piles(&types, &chart.0)
                .map_err(|error| Error::input(format!("round {}: {error}", index + 1)))?;
            let round = Round { types, deal: Deal(pick_piles(&chart.0, &order)) };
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
        let card_at_position = invert(&deck.positions().0);
        let mut charts = Vec::new();
        for (index, (types, assignment)) in rounds.into_iter().enumerate() {
            check_size(index, assignment.0.len(), deck.len())?;
            charts.push((types, Chart(pick_piles(&assignment.0, &card_at_position))));
        }
        Self::from_charts(charts)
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

    /// What is proven, which matters where the plan is not [optimal](Self::is_optimal).
    pub fn at_least(&self) -> Bounds {
        self.at_least
    }

    /// The most cards on any pile in any round.
    pub fn tallest(&self) -> usize {
        Self::tallest_of(&self.rounds)
    }

    /// As [`Self::tallest`], for rounds that are not yet a plan.
    pub(crate) fn tallest_of(rounds: &[Round]) -> usize {
        rounds.iter().flat_map(Round::heights).max().unwrap_or(0) as usize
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
        Ok(self.charts().map(|chart| Assignment(pick_piles(&chart.0, &positions.0))).collect())
    }

    /// Refuses a deck of the wrong size. A plan with no round fits any.
    pub(crate) fn fits(&self, cards: usize) -> Result<()> {
        match self.rounds.first() {
            Some(round) => check_size(0, round.deal.0.len(), cards),
            None => Ok(()),
        }
    }
}

/// Refuses a `round`, counted from 0, that deals more or fewer cards than the deck has.
fn check_size(round: usize, dealt: usize, cards: usize) -> Result<()> {
    if dealt == cards {
        return Ok(());
    }
    let dealt = count(dealt, "card");
    Err(Error::input(format!("round {} deals {dealt}, but the deck has {cards}", round + 1)))
}

/// `piles[index]` for each index.
fn pick_piles(piles: &Packed, indices: &[u32]) -> Packed {
    Packed::new(&pick(&piles.to_vec(), indices))
}
