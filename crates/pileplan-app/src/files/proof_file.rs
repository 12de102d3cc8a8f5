//! The proof file.

use std::io::{self, Write};

use pileplan::stored::{deck, unknown_format};
use pileplan::{Claim, Proof, Table};
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use super::envelope::parse;
use super::layout;
use crate::message::{Cause, Place, Result, at};

const FORMAT: &str = "pileplan-proof/1";

/// The whole file. Its claims are read twice: as raw JSON to count them, and then in full.
#[derive(Serialize, Deserialize)]
struct File<C> {
    format: String,
    ranks: Vec<u32>,
    claims: C,
}

/// One claim. Its tree is owned for reading, and borrowed for writing.
#[derive(Serialize, Deserialize)]
struct Stored<T> {
    table: String,
    tree: T,
}

/// The proof in `text`, which names this `format`. It may yet be false.
pub(super) fn read(format: &str, text: &str) -> Result<Proof> {
    if format != FORMAT {
        return Err(unknown_format(format, FORMAT).into());
    }
    // A few bytes can name millions of piles, so the claims are counted before any is read.
    let claims = parse::<File<Vec<&RawValue>>>(text)?.claims.len();
    if claims > Proof::MAX_CLAIMS {
        return Err(Cause::TooManyClaims(claims).into());
    }
    let file: File<Vec<Stored<Vec<u32>>>> = parse(text)?;
    let mut claims = Vec::new();
    for (number, Stored { table, tree }) in (1..).zip(file.claims) {
        let claim = table.parse::<Table>().and_then(|table| Claim::new(table, tree));
        claims.push(claim.map_err(at(Place::Claim(number)))?);
    }
    let deck = deck(&file.ranks, file.ranks.len())?;
    Ok(Proof::new(deck, claims)?)
}

pub fn write(proof: &Proof, out: &mut impl Write) -> io::Result<()> {
    let mut claims = Vec::new();
    for claim in proof.claims() {
        claims.push(Stored { table: claim.table().to_string(), tree: claim.tree() });
    }
    let ranks = proof.deck().rank_numbers().collect();
    layout::write(&File { format: FORMAT.to_owned(), ranks, claims }, out)
}
