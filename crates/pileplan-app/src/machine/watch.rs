//! Tells the person beside the machine what its answers do not show.

use std::mem::{Discriminant, discriminant};

use pileplan::{Handling, Kind, PassEnd, Surprise};

use super::wire::REJECT;
use crate::message::{Advice, Note, Remark, Setting};
use crate::options::Opt;
use crate::read::Card;

/// Fewer cards than this may be lost by double feeds alone, however small the deck is.
const FEWEST_LOST: usize = 5;

#[derive(Default)]
pub(super) struct Watch {
    /// Those that have not been taken yet.
    pub(super) notes: Vec<Note>,
    /// The sorts of remark that are made only once, and have been.
    made: Vec<Discriminant<Remark>>,
    has_rejected: bool,
    /// The cards on the piles of this pass.
    kept: usize,
    /// The cards and the piles that the pass before left to be fed.
    to_feed: Option<(usize, usize)>,
}

impl Watch {
    /// Notes what may hold for card after card.
    pub(super) fn once(&mut self, note: Note) {
        let sort = discriminant::<Remark>(&note.cause);
        if !self.made.contains(&sort) {
            self.made.push(sort);
            self.notes.push(note);
        }
    }

    /// After the machine has put `card` on `pile`.
    pub(super) fn card(&mut self, card: &Card, pile: usize, pass: usize, list: Option<&[Card]>) {
        self.kept += usize::from(pile != REJECT);
        if pass == 1 && pile == REJECT && !std::mem::replace(&mut self.has_rejected, true) {
            self.notes.push(Note::new(match list {
                Some(list) if !list.contains(card) => {
                    Remark::NotOnTheList { card: card.label(), example: list[0].label() }
                }
                _ => Remark::PilesFull,
            }));
        }
    }

    /// Notes what `pass` has shown. The machine `now` expects this handling.
    pub(super) fn surprise(&mut self, surprise: Surprise, pass: usize, now: Handling) {
        match surprise {
            Surprise::OtherHandling { expected, fed } => {
                self.other_handling(pass, expected, fed, now);
            }
            Surprise::Check if pass == 1 => {
                let advice = Advice::using("To save that pass next time", [Setting::of(Opt::Kind)]);
                self.notes.push(Note::new(Remark::Check).with(advice));
            }
            Surprise::Check => self.notes.push(Note::new(Remark::Check)),
            _ => self.notes.push(Note::new(Remark::FedOutOfOrder(pass))),
        }
    }

    fn other_handling(&mut self, pass: usize, expected: Handling, fed: Handling, now: Handling) {
        let kind = Kind::from(now.pile_type).name();
        if now != fed || expected.is_reversed && !now.is_reversed {
            let top = if now.is_reversed { "last" } else { "first" };
            return self.notes.push(Note::new(Remark::GatheredOtherwise { pass, kind, top }));
        }
        if now.pile_type != expected.pile_type {
            let advice = Advice::using("For the next deck", [Setting::to(Opt::Kind, kind)]);
            self.notes.push(Note::new(Remark::OtherKind { pass, kind }).with(advice));
        }
        if now.is_reversed != expected.is_reversed {
            self.notes.push(Note::new(Remark::GatheredInReverse(pass)));
        }
    }

    /// After `pass` has ended, with `fed` cards answered.
    pub(super) fn end(&mut self, pass: usize, fed: usize, end: &PassEnd<Card>) {
        let kept = std::mem::take(&mut self.kept);
        let Some((expected, piles)) = self.to_feed.replace((kept, end.pick_up.len())) else {
            return;
        };
        let short = expected.saturating_sub(fed);
        let half_a_pile = expected / piles.max(1) / 2;
        if short >= half_a_pile.max(FEWEST_LOST) {
            let advice = if end.is_done {
                "Begin a new session with all the cards"
            } else {
                "Feed it at the end of the next pass"
            };
            self.notes.push(
                Note::new(Remark::PileLeftOut { pass, short, expected })
                    .with(Advice::Plain(advice)),
            );
        }
    }
}
