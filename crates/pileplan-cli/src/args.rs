//! Options that several commands share.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use pileplan_formats::read::Form;
use pileplan_formats::write::Format;
use pileplan_formats::{job, read};

/// A parser that offers `names` in help and completions.
pub fn one_of<T>(names: &'static [&'static str]) -> impl TypedValueParser<Value = T>
where
    T: std::str::FromStr<Err = pileplan::Error> + Clone + Send + Sync + 'static,
{
    PossibleValuesParser::new(names).try_map(|name| name.parse())
}

#[derive(clap::Args)]
pub struct DeckArgs {
    /// A file, - for standard input, or new-deck, mnemonica, aronson or si-stebbins; top card first
    pub deck: Option<PathBuf>,
    /// The deck, typed in place
    #[arg(
        long,
        value_name = "TEXT",
        conflicts_with = "deck",
        allow_hyphen_values = true,
        help_heading = "Input"
    )]
    pub cards: Option<String>,
    /// The numbers are the position of each card, not the card at each position
    #[arg(long, help_heading = "Input")]
    positions: bool,
    /// A table's sort columns; each may end in :desc, and in :text, :point, :comma, :dmy or :mdy
    #[arg(long, value_name = "COL,...", help_heading = "Input")]
    by: Option<String>,
    /// The quantity column, where the guess is wrong
    #[arg(long, value_name = "COL", help_heading = "Input")]
    count: Option<String>,
    /// Take every row as one card
    #[arg(long, conflicts_with = "count", help_heading = "Input")]
    no_count: bool,
    /// The form of the deck, where it could be read in two ways
    #[arg(long, value_name = "FORM", value_parser = one_of::<Form>(&Form::NAMES), help_heading = "Input")]
    read_as: Option<Form>,
    /// The encoding of files that are not UTF-8, UTF-16 or Windows-1252, such as shift_jis
    #[arg(long, value_name = "NAME", help_heading = "Input")]
    #[expect(clippy::doc_markdown, reason = "this is help text")]
    encoding: Option<String>,
}

impl DeckArgs {
    pub fn options(&self) -> read::Options {
        read::Options {
            positions: self.positions,
            by: self.by.clone(),
            count: self.count.clone(),
            no_count: self.no_count,
            read_as: self.read_as,
            to_read_as: None,
            encoding: self.encoding.clone(),
        }
    }
}

#[derive(clap::Args)]
pub struct InputArgs {
    #[command(flatten)]
    pub deck: DeckArgs,
    /// The wanted order, as a file or a built-in order [default: ascending]
    #[arg(long, value_name = "DECK", help_heading = "Input")]
    pub to: Option<PathBuf>,
    /// The wanted order, typed in place
    #[arg(
        long,
        value_name = "TEXT",
        conflicts_with = "to",
        allow_hyphen_values = true,
        help_heading = "Input"
    )]
    pub to_cards: Option<String>,
    /// The form of the wanted order, where it could be read in two ways
    #[arg(long, value_name = "FORM", value_parser = one_of::<Form>(&Form::NAMES), help_heading = "Input")]
    pub to_read_as: Option<Form>,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Table")]
pub struct TableArgs {
    /// Fewest rounds on at most M piles [default: 8]
    #[arg(long, value_name = "M")]
    piles: Option<usize>,
    /// Fewest piles within at most T rounds; with --piles, a limit on the rounds
    #[arg(long, value_name = "T")]
    rounds: Option<usize>,
    /// The type of the piles [default: stack, which is plain dealing]
    #[arg(long, value_parser = ["stack", "queue", "choice"])]
    kind: Option<String>,
    /// At most Q queues, in one round of choice
    #[arg(long, value_name = "Q")]
    max_queues: Option<usize>,
    /// At most S stacks, in one round of choice
    #[arg(long, value_name = "S")]
    max_stacks: Option<usize>,
    /// Exactly these rounds, such as q3s2,c4 or lazy:10
    #[arg(long, value_name = "SPEC", conflicts_with_all = ["piles", "rounds", "kind", "max_queues", "max_stacks"])]
    table: Option<String>,
    /// How long to search over choice piles; 0 means no limit [default: 10]
    #[arg(long, value_name = "SECONDS", allow_negative_numbers = true)]
    time_limit: Option<f64>,
}

impl From<TableArgs> for job::Options {
    fn from(
        TableArgs { piles, rounds, kind, max_queues, max_stacks, table, time_limit }: TableArgs,
    ) -> Self {
        Self { piles, rounds, kind, max_queues, max_stacks, table, time_limit, any_order: false }
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Output")]
pub struct OutputArgs {
    /// The form of the plan [default: by the extension of -o, or text]
    #[arg(long, value_name = "F", value_parser = one_of::<Format>(&Format::NAMES))]
    format: Option<Format>,
    /// Write to this file, replacing it only once the new one is complete
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// End the instructions with the resulting order
    #[arg(long)]
    pub reveal: bool,
}

impl OutputArgs {
    pub fn format(&self) -> Format {
        format_for(self.format, self.output.as_deref())
    }
}

/// The named format, or else the one that suits the output file.
pub fn format_for(named: Option<Format>, output: Option<&std::path::Path>) -> Format {
    named
        .or_else(|| Some(Format::for_extension(output?.extension()?.to_str()?)))
        .unwrap_or(Format::Text)
}
