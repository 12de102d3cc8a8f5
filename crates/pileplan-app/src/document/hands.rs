//! The sizes of some hands: as they are typed, and in words.

use pileplan::MAX_CARDS;
use pileplan::words::{count, number};

use crate::message::{Cause, Limit, Result};

/// With more different sizes than this, listing them would crowd a line.
const MOST_SIZES_NAMED: usize = 3;

/// How a deck is shared out.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Hands {
    /// The cards in each hand, in the order of their piles.
    pub sizes: Vec<usize>,
    /// The cards that go to no hand. If there are any, they have the last pile.
    pub left_over: usize,
}

impl Hands {
    /// For a game that plays a hand from the top, unseen.
    pub const CAUTION: &str =
        "Each hand gets a fair draw of the cards, but the order inside it is not shuffled.";

    /// The hands that `text`, such as `4x13` or `3x10,2`, takes from a deck of `cards`.
    pub fn parse(text: &str, cards: usize) -> Result<Self> {
        if cards > MAX_CARDS {
            return Err(Cause::PastLimit(Limit::Cards).into());
        }
        let groups: Vec<Group> = text.split(',').map(Group::parse).collect::<Result<_>>()?;
        let wanted = groups.iter().map(Group::cards).fold(0, usize::saturating_add);
        if wanted > MAX_CARDS {
            return Err(Cause::PastLimit(Limit::Cards).into());
        }
        if wanted > cards {
            return Err(Cause::HandsForCards { wanted, cards }.into());
        }
        let sizes = groups.iter().flat_map(|group| std::iter::repeat_n(group.size, group.hands));
        Ok(Self { sizes: sizes.collect(), left_over: cards - wanted })
    }

    pub fn piles(&self) -> usize {
        self.sizes.len() + usize::from(self.left_over > 0)
    }

    /// As "4 hands of 13", or "3 hands of 10 and 1 of 2".
    pub fn in_words(&self) -> String {
        let groups: Vec<&[usize]> = self.sizes.chunk_by(|a, b| a == b).collect();
        if groups.len() > MOST_SIZES_NAMED {
            return count(self.sizes.len(), "hand");
        }
        let mut words = String::new();
        for (index, group) in groups.iter().enumerate() {
            let hands = match index {
                0 => count(group.len(), "hand"),
                _ if index + 1 == groups.len() => format!(" and {}", number(group.len())),
                _ => format!(", {}", number(group.len())),
            };
            words.extend([hands.as_str(), " of ", &number(group[0])]);
        }
        words
    }

    /// What to do with the piles once they are dealt.
    pub fn hand_out(&self) -> String {
        match (self.sizes.len(), self.left_over) {
            (1, _) => "Pile 1 is the hand.".to_owned(),
            (_, 0) => "Each pile is one hand. Keep the piles apart.".to_owned(),
            (2, _) => "Piles 1 and 2 are the hands. Keep the piles apart.".to_owned(),
            (last, _) => format!("Piles 1 to {last} are the hands. Keep the piles apart."),
        }
    }

    /// What the piles are for, before they are dealt.
    pub(crate) fn layout(&self) -> String {
        if self.left_over == 0 {
            return "Each pile becomes a hand.".to_owned();
        }
        format!("Each pile becomes a hand, but pile {} takes the cards left over.", self.piles())
    }

    /// The last lines of the instructions.
    pub(crate) fn ending(&self) -> Vec<String> {
        let mut lines = vec![self.hand_out()];
        if self.left_over > 0 {
            lines.push(format!("Put pile {} away: it is not shuffled.", self.piles()));
        }
        lines.push(Self::CAUTION.to_owned());
        lines
    }
}

/// So many hands of one size.
struct Group {
    hands: usize,
    size: usize,
}

impl Group {
    /// From `4x13`, or from `13` for one hand.
    fn parse(text: &str) -> Result<Self> {
        let (hands, size) = text.split_once(['x', 'X', '×']).unwrap_or(("1", text));
        let from_one = |digits: &str| {
            let whole = digits.trim().parse().ok().filter(|&whole: &usize| whole > 0);
            whole.ok_or_else(|| Cause::BadHands(text.trim().to_owned()))
        };
        Ok(Self { hands: from_one(hands)?, size: from_one(size)? })
    }

    fn cards(&self) -> usize {
        self.hands.saturating_mul(self.size)
    }
}
