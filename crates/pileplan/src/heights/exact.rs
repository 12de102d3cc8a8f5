//! Decides whether a grid has room, by trying where each virtual pile ends.
//!
//! The search is depth first, longest piles first. In one round that is the greedy scan, and it goes
//! back only where types differ and cards are tied, or each type has its own limit. In several rounds
//! it is cut short by [`prices`](super::prices). A state that has failed is not tried again.

use std::collections::HashSet;

use super::band::Band;
use super::grid::Grid;
use super::line::Line;
use super::prices::Prices;
use super::ties::Cursor;
use crate::base::budget::{Clock, Stopped};
use crate::goal::limits::Quotas;
use crate::model::table::Kind;
use crate::model::table::PileType::{self, Queue, Stack};

/// The numbers that failed states may take up in all, at 4 bytes each and about as much again.
const MOST_REMEMBERED: usize = 30_000_000;

/// About a twentieth of a second. Each aside gets one step more than the last, so that they differ.
const STEPS_BETWEEN_ASIDES: usize = 100_000;

/// The virtual pile of each item, and in one round, the type of each pile as far as the last in use.
pub(super) type Placing = (Vec<u32>, Vec<PileType>);

/// One virtual pile on the path of the search.
struct Frame {
    start: Cursor,
    /// The queues before it, if they are counted.
    queues: u32,
    /// By type: one past the furthest end that is still to try.
    untried: [u32; 2],
    /// What it holds now.
    pile_type: PileType,
    end: u32,
}

struct Search<'a> {
    band: Band<'a>,
    quotas: Option<Quotas>,
    /// Whether the first and the last pile of a tied group can want the same cards.
    has_rivals: bool,
    /// For several rounds: the bounds, and the last virtual pile of each real one.
    prices: Option<(Prices, Vec<usize>)>,
    room: Vec<u32>,
    failed: HashSet<(u32, Cursor, u32, Vec<u32>)>,
}

/// `None` proves that there is no room. `quotas` are for one round. Now and then the search lets
/// `aside` try for the virtual pile of each item, with as much work as so many steps.
pub(super) fn search(
    line: &Line,
    grid: &Grid,
    height: usize,
    quotas: Option<Quotas>,
    aside: &dyn Fn(usize) -> Option<Vec<u32>>,
    clock: &Clock,
) -> Result<Option<Placing>, Stopped> {
    let Some(band) = Band::new(line, grid, height) else { return Ok(None) };
    let mut prices = None;
    if grid.rounds() > 1 {
        let mut last_use = vec![0; grid.real_piles()];
        (0..grid.len()).for_each(|pile| grid.real(pile).for_each(|real| last_use[real] = pile));
        prices = Some((Prices::new(&band, clock)?, last_use));
    }
    let is_mixed = grid.word.iter().any(|&kind| kind == Kind::Choice || kind != grid.word[0]);
    let has_rivals = is_mixed && line.deck.has_ties() && !line.is_by_chart();
    let room = vec![height as u32; grid.real_piles()];
    Search { band, quotas, has_rivals, prices, room, failed: HashSet::new() }.run(aside, clock)
}

