//! The items that the manual and the crate's README and examples show, with their types.
//! A program that follows those must still compile.
#![expect(clippy::type_complexity, reason = "the types are the test")]

use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use pileplan::{
    Assignment, Budget, Chance, Chart, Cnf, Count, Deal, Deck, Error, Kind, Machine,
    MachineRequest, Mixture, Outcome, PileType, Plan, Positions, Progress, Proof, Reason, Remedy,
    Request, Round, Sampling, Setting, Split, SplitRequest, Table, TradeOff, VirtualPiles,
};

type Made<T> = Result<T, Error>;

const _: fn(&Deck, &Request, &Budget) -> Made<Outcome> = pileplan::sort;
const _: fn(usize, Option<&str>, &Request, &Budget) -> Made<(Deck, Outcome)> = pileplan::shuffle;
const _: fn(usize, &[usize], Option<&str>) -> Made<(Deck, Plan)> = pileplan::deal_hands;
const _: fn(&Deck, &SplitRequest, &Budget) -> Made<Split> = pileplan::split;
const _: fn(&Deck, &Budget) -> Vec<TradeOff> = pileplan::analyze;
const _: fn(&Deck, &Budget) -> Made<Vec<Mixture>> = pileplan::mixtures;
const _: fn(usize, &Request, &Sampling, &Budget) -> Made<Chance> = pileplan::odds;
const _: fn(usize, &Request, &[usize], &Sampling, &Budget) -> Made<Vec<Chance>> =
    pileplan::odds_curve;
const _: fn(usize, Kind) -> Made<Vec<Count>> = pileplan::orders_by_piles;
const _: fn(&Deck, &Request, &Outcome, &Budget) -> Made<Proof> = pileplan::prove;
const _: fn(&Deck, &Table, &str) -> Made<Plan> = pileplan::plan_from_model;
const _: fn(&'static Deck, &Table) -> Made<Cnf<'static>> = Cnf::new;
const _: fn(&Table) -> Made<VirtualPiles> = VirtualPiles::new;
const _: fn(MachineRequest) -> Made<Machine<char>> = Machine::new;

const _: [fn(Request, usize) -> Request; 3] =
    [Request::piles, Request::rounds, Request::max_height];
const _: [fn(Request, bool) -> Request; 2] = [Request::even, Request::free_order];
const _: fn(Request, Kind) -> Request = Request::kind;
const _: fn(Request, Table) -> Request = Request::table;
const _: fn(Budget, Option<Duration>) -> Budget = Budget::time_limit;
const _: fn(Budget, usize) -> Budget = Budget::threads;
const _: fn(Budget, Arc<AtomicBool>) -> Budget = Budget::cancel_on;
const _: fn(Budget, fn(Progress)) -> Budget = Budget::on_progress;

const _: fn(Vec<u32>) -> Made<Deck> = Deck::from_ranks;
const _: fn(&[char]) -> Made<Deck> = Deck::from_keys;
const _: fn(&[char], &[char]) -> Made<Deck> = Deck::with_target;
const _: fn(&[char], &[Option<char>]) -> Made<Deck> = Deck::with_wildcards;
const _: [fn(&Deck) -> usize; 5] =
    [Deck::ascending_runs, Deck::descending_runs, Deck::descents, Deck::ascents, Deck::readings];

const _: fn(Outcome) -> Option<Plan> = Outcome::into_plan;
const _: fn(Plan) -> Outcome = Outcome::Planned;
const _: [fn(Reason) -> Outcome; 2] = [Outcome::Impossible, Outcome::Undecided];
const _: fn(&Reason) -> &[Remedy] = Reason::remedies;
const _: fn(&Error) -> Option<Setting> = Error::setting;

const _: fn(&Plan) -> &[Round] = Plan::rounds;
const _: fn(&Plan) -> bool = Plan::is_optimal;
const _: fn(&Plan, &Deck) -> bool = Plan::sorts;
const _: fn(&Plan, &[char]) -> Made<Vec<char>> = Plan::apply;
const _: fn(&Plan, &Deck) -> Made<Vec<Assignment>> = Plan::assignments;
const _: fn(&Round) -> &Deal = Round::deal;
const _: fn(&Round) -> &[PileType] = Round::types;
const _: fn(&Round, &[char]) -> Made<Vec<char>> = Round::apply;
const _: fn(&Deal) -> Vec<u32> = |deal| deal.numbers().collect();
const _: fn(&Assignment, &Deck, &[PileType]) -> bool = Assignment::sorts;
const _: fn(&Split, &Deck) -> Made<usize> = Split::replay;

const _: [Kind; 3] = [Kind::Stack, Kind::Queue, Kind::Choice];
const _: [PileType; 2] = [PileType::Stack, PileType::Queue];
const _: Option<(Positions, Chart)> = None;
const _: () = assert!(pileplan::MAX_CARDS >= 20_000_000);

#[test]
fn an_error_can_be_boxed_and_a_reason_printed() {
    let error = "x".parse::<Table>().unwrap_err();
    let words = error.to_string();
    assert_eq!(Box::<dyn std::error::Error>::from(error).to_string(), words);

    let deck = Deck::from_keys(&[2, 1]).unwrap();
    let request = Request::default().table("strict:1".parse().unwrap());
    let Ok(Outcome::Impossible(reason)) = pileplan::sort(&deck, &request, &Budget::default())
    else {
        panic!("one queue changes nothing")
    };
    assert_ne!(reason.to_string(), "");
}
