//! Reach tables for pieces of one round's word, so that a bound costs a few look-ups per block.
//!
//! The word is cut in half, and each half into segments of a few choice piles, counted from its
//! outer end. The right half is stored turned, so both halves read inwards and share tables.
//!
//! A segment has a table for every way of deciding its first few piles, numbered as in a binary
//! heap: 1 is nothing decided, and `2c` and `2c + 1` add a queue and a stack to `c`. A table with
//! undecided piles is the maximum of its two children, start by start. So it is at least the reach
//! of every completion, and it stays monotone, which lets such bounds be chained.

use super::blocks::{Blocks, turned};
use crate::base::budget::{Clock, Stopped};
use crate::model::table::Kind;
use crate::model::table::PileType::{self, Queue, Stack};

/// The most choice piles in a segment. Each one more doubles its tables.
pub(super) const LONGEST: usize = 12;
/// Segments shrink until the tables have at most this many entries.
const COMFORTABLE_ENTRIES: usize = 1 << 27;
/// Past this many entries (1 GiB) with one choice pile to a segment, the search gives up.
const MOST_ENTRIES: usize = 1 << 28;

/// A table entry: a number of cards placed.
pub(super) trait Entry: Copy + Ord + Default + Sync {
    type Table: ?Sized;
    /// Spare entries after the last table.
    const PADDING: usize;

    fn new(placed: u32) -> Self;

    /// The table at the start of `entries`.
    fn table(entries: &[Self]) -> &Self::Table;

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

/// The type of a later pile, and how many segments of its block come before this one.
type Step = (PileType, usize);

/// The first and last virtual type of the words behind a table, where they all agree.
type KnownEnds = [Option<PileType>; 2];

pub(super) struct Segments<E> {
    /// In the order of the word.
    list: Vec<Segment>,
    /// The segment of each decision: left and right in turn, from the outside in.
    pub(super) order: Vec<usize>,
    /// All tables, end to end. Table 0 changes nothing, and table 1 rounds down to a tied group.
    entries: Vec<E>,
    ends: Vec<KnownEnds>,
    width: usize,
}

pub(super) fn choices(piles: &[Kind]) -> usize {
    piles.iter().filter(|&&kind| kind == Kind::Choice).count()
}

/// The choice piles that need a search, since the last round is greedy.
pub(super) fn choices_before_last(rounds: &[Vec<Kind>]) -> usize {
    rounds[..rounds.len() - 1].iter().map(|round| choices(round)).sum()
}

/// Splits off the piles up to and including the `count`-th choice pile, or all if it is the last.
fn split(piles: &[Kind], count: usize) -> (&[Kind], &[Kind]) {
    let mut places = (0..piles.len()).filter(|&place| piles[place] == Kind::Choice);
    piles.split_at(places.nth(count).unwrap_or(piles.len()))
}

/// Segments of at most `length` choice piles, and how many tables they need.
fn cut(round: &[Kind], length: usize) -> (Vec<Segment>, usize) {
    let (left, right) = split(round, choices(round).div_ceil(2));
    let mut list: Vec<Segment> = Vec::new();
    let mut tables = 2;
    for (half, right) in [(left.to_vec(), false), (turned(right), true)] {
        let (mut rest, first) = (&half[..], list.len());
        while !rest.is_empty() {
            let piles;
            (piles, rest) = split(rest, length);
            let twin =
                list.iter().find(|segment| segment.piles == piles).map(|segment| segment.base);
            list.push(Segment { piles: piles.to_vec(), right, base: twin.unwrap_or(tables) });
            if twin.is_none() {
                tables += 4 << choices(piles);
            }
        }
        if right {
            list[first..].reverse();
        }
    }
    (list, tables)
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
        // Four segments take few look-ups, and their tables cost a small part of the search.
        let longest = choices(round).div_ceil(4).clamp(1, longest);
        let comfortable =
            |length: &usize| cut(round, *length).1.saturating_mul(width) <= COMFORTABLE_ENTRIES;
        let (list, tables) = cut(round, (1..=longest).rev().find(comfortable).unwrap_or(1));
        if tables.saturating_mul(width) > MOST_ENTRIES {
            return Err(Stopped);
        }
        let decisions = |index: usize| std::iter::repeat_n(index, choices(&list[index].piles));
        let mut right =
            (0..list.len()).rev().filter(|&index| list[index].right).flat_map(decisions);
        let left = (0..list.len()).filter(|&index| !list[index].right).flat_map(decisions);
        let order = left.flat_map(|index| [Some(index), right.next()]).flatten().collect();

        let entries = vec![E::default(); tables * width + E::PADDING];
        let mut segments =
            Self { list: Vec::new(), order, entries, ends: vec![[None; 2]; tables], width };
        let identity: Vec<u32> = (0..width as u32).collect();
        let floor: Vec<u32> = (0..width).map(|placed| blocks.deck.floor(placed) as u32).collect();
        segments.store(0, &identity, [None; 2]);
        segments.store(1, &floor, [None; 2]);
        let mut built = std::collections::HashSet::new();
        for segment in &list {
            if built.insert(segment.base) {
                let empty =
                    Piece { reach: [identity.clone(), identity.clone()], outer: None, inner: None };
                segments.tabulate(blocks, segment.base, 1, &segment.piles, empty, clock)?;
            }
        }
        segments.list = list;
        Ok(segments)
    }

