//! Everything that an error can say.

use std::fmt;

use pileplan::words::{count, number, quote};
use pileplan::{ErrorKind, MAX_CARDS, Proof};

use super::machine_fault::MachineFault;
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
    /// See `Error::question`.
    #[error("{0}")]
    Question(String),
    /// See `Error::wish`.
    #[error("{0}")]
    Wish(String),
    #[error("{0}")]
    Machine(MachineFault),

    // Options.
    #[error("a byte-order mark is only for the csv form")]
    MarkOutsideCsv,
    #[error("only a plan in rounds has a tableau; the forms of this are text, json, csv and html")]
    TableauOfSplit,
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
    #[error(
        "{} of at most {} cannot hold {}, which would make {} batches",
        count(*piles, "pile"),
        count(*height, "card"),
        count(*cards, "card"),
        cards.div_ceil(piles * height)
    )]
    Overfull { piles: usize, height: usize, cards: usize },
    #[error(
        "{} is not a size of hand. Write 4x13 for four hands of 13 cards, or 3x10,2 for three of \
         10 and one of 2",
        quote(.0)
    )]
    BadHands(String),
    #[error("the hands take {}, but the deck has {}", count(*wanted, "card"), number(*cards))]
    HandsForCards { wanted: usize, cards: usize },
    #[error("hands are dealt face down in one round, with a pile for each")]
    HandsOnTable,
    #[error("hands need the exact number of cards")]
    HandsWithoutCount,
    #[error("the hands leave {} over, and the rest of the deck is not shuffled", count(*.0, "card"))]
    HandsLeaveRest(usize),
    #[error("only hands leave a rest, and none were asked for")]
    RestWithoutHands,
    #[error("a deal of hands always takes one round, so there is nothing to prove")]
    ProofOfHands,
    #[error(
        "a shuffle with no count needs a guide, which drops the missing cards from the later \
         rounds; the {0} form cannot"
    )]
    UpToWithoutGuide(&'static str),
    #[error("a solver's model gives only the types of the piles")]
    BeyondModel,
    #[error("a chart of the odds cannot count a limit on height")]
    CurveOfHeights,
    #[error("a chart and its data compare numbers of piles, all of one kind")]
    CurveOfGivenPiles,
    #[error("a simulated table has only q and s piles")]
    ChoiceInSimulation,
    #[error(
        "the table has {}, but was given {}; it needs one for each round",
        count(*rounds, "round"), count(*deals, "deal")
    )]
    DealsForRounds { rounds: usize, deals: usize },

    #[error("{} is not the tag of a language, such as sv or de-AT", quote(.0))]
    UnknownLocale(String),

    // Bytes.
    #[error("{} is not a known encoding; try utf-8, windows-1252, macintosh or shift_jis", quote(.0))]
    UnknownEncoding(String),
    #[error("line {line} is not valid {encoding}")]
    BadEncoding { line: usize, encoding: &'static str },
    #[error("this is not text, or it is UTF-16 with no mark to say so")]
    Binary,
    #[error("this is {0}. Choose a spreadsheet or a text file")]
    NoList(&'static str),
    #[error("this is an xlsb workbook, which Pileplan does not read; save it as xlsx")]
    BinaryWorkbook,
    #[error("this workbook is protected by a password; save it without one")]
    LockedWorkbook,
    #[error("this is not a readable xlsx, ods or xls workbook ({})", quote(.0))]
    BadWorkbook(String),
    #[error("this is {0}, which Pileplan does not read")]
    Foreign(&'static str),
    #[error("this deck file is broken ({})", quote(.0))]
    BadXml(String),

    // Workbooks.
    #[error("it is for a workbook, and this is text")]
    SheetOfText,
    #[error("there is no sheet {}. The sheets are {}", quote(wanted), names(sheets))]
    NoSheet { wanted: String, sheets: Vec<String> },
    #[error(
        "a formula here has no stored value; open the workbook in a spreadsheet and save it again"
    )]
    UnstoredFormula,
    #[error("{} is an error, and no card", quote(.0))]
    ErrorCell(String),
    #[error(
        "its cell in {} is merged with the one above, so that quantity could be for each row or for all",
        quote(.0)
    )]
    MergedQuantity(String),

    #[error("these playing cards could run across the rows or down the columns")]
    BlockOfCards,

    // Lists.
    #[error("it holds no cards")]
    NoCards,
    #[error("every row is left out, so there are no cards{0}")]
    AllLeftOut(String),
    #[error("the file has no row {0}, or that row is empty")]
    NoSuchRow(usize),
    #[error("{} is not a range such as 1-52", quote(.0))]
    NoRange(String),
    #[error("it holds no cards, only a header")]
    OnlyHeader,
    #[error("it has only wildcards and names no card, so any order will do")]
    OnlyWildcards,
    #[error("a range of letters lists no cards. Only a split takes one, and with no wanted order")]
    LettersAsList,
    #[error("it is for a spreadsheet or a deck list, and this is a plain list")]
    ColumnsOfAList,
    #[error("it needs one list of whole numbers, without quantities")]
    PositionsOfATable,
    #[error("it needs whole numbers, but card {card} is {}", quote(found))]
    BadPosition { card: usize, found: String },
    #[error("{} is not a playing card", quote(.0))]
    NoPlayingCard(String),
    #[error("{} could run up or down to the ace; type the ace apart", quote(.0))]
    AceHighOrLow(String),
    #[error("{} has two cards side by side; give each a line of its own", quote(.0))]
    SideBySide(String),
    #[error("{} is not a card's passcode", quote(.0))]
    NoPasscode(String),
    #[error("{} has no position, unlike the rest of this stack", quote(.0))]
    NoPosition(String),
    #[error("position {0} is given twice")]
    PositionTwice(usize),
    #[error("position {0} is missing from this stack")]
    PositionMissing(usize),

    // Cards with no list.
    #[error("this is a range of letters, so say about how many cards there are")]
    LettersWithoutCount,
    #[error("a split with no list takes 1 to {}, not {}", count(*most, "card"), number(*cards))]
    BadGuess { cards: usize, most: usize },
    #[error("it is for a split with no list and no wanted order")]
    GuessOfAList,
    #[error("there is no list to read")]
    NoListToRead,
    #[error("with no list, say what to sort by and about how many cards there are")]
    NothingToGuess,
    #[error("a split with no list takes at most {0} columns")]
    TooManyColumns(usize),
    #[error("with no list, there is no telling which values {} has", quote(.0))]
    NoGuessAt(String),
    #[error("its guess has too many cards, piles or columns, or none")]
    BadStoredGuess,

    // A box and a list.
    #[error("the box goes by {box_has} of sets, such as {}, but this list has {list_has} of sets, such as {}", quote(&examples[0]), quote(&examples[1]))]
    SetsDiffer { box_has: &'static str, list_has: &'static str, examples: [String; 2] },
    #[error("this is not the walk of this box")]
    WalkOfAnotherBox,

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
    #[error("there is no column {}. The columns are {}", quote(wanted), names(columns))]
    NoColumn { wanted: String, columns: Vec<String> },
    #[error("{} could be any of the columns {}; name one", quote(wanted), names(columns))]
    SeveralColumns { wanted: String, columns: Vec<String> },
    #[error("{} is blank for every card, so it gives no order", quote(.0))]
    BlankKey(String),
    #[error("a quote is opened and not closed")]
    UnclosedQuote,
    #[error("it has more cells than the header; a cell that holds the separator needs quotes")]
    LongRow,
    #[error("a second header starts here, with other columns; give both parts the same ones")]
    SecondHeader,
    #[error("the headings repeat, so tables stand side by side; put one below the other")]
    TablesSideBySide,
    #[error(
        "the numbers {0} are not in the order of the rows. If they give the wanted order, sort the rows by them first"
    )]
    OtherOrder(String),
    #[error("a wanted order is given, so there is nothing for :desc to reverse")]
    DescendingWithTarget,
    #[error("{} in {} is not a whole number of cards", quote(found), quote(column))]
    BadQuantity { found: String, column: String },

    // Keys. A `cell` is a value and its place, and a `noun` is "number" or "date".
    #[error("{cell} is not a {noun} as :{ending} writes one")]
    NotAsNamed { cell: String, noun: &'static str, ending: &'static str },
    #[error("{} has no place in the order of {}", quote(value), quote(column))]
    NotComparable { value: String, column: String },
    #[error("{cell} could be read {ways}, and the order depends on it")]
    TwoReadings { cell: String, ways: &'static str },
    #[error("{} holds no rarities, colours or conditions that have a usual order", quote(.0))]
    NoUsualOrder(String),
    #[error("{} is not one of the sort columns", quote(.0))]
    NotASortColumn(String),
    #[error("{} is given two orders", quote(.0))]
    TwoOrders(String),
    #[error(
        "{} has no known ending. After a colon, a column may have desc, text, point, comma, dmy, mdy, \
         surname, no-article, or a game such as magic",
        quote(.0)
    )]
    UnknownEnding(String),
    #[error("{} is listed twice", quote(.0))]
    ListedTwice(String),
    #[error(
        "the deck and its target spell these in different ways, so it is unclear which is which: {}",
        names(.0)
    )]
    LookAlikes(Vec<String>),
    #[error(
        "the deck does not match its target. Missing from the deck: {}. Extra in the deck: {}",
        copies(missing),
        copies(extra)
    )]
    Mismatch { missing: Vec<(String, usize)>, extra: Vec<(String, usize)> },

    // Wildcards.
    #[error("the target names cards that the deck lacks, or has too few of: {}", copies(.0))]
    NamedButMissing(Vec<(String, usize)>),
    #[error(
        "the target has {}, but the deck has {}",
        count(*places, "place"), count(*cards, "card")
    )]
    PlacesForCards { places: usize, cards: usize },
    #[error("the target can have ... only once; give each other wildcard a ? of its own")]
    TwoRests,
    #[error("... stands for the rest of the deck, so give the deck too")]
    RestWithoutDeck,
    #[error("this job needs a target that names every card. For wildcards, use sort")]
    WildcardsOutsideSort,
    #[error(
        "it lets the planner pick the order, so it takes no wanted order, order of values or :desc"
    )]
    FreeOrderOfTarget,

    // Plan files and proof files.
    #[error("this is a proof, which can be checked but holds no plan")]
    ProofForPlan,
    #[error("a proof may have {} claims, and this has {}", Proof::MAX_CLAIMS, number(*.0))]
    TooManyClaims(usize),
    #[error(
        "this is not a plan file: it is not a JSON object, as a plan saved in the json form is"
    )]
    NotJson,
    #[error("this is a page, so open it in a browser. A plan file is saved with the ending .json")]
    PageForPlan,
    #[error("this is not a {file} file: line {line}, column {column}: {fault}")]
    BadJson { file: &'static str, line: usize, column: usize, fault: String },
    #[error("there are no odds for 0 cards. Give the number of cards in the deck, such as 52")]
    OddsOfNoCards,
    #[error("the hand must be from 1 to {} cards, not {}", number(MAX_CARDS), number(*.0))]
    BadHand(usize),
    #[error("{0}")]
    Flawed(String),
}

