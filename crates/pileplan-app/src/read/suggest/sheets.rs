//! Which sheet of a workbook has the cards.

use pileplan::words::quote;

use super::top::{SURELY_KNOWN, Top};
use crate::message::{Choice, Error, Result, Setting};
use crate::options::{Opt, Options};
use crate::read::apply::Page;
use crate::read::grid::cells::Sheet;

/// The one visible sheet that has the user's columns, or else a known header, or else anything at all.
pub fn name<'a>(sheets: &'a [Sheet], options: &Options) -> Result<Option<&'a str>> {
    let merit = |sheet: &Sheet| {
        let top = Top::of(Page::Sheet(sheet), options);
        let has_cards = top.rows.len() > 1;
        (has_cards && top.is_named, has_cards && (top.is_named || top.known >= SURELY_KNOWN))
    };
    let visible = sheets.iter().filter(|sheet| !sheet.hidden && sheet.rows().next().is_some());
    let judged: Vec<_> = visible.map(|sheet| (sheet, merit(sheet))).collect();
    let best = judged.iter().map(|&(_, merit)| merit).max();
    let in_use: Vec<&Sheet> = judged
        .into_iter()
        .filter(|&(_, merit)| Some(merit) == best)
        .map(|(sheet, _)| sheet)
        .collect();
    if in_use.len() <= 1 {
        return Ok(in_use.first().map(|sheet| sheet.name.as_str()));
    }
    let answer =
        |sheet: &Sheet| Choice::new(quote(&sheet.name), [Setting::to(Opt::Sheet, &sheet.name)]);
    let answers: Vec<Choice> = in_use.into_iter().map(answer).collect();
    Err(Error::question("Which sheet are the cards on?", answers))
}
