//! Arguments that say where cards come from and where a plan goes.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use pileplan_app::options::whole_number;
use pileplan_app::write::Format;

/// For a split or a walk. A tableau and a picture show rounds, which these do not have.
pub const FORMS_WITHOUT_ROUNDS: &[&str] = &["text", "json", "csv", "html"];

/// A parser that offers `names` in help and completions.
pub fn one_of(names: &'static [&'static str]) -> impl TypedValueParser<Value = Format> {
    PossibleValuesParser::new(names)
        .try_map(|name| Format::named(&name).map_err(|error| *error.cause))
}

#[derive(clap::Args)]
pub struct DeckArgs {
    /// A file, - for standard input, a range such as 1-52, or new-deck, mnemonica, aronson or si-stebbins; top card first
    pub deck: Option<PathBuf>,
    /// The deck, typed here instead of in a file
    #[arg(
        long,
        value_name = "TEXT",
        conflicts_with = "deck",
        allow_hyphen_values = true,
        help_heading = "Input"
    )]
    pub cards: Option<String>,
}

#[derive(clap::Args)]
pub struct InputArgs {
    #[command(flatten)]
    pub deck: DeckArgs,
    /// The wanted order, as a file or a built-in order [default: ascending]
    #[arg(long, value_name = "DECK", help_heading = "Input")]
    pub to: Option<PathBuf>,
    /// The wanted order, typed here instead of in a file; ? is any one card, and ... is all the rest
    #[arg(
        long,
        value_name = "TEXT",
        conflicts_with = "to",
        allow_hyphen_values = true,
        help_heading = "Input"
    )]
    pub to_cards: Option<String>,
}

#[derive(clap::Args)]
pub struct OutputArgs {
    /// The form of the plan [default: by the extension of -o, or text]
    ///
    /// text is instructions to read, and html a guide that deals with you in a browser. json is the
    /// file to keep, and csv has a row for each move. tableau and svg draw each round of a plan.
    #[arg(long, value_name = "F", value_parser = one_of(&Format::NAMES))]
    pub format: Option<Format>,
    /// Write to this file, such as plan.html
    ///
    /// An existing file is replaced only once the new one is complete.
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// End the instructions with the resulting order
    #[arg(long)]
    pub reveal: bool,
    /// Start the csv form with a byte-order mark, so that Excel reads its accents
    #[arg(long)]
    pub bom: bool,
}

#[derive(clap::Args)]
pub struct ProofArgs {
    /// Also write a proof of "impossible" or of "optimal", which the check command verifies
    #[arg(long, value_name = "FILE", help_heading = "Piles and rounds")]
    pub proof: Option<PathBuf>,
}

/// For the commands that are about a random order, and so take no deck.
pub fn number_of_cards(typed: &str) -> std::result::Result<usize, &'static str> {
    whole_number(typed)
        .ok_or("this takes a whole number of cards, such as 52, and no deck: the order is random")
}
