//! The web app's one entry point: a job as JSON in, a reply as JSON out.

use pileplan::words::count;
use pileplan::{Budget, Error, ErrorKind};
use pileplan_formats::document::Document;
use pileplan_formats::job;
use pileplan_formats::read::{self, Listing, Source, plan_file};
use pileplan_formats::survey::Surveyor;
use pileplan_formats::write::guide::Guide;
use pileplan_formats::write::{Format, Rendering, to_string};
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::wasm_bindgen;

/// A forecast is redone on every change, so it samples lightly.
const FORECAST_SAMPLES: usize = 300;
/// A number of rounds is worth mentioning if it is enough for this share of orders.
const LIKELY: f64 = 0.05;
/// What the page calls the options that messages name.
const FIELD_NAMES: [(&str, &str); 9] = [
    ("--by", "“Sort by”"),
    ("--count and --no-count", "“Quantity column”"),
    ("--count", "“Quantity column”"),
    ("--read-as", "“Read as”"),
    ("--to-read-as", "“Read as”"),
    ("--any-order", "“I don’t know what order the cards are in”"),
    ("--piles must", "The piles must"),
    ("; --encoding names another", ""),
    (", or give --encoding", ""),
];

#[derive(Deserialize)]
#[serde(tag = "job", rename_all = "kebab-case")]
enum Job {
    /// How many rounds a shuffle will take. It draws no order: letting the user see one and then
    /// change the table would be a way to redraw.
    Forecast {
        cards: usize,
        table: job::Options,
    },
    Shuffle {
        cards: usize,
        table: job::Options,
    },
    Sort {
        input: read::Options,
        table: job::Options,
    },
    Open,
}

#[derive(Default, Serialize)]
struct Reply {
    summary: String,
    notes: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    guide: Option<Guide>,
    #[serde(skip_serializing_if = "Option::is_none")]
    file: Option<String>,
}

#[derive(Serialize)]
struct Fault {
    error: String,
    /// The field to show the error beside.
    field: &'static str,
    /// Whether the module with the heavy readers could do the job.
    heavy: bool,
}

fn reword(message: &str) -> String {
    FIELD_NAMES
        .iter()
        .fold(message.to_owned(), |message, (option, field)| message.replace(option, field))
}

fn beside(field: &'static str) -> impl Fn(Error) -> Fault {
    move |error| {
        let message = error.to_string();
        let options = [("--by", "by"), ("--count", "count"), ("--piles must", "piles")];
        let field = options
            .into_iter()
            .find(|(option, _)| message.contains(option))
            .map_or(field, |(_, field)| field);
        Fault { error: reword(&message), field, heavy: error.kind() == ErrorKind::Unavailable }
    }
}

/// Does `job` on the bytes of a `deck` or a plan file, and of a `target`.
#[wasm_bindgen]
pub fn run(job: &str, deck: Option<Vec<u8>>, target: Option<Vec<u8>>) -> String {
    let job = serde_json::from_str(job).map_err(|error| Fault {
        error: error.to_string(),
        field: "piles",
        heavy: false,
    });
    match job.and_then(|job| answer(job, deck, target)) {
        Ok(reply) => serde_json::to_string(&reply),
        Err(fault) => serde_json::to_string(&fault),
    }
    .unwrap_or_default()
}

fn answer(job: Job, deck: Option<Vec<u8>>, target: Option<Vec<u8>>) -> Result<Reply, Fault> {
    let (answer, field, mut notes) = match job {
        Job::Forecast { cards, table } => return forecast(cards, &table).map_err(beside("cards")),
        Job::Open => {
            let document = plan_file::read(deck.unwrap_or_default()).map_err(beside("plan"))?;
            if let Some(error) = document.flaw() {
                return Err(Fault { error, field: "plan", heavy: false });
            }
            return present(&document, Vec::new()).map_err(beside("plan"));
        }
        Job::Shuffle { cards, table } => {
            (job::shuffle(cards, None, &table, Budget::default()), "cards", Vec::new())
        }
        Job::Sort { input, table } => {
            let read_target = |bytes| {
                Listing::target(Source::file("Wanted order", bytes), &input)
                    .map_err(beside("target"))
            };
            let listing = match (deck, &target) {
                (None, Some(target)) if table.any_order => read_target(target.clone())?,
                (deck, _) => {
                    Listing::deck(Source::file("Your cards", deck.unwrap_or_default()), &input)
                        .map_err(beside("deck"))?
                }
            };
            let cards =
                listing.rank(target.map(read_target).transpose()?).map_err(beside("deck"))?;
            let notes = cards.notes.clone();
            (job::sort(cards, &table, Budget::default()), "deck", notes)
        }
    };
    let answer = answer.map_err(beside(field))?;
    notes.extend(answer.notes);
    match answer.result {
        Ok(document) => present(&document, notes).map_err(beside(field)),
        Err(refusal) => Err(Fault { error: refusal.reason, field: "piles", heavy: false }),
    }
}

fn present(document: &Document, mut notes: Vec<String>) -> Result<Reply, Error> {
    let (guide, file) =
        (Guide::new(document, false)?, Rendering::new(document, Format::Json, false)?);
    for note in &mut notes {
        *note = reword(note);
    }
    Ok(Reply {
        summary: document.summary(),
        notes,
        guide: Some(guide),
        file: Some(to_string(|out| file.write(out))),
    })
}

fn forecast(cards: usize, table: &job::Options) -> Result<Reply, Error> {
    let Some(piles @ 2..) = table.piles else {
        return Err(Error::new(ErrorKind::Input, "--piles must number at least 2 for a shuffle"));
    };
    let sampling = job::sampling(
        Some((1_000_000 / cards.max(1)).clamp(1, FORECAST_SAMPLES)),
        Some("forecast".into()),
    );
    let chances = Surveyor { cards, sampling: &sampling, budget: &Budget::default() }
        .by_rounds(table.kind()?, piles)?;
    let most = count(chances.len(), "round");
    let likely = (1..).zip(&chances).find(|(_, chance)| {
        !chance.is_certain()
            && chance.probability() >= LIKELY
            && chance.tally().is_none_or(|tally| tally.fitted > 0)
    });
    let summary = match likely {
        Some((rounds, chance)) => format!(
            "{} for {chance} of shuffles, and never more than {most}.",
            count(rounds, "round")
        ),
        None => format!("At most {most} on {}.", count(piles, "pile")),
    };
    Ok(Reply { summary, ..Reply::default() })
}
