use std::io::Write;

use pileplan_app::machine::to_line;
use pileplan_app::message::{Result as Read, Setting};
use pileplan_app::options::Options;
use pileplan_app::read::{Inputs, Inspection};
use pileplan_app::write::{Format, escape};

use crate::args::{InputArgs, one_of};
use crate::ask::answered;
use crate::failure::{Failure, Result};
use crate::flags::{self, Flags};
use crate::output;

/// Show how a file is read: its first and last cards, and each row left out
#[derive(clap::Args)]
#[command(after_help = "\
It ends with the options that repeat this reading. Where something must be asked first, it exits with 2.

Examples:
  pileplan inspect export.csv --by set,number
  pileplan inspect deck.txt --format json")]
pub struct Args {
    /// The form of the answer
    #[arg(long, default_value = "text", value_parser = one_of(&["text", "json"]))]
    format: Format,
    #[command(flatten)]
    input: InputArgs,
}

impl Args {
    pub fn run(self, options: &Options) -> Result {
        let inputs = self.input.inputs(true)?;
        if self.format == Format::Json {
            return self.print_json(inputs.inspect(options)?);
        }
        let inspect = |inputs: Inputs, options: &Options| -> Read<Inspection> {
            let inspection = inputs.inspect(options)?;
            inspection.question.clone().map_or(Ok(inspection), Err)
        };
        let (inspection, _) = answered(inputs, options, inspect)?;
        let arguments = flags::as_typed(&self.arguments(&inspection.settings));
        output::print(|out| {
            inspection.write(&Flags, out)?;
            writeln!(out, "\nTo read it this way again:\n  {}", escape::plain(&arguments))
        })
    }

    fn print_json(&self, inspection: Inspection) -> Result {
        let mut json =
            inspection.json(&Flags, ("args", &|settings| flags::arguments(settings).into()))?;
        if inspection.question.is_none() {
            json["args"] = self.arguments(&inspection.settings).into();
        }
        let status = output::print(|out| out.write_all(to_line(&json).as_bytes()))?;
        inspection.question.map_or(Ok(status), |question| Err(Failure::Job(question)))
    }

    /// The arguments that give these settings, and the wanted order.
    fn arguments(&self, settings: &[Setting]) -> Vec<String> {
        let to = self.input.to.iter().map(|path| ["--to".to_owned(), path.display().to_string()]);
        let to_cards =
            self.input.to_cards.iter().map(|cards| ["--to-cards".to_owned(), cards.clone()]);
        flags::arguments(settings).into_iter().chain(to.chain(to_cards).flatten()).collect()
    }
}
