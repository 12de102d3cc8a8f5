//! The first release's public items, with their types. Add to this file, but never change a line.
#![expect(clippy::type_complexity, reason = "the types are the test")]

use std::fmt::{Debug, Display};
use std::panic::UnwindSafe;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use pileplan::{
    Assignment, Budget, Chance, Chart, Cnf, Count, Deal, Deck, Error, ErrorKind, Fewest, Fraction,
    Kind, Method, Mixture, Outcome, PileType, Plan, Positions, Progress, Reason, Request, Round,
    Sampling, Table, Tally, TradeOff, VirtualPiles,
};

type Made<T> = Result<T, Error>;

const _: fn(&Deck, &Request, &Budget) -> Made<Outcome> = pileplan::sort;
const _: fn(usize, Option<&str>, &Request, &Budget) -> Made<(Deck, Outcome)> = pileplan::shuffle;
const _: fn(&Deck, &Budget) -> Vec<TradeOff> = pileplan::analyze;
const _: fn(&Deck, &Budget) -> Made<Vec<Mixture>> = pileplan::mixtures;
const _: fn(usize, &Request, &Sampling, &Budget) -> Made<Chance> = pileplan::odds;
const _: fn(usize, Kind) -> Made<Vec<Count>> = pileplan::orders_by_piles;
const _: fn(&Deck, &Table, &str) -> Made<Plan> = pileplan::plan_from_model;
const _: fn(&'static Deck, &Table) -> Made<Cnf<'static>> = Cnf::new;

const _: [fn(Request, usize) -> Request; 4] =
    [Request::piles, Request::rounds, Request::max_queues, Request::max_stacks];
const _: fn(Request, Kind) -> Request = Request::kind;
const _: fn(Request, Table) -> Request = Request::table;
const _: fn(Request, bool) -> Request = Request::any_order;
const _: fn(Budget, Option<Duration>) -> Budget = Budget::time_limit;
const _: fn(Budget, usize) -> Budget = Budget::threads;
const _: fn(Budget, Arc<AtomicBool>) -> Budget = Budget::cancel_on;
const _: fn(Budget, fn(Progress)) -> Budget = Budget::on_progress;
const _: fn(Sampling, usize) -> Sampling = Sampling::samples;
const _: fn(Sampling, String) -> Sampling = Sampling::seed;

const _: fn(Vec<u32>) -> Made<Deck> = Deck::from_ranks;
const _: fn(&[char]) -> Made<Deck> = Deck::from_keys;
const _: fn(&[char], &[char]) -> Made<Deck> = Deck::with_target;
const _: fn(&Positions) -> Deck = Deck::from_positions;
const _: fn(&Deck) -> Positions = Deck::positions;
const _: fn(Deck, &Plan) -> Deck = Deck::matched_by;
const _: [fn(&Deck) -> bool; 2] = [Deck::is_empty, Deck::is_sorted];
const _: [fn(&Deck) -> usize; 7] = [
    Deck::len,
    Deck::distinct_ranks,
    Deck::ascending_runs,
    Deck::descending_runs,
    Deck::descents,
    Deck::ascents,
    Deck::readings,
];

const _: fn(Vec<Round>) -> Made<Plan> = Plan::new;
const _: fn(Vec<(Vec<PileType>, Chart)>) -> Made<Plan> = Plan::from_charts;
const _: fn(&Deck, Vec<(Vec<PileType>, Assignment)>) -> Made<Plan> = Plan::from_assignments;
const _: fn(&Plan, &Deck) -> Made<Vec<Assignment>> = Plan::assignments;
const _: [fn(&Plan, &Deck) -> bool; 2] = [Plan::sorts, Plan::sorts_any_order];
const _: fn(&Plan, &[char]) -> Made<Vec<char>> = Plan::apply;
const _: fn(Vec<PileType>, Deal) -> Made<Round> = Round::new;
const _: fn(&Round, &[char]) -> Made<Vec<char>> = Round::apply;
const _: fn(&Round) -> Vec<u32> = Round::heights;
const _: fn(&Assignment, &Deck, &[PileType]) -> bool = Assignment::sorts;
const _: fn(Vec<Vec<Kind>>) -> Made<Table> = Table::new;
const _: fn(&Table) -> Option<Vec<Vec<PileType>>> = Table::types;
const _: fn(&VirtualPiles, usize) -> Vec<PileType> = VirtualPiles::first_types;
const _: fn(&Chance) -> Option<&Fraction> = Chance::fraction;
const _: fn(&Chance) -> Option<Tally> = Chance::tally;
const _: fn(&Chance) -> Method = Chance::method;

fn is_a_value<T: Clone + Debug + Eq + Send + Sync + UnwindSafe + 'static>() {}
fn is_a_message<T: Display>() {}

#[test]
fn released_types_keep_their_traits_and_limits() {
    is_a_value::<(Deck, Positions, Plan, Round, Deal, Chart, Assignment, Table)>();
    is_a_value::<(Outcome, Reason, Error, ErrorKind, Fewest, Mixture, Count, Fraction)>();
    is_a_message::<Reason>();
    let error = Error::new(ErrorKind::Limit, "too many");
    assert_eq!(error.kind(), ErrorKind::Limit);
    assert_eq!(Box::<dyn std::error::Error>::from(error).to_string(), "too many");
    let limits = [pileplan::MAX_CARDS, pileplan::MAX_PILES, pileplan::MAX_ROUNDS];
    assert_eq!(limits, [20_000_000, 20_000_000, 64]);
}

/// The second release: splits, cases, proofs, heights, wildcards and free order.
mod second {
    use std::ops::RangeInclusive;

    use pileplan::{Bounds, Claim, Cut, Proof, Remedy, Setting, Split, SplitRequest};

    use super::*;

    type Steps = [Vec<RangeInclusive<u32>>];

    const _: fn(&Deck, &SplitRequest, &Budget) -> Made<Split> = pileplan::split;
    const _: fn(&Deck, &Table, usize, &Budget) -> Made<Vec<Table>> = pileplan::cases;
    const _: fn(&Deck, &Request, &Outcome, &Budget) -> Made<Proof> = pileplan::prove;
    const _: fn(usize, &Request, &[usize], &Sampling, &Budget) -> Made<Vec<Chance>> =
        pileplan::odds_curve;

    const _: fn(Request, usize) -> Request = Request::max_height;
    const _: [fn(Request, bool) -> Request; 2] = [Request::even, Request::free_order];
    const _: fn(&Request) -> Made<()> = Request::validate;
    const _: fn(&Budget) -> Option<Duration> = Budget::limit;

    const _: fn(&[char], &[Option<char>]) -> Made<Deck> = Deck::with_wildcards;
    const _: fn(Deck, &Plan) -> Deck = Deck::grouped_by;
    const _: [fn(&Plan) -> usize; 2] = [Plan::piles, Plan::tallest];
    const _: fn(&Plan) -> Bounds = Plan::at_least;
    const _: fn(Bounds) -> [usize; 3] = |bounds| [bounds.rounds, bounds.piles, bounds.tallest];
    const _: fn(&Chance) -> bool = Chance::is_certain;

    const _: fn(&Reason) -> String = Reason::cause;
    const _: fn(&Reason) -> &[Remedy] = Reason::remedies;
    const _: fn(&Remedy) -> &Table = Remedy::table;
    const _: fn(&Error) -> &str = Error::cause;
    const _: fn(&Error) -> Option<Setting> = Error::setting;
    const _: fn(&Error) -> &[Setting] = Error::excluded;
    const _: [Setting; 12] = [
        Setting::Piles,
        Setting::Rounds,
        Setting::Kind,
        Setting::MaxQueues,
        Setting::MaxStacks,
        Setting::Table,
        Setting::AnyOrder,
        Setting::Samples,
        Setting::Hand,
        Setting::MaxHeight,
        Setting::Even,
        Setting::FreeOrder,
    ];

    const _: fn(u32, u8) -> Cut = Cut::new;
    const _: [fn(SplitRequest, usize) -> SplitRequest; 2] =
        [SplitRequest::piles, SplitRequest::hand];
    const _: fn(SplitRequest, Vec<Cut>) -> SplitRequest = SplitRequest::cuts;
    const _: fn(&SplitRequest) -> Made<()> = SplitRequest::validate;
    const _: fn(&SplitRequest, &Deck) -> Made<usize> = SplitRequest::dealt_at_least;
    const _: fn(usize, Vec<Vec<RangeInclusive<u32>>>) -> Made<Split> = Split::from_numbers;
    const _: fn(&Split) -> usize = Split::hand;
    const _: fn(&Split) -> &Steps = Split::step_numbers;
    const _: fn(&Split, &Deck) -> Made<usize> = Split::replay;

    const _: fn(Table, Vec<u32>) -> Made<Claim> = Claim::new;
    const _: fn(&Claim) -> &Table = Claim::table;
    const _: fn(&Claim) -> &[u32] = Claim::tree;
    const _: fn(Deck, Vec<Claim>) -> Made<Proof> = Proof::new;
    const _: fn(&Proof) -> &Deck = Proof::deck;
    const _: fn(&Proof) -> &[Claim] = Proof::claims;
    const _: fn(&Proof, &Budget) -> Made<Option<String>> = Proof::flaw;

    fn is_copied<T: Copy>() {}
    fn has_a_default<T: Default>() {}

    #[test]
    fn released_types_keep_their_traits_and_limits() {
        is_a_value::<(Bounds, Claim, Cut, Proof, Remedy, Setting, Split, SplitRequest)>();
        is_copied::<(Bounds, Cut, Setting)>();
        has_a_default::<(Bounds, Cut, SplitRequest)>();
        is_a_message::<Remedy>();
        is_a_message::<Setting>();
        assert_eq!([Request::DEFAULT_PILES, Proof::MAX_CLAIMS], [8_usize, 16]);
        assert_eq!(SplitRequest::default(), SplitRequest::default().piles(8).hand(10));
    }
}

/// The third release: hands and mixed splits.
mod third {
    use super::*;

    type Dealt = Made<(Deck, Plan)>;

    const _: fn(usize, &[usize], Option<&str>) -> Dealt = pileplan::deal_hands;
    const _: fn(pileplan::SplitRequest, bool) -> pileplan::SplitRequest =
        pileplan::SplitRequest::mixed;
}
