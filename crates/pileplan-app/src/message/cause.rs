//! Everything that an error can say.

use std::fmt;

use pileplan::words::{count, number, quote};
use pileplan::{ErrorKind, MAX_CARDS, MAX_ROUNDS};

use crate::options::Takes;

/// An error lists at most this many names.
const LISTED: usize = 40;

#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum Cause {
    #[error("{1}")]
    Library(ErrorKind, String),
    #[error("{0}")]
    PastLimit(Limit),
    #[error("there is not enough memory to hold this form of the plan")]
    OutOfMemory,
    /// The web app's first module lacks them, and then loads its second.
    #[error("this build lacks the collator, code pages and workbooks")]
    NeedsHeavyReaders,

    // Options.
    #[error("{} is not an option of this job", quote(.0))]
    UnknownOption(String),
    #[error("this option takes {}, not {}", expected(*takes), quote(found))]
    BadValue { takes: Takes, found: String },
    #[error("it contradicts another option")]
    Contradiction,
    #[error("this job needs it")]
    MissingOption,
    #[error("a shuffle needs at least 2 piles")]
    OnePileShuffle,
    #[error("a chart and its data compare numbers of piles, all of one kind")]
    CurveOfGivenPiles,
    #[error("a simulated table has only q and s piles")]
    ChoiceInSimulation,
    #[error(
        "the table has {}, but was given {}; it needs one for each round",
        count(*rounds, "round"), count(*deals, "deal")
    )]
    DealsForRounds { rounds: usize, deals: usize },

    // Bytes.
    #[error("{} is not a known encoding; try utf-8 or windows-1252", quote(.0))]
    UnknownEncoding(String),
    #[error("line {0} is not UTF-8, though the file otherwise is; save it again")]
    MixedEncodings(usize),
    #[error("line {line} is not valid {encoding}")]
    BadEncoding { line: usize, encoding: &'static str },
    #[error("line {0} has a NUL byte, so this is not text in UTF-8, UTF-16 or a code page")]
    Binary(usize),
    #[error("this is an old or password-protected Excel file; save it as xlsx or CSV")]
    LockedWorkbook,
    #[error("this is not a readable xlsx workbook ({})", quote(.0))]
    BadWorkbook(String),

    // Lists.
    #[error("it holds no cards")]
    NoCards,
    #[error("it is for a table or a deck list")]
    ColumnsOfAList,
    #[error("it needs one list of whole numbers, without quantities")]
    PositionsOfATable,
    #[error("it needs whole numbers, but card {card} is {}", quote(found))]
    BadPosition { card: usize, found: String },
    #[error("{} is not a number", quote(.0))]
    StrayWord(String),
    #[error("{} could be a heading or a card", quote(.0))]
    HeadingOrCard(String),
    #[error("{} could be one number or two", quote(.0))]
    OneNumberOrTwo(String),
    #[error("{} is not a playing card", quote(.0))]
    NoPlayingCard(String),
    #[error("{} could run up or down to the ace; type the ace apart", quote(.0))]
    AceHighOrLow(String),
    #[error("{} has no quantity, unlike the rest of this deck list", quote(.0))]
    NoQuantity(String),

    // Lists in brackets.
    #[error(
        "curly brackets hold a set or a JSON object, which has no order; give a list in square brackets"
    )]
    CurlyBrackets,
    #[error(
        "this is cycle notation or a list of lists, which is not read. Give the card at each \
         position, top first, as in [3, 1, 2]"
    )]
    Cycles,
    #[error(
        "this could be cycle notation, which is not read, or a tuple; square brackets make it a list"
    )]
    CycleOrTuple,
    #[error("the list has no closing {0}")]
    UnclosedList(char),
    #[error("{} follows the end of the list", quote(.0))]
    AfterList(String),
    #[error("a string is not closed, or has a bad escape")]
    BadString,
    #[error("{} is not a card; the list must be flat and printed in full", quote(.0))]
    BadItem(String),

    // Tables.
    #[error("this is a table. The columns are {}", names(.0))]
    NoSortColumns(Vec<String>),
    #[error("there is no column {}. The columns are {}", quote(wanted), names(columns))]
    NoColumn { wanted: String, columns: Vec<String> },
    #[error("more than one column is called {}", quote(.0))]
    TwinColumns(String),
    #[error("a quote is opened and not closed")]
    UnclosedQuote,
    #[error("it has more cells than the header; a cell that holds the separator needs quotes")]
    LongRow,
    #[error("{} in {} is not a whole number of cards", quote(found), quote(column))]
    BadQuantity { found: String, column: String },

    // Keys. A `cell` is a value and its place, and a `noun` is "number" or "date".
    #[error("{cell} is not a {noun} as :{modifier} writes one")]
    NotAsNamed { cell: String, noun: &'static str, modifier: &'static str },
    #[error("{cell} could be read {ways}, and the order depends on it")]
    TwoReadings { cell: String, ways: &'static str },
    #[error("{cell} is not a {noun}, unlike most of its column")]
    StrayCell { cell: String, noun: &'static str },
    #[error("{} and {} write a {noun} in different ways", cells[0], cells[1])]
    MixedNotations { cells: [String; 2], noun: &'static str },
    #[error(
        "the deck does not match its target. Missing from the deck: {}. Extra in the deck: {}",
        copies(missing),
        copies(extra)
    )]
    Mismatch { missing: Vec<(String, usize)>, extra: Vec<(String, usize)> },

    // Plan files.
    #[error(
        "this is not a plan file: it is not a JSON object, as a plan saved in the json form is"
    )]
    NotJson,
    #[error("this is not a plan file: line {line}, column {column}: {fault}")]
    BadJson { line: usize, column: usize, fault: String },
    #[error("the format is {}, and this release reads only {known}", quote(found))]
    UnknownFormat { found: String, known: &'static str },
    #[error("it holds no plan: its status is {}", quote(.0))]
    NoPlan(String),
    #[error("it has {} but {}", count(*cards, "card"), count(*ranks, "rank"))]
    RanksForCards { cards: usize, ranks: usize },
    #[error("ranks must run from 1 without gaps, but entry {entry} is {rank}")]
    GapInRanks { entry: usize, rank: u32 },
    #[error("keys must have one entry for each rank")]
    KeysForRanks,
    #[error("every round needs a deal, or else every round a chart")]
    DealOrChart,
    #[error("it deals {}, but the deck has {cards}", count(*dealt, "card"))]
    DealForCards { dealt: usize, cards: usize },
    #[error("a pile is q or s, not {}", quote(&.0.to_string()))]
    BadPileType(char),
}

