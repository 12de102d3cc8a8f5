//! Shares out cards among demands, each of which accepts only some classes of them.

use std::collections::VecDeque;

/// Demands are added and removed like a stack, and all those present are met.
pub(super) struct Flow {
    spare: Vec<u32>,
    demands: Vec<Demand>,
}

struct Demand {
    accepts: Vec<usize>,
    /// How many cards of each class it has.
    has: Vec<u32>,
}

impl Flow {
    /// From the number of cards in each class.
    pub(super) fn new(spare: Vec<u32>) -> Self {
        Self { spare, demands: Vec::new() }
    }

    /// Adds a demand for this many cards, if it can be met together with the others.
    pub(super) fn push(&mut self, accepts: Vec<usize>, mut cards: u32) -> bool {
        self.demands.push(Demand { accepts, has: vec![0; self.spare.len()] });
        while cards > 0 {
            let Some(path) = self.augmenting_path() else {
                self.pop();
                return false;
            };
            cards -= self.augment(&path, cards);
        }
        true
    }

    /// Removes the last demand. The others stay met, if not by the same cards as before it came.
    pub(super) fn pop(&mut self) {
        for (spare, has) in
            self.spare.iter_mut().zip(self.demands.pop().into_iter().flat_map(|demand| demand.has))
        {
            *spare += has;
        }
    }

    /// For each demand, how many cards of each class it has.
    pub(super) fn shares(&self) -> impl Iterator<Item = &[u32]> {
        self.demands.iter().map(|demand| &demand.has[..])
    }

    /// Pairs of a demand and the class that it takes, from a class with spare cards back to the newest
    /// demand. Each demand but that one gives up the class of the next pair.
    fn augmenting_path(&self) -> Option<Vec<(usize, usize)>> {
        let newest = self.demands.len() - 1;
        let (mut taker, mut gives_up) = (vec![None; self.spare.len()], vec![None; newest]);
        let mut waiting = VecDeque::from([newest]);
        while let Some(demand) = waiting.pop_front() {
            for &class in &self.demands[demand].accepts {
                if taker[class].is_some() {
                    continue;
                }
                taker[class] = Some(demand);
                if self.spare[class] > 0 {
                    let back = |&(demand, _): &(usize, usize)| {
                        let class: usize = (*gives_up.get(demand)?)?;
                        Some((taker[class]?, class))
                    };
                    return Some(std::iter::successors(Some((demand, class)), back).collect());
                }
                for (holder, given) in gives_up.iter_mut().enumerate() {
                    if given.is_none() && self.demands[holder].has[class] > 0 {
                        *given = Some(class);
                        waiting.push_back(holder);
                    }
                }
            }
        }
        None
    }

    /// Moves as many cards along the path as it allows, up to `most`, and returns how many.
    fn augment(&mut self, path: &[(usize, usize)], most: u32) -> u32 {
        let given_up = || path.windows(2).map(|pair| (pair[0].0, pair[1].1));
        let held = given_up().map(|(demand, class)| self.demands[demand].has[class]);
        let cards = held.fold(most.min(self.spare[path[0].1]), u32::min);
        self.spare[path[0].1] -= cards;
        for &(demand, class) in path {
            self.demands[demand].has[class] += cards;
        }
        for (demand, class) in given_up() {
            self.demands[demand].has[class] -= cards;
        }
        cards
    }
}
