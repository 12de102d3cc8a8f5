//! Puts a question about the input to a person at a terminal.

use std::io::{self, IsTerminal, Write};

use pileplan_app::message::{Choice, Error, Result, Setting};
use pileplan_app::options::Options;

use crate::flags::{self, Flags};
use crate::output::note;

/// What `read` makes of `input`, and the options that it took. In a terminal, each question is asked on
/// the spot, and its answer is added to the options. Anywhere else, a question is an error.
pub fn answered<I: Clone, T>(
    input: I,
    options: &Options,
    read: impl Fn(I, &Options) -> Result<T>,
) -> Result<(T, Options)> {
    if !(io::stdin().is_terminal() && io::stderr().is_terminal()) {
        return Ok((read(input, options)?, options.clone()));
    }
    let mut answers: Vec<Setting> = Vec::new();
    loop {
        let options = options.with(&answers);
        let error = match read(input.clone(), &options) {
            Ok(result) => {
                if !answers.is_empty() {
                    note(&format!(
                        "Next time, add: {}",
                        flags::as_typed(&flags::arguments(&answers))
                    ));
                }
                return Ok((result, options));
            }
            Err(error) => error,
        };
        let Some(Choice { settings, .. }) = choose(&error) else { return Err(error) };
        answers.retain(|earlier| settings.iter().all(|later| later.option != earlier.option));
        answers.extend(settings.iter().cloned());
    }
}

/// The answer that the user picks, unless this is no question, or they pick none.
fn choose(question: &Error) -> Option<&Choice> {
    let likeliest = question.answers.first()?;
    // Enter takes the likeliest of several answers. A lone one is a yes to something that may be untrue.
    let default = Some(likeliest).filter(|_| question.answers.len() > 1);
    let hint = if default.is_some() { " [1]" } else { "" };
    note(&question.without_answers(&Flags));
    for (number, answer) in (1..).zip(&question.answers) {
        note(&format!("  {number}. {}", answer.worded(&Flags)));
    }
    loop {
        let _ = write!(io::stderr(), "Type a number, or q to stop{hint}: ");
        let mut line = String::new();
        if !io::stdin().read_line(&mut line).is_ok_and(|bytes| bytes > 0) {
            // Ctrl-D leaves the cursor after the prompt.
            note("");
            return None;
        }
        let chosen = match line.trim() {
            "" => default,
            "q" | "Q" => return None,
            typed => typed
                .parse::<usize>()
                .ok()
                .and_then(|number| question.answers.get(number.checked_sub(1)?)),
        };
        if chosen.is_some() {
            return chosen;
        }
        note("That is not the number of an answer.");
    }
}
