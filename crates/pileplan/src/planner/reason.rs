//! Why there is no plan, and what would work instead: the facts, and then their words.

use std::fmt;

use crate::base::error::MAX_PILES;
use crate::base::words::{count, number};
use crate::goal::limits::{Quotas, Shape};
use crate::model::table::{Kind, Table};

/// Why there is no plan. It displays as its [`cause`](Self::cause) and then its
/// [`remedies`](Self::remedies).
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Reason {
    pub(super) obstacle: Obstacle,
    pub(super) remedies: Vec<Remedy>,
}

/// A table near the one asked for that does sort the deck. It displays as `2 rounds on 6 stacks`,
/// or as `1 more pile in the last round`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Remedy {
    pub(super) table: Table,
    pub(super) change: Change,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Change {
    /// Other limits on piles of this kind.
    Limits(Kind, Shape),
    /// This many more piles in the last round of a given table.
    Wider(usize),
    /// More piles in the earlier rounds of a given table too.
    WiderThroughout,
}

/// The fewest queues, and the fewest stacks, that sort the deck in one round.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Runs {
    pub(super) ascending: usize,
    pub(super) descending: usize,
}

/// What stands in the way. In these, `free` is the fewest piles with a free choice of types.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Obstacle {
    OnePile { kind: Kind, runs: Runs },
    TooManyRuns { kind: Kind, shape: Shape, runs: Runs },
    NoMixture { limits: Quotas, runs: Runs, free: usize },
    NoRoom { virtual_piles: usize, placed: usize, cards: usize },
    NoChoice { virtual_piles: usize, free: usize },
    NoMatching,
    TooManyRanks { virtual_piles: usize, ranks: usize },
    ChartForCopiesApart,
    ChartForCopiesAmongWildcards,
    NoOrderOfGroups,
    NoFilling,
    Overfull { cards: usize, piles: usize, height: usize, offers_batches: bool },
    TallEntry { cards: usize },
    TooTall { height: usize },
    Cancelled,
    OutOfTime,
    CaseLost,
    TooLargeToSearch,
}

impl Reason {
    /// What stands in the way, as sentences with the numbers.
    pub fn cause(&self) -> String {
        self.obstacle.to_string()
    }

    /// Tables that do sort the deck, the nearest first.
    pub fn remedies(&self) -> &[Remedy] {
        &self.remedies
    }

    /// Shuffling a deck in batches would not be a fair shuffle, so they are not to be offered.
    pub(crate) fn leave_out_batches(&mut self) {
        if let Obstacle::Overfull { offers_batches, .. } = &mut self.obstacle {
            *offers_batches = false;
        }
    }
}

impl Remedy {
    /// The piles of each round.
    pub fn table(&self) -> &Table {
        &self.table
    }
}

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.obstacle.fmt(f)?;
        if self.remedies.is_empty() {
            return Ok(());
        }
        let remedies: Vec<String> = self.remedies.iter().map(Remedy::to_string).collect();
        write!(f, " It can be done with {}.", remedies.join(", or "))
    }
}

impl fmt::Display for Remedy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.change {
            Change::Limits(kind, shape) => f.write_str(&describe(shape, kind)),
            Change::Wider(extra) => write!(f, "{} in the last round", count(extra, "more pile")),
            Change::WiderThroughout => {
                let piles: Vec<String> =
                    self.table.rounds().map(|round| number(round.len())).collect();
                match piles.split_last() {
                    Some((last, earlier)) if !earlier.is_empty() => {
                        write!(f, "rounds of {} and {last} piles", earlier.join(", "))
                    }
                    _ => write!(f, "a round of {} piles", piles.concat()),
                }
            }
        }
    }
}

impl Runs {
    fn words(self) -> [String; 2] {
        [count(self.ascending, "ascending run"), count(self.descending, "descending run")]
    }
}

