//! Proofs: every true claim gets one, and no false claim passes.

use std::time::Duration;

use pileplan::{Budget, Claim, Deck, ErrorKind, Kind, Outcome, Proof, Request, Table};

use crate::oracle::{Moves, decks};
use crate::{KINDS, deck, near_the_edge, on_table, random_order, random_table, shape};
use crate::{plan, some_completion_sorts};

fn prove(deck: &Deck, request: &Request) -> Result<Proof, pileplan::Error> {
    let budget = Budget::default();
    pileplan::prove(deck, request, &pileplan::sort(deck, request, &budget).unwrap(), &budget)
}

fn holds(deck: &Deck, table: &Table, tree: Vec<u32>) -> bool {
    let proof = Proof::new(deck.clone(), vec![Claim::new(table.clone(), tree).unwrap()]).unwrap();
    proof.flaw(&Budget::default().threads(1)).unwrap().is_none()
}

/// Decides some of the `open` piles in any order, or with `whole`, all of them.
fn random_tree(open: &[u32], whole: bool, rng: &mut fastrand::Rng) -> Vec<u32> {
    if open.is_empty() || !whole && rng.u8(..5) == 0 {
        return vec![0];
    }
    let mut rest = open.to_vec();
    let pile = rest.swap_remove(rng.usize(..rest.len()));
    [vec![pile], random_tree(&rest, whole, rng), random_tree(&rest, whole, rng)].concat()
}

fn choices(table: &Table) -> Vec<u32> {
    (1..)
        .zip(table.rounds().flatten().filter(|&&kind| kind == Kind::Choice))
        .map(|pair| pair.0)
        .collect()
}

#[test]
fn the_checker_agrees_with_trying_every_deal() {
    let mut rng = fastrand::Rng::with_seed(1);
    for spec in ["c2", "qs", "sqs", "c3", "c,c2", "c2,c", "cs,c", "q2,s", "c2,c2", "sc,q,qc"] {
        let table: Table = spec.parse().unwrap();
        let (moves, open) = (Moves::of(6, &table), choices(&table));
        for ranks in decks(6).step_by(3) {
            let (cards, fails) = (deck(&ranks), !moves.sort(&ranks));
            assert_eq!(holds(&cards, &table, random_tree(&open, true, &mut rng)), fails);
            assert!(fails || !holds(&cards, &table, random_tree(&open, false, &mut rng)));
        }
    }
}

#[test]
fn near_the_edge_exactly_the_tables_that_fail_have_proofs() {
    let (mut rng, mut branching, mut sortable) = (fastrand::Rng::with_seed(2), [0, 0], 0);
    for _ in 0..1500 {
        let table = random_table(&mut rng);
        let cards = deck(&near_the_edge(&table, &mut rng));
        let proof = prove(&cards, &Request::default().table(table.clone()));
        assert_eq!(proof.is_err(), some_completion_sorts(&cards, &table), "{table} {cards:?}");
        match proof {
            Ok(proof) => {
                let is_tied = cards.distinct_ranks() < cards.len();
                branching[usize::from(is_tied)] += usize::from(proof.claims()[0].tree().len() > 1);
            }
            Err(error) => {
                assert_eq!(error.kind(), ErrorKind::Unavailable);
                assert!(!holds(&cards, &table, random_tree(&choices(&table), false, &mut rng)));
                sortable += 1;
            }
        }
    }
    assert!(branching[0] > 50 && branching[1] > 30 && sortable > 200, "{branching:?} {sortable}");
}