impl Cause {
    pub fn kind(&self) -> ErrorKind {
        match self {
            Self::Library(kind, _) => *kind,
            Self::PastLimit(_) | Self::OutOfMemory => ErrorKind::Limit,
            Self::Machine(fault) => fault.kind(),
            _ => ErrorKind::Input,
        }
    }
}

/// A stated limit, with how far past it the job would go where that is known.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Limit {
    Input,
    /// One that Pileplan writes.
    StoredFile,
    Workbook,
    /// The most cells in an xls workbook, blank ones included.
    XlsCells(usize),
    /// The names of all the cards, with every copy written out.
    Names,
    Cards,
    Tableau(usize),
    Guide(usize),
}

impl Limit {
    /// The most bytes in an input, in what a workbook expands to, and in the cards' names.
    pub const BYTES: usize = 1 << 30;
    /// The most bytes in a file that Pileplan writes to read again. The most cards in the most rounds take
    /// about 3 GB.
    pub const STORED_BYTES: u64 = 4 << 30;
    /// So much of a file shows whether it is one of those.
    pub const OPENING: usize = 64;
    /// A tableau has cards times piles cells, and is of no use to the eye long before this.
    pub const TABLEAU_CELLS: usize = 2_000_000;
    /// Cards times rounds, plus piles: months of dealing, and a page of tens of megabytes.
    pub const GUIDE_MOVES: usize = 5_000_000;

