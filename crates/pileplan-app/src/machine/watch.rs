//! Looks out for the slips that go on to reject card after card, and notes the first sign of each.

use pileplan::{Kind, Machine, PassEnd, PileType};

use crate::message::{Advice, Note, Remark, Setting};
use crate::options::Opt;
use crate::read::Card;

/// The number of the reject pile.
const REJECT: usize = 0;
/// So many rejects among the last 16 cards that were read are more than a faulty feeder explains.
const MANY_REJECTS: u32 = 6;
/// Fewer cards than this may be lost by double feeds alone, however small the deck is.
const FEWEST_LOST: usize = 5;
/// A feeder that slips loses far fewer than one card in so many from sight.
const MANY_UNSEEN: usize = 10;
const BEGIN_AGAIN: &str = "Begin a new session with all the cards";

pub(super) struct Watch {
    pile_type: PileType,
    /// A bit for each of the last cards that were read, set if it was rejected.
    rejects: u16,
    /// The cards on the piles of this pass.
    kept: usize,
    /// The cards and the piles that the pass before left to be fed.
    to_feed: Option<(usize, usize)>,
    /// The cards of the list that did not come in the first pass.
    absent: usize,
    has_noted_first_reject: bool,
    has_noted_order: bool,
}

impl Watch {
    pub(super) fn new(pile_type: PileType, listed: usize) -> Self {
        Self {
            pile_type,
            rejects: 0,
            kept: 0,
            to_feed: None,
            absent: listed,
            has_noted_first_reject: false,
            has_noted_order: false,
        }
    }

    /// After `machine` has put `card` on `pile`.
    pub(super) fn card(
        &mut self,
        card: &Card,
        pile: usize,
        machine: &Machine<Card>,
        list: Option<&[Card]>,
    ) -> Option<Note> {
        self.kept += usize::from(pile != REJECT);
        if machine.pass_number() == 1 {
            if pile != REJECT || self.has_noted_first_reject {
                return None;
            }
            self.has_noted_first_reject = true;
            return Some(Note::new(match list {
                Some(list) if !list.contains(card) => {
                    Remark::NotOnTheList { card: card.label(), example: list[0].label() }
                }
                _ => Remark::PilesFull,
            }));
        }
        self.rejects = self.rejects << 1 | u16::from(pile == REJECT);
        if self.has_noted_order {
            return None;
        }
        self.has_noted_order =
            self.rejects.count_ones() >= MANY_REJECTS || machine.began_out_of_order();
        self.has_noted_order.then(|| self.with_causes(Remark::FedOutOfOrder(machine.pass_number())))
    }

    fn with_causes(&self, remark: Remark) -> Note {
        let (condition, other) = match self.pile_type {
            PileType::Queue => ("If your bins feed from the top", Kind::Stack),
            PileType::Stack => ("If your bins feed from the bottom", Kind::Queue),
        };
        Note::new(remark)
            .with(Advice::Plain(BEGIN_AGAIN))
            .with(Advice::using(condition, [Setting::to(Opt::Kind, other.name())]))
    }

    /// After `pass` has ended, with `fed` cards answered.
    pub(super) fn end(&mut self, pass: usize, fed: usize, end: &PassEnd<Card>) -> Option<Note> {
        let kept = std::mem::take(&mut self.kept);
        let Some((expected, piles)) = self.to_feed.replace((kept, end.pick_up.len())) else {
            self.absent = self.absent.saturating_sub(kept);
            return None;
        };
        let short = expected.saturating_sub(fed);
        let half_a_pile = expected / piles.max(1) / 2;
        if short >= half_a_pile.max(FEWEST_LOST) {
            self.has_noted_order = true;
            let remark = Remark::PileLeftOut { pass, short, expected };
            return Some(Note::new(remark).with(Advice::Plain(BEGIN_AGAIN)));
        }
        // Among many copies, cards in the wrong order are seldom rejected. They show only here.
        let lost = end.unseen.len().saturating_sub(self.absent);
        let is_many = lost >= FEWEST_LOST.max(expected / MANY_UNSEEN);
        (is_many && !self.has_noted_order).then(|| self.with_causes(Remark::ManyUnseen(lost)))
    }
}
