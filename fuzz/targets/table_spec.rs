//! Table specs: one that parses prints as itself, and any plan on it sorts.
#![no_main]

use pileplan::{Budget, Deck, Request, Table};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(table) = String::from_utf8_lossy(bytes).parse::<Table>() else { return };
    if table.rounds().map(<[_]>::len).sum::<usize>() > 1000 {
        return;
    }
    assert_eq!(table.to_string().parse().as_ref(), Ok(&table));
    let deck = Deck::from_ranks((0..40).map(|card| card * card * 7 % 31).collect()).unwrap();
    let outcome =
        pileplan::sort(&deck, &Request::default().table(table), &Budget::default()).unwrap();
    assert!(outcome.into_plan().is_none_or(|plan| plan.sorts(&deck)));
});
