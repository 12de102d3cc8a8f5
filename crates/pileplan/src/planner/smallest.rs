//! The smallest table: a loop around [`attempt`](Planner::attempt).
//!
//! Say a deck needs between 40 and 50 piles. First comes a bisection in which each table gets only a
//! short turn. It may find a plan on 45 piles, rule out 42, and leave 43 and 44 open. All the time
//! that remains then goes to the table that would beat the plan, 44. If that is found, 43 is next; if
//! it is impossible, 45 is proven the best.

use super::attempt::{Planner, SHORT_TURN};
use super::solution::Solution;
use crate::base::clock::Clock;
use crate::goal::answer::Answer;
use crate::goal::limits::{Limits, Shape};
use crate::goal::trial::TableSize;
use crate::model::table::Kind;

/// An open table gets at least this part of the time left, however many others there are.
const MOST_SHARES: usize = 3;

/// How much is to be minimised.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Aim {
    /// Rounds and piles, in the order that the limits give.
    Both,
    /// Just the first of those.
    First,
}

pub(super) struct Smallest<'a> {
    limits: Limits,
    height: Option<usize>,
    best: Option<Best<'a>>,
    /// Shapes that are proven to fail. So does every shape within one of them.
    ruled_out: Vec<Shape>,
    /// Shapes that a short turn did not settle.
    open: Vec<Shape>,
    /// Shapes that no method could settle, whatever the time.
    given_up: Vec<Shape>,
}

struct Best<'a> {
    shape: Shape,
    /// There is none yet if counting showed that the shape works.
    solution: Option<Solution<'a>>,
}

impl<'a> Smallest<'a> {
    pub(super) fn new(planner: &Planner, limits: Limits, height: Option<usize>) -> Self {
        Self {
            limits: limits.for_cards(planner.task.deck.len()),
            height,
            best: None,
            ruled_out: Vec::new(),
            open: Vec::new(),
            given_up: Vec::new(),
        }
    }

    /// Starts again with a limit on height. What is ruled out stays so, and `low` keeps to the limit.
    pub(super) fn within(self, height: usize, low: Option<Solution<'a>>) -> Self {
        let best = low.map(|low| Best { shape: low.shape(), solution: Some(low) });
        Self { height: Some(height), best, open: Vec::new(), given_up: Vec::new(), ..self }
    }

    /// Searches until the best shape is proven, the clock stops, or no method can do more.
    pub(super) fn run(&mut self, planner: &mut Planner<'a>, aim: Aim, clock: &Clock) {
        loop {
            self.bisect(planner, clock);
            let shapes = self.shapes_to_settle(planner, aim, clock);
            if shapes.is_empty() || clock.is_over() {
                return;
            }
            for (tried, &shape) in shapes.iter().enumerate() {
                if !self.allows(shape) {
                    continue;
                }
                let share = clock.part(MOST_SHARES.min(shapes.len() - tried));
                match self.attempt(planner, shape, &share) {
                    Answer::Found(()) => break,
                    Answer::Undecided if !share.is_over() => self.given_up.push(shape),
                    Answer::Undecided | Answer::Impossible => {}
                }
            }
        }
    }

    /// Finds the best shape that short turns can find.
    pub(super) fn bisect(&mut self, planner: &mut Planner<'a>, clock: &Clock) {
        let limits = self.limits;
        limits.best(|shape| self.fits_soon(planner, shape, clock));
    }

    fn fits_soon(&mut self, planner: &mut Planner<'a>, shape: Shape, clock: &Clock) -> bool {
        if self.shape().is_some_and(|best| best.is_within(shape, self.limits.kind)) {
            return true;
        }
        if !self.allows(shape) {
            return false;
        }
        match self.count(planner, shape, clock) {
            Answer::Found(()) => {
                self.offer(Best { shape, solution: None });
                return true;
            }
            Answer::Impossible => return false,
            Answer::Undecided => {}
        }
        let cards = planner.task.deck.len();
        if self.open.contains(&shape) || clock.check_pass(cards).is_err() {
            return false;
        }
        // A chart with heights may fail in any number of rounds. So before going on round by round
        // far past what the cards call for, see whether all the rounds would do.
        let largest = self.limits.largest_shapes();
        let fewer_rounds = Shape { rounds: shape.rounds - 1, piles: shape.piles.max(2) };
        if self.best.is_none()
            && fewer_rounds.capacity() > cards.saturating_pow(2)
            && !largest.contains(&shape)
            && !largest.into_iter().any(|largest| self.fits_soon(planner, largest, clock))
        {
            return false;
        }
        let answer = self.attempt(planner, shape, &clock.turn(SHORT_TURN));
        if !answer.is_decided() {
            self.open.push(shape);
        }
        answer.is_found()
    }

