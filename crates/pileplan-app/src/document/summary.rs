//! A plan in a line: once in the planner's terms, and once in a stranger's.

use pileplan::PileType;
use pileplan::words::count;

use super::{Document, Purpose};

/// Which types of pile a plan uses.
#[derive(Clone, Copy)]
enum Types {
    Stacks,
    Queues,
    Both,
}

/// What is known about better plans.
enum Standing {
    /// The table was given outright, so nothing was minimised.
    AsGiven,
    Optimal,
    /// With each proven bound that the plan does not meet, such as "2 rounds".
    Unproven(Vec<String>),
}

impl Document {
    /// As "Sort 52 cards in 2 rounds on 6 piles (stacks, optimal)."
    pub fn summary(&self) -> String {
        let Some(standing) = self.standing() else { return self.headline() };
        let types = match self.types() {
            Types::Stacks => "stacks",
            Types::Queues => "queues",
            Types::Both => "queues and stacks",
        };
        let standing = match standing {
            Standing::AsGiven => "as given".to_owned(),
            Standing::Optimal => "optimal".to_owned(),
            Standing::Unproven(bounds) if bounds.is_empty() => "not proven optimal".to_owned(),
            Standing::Unproven(bounds) => {
                format!("not proven optimal; at least {}", bounds.join(" and "))
            }
        };
        format!("{} ({types}, {standing}).", self.job_and_table())
    }

    /// As "Sort 52 cards in 2 rounds on 6 piles."
    pub fn headline(&self) -> String {
        if self.plan.rounds().is_empty() {
            return if self.purpose.is_random() {
                format!("{}: the drawn order needs no round.", self.job())
            } else {
                format!("{}, already in order: no rounds.", count(self.deck.len(), "card"))
            };
        }
        let facing = match self.types() {
            Types::Stacks => "",
            Types::Queues => ", dealt face up",
            Types::Both => ", some dealt face up",
        };
        format!("{}{facing}.", self.job_and_table())
    }

    /// Whether a better plan could exist, as a plain sentence, if that was ever the question.
    pub fn assurance(&self) -> Option<String> {
        match self.standing()? {
            Standing::AsGiven => None,
            Standing::Optimal => Some("No plan does better within these limits.".to_owned()),
            Standing::Unproven(bounds) if bounds.is_empty() => {
                Some("This plan works, but a better one may exist.".to_owned())
            }
            Standing::Unproven(bounds) => Some(format!(
                "This plan works, but a better one may exist. Any plan needs at least {}.",
                bounds.join(" and ")
            )),
        }
    }

    fn job(&self) -> String {
        let cards = count(self.deck.len(), "card");
        if let Some(hands) = self.hands() {
            return format!("Deal {} from {cards}", hands.in_words());
        }
        match self.purpose {
            Purpose::Sort => format!("Sort {cards}"),
            Purpose::AnyOrder => format!("Sort {cards} from any order"),
            Purpose::ShuffleUpTo => format!("Shuffle up to {cards}"),
            Purpose::Shuffle | Purpose::Hands(_) => format!("Shuffle {cards}"),
        }
    }

    fn job_and_table(&self) -> String {
        let height =
            self.even_height().map(|cards| format!(" of at most {}", count(cards, "card")));
        format!(
            "{} in {} on {}{}",
            self.job(),
            count(self.plan.rounds().len(), "round"),
            count(self.plan.piles(), "pile"),
            height.unwrap_or_default(),
        )
    }

    fn types(&self) -> Types {
        let rounds = self.plan.rounds();
        let has = |pile_type| rounds.iter().any(|round| round.types().contains(&pile_type));
        match (has(PileType::Queue), has(PileType::Stack)) {
            (true, true) => Types::Both,
            (true, false) => Types::Queues,
            (false, _) => Types::Stacks,
        }
    }

    /// The tallest pile, if that was minimised.
    fn even_height(&self) -> Option<usize> {
        self.at_least.tallest.map(|_| self.plan.tallest())
    }

    /// `None` where there was no table to choose: for hands, and for a plan of no rounds.
    fn standing(&self) -> Option<Standing> {
        if self.plan.rounds().is_empty() || matches!(self.purpose, Purpose::Hands(_)) {
            return None;
        }
        let bounds = self.bounds_short_of_plan();
        Some(if !self.optimal && !bounds.is_empty() {
            Standing::Unproven(bounds)
        } else if self.given_table && self.at_least.tallest.is_none() {
            Standing::AsGiven
        } else if self.optimal {
            Standing::Optimal
        } else {
            Standing::Unproven(Vec::new())
        })
    }

    fn bounds_short_of_plan(&self) -> Vec<String> {
        let tallest = self.even_height();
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
