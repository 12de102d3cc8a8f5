//! Splits, against trying every tree and against dealing the cards one by one.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use pileplan::{Budget, Cut, Deck, ErrorKind, Setting, Split, SplitRequest};

use crate::deck;

type Card = [u32; 3];

fn random_cards(cards: usize, values: Card, rng: &mut fastrand::Rng) -> Vec<Card> {
    (0..cards).map(|_| values.map(|values| rng.u32(..values))).collect()
}

fn cuts(cards: &[Card], mut awkwardness: impl FnMut() -> u8) -> Vec<Cut> {
    let mut keys = cards.to_vec();
    keys.sort_unstable();
    keys.dedup();
    let column = |pair: &[Card]| differing_column(pair).unwrap() as u32;
    keys.windows(2).map(|pair| Cut::new(column(pair), awkwardness())).collect()
}

fn differing_column(heap: &[Card]) -> Option<usize> {
    (0..3).find(|&column| heap.iter().any(|card| card[column] != heap[0][column]))
}

fn split(cards: &[Card], request: &SplitRequest) -> Split {
    pileplan::split(&Deck::from_keys(cards).unwrap(), request, &Budget::default()).unwrap()
}

/// Whether a step may deal a heap onto these piles. With one column, no value lies on two piles. In
/// a mixed step a value may, if those piles hold nothing else and one later column tells them apart.
fn is_readable(piles: &[&[Card]], is_mixed: bool) -> bool {
    let heap = piles.concat();
    let column = differing_column(&heap).unwrap();
    let mut holders_of: HashMap<u32, Vec<&[Card]>> = HashMap::new();
    for &pile in piles {
        for value in pile.iter().map(|card| card[column]).collect::<HashSet<_>>() {
            holders_of.entry(value).or_default().push(pile);
        }
    }
    holders_of.into_iter().all(|(value, holders)| {
        let has_value = |card: &Card| card[column] == value;
        let is_spread_well = || {
            let cards = holders.concat();
            cards.iter().all(has_value)
                && differing_column(&cards).is_some()
                && is_readable(&holders, false)
        };
        holders.len() == 1 || (is_mixed && is_spread_well())
    })
}

/// Finds the fewest cards dealt, by trying every set of cuts in every heap of the sorted cards.
struct EveryTree {
    piles: usize,
    hand: usize,
    is_mixed: bool,
    known: HashMap<Vec<Card>, usize>,
}

impl EveryTree {
    fn least(&mut self, heap: &[Card]) -> usize {
        if heap.len() <= self.hand || differing_column(heap).is_none() {
            return 0;
        }
        if let Some(&least) = self.known.get(heap) {
            return least;
        }
        let column = differing_column(heap).unwrap();
        let can_cut = |&place: &usize| {
            if self.is_mixed {
                heap[place - 1] != heap[place]
            } else {
                heap[place - 1][column] != heap[place][column]
            }
        };
        let places: Vec<usize> = (1..heap.len()).filter(can_cut).collect();
        let mut least = usize::MAX;
        for chosen in 1..1u32 << places.len() {
            if chosen.count_ones() as usize >= self.piles {
                continue;
            }
            let ends =
                (0..places.len()).filter(|bit| chosen >> bit & 1 == 1).map(|bit| places[bit]);
            let ends: Vec<usize> = [0].into_iter().chain(ends).chain([heap.len()]).collect();
            let piles: Vec<&[Card]> = ends.windows(2).map(|pair| &heap[pair[0]..pair[1]]).collect();
            if is_readable(&piles, self.is_mixed) {
                let later: usize = piles.iter().map(|pile| self.least(pile)).sum();
                least = least.min(heap.len() + later);
            }
        }
        self.known.insert(heap.to_vec(), least);
        least
    }
}