#[test]
fn the_claims_for_a_minimised_plan_cover_every_table_that_would_beat_it() {
    let mut rng = fastrand::Rng::with_seed(3);
    for _ in 0..300 {
        let (cards, kind) =
            (deck(&random_order(rng.u32(1..70), rng.u64(..))), KINDS[rng.usize(..3)]);
        let (limit, piles_first) = (rng.usize(2..5), rng.bool());
        let request = Request::default().kind(kind);
        let request = if piles_first { request.rounds(limit) } else { request.piles(limit) };
        let [rounds, piles] = shape(&plan(&cards, &request).unwrap());
        let proof = prove(&cards, &request).unwrap();
        for (few_rounds, few_piles) in (1..=8).flat_map(|a| (1..=12).map(move |b| (a, b))) {
            let beats = if piles_first {
                few_rounds <= limit && (few_piles, few_rounds) < (piles, rounds)
            } else {
                few_piles <= limit && (few_rounds, few_piles) < (rounds, piles)
            };
            let covers = |claim: &Claim| {
                let own: Vec<&[Kind]> = claim.table().rounds().collect();
                let is_in_step = kind != Kind::Stack || own.len() % 2 == few_rounds % 2;
                own[0][0] == kind
                    && own[0].len() >= few_piles
                    && own.len() >= few_rounds
                    && is_in_step
            };
            assert!(!beats || proof.claims().iter().any(covers), "{request:?} {cards:?}");
        }
    }
}

#[test]
fn a_large_tree_is_checked_on_several_threads_and_any_cut_fails() {
    let (table, budget): (Table, _) = ("c22,c22".parse().unwrap(), Budget::default().threads(3));
    let request = Request::default().table(table.clone());
    let mut failing = (1030..).step_by(5).map(|cards| deck(&random_order(cards, 4)));
    let proof = failing.find_map(|cards| prove(&cards, &request).ok()).unwrap();
    let tree = proof.claims()[0].tree();
    assert!(tree.len() > 8_200, "{}", tree.len());
    for place in (0..tree.len() - 2)
        .filter(|&at| tree[at] > 0 && tree[at + 1..at + 3] == [0, 0])
        .step_by(400)
    {
        let cut = Claim::new(table.clone(), [&tree[..place], &tree[place + 2..]].concat()).unwrap();
        let flaw = Proof::new(proof.deck().clone(), vec![cut]).unwrap().flaw(&budget).unwrap();
        assert!(flaw.unwrap().replace(',', "").contains(&format!("entry {} ", place + 1)));
    }
}

#[test]
fn where_there_is_no_proof_the_reason_is_given() {
    let (cards, plain) = (deck(&random_order(40, 5)), Request::default);
    let apart = Deck::with_target(&[1, 1, 2, 2], &[1, 2, 1, 2]).unwrap();
    for (cards, request, words) in [
        (&cards, plain().any_order(true), "starting order"),
        (&cards, plain().free_order(true), "free"),
        (&cards, plain().even(true), "heights"),
        (&cards, plain().max_height(5), "height decided"),
        (&cards, plain().max_queues(1), "separate limits"),
        (&cards, on_table("s8,s8"), "nothing was minimised"),
        (&apart, plain(), "copies"),
    ] {
        assert!(prove(cards, &request).unwrap_err().cause().contains(words), "{words}");
    }
    for request in [plain().max_height(40), plain().max_queues(0), on_table("s2").even(true)] {
        assert!(!prove(&cards, &request).unwrap().claims().is_empty());
    }
    let (cards, request) = (deck(&random_order(620, 6)), on_table("c16,c16"));
    let outcome = pileplan::sort(&cards, &request, &Budget::default()).unwrap();
    let spent = Budget::default().time_limit(Some(Duration::ZERO));
    assert_eq!(
        pileplan::prove(&cards, &request, &outcome, &spent).unwrap_err().kind(),
        ErrorKind::Stopped
    );
}

#[test]
fn an_outcome_for_another_deck_gets_no_proof() {
    let (request, budget) = (on_table("c3,c3"), Budget::default());
    let outcome = pileplan::sort(&deck(&random_order(60, 7)), &request, &budget).unwrap();
    assert!(matches!(outcome, Outcome::Impossible(_)));
    assert!(pileplan::prove(&deck(&random_order(9, 7)), &request, &outcome, &budget).is_err());
}
