//! Odds as text, JSON, CSV and a chart.

use std::io::{self, Write};
use std::time::Duration;

use pileplan::words::{count, number};
use pileplan::{Budget, Chance, Method, Sampling};
use serde::Serialize;
use serde_json::value::RawValue;
use serde_json::{Value, json};

use super::{Format, odds_chart, to_string, write_grid};
use crate::job::Options;
use crate::survey::{Column, Curve, LEVELS, Surveyor};
use crate::{Result, bad_input};

/// A longer fraction is left to the JSON form.
const LONGEST_FRACTION: usize = 160;
const LEVEL_NAMES: [&str; 4] = ["50%", "99%", "99.9999%", "all"];

/// The answer to `odds` in the given form.
pub fn report(
    cards: usize,
    options: &Options,
    sampling: &Sampling,
    budget: Budget,
    format: Format,
) -> Result<String> {
    let (request, budget) = (options.request()?, options.limit(budget)?);
    let kind = options.kind()?;
    let surveyor = Surveyor { cards, sampling, budget: &budget };
    let chance = || pileplan::odds(cards, &request, sampling, &budget);
    // The default table always works, so this only validates, and at once.
    pileplan::odds(cards.min(1), &request, sampling, &budget)?;
    match format {
        Format::Svg | Format::Csv if !options.is_special() => {
            let curves = surveyor.curves(options.rounds.unwrap_or(1))?;
            Ok(to_string(|out| {
                if format == Format::Svg {
                    odds_chart::write(cards, &curves, out)
                } else {
                    write_csv(&curves, out)
                }
            }))
        }
        Format::Text | Format::Json => {
            let chance = chance()?;
            let time_limit = Duration::try_from_secs_f64(options.time_limit.unwrap_or(10.0))
                .ok()
                .filter(|limit| !limit.is_zero());
            let grid =
                (!options.has_limits()).then(|| surveyor.grid(kind, time_limit)).transpose()?;
            if format == Format::Json {
                let report = Report {
                    cards,
                    chance: Summary::new(&chance),
                    grid: grid.as_deref().map(grid_json),
                };
                return Ok(to_string(|out| {
                    writeln!(out, "{}", serde_json::to_string_pretty(&report)?)
                }));
            }
            if let Some(grid) = grid {
                return Ok(to_string(|out| write_survey(cards, &grid, out)));
            }
            let by_rounds = match (options.piles, options.rounds) {
                (Some(piles @ 2..), None) if !options.is_special() => {
                    surveyor.by_rounds(kind, piles)?
                }
                _ => Vec::new(),
            };
            Ok(to_string(|out| write_chance(cards, &chance, &by_rounds, out)))
        }
        _ => Err(bad_input(
            "a chart and its data compare numbers of piles, so they take --rounds, but not --table, --max-queues or --max-stacks",
        )),
    }
}

#[derive(Serialize)]
struct Report {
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
    if log10 > -300.0 {
        json!(chance.probability()).to_string()
    } else {
        format!("{:.6}e{}", 10_f64.powf(log10 - log10.floor()), log10.floor())
    }
}

fn grid_json(grid: &[Column]) -> Vec<Value> {
    let column = |Column { curve, smallest }: &Column| {
        let point = |(piles, chance): &(usize, Chance)| json!({ "piles": piles, "probability": chance.probability(), "log10": chance.log10(), "method": chance.method().name() });
        let level = |(level, (piles, proven)): (f64, &(usize, bool))| json!({ "level": level, "piles": piles, "proven": proven });
        json!({
            "kind": curve.kind.name(),
            "rounds": curve.rounds,
            "chances": curve.points.iter().map(point).collect::<Vec<_>>(),
            "smallest": LEVELS.into_iter().zip(smallest).map(level).collect::<Vec<_>>(),
        })
    };
    grid.iter().map(column).collect()
}

fn write_csv(curves: &[Curve], out: &mut impl Write) -> io::Result<()> {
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
                "The fraction has {} digits; --format json prints it.",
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
            let (piles, proven) = column.smallest[index];
            format!("{}{}", if proven { "" } else { "≤ " }, number(piles))
        }));
    }
    write_grid(&rows, "  ", out)?;
    if grid.iter().flat_map(|column| column.smallest).any(|(_, proven)| !proven) {
        writeln!(out, "≤ marks a number that is enough, where sampling cannot rule out fewer.")?;
    }
    Ok(())
}
