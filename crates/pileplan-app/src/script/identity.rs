//! The digests that name a plan or a split in saved progress. How they are derived may never change.

use sha2::{Digest, Sha256};

use crate::cards::labels::Labels;
use crate::document::split::SplitDocument;
use crate::document::{Document, Purpose, letters};

/// Of the cards and the moves.
pub(super) fn of_plan(document: &Document) -> String {
    let mut digest = start(u8::from(document.purpose == Purpose::AnyOrder), &document.labels);
    for round in document.plan.rounds() {
        digest.update(letters(round.types()));
        round.deal().numbers().for_each(|pile| digest.update(pile.to_le_bytes()));
    }
    finish(digest)
}

/// Of the cards, their ranks and the steps.
pub(super) fn of_split(document: &SplitDocument) -> String {
    /// Plans start with 0 or 1.
    const SPLIT: u8 = 2;
    let mut digest = start(SPLIT, &document.labels);
    let piles = document.split.step_numbers().iter().flatten();
    for number in document.deck.rank_numbers().chain(piles.map(|ranks| *ranks.end())) {
        digest.update(number.to_le_bytes());
    }
    finish(digest)
}

fn start(kind: u8, labels: &Labels) -> Sha256 {
    let mut digest = Sha256::new();
    digest.update([kind]);
    for label in labels.iter() {
        digest.update(label);
        digest.update([0xff]);
    }
    digest
}

fn finish(digest: Sha256) -> String {
    let digest = digest.finalize();
    format!("{:032x}", u128::from_be_bytes(std::array::from_fn(|index| digest[index])))
}
