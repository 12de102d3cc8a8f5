//! Says why there is no plan, in numbers, and finds a nearby table that works.

use std::fmt::Write as _;

use crate::choice::{self, cheap};
use crate::deck::Deck;
use crate::error::{MAX_PILES, MAX_ROUNDS};
use crate::planner::{Reason, best_fixed};
use crate::request::{Goal, Limits, Shape, least};
use crate::table::{Kind, PileType, Table};
use crate::virtual_piles::{capacity, placed};
use crate::words::{count, number};

/// With `matched`, the deck is one matching of copies among many, so its figures prove nothing.
pub(crate) fn impossible(deck: &Deck, goal: Goal, matched: bool) -> Reason {
    let cause = if matched {
        "No way of matching the copies to the target fits this table.".to_owned()
    } else {
        cause(deck, goal)
    };
    with_remedy(cause, deck, goal)
}

pub(crate) fn undecided(deck: &Deck, goal: Goal, excuse: &str) -> Reason {
    with_remedy(format!("There is no plan and no proof: {excuse}."), deck, goal)
}

pub(crate) fn copies_apart() -> Reason {
    let text = "A chart sends copies of a card to the same piles, so from an unknown order it \
                cannot put other cards between them, as this target asks. Plan from the deck's \
                actual order instead.";
    Reason { text: text.to_owned(), table: None }
}

pub(crate) fn too_many_ranks(ranks: usize, goal: Goal) -> Reason {
    let offered = match goal {
        Goal::Smallest(limits) => limits.largest().capacity(),
        Goal::Quotas(limits) => limits.total,
        Goal::Exact(table) => capacity(&table.rounds),
    };
    let cause = format!(
        "Sorting from any order takes one virtual pile for each of the {}, and this table has {}.",
        count(ranks, "different rank"),
        number(offered)
    );
    let fits = |table: &Table| ranks <= capacity(&table.rounds);
    remedy(cause, goal, |limits| limits.best(|shape| ranks <= shape.capacity()), fits)
}

fn cause(deck: &Deck, goal: Goal) -> String {
    let queues = count(deck.ascending_runs(), "ascending run");
    let stacks = count(deck.descending_runs(), "descending run");
    let free = || count(cheap::fewest_piles(deck), "pile");
    match goal {
        Goal::Smallest(limits) if limits.piles == 1 => {
            let reverse = if limits.kind == Kind::Queue { "" } else { " or reverse" };
            format!(
                "One pile can only keep{reverse} the order, however many rounds there are, and \
                 this deck has {queues} and {stacks}."
            )
        }
        Goal::Smallest(limits) => {
            let shape = limits.largest();
            let offer = |rounds| {
                let shape = Shape { rounds, ..shape };
                format!(
                    "{} can sort at most {}",
                    describe(shape, limits.kind),
                    number(shape.capacity())
                )
            };
            let rounds = shape.rounds;
            match limits.kind {
                Kind::Queue => format!("The deck has {queues}, and {}.", offer(rounds)),
                Kind::Stack if rounds == 1 => format!("The deck has {stacks}, and {}.", offer(1)),
                Kind::Stack => {
                    let (even, odd) = (rounds & !1, (rounds - 1) | 1);
                    format!(
                        "The deck has {queues}, and {}. It has {stacks}, and {}.",
                        offer(even),
                        offer(odd)
                    )
                }
                Kind::Choice => no_choice(deck, shape.capacity()),
            }
        }
        Goal::Quotas(limits) => {
            let limit = |most, noun| {
                if most < MAX_PILES { count(most, noun) } else { format!("any number of {noun}s") }
            };
            format!(
                "No order of {} and {}, {} in all, sorts the deck. It has {queues} and {stacks}, \
                 and needs {} with a free choice of types.",
                limit(limits.queues, "queue"),
                limit(limits.stacks, "stack"),
                limit(limits.total, "pile"),
                free()
            )
        }
        Goal::Exact(table) => match table.types() {
            Some(types) => format!(
                "This table has {}, with room for only the first {} of the {} in wanted order.",
                count(capacity(&types), "virtual pile"),
                number(placed(deck, &types)),
                count(deck.len(), "card")
            ),
            None => no_choice(deck, capacity(&table.rounds)),
        },
    }
}

