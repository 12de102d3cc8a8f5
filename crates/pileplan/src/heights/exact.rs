//! Decides whether a grid has room, by trying where each virtual pile ends.
//!
//! Take the deck 3 4 5 6 1 2 on `qq,qq`, with no pile above 3. The first virtual pile takes 1 and
//! 2. The second could take 3 4 5 6, but shares its pile of round 2 with the first, so has room
//! only for 3. The third shares its pile of round 1 with the first, so has room only for 4. The
//! last takes 5 6.
//!
//! The search is depth first, longest piles first. In one round that is the greedy scan, and it goes
//! back only where types differ and cards are tied, or each type has its own limit. In several rounds
//! it can take exponential time, and is cut short by [`prices`](super::prices). A state that has
//! failed is not tried again.

use std::collections::HashSet;

use super::corridor::Corridor;
use super::grid::Grid;
use super::items::Items;
use super::prices::Prices;
use super::ties::Cursor;
use crate::base::clock::{Clock, Stopped};
use crate::goal::limits::Quotas;
use crate::model::table::Kind;
use crate::model::table::PileType::{self, Queue, Stack};

/// The numbers that failed states may take up in all, at 4 bytes each and about as much again.
const MOST_REMEMBERED: usize = 30_000_000;

/// The search pauses for the heuristic after this many steps, which is about a twentieth of a
/// second.
const STEPS_BETWEEN_PAUSES: usize = 100_000;

/// Another way to find the virtual pile of each item, which may work for about as long as the given
/// number of steps of the search. It proves nothing when it fails.
type Heuristic<'a> = &'a dyn Fn(usize) -> Option<Vec<u32>>;

/// The virtual pile of each item, and in one round, the type of each pile as far as the last in use.
pub(super) type Placing = (Vec<u32>, Vec<PileType>);

/// One virtual pile on the path of the search.
struct Frame {
    start: Cursor,
    /// The queues before it, if they are counted.
    queues: u32,
    /// By type: the ends below this number are still to be tried, the furthest first.
    untried: [u32; 2],
    /// What it holds now.
    pile_type: PileType,
    end: u32,
}

/// All that decides whether the search can finish from the start of a virtual pile.
#[derive(PartialEq, Eq, Hash)]
struct State {
    pile: u32,
    start: Cursor,
    queues: u32,
    /// As [`Search::room_left`] gives it.
    room: Vec<u32>,
}

/// What the search needs only where there are several rounds.
struct SeveralRounds {
    prices: Prices,
    /// The last virtual pile of each real one.
    last_use: Vec<usize>,
}

impl SeveralRounds {
    fn new(corridor: &Corridor, clock: &Clock) -> Result<Self, Stopped> {
        let mut last_use = vec![0; corridor.grid.real_piles()];
        for pile in 0..corridor.grid.len() {
            for real in corridor.grid.real(pile) {
                last_use[real] = pile;
            }
        }
        Ok(Self { prices: Prices::new(corridor, clock)?, last_use })
    }
}

struct Search<'a> {
    corridor: Corridor<'a>,
    quotas: Option<Quotas>,
    /// Whether the first and the last pile of a tied group can want the same cards.
    has_rivals: bool,
    several_rounds: Option<SeveralRounds>,
    /// How many more cards each real pile can take.
    room: Vec<u32>,
    failed: HashSet<State>,
}

/// `None` proves that there is no room. `quotas` are for one round. Now and then the search pauses
/// to give `heuristic` a try.
pub(super) fn search(
    items: &Items,
    grid: &Grid,
    height: usize,
    quotas: Option<Quotas>,
    heuristic: Heuristic,
    clock: &Clock,
) -> Result<Option<Placing>, Stopped> {
    let Some(corridor) = Corridor::new(items, grid, height) else { return Ok(None) };
    let several_rounds =
        if grid.rounds() > 1 { Some(SeveralRounds::new(&corridor, clock)?) } else { None };
    let is_mixed = grid.word.iter().any(|&kind| kind == Kind::Choice || kind != grid.word[0]);
    let has_rivals = is_mixed && items.deck.has_ties() && !items.is_by_chart();
    let room = vec![height as u32; grid.real_piles()];
    Search { corridor, quotas, has_rivals, several_rounds, room, failed: HashSet::new() }
        .run(heuristic, clock)
}

