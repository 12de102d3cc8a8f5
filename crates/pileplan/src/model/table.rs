//! Pile types, and the piles available in each round.

use std::fmt::{self, Write as _};
use std::str::FromStr;

use crate::base::error::{Error, MAX_PILES, MAX_ROUNDS, Result, within};
use crate::base::words::quote;

/// The type of each pile in each round.
pub(crate) type Types = Vec<Vec<PileType>>;

/// What a pile does to the order of its cards.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum PileType {
    /// Keeps the order: turn each card over as it is dealt, then turn the pile back.
    Queue,
    /// Reverses the order: plain dealing.
    Stack,
}

/// What a table says about a pile: its type, or that the planner picks it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// Always a queue.
    Queue,
    /// Always a stack.
    Stack,
    /// Whichever type the planner picks: the paper's *dealer's choice*.
    Choice,
}

impl PileType {
    /// In the order of their numbers, so `pile_type as usize` indexes an array made from this.
    pub(crate) const BOTH: [Self; 2] = [Self::Queue, Self::Stack];

    /// `q` or `s`.
    pub fn letter(self) -> char {
        Kind::from(self).letter()
    }

    pub(crate) fn swapped(self) -> Self {
        match self {
            Self::Queue => Self::Stack,
            Self::Stack => Self::Queue,
        }
    }
}

impl Kind {
    /// In the order of their numbers, so `kind as usize` indexes an array made from this.
    pub(crate) const ALL: [Self; 3] = [Self::Queue, Self::Stack, Self::Choice];

    /// `queue`, `stack` or `choice`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Queue => "queue",
            Self::Stack => "stack",
            Self::Choice => "choice",
        }
    }

    pub(crate) fn letter(self) -> char {
        match self {
            Self::Queue => 'q',
            Self::Stack => 's',
            Self::Choice => 'c',
        }
    }

    /// What a message calls one such pile.
    pub(crate) fn noun(self) -> &'static str {
        if self == Self::Choice { "choice pile" } else { self.name() }
    }

    /// The pile's type, unless it is left to choice.
    pub(crate) fn fixed(self) -> Option<PileType> {
        match self {
            Self::Queue => Some(PileType::Queue),
            Self::Stack => Some(PileType::Stack),
            Self::Choice => None,
        }
    }

    pub(crate) fn allows(self, pile_type: PileType) -> bool {
        self.fixed().is_none_or(|fixed| fixed == pile_type)
    }

    pub(crate) fn swapped(self) -> Self {
        match self {
            Self::Queue => Self::Stack,
            Self::Stack => Self::Queue,
            Self::Choice => Self::Choice,
        }
    }
}

impl From<PileType> for Kind {
    fn from(pile_type: PileType) -> Self {
        match pile_type {
            PileType::Queue => Self::Queue,
            PileType::Stack => Self::Stack,
        }
    }
}

impl FromStr for Kind {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        Self::ALL.into_iter().find(|kind| kind.name() == name).ok_or_else(|| {
            Error::input(format!("{} is not a kind: use stack, queue or choice", quote(name)))
        })
    }
}

/// The piles available in each round.
///
/// As text, rounds are separated by commas. A round is a run of `q`, `s` and `c`, each with an
/// optional count, or a shelf shuffler: `strict:M`, `standard:M` or `lazy:M`.
///
/// ```
/// let table: pileplan::Table = "lazy:2,c4".parse()?;
/// assert_eq!(table.to_string(), "qsqsq,c4");
/// # Ok::<(), pileplan::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Table {
    pub(crate) rounds: Vec<Vec<Kind>>,
}

impl Table {
    /// A table from the kind of each pile in each round.
    ///
    /// # Errors
    /// If there is no round, a round has no pile, or the table is past the limits.
    pub fn new(rounds: Vec<Vec<Kind>>) -> Result<Self> {
        within(rounds.len(), MAX_ROUNDS, "rounds")?;
        within(rounds.iter().map(Vec::len).sum(), MAX_PILES, "piles")?;
        if rounds.is_empty() {
            return Err(Error::input("a table needs at least one round"));
        }
        match rounds.iter().position(Vec::is_empty) {
            Some(round) => {
                Err(Error::input(format!("round {} of the table has no pile", round + 1)))
            }
            None => Ok(Self { rounds }),
        }
    }

    pub(crate) fn uniform(kind: Kind, piles: usize, rounds: usize) -> Self {
        Self { rounds: vec![vec![kind; piles]; rounds] }
    }

