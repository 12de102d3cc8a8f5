//! Reach tables for pieces of one round's word, so that a bound costs a few look-ups per block.
//!
//! Take the deck 6 1 5 2 4 3, and a segment of two piles. With no card placed, `qq` reaches 4 cards
//! and `qs` reaches 6. So the table for `qc`, whose second pile is undecided, has 6. The codes of
//! those three are 4, 5 and 2. A segment of k choice piles has about 2^(k + 2) tables, each as long
//! as the deck.
//!
//! The word is cut in half, and each half into segments of a few choice piles, counted from its
//! outer end. The right half is stored turned, so both halves read inwards and share tables.
//!
//! A segment has a table for every way of deciding its first few piles. Their *codes* go as in a
//! binary heap: 1 is nothing decided, and `2c` and `2c + 1` add a queue and a stack to `c`. A table
//! with undecided piles is the maximum of its two children, start by start. So it is at least the
//! reach of every completion, and it stays monotone, which lets such bounds be chained.

use std::collections::HashSet;

use super::blocks::{Blocks, turned};
use crate::base::clock::{Clock, Stopped};
use crate::model::table::Kind;
use crate::model::table::PileType::{self, Queue, Stack};

/// The most choice piles in a segment. Each one more doubles its tables.
pub(super) const LONGEST_SEGMENT: usize = 12;
/// Segments shrink until the tables have at most this many entries.
const COMFORTABLE_ENTRIES: usize = 1 << 27;
/// Past this many entries (1 GiB) with one choice pile to a segment, the search gives up.
const MOST_ENTRIES: usize = 1 << 28;
/// The number of segments to aim for. They take few look-ups, and their tables cost a small part of
/// the search.
const USUAL_SEGMENTS: usize = 4;

/// The code of a segment with nothing decided.
pub(super) const UNDECIDED: u16 = 1;

// The first tables belong to no segment.
/// The table that changes nothing.
const IDENTITY: usize = 0;
/// The table that rounds down to the start of a tied group.
const FLOOR: usize = 1;
const COMMON_TABLES: usize = 2;

/// A table entry: a number of cards placed.
pub(super) trait Entry: Copy + Ord + Default + Sync {
    type Table: ?Sized;
    /// Spare entries after the last table.
    const PADDING: usize;

    fn new(placed: u32) -> Self;

    /// The table at the start of `entries`.
    fn table(entries: &[Self]) -> &Self::Table;

    /// The progress that `table` gives from this start.
    fn through(self, table: &Self::Table) -> Self;
}

/// For decks that allow it. This halves the cache traffic; and a table that is taken to have an
/// entry for every `u16` needs no bounds check, which halves the instructions.
impl Entry for u16 {
    type Table = [Self; Self::PADDING];
    const PADDING: usize = 1 << 16;

    fn new(placed: u32) -> Self {
        placed as Self
    }

    fn table(entries: &[Self]) -> &Self::Table {
        &entries.as_chunks().0[0]
    }

    fn through(self, table: &Self::Table) -> Self {
        table[usize::from(self)]
    }
}

impl Entry for u32 {
    type Table = [Self];
    const PADDING: usize = 0;

    fn new(placed: u32) -> Self {
        placed
    }

    fn table(entries: &[Self]) -> &Self::Table {
        entries
    }

    fn through(self, table: &Self::Table) -> Self {
        table[self as usize]
    }
}

struct Segment {
    /// Its piles, reading inwards.
    piles: Vec<Kind>,
    /// Whether it belongs to the right half.
    right: bool,
    /// The number of its table 0. Tables `2c` and `2c + 1` after it are code `c`, plain and turned.
    base: usize,
}

/// One segment of a block.
#[derive(Clone, Copy)]
pub(super) struct Step {
    /// The type of the later pile that the block belongs to.
    pub(super) later: PileType,
    /// How many segments of the block come before this one.
    pub(super) segment: usize,
}

/// The first and last virtual type of the words behind a table, where they all agree.
#[derive(Clone, Copy, Default)]
struct KnownEnds {
    first: Option<PileType>,
    last: Option<PileType>,
}

impl KnownEnds {
    fn turned(self) -> Self {
        Self { first: self.last.map(PileType::swapped), last: self.first.map(PileType::swapped) }
    }

    /// What is known of the words of two tables together.
    fn shared_with(self, other: Self) -> Self {
        Self {
            first: if self.first == other.first { self.first } else { None },
            last: if self.last == other.last { self.last } else { None },
        }
    }
}

pub(super) struct Segments<E> {
    /// In the order of the word.
    list: Vec<Segment>,
    /// The segment of each decision: left and right in turn, from the outside in.
    pub(super) order: Vec<usize>,
    /// All tables, end to end.
    entries: Vec<E>,
    /// For each table.
    ends: Vec<KnownEnds>,
    /// The length of a table: one more than the cards.
    width: usize,
}

