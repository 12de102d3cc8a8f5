//! How long a split takes on each size of table, and with a larger hand.

use pileplan::{Budget, Request, SplitRequest};
use serde::Serialize;

use super::together::together;
use crate::cards::guess::Guess;
use crate::document::effort::{duration, seconds_for};
use crate::guess::Guesser;
use crate::message::{Advice, Note, Remark, Result, Setting};
use crate::options::{Opt, Options};
use crate::ranges::Columns;
use crate::read::Cards;

/// From a tray to a sorting board with a pile for each letter, and then as far as an arm can reach.
const TABLES: [usize; 8] = [4, 6, 8, 12, 16, 26, 40, 60];
/// A hand is offered at twice its size, up to as many cards as can still be fanned.
const LARGEST_HAND: usize = 20;
/// A larger box is days of work, for a machine or a team. Planning it for each table would keep them waiting.
const MOST_CARDS: usize = 20_000;
/// For an hour, it is worth knowing that a smaller table would do.
const SECONDS_OF_A_LONG_JOB: usize = 3600;
/// A change helps if it saves one part in this many. The times are too rough to show less.
const LEAST_SAVING: usize = 20;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Hours {
    /// The smallest first. They go as far as `enough` and the dealer's own table, and one further.
    /// There are none for a short job that more piles would not help.
    pub tables: Vec<Timed>,
    /// The dealer's own number of piles.
    pub own: usize,
    /// More piles than this do not help. It is absent if even the largest table does.
    pub enough: Option<usize>,
    /// Only if it helps.
    pub larger_hand: Option<Timed>,
}

/// A number of piles, or of cards in the hand, and how long the split then takes.
#[derive(Clone, Copy, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Timed {
    pub size: usize,
    pub seconds: usize,
}

impl Timed {
    fn beats(self, other: Self) -> bool {
        self.seconds + other.seconds / LEAST_SAVING < other.seconds
            && duration(self.seconds) != duration(other.seconds)
    }
}

/// Nothing if no change helps. A hand of 1 is a machine's, which has no hours to save.
pub fn hours(cards: &Cards, options: &Options, budget: &Budget) -> Result<Option<Hours>> {
    let request = options.split_request();
    request.validate()?;
    let hand = options.hand.unwrap_or(SplitRequest::DEFAULT_HAND);
    if hand == 1 || cards.deck.len() > MOST_CARDS {
        return Ok(None);
    }
    let deck = &cards.deck;
    if cards.guess.is_some() {
        return Hours::by(options, |piles, hand| {
            Ok(Guesser::seconds_for(deck.len(), piles.min(Guess::MOST_PILES), hand))
        });
    }
    let request = request.cuts(Columns::new(&cards.fields).cuts(deck.distinct_ranks()));
    Hours::by(options, |piles, hand| {
        let split = pileplan::split(deck, &request.clone().piles(piles).hand(hand), budget)?;
        Ok(seconds_for(&split, deck))
    })
}

impl Hours {
    /// From the `seconds` that a split takes on so many piles, with so many cards in the hand.
    fn by(
        options: &Options,
        seconds: impl Fn(usize, usize) -> Result<usize> + Sync,
    ) -> Result<Option<Self>> {
        let own = options.piles.unwrap_or(Request::DEFAULT_PILES);
        let hand = options.hand.unwrap_or(SplitRequest::DEFAULT_HAND);
        let mut sizes: Vec<usize> = TABLES.into_iter().filter(|&piles| piles != own).collect();
        sizes.push(own);
        let every_other = |first: usize| -> Result<Vec<Timed>> {
            let timed = |&size: &usize| Ok(Timed { size, seconds: seconds(size, hand)? });
            sizes.iter().skip(first).step_by(2).map(timed).collect()
        };
        let (even, odd) = together(|| every_other(0), || every_other(1));
        let mut tables = [even?, odd?].concat();
        tables.sort_by_key(|table| table.size);

        let is_beaten = |table: Timed| tables.iter().any(|other| other.beats(table));
        let own_place = tables.partition_point(|table| table.size < own);
        let enough_place = tables.iter().position(|&table| !is_beaten(table)).unwrap_or(own_place);
        let size = (2 * hand).min(LARGEST_HAND).max(hand);
        let larger_hand = Timed { size, seconds: seconds(own, size)? };
        let larger_hand = Some(larger_hand).filter(|larger| larger.beats(tables[own_place]));
        let is_long = tables[own_place].seconds >= SECONDS_OF_A_LONG_JOB;
        let has_chart = is_beaten(tables[own_place]) || is_long && enough_place > 0;
        let enough = (enough_place + 1 < tables.len()).then(|| tables[enough_place].size);
        tables.truncate(if has_chart { own_place.max(enough_place) + 2 } else { 0 });
        Ok((has_chart || larger_hand.is_some()).then_some(Self {
            tables,
            own,
            enough,
            larger_hand,
        }))
    }

    pub fn note_on_hand(&self) -> Option<Note> {
        let Timed { size: hand, seconds } = self.larger_hand?;
        let advice = Advice::using("For that", [Setting::to(Opt::Hand, hand)]);
        Some(Note::new(Remark::LargerHand { hand, time: duration(seconds) }).with(advice))
    }
}