    /// The shapes that stand between the best so far and a proof.
    fn shapes_to_settle(&self, planner: &mut Planner, aim: Aim, clock: &Clock) -> Vec<Shape> {
        let mut shapes = match self.shape() {
            Some(best) if aim == Aim::First => {
                let rivals = self.limits.rivals(best).into_iter();
                rivals.filter(|&rival| self.limits.clearly_prefers(rival, best)).collect()
            }
            Some(best) => self.limits.rivals(best),
            // The largest shapes would settle it, but a plan is often easier to find on smaller ones.
            None => {
                let largest = self.limits.largest_shapes();
                let smaller = self.open.iter().filter(|shape| !largest.contains(shape));
                smaller.chain(&largest).copied().collect()
            }
        };
        shapes.retain(|&shape| {
            !self.given_up.contains(&shape) && self.is_possible(planner, shape, clock)
        });
        shapes
    }

    /// The first try of an attempt, which builds no table.
    fn count(&self, planner: &mut Planner, shape: Shape, clock: &Clock) -> Answer<()> {
        planner.by_counting(TableSize::of_shape(shape, self.limits.kind), self.height, clock)
    }

    fn attempt(&mut self, planner: &mut Planner<'a>, shape: Shape, clock: &Clock) -> Answer<()> {
        let answer = planner.attempt(&shape.table(self.limits.kind), self.height, clock);
        if answer.is_impossible() {
            self.ruled_out.push(shape);
        }
        answer
            .map(|solution| self.offer(Best { shape: solution.shape(), solution: Some(solution) }))
    }

    fn offer(&mut self, found: Best<'a>) {
        if self.shape().is_none_or(|best| self.limits.prefers(found.shape, best)) {
            self.best = Some(found);
        }
    }

    fn allows(&self, shape: Shape) -> bool {
        !self.ruled_out.iter().any(|&failed| shape.is_within(failed, self.limits.kind))
    }

    fn is_possible(&self, planner: &mut Planner, shape: Shape, clock: &Clock) -> bool {
        self.allows(shape) && !self.count(planner, shape, clock).is_impossible()
    }

    /// The best shape so far.
    pub(super) fn shape(&self) -> Option<Shape> {
        self.best.as_ref().map(|best| best.shape)
    }

    /// Takes out the solution on the best shape, or says whether there is proven to be none.
    pub(super) fn take_solution(
        &mut self,
        planner: &mut Planner<'a>,
        clock: &Clock,
    ) -> Answer<Solution<'a>> {
        match self.best.take() {
            Some(Best { solution: Some(solution), .. }) => Answer::Found(solution),
            // What counting promises takes no search, so it is found whatever the time.
            Some(Best { shape, solution: None }) => {
                planner.attempt(&shape.table(self.limits.kind), self.height, clock)
            }
            None => {
                let mut largest = self.limits.largest_shapes().into_iter();
                let is_open = largest.any(|shape| self.is_possible(planner, shape, clock));
                if is_open { Answer::Undecided } else { Answer::Impossible }
            }
        }
    }

    /// The least rounds and piles that the best shape can have, or `None` if it is `found`.
    pub(super) fn bound(
        &self,
        planner: &mut Planner,
        found: Shape,
        clock: &Clock,
    ) -> Option<Shape> {
        self.limits.bound(found, |shape| self.is_possible(planner, shape, clock))
    }
}

/// The fewest piles lie in this range.
#[derive(Clone, Copy)]
pub(crate) struct PileRange {
    /// No fewer will do.
    pub(crate) least: usize,
    /// So many will.
    pub(crate) enough: usize,
}

impl PileRange {
    /// Whether this many piles will do.
    pub(crate) fn fits(self, piles: usize) -> Answer<()> {
        if piles < self.least {
            return Answer::Impossible;
        }
        Answer::if_found((piles >= self.enough).then_some(()))
    }
}

/// The fewest piles of one kind within this many rounds, for a task by position with no heights.
pub(crate) fn fewest_piles(
    planner: &mut Planner,
    kind: Kind,
    rounds: usize,
    clock: &Clock,
) -> PileRange {
    let cards = planner.task.deck.len();
    let mut search = Smallest::new(planner, Limits::in_rounds(kind, rounds), None);
    search.run(planner, Aim::First, clock);
    match search.shape() {
        Some(found) if cards > 0 => {
            let least = search.bound(planner, found, clock).unwrap_or(found);
            PileRange { least: least.piles, enough: found.piles }
        }
        _ => PileRange { least: 0, enough: cards },
    }
}
