//! Works out which deck is being fed.
//!
//! Say pile 1 got A and then B, and pile 2 got C and then D. There are four ways to gather them:
//!
//! ```text
//!           pile 1 on top   pile 2 on top
//! stacks    B A D C         D C B A
//! queues    A B C D         C D A B
//! ```
//!
//! Each is a *candidate*, with a [tracker](super::tracker) that counts the faults it needs to explain the
//! cards so far. The one with the fewest leads, so the very first card is mostly enough to be dealt
//! rightly. A candidate that falls well behind is dropped. If card after card is a fault even for the
//! leader, the order fits nothing, and the feed is *lost*.

use super::handling::{Evidence, Handling};
use super::piles::Piles;
use super::tracker::Tracker;

/// A candidate is dropped when it needs this many more faults than the leader. One slip of the feeder
/// counts as two at most.
const FAR_BEHIND: u32 = 3;
/// Each fault adds this to the suspicion, and each other card takes 1 off. So suspicion grows only
/// where more than a fifth of the cards are faults.
const PER_FAULT: u32 = 4;
/// Six faults in a row lose the feed. Even a feeder that slips on one card in 30 hardly ever has those.
const LOST_AT: u32 = 6 * PER_FAULT;
/// A wrong order mostly shows from the first card, so four are enough there.
const AT_THE_START: u32 = 2 * PER_FAULT;

/// Something about a pass that a person should be told. The [`Machine`](crate::Machine) allows for it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Surprise {
    /// The piles were `fed` in one way, where another was `expected`.
    #[expect(missing_docs, reason = "the variant explains them")]
    OtherHandling { expected: Handling, fed: Handling },
    /// The cards are in no order that the last pass explains, so the rest of this one reads them afresh.
    UnknownOrder,
    /// The deck should be in order, but only by a handling that is in doubt. So it is fed once more.
    Check,
}

/// A card as the feed sees it.
#[derive(Debug, Clone, Copy)]
pub(super) enum Sight {
    /// By its number in the [catalog](super::catalog).
    Known(u32),
    /// A card that no pass has dealt.
    New,
    /// One that says nothing of the order, as when it cannot be read.
    Blank,
}

#[derive(Debug, Clone)]
struct Candidate {
    evidence: Evidence,
    tracker: Tracker,
}

#[derive(Debug, Clone)]
pub(super) struct Feed {
    /// Of two with equally few faults, the earlier leads.
    candidates: Vec<Candidate>,
    suspicion: u32,
}

impl Feed {
    /// For these `piles` of the pass before, which should be gathered as `expected`.
    pub(super) fn new(piles: &Piles, expected: Handling) -> Self {
        let other_type = expected.with_other_type();
        let ways =
            [expected, other_type, expected.with_other_order(), other_type.with_other_order()];
        let cards = |handling| piles.picked_up(handling).map(|dealt| dealt.card);
        let differ = |one, other| !cards(one).eq(cards(other));
        let mut candidates: Vec<Candidate> = Vec::new();
        for handling in ways {
            if candidates.iter().all(|earlier| differ(earlier.evidence.handling, handling)) {
                let opposite = handling.with_other_type().with_other_order();
                let is_unlike_opposite = differ(handling, opposite);
                let evidence = Evidence {
                    handling,
                    shows_type: is_unlike_opposite && differ(handling, handling.with_other_type()),
                    shows_order: is_unlike_opposite
                        && differ(handling, handling.with_other_order()),
                };
                candidates
                    .push(Candidate { evidence, tracker: Tracker::new(cards(handling).collect()) });
            }
        }
        Self { candidates, suspicion: AT_THE_START }
    }

    fn leader(&self) -> &Candidate {
        let fewest = self.candidates.iter().min_by_key(|candidate| candidate.tracker.faults());
        fewest.expect("the leader is never dropped")
    }

    /// That of the deck which is most likely being fed.
    pub(super) fn tracker(&self) -> &Tracker {
        &self.leader().tracker
    }

    /// How that deck was gathered.
    pub(super) fn likeliest(&self) -> Evidence {
        self.leader().evidence
    }

    pub(super) fn see(&mut self, sight: Sight) {
        let faults_before = self.tracker().faults();
        let card = if let Sight::Known(card) = sight { Some(card) } else { None };
        for candidate in &mut self.candidates {
            candidate.tracker.see(card);
        }
        let faults = self.tracker().faults();
        self.candidates.retain(|candidate| candidate.tracker.faults() < faults + FAR_BEHIND);
        match sight {
            Sight::Blank => {}
            Sight::Known(_) if faults == faults_before => {
                self.suspicion = self.suspicion.saturating_sub(1);
            }
            _ => self.suspicion += PER_FAULT,
        }
    }

    pub(super) fn is_lost(&self) -> bool {
        self.suspicion >= LOST_AT
    }

    /// Whether the leader is beyond doubt. In a deck that fits nothing, one may pull ahead by chance.
    pub(super) fn is_clear(&self) -> bool {
        self.candidates.len() == 1 && self.suspicion == 0
    }

    /// As [`Self::is_clear`], once the feed is empty. A short deck may end before its rivals drop out.
    pub(super) fn is_clear_at_the_end(&self) -> bool {
        self.candidates.len() == 1 || self.tracker().has_seen_just_its_deck()
    }
}
