//! What a proof establishes, in words.

use pileplan::words::{count, number};
use pileplan::{Claim, Kind, Proof};

use super::escape::clipped;

/// A table that takes more letters than this is cut short.
const LONGEST_SPEC: usize = 80;

/// A table with the same piles, all of one kind, in every round.
#[derive(Clone, Copy)]
struct Uniform {
    kind: Kind,
    piles: usize,
    rounds: usize,
}

/// The claim's table, if it is uniform.
fn uniform(claim: &Claim) -> Option<Uniform> {
    let rounds: Vec<&[Kind]> = claim.table().rounds().collect();
    let kind = rounds[0][0];
    let piles = rounds[0].len();
    let is_alike = |round: &&[Kind]| round.len() == piles && round.iter().all(|&own| own == kind);
    rounds.iter().all(is_alike).then_some(Uniform { kind, piles, rounds: rounds.len() })
}

/// Where `proof` fails, if it has this `flaw`, or else what it establishes.
pub fn verdict(proof: &Proof, flaw: Option<&str>) -> String {
    if let Some(flaw) = flaw {
        return format!("The proof fails: {flaw}.");
    }
    let cards = count(proof.deck().len(), "card");
    format!("The proof holds for its deck of {cards}.\n{}", findings(proof).join("\n"))
}

/// A line for each claim, and for each bound that follows.
fn findings(proof: &Proof) -> Vec<String> {
    let is_sorted = proof.deck().ascending_runs() <= 1;
    if proof.claims().is_empty() {
        let state =
            if is_sorted { "already in order" } else { "not in order, so it takes a round" };
        return vec![format!("It rules out no table. The deck is {state}.")];
    }
    let mut lines: Vec<String> = proof.claims().iter().map(cannot_sort).collect();
    // A sorted deck takes no round at all, whichever tables fail on it.
    if !is_sorted {
        let tables: Vec<Uniform> = proof.claims().iter().filter_map(uniform).collect();
        for table in &tables {
            if rules_out_fewer_rounds(table, &tables) {
                lines.push(bound(table));
            }
        }
    }
    lines
}

/// What one claim says, and the size of its tree.
fn cannot_sort(claim: &Claim) -> String {
    let mut spec = claim.table().to_string();
    if spec.len() > LONGEST_SPEC {
        let rounds = count(claim.table().rounds().count(), "round");
        spec = format!("{} of {rounds}", clipped(&spec, LONGEST_SPEC));
    }
    // Every branch forks in two, so a tree of 7 nodes has 4 leaves.
    let leaves = claim.tree().len().div_ceil(2);
    let noun = if leaves == 1 { "leaf" } else { "leaves" };
    format!("The table {spec} cannot sort the deck ({} {noun}).", number(leaves))
}

/// Whether fewer rounds must fail too, given that `table` and all of `failing` do.
///
/// A spare round on queues changes nothing, so what 2 rounds can do, 3 can do too. A spare round on
/// stacks turns the deck over. So 3 rounds of stacks speak for 1 but not for 2, which need a claim of
/// their own.
fn rules_out_fewer_rounds(table: &Uniform, failing: &[Uniform]) -> bool {
    if table.kind != Kind::Stack || table.rounds == 1 {
        return true;
    }
    failing.iter().any(|other| {
        other.kind == table.kind && other.piles >= table.piles && other.rounds + 1 == table.rounds
    })
}

/// The fewest rounds and piles that are left, once this table and all smaller ones are ruled out.
fn bound(&Uniform { kind, piles, rounds }: &Uniform) -> String {
    let noun = if kind == Kind::Choice { "choice pile" } else { kind.name() };
    format!(
        "So on at most {} it takes at least {}, and within {} at least {}.",
        count(piles, noun),
        count(rounds + 1, "round"),
        count(rounds, "round"),
        count(piles + 1, noun)
    )
}