/// Deals the cards as a person would, checks every rule on the way, and counts the cards dealt.
fn deal(cards: &[Card], split: &Split, piles: usize, is_mixed: bool) -> usize {
    let ranks = Deck::from_keys(cards).unwrap();
    let mut waiting = vec![cards.iter().copied().zip(ranks.rank_numbers()).collect::<Vec<_>>()];
    let mut steps = split.step_numbers().iter();
    let mut finished = Vec::new();
    let mut dealt = 0;
    let faces = |heap: &Vec<(Card, u32)>| heap.iter().map(|card| card.0).collect::<Vec<Card>>();
    while let Some(heap) = waiting.pop() {
        let mut in_hand = faces(&heap);
        if heap.len() <= split.hand() || differing_column(&in_hand).is_none() {
            in_hand.sort_unstable();
            finished.extend(in_hand);
            continue;
        }
        let step = steps.next().unwrap();
        assert!((2..=piles).contains(&step.len()));
        let mut table = vec![Vec::new(); step.len()];
        for (card, rank) in heap {
            let pile = step.iter().position(|ranks| ranks.contains(&rank)).unwrap();
            table[pile].push((card, rank));
            dealt += 1;
        }
        let shown: Vec<Vec<Card>> = table.iter().map(faces).collect();
        assert!(is_readable(&shown.iter().map(Vec::as_slice).collect::<Vec<_>>(), is_mixed));
        waiting.extend(table.into_iter().rev());
    }
    assert!(steps.next().is_none() && finished.len() == cards.len() && finished.is_sorted());
    assert_eq!(split.replay(&ranks), Ok(dealt));
    dealt
}

/// Checks one small deck, and returns the fewest cards that any tree deals.
fn check_small(
    cards: &[Card],
    piles: usize,
    hand: usize,
    is_mixed: bool,
    rng: &mut fastrand::Rng,
) -> usize {
    let request = SplitRequest::default().piles(piles).hand(hand).mixed(is_mixed);
    let dealt = |cuts| deal(cards, &split(cards, &request.clone().cuts(cuts)), piles, is_mixed);
    let mut sorted = cards.to_vec();
    sorted.sort_unstable();
    let least = EveryTree { piles, hand, is_mixed, known: HashMap::new() }.least(&sorted);
    assert_eq!(dealt(cuts(cards, || 0)), least, "{sorted:?} on {piles} piles, hand {hand}");
    let easy = dealt(cuts(cards, || rng.u8(..12)));
    assert!(least <= easy && 100 * easy <= 105 * least);
    assert!(request.dealt_at_least(&Deck::from_keys(cards).unwrap()).unwrap() <= least);
    least
}

#[test]
fn small_splits_deal_as_few_cards_as_any_tree() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..1500 {
        let values = [[1, 8, 1], [4, 5, 1], [3, 3, 3], [7, 2, 1]][rng.usize(..4)];
        let cards = random_cards(rng.usize(..30), values, &mut rng);
        check_small(&cards, rng.usize(2..6), rng.usize(1..7), false, &mut rng);
    }
}

#[test]
fn small_mixed_splits_deal_as_few_cards_as_any_mixed_tree() {
    let mut rng = fastrand::Rng::with_seed(3);
    let mut gains = 0;
    for _ in 0..500 {
        let values = [[2, 6, 1], [3, 4, 1], [2, 2, 3], [2, 3, 2], [5, 2, 1]][rng.usize(..5)];
        let cards = random_cards(rng.usize(..24), values, &mut rng);
        let piles = rng.usize(2..7);
        let hand = rng.usize(1..5);
        let mixed = check_small(&cards, piles, hand, true, &mut rng);
        gains += usize::from(mixed < check_small(&cards, piles, hand, false, &mut rng));
    }
    assert!(gains > 150, "mixing helped only {gains} decks");
}

#[test]
fn mixing_never_deals_more_whatever_the_cuts() {
    let mut rng = fastrand::Rng::with_seed(4);
    for _ in 0..150 {
        let cards = random_cards(rng.usize(40..200), [rng.u32(2..20), 30, 1], &mut rng);
        let piles = rng.usize(2..9);
        let request = SplitRequest::default().piles(piles).cuts(cuts(&cards, || rng.u8(..20)));
        let plain = deal(&cards, &split(&cards, &request), piles, false);
        assert!(deal(&cards, &split(&cards, &request.mixed(true)), piles, true) <= plain);
    }
}

