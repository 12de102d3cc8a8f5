//! An analysis as text and as JSON.

use std::io::{self, Write};

use pileplan::words::count;
use pileplan::{Fewest, TradeOff};
use serde_json::{Value, json};

use super::grid::{fewest_cell, headed, write_grid};
use crate::jobs::Analysis;

/// The name of each kind of pile, with the fewest of them that it takes.
fn kinds(row: &TradeOff) -> [(&'static str, Fewest); 3] {
    [("queue", row.queue), ("stack", row.stack), ("choice", row.choice)]
}

fn piles_json(row: &TradeOff) -> Value {
    json!({ "queue": row.queue.piles, "stack": row.stack.piles, "choice": row.choice.piles })
}

fn row_json(row: &TradeOff) -> Value {
    let unproven = kinds(row).into_iter().filter(|(_, fewest)| !fewest.proven);
    let unproven: Vec<&str> = unproven.map(|(kind, _)| kind).collect();
    json!({ "rounds": row.rounds, "fewest_piles": piles_json(row), "unproven": unproven })
}

impl Analysis {
    pub fn json(&self) -> Value {
        let first = &self.rows[0];
        json!({
            "cards": self.cards,
            "ascending_runs": first.queue.piles,
            "descending_runs": first.stack.piles,
            "fewest_piles": piles_json(first),
            "trade_off": self.rows.iter().map(row_json).collect::<Vec<_>>(),
        })
    }

    pub fn write_text(&self, out: &mut impl Write) -> io::Result<()> {
        let first = &self.rows[0];
        let ascending = count(first.queue.piles, "ascending run");
        let descending = count(first.stack.piles, "descending run");
        writeln!(out, "{}, with {ascending} and {descending}.\n", count(self.cards, "card"))?;
        writeln!(out, "Fewest piles, in exactly this many rounds:")?;
        let mut rows = vec![["rounds", "queue", "stack", "choice"].map(str::to_owned).to_vec()];
        for row in &self.rows {
            let cells = kinds(row).map(|(_, fewest)| fewest_cell(fewest.piles, fewest.proven));
            rows.push(headed(&row.rounds.to_string(), cells));
        }
        write_grid(&rows, "  ", out)?;
        if self.rows.iter().flat_map(kinds).any(|(_, fewest)| !fewest.proven) {
            writeln!(out, "≤ marks a number that is enough, but not proven to be the fewest.")?;
        }
        Ok(())
    }
}
