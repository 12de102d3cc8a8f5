//! Odds as text, JSON and CSV.

use std::io::{self, Write};

use pileplan::words::{count, number};
use pileplan::{Chance, Method};
use serde::Serialize;
use serde_json::value::RawValue;
use serde_json::{Value, json};

use super::grid::write_grid;
use crate::jobs::odds::Report;
use crate::jobs::survey::{Column, Curve, LEVELS, Smallest};

/// A longer fraction is left to the JSON form.
const LONGEST_FRACTION: usize = 160;
const LEVEL_NAMES: [&str; 4] = ["50%", "99%", "99.9999%", "all"];

/// Below 10 to this power, a chance is too near the smallest `f64` to be written from one.
const SMALLEST_LOG10: f64 = -300.0;

pub fn write_text(report: &Report, out: &mut impl Write) -> io::Result<()> {
    match &report.grid {
        Some(grid) => write_survey(report.cards, grid, out),
        None => write_chance(report.cards, &report.chance, &report.by_rounds, out),
    }
}

pub fn write_json(report: &Report, out: &mut impl Write) -> io::Result<()> {
    let json = Json {
        cards: report.cards,
        chance: Summary::new(&report.chance),
        grid: report.grid.as_deref().map(grid_json),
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
    if log10 > SMALLEST_LOG10 {
        json!(chance.probability()).to_string()
    } else {
        format!("{:.6}e{}", 10_f64.powf(log10 - log10.floor()), log10.floor())
    }
}

fn grid_json(grid: &[Column]) -> Vec<Value> {
    let column = |Column { curve, smallest }: &Column| {
        let point = |(piles, chance): &(usize, Chance)| json!({ "piles": piles, "probability": chance.probability(), "log10": chance.log10(), "method": chance.method().name() });
        let level = |(level, Smallest { piles, proven }): (f64, &Smallest)| json!({ "level": level, "piles": piles, "proven": proven });
        json!({
            "kind": curve.kind.name(),
            "rounds": curve.rounds,
            "chances": curve.points.iter().map(point).collect::<Vec<_>>(),
            "smallest": LEVELS.into_iter().zip(smallest).map(level).collect::<Vec<_>>(),
        })
    };
    grid.iter().map(column).collect()
}

pub fn write_csv(curves: &[Curve], out: &mut impl Write) -> io::Result<()> {
    writeln!(out, "kind,rounds,piles,probability,method,low,high")?;
    for Curve { kind, rounds, points } in curves {
        for (piles, chance) in points {
            let interval = chance.tally().map_or(",".to_owned(), |tally| {
                format!("{},{}", tally.interval[0], tally.interval[1])
            });
            writeln!(
                out,
                "{},{rounds},{piles},{},{},{interval}",
                kind.name(),
                decimal(chance),
                chance.method().name()
            )?;
        }
    }
    Ok(())
}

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
    if let Some(fraction) =
        chance.fraction().filter(|_| !chance.is_certain()).map(ToString::to_string)
    {
        if fraction.len() <= LONGEST_FRACTION {
            writeln!(out, "As a fraction: {fraction}")?;
        } else {
            writeln!(
                out,
                "The fraction has {} digits; the json form prints it.",
                number(fraction.len() - 1)
            )?;
        }
    }
    if let Some(tally) = chance.tally() {
        let [low, high] = tally.interval.map(|end| 100.0 * end);
        let counts = [tally.fitted, tally.samples, tally.undecided].map(number);
        writeln!(
            out,
            "{} of {} samples fitted, and {} were undecided.",
            counts[0], counts[1], counts[2]
        )?;
        writeln!(out, "The 95% interval is from {low:.2}% to {high:.2}%.")?;
    }
    if !by_rounds.is_empty() {
        writeln!(out, "\nThat is with as many rounds as it takes. With a limit:")?;
        let row = |(rounds, chance): (usize, &Chance)| {
            vec![count(rounds, "round"), chance.to_string(), chance.method().name().to_owned()]
        };
        write_grid(&(1..).zip(by_rounds).map(row).collect::<Vec<_>>(), "  ", out)?;
    }
    Ok(())
}

fn write_survey(cards: usize, grid: &[Column], out: &mut impl Write) -> io::Result<()> {
    let row = |name: &str, cell: &dyn Fn(&Column) -> String| {
        std::iter::once(name.to_owned()).chain(grid.iter().map(cell)).collect()
    };
    let heading = |name| row(name, &|column| count(column.curve.rounds, "round"));
    let kind = grid[0].curve.kind.name();
    writeln!(
        out,
        "The chance that {kind} piles sort a random order of {}, within:\n",
        count(cards, "card")
    )?;
    let mut rows = vec![heading("piles")];
    for (index, (piles, _)) in grid[0].curve.points.iter().enumerate() {
        rows.push(row(&piles.to_string(), &|column| column.curve.points[index].1.to_string()));
    }
    write_grid(&rows, "  ", out)?;
    let methods = [Method::Exact, Method::Numeric, Method::Normal, Method::Sampled].into_iter();
    let used = |method: &Method| {
        grid.iter().flat_map(|column| &column.curve.points).any(|point| point.1.method() == *method)
    };
    writeln!(
        out,
        "\nMethod: {}.",
        methods.filter(used).map(Method::name).collect::<Vec<_>>().join(", ")
    )?;

    writeln!(out, "\nThe fewest piles that work for this share of orders:\n")?;
    let mut rows = vec![heading("share")];
    for (index, name) in LEVEL_NAMES.iter().enumerate() {
        rows.push(row(name, &|column| {
            let Smallest { piles, proven } = column.smallest[index];
            format!("{}{}", if proven { "" } else { "≤ " }, number(piles))
        }));
    }
    write_grid(&rows, "  ", out)?;
    if grid.iter().flat_map(|column| column.smallest).any(|smallest| !smallest.proven) {
        writeln!(out, "≤ marks a number that is enough, where sampling cannot rule out fewer.")?;
    }
    Ok(())
}
