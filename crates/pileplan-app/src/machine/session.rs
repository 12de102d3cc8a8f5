//! One session: it answers each line, and keeps the journal.

use std::path::Path;

use pileplan::{Machine, PileType};
use serde_json::{Value, json};

use super::heading;
use super::journal::{Entry, Journal};
use super::setup::{check_room, note_on_room, pile_type, request};
use super::watch::Watch;
use super::wire::{self, Said};
use crate::message::{Advice, Cause, Error, MachineFault, Note, Remark, Result, Setting};
use crate::options::{Opt, Options};
use crate::read::{Card, Inputs, Roster};

const FORMAT: &str = "pileplan-machine/1";

pub struct Session {
    roster: Roster,
    machine: Machine<Card>,
    watch: Watch,
    journal: Option<Journal>,
    /// Why the session cannot go on, as when its journal fell behind.
    failure: Option<Error>,
    /// The last line that was answered, together with its answer.
    last: Option<Value>,
    /// The answer that finished the deck.
    ending: Option<Value>,
    notes: Vec<Note>,
}

impl Session {
    /// Begins a session, or goes on with the one in the `journal`.
    pub fn start(list: Option<Inputs>, options: &Options, journal: Option<&Path>) -> Result<Self> {
        let pile_type = pile_type(options)?;
        let (roster, notes) = Roster::read(list, &heading::options_to_go_on(journal, options))?;
        let request = request(options, pile_type);
        let machine = match &roster.list {
            Some(list) => Machine::with_list(request, list)?,
            None => Machine::new(request)?,
        };
        check_room(&roster, options)?;
        let listed = roster.list.as_ref().map_or(0, Vec::len);
        let mut session = Self {
            roster,
            machine,
            watch: Watch::new(pile_type, listed),
            journal: None,
            failure: None,
            last: None,
            ending: None,
            notes,
        };
        if let Some(path) = journal {
            let heading = heading::of(&session.roster, options);
            session.journal = Some(Journal::open(path, &heading, |entry| session.recall(entry))?);
        }
        session.notes.extend(session.note_on_start(pile_type, options));
        Ok(session)
    }

    fn note_on_start(&self, pile_type: PileType, options: &Options) -> Option<Note> {
        let for_another = Advice::Plain("For another deck, name a new journal");
        if self.is_done() {
            return Some(Note::new(Remark::JournalFinished).with(for_another));
        }
        if self.last.is_some() {
            let remark =
                Remark::GoingOn { pass: self.machine.pass_number(), dealt: self.machine.dealt() };
            return Some(Note::new(remark).with(for_another));
        }
        if self.roster.list.is_some() {
            return None;
        }
        if pile_type == PileType::Stack && options.about.is_none() {
            let advice = Advice::using("To give one", [Setting::of(Opt::About)]);
            return Some(Note::new(Remark::CountWouldHelp).with(advice));
        }
        note_on_room(options)
    }

    /// Whether [`Self::start`] failed because the list cannot fit on the piles, which is no mistake in it.
    pub fn is_impossible(error: &Error) -> bool {
        matches!(*error.cause, Cause::Machine(MachineFault::Overfull { .. }))
    }

    /// Where the session stands. This is its first line.
    pub fn place(&self) -> Value {
        let mut place = json!({"format": FORMAT, "pass": self.machine.pass_number()});
        if let Some(last) = &self.last {
            place["dealt"] = self.machine.dealt().into();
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
        std::mem::take(&mut self.notes)
    }

    /// The answer to a controller's line. After an error of the kind `Input`, nothing has changed. After
    /// any other, the session is over.
    pub fn answer(&mut self, line: &[u8]) -> Result<Value> {
        if let Some(failure) = &self.failure {
            return Err(failure.clone());
        }
        match Said::parse(line)? {
            Said::Card(values) => self.deal(Some(&self.roster.card(&values)?)),
            Said::Unreadable => self.deal(None),
            Said::End => {
                // A power cut may have come between the journal and the answer.
                if let Some(ending) = &self.ending {
                    return Ok(ending.clone());
                }
                let answer = self.end_pass()?;
                self.write(&json!({"end": true}))?;
                Ok(answer)
            }
        }
    }

    fn deal(&mut self, card: Option<&Card>) -> Result<Value> {
        let pile = self.machine.deal(card.cloned())?;
        let entry = self.after_card(card, pile);
        self.write(&entry)?;
        Ok(json!({"pile": pile}))
    }

    /// Keeps what a dealt card shows, and returns its line for the journal.
    fn after_card(&mut self, card: Option<&Card>, pile: usize) -> Value {
        if let Some(card) = card {
            self.notes.extend(self.roster.notice(card));
            let list = self.roster.list.as_deref();
            self.notes.extend(self.watch.card(card, pile, &self.machine, list));
        }
        let entry = json!({"card": card.map(wire::name), "pile": pile});
        self.last = Some(entry.clone());
        entry
    }

    fn end_pass(&mut self) -> Result<Value> {
        let pass = self.machine.pass_number();
        let fed = self.machine.dealt();
        let end = self.machine.end_pass()?;
        self.notes.extend(self.watch.end(pass, fed, &end));
        let answer = wire::ending(&end, self.machine.pass_number());
        self.last = Some(answer.clone());
        self.ending = end.is_done.then(|| answer.clone());
        Ok(answer)
    }

    fn recall(&mut self, Entry { said, pile }: Entry) -> Result<()> {
        let card = match said {
            Said::End => return self.end_pass().map(drop),
            Said::Unreadable => None,
            Said::Card(values) => Some(self.roster.card(&values)?),
        };
        self.machine.recall(card.clone(), pile)?;
        self.after_card(card.as_ref(), pile);
        Ok(())
    }

    fn write(&mut self, entry: &Value) -> Result<()> {
        let Some(journal) = &mut self.journal else { return Ok(()) };
        journal.write(entry).inspect_err(|error| self.failure = Some(error.clone()))
    }
}
