//! One session: it answers each line, and keeps the journal.

use std::path::Path;

use pileplan::Handling;
use serde_json::{Value, json};

use super::heading;
use super::journal::{Entry, Journal};
use super::sorter::{RecalledEnd, Sorter};
use super::wire::{self, Said};
use crate::message::{Advice, Cause, Error, MachineFault, Note, Remark, Result};
use crate::options::Options;
use crate::read::{CardReader, Inputs, Told};

const FORMAT: &str = "pileplan-machine/1";

pub struct Session {
    sorter: Sorter,
    journal: Option<Journal>,
    /// As the options have it.
    stated: Handling,
    /// As the journal has it so far.
    journalled: Handling,
    /// Why the session cannot go on, as when its journal fell behind.
    failure: Option<Error>,
    /// The last line that was answered, together with its answer.
    last: Option<Value>,
    /// The answer that finished the deck.
    ending: Option<Value>,
}

impl Session {
    /// Begins a session, or goes on with the one in the `journal`.
    pub fn start(list: Option<Inputs>, options: &Options, journal: Option<&Path>) -> Result<Self> {
        let to_go_on = heading::options_to_go_on(journal, options);
        let (reader, notes) = CardReader::read(list, &to_go_on)?;
        let (mut sorter, on_options) = Sorter::new(reader, &to_go_on)?;
        sorter.watch.notes = notes;
        let stated = sorter.machine.handling();
        let mut session = Self {
            sorter,
            journal: None,
            stated,
            journalled: stated,
            failure: None,
            last: None,
            ending: None,
        };
        if let Some(path) = journal {
            let heading = heading::of(&session.sorter.reader, options);
            session.journal = Some(Journal::open(path, &heading, |entry| session.recall(entry))?);
        }
        let note = session.note_on_going_on().or(on_options);
        session.sorter.watch.notes.extend(note);
        Ok(session)
    }

    fn note_on_going_on(&self) -> Option<Note> {
        self.last.as_ref()?;
        let machine = &self.sorter.machine;
        let remark = if self.is_done() {
            Remark::JournalFinished
        } else {
            Remark::GoingOn { pass: machine.pass_number(), dealt: machine.dealt() }
        };
        Some(Note::new(remark).with(Advice::Plain("For another deck, name a new journal")))
    }

    /// Whether [`Self::start`] failed because the list cannot fit on the piles, which is no mistake in it.
    pub fn is_impossible(error: &Error) -> bool {
        matches!(*error.cause, Cause::Machine(MachineFault::Overfull { .. }))
    }

    /// Where the session stands. This is its first line.
    pub fn place(&self) -> Value {
        let mut place = json!({"format": FORMAT, "pass": self.sorter.machine.pass_number()});
        if let Some(last) = &self.last {
            place["dealt"] = self.sorter.machine.dealt().into();
            place["last"] = last.clone();
        }
        place
    }

    /// Ends the session, and frees its journal for another.
    pub fn close(&mut self) {
        self.journal = None;
        self.failure = Some(MachineFault::Closed.into());
    }

    pub fn is_done(&self) -> bool {
        self.ending.is_some()
    }

    /// The notes that have come up since they were last taken.
    pub fn take_notes(&mut self) -> Vec<Note> {
        std::mem::take(&mut self.sorter.watch.notes)
    }

    /// The answer to a controller's line. After an error of the kind `Input`, nothing has changed. After
    /// any other, the session is over.
    pub fn answer(&mut self, line: &[u8]) -> Result<Value> {
        if let Some(failure) = &self.failure {
            return Err(failure.clone());
        }
        match Said::parse(line)? {
            Said::Card(told) => {
                let told = told.filter(|told| !self.sorter.reader.is_unread(told));
                let entry = self.deal(told.as_ref(), None)?;
                let answer = json!({"pile": entry["pile"]});
                self.write(entry)?;
                Ok(answer)
            }
            Said::End => {
                // A power cut may have come between the journal and the answer.
                if let Some(ending) = &self.ending {
                    return Ok(ending.clone());
                }
                let (answer, entry) = self.end_pass(None)?;
                self.write(entry)?;
                Ok(answer)
            }
        }
    }

    /// Returns the card's line for the journal.
    fn deal(&mut self, told: Option<&Told>, recalled: Option<usize>) -> Result<Value> {
        let pile = self.sorter.deal(told, recalled)?;
        let entry = json!({"card": told.map(wire::told), "pile": pile});
        self.last = Some(entry.clone());
        Ok(entry)
    }

    /// Returns the answer, and the line for the journal.
    fn end_pass(&mut self, recalled: Option<RecalledEnd>) -> Result<(Value, Value)> {
        let (end, is_checked) = self.sorter.end_pass(recalled)?;
        let Sorter { machine, turned_away, .. } = &self.sorter;
        let mut answer = wire::ending(&end, machine.pass_number(), turned_away);
        if machine.handling() != self.stated {
            answer["handling"] = wire::handling(machine.handling());
        }
        self.last = Some(answer.clone());
        self.ending = end.is_done.then(|| answer.clone());
        let entry =
            if is_checked { json!({"end": true, "check": true}) } else { json!({"end": true}) };
        Ok((answer, entry))
    }

    fn recall(&mut self, Entry { said, pile, handling, is_checked }: Entry) -> Result<()> {
        self.journalled = handling.unwrap_or(self.journalled);
        match said {
            Said::Card(told) => self.deal(told.as_ref(), Some(pile)).map(drop),
            Said::End => {
                self.end_pass(Some(RecalledEnd { handling: self.journalled, is_checked })).map(drop)
            }
        }
    }

    /// Writes `entry`, together with any correction that it has led to.
    fn write(&mut self, mut entry: Value) -> Result<()> {
        let Some(journal) = &mut self.journal else { return Ok(()) };
        let handling = self.sorter.machine.handling();
        if std::mem::replace(&mut self.journalled, handling) != handling {
            entry["handling"] = wire::handling(handling);
        }
        journal.write(&entry).inspect_err(|error| self.failure = Some(error.clone()))
    }
}
