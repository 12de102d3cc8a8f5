//! The digests that name a plan or a split in saved progress. How they are derived may never change.

use sha2::{Digest, Sha256};

use crate::cards::labels::Labels;
use crate::document::split::SplitDocument;
use crate::document::walk::WalkDocument;
use crate::document::{Document, Purpose, letters};

// The first byte digested, which keeps the kinds apart.
const BY_POSITION: u8 = 0;
const BY_CHART: u8 = 1;
const SPLIT: u8 = 2;
const UP_TO: u8 = 3;
const HANDS: u8 = 4;
const GUESS: u8 = 5;
const WALK: u8 = 6;
/// Follows each label. No UTF-8 text holds this byte.
const END_OF_LABEL: u8 = 0xff;

/// The digest of a plan's cards and moves.
pub(super) fn of_plan(document: &Document) -> String {
    let kind = match document.purpose {
        Purpose::Sort | Purpose::Shuffle => BY_POSITION,
        Purpose::AnyOrder => BY_CHART,
        Purpose::ShuffleUpTo => UP_TO,
        Purpose::Hands(_) => HANDS,
    };
    let mut digest = start(kind, &document.cards);
    for round in document.plan.rounds() {
        digest.update(letters(round.types()));
        round.deal().numbers().for_each(|pile| digest.update(pile.to_le_bytes()));
    }
    if let Purpose::Hands(hands) = document.purpose {
        // The moves alone do not tell a last hand from cards left over.
        digest.update((hands as u32).to_le_bytes());
    }
    finish(digest)
}

/// The digest of a split's cards, their ranks and its steps, or else of its guess.
pub(super) fn of_split(document: &SplitDocument) -> String {
    if let Some(guess) = &document.guess {
        let mut digest = start(GUESS, &Labels::default());
        digest.update(serde_json::to_vec(&(guess, document.split.hand())).unwrap_or_default());
        return finish(digest);
    }
    let mut digest = start(SPLIT, &document.labels);
    for rank in document.deck.rank_numbers() {
        digest.update(rank.to_le_bytes());
    }
    for pile in document.split.step_numbers().iter().flatten() {
        digest.update(pile.end().to_le_bytes());
    }
    finish(digest)
}

/// The digest of a walk's cards and places, and of its split.
pub(super) fn of_walk(document: &WalkDocument) -> String {
    let names = document.stops.iter().map(|stop| &stop.card).chain(&document.missing);
    let mut digest = start(WALK, &names.collect());
    let positions = document.stops.iter().map(|stop| stop.position).chain([document.in_box]);
    positions.for_each(|position| digest.update((position as u64).to_le_bytes()));
    digest.update(document.split.as_ref().map(of_split).unwrap_or_default());
    finish(digest)
}

fn start(kind: u8, labels: &Labels) -> Sha256 {
    let mut digest = Sha256::new();
    digest.update([kind]);
    for label in labels.iter() {
        digest.update(label);
        digest.update([END_OF_LABEL]);
    }
    digest
}

/// The first sixteen bytes, in hexadecimal.
fn finish(digest: Sha256) -> String {
    let digest = digest.finalize();
    format!("{:032x}", u128::from_be_bytes(std::array::from_fn(|index| digest[index])))
}
