//! A budget once it is running: when work must stop, and how the time is shared out.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::Duration;
#[cfg(not(all(target_family = "wasm", target_os = "unknown")))]
pub(crate) use std::time::Instant;

#[cfg(all(target_family = "wasm", target_os = "unknown"))]
pub(crate) use web_time::Instant;

use crate::base::budget::{Budget, Progress};
use crate::base::delegate::Delegate;

/// This many simple steps, such as a pass over as many cards, take a few milliseconds. Less work
/// than that is never cut short, so small decks get their cheap answers whatever the time.
const BRIEF_WORK: usize = 1 << 16;

/// A job gets at least this while time remains, so that a busy machine cannot starve a small one.
const SHORTEST_SHARE: Duration = Duration::from_millis(100);

/// A running [`Budget`].
#[derive(Clone)]
pub(crate) struct Clock {
    budget: Budget,
    deadline: Option<Instant>,
    turn: Option<Turn>,
    nodes: Arc<AtomicU64>,
}

/// A limit on work, where the others limit time. Every search reads the clock after each stretch of
/// brief work, so the readings count its work, and count it alike on every machine.
#[derive(Clone)]
struct Turn {
    /// The simple steps so far. They are shared with the turn that this one is a part of.
    steps: Arc<AtomicU64>,
    last_step: u64,
}

/// The clock ran out, or the work was called off.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Stopped;

impl Budget {
    pub(crate) fn start(&self) -> Clock {
        Clock {
            deadline: self.time_limit.and_then(|limit| Instant::now().checked_add(limit)),
            budget: self.clone(),
            turn: None,
            nodes: Arc::default(),
        }
    }
}

impl Clock {
    pub(crate) fn cancelled(&self) -> bool {
        self.budget.cancel.as_ref().is_some_and(|flag| flag.load(Relaxed))
    }

    /// Whether work must stop. Asking this counts as no work.
    pub(crate) fn is_over(&self) -> bool {
        let is_late = self.deadline.is_some_and(|deadline| Instant::now() >= deadline);
        let is_spent = |turn: &Turn| turn.steps.load(Relaxed) > turn.last_step;
        is_late || self.cancelled() || self.turn.as_ref().is_some_and(is_spent)
    }

    /// Reads the clock, in the middle of some work.
    pub(crate) fn check(&self) -> Result<(), Stopped> {
        self.read_after(BRIEF_WORK)
    }

    /// As [`Self::check`], before a job of this many simple steps that will not read the clock.
    pub(crate) fn check_job(&self, steps: usize) -> Result<(), Stopped> {
        if steps < BRIEF_WORK { Ok(()) } else { self.read_after(steps) }
    }

    /// Counts work towards the turn, for a job that is too brief to stop but may be done many times.
    pub(crate) fn count_steps(&self, steps: usize) {
        if let Some(turn) = &self.turn {
            turn.steps.fetch_add(steps as u64, Relaxed);
        }
    }

    fn read_after(&self, steps: usize) -> Result<(), Stopped> {
        self.count_steps(steps);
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
        if self.turn.is_some() || self.is_over() {
            return None;
        }
        self.budget.delegate.as_deref()
    }

    pub(crate) fn left(&self) -> Option<Duration> {
        self.deadline.map(|end| end.saturating_duration_since(Instant::now()))
    }

    /// A clock for one of `parts` jobs that share the time left.
    pub(crate) fn part(&self, parts: usize) -> Self {
        self.for_only(self.left().map(|left| {
            let even_share = left / parts.max(1) as u32;
            even_share.max(SHORTEST_SHARE)
        }))
    }

    /// A clock that stops in time to leave one of `parts` for a later job.
    pub(crate) fn leaving_one_of(&self, parts: u32) -> Self {
        self.for_only(self.left().map(|left| left.saturating_sub(left / parts)))
    }

    /// A clock for the time left, but no more than `most`.
    pub(crate) fn at_most(&self, most: Duration) -> Self {
        self.for_only(Some(most))
    }

    fn for_only(&self, most: Option<Duration>) -> Self {
        let own_end = most.and_then(|most| Instant::now().checked_add(most));
        let deadline = [self.deadline, own_end].into_iter().flatten().min();
        Self { deadline, ..self.clone() }
    }

    /// The time left, for a public function that starts a clock of its own.
    pub(crate) fn as_budget(&self) -> Budget {
        self.budget.clone().time_limit(self.left())
    }

    /// A clock that also stops once it has been read this many times.
    pub(crate) fn turn(&self, readings: usize) -> Self {
        let length = (readings as u64).saturating_mul(BRIEF_WORK as u64);
        let turn = match &self.turn {
            None => Turn { steps: Arc::default(), last_step: length },
            Some(outer) => {
                let last_step = outer.steps.load(Relaxed).saturating_add(length);
                Turn { last_step: last_step.min(outer.last_step), ..outer.clone() }
            }
        };
        Self { turn: Some(turn), ..self.clone() }
    }

    /// This clock without its [turn](Self::turn), for work that is done once and serves many turns.
    pub(crate) fn without_turn(&self) -> Self {
        Self { turn: None, ..self.clone() }
    }

    /// As [`Self::part`], for a job that runs unwatched beside others.
    pub(crate) fn quiet_part(&self, parts: usize) -> Self {
        let budget = Budget { watcher: None, delegate: None, ..self.budget.clone().threads(1) };
        Self { budget, nodes: Arc::default(), ..self.part(parts) }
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
        if self.steps < BRIEF_WORK {
            return Ok(());
        }
        self.clock.read_after(std::mem::take(&mut self.steps))
    }
}
