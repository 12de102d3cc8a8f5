//! One round on given pile types: the paper's minimal sort (section 7), extended to ties.
//!
//! Take the deck 5 2 1 4 3. A stack takes 1 and then 2, which lies earlier, but not 3, which lies
//! later. A second stack takes 3, 4 and 5. Queues would take 1, then 2 and 3, then 4, then 5: four
//! piles. The scan looks at each card once.
//!
//! Cards are placed in wanted order. A queue takes cards for as long as each lies later in the
//! deck than the one before, a stack for as long as each lies earlier. Progress is the number of
//! cards placed, and [`Deck::reach`] is the progress after one more pile. It never decreases as
//! its start increases, which is why the greedy scan is optimal and what every bound in
//! [`choice`](crate::choice) rests on.
//!
//! With ties, a pile may take only part of a group: a queue takes its latest cards, a stack its
//! earliest. The next pile is empty, so it takes all the rest. If that pile has the same type,
//! the cards already placed were the ones most in its way, and progress counts in full. If it has
//! the other type, the card most in its way is still there, and it does just as it would have done
//! with the whole group. So **a change of type rounds progress down to the start of the group**,
//! and nothing else about ties needs remembering.

use crate::model::deck::{Deck, Layout};
use crate::model::groups::Groups;
use crate::model::table::Kind;
use crate::model::table::PileType::{self, Queue, Stack};
use crate::rounds::word::{Word, capacity, word};

impl Deck {
    /// The ascending runs of the paper's σ, which are the fewest queues that sort the deck in one
    /// round. Ties are broken in the best way.
    pub fn ascending_runs(&self) -> usize {
        self.runs(Queue)
    }

    /// The descending runs of σ, which are the fewest stacks that sort the deck in one round.
    pub fn descending_runs(&self) -> usize {
        self.runs(Stack)
    }

    /// How often the next card in wanted order lies earlier in the deck.
    pub fn descents(&self) -> usize {
        self.ascending_runs().saturating_sub(1)
    }

    /// How often the next card in wanted order lies later in the deck.
    pub fn ascents(&self) -> usize {
        self.descending_runs().saturating_sub(1)
    }

    /// How many passes through the deck it takes to pick out the cards in wanted order. This
    /// equals [`Self::ascending_runs`].
    pub fn readings(&self) -> usize {
        self.ascending_runs()
    }

    /// The fewest piles of this type that sort the deck in one round. It is counted only once.
    pub(crate) fn runs(&self, pile_type: PileType) -> usize {
        let count = || match (&self.layout, pile_type) {
            _ if self.is_empty() => 0,
            (Layout::Distinct(falls), Queue) => falls.count() + 1,
            (Layout::Distinct(falls), Stack) => self.len() - falls.count(),
            (Layout::Tied(_), _) => self.scan(std::iter::repeat(pile_type)).count(),
        };
        *self.fewest_piles.0[Kind::from(pile_type) as usize].get_or_init(count)
    }

    /// The progress after an empty pile takes all it can, starting from `placed`.
    pub(crate) fn reach(&self, placed: usize, pile_type: PileType) -> usize {
        match &self.layout {
            Layout::Distinct(falls) => {
                // A queue stops at the next fall, and a stack at the next rank that is not one.
                let stops_at_fall = pile_type == Queue;
                falls.next(placed + 1, stops_at_fall)
            }
            Layout::Tied(_) if placed == self.len() => placed,
            Layout::Tied(groups) => {
                let mut group = self.group_at(groups, placed);
                let mut taken = placed - groups.starts[group] as usize;
                loop {
                    if let Some(reach) = stop_in_next_group(groups, group, taken, pile_type) {
                        return reach;
                    }
                    group += 1;
                    taken = 0;
                }
            }
        }
    }

    /// [`Self::reach`] from every start, in linear time.
    pub(crate) fn reach_table(&self, pile_type: PileType) -> Vec<u32> {
        let mut table = vec![self.len() as u32; self.len() + 1];
        match &self.layout {
            Layout::Distinct(_) => {
                let mut start = 0;
                for end in self.scan(std::iter::repeat(pile_type)) {
                    table[start..end].fill(end as u32);
                    start = end;
                }
            }
            Layout::Tied(groups) => {
                for group in (0..groups.len()).rev() {
                    let start = groups.starts[group] as usize;
                    let end = groups.starts[group + 1] as usize;
                    for placed in start..end {
                        table[placed] =
                            match stop_in_next_group(groups, group, placed - start, pile_type) {
                                Some(reach) => reach as u32,
                                None => table[end],
                            };
                    }
                }
            }
        }
        table
    }

    /// `placed` rounded down to the start of its tied group.
    pub(crate) fn floor(&self, placed: usize) -> usize {
        match &self.layout {
            Layout::Tied(groups) if placed < self.len() => {
                groups.starts[self.group_at(groups, placed)] as usize
            }
            _ => placed,
        }
    }

    /// The end of the tied group that holds the next card after `placed`.
    pub(crate) fn ceiling(&self, placed: usize) -> usize {
        match &self.layout {
            Layout::Tied(groups) => groups.starts[self.group_at(groups, placed) + 1] as usize,
            Layout::Distinct(_) => placed + 1,
        }
    }

    /// The progress that counts for a pile of type `next` after one of type `last`.
    pub(crate) fn carry(&self, placed: usize, last: PileType, next: PileType) -> usize {
        if last == next { placed } else { self.floor(placed) }
    }

    pub(crate) fn has_ties(&self) -> bool {
        matches!(self.layout, Layout::Tied(_))
    }

    /// The tied group that holds the next card after `placed`.
    pub(super) fn group_at(&self, groups: &Groups, placed: usize) -> usize {
        self.ranks[groups.positions[placed] as usize] as usize
    }

    /// The progress after each pile of `word`, until the word or the cards run out.
    pub(crate) fn scan(&self, word: impl Iterator<Item = PileType>) -> impl Iterator<Item = usize> {
        self.scan_from(0, word)
    }

    /// As [`Self::scan`], when so many cards are already `placed`.
    pub(crate) fn scan_from(
        &self,
        mut placed: usize,
        word: impl Iterator<Item = PileType>,
    ) -> impl Iterator<Item = usize> {
        let mut last = None;
        word.map_while(move |next| {
            if placed >= self.len() {
                return None;
            }
            let start = self.carry(placed, last.unwrap_or(next), next);
            placed = self.reach(start, next);
            last = Some(next);
            Some(placed)
        })
    }

    /// How many cards, in wanted order, these rounds can place.
    pub(crate) fn placed_by(&self, rounds: &[Vec<PileType>]) -> usize {
        match word(rounds, self.len()) {
            Word::Uniform(pile_type) if self.runs(pile_type) <= capacity(rounds) => self.len(),
            word => self.scan(word.types().take(capacity(rounds))).last().unwrap_or(0),
        }
    }
}

/// Where a pile stops if it holds all but `taken` cards of `group`, or `None` if it also takes
/// the whole of the next group.
fn stop_in_next_group(
    groups: &Groups,
    group: usize,
    taken: usize,
    pile_type: PileType,
) -> Option<usize> {
    let end = groups.starts[group + 1] as usize;
    if group + 1 == groups.len() {
        return Some(end);
    }
    let own = groups.get(group);
    let next = groups.get(group + 1);
    let fitting = match pile_type {
        Queue => {
            let latest = own[own.len() - 1 - taken];
            next.len() - next.partition_point(|&position| position < latest)
        }
        Stack => {
            let earliest = own[taken];
            next.partition_point(|&position| position < earliest)
        }
    };
    (fitting < next.len()).then_some(end + fitting)
}
