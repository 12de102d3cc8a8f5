//! Turns a DIMACS formula into a deck and a table: a source of hard cases with known answers.
//!
//! ```text
//! cargo run --release --example formula_deck < formula.cnf > deck.txt
//! ```
//!
//! The deck goes to standard output, and the table to standard error.

mod gadgets;

use std::io::{self, Write};
use std::process::ExitCode;

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::from(2)
        }
    }
}

fn run() -> Result<(), Box<dyn std::error::Error>> {
    let (variables, clauses) = read_dimacs(&io::read_to_string(io::stdin())?)?;
    // A clause takes 14 cards a variable, and at most 26 more.
    if (14 * variables as usize + 26).saturating_mul(clauses.len()) > pileplan::MAX_CARDS {
        return Err("this formula's deck would be past the limit of 20 million cards".into());
    }
    let (deck, table) = gadgets::formula_deck(variables, &clauses);
    let mut out = io::BufWriter::new(io::stdout().lock());
    deck.iter().try_for_each(|card| writeln!(out, "{card}"))?;
    eprintln!("--table {table}");
    Ok(out.flush()?)
}

/// The highest variable, and the clauses.
fn read_dimacs(text: &str) -> Result<(i32, Vec<Vec<i32>>), String> {
    let (mut variables, mut clauses, mut open) = (1, Vec::new(), Vec::new());
    // Some collections end a file with a line of `%`.
    let lines = text.lines().map(str::trim).take_while(|line| !line.starts_with('%'));
    for (index, line) in lines.enumerate().filter(|(_, line)| !line.starts_with(['c', 'p'])) {
        for token in line.split_whitespace() {
            match token.parse::<i32>() {
                Ok(0) => clauses.push(std::mem::take(&mut open)),
                Ok(literal) if literal != i32::MIN => {
                    variables = variables.max(literal.abs());
                    open.push(literal);
                }
                _ => return Err(format!("line {}: {token:?} is not a literal", index + 1)),
            }
        }
    }
    if open.is_empty() {
        Ok((variables, clauses))
    } else {
        Err("the last clause has no closing 0".into())
    }
}
