//! The guide as one page.

use std::io::{self, Write};
use std::ops::{Not, Range};

use serde::Serialize;

use super::escape::markup;
use super::page_files::{MAIN_MODULE, licence_of_preact, modules, styles};
use super::page_split::Overview;
use crate::cards::labels::Labels;
use crate::document::split::SplitDocument;
use crate::document::walk::WalkDocument;
use crate::document::{Document, Purpose};
use crate::message::Result;
use crate::script::chart::Chart;
use crate::script::{Script, ties};

/// What the page's guide is given: the script, and what only print needs.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Guide {
    #[serde(flatten)]
    script: Script,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    overview: Option<Overview>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    by_key: Option<ChartsByKey>,
    #[serde(default, skip_serializing_if = "Not::not")]
    is_walk: bool,
    /// The final order, if it was asked for.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    revealed: Option<Revealed>,
}

/// The script's charts list every card, for searching. On paper, a box that is sorted by set needs
/// only a line for each set.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct ChartsByKey {
    keys: Labels,
    /// For each round, the pile of each key.
    piles: Vec<Vec<u32>>,
}

impl ChartsByKey {
    fn of(document: &Document) -> Result<Option<Self>> {
        if document.purpose != Purpose::AnyOrder || document.keys.is_none() {
            return Ok(None);
        }
        let Chart { names, piles, .. } = Chart::new(document)?;
        Ok(Some(Self { keys: names.into_iter().collect(), piles }))
    }
}

/// Every card, copies too, as they end.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct Revealed {
    /// Top first.
    names: Labels,
    /// The runs of places in `names` that may lie in any order.
    ties: Vec<Range<u32>>,
}

impl Revealed {
    fn of_plan(document: &Document) -> Self {
        let order = document.orders().last().unwrap_or_default();
        Self::new(&document.cards, &order, ties::of_plan(document, &order))
    }

    fn of_split(document: &SplitDocument) -> Self {
        let (order, ties) = ties::order_of_split(document);
        Self::new(&document.labels, &order, ties)
    }

    fn new(labels: &Labels, order: &[u32], ties: Vec<Range<u32>>) -> Self {
        Self { names: order.iter().map(|&card| labels.get(card as usize)).collect(), ties }
    }
}

impl Guide {
    pub fn new(document: &Document, reveal: bool) -> Result<Self> {
        let script = Script::of_plan(document)?;
        let shown = document.spelled_out();
        Ok(Self {
            script,
            overview: None,
            is_walk: false,
            by_key: ChartsByKey::of(&shown)?,
            revealed: reveal.then(|| Revealed::of_plan(&shown)),
        })
    }

    pub fn of_split(document: &SplitDocument, reveal: bool) -> Result<Self> {
        let script = Script::of_split(document)?;
        let shown = document.spelled_out();
        Ok(Self {
            script,
            overview: Some(Overview::of(&shown)),
            by_key: None,
            is_walk: false,
            revealed: (reveal && !shown.is_guessed).then(|| Revealed::of_split(&shown)),
        })
    }

    pub fn of_walk(document: &WalkDocument) -> Result<Self> {
        let split = document.split.as_ref().filter(|split| !split.legends.is_empty());
        let overview = split.map(|split| Overview::of(&split.spelled_out()));
        Ok(Self {
            script: Script::of_walk(document)?,
            overview,
            by_key: None,
            is_walk: true,
            revealed: None,
        })
    }

    /// One self-contained page, which may load nothing.
    pub(super) fn write_page(&self, out: &mut impl Write) -> io::Result<()> {
        write!(
            out,
            "<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
             <meta name=\"viewport\" content=\"width=device-width, initial-scale=1, viewport-fit=cover\">\n\
             <meta http-equiv=\"Content-Security-Policy\" \
             content=\"default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline' data:; media-src data:\">\n\
             <title>{title}</title>\n<style>\n{styles}</style>\n</head>\n<body>\n\
             <noscript><p>This guide needs JavaScript. The plan: {title}</p></noscript>\n<div id=\"page\"></div>\n\
             <script type=\"application/json\" id=\"plan\">",
            title = markup(&self.script.summary),
            styles = styles(),
        )?;
        serde_json::to_writer(WithoutTags(out), self)?;
        write!(out, "</script>\n<script type=\"importmap\">")?;
        serde_json::to_writer(WithoutTags(out), &serde_json::json!({"imports": modules()}))?;
        write!(
            out,
            "</script>\n<script type=\"module\">import \"{MAIN_MODULE}\";</script>\n\
             <!-- This page holds Preact.\n{licence}-->\n</body>\n</html>\n",
            licence = licence_of_preact(),
        )
    }
}

/// Passes JSON on with every `<` escaped, so that no text can close the element that holds it.
struct WithoutTags<'a, W>(&'a mut W);

impl<W: Write> Write for WithoutTags<'_, W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        for (index, part) in bytes.split(|&byte| byte == b'<').enumerate() {
            if index > 0 {
                self.0.write_all(b"\\u003c")?;
            }
            self.0.write_all(part)?;
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}
