//! The one definition of each option.
//!
//! The command line makes its flags from this list. Python's keywords and the page's fields are
//! checked against it by their tests.

use pileplan::Kind;

/// Something that a front end can ask for, and that takes options.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Job {
    Sort,
    Split,
    Shuffle,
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
            "shuffle" => Self::Shuffle,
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

/// The values of an option.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Takes {
    /// It is on or off.
    Nothing,
    Whole,
    Seconds,
    Text,
    OneOf(&'static [&'static str]),
    /// Any number of [`Order`]s.
    Orders,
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
                        name: stringify!($field),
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
        }
    };
}

const READ_A_DECK: &[Job] =
    &[Job::Sort, Job::Split, Job::Analyze, Job::Simulate, Job::Cnf, Job::Cases, Job::Machine];
const READ_A_TARGET: &[Job] =
    &[Job::Sort, Job::Split, Job::Analyze, Job::Cnf, Job::Cases, Job::Machine];
const LIMIT_A_TABLE: &[Job] = &[Job::Sort, Job::Shuffle, Job::Odds];
const DESCRIBE_PILES: &[Job] = &[Job::Sort, Job::Shuffle, Job::Odds, Job::Machine];
const TAKE_A_TABLE: &[Job] =
    &[Job::Sort, Job::Shuffle, Job::Odds, Job::Simulate, Job::Cnf, Job::Cases];
const SEARCH: &[Job] = &[Job::Sort, Job::Shuffle, Job::Odds, Job::Analyze, Job::Cases];
/// Not `Cases`: its command defines this flag itself, because there it can also give the number of
/// cases.
const COUNT_CARDS: &[Job] =
    &[Job::Sort, Job::Split, Job::Analyze, Job::Simulate, Job::Cnf, Job::Machine];

options! {
    /// The numbers are the position of each card, not the card at each position
    ///
    /// 2 3 1 then means that card 1 lies second, card 2 third, and card 3 on top.
    Positions(positions: bool, "") in Input for READ_A_DECK;
    /// The columns of a spreadsheet to sort by, such as set,number
    ///
    /// Add :desc to a column for descending order. :usual puts rarities, colours or conditions in
    /// their game's order, and :no-article ignores a leading The, A or An. Where a column could be
    /// read in two ways, :text, :point, :comma, :dmy or :mdy says which.
    By(by: Option<String>, "COL,...") in Input for READ_A_DECK;
    /// Your own order for a sort column's values, such as set=XLN,DSK
    ///
    /// COL=@FILE reads the values from a file, one to a line. Values that are not listed go last.
    Order(order: Vec<Order>, "COL=A,B,C") in Input for READ_A_DECK;
    /// The sheet of a workbook [default: the one that has the columns]
    Sheet(sheet: Option<String>, "NAME") in Input for READ_A_DECK;
    /// The quantity column, if Pileplan picks the wrong one
    Count(count: Option<String>, "COL") in Input for COUNT_CARDS;
    /// Take every row as one card
    NoCount(no_count: bool, "") in Input for READ_A_DECK;
    /// The form of the deck, where it could be read in two ways
    ReadAs(read_as: Option<Form>, "FORM") in Input for READ_A_DECK;
    /// The form of the wanted order, where it could be read in two ways
    ToReadAs(to_read_as: Option<Form>, "FORM") in Input for READ_A_TARGET;
    /// The encoding of files that are not UTF-8, UTF-16 or Windows-1252, such as shift_jis
    Encoding(encoding: Option<String>, "NAME") in Input for READ_A_DECK;
    /// With no list: about how many names there are, where the deck is a range such as A-Z
    About(about: Option<usize>, "N") in Input for &[Job::Split, Job::Machine];

    /// Plan for a deck in unknown order: you look each card up in a chart
    ///
    /// With a wanted order, the deck can be left out.
    AnyOrder(any_order: bool, "") in Table for &[Job::Sort];
    /// At most M piles in a round [default: 8, or no limit if you limit the rounds]
    ///
    /// The plan has the fewest rounds on that many piles, and then the fewest piles.
    Piles(piles: Option<usize>, "M") in Table for &[Job::Sort, Job::Split, Job::Shuffle, Job::Odds, Job::Machine];
    /// How many cards you can arrange in your hand [default: 10]
    ///
    /// A pile of at most that many cards is not dealt again.
    Hand(hand: Option<usize>, "H") in Table for &[Job::Split];
    /// Save dealing, by reading two columns in one step
    ///
    /// A large set may then take several piles, such as "NEO up to 149" and "NEO 150 and up".
    Mixed(mixed: bool, "") in Table for &[Job::Split];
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
    /// Keep the piles even
    ///
    /// The tallest pile is as low as can be, with the same rounds and the same limit on piles.
    Even(even: bool, "") in Table for &[Job::Sort, Job::Shuffle];
    /// Bring equal cards together, with their groups in whichever order is quickest
    FreeOrder(free_order: bool, "") in Table for &[Job::Sort];
    /// How long to search; 0 means no limit [default: 10]
    TimeLimit(time_limit: Option<f64>, "SECONDS") in Table for SEARCH;

    /// Deal fair hands in one round, such as 4x13
    ///
    /// 3x10,2 is three hands of 10 and then one of 2. Each hand gets a pile. Cards left over get one
    /// more, and are not shuffled.
    Hands(hands: Option<String>, "SIZES") in Randomness for &[Job::Shuffle];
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

/// A form of a list of cards that the user can name, where detection could go either way.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Form {
    List,
    Lines,
    PlayingCards,
    DeckList,
    Table,
}

