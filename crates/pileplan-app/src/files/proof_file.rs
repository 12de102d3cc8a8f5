//! The proof file.

use std::io::{self, Write};

use pileplan::{Claim, Proof, Table};
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use super::envelope::{self, parse};
use super::layout;
use crate::message::{Cause, Place, Result, at};

const FORMAT: &str = "pileplan-proof/1";

#[derive(Serialize, Deserialize)]
struct File<C> {
    format: String,
    ranks: Vec<u32>,
    claims: C,
}

#[derive(Serialize, Deserialize)]
struct Stored<T> {
    table: String,
    tree: T,
}

/// The proof in `text`, which names this `format`. It may yet be false.
pub(super) fn read(format: String, text: &str) -> Result<Proof> {
    if format != FORMAT {
        return Err(Cause::UnknownFormat { found: format, known: FORMAT.to_owned() }.into());
    }
    // A few bytes can name millions of piles, so the claims are counted before any is read.
    let claims = parse::<File<Vec<&RawValue>>>(text)?.claims.len();
    if claims > Proof::MAX_CLAIMS {
        return Err(Cause::TooManyClaims(claims).into());
    }
    let File { ranks, claims, .. } = parse::<File<Vec<Stored<Vec<u32>>>>>(text)?;
    let claim = |(number, Stored { table, tree }): (usize, Stored<Vec<u32>>)| {
        let claim = table.parse::<Table>().and_then(|table| Claim::new(table, tree));
        claim.map_err(at(Place::Claim(number)))
    };
    let claims = (1..).zip(claims).map(claim).collect::<Result<_>>()?;
    Ok(Proof::new(envelope::deck(&ranks, ranks.len())?, claims)?)
}

pub fn write(proof: &Proof, out: &mut impl Write) -> io::Result<()> {
    let claims = proof.claims().iter();
    let claims =
        claims.map(|claim| Stored { table: claim.table().to_string(), tree: claim.tree() });
    let (ranks, claims) = (proof.deck().rank_numbers().collect(), claims.collect::<Vec<_>>());
    layout::write(&File { format: FORMAT.to_owned(), ranks, claims }, out)
}
