//! Every option with every other: targets, tables, heights and charts, against trying every deal.
//!
//! `PILEPLAN_CASES=20000 cargo test product -- --nocapture` runs more cases than usual.

mod case;
mod judge;

use std::collections::{BTreeMap, BTreeSet};

use pileplan::{Budget, Kind, Outcome, PileType, Plan, Reason, Request};

use self::case::{Case, Tables, Target};
use self::judge::{Best, Judge};
use crate::oracle::{deal_round, follow, orders};

const USUAL_CASES: u64 = 2500;

fn sort(case: &Case) -> Outcome {
    let no_limit = Budget::default().time_limit(None);
    pileplan::sort(&case.deck(), &case.request(), &no_limit)
        .unwrap_or_else(|error| panic!("{case:?}: {error}"))
}

#[test]
fn every_answer_and_every_remedy_is_right() {
    let cases = std::env::var("PILEPLAN_CASES").map_or(USUAL_CASES, |text| text.parse().unwrap());
    let mut judge = Judge::default();
    let mut tally = BTreeMap::<&str, usize>::new();
    for case in (0..cases).map(Case::random) {
        match (sort(&case), judge.best(&case)) {
            (Outcome::Planned(plan), Some(best)) => {
                check_works(&case, &plan);
                check_best(&case, &plan, best);
                *tally.entry("planned").or_default() += 1;
            }
            (Outcome::Impossible(reason), None) => {
                assert_eq!(!reason.remedies().is_empty(), judge.has_some_table(&case), "{case:?}");
                run_remedies(&case, &reason);
                *tally.entry("impossible").or_default() += 1;
                *tally.entry("remedies").or_default() += reason.remedies().len();
            }
            (outcome, best) => panic!("{case:?}: {outcome:?}, but the best is {best:?}"),
        }
    }
    println!("{tally:?}");
    assert!(tally.values().all(|&count| count > cases as usize / 10), "{tally:?}");
}

/// A request shows every one of its options when it is debugged, so a new one cannot hide from this.
#[test]
fn the_cases_set_every_option_with_every_other() {
    let fields = |request: &Request| -> BTreeSet<String> {
        let text = format!("{request:#?}");
        let top_level = text.lines().filter_map(|line| line.strip_prefix("    "));
        top_level.filter(|line| line.starts_with(char::is_alphabetic)).map(str::to_owned).collect()
    };
    let name = |field: &String| field.split(':').next().unwrap().to_owned();
    let unset = fields(&Request::default());
    let mut pairs = BTreeSet::new();
    for case in (0..USUAL_CASES).map(Case::random) {
        let set: Vec<String> = fields(&case.request()).difference(&unset).map(name).collect();
        for one in &set {
            pairs.extend(set.iter().map(|other| (one.clone(), other.clone())));
        }
    }
    let limits = ["piles", "rounds", "kind", "max_queues", "max_stacks"];
    let excludes = |one: &str, other: &str| match one {
        "table" => limits.contains(&other),
        "free_order" => ["any_order", "max_queues", "max_stacks"].contains(&other),
        _ => false,
    };
    for one in unset.iter().map(name) {
        for other in unset.iter().map(name) {
            let is_excluded = excludes(&one, &other) || excludes(&other, &one);
            assert!(is_excluded || pairs.contains(&(one.clone(), other.clone())), "{one} {other}");
        }
    }
}

