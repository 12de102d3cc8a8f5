//! Gives each card the virtual pile that the scan puts it on, and so the deal of each round.

use crate::base::bits::Bits;
use crate::model::deck::{Deck, Layout};
use crate::model::groups::Groups;
use crate::model::round::Round;
use crate::model::table::PileType::{self, Queue, Stack};
use crate::rounds::digits::{EmptyPiles, deals, deals_to};
use crate::rounds::word::{Word, word};

impl Deck {
    /// The minimal sort on `rounds`, which must suffice.
    pub(crate) fn deal_on(&self, rounds: &[Vec<PileType>], empty: EmptyPiles) -> Vec<Round> {
        let word = word(rounds, self.len());
        // Without ties, a card's virtual pile is the number of piles opened up to its rank.
        let opens = match (&self.layout, &word) {
            (Layout::Tied(groups), _) => {
                return deals_to(&self.assign_tied(groups, &word), rounds, empty);
            }
            (Layout::Distinct(falls), Word::Uniform(Queue)) => falls.counter(),
            (Layout::Distinct(falls), Word::Uniform(Stack)) => falls.others().counter(),
            (Layout::Distinct(_), Word::Mixed(_)) => {
                let mut opens = Bits::new(self.len());
                self.scan(word.types())
                    .filter(|&end| end < self.len())
                    .for_each(|end| opens.insert(end));
                opens.counter()
            }
        };
        let virtual_piles = |start: usize, chunk: &mut [u32]| {
            opens.count_up_to(&self.ranks[start..], chunk);
        };
        let ends = opens.members().chain((!self.is_empty()).then_some(self.len()));
        deals(self.len(), virtual_piles, ends, rounds, empty)
    }

    /// The pile of the card at each position.
    fn assign_tied(&self, groups: &Groups, word: &Word) -> Vec<u32> {
        let mut piles = vec![0; self.len()];
        let mut mark = |positions: &[u32], pile: u32| {
            for &position in positions {
                piles[position as usize] = pile;
            }
        };
        let mut marked = 0;
        for (pile, end) in (0..).zip(self.scan(word.types())) {
            let whole = self.floor(end);
            mark(&groups.positions[marked..whole], pile);
            marked = whole;
            if end > whole {
                let group = groups.get(self.group_at(groups, end));
                mark(group, pile + 1);
                match word.get(pile as usize) {
                    Queue => mark(&group[group.len() - (end - whole)..], pile),
                    Stack => mark(&group[..end - whole], pile),
                }
                marked += group.len();
            }
        }
        piles
    }
}
