//! Evaluates the search's bound for 256 nodes at once, a byte to each, with AVX-512 VBMI.
//!
//! On a random deck, the nodes that are in any doubt all keep near one pace through the deck. So each
//! few piles get a *window* of 128 cards around that pace, and a node's progress is a place in it. One
//! instruction then looks up a pile's reach for 64 nodes.
//!
//! A node that falls behind the window is raised to its start, and one that runs ahead is lowered to
//! its end. Reach is monotone, so a node that fails without having been lowered does fail, and one
//! that passes without having been raised does pass. The few others are left to the tables.

use std::arch::x86_64::{
    __m512i, _mm512_cmpge_epu8_mask, _mm512_cmplt_epu8_mask, _mm512_maskz_permutex2var_epi8,
    _mm512_max_epu8, _mm512_movepi8_mask, _mm512_permutexvar_epi8, _mm512_set1_epi8,
    _mm512_setzero_si512, _mm512_subs_epu8,
};
use std::array::from_fn;

use super::blocks::Blocks;
use super::segments::{Entry, Segments};
use crate::base::budget::Clock;
use crate::model::table::Kind;
use crate::model::table::PileType::{self, Queue, Stack};

/// The bytes of a vector.
const LANES: usize = 64;
/// Each look-up waits for the last, so this many vectors move in step.
const VECTORS: usize = 4;
/// A look-up takes its table from two vectors.
const WINDOW: usize = 2 * LANES;
const WINDOW_END: usize = WINDOW - 1;
/// The piles that share a window. They take about 17 of its cards.
const PILES_PER_WINDOW: usize = 8;
/// With more virtual piles than this, too many nodes stray from the pace.
const MOST_PILES: usize = 4096;
/// A random deck gives a pile about two cards, and hardly ever a dozen. Decks that give more than
/// these, on average or at once, do not suit the windows.
const USUAL_STEP: usize = 3;
const LONGEST_STEP: usize = 32;
/// The most choice piles in a segment, so that its codes can index one vector.
const LONGEST_SEGMENT: usize = LANES.ilog2() as usize - 1;
/// Fewer nodes than this are quicker by the tables.
const FEWEST_NODES: usize = 16;

type Bytes = [u8; LANES];
/// A bit for each lane of each vector.
type Masks = [u64; VECTORS];

#[repr(align(64))]
struct Window {
    /// For each kind of pile, the place after it from each place.
    reach: [[Bytes; 2]; 3],
    /// How much further on it starts than the window before.
    shift: u8,
}

/// What a pile may be in each node. Neighbouring nodes mostly agree, which halves the look-ups.
#[derive(Clone, Copy)]
enum Step {
    All(Kind),
    Mixed { queues: Masks, stacks: Masks },
}

/// A pile of the round.
struct Pile {
    segment: usize,
    /// For a queue and for a stack, all ones at each code of the segment that allows that type.
    allows: [Bytes; 2],
}

/// Exists only on a processor that has the instructions.
pub(super) struct Lanes {
    piles: Vec<Pile>,
    slots: Vec<Kind>,
    windows: Vec<Window>,
    /// The place in the last window at which every card is placed.
    goal: u8,
}

impl Lanes {
    /// The lanes for this `round` and `slots`, if they suit, with the segments that they go by.
    pub(super) fn new<E: Entry>(
        blocks: &Blocks,
        round: &[Kind],
        slots: &[Kind],
        clock: &Clock,
    ) -> Option<(Self, Segments<E>)> {
        if !Self::suit(blocks, round.len() * slots.len()) {
            return None;
        }
        let segments = Segments::new(blocks, round, LONGEST_SEGMENT, clock).ok()?;
        let mut piles = Vec::new();
        for segment in 0..segments.len() {
            let kinds: [_; LANES] = from_fn(|code| segments.kinds(segment, code.max(1) as u16));
            let allows = |pile: usize, pile_type| {
                from_fn(|code| if kinds[code][pile].allows(pile_type) { u8::MAX } else { 0 })
            };
            piles.extend((0..kinds[0].len()).map(|pile| Pile {
                segment,
                allows: PileType::BOTH.map(|pile_type| allows(pile, pile_type)),
            }));
        }
        let (windows, goal) = windows(blocks, round.len(), slots.len());
        Some((Self { piles, slots: slots.to_vec(), windows, goal }, segments))
    }

