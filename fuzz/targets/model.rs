//! SAT solvers' answers: whatever is accepted sorts the deck.
#![no_main]

use pileplan::Deck;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let deck = Deck::from_ranks(vec![7, 3, 1, 4, 8, 5, 2, 6]).unwrap();
    let table = "c2,c2".parse().unwrap();
    if let Ok(plan) = pileplan::plan_from_model(&deck, &table, &String::from_utf8_lossy(bytes)) {
        assert!(plan.sorts(&deck));
    }
});