/// How many of `piles` are left to choice.
pub(super) fn choices(piles: &[Kind]) -> usize {
    piles.iter().filter(|&&kind| kind == Kind::Choice).count()
}

/// The choice piles that need a search, since the last round is greedy.
pub(super) fn choices_before_last(rounds: &[Vec<Kind>]) -> usize {
    rounds[..rounds.len() - 1].iter().map(|round| choices(round)).sum()
}

/// Splits just before the choice pile that would be one more than `count`. With a count of 1,
/// `qcsc` gives `qcs` and `c`.
fn split(piles: &[Kind], count: usize) -> (&[Kind], &[Kind]) {
    let mut places = (0..piles.len()).filter(|&place| piles[place] == Kind::Choice);
    piles.split_at(places.nth(count).unwrap_or(piles.len()))
}

/// Segments of at most `length` choice piles, in the order of the word, and how many tables they
/// need.
fn cut(round: &[Kind], length: usize) -> (Vec<Segment>, usize) {
    let (left, right) = split(round, choices(round).div_ceil(2));
    let mut list: Vec<Segment> = Vec::new();
    let mut tables = COMMON_TABLES;
    for (half, right) in [(left.to_vec(), false), (turned(right), true)] {
        let first_of_half = list.len();
        let mut rest = &half[..];
        while !rest.is_empty() {
            let (piles, further_in) = split(rest, length);
            rest = further_in;
            // Segments with the same piles share their tables.
            let base = match list.iter().find(|segment| segment.piles == piles) {
                Some(twin) => twin.base,
                None => {
                    let base = tables;
                    let codes = 2 << choices(piles);
                    tables += 2 * codes;
                    base
                }
            };
            list.push(Segment { piles: piles.to_vec(), right, base });
        }
        if right {
            list[first_of_half..].reverse();
        }
    }
    (list, tables)
}

/// The segment of each decision: left and right in turn, from the outside in.
fn decision_order(list: &[Segment]) -> Vec<usize> {
    let mut left = Vec::new();
    let mut right = Vec::new();
    for (index, segment) in list.iter().enumerate() {
        let half = if segment.right { &mut right } else { &mut left };
        half.extend(std::iter::repeat_n(index, choices(&segment.piles)));
    }
    // The left half has as many choice piles as the right, or one more.
    let mut order = Vec::new();
    for index in left {
        order.push(index);
        order.extend(right.pop());
    }
    order
}

impl<E: Entry> Segments<E> {
    /// Segments of at most `longest` choice piles.
    pub(super) fn new(
        blocks: &Blocks,
        round: &[Kind],
        longest: usize,
        clock: &Clock,
    ) -> Result<Self, Stopped> {
        let width = blocks.deck.len() + 1;
        let longest = choices(round).div_ceil(USUAL_SEGMENTS).clamp(1, longest);
        let is_comfortable = |&length: &usize| {
            let (_, tables) = cut(round, length);
            tables.saturating_mul(width) <= COMFORTABLE_ENTRIES
        };
        let length = (1..=longest).rev().find(is_comfortable).unwrap_or(1);
        let (list, tables) = cut(round, length);
        if tables.saturating_mul(width) > MOST_ENTRIES {
            return Err(Stopped);
        }

        let mut segments = Self {
            list: Vec::new(),
            order: decision_order(&list),
            entries: vec![E::default(); tables * width + E::PADDING],
            ends: vec![KnownEnds::default(); tables],
            width,
        };
        let identity: Vec<u32> = (0..width as u32).collect();
        let floor: Vec<u32> = (0..width).map(|placed| blocks.deck.floor(placed) as u32).collect();
        segments.store(IDENTITY, &identity, KnownEnds::default());
        segments.store(FLOOR, &floor, KnownEnds::default());
        let mut built = HashSet::new();
        for segment in &list {
            if built.contains(&segment.base) {
                continue;
            }
            let empty = Piece {
                plain: identity.clone(),
                turned: identity.clone(),
                outer: None,
                inner: None,
            };
            segments.tabulate(
                blocks,
                segment.base,
                UNDECIDED.into(),
                &segment.piles,
                empty,
                clock,
            )?;
            built.insert(segment.base);
        }
        segments.list = list;
        Ok(segments)
    }

    fn store(&mut self, table: usize, reach: &[u32], ends: KnownEnds) {
        let entries = &mut self.entries[table * self.width..][..self.width];
        for (entry, &placed) in entries.iter_mut().zip(reach) {
            *entry = E::new(placed);
        }
        self.ends[table] = ends;
    }