/// The plan meets the target when it is dealt, and keeps to the tables and the height.
fn check_works(case: &Case, plan: &Plan) {
    if case.by_chart {
        check_charts(case, plan);
    } else {
        assert!(case.is_met_by(&follow(plan, &case.cards)), "{case:?}");
    }
    let deck = case.deck();
    let ranked = match case.target {
        Target::FreeOrder => deck.grouped_by(plan),
        _ => deck.matched_by(plan),
    };
    assert!(plan.sorts(&ranked) && (!case.by_chart || plan.sorts_any_order(&ranked)), "{case:?}");
    assert!(case.height.is_none_or(|height| plan.tallest() <= height), "{case:?}");

    let types = || plan.rounds().iter().flat_map(pileplan::Round::types).copied();
    let allows = |kind: Kind, pile: PileType| kind == Kind::Choice || kind == pile.into();
    let is_within = |used: usize, most: Option<usize>| most.is_none_or(|most| used <= most);
    let keeps_to_tables = match &case.tables {
        Tables::Given(table) => {
            let sizes = plan.rounds().iter().map(|round| round.types().len());
            sizes.eq(table.rounds().map(<[Kind]>::len))
                && table.rounds().flatten().zip(types()).all(|(&kind, pile)| allows(kind, pile))
        }
        &Tables::Limits { kind, piles, rounds } => {
            types().all(|pile| allows(kind, pile))
                && is_within(plan.piles(), piles)
                && is_within(plan.rounds().len(), rounds)
        }
        &Tables::Quotas { queues, stacks, piles } => {
            let used_queues = types().filter(|&pile| pile == PileType::Queue).count();
            plan.rounds().len() <= 1
                && is_within(used_queues, queues)
                && is_within(plan.piles() - used_queues, stacks)
                && is_within(plan.piles(), piles)
        }
    };
    let has_empty_pile = plan.rounds().iter().any(|round| round.heights().contains(&0));
    assert!(keeps_to_tables, "{case:?}: {plan:?}");
    assert!(matches!(case.tables, Tables::Given(_)) || !has_empty_pile, "{case:?}: {plan:?}");
}

/// Looks each card up by its name, from many starting orders.
fn check_charts(case: &Case, plan: &Plan) {
    let mut charts = Vec::new();
    for (round, chart) in plan.rounds().iter().zip(plan.charts()) {
        let mut pile_of = BTreeMap::new();
        for (&card, pile) in case.cards.iter().zip(chart.numbers()) {
            assert_eq!(*pile_of.entry(card).or_insert(pile - 1), pile - 1, "{case:?}");
        }
        let is_stack: Vec<bool> =
            round.types().iter().map(|&pile| pile == PileType::Stack).collect();
        charts.push((is_stack, pile_of));
    }
    for order in orders(case.names()) {
        let mut cards = case.cards.clone();
        cards.sort_by_key(|&card| order[card as usize]);
        for (is_stack, pile_of) in &charts {
            let deal: Vec<u32> = cards.iter().map(|card| pile_of[card]).collect();
            cards = deal_round(&cards, is_stack, &deal);
        }
        assert!(case.is_met_by(&cards), "{case:?}: {plan:?}");
    }
}

fn check_best(case: &Case, plan: &Plan, best: Best) {
    assert!(plan.is_optimal(), "{case:?}: {plan:?}");
    assert_eq!(plan.rounds().len(), best.rounds, "{case:?}");
    if case.even {
        assert!(plan.piles() <= best.piles, "{case:?}");
        assert_eq!(plan.tallest(), best.tallest, "{case:?}");
        assert_eq!(plan.at_least().tallest, best.tallest, "{case:?}");
    } else {
        assert_eq!(plan.piles(), best.piles, "{case:?}");
    }
}

/// Asks again as a user would: with the table that was offered, and with the limits that describe it.
fn run_remedies(case: &Case, reason: &Reason) {
    for remedy in reason.remedies() {
        let rounds: Vec<&[Kind]> = remedy.table().rounds().collect();
        let mut ways = vec![Tables::Given(remedy.table().clone())];
        if !matches!(case.tables, Tables::Given(_)) {
            let piles = Some(rounds[0].len());
            ways.push(Tables::Limits { kind: rounds[0][0], piles, rounds: Some(rounds.len()) });
        }
        for tables in ways {
            let again = Case { tables, ..case.clone() };
            let plan = sort(&again).into_plan().unwrap_or_else(|| panic!("{case:?}: {reason}"));
            check_works(&again, &plan);
        }
    }
}