impl Search<'_> {
    fn run(
        mut self,
        aside: &dyn Fn(usize) -> Option<Vec<u32>>,
        clock: &Clock,
    ) -> Result<Option<Placing>, Stopped> {
        let line = self.band.line;
        let mut path: Vec<Frame> = self.open(0, Cursor::default(), 0).into_iter().collect();
        // A single pass is never cut short.
        let mut steps = 0_usize;
        while let Some(pile) = path.len().checked_sub(1) {
            clock.check_step(steps.saturating_sub(self.band.grid.len()))?;
            steps += 1;
            if steps.is_multiple_of(STEPS_BETWEEN_ASIDES)
                && let Some(piles) = aside(STEPS_BETWEEN_ASIDES + steps / STEPS_BETWEEN_ASIDES)
            {
                return Ok(Some((piles, Vec::new())));
            }
            let frame = &mut path[pile];
            if !self.advance(pile, frame) {
                self.remember(pile, frame);
                path.pop();
                continue;
            }
            let (pile_type, end) = (frame.pile_type, frame.end as usize);
            if end == line.len() {
                return Ok(Some(placing(&path)));
            }
            let next = if self.has_rivals {
                frame.start.after(line.deck, pile_type, self.reach(frame.start, pile_type), end)
            } else {
                Cursor::at(end)
            };
            let queues = frame.queues + u32::from(self.quotas.is_some() && pile_type == Queue);
            path.extend(self.open(pile + 1, next, queues));
        }
        Ok(None)
    }

    fn reach(&self, start: Cursor, pile_type: PileType) -> usize {
        self.band.line.reach(start.counting_for(self.band.line.deck, pile_type), pile_type)
    }

    /// The room on each real pile that `pile` or a later one can use. In one round that is all of it.
    fn room_left(&self, pile: usize) -> Vec<u32> {
        let Some((_, last_use)) = &self.prices else { return Vec::new() };
        self.room
            .iter()
            .zip(last_use)
            .map(|(&room, &last)| if last < pile { 0 } else { room })
            .collect()
    }

    /// The frame for `pile`, unless its state is known to fail.
    fn open(&self, pile: usize, start: Cursor, queues: u32) -> Option<Frame> {
        let (band, placed, room) = (&self.band, start.placed as usize, self.room_left(pile));
        if self.prices.as_ref().is_some_and(|(prices, _)| !prices.allow(band, pile, placed, &room))
            || self.failed.contains(&(pile as u32, start, queues, room))
        {
            return None;
        }
        let room = band.grid.real(pile).map(|real| self.room[real]).min().unwrap_or(0);
        let has_quota = |pile_type| match (self.quotas, pile_type) {
            (None, _) => true,
            (Some(quotas), Queue) => (queues as usize) < quotas.queues,
            (Some(quotas), Stack) => pile - (queues as usize) < quotas.stacks,
        };
        let untried = PileType::BOTH.map(|pile_type| {
            let furthest = self.reach(start, pile_type).min(band.line.fill(placed, room as usize));
            let is_allowed = band.grid.word[pile].allows(pile_type) && has_quota(pile_type);
            if is_allowed { furthest as u32 + 1 } else { 0 }
        });
        Some(Frame { start, queues, untried, pile_type: Stack, end: start.placed })
    }

    /// Gives `pile` its next contents to try. If there are none, it is left empty.
    fn advance(&mut self, pile: usize, frame: &mut Frame) -> bool {
        let (placed, [queue, stack]) = (frame.start.placed, frame.untried);
        let pile_type = if queue > stack { Queue } else { Stack };
        let least = placed.max(*self.band.windows[pile + 1].start() as u32);
        let end = frame.untried[pile_type as usize].checked_sub(1).filter(|&end| end >= least);
        let before = &self.band.line.before;
        let (held, holds) = (before[frame.end as usize], before[end.unwrap_or(placed) as usize]);
        for real in self.band.grid.real(pile) {
            self.room[real] = self.room[real] + held - holds;
        }
        let Some(end) = end else { return false };
        (frame.pile_type, frame.end, frame.untried[pile_type as usize]) = (pile_type, end, end);
        true
    }

    fn remember(&mut self, pile: usize, frame: &Frame) {
        /// The rest of a state takes as much memory as this many numbers.
        const OVERHEAD: usize = 12;
        let room = self.room_left(pile);
        if self.failed.len() * (room.len() + OVERHEAD) < MOST_REMEMBERED {
            self.failed.insert((pile as u32, frame.start, frame.queues, room));
        }
    }
}

fn placing(path: &[Frame]) -> Placing {
    let items = |(pile, frame): (u32, &Frame)| {
        std::iter::repeat_n(pile, (frame.end - frame.start.placed) as usize)
    };
    ((0..).zip(path).flat_map(items).collect(), path.iter().map(|frame| frame.pile_type).collect())
}
