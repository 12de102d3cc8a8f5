//! Gives each named card a virtual pile, so that the other cards can fill the gaps between them.
//!
//! What a gap accepts depends on how far apart its two named cards are. On one pile, it is the cards
//! that lie between them in the deck. On neighbouring piles, it is those that can follow the first or
//! precede the second. With a pile in between it is any card, so going further never helps. That
//! leaves three piles to try for each named card, and each of its copies.
//!
//! Cards that lie between the same two copies of named cards are alike in all this, and form a class.

use std::collections::HashMap;
use std::ops::Range;

use super::flow::Flow;
use crate::base::budget::{Clock, Stopped};
use crate::goal::attempts::Attempt;
use crate::model::deck::Deck;
use crate::model::pattern::Pattern;
use crate::model::table::Kind;
use crate::model::table::PileType::{self, Queue};

/// With more copies of named cards than this, the search would be too deep and too slow to help.
const MOST_COPIES: usize = 500;
/// A node costs about as much as this many of the clock's simple steps.
const NODE_STEPS: usize = 64;

/// Where a named card is: its class, which holds just that copy, and its virtual pile.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Spot {
    class: usize,
    pile: usize,
    pile_type: PileType,
}

struct Search<'a> {
    word: &'a [Kind],
    /// The positions of each class, and whether a gap may take from it.
    classes: Vec<(Range<u32>, bool)>,
    /// For each named place, the classes of its card. A gap comes before each, and one after the last.
    named: Vec<Vec<usize>>,
    gaps: Vec<u32>,
    flow: Flow,
    /// Whether the rest could be placed from a spot, if the gaps did not compete for cards.
    hopeful: HashMap<(usize, Spot), bool>,
    work: usize,
    clock: &'a Clock,
}

/// The deck, ranked by a matching that `word` can sort when each choice is free.
pub(crate) fn fit(pattern: &Pattern, word: &[Kind], clock: &Clock) -> Attempt<Deck> {
    let is_named =
        |card: u32| (pattern.spare[card as usize] as usize) < pattern.held.get(card as usize).len();
    let (mut classes, mut classes_of, mut start) =
        (Vec::new(), HashMap::<u32, Vec<usize>>::new(), 0);
    for run in pattern.cards.chunk_by(|&a, &b| !is_named(a) && !is_named(b)) {
        if is_named(run[0]) {
            classes_of.entry(run[0]).or_default().push(classes.len());
        }
        classes.push((start..start + run.len() as u32, pattern.spare[run[0] as usize] > 0));
        start += run.len() as u32;
    }
    if classes_of.values().map(Vec::len).sum::<usize>() > MOST_COPIES {
        return Attempt::Undecided;
    }
    let mut search = Search {
        word,
        flow: Flow::new(classes.iter().map(|(positions, _)| positions.len() as u32).collect()),
        classes,
        named: pattern.target.iter().flatten().map(|card| classes_of[card].clone()).collect(),
        gaps: pattern.target.split(Option::is_some).map(|gap| gap.len() as u32).collect(),
        hopeful: HashMap::new(),
        work: 0,
        clock,
    };
    match search.extend(0, None) {
        Ok(true) => Attempt::Found(Deck::from_dense(pattern.ranks_by(&search.matching()))),
        Ok(false) => Attempt::Impossible,
        Err(Stopped) => Attempt::Undecided,
    }
}

impl Search<'_> {
    /// Fills gap number `gap` and all after it, where the named card before it is at `last`.
    fn extend(&mut self, gap: usize, last: Option<Spot>) -> Result<bool, Stopped> {
        if gap == self.named.len() {
            return Ok(self.flow.push(self.accepted(last, None), self.gaps[gap]));
        }
        for next in self.spots(gap, last)? {
            if !self.flow.push(vec![next.class], 1) {
                continue;
            }
            if self.flow.push(self.accepted(last, Some(next)), self.gaps[gap]) {
                if self.extend(gap + 1, Some(next))? {
                    return Ok(true);
                }
                self.flow.pop();
            }
            self.flow.pop();
        }
        Ok(false)
    }

    /// The hopeful spots for the named card after gap number `gap`.
    fn spots(&mut self, gap: usize, last: Option<Spot>) -> Result<Vec<Spot>, Stopped> {
        let piles = last.map_or(0..2, |last| last.pile..last.pile + 3);
        let mut spots = Vec::new();
        for pile in piles.start..piles.end.min(self.word.len()) {
            for pile_type in
                PileType::BOTH.into_iter().filter(|&pile_type| self.word[pile].allows(pile_type))
            {
                for class in self.named[gap].clone() {
                    self.work += NODE_STEPS;
                    self.clock.check_step(self.work - 1)?;
                    let next = Spot { class, pile, pile_type };
                    let follows = last
                        .filter(|last| last.pile == pile)
                        .is_none_or(|last| last.pile_type == pile_type && last.is_before(class));
                    if follows
                        && self.has_enough(gap, last, Some(next))
                        && self.is_hopeful(gap + 1, next)?
                    {
                        spots.push(next);
                    }
                }
            }
        }
        Ok(spots)
    }

    fn is_hopeful(&mut self, gap: usize, last: Spot) -> Result<bool, Stopped> {
        if gap == self.named.len() {
            return Ok(self.has_enough(gap, Some(last), None));
        }
        if let Some(&known) = self.hopeful.get(&(gap, last)) {
            return Ok(known);
        }
        let is_hopeful = !self.spots(gap, Some(last))?.is_empty();
        self.hopeful.insert((gap, last), is_hopeful);
        Ok(is_hopeful)
    }

    fn has_enough(&self, gap: usize, last: Option<Spot>, next: Option<Spot>) -> bool {
        let cards =
            || self.accepted(last, next).into_iter().map(|class| self.classes[class].0.len());
        self.gaps[gap] == 0 || cards().sum::<usize>() >= self.gaps[gap] as usize
    }

    /// The classes that can go between two named cards. Without one, the gap reaches to that end.
    fn accepted(&self, last: Option<Spot>, next: Option<Spot>) -> Vec<usize> {
        let apart = next.map_or(self.word.len(), |next| next.pile) + 1
            - last.map_or(0, |last| last.pile + 1);
        let is_accepted = |&class: &usize| {
            let follows = last.is_some_and(|last| last.is_before(class));
            let precedes = next.is_some_and(|next| class != next.class && !next.is_before(class));
            match apart {
                _ if !self.classes[class].1 => false,
                0 => follows && precedes,
                1 => follows || precedes,
                _ => true,
            }
        };
        (0..self.classes.len()).filter(is_accepted).collect()
    }

    /// The position of the card for each place, once every demand is met.
    fn matching(&self) -> Vec<u32> {
        let mut unused: Vec<Range<u32>> =
            self.classes.iter().map(|class| class.0.clone()).collect();
        let mut shares: Vec<&[u32]> = self.flow.shares().collect();
        // Each named card was demanded ahead of the gap before it.
        shares.chunks_exact_mut(2).for_each(<[_]>::reverse);
        let mut matching = Vec::new();
        for share in shares {
            for (positions, &cards) in unused.iter_mut().zip(share) {
                matching.extend(positions.take(cards as usize));
            }
        }
        matching
    }
}

impl Spot {
    /// Whether cards of `class` come after this one on its pile.
    fn is_before(self, class: usize) -> bool {
        if self.pile_type == Queue { self.class < class } else { self.class > class }
    }
}