    /// The kinds of the piles, round by round.
    pub fn rounds(&self) -> impl ExactSizeIterator<Item = &[Kind]> {
        self.rounds.iter().map(Vec::as_slice)
    }

    /// The pile types, if no pile is left to choice.
    pub fn types(&self) -> Option<Vec<Vec<PileType>>> {
        self.rounds().map(|round| round.iter().map(|kind| kind.fixed()).collect()).collect()
    }

    /// The pile types, with every choice pile made a `pile_type`.
    pub(crate) fn filled(&self, pile_type: PileType) -> Vec<Vec<PileType>> {
        let fill = |kind: &Kind| kind.fixed().unwrap_or(pile_type);
        self.rounds().map(|round| round.iter().map(fill).collect()).collect()
    }
}

impl FromStr for Table {
    type Err = Error;

    fn from_str(spec: &str) -> Result<Self> {
        within(spec.split(',').count(), MAX_ROUNDS, "rounds")?;
        let mut piles = 0;
        let mut rounds = Vec::new();
        for (index, round) in spec.split(',').enumerate() {
            let text = round.trim().to_ascii_lowercase();
            let kinds = parse_round(&text, &mut piles).map_err(|error| {
                let place = format!("round {} of the table, {}", index + 1, quote(round));
                Error::new(error.kind(), format!("{place}: {error}"))
            })?;
            rounds.push(kinds);
        }
        Self::new(rounds)
    }
}

/// Reads one round, and adds its piles to `table_piles`, the total of the table so far.
fn parse_round(text: &str, table_piles: &mut usize) -> Result<Vec<Kind>> {
    let mut round = RoundReader { kinds: Vec::new(), table_piles };
    match text.split_once(':') {
        Some((mode, shelves)) => round.read_shuffler(mode.trim(), shelves.trim())?,
        None => round.read_letters(text)?,
    }
    Ok(round.kinds)
}

struct RoundReader<'a> {
    kinds: Vec<Kind>,
    table_piles: &'a mut usize,
}

impl RoundReader<'_> {
    /// Reads a shelf shuffler such as `lazy:10`, from the text on each side of its colon.
    fn read_shuffler(&mut self, mode: &str, shelves: &str) -> Result<()> {
        let shelf: &[Kind] = match mode {
            "strict" => &[Kind::Queue],
            "standard" | "lazy" => &[Kind::Stack, Kind::Queue],
            _ => return Err(Error::input("the shelf shufflers are strict, standard and lazy")),
        };
        if mode == "lazy" {
            self.repeat(&[Kind::Queue], 1)?;
        }
        if shelves.is_empty() || !shelves.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(Error::input("a shelf shuffler needs a number of shelves, as in lazy:10"));
        }
        self.repeat(shelf, parse_count(shelves))
    }

    /// Reads letters with optional counts, such as `q3s2c`.
    fn read_letters(&mut self, mut rest: &str) -> Result<()> {
        while let Some(letter) = rest.chars().next() {
            let Some(kind) = Kind::ALL.into_iter().find(|kind| kind.letter() == letter) else {
                let found = quote(&letter.to_string());
                let wanted = "expected q, s or c with an optional count, as in q3s2";
                return Err(Error::input(format!("{wanted}, but found {found}")));
            };
            rest = &rest[1..];
            let (digits, after) =
                rest.split_at(rest.bytes().take_while(u8::is_ascii_digit).count());
            let times = if digits.is_empty() { 1 } else { parse_count(digits) };
            self.repeat(&[kind], times)?;
            rest = after.trim_start();
        }
        Ok(())
    }

    /// Adds `unit` so many times. The limit is checked before any pile is allocated.
    fn repeat(&mut self, unit: &[Kind], times: usize) -> Result<()> {
        if times == 0 {
            return Err(Error::input("a count must be at least 1"));
        }
        let piles = times.saturating_mul(unit.len());
        *self.table_piles = self.table_piles.saturating_add(piles);
        within(*self.table_piles, MAX_PILES, "piles")?;
        self.kinds.extend(unit.iter().cycle().take(piles));
        Ok(())
    }
}

/// The number that `digits` spell. One that overflows becomes the largest, which is past every
/// limit.
fn parse_count(digits: &str) -> usize {
    digits.parse().unwrap_or(usize::MAX)
}

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, round) in self.rounds().enumerate() {
            if index > 0 {
                f.write_char(',')?;
            }
            for run in round.chunk_by(|a, b| a == b) {
                f.write_char(run[0].letter())?;
                if run.len() > 1 {
                    write!(f, "{}", run.len())?;
                }
            }
        }
        Ok(())
    }
}
