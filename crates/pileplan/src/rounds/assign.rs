//! Gives each card the virtual pile that the scan puts it on, and so the deal of each round.
//!
//! On stacks, the scan of the deck 5 2 1 4 3 opens a second pile at card 3. So cards 1 and 2 go on
//! pile 1 and the others on pile 2, which in the order dealt is 2, 1, 1, 2, 2.
//!
//! Without ties, a card's virtual pile is the number of piles opened up to its rank, which is one
//! look-up. With ties, a group may be shared by two piles, so its cards are marked one by one. Both
//! take linear time. [`digits`](super::digits) then turns virtual piles into real ones.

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
        // The ranks that open a virtual pile, the first pile apart.
        let opens = match (&self.layout, &word) {
            (Layout::Tied(groups), _) => {
                return deals_to(&self.assign_tied(groups, &word), rounds, empty);
            }
            (Layout::Distinct(falls), Word::Uniform(Queue)) => falls.counter(),
            (Layout::Distinct(falls), Word::Uniform(Stack)) => falls.others().counter(),
            (Layout::Distinct(_), Word::Mixed(_)) => {
                let mut opens = Bits::new(self.len());
                for end in self.scan(word.types()) {
                    if end < self.len() {
                        opens.insert(end);
                    }
                }
                opens.counter()
            }
        };
        let virtual_piles = |start: usize, chunk: &mut [u32]| {
            opens.count_up_to(&self.ranks[start..], chunk);
        };
        let last_end = if self.is_empty() { None } else { Some(self.len()) };
        let ends = opens.members().chain(last_end);
        deals(self.len(), virtual_piles, ends, rounds, empty)
    }

    /// The virtual pile of the card at each position.
    fn assign_tied(&self, groups: &Groups, word: &Word) -> Vec<u32> {
        let mut piles = vec![0; self.len()];
        let mut mark = |positions: &[u32], pile: u32| {
            for &position in positions {
                piles[position as usize] = pile;
            }
        };
        let mut marked = 0;
        for (pile, end) in (0..).zip(self.scan(word.types())) {
            let whole_groups_end = self.floor(end);
            mark(&groups.positions[marked..whole_groups_end], pile);
            marked = whole_groups_end;
            let taken = end - whole_groups_end;
            if taken > 0 {
                // The pile stops inside a group, and the next pile takes the rest of it.
                let group = groups.get(self.group_at(groups, end));
                mark(group, pile + 1);
                match word.get(pile as usize) {
                    Queue => mark(&group[group.len() - taken..], pile),
                    Stack => mark(&group[..taken], pile),
                }
                marked += group.len();
            }
        }
        piles
    }
}
