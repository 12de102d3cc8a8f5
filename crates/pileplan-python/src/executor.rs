//! Both ends of a search on an executor: handing its cases to Python, and deciding one of them.

use std::time::Duration;

use pileplan::delegate::{Answers, Delegate};
use pileplan::{Deck, Outcome, Request, Table};
use pileplan_app::document::letters;
use pyo3::prelude::*;

use crate::bridge::{bytes, interruptibly, numbers};

/// An instance of `_executor.Spreader`.
pub struct Spreader {
    object: Py<PyAny>,
    cases: usize,
}

impl Spreader {
    pub fn new(object: Bound<PyAny>) -> PyResult<Self> {
        Ok(Self { cases: object.getattr("cases")?.extract()?, object: object.unbind() })
    }
}

impl Delegate for Spreader {
    fn cases(&self) -> usize {
        self.cases
    }

    fn decide(
        &self,
        ranks: &[u32],
        cases: &[String],
        time_left: Option<Duration>,
        is_over: &(dyn Fn() -> bool + Sync),
    ) -> Answers {
        let spread = |py: Python| -> PyResult<Answers> {
            let seconds = time_left.map(|left| left.as_secs_f64());
            let arguments = (bytes(py, ranks.iter().copied())?, cases.to_vec(), seconds);
            let search = self.object.bind(py).call_method1("begin", arguments)?;
            let waited = wait_for(&search, is_over);
            // The other cases are called off even if waiting failed.
            let (plan, impossible) = search.call_method0("end")?.extract()?;
            waited?;
            Ok(Answers { plan, impossible })
        };
        // With no answers, the table is undecided.
        Python::attach(|py| spread(py).map_err(|error| error.write_unraisable(py, None)))
            .unwrap_or_default()
    }
}

/// Returns when `search`, an `_executor._Search`, has no more to wait for, or `is_over` says so.
fn wait_for(search: &Bound<PyAny>, is_over: &dyn Fn() -> bool) -> PyResult<()> {
    while !is_over() {
        let has_more = search.call_method0("wait_a_moment")?.is_truthy()?;
        if !has_more {
            break;
        }
    }
    Ok(())
}

/// The status of one case, on one thread, and if it is "planned", the types that do it.
#[pyfunction]
pub fn decide(
    py: Python,
    ranks: &[u8],
    table: &str,
    seconds: Option<f64>,
) -> PyResult<(&'static str, String)> {
    interruptibly(py, |budget| {
        let limit = seconds.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
        let deck = Deck::from_ranks(numbers(ranks))?;
        let table = table.parse::<Table>()?;
        let budget = budget.time_limit(limit).threads(1);
        Ok(match pileplan::sort(&deck, &Request::default().table(table), &budget)? {
            Outcome::Planned(plan) => {
                let rounds: Vec<_> =
                    plan.rounds().iter().map(|round| letters(round.types())).collect();
                ("planned", rounds.join(","))
            }
            Outcome::Impossible(_) => ("impossible", String::new()),
            _ => ("undecided", String::new()),
        })
    })
}
