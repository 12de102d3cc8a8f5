//! How long a search may run, on how many threads, and how to watch or cancel it.

use std::fmt;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, AtomicUsize, Ordering::Relaxed};
use std::time::Duration;
#[cfg(not(all(target_family = "wasm", target_os = "unknown")))]
pub(crate) use std::time::Instant;

#[cfg(all(target_family = "wasm", target_os = "unknown"))]
pub(crate) use web_time::Instant;

use crate::base::delegate::Delegate;

/// About as long as someone holding cards will wait.
const DEFAULT_TIME_LIMIT: Duration = Duration::from_secs(10);

/// This many simple steps, such as a pass over as many cards, take a few milliseconds. Less work
/// than that is never cut short, so small decks get their cheap answers whatever the time.
const BRIEF_WORK: usize = 1 << 16;

/// A job gets at least this while time remains, so that a busy machine cannot starve a small one.
const SHORTEST_SHARE: Duration = Duration::from_millis(100);

/// Limits on a search. The default is ten seconds on every core.
///
/// Choice piles, heights, free order, wildcards, and copies of a card that the target holds apart need
/// a search. Once time is up, a few more passes over the deck turn the best answer so far into a plan.
#[derive(Clone)]
#[must_use]
pub struct Budget {
    time_limit: Option<Duration>,
    threads: Option<usize>,
    cancel: Option<Arc<AtomicBool>>,
    watcher: Option<Arc<dyn Fn(Progress) + Send + Sync>>,
    delegate: Option<Arc<dyn Delegate>>,
    turn: Option<Turn>,
}

/// A limit on work, where the others limit time. Every search reads the clock about once a
/// millisecond, so the readings count its work, and count it alike on every machine.
#[derive(Clone)]
struct Turn {
    /// Shared with the turn that this one is a part of.
    readings: Arc<AtomicUsize>,
    last_reading: usize,
}

/// How far the current search or sampling has come.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Progress {
    /// The finished share of the current step, from 0 to 1. Minimising takes several steps.
    pub done: f64,
    /// Bounds evaluated by the branch and bound so far.
    pub nodes: u64,
}

impl Default for Budget {
    fn default() -> Self {
        Self {
            time_limit: Some(DEFAULT_TIME_LIMIT),
            threads: None,
            cancel: None,
            watcher: None,
            delegate: None,
            turn: None,
        }
    }
}

impl fmt::Debug for Budget {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Budget")
            .field("time_limit", &self.time_limit)
            .field("threads", &self.threads)
            .finish_non_exhaustive()
    }
}

impl Budget {
    /// Stops searching after this long; `None` never stops.
    pub fn time_limit(mut self, limit: Option<Duration>) -> Self {
        self.time_limit = limit;
        self
    }

    /// Uses this many threads. With one, `CaDiCaL` stays off, and a search that finishes
    /// always returns the same plan.
    pub fn threads(mut self, threads: usize) -> Self {
        self.threads = Some(threads.max(1));
        self
    }

    /// Stops soon after `flag` is set, from any thread or a signal handler.
    pub fn cancel_on(mut self, flag: Arc<AtomicBool>) -> Self {
        self.cancel = Some(flag);
        self
    }

    /// Calls `watcher` as work proceeds, often and from any thread.
    pub fn on_progress(mut self, watcher: impl Fn(Progress) + Send + Sync + 'static) -> Self {
        self.watcher = Some(Arc::new(watcher));
        self
    }

    /// For Pileplan's Python module, and no part of the public API.
    #[doc(hidden)]
    pub fn delegate(mut self, delegate: Arc<dyn Delegate>) -> Self {
        self.delegate = Some(delegate);
        self
    }

    /// The time limit, if there is one.
    pub fn limit(&self) -> Option<Duration> {
        self.time_limit
    }

    pub(crate) fn start(&self) -> Clock {
        Clock {
            deadline: self.time_limit.and_then(|limit| Instant::now().checked_add(limit)),
            budget: self.clone(),
            nodes: Arc::default(),
        }
    }
}

/// A running [`Budget`].
pub(crate) struct Clock {
    budget: Budget,
    deadline: Option<Instant>,
    nodes: Arc<AtomicU64>,
}

/// The clock ran out, or the work was called off.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Stopped;

impl Clock {
    pub(crate) fn cancelled(&self) -> bool {
        self.budget.cancel.as_ref().is_some_and(|flag| flag.load(Relaxed))
    }

    /// Whether work must stop. Asking this counts as no work.
    pub(crate) fn is_over(&self) -> bool {
        let is_late = self.deadline.is_some_and(|deadline| Instant::now() >= deadline);
        let is_spent = |turn: &Turn| turn.readings.load(Relaxed) > turn.last_reading;
        is_late || self.cancelled() || self.budget.turn.as_ref().is_some_and(is_spent)
    }

    /// Reads the clock, in the middle of some work.
    pub(crate) fn check(&self) -> Result<(), Stopped> {
        self.read(1)
    }

    /// As [`Self::check`], before a job of this many simple steps that will not read the clock.
    pub(crate) fn check_job(&self, steps: usize) -> Result<(), Stopped> {
        if steps < BRIEF_WORK { Ok(()) } else { self.read(steps / BRIEF_WORK) }
    }

    fn read(&self, readings: usize) -> Result<(), Stopped> {
        if let Some(turn) = &self.budget.turn {
            turn.readings.fetch_add(readings, Relaxed);
        }
        if self.is_over() { Err(Stopped) } else { Ok(()) }
    }

