//! Whether a plan works: by dealing it, or by the paper's linear check. Neither shares any code or
//! reasoning with the planners.

use std::cmp::Ordering;

use crate::base::error::Result;
use crate::model::deck::{Deck, Places};
use crate::model::plan::Plan;
use crate::model::round::Assignment;
use crate::model::table::PileType;

impl Plan {
    /// The cards after every round, top first.
    ///
    /// ```
    /// use pileplan::{Deal, PileType::Stack, Plan, Round};
    ///
    /// let deal = Deal::from_numbers(vec![2, 4, 2, 4, 2, 1])?;
    /// let plan = Plan::new(vec![Round::new(vec![Stack; 4], deal)?])?;
    /// assert_eq!(plan.apply(&[4, 5, 6, 1, 2, 3])?, [3, 2, 6, 4, 1, 5]);
    /// # Ok::<(), pileplan::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the plan is for a different number of cards.
    pub fn apply<T: Clone>(&self, cards: &[T]) -> Result<Vec<T>> {
        self.fits(cards.len())?;
        let mut cards = cards.to_vec();
        for round in &self.rounds {
            cards = round.carry_out(&cards);
        }
        Ok(cards)
    }

    /// Whether dealing this plan puts `deck` into its wanted order.
    pub fn sorts(&self, deck: &Deck) -> bool {
        match &deck.places {
            Places::Ranks => self.apply(&deck.ranks).is_ok_and(|ranks| ranks.is_sorted()),
            Places::Copies(copies) => {
                self.apply(&copies.cards).is_ok_and(|cards| cards == copies.target)
            }
            Places::Wildcards(pattern) => {
                self.matching(deck).is_some_and(|matching| pattern.is_matching(&matching))
            }
        }
    }

    /// The starting position of the card that ends at each place.
    fn matching(&self, deck: &Deck) -> Option<Vec<u32>> {
        self.apply(&(0..deck.len() as u32).collect::<Vec<_>>()).ok()
    }

    /// Whether this plan's [charts](Self::charts) sort the cards of `deck` from every starting
    /// order.
    pub fn sorts_any_order(&self, deck: &Deck) -> bool {
        if !self.sorts(deck) {
            return false;
        }
        let filled = match &deck.places {
            Places::Wildcards(_) => self.matched_ranks(deck),
            Places::Ranks | Places::Copies(_) => None,
        };
        let ranks = filled.as_ref().unwrap_or(&deck.ranks);
        // Cards that never part end in an order that depends on the start; all others do not.
        // So follow each card's rank and its *path*, a number for the piles that it has been on.
        // Cards with one path lie together after each round.
        let mut cards: Vec<(u32, u32)> = ranks.iter().map(|&rank| (rank, 0)).collect();
        for round in &self.rounds {
            let piles = round.carry_out(&round.deal.0.to_vec());
            cards = round.carry_out(&cards);
            let mut paths = 0;
            let mut last = None;
            for ((_, path), pile) in cards.iter_mut().zip(piles) {
                if last != Some((pile, *path)) {
                    paths += 1;
                }
                last = Some((pile, *path));
                *path = paths;
            }
        }
        cards.windows(2).all(|pair| {
            let (rank, path) = pair[0];
            let (next_rank, next_path) = pair[1];
            rank == next_rank || path != next_path
        })
    }

    /// The ranks that this plan gives the cards, if it meets a target that leaves them open.
    fn matched_ranks(&self, deck: &Deck) -> Option<Vec<u32>> {
        match &deck.places {
            Places::Ranks => None,
            Places::Wildcards(pattern) if pattern.has_one_ranking => None,
            Places::Wildcards(pattern) => {
                let matching = self.matching(deck)?;
                pattern.is_matching(&matching).then(|| pattern.ranks_keeping_copies(&matching))
            }
            Places::Copies(copies) => {
                let matching = self.matching(deck)?;
                copies.is_matching(&matching).then(|| copies.ranks_by(&matching))
            }
        }
    }
}

impl Deck {
    /// This deck with each copy ranked by the place that `plan` takes it to. That changes nothing
    /// unless the target holds copies apart or has wildcards, and the plan sorts the deck.
    #[must_use]
    pub fn matched_by(self, plan: &Plan) -> Self {
        plan.matched_ranks(&self).map_or(self, Self::from_dense)
    }

    /// This deck with its ranks renumbered in the order in which `plan` leaves their first cards. A plan
    /// for a [free order](crate::Request::free_order) sorts that deck.
    #[must_use]
    pub fn grouped_by(self, plan: &Plan) -> Self {
        let Ok(result) = plan.apply(&self.ranks) else { return self };
        let mut renumbered = vec![None; self.distinct_ranks()];
        let mut groups_seen = 0;
        for rank in result {
            if renumbered[rank as usize].is_none() {
                renumbered[rank as usize] = Some(groups_seen);
                groups_seen += 1;
            }
        }
        Self::from_dense(self.ranks.iter().filter_map(|&rank| renumbered[rank as usize]).collect())
    }
}

impl Assignment {
    /// Whether one round on piles of these `types` sorts `deck`, decided in linear time without
    /// dealing (the paper's Lemma 7.1).
    pub fn sorts(&self, deck: &Deck, types: &[PileType]) -> bool {
        let piles = self.0.to_vec();
        if piles.len() != deck.len() || piles.iter().any(|&pile| pile as usize >= types.len()) {
            return false;
        }
        let positions = deck.positions().0;
        // How two cards, numbered in wanted order, lie after the round.
        let result = |&a: &usize, &b: &usize| {
            piles[a].cmp(&piles[b]).then_with(|| match types[piles[a] as usize] {
                PileType::Queue => positions[a].cmp(&positions[b]),
                PileType::Stack => positions[b].cmp(&positions[a]),
            })
        };
        // The lowest card of each tied group must end above the highest of the next.
        let mut first_card = 0;
        let mut lowest_so_far = None;
        for tied in positions.chunk_by(|&a, &b| deck.ranks[a as usize] == deck.ranks[b as usize]) {
            let cards = first_card..first_card + tied.len();
            first_card = cards.end;
            if let Some(above) = lowest_so_far
                && cards.clone().any(|card| result(&above, &card) != Ordering::Less)
            {
                return false;
            }
            lowest_so_far = cards.max_by(result);
        }
        true
    }
}
