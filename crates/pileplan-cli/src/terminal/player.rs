//! What the guide asks of whichever kind of job it plays.

use pileplan_app::files::progress::Saved;

use super::keys::Key;
use super::page::{Keys, Page};

#[derive(PartialEq, Eq)]
pub enum Flow {
    Stay,
    Leave,
}

pub trait Player {
    fn write(&self, page: &mut Page) -> Keys;
    fn press(&mut self, key: Key) -> Flow;
    /// The place, with no date.
    fn saved(&self) -> Saved;
    fn is_done(&self) -> bool;
    /// As "round 2 of 2, move 14".
    fn place_in_words(&self) -> String;
}
