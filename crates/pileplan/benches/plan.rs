//! Planning a random order in three rounds, by-position deals included, beside `sort_unstable`.

mod support;

use pileplan::{Budget, Deck, Request};
use support::{median, random_order, timed};

#[global_allocator]
static MEMORY: peak_alloc::PeakAlloc = peak_alloc::PeakAlloc;

fn main() {
    println!(
        "{:>10} {:>9} {:>9} {:>6} {:>11}",
        "cards", "plan ms", "sort ms", "ratio", "bytes/card"
    );
    for (cards, repeats) in [(1_000_000, 31), (10_000_000, 9)] {
        let order = random_order(cards, 1);
        let (mut planning, mut sorting, mut peak) = (Vec::new(), Vec::new(), 0);
        for _ in 0..repeats {
            let before = MEMORY.current_usage();
            MEMORY.reset_peak_usage();
            // The deck's own copy counts as memory. Neither side is timed for copying.
            let copy = order.clone();
            let (outcome, time) = timed(|| {
                let deck = Deck::from_ranks(copy).unwrap();
                pileplan::sort(&deck, &Request::default().rounds(3), &Budget::default()).unwrap()
            });
            peak = MEMORY.peak_usage() - before;
            assert_eq!(outcome.into_plan().unwrap().rounds().len(), 3);
            planning.push(time);
            let mut copy = order.clone();
            sorting.push(timed(|| std::hint::black_box(&mut copy).sort_unstable()).1);
        }
        let (plan, sort) = (1e3 * median(planning), 1e3 * median(sorting));
        println!(
            "{cards:>10} {plan:>9.1} {sort:>9.1} {:>6.2} {:>11.1}",
            plan / sort,
            peak as f64 / cards as f64
        );
    }
}
