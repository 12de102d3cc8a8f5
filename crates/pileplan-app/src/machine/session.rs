//! One session: it answers each line, and keeps the journal.

use std::path::Path;

use pileplan::{Kind, Machine, MachineRequest, PileType, Request};
use serde_json::{Value, json};
use sha2::{Digest, Sha256};

use super::journal::{self, Entry, Journal};
use super::wire::{self, Said};
use crate::message::{Advice, Cause, Error, MachineFault, Note, Place, Remark, Result, Setting};
use crate::options::{Opt, Options};
use crate::read::{Card, Inputs, Roster};

const FORMAT: &str = "pileplan-machine/1";
/// The number of the reject pile.
const REJECT: usize = 0;

pub struct Session {
    roster: Roster,
    machine: Machine<Card>,
    pile_type: PileType,
    journal: Option<Journal>,
    /// Why the session cannot go on, as when its journal fell behind.
    failure: Option<Error>,
    /// The last line that was answered, together with its answer.
    last: Option<Value>,
    /// The answer that finished the deck.
    ending: Option<Value>,
    notes: Vec<Note>,
    /// Each is remarked on only once.
    has_rejected_at_first: bool,
    was_fed_out_of_order: bool,
}

impl Session {
    /// Begins a session, or goes on with the one in the `journal`.
    pub fn start(list: Option<Inputs>, options: &Options, journal: Option<&Path>) -> Result<Self> {
        let pile_type = pile_type(options)?;
        let (roster, notes) = Roster::read(list, options)?;
        let request = request(options, pile_type);
        let machine = match &roster.list {
            Some(list) => Machine::with_list(request, list)?,
            None => Machine::new(request)?,
        };
        check_room(&roster, options)?;
        let mut session = Self {
            roster,
            machine,
            pile_type,
            journal: None,
            failure: None,
            last: None,
            ending: None,
            notes,
            has_rejected_at_first: false,
            was_fed_out_of_order: false,
        };
        if let Some(path) = journal {
            let heading = heading(&session.roster, options);
            session.journal = Some(Journal::open(path, &heading, |entry| session.recall(entry))?);
        }
        let needs_count = session.roster.list.is_none() && pile_type == PileType::Stack;
        if needs_count && options.about.is_none() && session.last.is_none() {
            let advice = Advice::using("To give a rough count", [Setting::of(Opt::About)]);
            session.notes.push(Note::new(Remark::MachineWithoutCount).with(advice));
        }
        Ok(session)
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
            Said::Card(values) => self.deal(Some(self.roster.card(&values)?)),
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

    fn deal(&mut self, card: Option<Card>) -> Result<Value> {
        let pile = self.machine.deal(card.clone())?;
        let entry = self.after_card(card.as_ref(), pile)?;
        self.write(&entry)?;
        if let Some(card) = card {
            self.remark_on(&card, pile);
        }
        Ok(json!({"pile": pile}))
    }

    /// Keeps what a dealt card shows, and returns its line for the journal.
    fn after_card(&mut self, card: Option<&Card>, pile: usize) -> Result<Value> {
        if let Some(card) = card {
            self.notes.extend(self.roster.notice(card)?);
        }
        let entry = json!({"card": card.map(wire::name), "pile": pile});
        self.last = Some(entry.clone());
        Ok(entry)
    }

    fn end_pass(&mut self) -> Result<Value> {
        let end = self.machine.end_pass()?;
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
        self.after_card(card.as_ref(), pile).map(drop)
    }

    fn write(&mut self, entry: &Value) -> Result<()> {
        let Some(journal) = &mut self.journal else { return Ok(()) };
        journal.write(entry).inspect_err(|error| self.failure = Some(error.clone()))
    }

    /// Notes the first sign of a mistake that would go on to reject card after card.
    fn remark_on(&mut self, card: &Card, pile: usize) {
        let pass = self.machine.pass_number();
        if pass == 1 && pile == REJECT && !self.has_rejected_at_first {
            self.has_rejected_at_first = true;
            self.notes.push(Note::new(match self.roster.list.as_deref() {
                Some(list) if !list.contains(card) => {
                    Remark::NotOnTheList { card: card.label(), example: list[0].label() }
                }
                _ => Remark::PilesFull,
            }));
        }
        if !self.was_fed_out_of_order && self.machine.began_out_of_order() {
            self.was_fed_out_of_order = true;
            let (condition, kind) = match self.pile_type {
                PileType::Stack => ("If a pile gives its first card back first", Kind::Queue),
                PileType::Queue => ("If a pile gives its last card back first", Kind::Stack),
            };
            let advice = Advice::using(condition, [Setting::to(Opt::Kind, kind.name())]);
            self.notes.push(Note::new(Remark::FedOutOfOrder(pass)).with(advice));
        }
    }
}

fn pile_type(options: &Options) -> Result<PileType> {
    match options.kind {
        None | Some(Kind::Stack) => Ok(PileType::Stack),
        Some(Kind::Queue) => Ok(PileType::Queue),
        Some(_) => Err(Error::from(MachineFault::ChoicePiles).at(Place::Option(Opt::Kind))),
    }
}

fn piles(options: &Options) -> usize {
    options.piles.unwrap_or(Request::DEFAULT_PILES)
}

fn request(options: &Options, pile_type: PileType) -> MachineRequest {
    let mut request = MachineRequest::default().piles(piles(options)).pile_type(pile_type);
    if let Some(cards) = options.max_height {
        request = request.max_height(cards);
    }
    if let Some(cards) = options.about {
        request = request.about(cards);
    }
    request
}

/// Refuses a list that the piles cannot hold.
fn check_room(roster: &Roster, options: &Options) -> Result<()> {
    let (Some(list), Some(height)) = (&roster.list, options.max_height) else { return Ok(()) };
    let piles = piles(options);
    let needed = list.len().div_ceil(height);
    if piles >= needed {
        return Ok(());
    }
    let error = Error::from(MachineFault::Overfull { piles, height, cards: list.len() });
    Err(error.with(Advice::using("To make room", [Setting::to(Opt::Piles, needed)])))
}

/// A journal's first line. It has all that must be the same for a session to go on.
fn heading(roster: &Roster, options: &Options) -> Value {
    let orders =
        options.order.iter().map(|order| format!("{}={}", order.column, order.values.join(",")));
    let orders: Vec<String> = orders.collect();
    json!({
        "format": journal::FORMAT,
        "piles": piles(options),
        "kind": options.kind.unwrap_or(Kind::Stack).name(),
        "max_height": options.max_height,
        "about": options.about,
        "by": options.by,
        "order": (!orders.is_empty()).then_some(orders),
        "list": roster.list.as_ref().map(|list| digest(list, roster.has_target())),
    })
}

/// Stands for a list, whatever the order of its rows. It goes by the values as they are spelled, since
/// a later release might correct their order.
fn digest(list: &[Card], has_target: bool) -> String {
    let mut cards: Vec<&Card> = list.iter().collect();
    cards.sort_by_key(|card| card.values());
    if has_target {
        cards.sort();
    }
    let mut hash = Sha256::new();
    for card in cards {
        hash.update(wire::name(card).to_string());
    }
    let first_half = hash.finalize().into_iter().take(size_of::<u128>());
    let number = first_half.fold(0, |number: u128, byte| number << u8::BITS | u128::from(byte));
    format!("{number:032x}")
}
