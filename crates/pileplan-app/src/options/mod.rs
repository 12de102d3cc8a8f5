//! The one definition of each option.
//!
//! The command line makes its flags from this list. Python's keywords and the page's fields are
//! checked against it by their tests.

mod field;
mod values;

use pileplan::Kind;

use self::field::Field;
pub use self::field::{Takes, whole_number};
pub use self::values::{Condition, Form, Header, ListOption, ListedOrder, RowSet, Separator, Test};

/// Something that a front end can ask for, and that takes options.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Job {
    Sort,
    Split,
    Pull,
    Merge,
    Shuffle,
    Inspect,
    Analyze,
    Odds,
    Simulate,
    Cnf,
    Cases,
    Machine,
}

impl Job {
    pub fn named(name: &str) -> Option<Self> {
        Some(match name {
            "sort" => Self::Sort,
            "split" => Self::Split,
            "pull" => Self::Pull,
            "merge" => Self::Merge,
            "shuffle" => Self::Shuffle,
            "inspect" => Self::Inspect,
            "analyze" => Self::Analyze,
            "odds" => Self::Odds,
            "simulate" => Self::Simulate,
            "cnf" => Self::Cnf,
            "cases" => Self::Cases,
            "machine" => Self::Machine,
            _ => return None,
        })
    }

    /// The options that it takes, in the order of its help.
    pub fn options(self) -> impl Iterator<Item = Opt> {
        Opt::ALL.iter().copied().filter(move |option| option.definition().jobs.contains(&self))
    }
}

/// What there is to know about an option.
pub struct Definition {
    /// In snake case, as Python and the page spell it.
    pub name: &'static str,
    pub takes: Takes,
    /// What stands for the value in help.
    pub placeholder: &'static str,
    pub group: Group,
    /// As it is written below: a short paragraph, and perhaps more after a blank line.
    pub help: &'static str,
    jobs: &'static [Job],
}

/// What an option is about.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Group {
    /// How the cards are read.
    Input,
    /// The piles and rounds, and what is asked of them.
    Table,
    Randomness,
}

impl Group {
    /// What stands above the group in help.
    pub fn heading(self) -> &'static str {
        match self {
            Self::Input => "Input",
            Self::Table => "Piles and rounds",
            Self::Randomness => "Random orders",
        }
    }
}

