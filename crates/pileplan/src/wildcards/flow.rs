//! Shares out cards among demands, each of which accepts only some classes of them.
//!
//! Say the classes x and y have a card each, and one demand, which accepts both, holds x. A new demand
//! that accepts only x can still be met: it takes x, and the first demand takes y in its place. Such
//! a chain of exchanges is an augmenting path, and one is found in time linear in the classes.

use std::collections::VecDeque;

use super::gaps::{Accepted, Classes};

/// What a demand takes.
pub(super) enum Wants {
    /// One copy of a named card, by its class.
    Copy(usize),
    /// This many spare cards, for a gap.
    Spares(Accepted, u32),
}

/// Demands are added and removed like a stack, and all those present are met.
pub(super) struct Flow<'a> {
    classes: &'a Classes,
    demands: Vec<Wants>,
    /// For each class, the cards that no demand holds.
    unused: Vec<u32>,
    /// For each class, the demands that hold some of it.
    holders: Vec<Vec<Holding>>,
}

#[derive(Clone, Copy)]
struct Holding {
    demand: usize,
    cards: u32,
}

/// One step of a chain: `demand` takes cards of `class`.
#[derive(Clone, Copy)]
struct Taking {
    demand: usize,
    class: usize,
}

impl<'a> Flow<'a> {
    pub(super) fn new(classes: &'a Classes) -> Self {
        Self {
            classes,
            demands: Vec::new(),
            unused: classes.positions.iter().map(|positions| positions.len() as u32).collect(),
            holders: vec![Vec::new(); classes.len()],
        }
    }

    /// Adds a demand, if it can be met together with the others, and says whether it was.
    pub(super) fn push(&mut self, wants: Wants) -> bool {
        let mut lacking = match wants {
            Wants::Copy(_) => 1,
            Wants::Spares(_, cards) => cards,
        };
        self.demands.push(wants);
        while lacking > 0 {
            let Some(chain) = self.find_chain() else {
                self.pop();
                return false;
            };
            lacking -= self.exchange(&chain, lacking);
        }
        true
    }

    /// Removes the last demand. The others stay met, if not by the same cards as before it came.
    pub(super) fn pop(&mut self) {
        let demand = self.demands.len() - 1;
        for class in self.accepted(demand) {
            let cards = self.held(Taking { demand, class });
            if cards > 0 {
                self.give_up(Taking { demand, class }, cards);
                self.unused[class] += cards;
            }
        }
        self.demands.pop();
    }

    /// For each demand, the positions of its cards.
    pub(super) fn shares(&self) -> Vec<Vec<u32>> {
        let mut shares = vec![Vec::new(); self.demands.len()];
        for (positions, holders) in self.classes.positions.iter().zip(&self.holders) {
            let mut positions = positions.clone();
            for holding in holders {
                shares[holding.demand].extend(positions.by_ref().take(holding.cards as usize));
            }
        }
        shares
    }

    fn accepted(&self, demand: usize) -> impl Iterator<Item = usize> + use<'a> {
        let (ranges, takes_named) = match &self.demands[demand] {
            &Wants::Copy(class) => ([class..class + 1, 0..0], true),
            Wants::Spares(accepted, _) => (accepted.clone(), false),
        };
        let is_spare = &self.classes.is_spare;
        ranges.into_iter().flatten().filter(move |&class| takes_named || is_spare[class])
    }

    /// A chain from a class with unused cards back to the newest demand. Each demand but that one
    /// gives up the class of the next step.
    fn find_chain(&self) -> Option<Vec<Taking>> {
        let newest = self.demands.len() - 1;
        // A breadth-first search: which classes are spoken for, and what each demand would lose.
        let mut is_reached = vec![false; self.classes.len()];
        let mut loses: Vec<Option<Taking>> = vec![None; self.demands.len()];
        let mut waiting = VecDeque::from([newest]);
        while let Some(demand) = waiting.pop_front() {
            for class in self.accepted(demand) {
                if is_reached[class] {
                    continue;
                }
                is_reached[class] = true;
                let taking = Taking { demand, class };
                if self.unused[class] > 0 {
                    let chain = std::iter::successors(Some(taking), |step| loses[step.demand]);
                    return Some(chain.collect());
                }
                for holder in self.holders[class].iter().map(|holding| holding.demand) {
                    if holder != newest && loses[holder].is_none() {
                        loses[holder] = Some(taking);
                        waiting.push_back(holder);
                    }
                }
            }
        }
        None
    }

    /// Moves as many cards along the chain as it allows, up to `most`, and returns how many.
    fn exchange(&mut self, chain: &[Taking], most: u32) -> u32 {
        let loss = |pair: &[Taking]| Taking { demand: pair[0].demand, class: pair[1].class };
        let mut cards = most.min(self.unused[chain[0].class]);
        for pair in chain.windows(2) {
            cards = cards.min(self.held(loss(pair)));
        }
        self.unused[chain[0].class] -= cards;
        for &taking in chain {
            self.take(taking, cards);
        }
        for pair in chain.windows(2) {
            self.give_up(loss(pair), cards);
        }
        cards
    }

    fn held(&self, Taking { demand, class }: Taking) -> u32 {
        let holding = self.holders[class].iter().find(|holding| holding.demand == demand);
        holding.map_or(0, |holding| holding.cards)
    }

    fn take(&mut self, Taking { demand, class }: Taking, cards: u32) {
        let holders = &mut self.holders[class];
        match holders.iter_mut().find(|holding| holding.demand == demand) {
            Some(holding) => holding.cards += cards,
            None => holders.push(Holding { demand, cards }),
        }
    }

    fn give_up(&mut self, Taking { demand, class }: Taking, cards: u32) {
        let holders = &mut self.holders[class];
        for holding in holders.iter_mut().filter(|holding| holding.demand == demand) {
            holding.cards -= cards;
        }
        holders.retain(|holding| holding.cards > 0);
    }
}
