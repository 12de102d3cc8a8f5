//! An analysis as text and as JSON.

use std::io::{self, Write};

use pileplan::words::{count, number};
use pileplan::{Fewest, TradeOff};
use serde_json::{Value, json};

use super::grid::write_grid;
use crate::jobs::Analysis;

fn kinds(row: &TradeOff) -> [(&'static str, Fewest); 3] {
    [("queue", row.queue), ("stack", row.stack), ("choice", row.choice)]
}

impl Analysis {
    pub fn json(&self) -> Value {
        let piles = |row: &TradeOff| json!({ "queue": row.queue.piles, "stack": row.stack.piles, "choice": row.choice.piles });
        let row = |row: &TradeOff| {
            let unproven: Vec<_> = kinds(row)
                .into_iter()
                .filter(|(_, fewest)| !fewest.proven)
                .map(|(kind, _)| kind)
                .collect();
            json!({ "rounds": row.rounds, "fewest_piles": piles(row), "unproven": unproven })
        };
        let first = &self.rows[0];
        json!({
            "cards": self.cards,
            "ascending_runs": first.queue.piles,
            "descending_runs": first.stack.piles,
            "fewest_piles": piles(first),
            "trade_off": self.rows.iter().map(row).collect::<Vec<_>>(),
        })
    }

    pub fn write_text(&self, out: &mut impl Write) -> io::Result<()> {
        let first = &self.rows[0];
        let runs = [(first.queue, "ascending run"), (first.stack, "descending run")]
            .map(|(runs, noun)| count(runs.piles, noun));
        writeln!(out, "{}, with {} and {}.\n", count(self.cards, "card"), runs[0], runs[1])?;
        writeln!(out, "Fewest piles, in exactly this many rounds:")?;
        let mut rows = vec![["rounds", "queue", "stack", "choice"].map(str::to_owned).to_vec()];
        for row in &self.rows {
            let cells = kinds(row).map(|(_, fewest)| {
                format!("{}{}", if fewest.proven { "" } else { "≤ " }, number(fewest.piles))
            });
            rows.push(std::iter::once(row.rounds.to_string()).chain(cells).collect());
        }
        write_grid(&rows, "  ", out)?;
        if self.rows.iter().flat_map(kinds).any(|(_, fewest)| !fewest.proven) {
            writeln!(out, "≤ marks a number that is enough, but not proven to be the fewest.")?;
        }
        Ok(())
    }
}
