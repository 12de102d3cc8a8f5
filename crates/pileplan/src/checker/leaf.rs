//! The rule for a leaf: a table fails if it does so even when every undecided pile takes its better
//! type anew at each occurrence.
//!
//! Take the deck 8 6 3 2 1 4 5 7 9 on `qc,cc`. The first pile of round 2 stands for `qc`, which
//! places 3 cards, or for `cs`, which places 4. From 4, the second pile gets to 7 or to 8. The
//! ninth card is left over, so the table fails. A leaf costs one or two look-ups for each virtual
//! pile.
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
        let after = tabulate(ranks);
        let is_untied = after.iter().flatten().all(|placed| placed[QUEUE] == placed[STACK]);
        let of_kind = |kind| {
            let starts = after[QUEUE].iter().zip(&after[STACK]);
            starts.map(|(&queue, &stack)| best([queue, stack], kind)[QUEUE]).collect()
        };
        let untied = is_untied.then(|| Kind::ALL.map(of_kind));
        Self { after, untied }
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
        let same = [&queue[..], stack, choice];
        let swapped = [&stack[..], queue, choice];
        let [mut plain, mut turned] = placed;
        // Every pile takes a card, so no more piles than cards can matter.
        for (&kind, &opposite) in round.iter().zip(round.iter().rev()).take(queue.len()) {
            plain = same[kind as usize][plain as usize];
            turned = swapped[opposite as usize][turned as usize];
        }
        [[plain; 2], [turned; 2]]
    }
}

/// For a queue and for a stack, the progress after it from each start. The tied groups are taken
/// from the last back, so that a pile which takes the whole of the next group can look up the rest.
fn tabulate(ranks: &[u32]) -> [Vec<Placed>; 2] {
    let mut positions: Vec<usize> = (0..ranks.len()).collect();
    positions.sort_by_key(|&position| ranks[position]);
    let all = [ranks.len() as u32; 2];
    let mut after = [vec![all; ranks.len() + 1], vec![all; ranks.len() + 1]];
    let mut end = ranks.len();
    let mut next: &[usize] = &[];
    for group in positions.chunk_by(|&a, &b| ranks[a] == ranks[b]).rev() {
        let start = end - group.len();
        for taken in 0..group.len() {
            // The pile takes the rest of this group, and then what it can of the next.
            let latest = group[group.len() - 1 - taken];
            let earliest = group[taken];
            let later = next.len() - next.partition_point(|&position| position < latest);
            let earlier = next.partition_point(|&position| position < earliest);
            for (pile, fitting) in [(QUEUE, later), (STACK, earlier)] {
                let mut placed = [end as u32; 2];
                placed[pile] += fitting as u32;
                let goes_on = fitting == next.len();
                after[pile][start + taken] = if goes_on { after[pile][end] } else { placed };
            }
        }
        end = start;
        next = group;
    }
    after
}

/// Where a pile lies in a table.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub(super) round: usize,
    pub(super) pile: usize,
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

    pub(super) fn kind(&self, place: Place) -> Kind {
        self.rounds[place.round][place.pile]
    }

    /// Changes a pile, and forgets what may have depended on it.
    pub(super) fn set(&mut self, place: Place, kind: Kind) {
        self.known[place.round..].iter_mut().for_each(HashMap::clear);
        self.rounds[place.round][place.pile] = kind;
    }

    /// Whether the table fails, even with the better type at each occurrence of an undecided pile.
    pub(super) fn leaves_a_card(&mut self) -> bool {
        let last = self.rounds.len() - 1;
        let mut placed = [0; 2];
        for &kind in &self.rounds[last] {
            if placed[QUEUE] == self.piles.cards() {
                break;
            }
            let either = after(self.piles, &self.rounds[..last], &mut self.known, placed);
            placed = best(either, kind);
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
    let mut plain = placed;
    let mut turned = placed;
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

/// The progress after a pile of this kind, given that after each type.
fn best([queue, stack]: Either, kind: Kind) -> Placed {
    match kind {
        Kind::Queue => queue,
        Kind::Stack => stack,
        Kind::Choice => [queue[QUEUE].max(stack[QUEUE]), queue[STACK].max(stack[STACK])],
    }
}
