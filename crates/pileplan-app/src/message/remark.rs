//! Everything that a note can say.

use pileplan::Chance;
use pileplan::words::{count, number, quote};

use super::cause::names;

#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum Remark {
    /// `form` goes on from the number of cards, as in " in a list". Each key has its heading, which
    /// is empty in a list, and how it was read.
    #[error("{}.", understood(*cards, form, keys))]
    Understood { cards: usize, form: String, keys: Vec<(String, &'static str)> },
    #[error("not UTF-8, so read as Windows-1252.")]
    GuessedCodePage,
    #[error("only the sheet {} was read, and not {}.", quote(sheet), names(others))]
    OneSheetOfMany { sheet: String, others: Vec<String> },
    /// `noun` is "row" or "line", and `first` has the number and text of the first few.
    #[error("left out {} {why}: {}.", count(*total, noun), examples(noun, first, *total))]
    LeftOut { why: Why, noun: &'static str, total: usize, first: Vec<(usize, String)> },
    #[error(
        "it reads like a total but is not the sum of the rows above, so it was taken for a card."
    )]
    TotalAsCard,
    #[error("the total is given as {}, but the list has {}.", number(*said), count(*cards, "card"))]
    WrongTotal { said: usize, cards: usize },
    #[error("{} was taken for the name of one card, like every other line.", quote(.0))]
    TakenAsName(String),
    #[error("{} was taken for the name of one card.", quote(.0))]
    ItemAsName(String),
    #[error("{} and any rows below it were taken for cards. Delete them if they are a footer.", quote(.0))]
    FooterAsCards(String),
    #[error(
        "{} has only a name, and was taken for a card. Delete any such rows that head a section.",
        quote(.0)
    )]
    SectionAsCard(String),
    #[error("{} was taken for the header, and not for a card.", names(.0))]
    TakenAsHeader(Vec<String>),
    #[error("the numbers under {} look like quantities, but were not counted.", names(.0))]
    UnusedQuantities(Vec<String>),
    #[error(
        "{} seems to mark the cards that you have, but every row was taken for a card. Delete the \
         rows of those that you lack.",
        quote(.0)
    )]
    UnusedTicks(String),
    #[error(
        "{} will be sorted by the mark in front of it. Delete such marks, and the lines of any \
         cards that you lack.",
        quote(.0)
    )]
    TickInName(String),
    #[error("the numbers in front of the cards could be their own, but were taken for quantities.")]
    CountingQuantities,
    #[error("the cards were taken to lie in the order of {}, and not of the rows.", quote(.0))]
    ByPositions(String),
    #[error("the cards were taken to lie in the order of the rows, and not of {}.", quote(.0))]
    UnusedPositions(String),
    #[error(
        "read {} too, first row {first}. To leave out what a filter hides, copy the rows on show \
         to a new sheet.",
        count(*total, "hidden row")
    )]
    HiddenRows { total: usize, first: usize },
    #[error("{} has no value in {}, first in row {first}; those cards go last.", quote(column), count(*total, "row"))]
    PartlyBlank { column: String, total: usize, first: usize },
    #[error(
        "these values of {} are not in its order, and go last: {}.",
        quote(column),
        names(values)
    )]
    Unlisted { column: String, values: Vec<String> },
    #[error("{} is sorted alphabetically.", quote(.0))]
    Alphabetically(String),
    #[error(
        "the cards will end lowest first. For highest first, give the range as the wanted order."
    )]
    BackwardsRange,
    #[error("the names will end from A to Z. With no list, they cannot be sorted the other way.")]
    BackwardsLetters,
    #[error("with no suits, these cards are sorted as text: 2 to 10, and then A, J, K, Q.")]
    ValuesAsText,
    #[error(
        "{} could not be read as {noun}, so it is sorted as text, which may be another order.",
        quote(column)
    )]
    UnreadValues { column: String, noun: &'static str },
    #[error("{} and {} are in different currencies, which are not converted.", .0[0], .0[1])]
    Currencies([String; 2]),
    #[error(
        "{0} may have lost its last digits, since a spreadsheet keeps only 15; store such numbers as text."
    )]
    LostDigits(String),
    #[error(
        "These rows are in alphabetical order, as most apps export them. This plan works only if \
         the real cards lie in exactly that order."
    )]
    Alphabetical,
    #[error(
        "This plan works only if the real cards lie in the order of the file's rows, top card first."
    )]
    RowOrder,
    #[error("The groups end in this order, top first: {}.", names(.0))]
    GroupOrder(Vec<String>),
    #[error("Each of {} must be looked up in every round but the last.", count(*.0, "different card"))]
    LongCharts(usize),
    #[error(
        "This takes {}, each dealing one card. Looking each card up would take {}, and no split \
         can take fewer than {}.",
        count(*dealt, "move"), number(*by_charts), number(*at_least)
    )]
    SplitCost { dealt: usize, by_charts: usize, at_least: usize },
    #[error("Giving a large group several piles in one step would save {}.", count(*.0, "move"))]
    MixingSaves(usize),
    /// One of the cautions that a split carries.
    #[error("{0}")]
    Caution(String),
    #[error("{change} it would take {then} instead of {now}.")]
    Quicker { change: String, then: String, now: String },
    #[error(
        "The share of orders that fit this table is {0} ({method}). This one does, but shuffles \
         that succeed here come only from that share.",
        method = .0.method().name()
    )]
    NotEveryOrderFits(Chance),
    #[error("Every case is already ruled out, so the table cannot sort the deck.")]
    NoCases,
    #[error(
        "Time ran out with {} of the {} asked for. The list still covers the whole search.",
        count(*found, "case"), number(*asked)
    )]
    FewerCases { found: usize, asked: usize },
    #[error("On stacks, a rough count of the cards can save a pass.")]
    CountWouldHelp,
    #[error("The piles hold only {}. Any more will be rejected.", count(*.0, "card"))]
    LittleRoom(usize),
    #[error("Going on from the journal, after {} of pass {pass}.", count(*dealt, "card"))]
    GoingOn { pass: usize, dealt: usize },
    #[error("The deck of this journal is finished.")]
    JournalFinished,
    #[error(
        "{} is not on the list, so it was rejected. The list has cards such as {}.",
        quote(card),
        quote(example)
    )]
    NotOnTheList { card: String, example: String },
    #[error(
        "{} was sorted among {}, but {} among {}.",
        quote(&values[0]), nouns[0], quote(&values[1]), nouns[1]
    )]
    MixedValues { values: [String; 2], nouns: [&'static str; 2] },
    #[error("Every pile is full, so the rest of this pass is rejected.")]
    PilesFull,
    #[error(
        "The cards of pass {0} are not coming in the expected order, so many will be rejected. \
         Perhaps a pile was left out, or fed out of turn."
    )]
    FedOutOfOrder(usize),
    #[error(
        "Of the {} cards for pass {pass}, {} did not come. Perhaps a pile was left out.",
        number(*expected), number(*short)
    )]
    PileLeftOut { pass: usize, short: usize, expected: usize },
    #[error(
        "{} were lost from sight, so the deck may be far out of order. Perhaps the piles were fed \
         wrongly.",
        count(*.0, "card")
    )]
    ManyUnseen(usize),
    #[error("There is no proof file: {0}.")]
    NoProof(String),
    #[error("{} names no form that Pileplan writes, so the file holds {form}.", quote(extension))]
    UnknownExtension { extension: String, form: &'static str },
}

