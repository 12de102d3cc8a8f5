//! Evaluates the search's bound for 256 nodes at once, a byte to each, with AVX-512 VBMI.
//!
//! A node's *progress* is the number of cards that its piles have placed so far. Say that three nodes
//! have placed 1,000, 1,003 and 880 cards, and the next few piles have a *window* on cards 940 to 1,067:
//!
//! ```text
//! progress               1,000   1,003   880
//! place in the window       60      63     0    the third is raised to the window's start
//! after a queue             62      64     3    one look-up in a table of 128 bytes
//! ```
//!
//! A place fits a byte, so one instruction does that look-up for 64 nodes. The third node was given 60
//! cards that it had not placed. If it still leaves a card over, it surely fails. If not, nothing is
//! known.
//!
//! In general, a node that falls behind the window is *raised* to its start, and one that runs ahead
//! is *lowered* to its end. Starting further on never hurts, so a node that fails without having been
//! lowered does fail, and one that passes without having been raised does pass. The others are left to
//! the tables of [`super::segments`]. They are few: on a random deck, the nodes that are in any doubt
//! all keep near one pace through the deck, and the windows follow that pace.

use std::arch::x86_64::{
    __m512i, _mm512_cmpge_epu8_mask, _mm512_cmplt_epu8_mask, _mm512_maskz_permutex2var_epi8,
    _mm512_max_epu8, _mm512_movepi8_mask, _mm512_permutexvar_epi8, _mm512_set1_epi8,
    _mm512_setzero_si512, _mm512_subs_epu8,
};
use std::array::from_fn;

use super::blocks::Blocks;
use super::segments::{Entry, Segments};
use crate::base::clock::Clock;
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
/// A random deck gives a pile about two cards. One that averages more than this outruns the windows.
const MOST_CARDS_ON_AVERAGE: usize = 3;
/// A random deck hardly ever gives a pile a dozen cards. More than this could leap out of a window.
const MOST_CARDS_AT_ONCE: usize = 32;
/// The most choice piles in a segment, so that its codes can index one vector.
const LONGEST_SEGMENT: usize = LANES.ilog2() as usize - 1;
/// Fewer nodes than this are quicker by the tables.
const FEWEST_NODES: usize = 16;

type Bytes = [u8; LANES];
/// A bit for each lane of each vector.
type Masks = [u64; VECTORS];

/// The nodes whose verdict is sure. Any other is in neither mask.
#[derive(Default)]
struct Sure {
    passes: Masks,
    fails: Masks,
}

impl Sure {
    /// Whether this node passes, if that is sure.
    fn verdict(&self, node: usize) -> Option<bool> {
        let is_in = |masks: Masks| masks[node / LANES] >> (node % LANES) & 1 == 1;
        let passes = is_in(self.passes);
        // `|` and not `||`: which of the two holds is too random for a branch.
        let is_sure = passes | is_in(self.fails);
        is_sure.then_some(passes)
    }
}

/// The stretch of the deck that a few piles work in.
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
    /// The virtual piles of the later rounds. Each goes through the round's piles once, as a block.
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
            // Codes start at 1, so entry 0 is only filler.
            let kinds: [_; LANES] = from_fn(|code| segments.kinds(segment, code.max(1) as u16));
            let piles_in_segment = kinds[0].len();
            for pile in 0..piles_in_segment {
                let allows = PileType::BOTH.map(|pile_type| {
                    kinds.each_ref().map(|kinds| all_ones_if(kinds[pile].allows(pile_type)))
                });
                piles.push(Pile { segment, allows });
            }
        }
        let (windows, goal) = windows(blocks, round.len(), slots.len());
        Some((Self { piles, slots: slots.to_vec(), windows, goal }, segments))
    }

    /// Whether the processor and the deck suit a search with this many virtual piles.
    fn suit(blocks: &Blocks, piles: usize) -> bool {
        let is_short = |(start, &end): (usize, &u32)| end as usize - start <= MOST_CARDS_AT_ONCE;
        has_instructions()
            && !blocks.deck.has_ties()
            && piles <= MOST_PILES
            && blocks.deck.len() <= MOST_CARDS_ON_AVERAGE * piles
            && blocks.reach.iter().all(|reach| reach.iter().enumerate().all(is_short))
    }

    /// Appends for each of `nodes` whether its bound reaches the last card, if that is sure. A node is
    /// a row of this length, which ends with its codes.
    pub(super) fn judge(&self, nodes: &[u16], row: usize, verdicts: &mut Vec<Option<bool>>) {
        for nodes in nodes.chunks(VECTORS * LANES * row) {
            let count = nodes.len() / row;
            let sure = if count < FEWEST_NODES {
                Sure::default()
            } else {
                // SAFETY: `new` has seen that the processor has these instructions.
                #[expect(unsafe_code)]
                unsafe {
                    self.scan(&self.steps(nodes, row))
                }
            };
            verdicts.extend((0..count).map(|node| sure.verdict(node)));
        }
    }

    /// What each pile of a block may be in these nodes: if the later pile is a queue, and if it is a
    /// stack. A stack goes through the round in reverse, with queues and stacks swapped.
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
            let mut queues = [0; VECTORS];
            let mut stacks = [0; VECTORS];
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

    /// Takes every node through the whole deck.
    #[target_feature(enable = "avx512bw,avx512vbmi")]
    fn scan(&self, steps: &[[Step; 2]]) -> Sure {
        let end = _mm512_set1_epi8(WINDOW_END as i8);
        let mut placed = [_mm512_setzero_si512(); VECTORS];
        let mut raised = [0; VECTORS];
        let mut lowered = [0; VECTORS];
        let blocks = self.windows.chunks(steps.len().div_ceil(PILES_PER_WINDOW));
        for (slot, windows) in self.slots.iter().zip(blocks) {
            // The places if this slot is a queue, and if it is a stack.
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
        let reached = at_least(_mm512_set1_epi8(self.goal as i8));
        // A node at the end of the last window may have been lowered to it.
        let at_end = at_least(end);
        Sure {
            passes: from_fn(|vector| reached[vector] & !raised[vector]),
            fails: from_fn(|vector| !(reached[vector] | lowered[vector] | at_end[vector])),
        }
    }
}

