//! Shares jobs out among threads.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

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
