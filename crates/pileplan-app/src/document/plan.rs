//! A plan together with the cards that it is for: what a plan file holds.

use foldhash::HashMap;
use pileplan::words::{count, number, quote};
use pileplan::{Deck, PileType, Plan};

use crate::cards::labels::Labels;

/// Pile types as a word of `q` and `s`.
pub fn letters(types: &[PileType]) -> String {
    types.iter().map(|pile| pile.letter()).collect()
}

/// What a plan is for, which decides how it is shown.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// Sorts the deck as listed, by position.
    Sort,
    /// As `Sort`, but the order is a secret.
    Shuffle,
    /// Sorts the cards from any starting order, by chart.
    AnyOrder,
}

#[derive(Debug, Clone)]
pub struct Document {
    pub labels: Labels,
    pub deck: Deck,
    pub plan: Plan,
    pub optimal: bool,
    /// Whether the table was given outright, so that nothing was minimised.
    pub given_table: bool,
    pub purpose: Purpose,
    /// For a chart of cards sorted by key: the key of each rank.
    pub keys: Option<Labels>,
}

impl Document {
    /// Why the plan does not reach its order, if it does not.
    pub fn flaw(&self) -> Option<String> {
        let order = self.orders().last().unwrap_or_default();
        let ranks: Vec<u32> = self.deck.rank_numbers().collect();
        if let Some(place) =
            order.windows(2).position(|pair| ranks[pair[0] as usize] > ranks[pair[1] as usize])
        {
            let [above, below] =
                [place, place + 1].map(|place| quote(self.labels.get(order[place] as usize)));
            return Some(format!(
                "The plan does not reach its order: it leaves {above} at position {}, above {below}.",
                number(place + 1)
            ));
        }
        if self.purpose != Purpose::AnyOrder {
            return None;
        }
        if !self.plan.sorts_any_order(&self.deck) {
            return Some("The charts sort the deck as listed, but not from every order: cards of different ranks share every pile.".into());
        }
        let mut seen = HashMap::default();
        let (label, _) = self
            .labels
            .iter()
            .zip(ranks)
            .find(|&(label, rank)| *seen.entry(label).or_insert(rank) != rank)?;
        Some(format!(
            "The charts cannot be followed: copies of {} have different ranks.",
            quote(label)
        ))
    }

    /// The deck before each round and after the last, as positions in the starting deck.
    pub fn orders(&self) -> impl Iterator<Item = Vec<u32>> {
        let mut rounds = self.plan.rounds().iter();
        let start = (0..self.deck.len() as u32).collect();
        std::iter::successors(Some(start), move |order: &Vec<u32>| rounds.next()?.apply(order).ok())
    }

    /// The top card of `order`, unless it is a secret or depends on an unknown starting order.
    pub(crate) fn top_card(&self, order: &[u32]) -> Option<usize> {
        order.first().filter(|_| self.purpose == Purpose::Sort).map(|&card| card as usize)
    }

    /// The plan in one line.
    pub fn summary(&self) -> String {
        let cards = count(self.deck.len(), "card");
        let rounds = self.plan.rounds();
        if rounds.is_empty() {
            return match self.purpose {
                Purpose::Shuffle => format!("Shuffle {cards}: the drawn order needs no round."),
                _ => format!("{cards}, already in order: no rounds."),
            };
        }
        let job = match self.purpose {
            Purpose::Sort => format!("Sort {cards}"),
            Purpose::Shuffle => format!("Shuffle {cards}"),
            Purpose::AnyOrder => format!("Sort {cards} from any order"),
        };
        let has = |pile_type| rounds.iter().any(|round| round.types().contains(&pile_type));
        let types = match (has(PileType::Queue), has(PileType::Stack)) {
            (true, true) => "queues and stacks",
            (true, false) => "queues",
            (false, _) => "stacks",
        };
        let proof = match (self.given_table, self.optimal) {
            (true, _) => "as given",
            (false, true) => "optimal",
            (false, false) => "not proven optimal",
        };
        format!(
            "{job} in {} on {} ({types}, {proof}).",
            count(rounds.len(), "round"),
            count(self.plan.piles(), "pile")
        )
    }
}