    /// Whether the processor and the deck suit a search with this many virtual piles.
    fn suit(blocks: &Blocks, piles: usize) -> bool {
        let is_short = |(start, &end): (usize, &u32)| end as usize - start <= LONGEST_STEP;
        has_instructions()
            && !blocks.deck.has_ties()
            && piles <= MOST_PILES
            && blocks.deck.len() <= USUAL_STEP * piles
            && blocks.reach.iter().all(|reach| reach.iter().enumerate().all(is_short))
    }

    /// Appends for each of `nodes` whether its bound reaches the last card, if that is sure. A node is
    /// a row of this length, which ends with its codes.
    pub(super) fn judge(&self, nodes: &[u16], row: usize, verdicts: &mut Vec<Option<bool>>) {
        for nodes in nodes.chunks(VECTORS * LANES * row) {
            let count = nodes.len() / row;
            // SAFETY: `new` has seen that the processor has these instructions.
            #[expect(unsafe_code)]
            let sure =
                (count >= FEWEST_NODES).then(|| unsafe { self.scan(&self.steps(nodes, row)) });
            let [passes, fails] = sure.unwrap_or_default();
            verdicts.extend((0..count).map(|node| {
                let has = |masks: Masks| masks[node / LANES] >> (node % LANES) & 1 == 1;
                (has(passes) | has(fails)).then_some(has(passes))
            }));
        }
    }

    /// Each step through a queue's block, and the same step through a stack's.
    #[target_feature(enable = "avx512bw,avx512vbmi")]
    fn steps(&self, nodes: &[u16], row: usize) -> Vec<[Step; 2]> {
        let segments = self.piles.last().map_or(0, |pile| pile.segment + 1);
        // Spare lanes copy the first node, so that they differ from it nowhere.
        let first = &nodes[row - segments..row];
        let mut codes: Vec<_> = first.iter().map(|&code| [[code as u8; LANES]; VECTORS]).collect();
        for (segment, codes) in (row - segments..).zip(&mut codes) {
            for (code, node) in codes.as_flattened_mut().iter_mut().zip(nodes.chunks_exact(row)) {
                *code = node[segment] as u8;
            }
        }
        let mut steps = vec![[Step::All(Kind::Choice); 2]; self.piles.len()];
        for (index, pile) in self.piles.iter().enumerate() {
            let (mut queues, mut stacks) = ([0; VECTORS], [0; VECTORS]);
            for (vector, codes) in codes[pile.segment].iter().enumerate() {
                let allowed = |allows| {
                    _mm512_movepi8_mask(_mm512_permutexvar_epi8(load(codes), load(allows)))
                };
                queues[vector] = allowed(&pile.allows[Queue as usize]);
                stacks[vector] = allowed(&pile.allows[Stack as usize]);
            }
            steps[index][Queue as usize] = Step::new(queues, stacks);
            steps[self.piles.len() - 1 - index][Stack as usize] = Step::new(stacks, queues);
        }
        steps
    }

