//! Runs `CaDiCaL` beside the branch and bound, and takes the first answer.
//!
//! The solver wins on decks with structure, where the [`Band`] is narrow, and the search wins on
//! random ones, where it is wide. The likely loser gets a smaller share, but always some.
//!
//! Take a formula with 100 blocks, on four threads. With 2,000 variables the band is narrow: the
//! solver starts after 20 ms on a core of its own, and the search has the other three. With 50,000
//! it is wide: the search has all four, and the solver works for only 20 ms in each 100.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::thread;
use std::time::Duration;

use super::blocks::Problem;
use super::cnf::{Band, decode, encode};
use super::search;
use crate::base::clock::{Clock, Instant, Stopped};
use crate::goal::answer::Answer;
use crate::model::table::Types;

/// The solver needs about 500 bytes a variable, so it sits out formulas past about 2 GiB.
pub(super) const MOST_VARIABLES: usize = 4_000_000;
/// Up to this many variables per block, the solver gets a core of its own.
const NARROW_BAND: usize = 32;
/// Otherwise it begins with a rest, and rests this many times as long as it works.
const REST_PER_WORK: u32 = 4;
/// The search's head start, which settles hand-sized cases, and the solver's longest stint.
const STINT: Duration = Duration::from_millis(20);
/// Adding a clause is too quick to be worth reading the clock for.
const CLAUSES_PER_CHECK: usize = 1024;

/// The answer of whichever engine has one first.
pub(super) fn race(problem: &Problem, band: &Band, clock: &Clock) -> Answer<Types> {
    let is_narrow = band.variables <= NARROW_BAND * band.blocks();
    let answered = AtomicBool::new(false);
    let searching = AtomicBool::new(true);
    thread::scope(|scope| {
        let solver = thread::Builder::new().spawn_scoped(scope, || {
            let head_start = if is_narrow { STINT } else { STINT * (1 + REST_PER_WORK) };
            thread::park_timeout(head_start);
            let rests_while = if is_narrow { None } else { Some(&searching) };
            let pace = Pace { clock, answered: &answered, rests_while, since: Instant::now() };
            let found = Answer::from(solve(problem, band, pace));
            answered.fetch_or(found.is_decided(), Relaxed);
            found
        });
        let solver_cores = usize::from(is_narrow);
        let threads = (clock.threads() - solver_cores).max(1);
        let searched = search::run(problem, threads, clock, &answered);
        answered.fetch_or(searched.is_decided(), Relaxed);
        searching.store(false, Relaxed);
        // If the system refused the thread, the search's answer is the only one.
        let Ok(solver) = solver else { return searched };
        solver.thread().unpark();
        let solved = solver.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic));
        searched.or_else(|| solved)
    })
}

/// Tells the solver when to rest and when to stop.
struct Pace<'a> {
    clock: &'a Clock,
    answered: &'a AtomicBool,
    /// The solver takes rests while this is set.
    rests_while: Option<&'a AtomicBool>,
    /// When its present stint began.
    since: Instant,
}

impl Pace<'_> {
    fn rest_if_due(&mut self) {
        let worked = self.since.elapsed();
        if worked >= STINT && self.rests_while.is_some_and(|flag| flag.load(Relaxed)) {
            thread::park_timeout(worked * REST_PER_WORK);
            self.since = Instant::now();
        }
    }

    fn check(&self) -> Result<(), Stopped> {
        if self.answered.load(Relaxed) { Err(Stopped) } else { self.clock.check() }
    }
}

impl cadical::Callbacks for Pace<'_> {
    fn terminate(&mut self) -> bool {
        self.rest_if_due();
        self.check().is_err()
    }
}

fn solve(problem: &Problem, band: &Band, mut pace: Pace) -> Result<Option<Types>, Stopped> {
    pace.rest_if_due();
    pace.check()?;
    let mut solver = cadical::Solver::new();
    let mut clauses = 0_usize;
    encode(problem, band, |clause| {
        solver.add_clause(clause.iter().copied());
        clauses += 1;
        if clauses.is_multiple_of(CLAUSES_PER_CHECK) {
            pace.rest_if_due();
            pace.check()?;
        }
        Ok(())
    })?;
    solver.set_callbacks(Some(pace));
    let satisfiable = solver.solve().ok_or(Stopped)?;
    // The solver never hears of a choice pile that is in no clause.
    let is_stack =
        |variable| variable <= solver.max_variable() && solver.value(variable) == Some(true);
    Ok(satisfiable.then(|| decode(&problem.rounds, is_stack)))
}

#[cfg(test)]
pub(super) fn solve_alone(problem: &Problem, clock: &Clock) -> Answer<Types> {
    let band = Band::new(problem, MOST_VARIABLES).unwrap();
    let answered = AtomicBool::new(false);
    let pace = Pace { clock, answered: &answered, rests_while: None, since: Instant::now() };
    solve(problem, &band, pace).into()
}
