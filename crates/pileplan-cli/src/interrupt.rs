//! Ctrl-C and its relatives. They end the program at once, except during work that can stop well.

use std::io::IsTerminal;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::{Arc, LazyLock};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};
use pileplan::Budget;
use signal_hook::{consts, flag};

/// Work shorter than this shows no progress bar.
const QUIET: Duration = Duration::from_millis(400);
/// The progress bar moves in this many steps.
const BAR_STEPS: u32 = 1000;

struct Flags {
    /// While set, a signal has its usual effect.
    fatal: Arc<AtomicBool>,
    received: Arc<AtomicBool>,
}

static FLAGS: LazyLock<Flags> = LazyLock::new(|| {
    let flags = Flags { fatal: Arc::new(true.into()), received: Arc::default() };
    for signal in [
        consts::SIGINT,
        consts::SIGTERM,
        #[cfg(unix)]
        consts::SIGHUP,
        #[cfg(unix)]
        consts::SIGQUIT,
    ] {
        if is_ignored(signal) {
            continue;
        }
        // Without a handler the signal simply ends the program, which harms no file.
        let _ = flag::register_conditional_default(signal, Arc::clone(&flags.fatal));
        let _ = flag::register(signal, Arc::clone(&flags.received));
    }
    // Past a limit on file size, let the write fail so that its temporary file is removed.
    #[cfg(unix)]
    let _ = flag::register(consts::SIGXFSZ, Arc::default());
    flags
});

/// Whether we were started with this signal ignored, as by `nohup`. A handler would undo that.
#[cfg(unix)]
#[expect(unsafe_code, reason = "the standard library cannot ask how a signal is handled")]
fn is_ignored(signal: libc::c_int) -> bool {
    // SAFETY: zeros are a valid `sigaction`, and with no new action the call only fills it in.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &raw mut action) == 0
            && action.sa_sigaction == libc::SIG_IGN
    }
}

#[cfg(not(unix))]
fn is_ignored(_: std::ffi::c_int) -> bool {
    false
}

/// Makes a write past a limit on file size fail with an error, and not end the program.
pub fn survive_file_limit() {
    LazyLock::force(&FLAGS);
}

/// While this lives, a signal only sets a flag.
pub struct Deferred(bool);

impl Deferred {
    pub fn begin() -> Self {
        let outermost = FLAGS.fatal.swap(false, SeqCst);
        if outermost {
            FLAGS.received.store(false, SeqCst);
        }
        Self(outermost)
    }

    #[expect(
        clippy::unused_self,
        reason = "the flag means something only while signals are deferred"
    )]
    pub fn received(&self) -> bool {
        FLAGS.received.load(SeqCst)
    }
}

impl Drop for Deferred {
    fn drop(&mut self) {
        FLAGS.fatal.store(self.0, SeqCst);
    }
}

/// Runs `job` with a budget that Ctrl-C cancels, and that shows progress on a terminal.
pub fn watched<T>(activity: &'static str, job: impl FnOnce(Budget) -> T) -> T {
    let _deferred = Deferred::begin();
    let budget = Budget::default().cancel_on(Arc::clone(&FLAGS.received));
    if !std::io::stderr().is_terminal() {
        return job(budget);
    }
    let style =
        ProgressStyle::with_template("{msg} {wide_bar} {percent:>3}% {elapsed} (Ctrl-C stops)");
    let bar = ProgressBar::new(BAR_STEPS.into())
        .with_message(activity)
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()));
    let start = Instant::now();
    let shown = bar.clone();
    let result = job(budget.on_progress(move |progress| {
        if start.elapsed() > QUIET {
            shown.set_position((f64::from(BAR_STEPS) * progress.done) as u64);
        }
    }));
    bar.finish_and_clear();
    result
}
