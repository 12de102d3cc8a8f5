//! The planners against every possible deal of every small deck.

use pileplan::{Assignment, Budget, Deck, Kind, Outcome, PileType, Plan, Request, Table};

use crate::oracle::{Moves, deal_round, decks, follow, lists, orders};
use crate::{KINDS, deck, on_table, plan};

const TABLES: [&str; 22] = [
    "q", "s", "c", "qs", "sq", "ss", "qsq", "ssq", "c2", "cq", "sc", "csc", "s,s", "qs,s", "s,qs",
    "sq,qs", "c2,s", "c,c2", "cs,qc", "c2,c2", "qq,c2", "c2,c,c",
];

#[test]
fn a_table_sorts_exactly_the_decks_that_some_deal_sorts() {
    for cards in 0..=6 {
        let decks: Vec<_> = decks(cards).collect();
        for spec in TABLES {
            let table: Table = spec.parse().unwrap();
            let moves = Moves::of(cards, &table);
            for ranks in &decks {
                let found = plan(&deck(ranks), &on_table(spec));
                assert_eq!(found.is_some(), moves.sort(ranks), "{spec} {ranks:?}");
                let Some(found) = found else { continue };
                assert!(follow(&found, ranks).is_sorted(), "{spec} {ranks:?}");
                assert_eq!(found.rounds().len(), table.rounds().len());
                for (round, kinds) in found.rounds().iter().zip(table.rounds()) {
                    assert_eq!(round.types().len(), kinds.len());
                    assert!(
                        round
                            .types()
                            .iter()
                            .zip(kinds)
                            .all(|(&pile, &kind)| kind == Kind::Choice || kind == pile.into())
                    );
                }
            }
        }
    }
}

/// `moves[piles - 1][rounds]`.
fn all_moves(cards: usize, kind: Kind) -> Vec<Vec<Moves>> {
    let by_rounds = |piles| {
        std::iter::successors(Some(Moves::none(cards)), |moves| {
            Some(moves.then(&vec![kind; piles]))
        })
        .take(4)
        .collect()
    };
    (1..=cards).map(by_rounds).collect()
}

/// Checks every way of minimising against the `(rounds, piles)` that work.
fn check_minimal(
    deck: &Deck,
    kind: Kind,
    working: &[(usize, usize)],
    replay: impl Fn(&Plan) -> bool,
) {
    let shape = |request: Request| {
        plan(deck, &request.kind(kind)).map(|found| {
            assert!(replay(&found) && found.is_optimal(), "{deck:?}");
            assert!(found.rounds().iter().all(|round| !round.heights().contains(&0)));
            (found.rounds().len(), found.piles().max(1))
        })
    };
    for limit in 1..=3 {
        let on_piles = working.iter().copied().filter(|shape| shape.1 <= limit);
        assert_eq!(
            shape(Request::default().piles(limit)),
            on_piles.clone().min(),
            "{kind:?} {deck:?}"
        );
        let in_rounds = working.iter().copied().filter(|shape| shape.0 <= limit);
        let fewest_piles = in_rounds.min_by_key(|&(rounds, piles)| (piles, rounds));
        assert_eq!(shape(Request::default().rounds(limit)), fewest_piles, "{kind:?} {deck:?}");
        for rounds in 1..=2 {
            let best = on_piles.clone().filter(|shape| shape.0 <= rounds).min();
            assert_eq!(
                shape(Request::default().piles(limit).rounds(rounds)),
                best,
                "{kind:?} {deck:?}"
            );
        }
    }
}

fn working(moves: &[Vec<Moves>], works: impl Fn(&Moves) -> bool) -> Vec<(usize, usize)> {
    let shapes = (0..4).flat_map(|rounds| (1..=moves.len()).map(move |piles| (rounds, piles)));
    shapes.filter(|&(rounds, piles)| works(&moves[piles - 1][rounds])).collect()
}

