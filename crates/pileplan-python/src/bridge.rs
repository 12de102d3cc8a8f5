//! Carries errors, interrupts and numbers between Rust and Python.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, mpsc};
use std::time::Duration;

use pileplan::{Budget, ErrorKind};
use pileplan_app::message::Error;
use pileplan_app::write::inspection::question_json;
use pyo3::prelude::*;
use pyo3::types::PyBytes;

use crate::keywords::{AS_KEYWORDS, Keywords, asked, worded};

pyo3::import_exception!(pileplan._errors, PileplanError);
pyo3::import_exception!(pileplan._errors, InputError);
pyo3::import_exception!(pileplan._errors, QuestionError);
pyo3::import_exception!(pileplan._errors, ImpossibleError);
pyo3::import_exception!(pileplan._errors, UndecidedError);

/// How often the waiting thread lets Python look for Ctrl-C.
const POLL: Duration = Duration::from_millis(25);
/// How long an interrupted write gets to remove its temporary file.
const CLEARING_UP: Duration = Duration::from_secs(2);

pub fn raise(error: Error) -> PyErr {
    match error.cause.kind() {
        _ if error.is_question() => {
            let question = question_json(&error, &Keywords, AS_KEYWORDS);
            QuestionError::new_err((asked(&error), question.to_string()))
        }
        ErrorKind::Input | ErrorKind::Limit => InputError::new_err(worded(&error)),
        _ => PileplanError::new_err(worded(&error)),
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
            wait(&receiver, &cancel)?.map_err(raise)
        })
    })
}

/// As [`interruptibly`], for a job that may block for good, as on a pipe that nobody reads. After
/// Ctrl-C the job is told to stop, and is left behind if it cannot.
pub fn abandonably<T: Send + 'static>(
    py: Python,
    job: impl FnOnce(&dyn Fn() -> bool) -> PyResult<T> + Send + 'static,
) -> PyResult<T> {
    let cancel = Arc::new(AtomicBool::new(false));
    let stop = Arc::clone(&cancel);
    py.detach(|| {
        let (sender, receiver) = mpsc::channel();
        std::thread::Builder::new().spawn(move || sender.send(job(&|| stop.load(Relaxed))))?;
        wait(&receiver, &cancel).inspect_err(|_| drop(receiver.recv_timeout(CLEARING_UP)))?
    })
}

/// What another thread sends. Ctrl-C sets `cancel`, and is raised.
fn wait<T>(receiver: &mpsc::Receiver<T>, cancel: &AtomicBool) -> PyResult<T> {
    loop {
        match receiver.recv_timeout(POLL) {
            Ok(result) => return Ok(result),
            Err(mpsc::RecvTimeoutError::Disconnected) => {
                return Err(PileplanError::new_err("the planner failed"));
            }
            Err(mpsc::RecvTimeoutError::Timeout) => {
                Python::attach(|py| -> PyResult<()> { py.check_signals() })
                    .inspect_err(|_| cancel.store(true, Relaxed))?;
            }
        }
    }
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
