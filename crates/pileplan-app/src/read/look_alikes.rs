//! Cards whose names differ only in case or accents, such as `Elf` and `elf`.
//!
//! Such names tie, so a deck with `Elf` matches a target with `elf`. But a deck and a target that
//! each have one `Elf` and one `elf` evidently mean two cards, and each must go to its own place.

use std::collections::BTreeMap;

use crate::cards::labels::Labels;
use crate::message::{Cause, Result};

/// What makes a card the card that it is.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Identity {
    /// The same for rows whose keys tie.
    pub(super) key: u32,
    /// Which spelling of that key this is, where spellings are told apart.
    pub(super) spelling: u32,
}

/// The rows of the deck, and below them those of the target.
pub(super) struct BothLists {
    /// The text of each row.
    pub(super) spellings: Labels,
    /// The cards of each row: positive in the deck, and negative in the target.
    pub(super) surpluses: Vec<i64>,
}

impl BothLists {
    /// Makes different cards of spellings that tie, wherever both lists have each of them as often.
    pub(super) fn tell_apart(&self, identities: &mut [Identity]) -> Result<()> {
        let mut rows: Vec<usize> = (0..identities.len()).collect();
        rows.sort_unstable_by_key(|&row| identities[row]);
        let keys: Vec<u32> = identities.iter().map(|identity| identity.key).collect();
        for tied in rows.chunk_by(|&a, &b| keys[a] == keys[b]) {
            let Some(groups) = self.different_cards(tied)? else { continue };
            for (spelling, group) in (0..).zip(groups) {
                for row in group {
                    identities[row].spelling = spelling;
                }
            }
        }
        Ok(())
    }

    /// Rows whose keys tie, in a group for each card, unless they all count as one card.
    fn different_cards(&self, tied: &[usize]) -> Result<Option<Vec<Vec<usize>>>> {
        let first = self.spellings.get(tied[0]);
        let has_one_spelling = tied.iter().all(|&row| self.spellings.get(row) == first);
        if has_one_spelling || !self.is_balanced(tied) {
            return Ok(None);
        }
        let exact = self.grouped(tied, str::to_owned);
        if exact.iter().all(|group| self.is_balanced(group)) {
            return Ok(Some(exact));
        }
        let caseless = self.grouped(tied, str::to_lowercase);
        if caseless.iter().all(|group| self.is_balanced(group)) {
            return Ok(Some(caseless));
        }
        let is_in_deck = |&row: &usize| self.surpluses[row] > 0;
        let is_in_target = |&row: &usize| self.surpluses[row] < 0;
        let in_deck = caseless.iter().filter(|group| group.iter().any(is_in_deck)).count();
        let in_target = caseless.iter().filter(|group| group.iter().any(is_in_target)).count();
        // If one list spells them all alike, it cannot matter which of its cards is which.
        if in_deck <= 1 || in_target <= 1 {
            return Ok(None);
        }
        let names = exact.iter().map(|group| self.spellings.get(group[0]).to_owned()).collect();
        Err(Cause::LookAlikes(names).into())
    }

    /// Whether these rows have as many cards in the deck as in the target.
    fn is_balanced(&self, rows: &[usize]) -> bool {
        rows.iter().map(|&row| self.surpluses[row]).sum::<i64>() == 0
    }

    /// The rows in groups whose spellings are the same after `fold`.
    fn grouped(&self, rows: &[usize], fold: fn(&str) -> String) -> Vec<Vec<usize>> {
        let mut groups = BTreeMap::<String, Vec<usize>>::new();
        for &row in rows {
            groups.entry(fold(self.spellings.get(row))).or_default().push(row);
        }
        groups.into_values().collect()
    }
}
