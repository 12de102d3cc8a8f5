use std::io::IsTerminal;
use std::path::PathBuf;

use pileplan_app::document::AnyDocument;
use pileplan_app::script::Script;

use crate::failure::{Failure, Result};
use crate::input;
use crate::terminal::{self, Origin};

/// Follow a saved plan, move by move, in the terminal
#[derive(clap::Args)]
#[command(after_help = "\
Space, Enter, Right or Page Down goes on; Left, Backspace or Page Up steps back. Type a number and
Enter to jump to that move. Home starts again, Ctrl-Z undoes any jump, and Esc or q leaves.
DealerPlace is kept for each plan. In a shuffle with no count, press e when your hand is empty.
After a mistake, ? shows what each pile should hold, and offers to finish by chart from any order.
While dealing a step of a split, type a few letters to find a card.

Examples:
  pileplan deal plan.json
  pileplan shuffle 60 --format json | pileplan deal -")]
pub struct Args {
    /// A plan file, a split file or a walk file, or - for standard input
    plan: PathBuf,
}

impl Args {
    pub fn run(self) -> Result {
        let (document, progress) = input::working_plan_with_progress(&self.plan)?;
        if !std::io::stdout().is_terminal() {
            return Err(Failure::Usage("deal needs a terminal; use show to print the plan".into()));
        }
        let script = match &document {
            AnyDocument::Plan(plan) => Script::of_plan(plan)?,
            AnyDocument::Split(split) => Script::of_split(split)?,
            AnyDocument::Walk(walk) => Script::of_walk(walk)?,
        };
        terminal::run(&script, Origin::File(progress.as_ref()))
    }
}