#[test]
fn minimised_plans_and_the_trade_off_are_the_best_that_any_deal_gives() {
    for (cards, kind) in (1..=5).flat_map(|cards| KINDS.map(|kind| (cards, kind))) {
        let moves = all_moves(cards, kind);
        for ranks in decks(cards) {
            let working = working(&moves, |moves| moves.sort(&ranks));
            check_minimal(&deck(&ranks), kind, &working, |found| follow(found, &ranks).is_sorted());
            for row in pileplan::analyze(&deck(&ranks), &Budget::default()) {
                let fewest = [row.queue, row.stack, row.choice][kind as usize];
                let best = working.iter().find(|shape| shape.0 == row.rounds).unwrap();
                assert_eq!((fewest.piles, fewest.proven), (best.1, true), "{kind:?} {ranks:?}");
            }
        }
    }
}

#[test]
fn copies_apart_in_a_target_are_matched_in_the_best_way() {
    for kind in KINDS {
        let moves = all_moves(5, kind);
        for target in [[0, 1, 0, 1, 0], [0, 0, 1, 2, 0], [1, 0, 2, 1, 0]] {
            for order in orders(5) {
                let cards: Vec<u32> = order.iter().map(|&at| target[at as usize]).collect();
                let deck = Deck::with_target(&cards, &target).unwrap();
                let working = working(&moves, |moves| moves.reach(&cards, &target));
                check_minimal(&deck, kind, &working, |found| {
                    let ranks: Vec<u32> = deck.clone().matched_by(found).rank_numbers().collect();
                    follow(found, &cards) == target && follow(found, &ranks).is_sorted()
                });
            }
        }
    }
}

#[test]
fn separate_limits_match_every_arrangement_of_types() {
    let words: Vec<(usize, usize, Moves)> = (1..=4)
        .flat_map(|piles| lists(piles, 2))
        .map(|word| {
            let kinds: Vec<Kind> = word.iter().map(|&bit| KINDS[bit as usize]).collect();
            let stacks = word.iter().sum::<u32>() as usize;
            (word.len() - stacks, stacks, Moves::none(6).then(&kinds))
        })
        .collect();
    for ranks in decks(6).filter(|ranks| !ranks.is_sorted()) {
        let working: Vec<_> =
            words.iter().filter(|word| word.2.sort(&ranks)).map(|word| (word.0, word.1)).collect();
        let mixtures = pileplan::mixtures(&deck(&ranks), &Budget::default()).unwrap();
        for (queues, stacks) in
            (0..=4).flat_map(|queues| (0..=4 - queues).map(move |stacks| (queues, stacks)))
        {
            let fewest = working
                .iter()
                .filter(|word| word.0 <= queues && word.1 <= stacks)
                .map(|word| word.0 + word.1)
                .min();
            let found =
                plan(&deck(&ranks), &Request::default().max_queues(queues).max_stacks(stacks));
            assert_eq!(found.as_ref().map(Plan::piles), fewest, "{ranks:?} {queues} {stacks}");
            assert_eq!(
                mixtures.iter().any(|mix| mix.queues <= queues && mix.stacks <= stacks),
                fewest.is_some()
            );
            let Some(found) = found else { continue };
            let used =
                found.rounds()[0].types().iter().filter(|&&pile| pile == PileType::Queue).count();
            assert!(
                follow(&found, &ranks).is_sorted()
                    && used <= queues
                    && found.piles() - used <= stacks
            );
        }
    }
}

#[test]
fn the_linear_check_agrees_with_dealing() {
    for ranks in decks(4) {
        let deck = deck(&ranks);
        for (word, piles) in
            lists(3, 2).flat_map(|word| lists(4, 3).map(move |piles| (word.clone(), piles)))
        {
            let types: Vec<_> =
                word.iter().map(|&bit| [PileType::Queue, PileType::Stack][bit as usize]).collect();
            let assignment =
                Assignment::from_numbers(piles.iter().map(|pile| pile + 1).collect()).unwrap();
            let dealt =
                Plan::from_assignments(&deck, vec![(types.clone(), assignment.clone())]).unwrap();
            assert_eq!(assignment.sorts(&deck, &types), follow(&dealt, &ranks).is_sorted());
            assert_eq!(dealt.apply(&ranks).unwrap(), follow(&dealt, &ranks));
            assert_eq!(dealt.assignments(&deck).unwrap(), [assignment]);
        }
    }
}

