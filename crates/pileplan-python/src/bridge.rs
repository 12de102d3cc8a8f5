//! Carries errors, interrupts and numbers between Rust and Python.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, mpsc};
use std::time::Duration;

use pileplan::{Budget, Error, ErrorKind};
use pyo3::prelude::*;
use pyo3::types::PyBytes;

pyo3::import_exception!(pileplan._errors, PileplanError);
pyo3::import_exception!(pileplan._errors, InputError);
pyo3::import_exception!(pileplan._errors, ImpossibleError);
pyo3::import_exception!(pileplan._errors, UndecidedError);

/// How often the waiting thread lets Python look for Ctrl-C.
const POLL: Duration = Duration::from_millis(25);

pub fn raise(error: Error) -> PyErr {
    match error.kind() {
        ErrorKind::Input | ErrorKind::Limit => InputError::new_err(error.to_string()),
        _ => PileplanError::new_err(error.to_string()),
    }
}

/// Runs `job` on its own thread without the GIL. Ctrl-C cancels its budget, and is then raised.
pub fn interruptibly<T: Send>(
    py: Python,
    job: impl FnOnce(Budget) -> Result<T, Error> + Send,
) -> PyResult<T> {
    let cancel = Arc::new(AtomicBool::new(false));
    let budget = Budget::default().cancel_on(Arc::clone(&cancel));
    py.detach(|| {
        std::thread::scope(|scope| {
            let (sender, receiver) = mpsc::channel();
            std::thread::Builder::new().spawn_scoped(scope, move || sender.send(job(budget)))?;
            loop {
                match receiver.recv_timeout(POLL) {
                    Ok(result) => return result.map_err(raise),
                    Err(mpsc::RecvTimeoutError::Disconnected) => {
                        return Err(PileplanError::new_err("the planner failed"));
                    }
                    Err(mpsc::RecvTimeoutError::Timeout) => {
                        Python::attach(|py| -> PyResult<()> { py.check_signals() })
                            .inspect_err(|_| cancel.store(true, Relaxed))?;
                    }
                }
            }
        })
    })
}

pub fn from_json<T: serde::de::DeserializeOwned>(text: &str) -> Result<T, Error> {
    serde_json::from_str(text).map_err(|error| {
        let text = error.to_string();
        Error::new(
            ErrorKind::Input,
            format!("an option is wrong: {}", text.split(" at line ").next().unwrap_or(&text)),
        )
    })
}

pub fn numbers(bytes: &[u8]) -> Vec<u32> {
    bytes.as_chunks().0.iter().map(|&number| u32::from_ne_bytes(number)).collect()
}

pub fn bytes(py: Python, numbers: impl ExactSizeIterator<Item = u32>) -> PyResult<Bound<PyBytes>> {
    PyBytes::new_with(py, 4 * numbers.len(), |bytes| {
        bytes
            .as_chunks_mut()
            .0
            .iter_mut()
            .zip(numbers)
            .for_each(|(place, number)| *place = number.to_ne_bytes());
        Ok(())
    })
}
