//! A deck and a table as a formula that is satisfiable exactly when the table can sort the deck.
//!
//! Take the deck 6 1 5 2 4 3 on `cc`. As a stack, pile 1 places one card, and no pile finishes from
//! there: so one clause says that pile 1 is a queue. That places three cards. From there a queue
//! gets only to four: so another clause says that pile 2 is a stack.
//!
//! The first variables are the choice piles in table order, true for a stack. The type of each
//! block is a multiplexer over those. Then `short(k, p)` says "after `k` blocks at most `p` cards
//! are placed": true at the start for `p = 0`, forced onward by each block's reach, and false at
//! the end for every `p` below the number of cards. For any types, the least assignment that obeys
//! the forcing is the true progress, so the formula holds exactly when that reaches the last card.
//!
//! Only a band of `p` needs variables. With every choice free, progress cannot pass `most[k]`, so
//! `short` is true from there up; and it cannot finish from below `least[k]`, so `short` must be
//! false there. Both ignore rounding at tied groups, which only widens the band. The formula has a
//! variable and a few clauses for each place in the band.

use std::collections::HashMap;
use std::fmt;

use super::blocks::Problem;
use super::segments::choices;
use crate::base::budget::Budget;
use crate::base::clock::Stopped;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::words::number;
use crate::model::deck::Deck;
use crate::model::table::PileType::{self, Queue, Stack};
use crate::model::table::{Kind, Table, Types};
use crate::rounds::word::{capacity, prefix};

/// The most variables in a written formula: about 1.5 GB of text.
const MOST_VARIABLES: usize = 20_000_000;

/// Literals whose value is known. As for any literal, negation turns one into the other.
const TRUE: i32 = i32::MAX;
const FALSE: i32 = -TRUE;

/// A formula that any SAT solver can decide. It displays as DIMACS, and
/// [`plan_from_model`](crate::plan_from_model) reads the solver's answer.
pub struct Cnf<'a> {
    problem: Problem<'a>,
    band: Band,
}

impl<'a> Cnf<'a> {
    /// The formula that is satisfiable exactly when `table` can sort `deck`.
    ///
    /// # Errors
    /// If it would have more than 20 million variables, or the deck's target holds copies of a
    /// card apart.
    pub fn new(deck: &'a Deck, table: &Table) -> Result<Self> {
        deck.require_matched("a formula")?;
        let clock = Budget::default().time_limit(None).start();
        let problem = Problem::new(deck, table, &clock).map_err(|Stopped| Error::stopped())?;
        let band = Band::new(&problem, MOST_VARIABLES)?;
        Ok(Self { problem, band })
    }
}

impl fmt::Display for Cnf<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut clauses = 0_usize;
        let variables = encode(&self.problem, &self.band, |_| {
            clauses += 1;
            Ok::<(), fmt::Error>(())
        })?;
        writeln!(
            f,
            "c The first {} variables are the choice piles in table order.",
            self.band.choices
        )?;
        writeln!(f, "c True is a stack, false a queue.\np cnf {variables} {clauses}")?;
        let write = |clause: &[i32]| {
            clause.iter().try_for_each(|literal| write!(f, "{literal} "))?;
            f.write_str("0\n")
        };
        encode(&self.problem, &self.band, write).map(drop)
    }
}

/// The progress that is worth a variable after each number of blocks. If the table is so large that
/// any types will do, the band has no blocks, and the formula no clauses.
pub(super) struct Band {
    /// After each number of blocks, the least progress from which the rest could finish.
    least: Vec<u32>,
    /// After each number of blocks, the most progress that there could be.
    most: Vec<u32>,
    /// The number of choice piles.
    choices: usize,
    /// At most this many variables.
    pub(super) variables: usize,
}

