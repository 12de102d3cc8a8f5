//! `pull` and `merge`.

use std::path::{Path, PathBuf};

use pileplan::Budget;
use pileplan_app::document::AnyDocument;
use pileplan_app::document::walk::Errand;
use pileplan_app::jobs;
use pileplan_app::options::Options;
use pileplan_app::read::SortedBox;

use crate::args::{DeckArgs, FORMS_WITHOUT_ROUNDS, OutputArgs, one_of};
use crate::ask::answered;
use crate::failure::{Failure, Result};
use crate::input::{is_stdin, source};
use crate::output::notes;

/// Find the cards of a deck list or an order in a sorted box
///
/// You go through the box once, from front to back. Each stop says what to take, and where it is.
/// The options for input say how the box is read and sorted.
#[derive(clap::Args)]
#[command(
    mut_arg("deck", |deck| deck.value_name("LIST").help("The cards to take: a file, or - for standard input")),
    mut_arg("cards", |cards| cards.help("The list, typed here instead of in a file")),
    mut_arg("format", |format| format.value_parser(one_of(FORMS_WITHOUT_ROUNDS))),
    mut_arg("reveal", |reveal| reveal.hide(true)),
    after_help = "\
Examples:
  pileplan pull order.txt --from box.csv --by set,number
  pileplan pull deck.txt --from box.csv --by colour,name -o pull.html"
)]
pub struct Pull {
    #[command(flatten)]
    list: DeckArgs,
    /// A list of all the cards in the box, in any order
    #[arg(long, value_name = "BOX")]
    from: PathBuf,
    #[command(flatten)]
    output: OutputArgs,
}

/// File new cards in a sorted box
///
/// You split the new cards to put them in order, and then go through the box once, from front to
/// back. The options for input say how the box is read and sorted.
#[derive(clap::Args)]
#[command(
    mut_arg("deck", |deck| deck.value_name("NEW").help("The new cards: a file, or - for standard input")),
    mut_arg("cards", |cards| cards.help("The new cards, typed here instead of in a file")),
    mut_arg("format", |format| format.value_parser(one_of(FORMS_WITHOUT_ROUNDS))),
    mut_arg("reveal", |reveal| reveal.hide(true)),
    after_help = "\
Examples:
  pileplan merge new.csv --into box.csv --by set,number -o merge.html"
)]
pub struct Merge {
    #[command(flatten)]
    new: DeckArgs,
    /// A list of the cards that are in the box so far, in any order
    #[arg(long, value_name = "BOX")]
    into: PathBuf,
    #[command(flatten)]
    output: OutputArgs,
}

impl Pull {
    pub fn run(self, options: &Options) -> Result {
        self.output.write(&walk(Errand::Pull, &self.list, &self.from, options)?)
    }
}

impl Merge {
    pub fn run(self, options: &Options) -> Result {
        self.output.write(&walk(Errand::Merge, &self.new, &self.into, options)?)
    }
}

fn walk(errand: Errand, list: &DeckArgs, in_box: &Path, options: &Options) -> Result<AnyDocument> {
    if list.uses_stdin() && is_stdin(in_box) {
        return Err(Failure::Usage(
            "the list and the box cannot both come from standard input".into(),
        ));
    }
    let read_and_plan = |(in_box, list), options: &Options| {
        jobs::walk(errand, list, SortedBox::read(in_box, options)?, options, &Budget::default())
    };
    let ((walk, all_notes), _) =
        answered((source(in_box)?, list.source()?), options, read_and_plan)?;
    notes(&all_notes);
    Ok(AnyDocument::Walk(walk))
}