    /// The nodes that surely pass, and those that surely fail.
    #[target_feature(enable = "avx512bw,avx512vbmi")]
    fn scan(&self, steps: &[[Step; 2]]) -> [Masks; 2] {
        let end = _mm512_set1_epi8(WINDOW_END as i8);
        let mut placed = [_mm512_setzero_si512(); VECTORS];
        let (mut raised, mut lowered) = ([0; VECTORS], [0; VECTORS]);
        let blocks = self.windows.chunks(steps.len().div_ceil(PILES_PER_WINDOW));
        for (slot, windows) in self.slots.iter().zip(blocks) {
            let mut ways = [placed; 2];
            for (window, steps) in windows.iter().zip(steps.chunks(PILES_PER_WINDOW)) {
                let shift = _mm512_set1_epi8(window.shift as i8);
                for way in &mut ways {
                    for (vector, placed) in way.iter_mut().enumerate() {
                        lowered[vector] |= _mm512_cmpge_epu8_mask(*placed, end);
                        raised[vector] |= _mm512_cmplt_epu8_mask(*placed, shift);
                        *placed = _mm512_subs_epu8(*placed, shift);
                    }
                }
                for [queue, stack] in steps {
                    ways = [window.advance(ways[0], queue), window.advance(ways[1], stack)];
                }
            }
            placed = match slot.fixed() {
                Some(pile) => ways[pile as usize],
                None => from_fn(|vector| _mm512_max_epu8(ways[0][vector], ways[1][vector])),
            };
        }
        let at_least = |place| placed.map(|placed| _mm512_cmpge_epu8_mask(placed, place));
        let (reached, at_end) = (at_least(_mm512_set1_epi8(self.goal as i8)), at_least(end));
        [
            from_fn(|vector| reached[vector] & !raised[vector]),
            from_fn(|vector| !(reached[vector] | lowered[vector] | at_end[vector])),
        ]
    }
}

fn has_instructions() -> bool {
    is_x86_feature_detected!("avx512vbmi") && is_x86_feature_detected!("avx512bw")
}

impl Step {
    fn new(queues: Masks, stacks: Masks) -> Self {
        const ALL: Masks = [u64::MAX; VECTORS];
        const NONE: Masks = [0; VECTORS];
        match (queues, stacks) {
            (ALL, NONE) => Self::All(Kind::Queue),
            (NONE, ALL) => Self::All(Kind::Stack),
            (ALL, ALL) => Self::All(Kind::Choice),
            _ => Self::Mixed { queues, stacks },
        }
    }
}

impl Window {
    #[inline]
    #[target_feature(enable = "avx512bw,avx512vbmi")]
    fn advance(&self, mut placed: [__m512i; VECTORS], step: &Step) -> [__m512i; VECTORS] {
        let reach = |kind: Kind, places, lanes| {
            let [low, high] = &self.reach[kind as usize];
            _mm512_maskz_permutex2var_epi8(lanes, load(low), places, load(high))
        };
        for (vector, placed) in placed.iter_mut().enumerate() {
            *placed = match step {
                Step::All(kind) => reach(*kind, *placed, u64::MAX),
                Step::Mixed { queues, stacks } => _mm512_max_epu8(
                    reach(Kind::Queue, *placed, queues[vector]),
                    reach(Kind::Stack, *placed, stacks[vector]),
                ),
            };
        }
        placed
    }
}

/// The windows for `slots` blocks of this many `piles`, and the end of the deck in the last of them.
/// The pace is that of a free choice of every pile, slowed so as to last for all the piles.
fn windows(blocks: &Blocks, piles: usize, slots: usize) -> (Vec<Window>, u8) {
    let cards = blocks.deck.len();
    let free = |&placed: &usize| {
        (placed < cards).then(|| blocks.reach(placed, Queue).max(blocks.reach(placed, Stack)))
    };
    let pace: Vec<usize> = std::iter::successors(Some(0), free).collect();
    let (mut windows, mut start) = (Vec::new(), 0);
    for slot in 0..slots {
        for first in (0..piles).step_by(PILES_PER_WINDOW) {
            let middle = slot * piles + usize::midpoint(first, piles.min(first + PILES_PER_WINDOW));
            let centre = pace[middle * pace.len() / (piles * slots)];
            let shift = centre.saturating_sub(start + WINDOW / 2).min(WINDOW_END);
            start += shift;
            let mut reach = [[[0; LANES]; 2]; 3];
            for place in 0..WINDOW {
                let [queue, stack] =
                    PileType::BOTH.map(|pile| blocks.reach(cards.min(start + place), pile) - start);
                for (kind, after) in
                    [(Kind::Queue, queue), (Kind::Stack, stack), (Kind::Choice, queue.max(stack))]
                {
                    reach[kind as usize].as_flattened_mut()[place] = after.min(WINDOW_END) as u8;
                }
            }
            windows.push(Window { reach, shift: shift as u8 });
        }
    }
    (windows, (cards - start).min(WINDOW) as u8)
}

