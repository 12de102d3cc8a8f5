use std::path::PathBuf;

use crate::args::OutputArgs;
use crate::failure::Result;
use crate::input;

/// Show a saved plan in another form
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  pileplan show plan.json
  pileplan show plan.json -o guide.html")]
pub struct Args {
    /// A plan file, a split file or a walk file, or - for standard input
    plan: PathBuf,
    #[command(flatten)]
    output: OutputArgs,
}

impl Args {
    pub fn run(self) -> Result {
        self.output.write(&input::working_plan(&self.plan)?)
    }
}
