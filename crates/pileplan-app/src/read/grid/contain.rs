//! Turns a panic in another crate's parser into an error.

use std::cell::Cell;
use std::panic::{self, UnwindSafe};
use std::sync::Once;

thread_local! {
    static IS_CONTAINED: Cell<bool> = const { Cell::new(false) };
}

/// What `parse` returns, or `None` if it panics. Such a panic prints nothing, and any other prints
/// as before. WebAssembly cannot catch one, so there the app reports that its worker failed.
pub(super) fn contained<T>(parse: impl FnOnce() -> T + UnwindSafe) -> Option<T> {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |panic| {
            if !IS_CONTAINED.get() {
                report(panic);
            }
        }));
    });
    IS_CONTAINED.set(true);
    let parsed = panic::catch_unwind(parse).ok();
    IS_CONTAINED.set(false);
    parsed
}