/// Why a row is no card.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
pub enum Why {
    #[error("as a title, label or comment")]
    Title,
    #[error("as a footer")]
    Footer,
    #[error("as a total")]
    Total,
    #[error("as a shop's charge")]
    Charge,
    #[error("with a quantity of 0")]
    NoCopies,
    #[error("as another header")]
    AnotherHeader,
    #[error("with nothing under the header")]
    BesideTheTable,
}

/// `52 playing cards` for a list. For a table, `9 cards in 4 rows, by "Set" (text), then "No" (number)`.
fn understood(cards: usize, form: &str, keys: &[(String, &str)]) -> String {
    if let [(heading, read_as)] = keys
        && heading.is_empty()
    {
        let noun = match *read_as {
            "playing card" => "playing card",
            "number" => "numbered card",
            "date" => "dated card",
            _ => "named card",
        };
        return format!("{}{form}", count(cards, noun));
    }
    let keys: Vec<String> =
        keys.iter().map(|(heading, read_as)| format!("{} ({read_as})", quote(heading))).collect();
    format!("{}{form}, by {}", count(cards, "card"), keys.join(", then "))
}

/// The `first` few of `total` rows or lines: `row 2 "Deck", row 9 "Total", and 3 more`.
fn examples(noun: &str, first: &[(usize, String)], total: usize) -> String {
    let mut shown: Vec<String> =
        first.iter().map(|(number, text)| format!("{noun} {number} {}", quote(text))).collect();
    if total > first.len() {
        shown.push(format!("and {} more", number(total - first.len())));
    }
    shown.join(", ")
}
