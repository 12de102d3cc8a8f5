//! The chance that a table is enough, with whatever else helps to choose one.

use pileplan::{Budget, Chance, Request};

use super::survey::{Column, Curve, Surveyor};
use crate::message::{Advice, Cause, Error, Result};
use crate::options::{Opt, Options};

/// The chance on one table.
pub struct Report {
    pub(crate) cards: usize,
    pub(crate) chance: Chance,
    /// Piles against rounds, if nothing limits either.
    pub(crate) grid: Option<Vec<Column>>,
    /// The chance within 1, 2, 3… rounds, if asked for and only the piles are limited.
    pub(crate) by_rounds: Vec<Chance>,
    pub(crate) piles: Piles,
    /// Whether the piles cannot hold so many cards, at the height allowed.
    pub(crate) is_overfull: bool,
}

/// Where the table's number of piles came from.
#[derive(Clone, Copy)]
pub(crate) enum Piles {
    Given,
    Default,
    /// The rounds were limited, and the piles were not.
    Unlimited,
}

impl Piles {
    fn of(options: &Options) -> Self {
        if options.piles.is_some() || !options.special().is_empty() {
            Self::Given
        } else if options.rounds.is_some() {
            Self::Unlimited
        } else {
            Self::Default
        }
    }
}

/// The chance alone.
pub fn chance(cards: usize, options: &Options, budget: Budget) -> Result<Chance> {
    refuse_no_cards(cards)?;
    Ok(pileplan::odds(cards, &options.request()?, &options.sampling(), &options.limit(budget))?)
}

/// The chance, and if the rounds are not limited, how it grows with them.
pub fn report(cards: usize, options: &Options, by_rounds: bool, budget: Budget) -> Result<Report> {
    // The survey below gets the whole time limit again. It runs only with no limit on rounds, where
    // the table always works and this chance takes no time.
    let chance = chance(cards, options, budget.clone())?;
    let piles = Piles::of(options);
    let most_piles = match piles {
        Piles::Given => options.piles,
        Piles::Default => Some(Request::DEFAULT_PILES),
        Piles::Unlimited => None,
    };
    let is_overfull = most_piles.is_some_and(|most| options.is_overfull(cards, most));
    let mut report =
        Report { cards, chance, grid: None, by_rounds: Vec::new(), piles, is_overfull };
    if options.rounds.is_none() && options.special().is_empty() {
        let surveyor = Surveyor::new(cards, options, options.sampling(), budget)?;
        match options.piles {
            // With a limit on height, each point of a grid would take its own sample of searches.
            None if options.max_height.is_none() => report.grid = Some(surveyor.grid()?),
            Some(piles @ 2..) if by_rounds && !is_overfull => {
                report.by_rounds = surveyor.by_rounds(piles)?;
            }
            _ => {}
        }
    }
    Ok(report)
}

/// The chance against the number of piles, for each kind.
pub fn curves(cards: usize, options: &Options, budget: Budget) -> Result<Vec<Curve>> {
    refuse_no_cards(cards)?;
    let special = options.special();
    if !special.is_empty() {
        return Err(Error::new(Cause::CurveOfGivenPiles).with(Advice::LeaveOut(special)));
    }
    if options.max_height.is_some() {
        return Err(Error::new(Cause::CurveOfHeights).with(Advice::LeaveOut(vec![Opt::MaxHeight])));
    }
    Surveyor::new(cards, options, options.sampling(), budget)?.curves(options.rounds.unwrap_or(1))
}

fn refuse_no_cards(cards: usize) -> Result<()> {
    if cards == 0 { Err(Cause::OddsOfNoCards.into()) } else { Ok(()) }
}
