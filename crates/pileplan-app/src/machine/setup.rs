//! From the options to the piles that a machine has.

use pileplan::{Kind, MachineRequest, PileType, Request};

use crate::message::{Advice, Error, MachineFault, Note, Place, Remark, Result, Setting};
use crate::options::{Opt, Options};
use crate::read::Roster;

pub(super) fn pile_type(options: &Options) -> Result<PileType> {
    match options.kind {
        None | Some(Kind::Stack) => Ok(PileType::Stack),
        Some(Kind::Queue) => Ok(PileType::Queue),
        Some(_) => Err(Error::from(MachineFault::ChoicePiles).at(Place::Option(Opt::Kind))),
    }
}

pub(super) fn piles(options: &Options) -> usize {
    options.piles.unwrap_or(Request::DEFAULT_PILES)
}

pub(super) fn request(options: &Options, pile_type: PileType) -> MachineRequest {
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
pub(super) fn check_room(roster: &Roster, options: &Options) -> Result<()> {
    let (Some(list), Some(height)) = (&roster.list, options.max_height) else { return Ok(()) };
    let piles = piles(options);
    let needed = list.len().div_ceil(height);
    if piles >= needed {
        return Ok(());
    }
    let error = Error::from(MachineFault::Overfull { piles, height, cards: list.len() });
    Err(error.with(more_piles(needed)))
}

/// Warns of a rough count that the piles cannot hold. It is only a guess, so it is not refused.
pub(super) fn note_on_room(options: &Options) -> Option<Note> {
    let height = options.max_height?;
    let piles = piles(options);
    let needed = options.about?.div_ceil(height);
    (piles < needed).then(|| Note::new(Remark::LittleRoom(piles * height)).with(more_piles(needed)))
}

fn more_piles(needed: usize) -> Advice {
    Advice::using("To make room", [Setting::to(Opt::Piles, needed)])
}