impl Cause {
    pub fn kind(&self) -> ErrorKind {
        match self {
            Self::Library(kind, _) => *kind,
            Self::PastLimit(_) | Self::OutOfMemory => ErrorKind::Limit,
            Self::NeedsHeavyReaders => ErrorKind::Unavailable,
            _ => ErrorKind::Input,
        }
    }
}

/// A stated limit, with how far past it the job would go where that is known.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Limit {
    Input,
    Workbook,
    /// The names of all the cards, with every copy written out.
    Names,
    Cards,
    Rounds(usize),
    Tableau(usize),
    Guide(usize),
}

impl Limit {
    /// The most bytes in an input, in what a workbook expands to, and in the cards' names.
    pub const BYTES: usize = 1 << 30;
    /// A tableau has cards times piles cells, and is of no use to the eye long before this.
    pub const TABLEAU_CELLS: usize = 2_000_000;
    /// Cards times rounds, plus piles: months of dealing, and a page of tens of megabytes.
    pub const GUIDE_MOVES: usize = 5_000_000;
}

impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let bytes = format!("{} GiB", Self::BYTES >> 30);
        let (what, limit) = match *self {
            Self::Input => ("the input".to_owned(), bytes),
            Self::Workbook => ("what the workbook expands to".to_owned(), bytes),
            Self::Names => ("the text of every card's name".to_owned(), bytes),
            Self::Cards => ("the number of cards".to_owned(), number(MAX_CARDS)),
            Self::Rounds(rounds) => (count(rounds, "round"), number(MAX_ROUNDS)),
            Self::Tableau(cells) => {
                (format!("a tableau of {} cells", number(cells)), number(Self::TABLEAU_CELLS))
            }
            Self::Guide(moves) => {
                (format!("a guide to {} moves and piles", number(moves)), number(Self::GUIDE_MOVES))
            }
        };
        write!(f, "{what} is past the limit of {limit}")
    }
}

fn expected(takes: Takes) -> String {
    match takes {
        Takes::Nothing => "true or false".to_owned(),
        Takes::Whole => "a whole number".to_owned(),
        Takes::Seconds => "a number of seconds, or 0 for no limit".to_owned(),
        Takes::Text => "text".to_owned(),
        Takes::OneOf(names) => format!("one of {}", names.join(", ")),
    }
}

fn listed(items: impl ExactSizeIterator<Item = String>) -> String {
    let total = items.len();
    let mut items: Vec<String> = items.take(LISTED).collect();
    if total > LISTED {
        items.push(format!("and {}", count(total - LISTED, "other")));
    }
    if items.is_empty() { "none".to_owned() } else { items.join(", ") }
}

pub(super) fn names(names: &[String]) -> String {
    listed(names.iter().map(|name| quote(name)))
}

fn copies(cards: &[(String, usize)]) -> String {
    listed(cards.iter().map(|(name, copies)| match copies {
        1 => quote(name),
        _ => format!("{} ({} copies)", quote(name), number(*copies)),
    }))
}
