//! A proof as data: well formed once it exists, and true once it has been checked.

use std::sync::OnceLock;

use super::leaf::Piles;
use super::walk::{Fault, LEAF, first_fault};
use crate::base::budget::Budget;
use crate::base::clock::{Clock, Stopped};
use crate::base::error::{Error, ErrorKind, Result, within};
use crate::base::threads::share_out;
use crate::base::words::{count, number};
use crate::model::deck::Deck;
use crate::model::table::{Kind, Table};

/// The most entries in one tree. Its file is then about 350 MB.
pub(crate) const LONGEST_TREE: usize = 1 << 27;
/// Each leaf scans the deck and the last round. This many steps in all take about half an hour.
const MOST_STEPS: u64 = 1 << 40;
/// Threads take turns at this many entries of a tree, so that each gets some of every part of it.
const ENTRIES_PER_TURN: usize = 1 << 12;

/// That a table cannot sort the deck, with the tree of cases that shows it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Claim {
    table: Table,
    tree: Vec<u32>,
}

impl Claim {
    /// `tree` is a binary tree in preorder. A number k above 0 decides the k-th choice pile of the
    /// table: the subtree for a queue follows, and then that for a stack. A 0 is a leaf.
    ///
    /// # Errors
    /// If that is not one whole tree over the table's choice piles, or is past the limits.
    pub fn new(table: Table, tree: Vec<u32>) -> Result<Self> {
        within(tree.len(), LONGEST_TREE, "entries in a tree")?;
        let choices = table.rounds().flatten().filter(|&&kind| kind == Kind::Choice).count();
        // The subtrees that are still to come. A leaf is one of them, and a decision puts two for
        // one.
        let mut subtrees_due = 1_usize;
        for (entry, &pile) in (1..).zip(&tree) {
            let fault = |what| Error::input(format!("entry {} of the tree {what}", number(entry)));
            if subtrees_due == 0 {
                return Err(fault("comes after its last leaf".to_owned()));
            }
            if pile as usize > choices {
                let choices = count(choices, "choice pile");
                return Err(fault(format!("is {pile}, but the table has {choices}")));
            }
            if pile == LEAF {
                subtrees_due -= 1;
            } else {
                subtrees_due += 1;
            }
        }
        if subtrees_due > 0 {
            return Err(Error::input("the tree is cut short"));
        }
        Ok(Self { table, tree })
    }

    /// The table that is said to fail.
    pub fn table(&self) -> &Table {
        &self.table
    }

    /// The tree, as [`Self::new`] takes it.
    pub fn tree(&self) -> &[u32] {
        &self.tree
    }

    /// The earliest fault in the tree. Every thread walks all of it, but tests only its own leaves.
    fn first_fault(&self, piles: &Piles, clock: &Clock) -> Result<Option<Fault>, Stopped> {
        let threads = clock.threads().min(self.tree.len().div_ceil(ENTRIES_PER_TURN));
        let results = vec![OnceLock::new(); threads];
        share_out(threads, threads, |thread| {
            let is_ours = |entry| entry / ENTRIES_PER_TURN % threads == thread;
            let result = first_fault(piles, &self.table, &self.tree, is_ours, clock);
            results[thread].get_or_init(|| result);
            true
        });
        let mut faults = Vec::new();
        for result in results {
            if let Some(fault) = result.into_inner().unwrap_or(Err(Stopped))? {
                faults.push(fault);
            }
        }
        Ok(faults.into_iter().min())
    }

    /// About how many steps it takes to check this claim for a deck of so many `cards`.
    fn steps(&self, cards: usize) -> u64 {
        let leaves = self.tree.len().div_ceil(2);
        let last_piles = self.table.rounds().last().map_or(0, <[Kind]>::len);
        leaves as u64 * (cards + last_piles) as u64
    }
}

/// Claims about one deck. [`prove`](crate::prove) writes them.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Proof {
    deck: Deck,
    claims: Vec<Claim>,
}

impl Proof {
    /// The most claims in a proof. A minimised plan needs at most four.
    pub const MAX_CLAIMS: usize = 16;

    /// A proof that is well formed, though perhaps not true.
    ///
    /// # Errors
    /// If it is past the limits, or the deck's target has wildcards or holds copies of a card apart.
    pub fn new(deck: Deck, claims: Vec<Claim>) -> Result<Self> {
        deck.require_matched("a proof")?;
        within(claims.len(), Self::MAX_CLAIMS, "claims")?;
        let steps: u64 = claims.iter().map(|claim| claim.steps(deck.len())).sum();
        if steps > MOST_STEPS {
            let cause = "the proof's leaves times its cards are past the limit of 2^40";
            return Err(Error::new(ErrorKind::Limit, cause));
        }
        Ok(Self { deck, claims })
    }

    /// The deck that the claims are about.
    pub fn deck(&self) -> &Deck {
        &self.deck
    }

    /// The claims.
    pub fn claims(&self) -> &[Claim] {
        &self.claims
    }

    /// Checks every claim, with code that shares nothing with the search. Returns where the proof
    /// first fails, or `None` if it holds.
    ///
    /// # Errors
    /// If `budget` runs out first.
    pub fn flaw(&self, budget: &Budget) -> Result<Option<String>> {
        let piles = Piles::new(&self.deck.ranks);
        let clock = budget.start();
        for (index, claim) in (1..).zip(&self.claims) {
            let fault = claim.first_fault(&piles, &clock).map_err(|Stopped| Error::stopped())?;
            if let Some(Fault { entry, how }) = fault {
                let entry = number(entry + 1);
                return Ok(Some(format!("in claim {index}, entry {entry} of the tree {how}")));
            }
        }
        Ok(None)
    }
}
