//! The rule for a leaf: a table fails if it does so even when every undecided pile takes its better
//! type anew at each occurrence.
//!
//! Cards are placed in wanted order. A first-round pile takes all that it can. A pile of a later
//! round stands for the round before it: a queue for that round's piles in order, and a stack for
//! them in reverse, with queues and stacks swapped. Starting further on never hurts, so the better
//! type is the one that gets further.
//!
//! With ties, a pile may take part of a group: a queue its latest cards, and a stack its earliest.
//! That helps a next pile of the same type, and leaves one of the other type with the card that is
//! most in its way. So progress is kept twice: as it counts for a next queue, and for a next stack.

use std::collections::HashMap;

use crate::model::table::Kind;

const QUEUE: usize = 0;
const STACK: usize = 1;

/// The cards placed, as they count for a next queue and for a next stack.
type Placed = [u32; 2];
/// The progress after a pile as a queue, and as a stack.
type Either = [Placed; 2];

/// What a pile of the first round does.
pub(super) struct Piles {
    /// For a queue and for a stack, the progress after it from each start.
    after: [Vec<Placed>; 2],
    /// Without ties, progress is one number, which is much quicker. This has it for each kind of pile.
    untied: Option<[Vec<u32>; 3]>,
}

impl Piles {
    pub(super) fn new(ranks: &[u32]) -> Self {
        let mut positions: Vec<usize> = (0..ranks.len()).collect();
        positions.sort_by_key(|&position| ranks[position]);
        let all = [ranks.len() as u32; 2];
        let mut after = [vec![all; ranks.len() + 1], vec![all; ranks.len() + 1]];
        let (mut end, mut next): (usize, &[usize]) = (ranks.len(), &[]);
        for group in positions.chunk_by(|&a, &b| ranks[a] == ranks[b]).rev() {
            let start = end - group.len();
            for taken in 0..group.len() {
                // The pile takes the rest of this group, and then what it can of the next.
                let (latest, earliest) = (group[group.len() - 1 - taken], group[taken]);
                let later = next.len() - next.partition_point(|&position| position < latest);
                let earlier = next.partition_point(|&position| position < earliest);
                for (pile, fitting) in [(QUEUE, later), (STACK, earlier)] {
                    let mut placed = [end as u32; 2];
                    placed[pile] += fitting as u32;
                    let goes_on = fitting == next.len();
                    after[pile][start + taken] = if goes_on { after[pile][end] } else { placed };
                }
            }
            (end, next) = (start, group);
        }
        let is_untied = after.iter().flatten().all(|placed| placed[QUEUE] == placed[STACK]);
        let of_kind = |kind| {
            let starts = after[QUEUE].iter().zip(&after[STACK]);
            starts.map(|(&queue, &stack)| best([queue, stack], kind)[QUEUE]).collect()
        };
        Self { untied: is_untied.then(|| Kind::ALL.map(of_kind)), after }
    }

    fn cards(&self) -> u32 {
        self.after[QUEUE].len() as u32 - 1
    }

    fn after(&self, placed: Placed) -> Either {
        [self.after[QUEUE][placed[QUEUE] as usize], self.after[STACK][placed[STACK] as usize]]
    }

    /// The progress after the first `round`, plain and turned.
    fn after_round(&self, round: &[Kind], placed: Placed) -> Either {
        let Some([queue, stack, choice]) = &self.untied else {
            return both_ways(round, placed, self.cards(), |placed| self.after(placed));
        };
        let (same, swapped) = ([&queue[..], stack, choice], [&stack[..], queue, choice]);
        let [mut plain, mut turned] = placed;
        // Every pile takes a card, so no more piles than cards can matter.
        for (&kind, &opposite) in round.iter().zip(round.iter().rev()).take(queue.len()) {
            plain = same[kind as usize][plain as usize];
            turned = swapped[opposite as usize][turned as usize];
        }
        [[plain; 2], [turned; 2]]
    }
}

/// A table, some of whose choice piles have been decided.
pub(super) struct Scan<'a> {
    piles: &'a Piles,
    rounds: Vec<Vec<Kind>>,
    /// For each round from the third, what [`after`] has found for a pile of it. Without this, the
    /// work would double with each round.
    known: Vec<HashMap<Placed, Either>>,
}

impl<'a> Scan<'a> {
    pub(super) fn new(piles: &'a Piles, rounds: Vec<Vec<Kind>>) -> Self {
        Self { piles, known: vec![HashMap::new(); rounds.len()], rounds }
    }

    /// Returns the kind that the pile had.
    pub(super) fn set(&mut self, (round, pile): (usize, usize), kind: Kind) -> Kind {
        self.known[round..].iter_mut().for_each(HashMap::clear);
        std::mem::replace(&mut self.rounds[round][pile], kind)
    }

    pub(super) fn leaves_a_card(&mut self) -> bool {
        let (last, mut placed) = (self.rounds.len() - 1, [0; 2]);
        for &kind in &self.rounds[last] {
            if placed[QUEUE] == self.piles.cards() {
                break;
            }
            placed = best(after(self.piles, &self.rounds[..last], &mut self.known, placed), kind);
        }
        placed[QUEUE] < self.piles.cards()
    }
}

/// The progress after a pile of the round that follows the `earlier` rounds.
fn after(
    piles: &Piles,
    earlier: &[Vec<Kind>],
    known: &mut [HashMap<Placed, Either>],
    placed: Placed,
) -> Either {
    match earlier {
        [] => piles.after(placed),
        [first] => piles.after_round(first, placed),
        [before @ .., round] => {
            if let Some(&either) = known[earlier.len()].get(&placed) {
                return either;
            }
            let pile = |placed| after(piles, before, known, placed);
            let either = both_ways(round, placed, piles.cards(), pile);
            known[earlier.len()].insert(placed, either);
            either
        }
    }
}

/// The progress after the piles of `round` in order, and after them reversed and swapped.
fn both_ways(
    round: &[Kind],
    placed: Placed,
    cards: u32,
    mut pile: impl FnMut(Placed) -> Either,
) -> Either {
    let (mut plain, mut turned) = (placed, placed);
    for (&kind, &opposite) in round.iter().zip(round.iter().rev()) {
        if plain[QUEUE] == cards && turned[QUEUE] == cards {
            break;
        }
        plain = best(pile(plain), kind);
        let [queue, stack] = pile(turned);
        turned = best([stack, queue], opposite);
    }
    [plain, turned]
}

fn best([queue, stack]: Either, kind: Kind) -> Placed {
    match kind {
        Kind::Queue => queue,
        Kind::Stack => stack,
        Kind::Choice => [queue[QUEUE].max(stack[QUEUE]), queue[STACK].max(stack[STACK])],
    }
}