    /// Fills the tables of `code` and below, where `piece` is decided and `rest` is still to come.
    fn tabulate(
        &mut self,
        blocks: &Blocks,
        base: usize,
        code: usize,
        mut rest: &[Kind],
        mut piece: Piece,
        clock: &Clock,
    ) -> Result<(), Stopped> {
        clock.check()?;
        while let Some(pile_type) = rest.first().and_then(|kind| kind.fixed()) {
            clock.check()?;
            piece = piece.then(blocks, pile_type);
            rest = &rest[1..];
        }
        let table = base + 2 * code;
        if rest.is_empty() {
            let ends = KnownEnds {
                first: piece.outer.map(|pile| blocks.ends.of(pile).first),
                last: piece.inner.map(|pile| blocks.ends.of(pile).last),
            };
            self.store(table, &piece.plain, ends);
            self.store(table + 1, &piece.turned, ends.turned());
            return Ok(());
        }
        for pile_type in PileType::BOTH {
            let child = 2 * code + pile_type as usize;
            self.tabulate(blocks, base, child, &rest[1..], piece.then(blocks, pile_type), clock)?;
        }
        // The children's four tables lie together: the queue's plain and turned, and then the
        // stack's.
        let child = base + 4 * code;
        let (parents, children) = self.entries.split_at_mut(child * self.width);
        let (queue, stack) = children.split_at(2 * self.width);
        let parents = &mut parents[table * self.width..][..2 * self.width];
        for (entry, (&queue, &stack)) in parents.iter_mut().zip(queue.iter().zip(stack)) {
            *entry = queue.max(stack);
        }
        for way in 0..2 {
            self.ends[table + way] = self.ends[child + way].shared_with(self.ends[child + 2 + way]);
        }
        Ok(())
    }

    pub(super) fn len(&self) -> usize {
        self.list.len()
    }

    /// The number of the table for one step of the node with these `codes`.
    fn number(&self, codes: &[u16], step: Step) -> usize {
        // A stack's block is the word turned: the segments in reverse, and each of them turned.
        let index = match step.later {
            Queue => step.segment,
            Stack => codes.len() - 1 - step.segment,
        };
        let segment = &self.list[index];
        // The right half is stored turned, so turning it again gives its plain table.
        let is_turned = segment.right != (step.later == Stack);
        segment.base + 2 * usize::from(codes[index]) + usize::from(is_turned)
    }

    fn get(&self, number: usize) -> &E::Table {
        E::table(&self.entries[number * self.width..])
    }

    pub(super) fn identity(&self) -> &E::Table {
        self.get(IDENTITY)
    }

    /// The table for one step of the node with these `codes`.
    pub(super) fn table(&self, codes: &[u16], step: Step) -> &E::Table {
        self.get(self.number(codes, step))
    }

    /// The table that carries progress into a tied group from one step to the next. It rounds down
    /// only where the type is known to change. Leaving progress as it is can only overestimate,
    /// and once every pile is decided every joint is exact.
    pub(super) fn joint(&self, codes: &[u16], before: Step, after: Step) -> &E::Table {
        let last = self.ends[self.number(codes, before)].last;
        let first = self.ends[self.number(codes, after)].first;
        let type_changes = last.zip(first).is_some_and(|(last, first)| last != first);
        self.get(if type_changes { FLOOR } else { IDENTITY })
    }

    /// The piles of one segment in the order of the word, as far as `code` decides them.
    pub(super) fn kinds(&self, segment: usize, code: u16) -> Vec<Kind> {
        let segment = &self.list[segment];
        let mut kinds = segment.piles.clone();
        let choice_piles = kinds.iter_mut().filter(|kind| **kind == Kind::Choice);
        // After its leading 1, the code has a bit for each decision, the first of them highest.
        for (kind, bit) in choice_piles.zip((0..code.ilog2()).rev()) {
            *kind = if code >> bit & 1 == 1 { Kind::Stack } else { Kind::Queue };
        }
        if segment.right { turned(&kinds) } else { kinds }
    }

    /// The word of the round, once `codes` decide every pile.
    pub(super) fn word(&self, codes: &[u16]) -> Vec<PileType> {
        let kinds = codes.iter().enumerate().flat_map(|(segment, &code)| self.kinds(segment, code));
        kinds.filter_map(Kind::fixed).collect()
    }
}

/// Some decided piles from the outer end of a segment.
struct Piece {
    /// Their exact reach.
    plain: Vec<u32>,
    /// That of the same piles turned.
    turned: Vec<u32>,
    /// The first and the last of them, unless there is none.
    outer: Option<PileType>,
    inner: Option<PileType>,
}

impl Piece {
    /// One more pile: it comes last in the plain word, and first, swapped, in the turned one.
    fn then(&self, blocks: &Blocks, pile_type: PileType) -> Self {
        let changes = self.inner.is_some_and(|inner| blocks.ends.changes(inner, pile_type));
        let mut plain = self.plain.clone();
        let mut turned = blocks.reach[pile_type.swapped() as usize].clone();
        blocks.advance(&mut plain, changes, &blocks.reach[pile_type as usize]);
        blocks.advance(&mut turned, changes, &self.turned);
        Self { plain, turned, outer: self.outer.or(Some(pile_type)), inner: Some(pile_type) }
    }
}
