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

/// What is proven about the best plan: its rounds and piles where this one may not be it, and its
/// tallest pile where that was minimised.
#[derive(Debug, Clone, Copy)]
pub struct AtLeast {
    pub rounds: Option<usize>,
    pub piles: Option<usize>,
    pub tallest: Option<usize>,
}

#[derive(Debug, Clone)]
pub struct Document {
    pub labels: Labels,
    pub deck: Deck,
    pub plan: Plan,
    pub optimal: bool,
    pub at_least: AtLeast,
    /// Whether the table was given outright, so that nothing was minimised.
    pub given_table: bool,
    /// The limit that the plan was made for. A chart that finishes its job keeps to it too.
    pub max_height: Option<usize>,
    pub purpose: Purpose,
    /// For a chart of cards sorted by key: the key of each rank.
    pub keys: Option<Labels>,
}

impl Document {
    /// Why the plan does not reach its order, if it does not.
    pub fn flaw(&self) -> Option<String> {
        let order = self.orders().last().unwrap_or_default();
        let ranks: Vec<u32> = self.deck.rank_numbers().collect();
        let rank = |card: u32| ranks[card as usize];
        if let Some(place) = order.windows(2).position(|pair| rank(pair[0]) > rank(pair[1])) {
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
        let mut first_rank = HashMap::default();
        for (label, rank) in self.labels.iter().zip(ranks) {
            if *first_rank.entry(label).or_insert(rank) != rank {
                return Some(format!(
                    "The charts cannot be followed: copies of {} have different ranks.",
                    quote(label)
                ));
            }
        }
        None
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
        let tallest = self.at_least.tallest.map(|_| self.plan.tallest());
        let height = tallest.map(|cards| format!(" of at most {}", count(cards, "card")));
        format!(
            "{job} in {} on {}{} ({types}, {}).",
            count(rounds.len(), "round"),
            count(self.plan.piles(), "pile"),
            height.unwrap_or_default(),
            self.proof(tallest),
        )
    }

    /// What is proven, where that falls short of this plan.
    fn proof(&self, tallest: Option<usize>) -> String {
        let bounds = self.bounds_short_of_plan(tallest);
        if !self.optimal && !bounds.is_empty() {
            format!("not proven optimal; at least {}", bounds.join(" and "))
        } else if self.given_table && tallest.is_none() {
            "as given".to_owned()
        } else if self.optimal {
            "optimal".to_owned()
        } else {
            "not proven optimal".to_owned()
        }
    }

    /// Each proven bound that this plan does not meet, such as "2 rounds".
    fn bounds_short_of_plan(&self, tallest: Option<usize>) -> Vec<String> {
        let short_of = |least: Option<usize>, own: usize| least.filter(|&least| least < own);
        let rounds = short_of(self.at_least.rounds, self.plan.rounds().len());
        let piles = short_of(self.at_least.piles, self.plan.piles());
        let lowest = short_of(self.at_least.tallest, tallest.unwrap_or(0));
        // Even piles use all that are allowed, so their number is told only if nothing else is open.
        let piles_matter = tallest.is_none() || (rounds.is_none() && lowest.is_none());
        let bounds = [
            rounds.map(|rounds| count(rounds, "round")),
            piles.filter(|_| piles_matter).map(|piles| count(piles, "pile")),
            lowest.map(|cards| format!("{} on the tallest pile", count(cards, "card"))),
        ];
        bounds.into_iter().flatten().collect()
    }
}