impl Form {
    const ALL: [Self; 5] =
        [Self::List, Self::Lines, Self::PlayingCards, Self::DeckList, Self::Table];
    const NAMES: [&str; 5] = ["list", "lines", "playing-cards", "deck-list", "spreadsheet"];
    /// Scripts may still give `spreadsheet` this name. Elsewhere a table is the piles.
    pub const OLD_NAME_OF_SPREADSHEET: &str = "table";

    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize]
    }
}

/// The order of one column's values.
#[derive(Debug, Clone)]
pub struct Order {
    pub column: String,
    pub values: Vec<String>,
}

impl Order {
    /// From `COL=A,B,C`, or from `COL=` and then a line to each value.
    fn parse(text: &str) -> Option<Self> {
        let (column, listed) = text.split_once('=')?;
        let mut values: Vec<String> = if listed.starts_with('\n') {
            listed.lines().map(str::to_owned).collect()
        } else {
            comma_separated(listed)
        };
        for value in &mut values {
            *value = value.split_whitespace().collect::<Vec<_>>().join(" ");
        }
        values.retain(|value| !value.is_empty());
        if values.is_empty() {
            return None;
        }
        Some(Self { column: column.trim().to_owned(), values })
    }
}

/// The three values of `A,B, "C, D"`. As in CSV, one that has a comma stands in quotes.
fn comma_separated(text: &str) -> Vec<String> {
    // CSV sees a quote only if it comes straight after the comma.
    let text = text.replace(", \"", ",\"");
    let reader =
        csv::ReaderBuilder::new().has_headers(false).flexible(true).from_reader(text.as_bytes());
    let mut values = Vec::new();
    for record in reader.into_records().flatten() {
        values.extend(record.iter().map(str::to_owned));
    }
    values
}

/// The type of a field of [`Options`].
trait Field {
    const TAKES: Takes;

    /// Takes its value from `text`, and says whether that was a value of this type.
    fn try_set(&mut self, text: &str) -> bool;
}

impl Field for bool {
    const TAKES: Takes = Takes::Nothing;

    fn try_set(&mut self, text: &str) -> bool {
        *self = text == "true";
        matches!(text, "true" | "false")
    }
}

impl Field for Option<usize> {
    const TAKES: Takes = Takes::Whole;

    fn try_set(&mut self, text: &str) -> bool {
        *self = text.parse().ok();
        self.is_some()
    }
}

impl Field for Option<f64> {
    const TAKES: Takes = Takes::Seconds;

    fn try_set(&mut self, text: &str) -> bool {
        *self = text.parse().ok().filter(|&seconds| seconds >= 0.0);
        self.is_some()
    }
}

impl Field for Option<String> {
    const TAKES: Takes = Takes::Text;

    fn try_set(&mut self, text: &str) -> bool {
        *self = Some(text.to_owned());
        true
    }
}

impl Field for Option<Kind> {
    const TAKES: Takes = Takes::OneOf(&["stack", "queue", "choice"]);

    fn try_set(&mut self, text: &str) -> bool {
        *self = text.parse().ok();
        self.is_some()
    }
}

impl Field for Option<Form> {
    const TAKES: Takes = Takes::OneOf(&Form::NAMES);

    fn try_set(&mut self, text: &str) -> bool {
        let by_old_name = (text == Form::OLD_NAME_OF_SPREADSHEET).then_some(Form::Table);
        *self = Form::ALL.into_iter().find(|form| form.name() == text).or(by_old_name);
        self.is_some()
    }
}

impl Field for Vec<Order> {
    const TAKES: Takes = Takes::Orders;

    fn try_set(&mut self, text: &str) -> bool {
        let Some(order) = Order::parse(text) else { return false };
        self.push(order);
        true
    }
}