impl Search<'_> {
    fn run(mut self, heuristic: Heuristic, clock: &Clock) -> Result<Option<Placing>, Stopped> {
        let items = self.corridor.items;
        let mut path: Vec<Frame> = self.open(0, Cursor::default(), 0).into_iter().collect();
        let mut steps = 0_usize;
        while let Some(pile) = path.len().checked_sub(1) {
            // A single pass over the piles is never cut short.
            clock.check_step(steps.saturating_sub(self.corridor.grid.len()))?;
            steps += 1;
            if steps.is_multiple_of(STEPS_BETWEEN_PAUSES) {
                // Each try gets one step more than the last, so that no two are the same.
                let pauses = steps / STEPS_BETWEEN_PAUSES;
                if let Some(piles) = heuristic(STEPS_BETWEEN_PAUSES + pauses) {
                    return Ok(Some((piles, Vec::new())));
                }
            }
            let frame = &mut path[pile];
            let Some((pile_type, end)) = self.next_contents(pile, frame) else {
                self.move_end(pile, frame, frame.start.placed);
                self.remember_failure(pile, frame);
                path.pop();
                continue;
            };
            self.move_end(pile, frame, end);
            frame.pile_type = pile_type;
            frame.untried[pile_type as usize] = end;
            let end = end as usize;
            if end == items.len() {
                return Ok(Some(placing(&path)));
            }
            let next = if self.has_rivals {
                frame.start.after(items.deck, pile_type, self.reach(frame.start, pile_type), end)
            } else {
                Cursor::at(end)
            };
            let queues = frame.queues + u32::from(self.quotas.is_some() && pile_type == Queue);
            path.extend(self.open(pile + 1, next, queues));
        }
        Ok(None)
    }

    /// How many items are placed once a pile of unlimited height has taken all it can from `start`.
    fn reach(&self, start: Cursor, pile_type: PileType) -> usize {
        self.corridor
            .items
            .reach(start.counting_for(self.corridor.items.deck, pile_type), pile_type)
    }

    /// The room on each real pile that `pile` or a later one can use, and 0 on the others. In one
    /// round those piles are all still empty, so there is nothing to list.
    fn room_left(&self, pile: usize) -> Vec<u32> {
        let Some(SeveralRounds { last_use, .. }) = &self.several_rounds else { return Vec::new() };
        self.room
            .iter()
            .zip(last_use)
            .map(|(&room, &last)| if last < pile { 0 } else { room })
            .collect()
    }

    /// The frame for `pile`, unless its state is known to fail.
    fn open(&self, pile: usize, start: Cursor, queues: u32) -> Option<Frame> {
        let corridor = &self.corridor;
        let placed = start.placed as usize;
        let state = State { pile: pile as u32, start, queues, room: self.room_left(pile) };
        if let Some(SeveralRounds { prices, .. }) = &self.several_rounds
            && !prices.allow(corridor, pile, placed, &state.room)
        {
            return None;
        }
        if self.failed.contains(&state) {
            return None;
        }
        let room = corridor.grid.real(pile).map(|real| self.room[real]).min().unwrap_or(0);
        let has_quota = |pile_type| match (self.quotas, pile_type) {
            (None, _) => true,
            (Some(quotas), Queue) => (queues as usize) < quotas.queues,
            (Some(quotas), Stack) => pile - (queues as usize) < quotas.stacks,
        };
        let untried = PileType::BOTH.map(|pile_type| {
            let furthest =
                self.reach(start, pile_type).min(corridor.items.fill(placed, room as usize));
            let is_allowed = corridor.grid.word[pile].allows(pile_type) && has_quota(pile_type);
            if is_allowed { furthest as u32 + 1 } else { 0 }
        });
        Some(Frame { start, queues, untried, pile_type: Stack, end: start.placed })
    }

    /// The type and the end to try next for `pile`, if any are left. A stack wins a draw.
    fn next_contents(&self, pile: usize, frame: &Frame) -> Option<(PileType, u32)> {
        let [queue, stack] = frame.untried;
        let pile_type = if queue > stack { Queue } else { Stack };
        let end = frame.untried[pile_type as usize].checked_sub(1)?;
        let least = frame.start.placed.max(*self.corridor.windows[pile + 1].start() as u32);
        (end >= least).then_some((pile_type, end))
    }

    /// Makes `pile` end at `end`, and updates the room on its real piles.
    fn move_end(&mut self, pile: usize, frame: &mut Frame, end: u32) {
        let cards_before = &self.corridor.items.before;
        let old = cards_before[frame.end as usize];
        let new = cards_before[end as usize];
        for real in self.corridor.grid.real(pile) {
            self.room[real] = self.room[real] + old - new;
        }
        frame.end = end;
    }

    /// Notes that nothing can be finished from the start of `frame`, while there is memory for it.
    fn remember_failure(&mut self, pile: usize, frame: &Frame) {
        /// The rest of a state takes as much memory as this many numbers.
        const OVERHEAD: usize = 12;
        let room = self.room_left(pile);
        if self.failed.len() * (room.len() + OVERHEAD) < MOST_REMEMBERED {
            let state = State { pile: pile as u32, start: frame.start, queues: frame.queues, room };
            self.failed.insert(state);
        }
    }
}

/// The answer that a finished `path` stands for.
fn placing(path: &[Frame]) -> Placing {
    let mut piles = Vec::new();
    for (pile, frame) in (0..).zip(path) {
        piles.resize(frame.end as usize, pile);
    }
    let types = path.iter().map(|frame| frame.pile_type).collect();
    (piles, types)
}
