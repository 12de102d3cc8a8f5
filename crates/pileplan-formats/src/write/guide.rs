//! Everything that a guide shows, worked out here so that its page has no planning logic.

use std::io::{self, Write};

use pileplan::words::number;
use serde::Serialize;
use sha2::{Digest, Sha256};

use super::escape::markup;
use super::lookup::Lookup;
use super::text::top_card;
use super::{Format, Rendering, Steps, to_string};
use crate::document::{Document, Purpose, letters};
use crate::labels::Labels;
use crate::{Result, too_large};

/// Cards times rounds, plus piles: months of dealing, and a page of tens of megabytes.
const MOST_MOVES: usize = 5_000_000;

const STYLE: &str = include_str!("../../guide/guide.css");
/// The guide's modules, each after those that it imports.
const MODULES: [&str; 5] = [
    include_str!("../../guide/dom.js"),
    include_str!("../../guide/progress.js"),
    include_str!("../../guide/hands-free.js"),
    include_str!("../../guide/views.js"),
    include_str!("../../guide/guide.js"),
];

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Guide {
    /// Names the plan in saved progress, so the way it is derived may never change.
    pub id: String,
    pub summary: String,
    pub opening: &'static str,
    pub cards: usize,
    pub any_order: bool,
    /// By position, the starting deck; for any order, each different card. Empty for a shuffle.
    pub names: Labels,
    pub rounds: Vec<GuideRound>,
    /// The plan as text, for printing.
    pub sheet: String,
}

#[derive(Serialize)]
pub struct GuideRound {
    /// `q` or `s` for each pile.
    pub piles: String,
    /// By position, the pile of each move; for any order, the pile of each name.
    pub moves: Vec<u32>,
    /// By position, the index in `names` of each move's card.
    pub order: Vec<u32>,
    pub heights: Vec<u32>,
    /// The top card after picking up, where it is known.
    pub top: Option<String>,
    #[serde(flatten)]
    pub steps: Steps,
}

impl Guide {
    pub fn new(document: &Document, reveal: bool) -> Result<Self> {
        let moves: usize = document
            .plan
            .rounds()
            .iter()
            .map(|round| round.types().len() + document.deck.len())
            .sum();
        if moves > MOST_MOVES {
            return Err(too_large(
                &format!("a guide to {} moves and piles", number(moves)),
                &number(MOST_MOVES),
            ));
        }
        let lookup = (document.purpose == Purpose::AnyOrder)
            .then(|| Lookup::by_label(document))
            .transpose()?;
        let orders: Vec<Vec<u32>> = document.orders().collect();
        let named = document.purpose == Purpose::Sort;
        let rounds = document.plan.rounds().iter().enumerate().map(|(index, round)| GuideRound {
            piles: letters(round.types()),
            moves: lookup.as_ref().map_or_else(
                || round.deal().numbers().collect(),
                |lookup| lookup.piles[index].clone(),
            ),
            order: if named { orders[index].clone() } else { Vec::new() },
            heights: round.heights(),
            top: top_card(document, &orders[index + 1]).map(str::to_owned),
            steps: Steps::new(round),
        });
        let sheet = Rendering::new(document, Format::Text, reveal)?;
        Ok(Self {
            id: identify(document),
            summary: document.summary(),
            opening: Steps::opening(document.purpose),
            cards: document.deck.len(),
            any_order: lookup.is_some(),
            rounds: rounds.collect(),
            names: match &lookup {
                Some(lookup) => lookup.names.iter().collect(),
                None if named => document.labels.clone(),
                None => Labels::default(),
            },
            sheet: to_string(|out| sheet.write(out)),
        })
    }

    /// One self-contained page, which may load nothing.
    pub(super) fn write_page(&self, out: &mut impl Write) -> io::Result<()> {
        // Without `<`, no text can close the element that holds it.
        let data = serde_json::to_string(self)?.replace('<', "\\u003c");
        let lines = MODULES
            .iter()
            .flat_map(|module| module.lines())
            .filter(|line| !line.starts_with("import "));
        write!(
            out,
            "<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
             <meta name=\"viewport\" content=\"width=device-width, initial-scale=1, viewport-fit=cover\">\n\
             <meta http-equiv=\"Content-Security-Policy\" \
             content=\"default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n\
             <title>{title}</title>\n<style>\n{STYLE}</style>\n</head>\n<body>\n\
             <noscript><p>This guide needs JavaScript. The plan: {title}</p></noscript>\n<main id=\"guide\"></main>\n\
             <script type=\"application/json\" id=\"plan\">{data}</script>\n<script type=\"module\">\n{script}\n\
             mountGuide(document.getElementById(\"guide\"), JSON.parse(document.getElementById(\"plan\").textContent));\n\
             </script>\n</body>\n</html>\n",
            title = markup(&self.summary),
            script = lines.collect::<Vec<_>>().join("\n"),
        )
    }
}

/// A digest of the cards and the moves.
fn identify(document: &Document) -> String {
    let mut digest = Sha256::new();
    digest.update([u8::from(document.purpose == Purpose::AnyOrder)]);
    for label in document.labels.iter() {
        digest.update(label);
        digest.update([0xff]);
    }
    for round in document.plan.rounds() {
        digest.update(letters(round.types()));
        round.deal().numbers().for_each(|pile| digest.update(pile.to_le_bytes()));
    }
    let digest = digest.finalize();
    format!("{:032x}", u128::from_be_bytes(std::array::from_fn(|index| digest[index])))
}
