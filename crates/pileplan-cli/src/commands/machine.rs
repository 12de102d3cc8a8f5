use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;

use pileplan::ErrorKind;
use pileplan_app::machine::{Lines, Session, to_line};
use pileplan_app::message::Error;
use pileplan_app::options::Options;
use serde_json::{Value, json};

use crate::args::InputArgs;
use crate::ask::answered;
use crate::failure::{Failure, Result, Status};
use crate::flags::Flags;
use crate::interrupt::survive_file_limit;
use crate::output::{note, notes};

/// Drive a sorting machine: send each card's name, and get its pile
///
/// The machine's controller writes a line of JSON for each card, and reads one in answer. Pile 0 is
/// a reject pile, beside the others. In simulation, a double feed or a misread harms at most two
/// cards. The last answer says where each rejected card belongs.
#[derive(clap::Args)]
#[command(
    mut_arg("deck", |deck| deck.help(
        "A list of the cards, in any order: a file, a built-in order or a range such as 1-792 \
         [default: learn them in the first pass]"
    )),
    after_help = r#"The controller says:       The answer is:
  {"card": "Shock"}        {"pile": 3}
  {"card": ["DSK", "12"]}  {"pile": 3}, where there are two sort columns
  {"card": {"name": "Shock", "price": "2.10"}}   the same by column, as --bin may need
  {"card": null}           {"pile": 0}, for a card that cannot be read
  {"end": true}            {"pass": 2, "pick_up": [1, 2, 3]}: feed those piles again
                           or {"done": true, "pick_up": ..., "unseen": ..., "rejected": ...}

Examples:
  pileplan machine --piles 6 --about 500 --journal box.journal
  pileplan machine export.csv --by set,number --piles 13 --kind queue
  pileplan machine --piles 2 --bin "price>=2""#
)]
pub struct Args {
    #[command(flatten)]
    input: InputArgs,
    /// Keep every answer in this file, to go on from it after a power cut
    ///
    /// Start again with the same command. Its first line then gives the last answer.
    #[arg(long, value_name = "FILE")]
    journal: Option<PathBuf>,
}

impl Args {
    pub fn run(self, options: &Options) -> Result {
        survive_file_limit();
        let list = self.input.list_for_machine()?;
        let start =
            |list, options: &Options| Session::start(list, options, self.journal.as_deref());
        let (mut session, _) = answered(list, options, start).map_err(refusal)?;
        notes(&session.take_notes());
        if io::stdin().is_terminal() {
            note(r#"Type {"card": "Shock"} for each card, and then {"end": true}."#);
        }
        say(&session.place())?;
        let mut lines = Lines::new(io::stdin().lock());
        let unreadable = || Failure::during("cannot read standard input");
        while let Some(line) = lines.next_line().map_err(unreadable())? {
            match session.answer(&line) {
                Ok(answer) => {
                    notes(&session.take_notes());
                    say(&answer)?;
                    if session.is_done() {
                        return Ok(Status::Done);
                    }
                }
                Err(error) => {
                    say(&json!({"error": error.worded(&Flags)}))?;
                    if error.cause.kind() != ErrorKind::Input {
                        return Err(error.into());
                    }
                }
            }
        }
        if !session.is_done() {
            note("The input ended before the deck was finished.");
        }
        Ok(Status::Done)
    }
}

fn refusal(error: Error) -> Failure {
    if Session::is_impossible(&error) {
        Failure::Flawed(error.worded(&Flags))
    } else {
        error.into()
    }
}

/// Writes one line at once, since the controller is waiting for it.
fn say(value: &Value) -> Result<()> {
    let mut out = io::stdout().lock();
    let written = out.write_all(to_line(value).as_bytes()).and_then(|()| out.flush());
    written.map_err(Failure::during("cannot write to standard output"))
}
