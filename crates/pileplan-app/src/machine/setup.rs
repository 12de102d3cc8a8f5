//! From the options to the piles that a machine has.

use pileplan::{Kind, Machine, MachineRequest, PileType, Request};

use crate::message::{Advice, Error, MachineFault, Note, Place, Remark, Result, Setting};
use crate::options::{Opt, Options};
use crate::read::{Card, CardReader};

/// On one pile, no order can be changed but for its reverse.
const FEWEST_TO_SORT_ON: usize = 2;

pub(super) fn piles(options: &Options) -> usize {
    options.piles.unwrap_or(Request::DEFAULT_PILES)
}

/// The piles that no rule takes.
pub(super) fn piles_left(options: &Options) -> usize {
    piles(options).saturating_sub(options.bin.len())
}

/// A machine for the cards that fit no rule, and a note if it could do better.
pub(super) fn machine(
    reader: &CardReader,
    options: &Options,
) -> Result<(Machine<Card>, Option<Note>)> {
    let mut request = match options.kind {
        None => MachineRequest::default(),
        Some(Kind::Stack) => MachineRequest::default().pile_type(PileType::Stack),
        Some(Kind::Queue) => MachineRequest::default().pile_type(PileType::Queue),
        Some(_) => return Err(Error::from(MachineFault::ChoicePiles).at(Place::Option(Opt::Kind))),
    };
    check_rules(reader, options)?;
    let piles = piles_left(options);
    // With rules alone, it deals nothing, and only counts the cards.
    let sorted_on = if reader.is_sorted { piles } else { piles.max(FEWEST_TO_SORT_ON) };
    request = request.piles(sorted_on);
    if let Some(cards) = options.max_height {
        request = request.max_height(cards);
    }
    if let Some(cards) = options.about {
        request = request.about(cards);
    }
    let machine = match &reader.list {
        Some(list) => Machine::with_list(request, list)?,
        None => Machine::new(request)?,
    };
    if !reader.is_sorted {
        return Ok((machine, None));
    }
    match reader.expected(options, piles) {
        Some(cards) if reader.list.is_some() => {
            check_room(cards.len(), options)?;
            Ok((machine.expecting(cards), None))
        }
        Some(values) => Ok((machine.expecting(values), note_on_room(options))),
        None if options.kind != Some(Kind::Queue) && options.about.is_none() => {
            let advice = Advice::using("To give one", [Setting::of(Opt::About)]);
            Ok((machine, Some(Note::new(Remark::CountWouldHelp).with(advice))))
        }
        None => Ok((machine, note_on_room(options))),
    }
}

/// Refuses rules that leave too few piles for the other cards.
fn check_rules(reader: &CardReader, options: &Options) -> Result<()> {
    let (fewest, needed) = if reader.is_sorted {
        (FEWEST_TO_SORT_ON, "sorting them takes two")
    } else {
        (1, "they need one")
    };
    let (rules, left) = (options.bin.len(), piles_left(options));
    if rules == 0 || left >= fewest {
        return Ok(());
    }
    let error = Error::from(MachineFault::TooManyRules { rules, left, needed });
    Err(error.at(Place::Option(Opt::Bin)).with(more_piles(fewest, options)))
}

/// Refuses a list with so many `cards` to sort, if the piles cannot hold them.
fn check_room(cards: usize, options: &Options) -> Result<()> {
    let Some(height) = options.max_height else { return Ok(()) };
    let (piles, needed) = (piles_left(options), cards.div_ceil(height));
    if piles >= needed {
        return Ok(());
    }
    Err(Error::from(MachineFault::Overfull { piles, height, cards })
        .with(more_piles(needed, options)))
}

/// Warns of a rough count that the piles cannot hold. It is only a guess, so it is not refused.
fn note_on_room(options: &Options) -> Option<Note> {
    let height = options.max_height?;
    let (piles, needed) = (piles_left(options), options.about?.div_ceil(height));
    (piles < needed)
        .then(|| Note::new(Remark::LittleRoom(piles * height)).with(more_piles(needed, options)))
}

/// So that this many are left beside those of the rules.
fn more_piles(needed: usize, options: &Options) -> Advice {
    Advice::using(
        "To make room",
        [Setting::to(Opt::Piles, needed.saturating_add(options.bin.len()))],
    )
}