#[expect(unsafe_code)]
fn load(bytes: &Bytes) -> __m512i {
    // SAFETY: both are plain bytes, and as many.
    unsafe { std::mem::transmute(*bytes) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::budget::Budget;
    use crate::choice::blocks::turned;
    use crate::model::deck::Deck;

    fn deck(letters: &[bool]) -> Deck {
        let mut cards = std::collections::VecDeque::from([0]);
        for (card, &ascends) in (1..).zip(letters) {
            if ascends { cards.push_back(card) } else { cards.push_front(card) }
        }
        Deck::from_ranks(cards.into()).unwrap()
    }

    fn passes(blocks: &Blocks, word: &[Kind], slots: &[Kind]) -> bool {
        let best = |kind: Kind, reach: &dyn Fn(PileType) -> usize| {
            PileType::BOTH.into_iter().filter(|&pile| kind.allows(pile)).map(reach).max().unwrap()
        };
        let pile = |placed, &kind: &Kind| best(kind, &|pile| blocks.reach(placed, pile));
        let words = [word.to_vec(), turned(word)];
        let block = |placed, &slot: &Kind| {
            best(slot, &|later| words[later as usize].iter().fold(placed, pile))
        };
        slots.iter().fold(0, block) == blocks.deck.len()
    }

    #[test]
    #[ignore = "needs AVX-512 VBMI; .ci/run runs it on a processor that has it"]
    fn a_sure_verdict_is_that_of_a_plain_scan() {
        assert!(has_instructions(), "this processor lacks AVX-512 VBMI");
        let (mut rng, clock) = (fastrand::Rng::with_seed(1), Budget::default().start());
        let (mut counts, mut judged) = ([0; 3], 0);
        for _ in 0..400 {
            let [round, slots] = [(); 2].map(|()| -> Vec<Kind> {
                (0..rng.usize(2..50)).map(|_| Kind::ALL[rng.usize(..9).min(2)]).collect()
            });
            let cards = round.len() * slots.len() * rng.usize(200..250) / 100;
            let bias = rng.f64() / 2.0;
            let leaning = |card: usize| 0.5 + bias * (card as f64 / 150.0).sin();
            let deck = deck(&(1..cards).map(|card| rng.f64() < leaning(card)).collect::<Vec<_>>());
            let blocks = Blocks::piles(&deck);
            let Some((lanes, segments)) = Lanes::new::<u16>(&blocks, &round, &slots, &clock) else {
                continue;
            };
            // Each node differs from the last in one segment, so some piles are mixed and some not.
            let (mut codes, mut nodes) = (vec![1; segments.len()], Vec::new());
            for _ in 0..rng.usize(FEWEST_NODES..300) {
                let segment = rng.usize(..codes.len());
                let open =
                    segments.kinds(segment, 1).into_iter().filter(|&kind| kind == Kind::Choice);
                codes[segment] = rng.u16(1..2 << open.count());
                nodes.extend_from_slice(&codes);
            }
            let mut verdicts = Vec::new();
            lanes.judge(&nodes, codes.len(), &mut verdicts);
            for (node, verdict) in nodes.chunks(codes.len()).zip(verdicts) {
                let kinds =
                    (0..).zip(node).flat_map(|(segment, &code)| segments.kinds(segment, code));
                let passes = passes(&blocks, &kinds.collect::<Vec<_>>(), &slots);
                assert!(verdict.is_none_or(|sure| sure == passes), "{round:?} {slots:?} {node:?}");
                counts[verdict.map_or(2, usize::from)] += 1;
            }
            judged += 1;
        }
        // Failing, passing and unsure nodes have all been seen.
        assert!(judged > 50 && counts.iter().all(|&count| count > 200), "{counts:?}");
    }
}
