//! The cards that a split deals on a generated collection, beside the least possible, the lower bound
//! and the charts, and with mixed steps. The least is for one column to a step. It comes from a plain
//! dynamic programme that shares no code with the planner.

use std::collections::BTreeMap;
use std::fmt::Write as _;
use std::time::Instant;

use pileplan::{Budget, SplitRequest};
use pileplan_app::jobs;
use pileplan_app::options::Options;
use pileplan_app::read::{Inputs, Source};

const ROWS: usize = 3750;
const SETS: usize = 130;
/// Roughly as often as each starts an English word.
const LETTERS: &[u8] = b"aaabbbccccdddeeffgghhijkllmmmnnoopppqrrrsssssstttuvvwwyz";

struct Row {
    name: String,
    set: String,
    number: u32,
    copies: u32,
}

/// A few sets hold most of the cards, and a few cards come in dozens, as basic lands do.
fn collection() -> Vec<Row> {
    let word = |rng: &mut fastrand::Rng, letters| -> String {
        (0..letters).map(|_| char::from(LETTERS[rng.usize(..LETTERS.len())])).collect()
    };
    let row = |seed| {
        let mut rng = fastrand::Rng::with_seed(seed as u64);
        let (set, number) = ((rng.f64().powi(4) * SETS as f64) as u64, rng.u32(1..300));
        Row {
            name: word(&mut fastrand::Rng::with_seed(set << 32 | u64::from(number)), 9),
            set: word(&mut fastrand::Rng::with_seed(set), 3),
            number,
            copies: if rng.usize(..200) == 0 { rng.u32(5..40) } else { 1 + rng.u32(..7) / 6 },
        }
    };
    (0..ROWS).map(row).collect()
}

/// The fewest cards dealt to part values with these numbers of cards.
fn least_dealt(weights: &[u32], piles: usize, hand: usize) -> u32 {
    const NEVER: u32 = u32::MAX / 2;
    let size = weights.len() + 1;
    let mut cost = vec![vec![0; size]; size];
    for start in (0..size).rev() {
        // By the number of piles less one, and then by their end.
        let mut parted = vec![vec![NEVER; size]; piles];
        for end in start + 1..size {
            let cards: u32 = weights[start..end].iter().sum();
            if end > start + 1 && cards as usize > hand {
                cost[start][end] = cards + parted.iter().map(|row| row[end]).min().unwrap();
            }
            parted[0][end] = cost[start][end];
            for more in 1..piles {
                let so_far = parted[more - 1][end];
                for (best, last) in parted[more].iter_mut().zip(&cost[end]).skip(end + 1) {
                    *best = (so_far + last).min(*best);
                }
            }
        }
    }
    cost[0][size - 1]
}

fn least(rows: &[Row], by_name: bool, piles: usize, hand: usize) -> u32 {
    let mut groups = BTreeMap::<&str, BTreeMap<u32, u32>>::new();
    for row in rows {
        let (major, minor) = if by_name { (&row.name, 0) } else { (&row.set, row.number) };
        *groups.entry(major).or_default().entry(minor).or_default() += row.copies;
    }
    let mut lists: Vec<Vec<u32>> =
        groups.into_values().map(|group| group.into_values().collect()).collect();
    lists.push(lists.iter().map(|list| list.iter().sum()).collect());
    lists.iter().map(|weights| least_dealt(weights, piles, hand)).sum()
}

fn main() {
    let (rows, mut export) = (collection(), "Name,Set,Number,Quantity\n".to_owned());
    for Row { name, set, number, copies } in &rows {
        writeln!(export, "{name},{set},{number},{copies}").unwrap();
    }
    println!(
        "by         piles hand  cards  dealt  least  ratio  bound charts  mixed seconds mixed-seconds"
    );
    for by in ["set,number", "name"] {
        for (piles, hand) in [(8, 10), (10, 10), (10, 1), (24, 10)] {
            let (by_columns, piles_given) = (Some(by.to_owned()), Some(piles));
            let options = Options {
                by: by_columns,
                piles: piles_given,
                hand: Some(hand),
                ..Options::default()
            };
            let read =
                || Inputs::Deck(Source::typed("export", &export)).read_for_split(&options).unwrap();
            let timed = |mixed: bool| {
                let start = Instant::now();
                let options = Options { no_mixed: !mixed, ..options.clone() };
                let (split, _) = jobs::split(read(), &options, &Budget::default()).unwrap();
                (split, start.elapsed().as_secs_f64())
            };
            let (split, seconds) = timed(false);
            let (mixed, mixed_seconds) = timed(true);

            let by_charts = Options { any_order: true, ..options.clone() };
            let charts = jobs::sort(read(), &by_charts, Budget::default()).unwrap().result.unwrap();
            let (cards, dealt) = (split.deck.len(), split.dealt);
            let charts = cards * charts.plan.rounds().len();
            let request = SplitRequest::default().piles(piles).hand(hand);
            let bound = request.dealt_at_least(&split.deck).unwrap();
            let least = least(&rows, by == "name", piles, hand);
            let ratio = dealt as f64 / f64::from(least);
            println!(
                "{by:<10} {piles:>5} {hand:>4} {cards:>6} {dealt:>6} {least:>6} {ratio:>6.3} \
                 {bound:>6} {charts:>6} {:>6} {seconds:>7.2} {mixed_seconds:>13.2}",
                mixed.dealt
            );
        }
    }
}
