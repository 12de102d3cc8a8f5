//! Everything that a note can say.

use pileplan::Chance;
use pileplan::words::{count, number, quote};

use super::cause::names;
use super::machine_fault::Doubt;

#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum Remark {
    /// `form` goes on from the number of cards, as in " in a list". Each key has its heading, which
    /// is empty in a list, and how it was read. `more` goes on from those, as in ", read as GBK".
    #[error("{}{more}.", understood(*cards, form, keys))]
    Understood { cards: usize, form: String, keys: Vec<(String, &'static str)>, more: String },
    /// `noun` is "row" or "line", and `first` has the number and text of the first few.
    #[error("left out {} {why}: {}.", count(*total, noun), examples(noun, first, *total))]
    LeftOut { why: Why, noun: &'static str, total: usize, first: Vec<(usize, String)> },
    #[error("{} has no value in {}, first in row {first}; those cards go last.", quote(column), count(*total, "row"))]
    PartlyBlank { column: String, total: usize, first: usize },
    #[error(
        "these values of {} are not in its order, and go last: {}.",
        quote(column),
        names(values)
    )]
    Unlisted { column: String, values: Vec<String> },
    #[error(
        "the cards will end lowest first. For highest first, give the range as the wanted order."
    )]
    BackwardsRange,
    #[error("{} is the name of a card here. A wildcard can stand only in the wanted order.", quote(.0))]
    SignAsName(&'static str),
    #[error("no row has {} under {}.", names(values), quote(column))]
    Unmatched { column: String, values: Vec<String> },
    #[error("the names will end from A to Z.")]
    BackwardsLetters,
    #[error(
        "{0} may have lost its last digits, since a spreadsheet keeps only 15; store such numbers as text."
    )]
    LostDigits(String),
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
    #[error("The box lacks {} of the list: {}.", count(*cards, "card"), names(different))]
    Lacking { cards: usize, different: Vec<String> },
    #[error("If {} means {}, which the box has, correct the list.", quote(wanted), quote(found))]
    LikeName { wanted: String, found: String },
    /// One of the cautions that a split carries.
    #[error("{0}")]
    Caution(String),
    #[error("With {hand} cards in the hand it would take {time}.")]
    LargerHand { hand: usize, time: String },
    #[error(
        "The share of orders that fit this table is {0} ({method}). This one does, but shuffles \
         that succeed here come only from that share.",
        method = .0.method().name()
    )]
    NotEveryOrderFits(Chance),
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
    #[error("For {}, the rule {} {why}. Such cards are rejected.", quote(card), quote(rule))]
    RuleInDoubt { card: String, rule: String, why: Doubt },
    #[error("Pile {0} is full, so any more of its cards are rejected.")]
    BinFull(usize),
    #[error("Pass {pass} shows that the piles are {kind}s. The sort allows for that, and goes on.")]
    OtherKind { pass: usize, kind: &'static str },
    #[error(
        "Pass {0} shows that the piles are gathered with the last on top. The sort allows for that, so \
         keep gathering them that way, at the end too."
    )]
    GatheredInReverse(usize),
    #[error(
        "The piles for pass {pass} were gathered in another way than before. The sort allows for that. \
         From now on, gather them as {kind}s, with the {top} on top."
    )]
    GatheredOtherwise { pass: usize, kind: &'static str, top: &'static str },
    #[error(
        "The cards may be in order, but that depends on how the piles are gathered. The next pass checks it."
    )]
    Check,
    /// `column` is its heading, if the list has it.
    #[error("Pile {pile} is for the rule {}. {}", quote(rule), source_of_values(column.as_deref(), *blanks))]
    RuleOnList { pile: usize, rule: String, column: Option<String>, blanks: usize },
    #[error(
        "The rule {} will get no card, since {} takes them first. Give it before that one.",
        quote(later),
        quote(earlier)
    )]
    RuleHidden { earlier: String, later: String },
    #[error(
        "The cards of pass {0} are not coming in the expected order, so it reads them afresh. That may \
         take more passes. Perhaps a pile was left out, or fed out of turn."
    )]
    FedOutOfOrder(usize),
    #[error(
        "Of the {} cards for pass {pass}, {} did not come. Perhaps a pile was left out.",
        number(*expected), number(*short)
    )]
    PileLeftOut { pass: usize, short: usize, expected: usize },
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
    #[error("as the label of a section")]
    Section,
    #[error("as a total")]
    Total,
    #[error("with a quantity of 0")]
    NoCopies,
    #[error("as a repeat of the header")]
    HeaderAgain,
    #[error("with nothing under the header")]
    BesideTheTable,
    #[error("as not in the box")]
    NotInBox,
    #[error("as hidden")]
    Hidden,
    #[error("outside the rows to read")]
    NotGiven,
    #[error("by your rules")]
    BreaksRule,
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
pub(crate) fn examples(noun: &str, first: &[(usize, String)], total: usize) -> String {
    let mut shown: Vec<String> =
        first.iter().map(|(number, text)| format!("{noun} {number} {}", quote(text))).collect();
    if total > first.len() {
        shown.push(format!("and {} more", number(total - first.len())));
    }
    shown.join(", ")
}

fn source_of_values(column: Option<&str>, blanks: usize) -> String {
    match column {
        Some(heading) if blanks > 0 => {
            format!(
                "It tests the list's column {}, which is blank in {}.",
                quote(heading),
                count(blanks, "row")
            )
        }
        Some(heading) => format!("It tests the list's column {}.", quote(heading)),
        None => "The list has no such column, so the controller must give it.".to_owned(),
    }
}