impl fmt::Display for Obstacle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const NO_PROOF: &str = "There is no plan and no proof";
        match *self {
            Self::OnePile { kind, runs } => {
                let [ascending, descending] = runs.words();
                let reverse = if kind == Kind::Queue { "" } else { " or reverse" };
                write!(
                    f,
                    "One pile can only keep{reverse} the order, however many rounds there are, and \
                     this deck has {ascending} and {descending}."
                )
            }
            Self::TooManyRuns { kind, shape, runs } => too_many_runs(kind, shape, runs, f),
            Self::NoMixture { limits, runs, free } => {
                let [ascending, descending] = runs.words();
                write!(
                    f,
                    "No order of {} and {}, {} in all, sorts the deck. It has {ascending} and \
                     {descending}, and needs {} with a free choice of types.",
                    up_to(limits.queues, "queue"),
                    up_to(limits.stacks, "stack"),
                    up_to(limits.total, "pile"),
                    count(free, "pile")
                )
            }
            Self::NoRoom { virtual_piles, placed, cards } => write!(
                f,
                "This table has {}, with room for only the first {} of the {} in wanted order.",
                count(virtual_piles, "virtual pile"),
                number(placed),
                count(cards, "card")
            ),
            Self::NoChoice { virtual_piles, free } if free > virtual_piles => write!(
                f,
                "The deck needs {} even with a free choice of types, and this table has {}.",
                count(free, "virtual pile"),
                number(virtual_piles)
            ),
            Self::NoChoice { virtual_piles, free } => write!(
                f,
                "Every choice of pile types was ruled out. The table has {} and the deck needs {} \
                 with a free choice of types, but not every virtual pile has a free choice here.",
                count(virtual_piles, "virtual pile"),
                number(free)
            ),
            Self::NoMatching => {
                f.write_str("No way of matching the copies to the target fits this table.")
            }
            Self::TooManyRanks { virtual_piles, ranks } => write!(
                f,
                "Sorting from any order takes a different way through the piles for each of the {}, \
                 and this table has {}.",
                count(ranks, "different rank"),
                number(virtual_piles)
            ),
            Self::ChartForCopiesApart => f.write_str(
                "A chart sends copies of a card to the same piles, so from an unknown order it \
                 cannot put other cards between them, as this target asks. Plan from the deck's \
                 actual order instead.",
            ),
            Self::ChartForCopiesAmongWildcards => f.write_str(
                "A chart sends copies of a card to the same piles, so they end side by side, and \
                 this target has no room for that. Plan from the deck's actual order instead.",
            ),
            Self::NoOrderOfGroups => f.write_str("No order of the groups fits this table."),
            Self::NoFilling => f.write_str("No way of filling the wildcards fits this table."),
            Self::Overfull { cards, piles, height, offers_batches } => {
                overfull(cards, piles, height, f)?;
                let room = piles.saturating_mul(height);
                if offers_batches && room > 0 {
                    let batches = number(cards.div_ceil(room));
                    let how = "if you first part them by where they must end";
                    write!(f, " They would fit in {batches} batches, {how}.")?;
                }
                Ok(())
            }
            Self::TallEntry { cards } => write!(
                f,
                "A chart sends copies of a card, and cards with the same sort key, to one pile. Here \
                 that makes a pile of {}, so no lower height can work on any table.",
                count(cards, "card")
            ),
            Self::TooTall { height } => write!(
                f,
                "Every way to sort the deck on this table has a pile of more than {}.",
                count(height, "card")
            ),
            Self::Cancelled => write!(f, "{NO_PROOF}: the search was cancelled."),
            Self::OutOfTime => write!(f, "{NO_PROOF}: time ran out."),
            Self::CaseLost => write!(f, "{NO_PROOF}: a case was lost, or left undecided."),
            Self::TooLargeToSearch => write!(f, "{NO_PROOF}: the case is too large to search."),
        }
    }
}

fn too_many_runs(kind: Kind, shape: Shape, runs: Runs, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let [ascending, descending] = runs.words();
    let offer = |shape: Shape| {
        format!("{} can sort at most {}", describe(shape, kind), number(shape.capacity()))
    };
    if kind == Kind::Queue {
        write!(f, "The deck has {ascending}, and {}.", offer(shape))
    } else if shape.rounds == 1 {
        write!(f, "The deck has {descending}, and {}.", offer(shape))
    } else {
        let even = offer(shape.with_even_rounds());
        let odd = offer(shape.with_odd_rounds());
        write!(f, "The deck has {ascending}, and {even}. It has {descending}, and {odd}.")
    }
}

fn overfull(cards: usize, piles: usize, height: usize, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    write!(
        f,
        "{} of at most {} cannot hold {}.",
        count(piles, "pile"),
        count(height, "card"),
        count(cards, "card")
    )
}

fn up_to(most: usize, noun: &str) -> String {
    if most < MAX_PILES { count(most, noun) } else { format!("any number of {noun}s") }
}

fn describe(shape: Shape, kind: Kind) -> String {
    format!("{} on {}", count(shape.rounds, "round"), count(shape.piles, kind.noun()))
}
