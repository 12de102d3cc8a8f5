//! Whether a plan works: by dealing it, or by the paper's linear check. Neither shares any code or
//! reasoning with the planners.

use std::cmp::Ordering;

use crate::base::error::Result;
use crate::model::deck::Deck;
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
        if let Some(pattern) = &deck.pattern {
            return self.matching(deck).is_some_and(|matching| pattern.is_matching(&matching));
        }
        match &deck.copies {
            Some(copies) => self.apply(&copies.cards).is_ok_and(|cards| cards == copies.target),
            None => self.apply(&deck.ranks).is_ok_and(|ranks| ranks.is_sorted()),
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
        // Cards that never part end in an order that depends on the start; all others do not.
        // `paths` numbers the distinct sequences of piles, which lie together after each round.
        let mut cards: Vec<(u32, u32)> = deck.ranks.iter().map(|&rank| (rank, 0)).collect();
        for round in &self.rounds {
            let piles = round.carry_out(&round.deal.0.to_vec());
            cards = round.carry_out(&cards);
            let (mut paths, mut last) = (0, None);
            for ((_, path), pile) in cards.iter_mut().zip(piles) {
                paths += u32::from(last != Some((pile, *path)));
                last = Some((pile, *path));
                *path = paths;
            }
        }
        cards.windows(2).all(|pair| pair[0].0 == pair[1].0 || pair[0].1 != pair[1].1)
    }
}

impl Deck {
    /// This deck with each copy ranked by the place that `plan` takes it to. That changes nothing
    /// unless the target holds copies apart or has wildcards, and the plan sorts the deck.
    #[must_use]
    pub fn matched_by(self, plan: &Plan) -> Self {
        let matching = || plan.matching(&self);
        let ranks = match (&self.copies, &self.pattern) {
            (Some(copies), _) => matching()
                .filter(|found| copies.is_matching(found))
                .map(|found| copies.ranks_by(&found)),
            (_, Some(pattern)) => matching()
                .filter(|found| pattern.is_matching(found))
                .map(|found| pattern.ranks_by(&found)),
            _ => None,
        };
        ranks.map_or(self, Self::from_dense)
    }

    /// This deck with its ranks renumbered in the order in which `plan` leaves their first cards. A plan
    /// for a [free order](crate::Request::free_order) sorts that deck.
    #[must_use]
    pub fn grouped_by(self, plan: &Plan) -> Self {
        let Ok(result) = plan.apply(&self.ranks) else { return self };
        let (mut renumbered, mut groups) = (vec![None; self.distinct_ranks()], 0..);
        for rank in result {
            let new = &mut renumbered[rank as usize];
            *new = new.or_else(|| groups.next());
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
        let result = |&a: &usize, &b: &usize| {
            piles[a].cmp(&piles[b]).then_with(|| match types[piles[a] as usize] {
                PileType::Queue => positions[a].cmp(&positions[b]),
                PileType::Stack => positions[b].cmp(&positions[a]),
            })
        };
        let (mut card, mut last) = (0, None);
        positions.chunk_by(|&a, &b| deck.ranks[a as usize] == deck.ranks[b as usize]).all(|tied| {
            let cards = card..card + tied.len();
            card = cards.end;
            let before = std::mem::replace(&mut last, cards.clone().max_by(result));
            before.zip(cards.min_by(result)).is_none_or(|(a, b)| result(&a, &b) == Ordering::Less)
        })
    }
}