fn all_ones_if(condition: bool) -> u8 {
    if condition { u8::MAX } else { 0 }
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
    /// The window that begins at card `start`, which is `shift` cards after the one before.
    fn new(blocks: &Blocks, start: usize, shift: usize) -> Self {
        let mut reach = [[[0; LANES]; 2]; 3];
        for place in 0..WINDOW {
            let placed = blocks.deck.len().min(start + place);
            let queue = blocks.reach(placed, Queue) - start;
            let stack = blocks.reach(placed, Stack) - start;
            for (kind, after) in
                [(Kind::Queue, queue), (Kind::Stack, stack), (Kind::Choice, queue.max(stack))]
            {
                reach[kind as usize].as_flattened_mut()[place] = after.min(WINDOW_END) as u8;
            }
        }
        Self { reach, shift: shift as u8 }
    }

    /// Each node's place after one more pile.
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

/// The progress after 0, 1, 2 and more piles, until the deck is placed, if each takes its better type.
fn best_pace(blocks: &Blocks) -> Vec<usize> {
    let mut placed = 0;
    let mut pace = vec![placed];
    while placed < blocks.deck.len() {
        placed = blocks.reach(placed, Queue).max(blocks.reach(placed, Stack));
        pace.push(placed);
    }
    pace
}

/// The windows for `slots` blocks of this many `piles`, and the end of the deck in the last of them.
///
/// They follow the best pace, stretched over all the piles: a window that is a third of the way
/// through the piles is centred where the best pace is after a third of its own.
fn windows(blocks: &Blocks, piles: usize, slots: usize) -> (Vec<Window>, u8) {
    let pace = best_pace(blocks);
    let mut windows = Vec::new();
    let mut start = 0;
    for slot in 0..slots {
        for first in (0..piles).step_by(PILES_PER_WINDOW) {
            let end = piles.min(first + PILES_PER_WINDOW);
            let middle_pile = slot * piles + usize::midpoint(first, end);
            let centre = pace[middle_pile * pace.len() / (piles * slots)];
            let shift = centre.saturating_sub(start + WINDOW / 2).min(WINDOW_END);
            start += shift;
            windows.push(Window::new(blocks, start, shift));
        }
    }
    let goal = (blocks.deck.len() - start).min(WINDOW);
    (windows, goal as u8)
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

    /// A deck in which each next card lies later than the last, or earlier, as `ascents` says.
    fn deck(ascents: &[bool]) -> Deck {
        let mut cards = std::collections::VecDeque::from([0]);
        for (card, &ascends) in (1..).zip(ascents) {
            if ascends { cards.push_back(card) } else { cards.push_front(card) }
        }
        Deck::from_ranks(cards.into()).unwrap()
    }

    /// Mostly choice piles, with a few queues and stacks.
    fn random_kinds(rng: &mut fastrand::Rng) -> Vec<Kind> {
        let piles = rng.usize(2..50);
        let kind = |_| match rng.usize(..9) {
            0 => Kind::Queue,
            1 => Kind::Stack,
            _ => Kind::Choice,
        };
        (0..piles).map(kind).collect()
    }

    /// The bound, a pile at a time and with no windows.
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
        let mut rng = fastrand::Rng::with_seed(1);
        let clock = Budget::default().start();
        let mut failing = 0;
        let mut passing = 0;
        let mut unsure = 0;
        let mut decks_judged = 0;
        for _ in 0..400 {
            let round = random_kinds(&mut rng);
            let slots = random_kinds(&mut rng);
            // From 2 to 2.5 cards to a virtual pile, which is near the edge of what fits.
            let cards = round.len() * slots.len() * rng.usize(200..250) / 100;
            let bias = rng.f64() / 2.0;
            let leaning = |card: usize| 0.5 + bias * (card as f64 / 150.0).sin();
            let deck = deck(&(1..cards).map(|card| rng.f64() < leaning(card)).collect::<Vec<_>>());
            let blocks = Blocks::piles(&deck);
            let Some((lanes, segments)) = Lanes::new::<u16>(&blocks, &round, &slots, &clock) else {
                continue;
            };
            // Each node differs from the last in one segment, so some piles are mixed and some not.
            let mut codes = vec![1; segments.len()];
            let mut nodes = Vec::new();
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
                match verdict {
                    Some(false) => failing += 1,
                    Some(true) => passing += 1,
                    None => unsure += 1,
                }
            }
            decks_judged += 1;
        }
        // Failing, passing and unsure nodes have all been seen.
        let counts = [failing, passing, unsure];
        assert!(decks_judged > 50 && counts.iter().all(|&count| count > 200), "{counts:?}");
    }
}