fn no_choice(deck: &Deck, offered: usize) -> String {
    let needed = cheap::fewest_piles(deck);
    let (needs, has) = (count(needed, "virtual pile"), number(offered));
    if needed > offered {
        format!(
            "The deck needs {needs} even with a free choice of types, and this table has {has}."
        )
    } else {
        format!(
            "Every choice of pile types was ruled out. The table has {has} virtual piles and the \
             deck needs {needed} with a free choice of types, but only real piles can be chosen."
        )
    }
}

fn with_remedy(cause: String, deck: &Deck, goal: Goal) -> Reason {
    let best = |limits: Limits| match limits.kind {
        Kind::Choice => choice::best_cheap(deck, limits),
        _ => best_fixed(deck, limits),
    };
    remedy(cause, goal, best, |table| cheap::uniform_types(deck, table).is_some())
}

/// Adds tables that work to `text`: by `best` for piles of one kind, by `fits` for a given table.
fn remedy(
    mut text: String,
    goal: Goal,
    best: impl Fn(Limits) -> Option<Shape>,
    fits: impl Fn(&Table) -> bool,
) -> Reason {
    let mut tables = Vec::new();
    let mut offers = Vec::new();
    let mut offer = |limits: Limits| {
        let Some(shape) = best(limits) else { return };
        let Shape { rounds, piles } = shape;
        let kind = if limits.kind == Kind::Stack {
            String::new()
        } else {
            format!(" --kind {}", limits.kind.name())
        };
        let offer =
            format!("{} (--piles {piles} --rounds {rounds}{kind})", describe(shape, limits.kind));
        if !offers.contains(&offer) {
            offers.push(offer);
            tables.push(shape.table(limits.kind));
        }
    };
    match goal {
        Goal::Smallest(limits) => {
            if limits.rounds < MAX_ROUNDS {
                offer(Limits::in_rounds(limits.kind, limits.rounds));
            }
            offer(Limits::on_piles(limits.kind, limits.piles.max(2)));
        }
        Goal::Quotas(_) => offer(Limits::in_rounds(Kind::Choice, 1)),
        Goal::Exact(table) => {
            if let Some((wider, extra)) = widen(table, fits) {
                let spec = wider.to_string();
                let spec =
                    if spec.len() <= 80 { format!(" (--table {spec})") } else { String::new() };
                offers.push(format!("{} in the last round{spec}", count(extra, "more pile")));
                tables.push(wider);
            }
        }
    }
    if !offers.is_empty() {
        let _ = write!(text, " It can be done with {}.", offers.join(", or "));
    }
    Reason { text, table: tables.into_iter().next() }
}

/// `table` with as few piles added to its last round as make it fit, and how many that is.
fn widen(table: &Table, fits: impl Fn(&Table) -> bool) -> Option<(Table, usize)> {
    let wider = |extra: usize| {
        let mut wider = table.clone();
        if let Some(last) = wider.rounds.last_mut() {
            let kind = last.last().copied().unwrap_or(PileType::Stack.into());
            last.resize(last.len() + extra, kind);
        }
        wider
    };
    let room = MAX_PILES - table.rounds().map(<[Kind]>::len).sum::<usize>();
    let enough = (0..=MAX_PILES.ilog2() + 1)
        .map(|bits| room.min(1 << bits))
        .find(|&extra| fits(&wider(extra)))?;
    let extra = least(enough, |extra| fits(&wider(extra)));
    Some((wider(extra), extra))
}

fn describe(shape: Shape, kind: Kind) -> String {
    format!("{} on {}", count(shape.rounds, "round"), count(shape.piles, kind.noun()))
}
