//! `pull` and `merge`.

use std::path::{Path, PathBuf};

use pileplan::Budget;
use pileplan_app::document::AnyDocument;
use pileplan_app::document::walk::WalkDocument;
use pileplan_app::jobs;
use pileplan_app::message::{self, Note};
use pileplan_app::options::Options;
use pileplan_app::read::{SortedBox, Source};

use crate::args::{DeckArgs, OutputArgs, one_of};
use crate::ask::answered;
use crate::failure::{Failure, Result};
use crate::input::{is_stdin, source};
use crate::output::notes;

const FORMS: &[&str] = &["text", "json", "csv", "html"];

/// Find the cards of a deck list or an order in a sorted box
///
/// You go through the box once, from front to back. Each stop says what to take, and where it is.
/// The options for input say how the box is read and sorted.
#[derive(clap::Args)]
#[command(
    mut_arg("deck", |deck| deck.value_name("LIST").help("The cards to take: a file, or - for standard input")),
    mut_arg("cards", |cards| cards.help("The list, typed here instead of in a file")),
    mut_arg("format", |format| format.value_parser(one_of(FORMS))),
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
    mut_arg("format", |format| format.value_parser(one_of(FORMS))),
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
        let pull =
            |list, in_box: &mut SortedBox, options: &Options| jobs::pull(&list, in_box, options);
        self.output.write(&walk(&self.list, &self.from, options, pull)?)
    }
}

impl Merge {
    pub fn run(self, options: &Options) -> Result {
        let merge = |new, in_box: &mut SortedBox, options: &Options| {
            jobs::merge(new, in_box, options, &Budget::default())
        };
        self.output.write(&walk(&self.new, &self.into, options, merge)?)
    }
}

fn walk(
    list: &DeckArgs,
    in_box: &Path,
    options: &Options,
    plan: impl Fn(Source, &mut SortedBox, &Options) -> message::Result<(WalkDocument, Vec<Note>)>,
) -> Result<AnyDocument> {
    if list.uses_stdin() && is_stdin(in_box) {
        return Err(Failure::Usage(
            "the list and the box cannot both come from standard input".into(),
        ));
    }
    let read_and_plan = |(in_box, list), options: &Options| {
        let mut in_box = SortedBox::read(in_box, options)?;
        let (walk, on_list) = plan(list, &mut in_box, options)?;
        Ok((walk, [in_box.notes, on_list].concat()))
    };
    let ((walk, all_notes), _) =
        answered((source(in_box)?, list.source()?), options, read_and_plan)?;
    notes(&all_notes);
    Ok(AnyDocument::Walk(walk))
}
