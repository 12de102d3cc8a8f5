//! Writes results to standard output or to a file, and notes to standard error.

use std::io::{self, Write};
use std::path::Path;

use pileplan::Proof;
use pileplan_app::document::{AnyDocument, Hands};
use pileplan_app::files::save::{Destination, Sink};
use pileplan_app::files::{plan_file, proof_file};
use pileplan_app::jobs::{JobResult, Refusal};
use pileplan_app::message::Note;
use pileplan_app::options::Options;
use pileplan_app::write::{Extras, Format, Render, escape};

use crate::args::{OutputArgs, ProofArgs};
use crate::failure::{Failure, Result, Status};
use crate::flags::Flags;
use crate::interrupt::Deferred;

/// A line for standard error, which may be closed without harm.
pub fn note(text: &str) {
    let _ = writeln!(io::stderr(), "{}", escape::plain(text));
}

/// Says why a command failed. A question has a line for each answer.
pub fn failure(failure: &Failure) {
    let Failure::Job(error) = failure else { return note(&format!("error: {failure}")) };
    note(&format!("error: {}", error.without_answers(&Flags)));
    for answer in &error.answers {
        note(&format!("  {}", answer.worded(&Flags)));
    }
}

pub fn notes<'a>(notes: impl IntoIterator<Item = &'a Note>) {
    for each in notes {
        note(&each.worded(&Flags));
    }
}

/// As [`notes`], each after "Note:", which sets it apart from those on reading the input.
pub fn notes_on_result<'a>(notes: impl IntoIterator<Item = &'a Note>) {
    for each in notes {
        note(&format!("Note: {}", each.worded(&Flags)));
    }
}

/// Writes to standard output.
pub fn print(write: impl FnOnce(&mut Sink) -> io::Result<()>) -> Result {
    let written = Destination::Stdout.write(&|| false, write);
    written.map(|()| Status::Done).map_err(Failure::during("cannot write to standard output"))
}

/// Writes to `path`, or to standard output if that is absent or `-`.
pub fn emit(path: Option<&Path>, write: impl FnOnce(&mut Sink) -> io::Result<()>) -> Result {
    let Some(path) = path.filter(|&path| path != Path::new("-")) else { return print(write) };
    let failure = || Failure::during(format!("cannot write {}", path.display()));
    let destination = Destination::of(path).map_err(failure())?;
    // Only a temporary file needs clearing up. A pipe may block, so there a signal stays fatal.
    let deferred = matches!(destination, Destination::File(_)).then(Deferred::begin);
    let interrupted = || deferred.as_ref().is_some_and(Deferred::received);
    match destination.write(&interrupted, write) {
        Ok(()) => Ok(Status::Done),
        Err(_) if interrupted() => Err(Failure::Interrupted),
        Err(error) => Err(failure()(error)),
    }
}

/// The named format, or else the one that suits the output file, with a note if none does.
pub fn format_for(named: Option<Format>, output: Option<&Path>) -> (Format, Option<Note>) {
    match (named, output) {
        (Some(format), _) => (format, None),
        (None, Some(path)) => Format::for_path(path, Format::Text),
        (None, None) => (Format::Text, None),
    }
}

impl ProofArgs {
    /// `options`, asking for a proof if it has a file to itself.
    pub fn ask(
        &self,
        options: &Options,
        output: &OutputArgs,
        inputs: &[Option<&Path>],
    ) -> Result<Options> {
        let place = |path: &Path| path.canonicalize().or_else(|_| std::path::absolute(path)).ok();
        let is_ours =
            |path: &Path| self.proof.as_deref().is_some_and(|own| place(own) == place(path));
        if is_ours(output.output.as_deref().unwrap_or(Path::new("-"))) {
            return Err(Failure::Usage(
                "the answer and --proof cannot go to the same place".into(),
            ));
        }
        if let Some(input) = inputs.iter().flatten().find(|path| path.is_file() && is_ours(path)) {
            return Err(Failure::Usage(format!(
                "--proof would replace the cards in {}",
                input.display()
            )));
        }
        Ok(Options { prove: self.proof.is_some(), ..options.clone() })
    }

    pub fn write(&self, proof: Option<&Proof>) -> Result {
        let Some(proof) = proof else { return Ok(Status::Done) };
        emit(self.proof.as_deref(), |out| proof_file::write(proof, out))
    }
}

impl OutputArgs {
    /// Whether the user has said nothing about the form of the plan, or where it goes.
    pub fn is_left_open(&self) -> bool {
        self.format.is_none() && self.output.is_none() && !self.reveal && !self.bom
    }

    pub fn write(&self, document: &AnyDocument) -> Result {
        let (format, doubt) = format_for(self.format, self.output.as_deref());
        let rendering = document.render(format, Extras { reveal: self.reveal, bom: self.bom })?;
        let status = emit(self.output.as_deref(), |out| rendering.write(out))?;
        // CSV has no place to say what is proven.
        let is_unproven = matches!(document, AnyDocument::Plan(plan) if !plan.optimal);
        if self.output.is_some() || format == Format::Csv && is_unproven {
            note(&document.summary());
        }
        // These forms have no place for a sentence, and a file is not read at once.
        if (self.output.is_some() || matches!(format, Format::Json | Format::Csv))
            && let AnyDocument::Plan(plan) = document
            && plan.hands().is_some()
        {
            note(Hands::CAUTION);
        }
        notes(&doubt);
        if format == Format::Html
            && let Some(path) = self.output.as_deref().filter(|path| path.is_file())
        {
            note(&format!("Open {} in a browser.", path.display()));
        }
        Ok(status)
    }

    pub fn write_answer(&self, answer: JobResult, proof: &ProofArgs) -> Result {
        let status = match answer.result {
            Ok(document) => self.write(&AnyDocument::Plan(document))?,
            Err(refusal) => self.write_refusal(&refusal)?,
        };
        notes_on_result(&answer.notes);
        proof.write(answer.proof.as_ref())?;
        Ok(status)
    }

    /// A refusal never replaces a file, which may hold an earlier plan.
    fn write_refusal(&self, Refusal { impossible, reason, table }: &Refusal) -> Result {
        let (verdict, status) = if *impossible {
            ("Impossible", Status::Impossible)
        } else {
            ("Undecided", Status::Undecided)
        };
        let reason = reason.worded(&Flags);
        match format_for(self.format, self.output.as_deref()).0 {
            Format::Json => {
                print(|out| plan_file::write_refusal(*impossible, &reason, table.as_deref(), out))?;
            }
            Format::Text => {
                print(|out| writeln!(out, "{verdict}. {reason}"))?;
            }
            _ => note(&format!("{verdict}. {reason}")),
        }
        Ok(status)
    }
}