    fn store(&mut self, table: usize, reach: &[u32], ends: KnownEnds) {
        let entries = &mut self.entries[table * self.width..][..self.width];
        entries.iter_mut().zip(reach).for_each(|(entry, &placed)| *entry = E::new(placed));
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
            (piece, rest) = (piece.then(blocks, pile_type), &rest[1..]);
        }
        let table = base + 2 * code;
        if rest.is_empty() {
            let first = piece.outer.map(|pile| blocks.ends.of(pile).first);
            let last = piece.inner.map(|pile| blocks.ends.of(pile).last);
            self.store(table, &piece.reach[0], [first, last]);
            self.store(
                table + 1,
                &piece.reach[1],
                [last, first].map(|end| end.map(PileType::swapped)),
            );
            return Ok(());
        }
        for pile_type in PileType::BOTH {
            let child = 2 * code + pile_type as usize;
            self.tabulate(blocks, base, child, &rest[1..], piece.then(blocks, pile_type), clock)?;
        }
        let child = base + 4 * code;
        let (parents, children) = self.entries.split_at_mut(child * self.width);
        let (queue, stack) = children.split_at(2 * self.width);
        let parents = &mut parents[table * self.width..][..2 * self.width];
        for (entry, (&queue, &stack)) in parents.iter_mut().zip(queue.iter().zip(stack)) {
            *entry = queue.max(stack);
        }
        for way in 0..2 {
            let [queue, stack] = [self.ends[child + way], self.ends[child + 2 + way]];
            self.ends[table + way] =
                [0, 1].map(|end| queue[end].filter(|_| queue[end] == stack[end]));
        }
        Ok(())
    }

    pub(super) fn len(&self) -> usize {
        self.list.len()
    }

    fn number(&self, codes: &[u16], (later, step): Step) -> usize {
        let index = if later == Queue { step } else { codes.len() - 1 - step };
        let segment = &self.list[index];
        segment.base
            + 2 * usize::from(codes[index])
            + usize::from(segment.right != (later == Stack))
    }

    fn get(&self, number: usize) -> &E::Table {
        E::table(&self.entries[number * self.width..])
    }

    pub(super) fn identity(&self) -> &E::Table {
        self.get(0)
    }

    pub(super) fn table(&self, codes: &[u16], step: Step) -> &E::Table {
        self.get(self.number(codes, step))
    }

    /// The table that carries progress into a tied group from one step to the next. It rounds down
    /// only where the type is known to change. Leaving progress as it is can only overestimate,
    /// and once every pile is decided every joint is exact.
    pub(super) fn joint(&self, codes: &[u16], before: Step, after: Step) -> &E::Table {
        let ends =
            self.ends[self.number(codes, before)][1].zip(self.ends[self.number(codes, after)][0]);
        self.get(usize::from(ends.is_some_and(|(last, first)| last != first)))
    }

    /// The piles of one segment in the order of the word, as far as `code` decides them.
    pub(super) fn kinds(&self, segment: usize, code: u16) -> Vec<Kind> {
        let segment = &self.list[segment];
        let mut decided =
            (0..code.ilog2()).rev().map(|bit| PileType::BOTH[usize::from(code >> bit & 1)]);
        let kind = |kind: &Kind| kind.fixed().or_else(|| decided.next()).map_or(*kind, Kind::from);
        let kinds: Vec<Kind> = segment.piles.iter().map(kind).collect();
        if segment.right { turned(&kinds) } else { kinds }
    }

    /// The word of the round, once `codes` decide every pile.
    pub(super) fn word(&self, codes: &[u16]) -> Vec<PileType> {
        let kinds = codes.iter().enumerate().flat_map(|(segment, &code)| self.kinds(segment, code));
        kinds.filter_map(Kind::fixed).collect()
    }
}

/// The exact reach of some decided piles, plain and turned, with the first and last of them.
struct Piece {
    reach: [Vec<u32>; 2],
    outer: Option<PileType>,
    inner: Option<PileType>,
}

impl Piece {
    /// One more pile: it comes last in the plain word, and first, swapped, in the turned one.
    fn then(&self, blocks: &Blocks, pile_type: PileType) -> Self {
        let changes = self.inner.is_some_and(|inner| blocks.ends.changes(inner, pile_type));
        let mut reach = [self.reach[0].clone(), blocks.reach[pile_type.swapped() as usize].clone()];
        blocks.advance(&mut reach[0], changes, &blocks.reach[pile_type as usize]);
        blocks.advance(&mut reach[1], changes, &self.reach[1]);
        Self { reach, outer: self.outer.or(Some(pile_type)), inner: Some(pile_type) }
    }
}
