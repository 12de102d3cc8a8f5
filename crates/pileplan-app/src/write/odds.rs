//! Odds as text, JSON and CSV.

use std::io::{self, Write};

use pileplan::words::{count, number};
use pileplan::{Chance, Method, Request};
use serde::Serialize;
use serde_json::value::RawValue;
use serde_json::{Value, json};

use super::grid::{fewest_cell, headed, write_grid};
use crate::jobs::odds::{Piles, Report};
use crate::jobs::survey::{Column, Curve, LEVELS, Smallest};

/// A longer fraction is left to the JSON form.
const LONGEST_FRACTION: usize = 160;
/// One for each of [`LEVELS`].
const LEVEL_NAMES: [&str; 4] = ["50%", "99%", "99.9999%", "all"];

/// Below 10 to this power, a chance is too near the smallest `f64` to be written from one.
const SMALLEST_LOG10: f64 = -300.0;

pub fn write_text(report: &Report, out: &mut impl Write) -> io::Result<()> {
    if let Some(grid) = &report.grid {
        return write_survey(report.cards, grid, out);
    }
    let opening = "You gave no number of piles, so the table has";
    match report.piles {
        Piles::Given => {}
        Piles::Default => writeln!(out, "{opening} {}.", Request::DEFAULT_PILES)?,
        Piles::Unlimited => writeln!(out, "{opening} as many as it takes.")?,
    }
    if report.is_overfull {
        writeln!(
            out,
            "The piles cannot hold so many cards, so only a deck that is in order counts."
        )?;
    }
    write_chance(report.cards, &report.chance, &report.by_rounds, out)
}

pub fn write_json(report: &Report, out: &mut impl Write) -> io::Result<()> {
    let json = Json {
        cards: report.cards,
        chance: Summary::new(&report.chance),
        grid: report.grid.as_ref().map(|grid| grid.iter().map(column_json).collect()),
    };
    writeln!(out, "{}", serde_json::to_string_pretty(&json)?)
}

#[derive(Serialize)]
struct Json {
    cards: usize,
    #[serde(flatten)]
    chance: Summary,
    #[serde(skip_serializing_if = "Option::is_none")]
    grid: Option<Vec<Value>>,
}

#[derive(Serialize)]
struct Summary {
    probability: Option<Box<RawValue>>,
    method: &'static str,
    text: String,
    log10: f64,
    /// Null when every order fits.
    log10_complement: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    fraction: Option<String>,
    #[serde(flatten)]
    sampled: Option<Sampled>,
}

#[derive(Serialize)]
struct Sampled {
    samples: usize,
    undecided: usize,
    interval: [f64; 2],
}

impl Summary {
    fn new(chance: &Chance) -> Self {
        Self {
            probability: RawValue::from_string(decimal(chance)).ok(),
            method: chance.method().name(),
            text: chance.to_string(),
            log10: chance.log10(),
            log10_complement: chance.log10_complement(),
            fraction: chance.fraction().map(ToString::to_string),
            sampled: chance.tally().map(|tally| Sampled {
                samples: tally.samples,
                undecided: tally.undecided,
                interval: tally.interval,
            }),
        }
    }
}

/// The chance as a JSON number, which unlike an `f64` has no smallest value.
fn decimal(chance: &Chance) -> String {
    let log10 = chance.log10();
    if log10 > SMALLEST_LOG10 || chance.probability() == 0.0 {
        json!(chance.probability()).to_string()
    } else {
        let exponent = log10.floor();
        let mantissa = 10_f64.powf(log10 - exponent);
        format!("{mantissa:.6}e{exponent}")
    }
}

fn column_json(column: &Column) -> Value {
    let mut chances = Vec::new();
    for (piles, chance) in &column.curve.points {
        chances.push(json!({
            "piles": piles,
            "probability": chance.probability(),
            "log10": chance.log10(),
            "method": chance.method().name(),
        }));
    }
    let mut smallest = Vec::new();
    for (level, Smallest { piles, proven }) in LEVELS.into_iter().zip(column.smallest) {
        smallest.push(json!({ "level": level, "piles": piles, "proven": proven }));
    }
    json!({
        "kind": column.curve.kind.name(),
        "rounds": column.curve.rounds,
        "chances": chances,
        "smallest": smallest,
    })
}