impl Band {
    pub(super) fn new(problem: &Problem, most_variables: usize) -> Result<Self> {
        let blocks = &problem.blocks;
        let cards = blocks.deck.len();
        let choices = problem.rounds.iter().map(|round| choices(round)).sum();
        let mut band = Self { least: Vec::new(), most: Vec::new(), choices, variables: choices };
        // Every block finishes at least one tied group.
        if capacity(&problem.rounds) >= blocks.deck.distinct_ranks() {
            return Ok(band);
        }
        let slots = prefix(&problem.rounds, cards);
        // The reach tables of the types that a slot allows.
        let tables = |slot: Kind| {
            PileType::BOTH
                .into_iter()
                .filter(move |&pile| slot.allows(pile))
                .map(|pile| &blocks.reach[pile as usize])
        };
        band.most = vec![0; slots.len() + 1];
        band.least = vec![cards as u32; slots.len() + 1];
        for (block, &slot) in slots.iter().enumerate() {
            let reach = tables(slot).map(|reach| reach[band.most[block] as usize]);
            band.most[block + 1] = reach.max().unwrap_or(0);
        }
        for (block, &slot) in slots.iter().enumerate().rev() {
            let needed = band.least[block + 1];
            let start = tables(slot).map(|reach| reach.partition_point(|&placed| placed < needed));
            band.least[block] = start.min().unwrap_or(0) as u32;
        }
        // Each round's multiplexers are at most half of the round before's.
        let widths = (0..band.most.len()).map(|block| band.width(block) as usize);
        band.variables = widths.fold(choices + 2 * slots.len(), usize::saturating_add);
        if band.variables > most_variables {
            let size = number(band.variables);
            let limit = number(most_variables);
            let message =
                format!("the formula would have up to {size} variables, past the limit of {limit}");
            return Err(Error::new(ErrorKind::Limit, message));
        }
        Ok(band)
    }

    pub(super) fn blocks(&self) -> usize {
        self.most.len().saturating_sub(1)
    }

    /// How many `short` variables there are after this many blocks.
    fn width(&self, block: usize) -> u32 {
        self.most[block].saturating_sub(self.least[block])
    }

    /// `short(block, placed)`, where the block's variables start at `first`.
    fn short(&self, block: usize, first: i32, placed: usize) -> i32 {
        match placed as u32 {
            placed if placed < self.least[block] => FALSE,
            placed if placed >= self.most[block] => TRUE,
            placed => first + (placed - self.least[block]) as i32,
        }
    }
}

/// Passes on clauses with their constants simplified, and hands out variables.
struct Encoder<F> {
    sink: F,
    variables: i32,
}

impl<F: FnMut(&[i32]) -> std::result::Result<(), E>, E> Encoder<F> {
    /// Skips a clause that holds already, and leaves out the literals that are false.
    fn clause<const N: usize>(&mut self, mut literals: [i32; N]) -> std::result::Result<(), E> {
        if literals.contains(&TRUE) {
            return Ok(());
        }
        // `FALSE` is less than any other literal.
        literals.sort_unstable();
        let false_literals = literals.partition_point(|&literal| literal == FALSE);
        (self.sink)(&literals[false_literals..])
    }

    /// The first of `count` new variables.
    fn fresh(&mut self, count: u32) -> i32 {
        let first = self.variables + 1;
        self.variables += count as i32;
        first
    }

    /// For each block, the literal that says it is turned.
    fn block_types(&mut self, rounds: &[Vec<Kind>]) -> std::result::Result<Vec<i32>, E> {
        let mut pile = 0;
        let mut literal = |kind: &Kind| match kind.fixed() {
            Some(Stack) => TRUE,
            Some(Queue) => FALSE,
            None => {
                pile += 1;
                pile
            }
        };
        let rounds: Vec<Vec<i32>> =
            rounds.iter().map(|round| round.iter().map(&mut literal).collect()).collect();
        // From the last round back, each letter becomes the round before it: plain for a queue, and
        // turned for a stack.
        let mut word = vec![FALSE];
        let mut known = HashMap::new();
        for round in rounds.iter().rev() {
            let mut inner = Vec::with_capacity(word.len() * round.len());
            for &later in &word {
                for (&plain, &mirrored) in round.iter().zip(round.iter().rev()) {
                    inner.push(self.select(later, plain, -mirrored, &mut known)?);
                }
            }
            word = inner;
        }
        Ok(word)
    }