    /// The limit on an input that begins with these `bytes`, and how many bytes that allows.
    pub fn on_input(bytes: &[u8]) -> (Self, u64) {
        let opening = String::from_utf8_lossy(&bytes[..bytes.len().min(Self::OPENING)]);
        if opening.contains("\"pileplan") {
            (Self::StoredFile, Self::STORED_BYTES)
        } else {
            (Self::Input, Self::BYTES as u64)
        }
    }
}

impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const GIB: usize = 1 << 30;
        let bytes = format!("{} GiB", Self::BYTES / GIB);
        let (what, limit) = match *self {
            Self::Input => ("the input".to_owned(), bytes),
            Self::StoredFile => {
                ("the file".to_owned(), format!("{} GiB", Self::STORED_BYTES / GIB as u64))
            }
            Self::Workbook => ("what the workbook expands to".to_owned(), bytes),
            Self::XlsCells(most) => {
                ("the area that this xls workbook uses".to_owned(), count(most, "cell"))
            }
            Self::Names => ("the text of every card's name".to_owned(), bytes),
            Self::Cards => ("the number of cards".to_owned(), number(MAX_CARDS)),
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

/// What an option takes, in words.
fn expected(takes: Takes) -> String {
    match takes {
        Takes::Nothing => "true or false".to_owned(),
        Takes::Whole => "a whole number".to_owned(),
        Takes::Seconds => "a number of seconds, or 0 for no limit".to_owned(),
        Takes::Text => "text".to_owned(),
        Takes::Orders => "a column and its values, as in set=XLN,M21".to_owned(),
        Takes::Rules => "a rule such as set=XLN,M21 or price>=2".to_owned(),
        Takes::Settings => "an option for reading, such as count=Amount or no-count".to_owned(),
        Takes::Written(how) => how.to_owned(),
        Takes::OneOf(names) => format!("one of {}", names.join(", ")),
    }
}

/// As "a, b, and 3 others", or "none".
fn listed(items: impl ExactSizeIterator<Item = String>) -> String {
    let total = items.len();
    let mut items: Vec<String> = items.take(LISTED).collect();
    if total > LISTED {
        items.push(format!("and {}", count(total - LISTED, "other")));
    }
    if items.is_empty() { "none".to_owned() } else { items.join(", ") }
}

/// A list of names, each in quotes.
pub(crate) fn names(names: &[String]) -> String {
    listed(names.iter().map(|name| quote(name)))
}

/// A list of names, each with its number of copies if it has several.
fn copies(cards: &[(String, usize)]) -> String {
    listed(cards.iter().map(|(name, copies)| match copies {
        1 => quote(name),
        _ => format!("{} ({} copies)", quote(name), number(*copies)),
    }))
}