pub fn write_csv(curves: &[Curve], out: &mut impl Write) -> io::Result<()> {
    writeln!(out, "kind,rounds,piles,probability,method,low,high")?;
    for Curve { kind, rounds, points } in curves {
        for (piles, chance) in points {
            let probability = decimal(chance);
            let method = chance.method().name();
            let [low, high] = match chance.tally() {
                Some(tally) => tally.interval.map(|end| end.to_string()),
                None => [String::new(), String::new()],
            };
            writeln!(out, "{},{rounds},{piles},{probability},{method},{low},{high}", kind.name())?;
        }
    }
    Ok(())
}

/// The chance on one table, and within each number of rounds if those are given.
fn write_chance(
    cards: usize,
    chance: &Chance,
    by_rounds: &[Chance],
    out: &mut impl Write,
) -> io::Result<()> {
    let method = if chance.method() == Method::Normal {
        "normal approximation"
    } else {
        chance.method().name()
    };
    writeln!(
        out,
        "The chance that this table sorts a random order of {} is {chance} ({method}).",
        count(cards, "card")
    )?;
    if !chance.is_certain()
        && let Some(fraction) = chance.fraction()
    {
        let fraction = fraction.to_string();
        if fraction.len() <= LONGEST_FRACTION {
            writeln!(out, "As a fraction: {fraction}")?;
        } else {
            let digits = number(fraction.len() - "/".len());
            writeln!(out, "The fraction has {digits} digits; the json form prints it.")?;
        }
    }
    if let Some(tally) = chance.tally() {
        // Rounding outwards, to a hundredth of a per cent, keeps the interval true.
        let low = (tally.interval[0] * 10_000.0).floor() / 100.0;
        let high = (tally.interval[1] * 10_000.0).ceil() / 100.0;
        let fitted = number(tally.fitted);
        let samples = count(tally.samples, "sample");
        let undecided = number(tally.undecided);
        writeln!(out, "Of {samples}, {fitted} fitted, and {undecided} stayed undecided.")?;
        writeln!(out, "The 95% interval is from {low:.2}% to {high:.2}%.")?;
    }
    if !by_rounds.is_empty() {
        writeln!(out, "\nThat is with as many rounds as it takes. With a limit:")?;
        let mut rows = Vec::new();
        for (rounds, chance) in (1..).zip(by_rounds) {
            let method = chance.method().name().to_owned();
            rows.push(vec![count(rounds, "round"), chance.to_string(), method]);
        }
        write_grid(&rows, "  ", out)?;
    }
    Ok(())
}

/// The chance on each table of the grid, and then the smallest tables that are likely enough.
fn write_survey(cards: usize, grid: &[Column], out: &mut impl Write) -> io::Result<()> {
    let kind = grid[0].curve.kind.name();
    let cards = count(cards, "card");
    writeln!(out, "The chance that {kind} piles sort a random order of {cards}, within:\n")?;
    let mut rows = vec![rounds_heading("piles", grid)];
    for (index, (piles, _)) in grid[0].curve.points.iter().enumerate() {
        let chances = grid.iter().map(|column| column.curve.points[index].1.to_string());
        rows.push(headed(&piles.to_string(), chances));
    }
    write_grid(&rows, "  ", out)?;

    let mut methods = Vec::new();
    for method in [Method::Exact, Method::Numeric, Method::Normal, Method::Sampled] {
        if grid.iter().any(|column| column.curve.uses(method)) {
            methods.push(method.name());
        }
    }
    writeln!(out, "\nMethod: {}.", methods.join(", "))?;
    write_smallest(grid, out)
}

fn write_smallest(grid: &[Column], out: &mut impl Write) -> io::Result<()> {
    writeln!(out, "\nThe fewest piles that work for this share of orders:\n")?;
    let mut rows = vec![rounds_heading("share", grid)];
    for (index, name) in LEVEL_NAMES.iter().enumerate() {
        let smallest = grid.iter().map(|column| column.smallest[index]);
        rows.push(headed(name, smallest.map(|table| fewest_cell(table.piles, table.proven))));
    }
    write_grid(&rows, "  ", out)?;
    if grid.iter().flat_map(|column| column.smallest).any(|smallest| !smallest.proven) {
        writeln!(out, "≤ marks a number that is enough, where sampling cannot rule out fewer.")?;
    }
    Ok(())
}

/// As "piles  2 rounds  3 rounds".
fn rounds_heading(name: &str, grid: &[Column]) -> Vec<String> {
    headed(name, grid.iter().map(|column| count(column.curve.rounds, "round")))
}