/// Whether these charts, as stack flags and piles from 0, sort the cards from every start.
fn charts_always_sort(ranks: &[u32], charts: &[(Vec<bool>, Vec<u32>)]) -> bool {
    orders(ranks.len()).into_iter().all(|start| {
        let end = charts.iter().fold(start, |cards, (is_stack, chart)| {
            deal_round(
                &cards,
                is_stack,
                &cards.iter().map(|&card| chart[card as usize]).collect::<Vec<_>>(),
            )
        });
        end.is_sorted_by_key(|&card| ranks[card as usize])
    })
}

fn charts_of(plan: &Plan) -> Vec<(Vec<bool>, Vec<u32>)> {
    let flags = |types: &[PileType]| types.iter().map(|&pile| pile == PileType::Stack).collect();
    let charts = plan.rounds().iter().zip(plan.charts());
    charts
        .map(|(round, chart)| {
            (flags(round.types()), chart.numbers().map(|pile| pile - 1).collect())
        })
        .collect()
}

#[test]
fn charts_sort_from_every_start_and_the_check_knows_which_do() {
    let mut requests: Vec<Request> = ["sq,qs,ss", "c5", "s,qsq,c2"].map(on_table).into();
    requests.extend(KINDS.map(|kind| Request::default().piles(2).kind(kind)));
    requests.push(Request::default().max_queues(3).max_stacks(2));
    for (ranks, request) in decks(5)
        .step_by(7)
        .flat_map(|ranks| requests.iter().map(move |request| (ranks.clone(), request)))
    {
        let found = plan(&deck(&ranks), &request.clone().any_order(true)).unwrap();
        assert!(
            charts_always_sort(&ranks, &charts_of(&found)) && found.sorts_any_order(&deck(&ranks))
        );
    }
    // Every pair of charts on two piles: some sort three ranks, and none sorts five.
    for ranks in [&[0, 1, 2][..], &[1, 0, 2, 1], &[4, 0, 2, 1, 3]] {
        let mut any = false;
        for piles in lists(2 * ranks.len(), 2) {
            let chart = |piles: &[u32]| {
                pileplan::Chart::from_numbers(piles.iter().map(|pile| pile + 1).collect()).unwrap()
            };
            let charts = piles
                .chunks(ranks.len())
                .map(|piles| (vec![PileType::Stack, PileType::Queue], chart(piles)));
            let dealt = Plan::from_charts(charts.collect()).unwrap();
            assert_eq!(
                dealt.sorts_any_order(&deck(ranks)),
                charts_always_sort(ranks, &charts_of(&dealt))
            );
            any |= dealt.sorts_any_order(&deck(ranks));
        }
        assert_eq!(plan(&deck(ranks), &on_table("sq,sq").any_order(true)).is_some(), any);
    }
}

#[test]
fn the_table_offered_after_a_refusal_works() {
    let mut requests: Vec<Request> = ["qs", "s,s", "cq", "c,c2"].map(on_table).into();
    requests.extend(KINDS.into_iter().flat_map(|kind| {
        [Request::default().piles(1).kind(kind), Request::default().piles(2).rounds(1).kind(kind)]
    }));
    requests.push(Request::default().max_queues(1).max_stacks(0));
    for (ranks, any_order) in decks(5).flat_map(|ranks| [(ranks.clone(), false), (ranks, true)]) {
        for request in &requests {
            let outcome = pileplan::sort(
                &deck(&ranks),
                &request.clone().any_order(any_order),
                &Budget::default(),
            );
            if let Outcome::Impossible(reason) = outcome.unwrap() {
                let offered = Request::default().table(reason.remedies()[0].table().clone());
                assert!(plan(&deck(&ranks), &offered.any_order(any_order)).is_some(), "{reason}");
            }
        }
    }
}
