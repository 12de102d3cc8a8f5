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

fn uniform(claim: &Claim) -> Option<Uniform> {
    let rounds: Vec<&[Kind]> = claim.table().rounds().collect();
    let (kind, piles) = (rounds[0][0], rounds[0].len());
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
    let cannot = |claim: &Claim| {
        let spec = claim.table().to_string();
        let spec = match claim.table().rounds().count() {
            _ if spec.len() <= LONGEST_SPEC => spec,
            rounds => format!("{} of {}", clipped(&spec, LONGEST_SPEC), count(rounds, "round")),
        };
        let leaves = claim.tree().len().div_ceil(2);
        let noun = if leaves == 1 { "leaf" } else { "leaves" };
        format!("The table {spec} cannot sort the deck ({} {noun}).", number(leaves))
    };
    // A table does whatever one with fewer piles or rounds does, except that stacks must be two
    // rounds fewer.
    let tables: Vec<Uniform> = proof.claims().iter().filter_map(uniform).collect();
    let rules_out_fewer_rounds = |table: &&Uniform| {
        let is_one_fewer = |other: &Uniform| {
            other.kind == table.kind
                && other.piles >= table.piles
                && other.rounds + 1 == table.rounds
        };
        !is_sorted
            && (table.kind != Kind::Stack || table.rounds == 1 || tables.iter().any(is_one_fewer))
    };
    let bounds = tables.iter().filter(rules_out_fewer_rounds).map(bound);
    proof.claims().iter().map(cannot).chain(bounds).collect()
}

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