    /// As [`Self::check`], before a few passes over this many cards.
    pub(crate) fn check_pass(&self, cards: usize) -> Result<(), Stopped> {
        if cards < BRIEF_WORK { Ok(()) } else { self.check() }
    }

    /// As [`Self::check`], but only now and then as the `step` of a long loop counts up from 0.
    pub(crate) fn check_step(&self, step: usize) -> Result<(), Stopped> {
        if (step + 1).is_multiple_of(BRIEF_WORK) { self.check() } else { Ok(()) }
    }

    /// For a loop whose steps differ in size.
    pub(crate) fn meter(&self) -> Meter<'_> {
        Meter { clock: self, steps: 0 }
    }

    pub(crate) fn threads(&self) -> usize {
        if !cfg!(feature = "threads") {
            return 1;
        }
        let cores = || std::thread::available_parallelism().map_or(1, usize::from);
        self.budget.threads.unwrap_or_else(cores)
    }

    /// Whether the caller asked for one thread, rather than merely having one core.
    #[cfg(feature = "sat")]
    pub(crate) fn is_serial(&self) -> bool {
        self.budget.threads == Some(1)
    }

    /// Whoever is to search in our place, while there is time. A turn is too short to hand out.
    pub(crate) fn delegate(&self) -> Option<&dyn Delegate> {
        if self.budget.turn.is_some() || self.is_over() {
            return None;
        }
        self.budget.delegate.as_deref()
    }

    pub(crate) fn left(&self) -> Option<Duration> {
        self.deadline.map(|end| end.saturating_duration_since(Instant::now()))
    }

    /// A budget for one of `parts` jobs that share the time left.
    pub(crate) fn share(&self, parts: usize) -> Budget {
        let share = self.left().map(|left| {
            let even_share = left / parts.max(1) as u32;
            even_share.max(SHORTEST_SHARE).min(left)
        });
        self.budget.clone().time_limit(share)
    }

    /// Starts a part of this clock's work, which goes on counting the same nodes.
    fn child(&self, budget: &Budget) -> Self {
        Self { nodes: Arc::clone(&self.nodes), ..budget.start() }
    }

    /// A running [`Self::share`].
    pub(crate) fn part(&self, parts: usize) -> Self {
        self.child(&self.share(parts))
    }

    /// A clock that stops in time to leave one of `parts` for a later job.
    pub(crate) fn leaving_one_of(&self, parts: u32) -> Self {
        let most = self.left().map(|left| left.saturating_sub(left / parts));
        self.child(&self.budget.clone().time_limit(most))
    }

    /// A clock for the time left, but no more than `most`.
    pub(crate) fn at_most(&self, most: Duration) -> Self {
        let limit = self.left().map_or(most, |left| left.min(most));
        self.child(&self.budget.clone().time_limit(Some(limit)))
    }

    /// A clock that also stops once it has been read this many times.
    pub(crate) fn turn(&self, readings: usize) -> Self {
        let turn = match &self.budget.turn {
            None => Turn { readings: Arc::default(), last_reading: readings },
            Some(outer) => {
                let last_reading = outer.readings.load(Relaxed).saturating_add(readings);
                Turn { last_reading: last_reading.min(outer.last_reading), ..outer.clone() }
            }
        };
        self.child(&Budget { turn: Some(turn), ..self.share(1) })
    }

    /// This clock without its [turn](Self::turn), for work that is done once and serves many turns.
    pub(crate) fn without_turn(&self) -> Self {
        self.child(&Budget { turn: None, ..self.share(1) })
    }

    /// As [`Self::share`], for a job that runs unwatched beside others.
    pub(crate) fn quiet_share(&self, parts: usize) -> Budget {
        Budget { watcher: None, delegate: None, ..self.share(parts).threads(1) }
    }

    /// A clock that allows only the brief work that is never cut short.
    pub(crate) fn expired(&self) -> Self {
        Budget { watcher: None, ..self.budget.clone() }.time_limit(Some(Duration::ZERO)).start()
    }

    pub(crate) fn count_nodes(&self, nodes: usize) {
        self.nodes.fetch_add(nodes as u64, Relaxed);
    }

    pub(crate) fn report(&self, done: f64) {
        if let Some(watcher) = &self.budget.watcher {
            watcher(Progress { done, nodes: self.nodes.load(Relaxed) });
        }
    }
}

/// Counts simple steps, and reads the clock whenever they come to more than brief work.
pub(crate) struct Meter<'a> {
    clock: &'a Clock,
    steps: usize,
}

impl Meter<'_> {
    pub(crate) fn add(&mut self, steps: usize) -> Result<(), Stopped> {
        self.steps += steps;
        let reading = self.clock.check_job(self.steps);
        self.steps %= BRIEF_WORK;
        reading
    }
}

/// Calls `job` on `0..jobs` in order, from up to `threads` threads, until a call returns false.
pub(crate) fn share_out(jobs: usize, threads: usize, job: impl Fn(usize) -> bool + Sync) {
    let next = AtomicUsize::new(0);
    let work = || {
        loop {
            let index = next.fetch_add(1, Relaxed);
            if index >= jobs || !job(index) {
                next.fetch_max(jobs, Relaxed);
                break;
            }
        }
    };
    if threads.min(jobs) <= 1 {
        return work();
    }
    std::thread::scope(|scope| {
        for _ in 1..threads.min(jobs) {
            // If the system refuses a thread, the others do its share.
            drop(std::thread::Builder::new().spawn_scoped(scope, work));
        }
        work();
    });
}
