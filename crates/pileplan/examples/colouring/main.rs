//! Colours a DIMACS graph with three colours by sorting a deck of cards.
//!
//! ```text
//! cargo run --release --example colouring [DECK] < graph.col
//! ```
//!
//! It prints each vertex with its colour, or exits with 1 if there is no colouring. The deck is
//! also written to `DECK`, if that is given and is a new file.

mod reduction;

use std::error::Error;
use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use pileplan::{Budget, Deck, MAX_CARDS, Outcome, Request};

use crate::reduction::Graph;

fn main() -> ExitCode {
    run().unwrap_or_else(|error| {
        eprintln!("error: {error}");
        ExitCode::from(2)
    })
}

fn run() -> Result<ExitCode, Box<dyn Error>> {
    let path = std::env::args_os().nth(1).map(PathBuf::from);
    if path.as_ref().is_some_and(|path| path.exists() || path.to_string_lossy().starts_with('-')) {
        return Err("usage: colouring [A_NEW_FILE_FOR_THE_DECK] < GRAPH".into());
    }
    let graph = read_dimacs(&io::read_to_string(io::stdin())?)?;
    // There is a token of at most three cards for each pair of piles.
    let piles = graph.piles();
    if piles.saturating_pow(2) > MAX_CARDS / 3 {
        return Err("this graph's deck could be past the limit of 20 million cards".into());
    }
    let (cards, table) = (graph.deck(), format!("c{piles},c{piles}"));
    eprintln!("{} cards, --table {table}", cards.len());
    if let Some(path) = path {
        let lines: Vec<String> = cards.iter().map(u32::to_string).collect();
        std::fs::write(&path, lines.join("\n") + "\n")
            .map_err(|error| format!("{}: {error}", path.display()))?;
    }
    let (request, budget) = (Request::default().table(table.parse()?), Budget::default());
    let mut out = io::stdout().lock();
    match pileplan::sort(&Deck::from_ranks(cards)?, &request, &budget.time_limit(None))? {
        Outcome::Planned(plan) => {
            let colours = graph.colouring(plan.rounds()[0].types(), plan.rounds()[1].types());
            (1..)
                .zip(colours)
                .try_for_each(|(vertex, colour)| writeln!(out, "{vertex} {colour}"))?;
            Ok(ExitCode::SUCCESS)
        }
        Outcome::Impossible(_) => {
            writeln!(out, "The table cannot sort the deck, so the graph has no 3-colouring.")?;
            Ok(ExitCode::FAILURE)
        }
        _ => {
            writeln!(out, "Undecided: the deck is too large to search.")?;
            Ok(ExitCode::from(3))
        }
    }
}

/// A line `p edge VERTICES EDGES`, and then a line `e ONE OTHER` for each edge, counted from 1.
fn read_dimacs(text: &str) -> Result<Graph, String> {
    let (mut vertices, mut promised, mut edges) = (None, 0, Vec::new());
    for (number, line) in (1..).zip(text.trim_start_matches('\u{feff}').lines()) {
        let within = |word: &str, least: usize, most: usize| {
            let value = word.parse().ok().filter(|value| (least..=most).contains(value));
            value.ok_or(format!("line {number}: {word:?} is not a number from {least} to {most}"))
        };
        match (&line.split_whitespace().collect::<Vec<_>>()[..], vertices) {
            ([] | ["c", ..], _) => {}
            (["p", "edge" | "edges" | "col", count, listed], None) => {
                vertices = Some(within(count, 0, MAX_CARDS)?);
                promised = within(listed, 0, MAX_CARDS)?;
            }
            (["e", one, other], Some(count)) => {
                let (one, other) = (within(one, 1, count)? - 1, within(other, 1, count)? - 1);
                edges.push((one.min(other), one.max(other)));
            }
            (_, None) => return Err(format!("line {number}: expected p edge VERTICES EDGES")),
            (_, Some(_)) => return Err(format!("line {number}: expected e ONE OTHER")),
        }
    }
    // Many files list each edge both ways, and count it either once or twice.
    let lines = edges.len();
    edges.sort_unstable();
    edges.dedup();
    if vertices.is_some() && promised != lines && promised != edges.len() {
        return Err(format!("the p line has {promised} edges, but the file has {lines}"));
    }
    Ok(Graph { vertices: vertices.ok_or("there is no line p edge VERTICES EDGES")?, edges })
}
