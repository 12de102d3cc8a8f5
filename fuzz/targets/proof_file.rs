//! Proof files. One that holds must be about tables that the planner cannot use either.
#![no_main]

use std::time::Duration;

use pileplan::{Budget, Request};
use pileplan_app::files::any_file::{Checkable, read_checkable};
use pileplan_app::write::proof::verdict;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let budget = Budget::default().time_limit(Some(Duration::from_millis(200))).threads(1);
    let Ok(Checkable::Proof(proof)) = read_checkable(bytes.to_vec()) else { return };
    let Ok(flaw) = proof.flaw(&budget) else { return };
    verdict(&proof, flaw.as_deref());
    for claim in proof.claims().iter().filter(|_| flaw.is_none()) {
        let request = Request::default().table(claim.table().clone());
        assert!(pileplan::sort(proof.deck(), &request, &budget).unwrap().into_plan().is_none());
    }
});
