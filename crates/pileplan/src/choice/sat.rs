//! Runs `CaDiCaL` beside the branch and bound, and takes the first answer.
//!
//! The solver wins on decks with structure, where the [`Band`] is narrow, and the search wins on
//! random ones, where it is wide. The likely loser gets a smaller share, but always some.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::thread;
use std::time::Duration;

use super::blocks::{Found, Problem};
use super::cnf::{Band, decode, encode};
use super::search;
use crate::base::budget::{Clock, Instant, Stopped};

/// The solver needs about 500 bytes a variable, so it sits out formulas past about 2 GiB.
pub(super) const MOST_VARIABLES: usize = 4_000_000;
/// Up to this many variables per block, the solver gets a core of its own.
const NARROW: usize = 32;
/// Otherwise it begins with a rest, and rests this many times as long as it works.
const REST: u32 = 4;
/// The search's head start, which settles hand-sized cases, and the solver's longest stint.
const STINT: Duration = Duration::from_millis(20);
/// Adding a clause is too quick to be worth reading the clock for.
const CLAUSES_PER_CHECK: usize = 1024;

pub(super) fn race(problem: &Problem, band: &Band, clock: &Clock) -> Found {
    let narrow = band.variables <= NARROW * band.blocks();
    let (answered, searching) = (AtomicBool::new(false), AtomicBool::new(true));
    thread::scope(|scope| {
        let solver = thread::Builder::new().spawn_scoped(scope, || {
            thread::park_timeout(if narrow { STINT } else { STINT * (1 + REST) });
            let pace = Pace {
                clock,
                answered: &answered,
                rests: (!narrow).then_some(&searching),
                since: Instant::now(),
            };
            let found = solve(problem, band, pace);
            answered.fetch_or(found.is_ok(), Relaxed);
            found
        });
        let threads = (clock.threads() - usize::from(narrow)).max(1);
        let found = search::run(problem, threads, clock, &answered);
        answered.fetch_or(found.is_ok(), Relaxed);
        searching.store(false, Relaxed);
        let Ok(solver) = solver else { return found };
        solver.thread().unpark();
        let solved = solver.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic));
        found.or(solved)
    })
}

/// Tells the solver when to rest and when to stop.
struct Pace<'a> {
    clock: &'a Clock,
    answered: &'a AtomicBool,
    /// The solver takes rests while this is set.
    rests: Option<&'a AtomicBool>,
    since: Instant,
}

impl cadical::Callbacks for Pace<'_> {
    fn terminate(&mut self) -> bool {
        let worked = self.since.elapsed();
        if worked >= STINT && self.rests.is_some_and(|rests| rests.load(Relaxed)) {
            thread::park_timeout(worked * REST);
            self.since = Instant::now();
        }
        self.answered.load(Relaxed) || self.clock.check().is_err()
    }
}

fn solve(problem: &Problem, band: &Band, mut pace: Pace) -> Found {
    use cadical::Callbacks;
    if pace.terminate() {
        return Err(Stopped);
    }
    let mut solver = cadical::Solver::new();
    let mut clauses = 0_usize;
    encode(problem, band, |clause| {
        solver.add_clause(clause.iter().copied());
        clauses += 1;
        if clauses.is_multiple_of(CLAUSES_PER_CHECK) && pace.terminate() {
            Err(Stopped)
        } else {
            Ok(())
        }
    })?;
    solver.set_callbacks(Some(pace));
    let satisfiable = solver.solve().ok_or(Stopped)?;
    let is_stack =
        |variable| variable <= solver.max_variable() && solver.value(variable) == Some(true);
    Ok(satisfiable.then(|| decode(&problem.rounds, is_stack)))
}

#[cfg(test)]
pub(super) fn solve_alone(problem: &Problem, clock: &Clock) -> Found {
    let band = Band::new(problem, MOST_VARIABLES).unwrap();
    solve(
        problem,
        &band,
        Pace { clock, answered: &AtomicBool::new(false), rests: None, since: Instant::now() },
    )
}
