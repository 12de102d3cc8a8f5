//! How long a search may run, on how many threads, and how to watch or cancel it.

use std::fmt;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use crate::base::delegate::Delegate;

/// About as long as someone holding cards will wait.
const DEFAULT_TIME_LIMIT: Duration = Duration::from_secs(10);

/// Limits on a search. The default is ten seconds on every core.
///
/// Choice piles, heights, free order, wildcards, and copies of a card that the target holds apart need
/// a search. Once time is up, a few more passes over the deck turn the best answer so far into a plan.
#[derive(Clone)]
#[must_use]
pub struct Budget {
    pub(super) time_limit: Option<Duration>,
    pub(super) threads: Option<usize>,
    pub(super) cancel: Option<Arc<AtomicBool>>,
    pub(super) watcher: Option<Arc<dyn Fn(Progress) + Send + Sync>>,
    pub(super) delegate: Option<Arc<dyn Delegate>>,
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
}