#[test]
fn large_splits_follow_the_rules_on_any_table() {
    let mut rng = fastrand::Rng::with_seed(2);
    for (piles, hand) in [(2, 1), (3, 10), (10, 10), (24, 1), (500, 4), (1_000_000, 1)] {
        for values in [[1, 5000, 1], [12, 900, 2], [2, 5000, 1]] {
            let cards = random_cards(4000, values, &mut rng);
            let request = SplitRequest::default().piles(piles).hand(hand).cuts(cuts(&cards, || 0));
            let least = request.dealt_at_least(&Deck::from_keys(&cards).unwrap()).unwrap();
            let [plain, mixed] = [false, true].map(|is_mixed| {
                deal(&cards, &split(&cards, &request.clone().mixed(is_mixed)), piles, is_mixed)
            });
            // Each column can waste up to one deal of each card.
            assert!((least..least + 3 * cards.len()).contains(&plain));
            assert!((least..=plain).contains(&mixed), "{values:?} on {piles}: {mixed}, {plain}");
        }
    }
}

#[test]
fn easy_cuts_are_taken_and_the_easiest_come_first() {
    let awkwardness = |next: u32| [100, 10, 1].iter().position(|&unit| next.is_multiple_of(unit));
    let cuts = (2..=792).map(|next| Cut::new(1, 2 * awkwardness(next).unwrap() as u8));
    let request = SplitRequest::default().piles(10).cuts(cuts.collect());
    let deck = deck(&(1..=792).collect::<Vec<_>>());
    let split = pileplan::split(&deck, &request, &Budget::default()).unwrap();
    let starts = |step: usize| split.step_numbers()[step][1..].iter().map(|pile| *pile.start());
    assert!(starts(0).all(|start| start % 100 == 0));
    assert!((0..split.step_numbers().len()).flat_map(starts).all(|start| start % 10 == 0));
}

#[test]
fn the_bound_is_met_by_a_complete_tree() {
    let deck = deck(&(0..1000).collect::<Vec<_>>());
    let request = SplitRequest::default().piles(10);
    assert_eq!(request.dealt_at_least(&deck), Ok(2000));
    let split = pileplan::split(&deck, &request, &Budget::default()).unwrap();
    assert_eq!(split.replay(&deck), Ok(2000));
}

#[test]
#[expect(clippy::reversed_empty_ranges, reason = "bad splits")]
fn a_replay_names_the_step_at_fault() {
    let deck = deck(&[3, 2, 1, 3]);
    let fault =
        |steps| Split::from_numbers(1, steps).unwrap().replay(&deck).unwrap_err().to_string();
    assert_eq!(fault(vec![]), "no step deals the heap of ranks 1 to 3");
    assert_eq!(fault(vec![vec![1..=2, 3..=3]]), "no step deals the heap of ranks 1 to 2");
    assert!(fault(vec![vec![1..=1, 2..=2, 3..=3], vec![1..=1]]).starts_with("step 2 has no heap"));
    for piles in [
        vec![],
        vec![1..=1, 3..=3],
        vec![1..=2, 2..=3],
        vec![3..=3, 1..=2],
        vec![0..=1, 2..=3],
        vec![1..=2],
        vec![1..=1, 2..=1, 2..=3],
        vec![1..=1, 2..=u32::MAX],
    ] {
        assert_eq!(fault(vec![piles]), "step 1 must give each of ranks 1 to 3 one pile, in order");
    }
}

#[test]
fn bad_requests_are_refused_and_a_split_can_be_cancelled() {
    let (deck, request) = (deck(&[3, 1, 2]), SplitRequest::default);
    let error = |deck, request| pileplan::split(deck, &request, &Budget::default()).unwrap_err();
    assert_eq!(error(&deck, request().piles(1)).setting(), Some(Setting::Piles));
    assert_eq!(error(&deck, request().hand(0)).setting(), Some(Setting::Hand));
    assert!(error(&deck, request().cuts(Vec::new())).cause().contains("3 ranks"));
    let apart = Deck::with_target(&[1, 1, 2], &[1, 2, 1]).unwrap();
    assert!(error(&apart, request()).cause().contains("adjacent"));
    let cancelled = Budget::default().cancel_on(Arc::new(true.into()));
    let stopped = pileplan::split(&deck, &request().hand(1), &cancelled).unwrap_err();
    assert_eq!(stopped.kind(), ErrorKind::Stopped);
}