    /// A literal equal to `on` if `switch` holds, and to `off` if not. `known` has the multiplexers
    /// that are already made.
    fn select(
        &mut self,
        switch: i32,
        off: i32,
        on: i32,
        known: &mut HashMap<[i32; 3], i32>,
    ) -> std::result::Result<i32, E> {
        match (switch, off, on) {
            (TRUE, ..) => return Ok(on),
            (FALSE, ..) => return Ok(off),
            (_, FALSE, TRUE) => return Ok(switch),
            (_, TRUE, FALSE) => return Ok(-switch),
            _ if off == on => return Ok(off),
            _ => {}
        }
        if let Some(&output) = known.get(&[switch, off, on]) {
            return Ok(output);
        }
        let output = self.fresh(1);
        known.insert([switch, off, on], output);
        for (unless, input) in [(switch, off), (-switch, on)] {
            self.clause([unless, -input, output])?;
            self.clause([unless, input, -output])?;
        }
        Ok(output)
    }
}

/// Feeds every clause to `sink`, and returns the number of variables.
pub(super) fn encode<E>(
    problem: &Problem,
    band: &Band,
    sink: impl FnMut(&[i32]) -> std::result::Result<(), E>,
) -> std::result::Result<i32, E> {
    let mut encoder = Encoder { sink, variables: band.choices as i32 };
    if band.blocks() == 0 {
        return Ok(encoder.variables);
    }
    if band.least[0] > 0 {
        encoder.clause([])?;
        return Ok(encoder.variables);
    }
    let blocks = &problem.blocks;
    let deck = blocks.deck;
    let is_turned = encoder.block_types(&problem.rounds)?;
    let has_type = |block: usize, pile: PileType| match pile {
        Queue => -is_turned[block],
        Stack => is_turned[block],
    };
    // The first `short` variable before the block, and after it. Before the first block there is
    // none.
    let mut first_before = 0;
    for block in 0..band.blocks() {
        let first_after = encoder.fresh(band.width(block + 1));
        // At most p cards are also at most p + 1.
        for variable in first_after + 1..=encoder.variables {
            encoder.clause([-(variable - 1), variable])?;
        }
        for pile in PileType::BOTH {
            // If the block has this type, short of p before it forces short of `reach(p)` after it.
            let mut force = |unless: i32, reach: &dyn Fn(usize) -> usize| {
                // `short` spreads upwards, so of the starts with equal reach the last is enough.
                let mut last_forced = TRUE;
                for placed in (band.least[block] as usize..=band.most[block] as usize).rev() {
                    let short_after = band.short(block + 1, first_after, reach(placed));
                    if short_after == last_forced {
                        continue;
                    }
                    last_forced = short_after;
                    let short_before = band.short(block, first_before, placed);
                    encoder.clause([-short_before, -has_type(block, pile), unless, short_after])?;
                }
                Ok(())
            };
            force(FALSE, &|placed| blocks.reach(placed, pile))?;
            // After a change of type, progress into a tied group does not count.
            for before in PileType::BOTH {
                if block > 0 && deck.has_ties() && blocks.ends.changes(before, pile) {
                    let unless = -has_type(block - 1, before);
                    force(unless, &|placed| blocks.reach(deck.floor(placed), pile))?;
                }
            }
        }
        first_before = first_after;
    }
    Ok(encoder.variables)
}

/// The types of `rounds` when `is_stack` gives the value of each choice pile's variable.
pub(super) fn decode(rounds: &[Vec<Kind>], is_stack: impl Fn(i32) -> bool) -> Types {
    let mut variable = 0;
    let mut pile_type = |kind: &Kind| {
        kind.fixed().unwrap_or_else(|| {
            variable += 1;
            if is_stack(variable) { Stack } else { Queue }
        })
    };
    rounds.iter().map(|round| round.iter().map(&mut pile_type).collect()).collect()
}