/// Makes [`Opt`] and [`Options`] from entries of the form
/// `Variant(field: type, placeholder) in Group for jobs;`, each with its help above it.
macro_rules! options {
    ($(
        $(#[doc = $help:literal])+
        $variant:ident($field:ident: $type:ty, $placeholder:literal) in $group:ident for $jobs:expr;
    )+) => {
        /// One of the options.
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        pub enum Opt { $($variant),+ }

        /// A value for each option.
        #[derive(Debug, Clone, Default)]
        pub struct Options {
            $(pub $field: $type,)+
            /// Whether to prove the answer too. Each front end has its own way to hand a proof over.
            pub prove: bool,
        }

        impl Opt {
            const ALL: &[Self] = &[$(Self::$variant),+];

            pub fn named(name: &str) -> Option<Self> {
                Self::ALL.iter().copied().find(|option| option.definition().name == name)
            }

            pub fn definition(self) -> Definition {
                match self {$(
                    Self::$variant => Definition {
                        name: stringify!($field).trim_start_matches("r#"),
                        takes: <$type>::TAKES,
                        placeholder: $placeholder,
                        group: Group::$group,
                        help: concat!($($help, "\n"),+),
                        jobs: $jobs,
                    }
                ),+}
            }
        }

        impl Options {
            /// Sets `option` from `text`, and says whether that was a value that it takes.
            pub(crate) fn try_set(&mut self, option: Opt, text: &str) -> bool {
                match option { $(Opt::$variant => self.$field.try_set(text)),+ }
            }

            /// Whether the user gave `option`.
            pub(crate) fn has(&self, option: Opt) -> bool {
                match option { $(Opt::$variant => self.$field.is_given()),+ }
            }
        }
    };
}

const READ_A_DECK: &[Job] = &[
    Job::Sort,
    Job::Split,
    Job::Pull,
    Job::Merge,
    Job::Inspect,
    Job::Analyze,
    Job::Simulate,
    Job::Cnf,
    Job::Cases,
    Job::Machine,
];
const READ_A_TARGET: &[Job] =
    &[Job::Sort, Job::Split, Job::Inspect, Job::Analyze, Job::Cnf, Job::Cases, Job::Machine];
const LIMIT_A_TABLE: &[Job] = &[Job::Sort, Job::Shuffle, Job::Odds];
const DESCRIBE_PILES: &[Job] = &[Job::Sort, Job::Shuffle, Job::Odds, Job::Machine];
const TAKE_A_TABLE: &[Job] =
    &[Job::Sort, Job::Shuffle, Job::Odds, Job::Simulate, Job::Cnf, Job::Cases];
const SEARCH: &[Job] = &[Job::Sort, Job::Shuffle, Job::Odds, Job::Analyze, Job::Cases];

options! {
    /// The numbers are the position of each card, not the card at each position
    ///
    /// 2 3 1 then means that card 1 lies second, card 2 third, and card 3 on top.
    Positions(positions: bool, "") in Input for READ_A_DECK;
    /// The columns of a spreadsheet to sort by, such as set,number
    ///
    /// A column goes by its heading, or else by its letter. Add :desc for descending order, :surname
    /// for people, or :no-article to ignore a leading The, A or An. Rarities, colours and conditions
    /// are in their game's order, unless you add :text.
    By(by: Option<String>, "COL,...") in Input for READ_A_DECK;
    /// Only the rows that fit, such as "price>=2" or binder=trade
    ///
    /// A rule is COL=A,B or COL!=A,B, or has <, <=, > or >= and one value. Values compare as their
    /// column sorts them, and a blank fits only !=. Repeat the option, and all the rules must hold.
    Where(r#where: Vec<Condition>, "RULE") in Input for READ_A_DECK;
    /// The real cards lie as they are listed, though the list has quantities
    AsListed(as_listed: bool, "") in Input for READ_A_DECK;
    /// Your own order for a sort column's values, such as set=XLN,DSK
    ///
    /// COL=@FILE reads the values from a file, one to a line. Values that are not listed go last.
    /// With no list, it may be the range to expect, such as number=1-280.
    Order(order: Vec<ListedOrder>, "COL=A,B,C") in Input for READ_A_DECK;
    /// Sort text by this language's alphabet, such as sv
    Locale(locale: Option<String>, "TAG") in Input for READ_A_DECK;
    /// The sheet of a workbook [default: the one that has the columns]
    Sheet(sheet: Option<String>, "NAME") in Input for READ_A_DECK;
    /// The row of headings, counted from 1, or none
    Header(header: Option<Header>, "ROW") in Input for READ_A_DECK;
    /// What stands between cells, or between the cards of a list, such as : or tab
    Separator(separator: Option<Separator>, "CHAR") in Input for READ_A_DECK;
    /// Exactly these rows or lines are cards, such as 2-40,45
    ///
    /// 2- is every row from the second on.
    Rows(rows: Option<RowSet>, "ROWS") in Input for READ_A_DECK;
    /// The quantity column, or several to add up
    Count(count: Option<String>, "COL") in Input for READ_A_DECK;
    /// Take every row as one card
    NoCount(no_count: bool, "") in Input for READ_A_DECK;
    /// How many cards a blank quantity stands for
    BlankCount(blank_count: Option<usize>, "N") in Input for READ_A_DECK;
    /// The form of the deck, where it could be read in two ways
    ReadAs(read_as: Option<Form>, "FORM") in Input for READ_A_DECK;
    /// The form of the wanted order, where it could be read in two ways
    ToReadAs(to_read_as: Option<Form>, "FORM") in Input for READ_A_TARGET;
    /// The encoding of a text file, such as shift_jis [default: detected]
    Encoding(encoding: Option<String>, "NAME") in Input for READ_A_DECK;
    /// An option for reading the list, such as count=Amount; the others are about the box
    ///
    /// A question about the list says which to give. Repeat it for several.
    ListOption(list_option: Vec<ListOption>, "NAME=VALUE") in Input for &[Job::Pull, Job::Merge];
    /// With no list: about how many cards there are
    ///
    /// Leave the deck out, and name the columns with --by. For papers by surname, give A-Z as the deck.
    About(about: Option<usize>, "N") in Input for &[Job::Split, Job::Machine];

    /// Plan for a deck in unknown order: you look each card up in a chart
    ///
    /// With a wanted order, the deck can be left out.
    AnyOrder(any_order: bool, "") in Table for &[Job::Sort];
    /// At most M piles in a round [default: 8, or no limit if you limit the rounds]
    ///
    /// The plan has the fewest rounds on that many piles, and then the fewest piles.
    Piles(piles: Option<usize>, "M") in Table for &[Job::Sort, Job::Split, Job::Merge, Job::Shuffle, Job::Odds, Job::Machine];
    /// How many cards you can arrange in your hand [default: 10]
    ///
    /// A pile of at most that many cards is not dealt again.
    Hand(hand: Option<usize>, "H") in Table for &[Job::Split, Job::Merge];
    /// Let a step read two columns; this is the default
    Mixed(mixed: bool, "") in Table for &[Job::Split, Job::Merge];
    /// Read only one column in each step, which deals more cards
    ///
    /// Otherwise a large set may take several piles, such as "NEO up to 149" and "NEO 150 and up".
    NoMixed(no_mixed: bool, "") in Table for &[Job::Split, Job::Merge];
    /// At most T rounds; a round deals every card once
    ///
    /// The plan has the fewest piles for that many rounds. If you also limit the piles, it has the
    /// fewest rounds, and is impossible if that is more than T.
    Rounds(rounds: Option<usize>, "T") in Table for LIMIT_A_TABLE;
    /// How the cards go onto the piles [default: stack, which is face down; a queue is face up]
    ///
    /// stack: deal face down. Cards 1 2 3 come back as 3 2 1.
    ///
    /// queue: turn each card face up as you deal it, and turn the pile over when you pick it up.
    /// Cards 1 2 3 come back as 1 2 3.
    ///
    /// choice: the plan picks stack or queue for each pile. That often saves piles, or a round.
    Kind(kind: Option<Kind>, "KIND") in Table for DESCRIBE_PILES;
    /// At most Q queues; for --kind choice and one round
    MaxQueues(max_queues: Option<usize>, "Q") in Table for LIMIT_A_TABLE;
    /// At most S stacks; for --kind choice and one round
    MaxStacks(max_stacks: Option<usize>, "S") in Table for LIMIT_A_TABLE;
    /// Exactly these rounds and piles, such as s6,s6
    ///
    /// Commas separate the rounds. s is a stack, q a queue, and c a pile that may be either. So
    /// q3s2,c4 is three queues and two stacks, and then a round on four piles of either kind.
    /// Three names stand for the shuffling machines of the paper: strict:M is M queues, standard:M
    /// is sq M times, and lazy:M is a queue and then standard:M.
    Table(table: Option<String>, "SPEC") in Table for TAKE_A_TABLE;
    /// No pile ever holds more than H cards
    MaxHeight(max_height: Option<usize>, "H") in Table for DESCRIBE_PILES;
    /// Give the cards that fit a pile of their own, such as "price>=2"
    ///
    /// A rule is as for --where. The first takes the last pile, and the next the one before it. The
    /// other cards are sorted on the piles that remain. With no --by, they all go to pile 1.
    Bin(bin: Vec<Condition>, "RULE") in Table for &[Job::Machine];
    /// Keep the piles even
    ///
    /// The tallest pile is as low as can be, with the same rounds and the same limit on piles.
    Even(even: bool, "") in Table for &[Job::Sort, Job::Shuffle];
    /// Bring equal cards together, with their groups in whichever order is quickest
    FreeOrder(free_order: bool, "") in Table for &[Job::Sort];
    /// How long to search or count; 0 means no limit [default: 10]
    TimeLimit(time_limit: Option<f64>, "SECONDS") in Table for SEARCH;

    /// Deal fair hands in one round, such as 4x13
    ///
    /// 3x10,2 is three hands of 10 and then one of 2. Each hand gets a pile.
    Hands(hands: Option<String>, "SIZES") in Randomness for &[Job::Shuffle];
    /// Let the hands leave cards over: nobody draws from those, or turns one up
    ///
    /// They get one more pile. Deal a card that is turned up as a hand of one: Euchre is 4x5,1.
    RestUnused(rest_unused: bool, "") in Randomness for &[Job::Shuffle];
    /// The deck has at most N cards, and need not be counted
    ///
    /// A guide has you deal until they run out.
    UpTo(up_to: bool, "") in Randomness for &[Job::Shuffle];
    /// How many random orders to try, where the chance cannot be counted [default: 2000]
    Samples(samples: Option<usize>, "K") in Randomness for &[Job::Odds];
    /// Draw the same order every time; not for a real game
    ///
    /// Anyone who knows a shuffle's seed knows its order, and most orders cannot occur.
    Seed(seed: Option<String>, "S") in Randomness for &[Job::Shuffle, Job::Odds];
}
