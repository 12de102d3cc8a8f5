//! The rows that are surely no cards, those in doubt, and the question about the latter.

use pileplan::words::count;

use super::owned::heads_owned_cards;
use crate::message::{Choice, Error, Result, Setting, Why, examples};
use crate::options::{Opt, Options, RowSet};
use crate::read::grid::cells::Sheet;
use crate::read::left_out::{EXAMPLES, distinct};
use crate::read::recipe::Recipe;

/// Among no more rows than this, one may be unlike the rest by chance.
pub const FEW: usize = 5;

/// Whether it is like `Total:`, `Grand total` or `M21 Total`.
pub fn says_total(text: &str) -> bool {
    const TOTALS: [&str; 8] =
        ["total", "totals", "subtotal", "sum", "summe", "totale", "average", "合計"];
    let text = text.trim_end_matches(':');
    let last_word = text.rsplit(' ').next().unwrap_or(text);
    TOTALS.iter().any(|total| total.eq_ignore_ascii_case(last_word))
        || text.eq_ignore_ascii_case("total cards")
}

/// Why a row may be no card.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Doubt {
    Unlike,
    Total,
    Heading,
    Hidden,
    NotOwned,
    /// At the top of a deck list, or of a part of it.
    Title,
    /// Among the cards of a deck list.
    NoQuantity,
    /// It lacks just one cell, which leaves it only its name.
    OnlyName,
}

impl Doubt {
    /// For a row that was then left out.
    fn why(self) -> Why {
        match self {
            Self::Title | Self::Heading => Why::Title,
            Self::Total => Why::Total,
            Self::NotOwned => Why::NotInBox,
            Self::Hidden => Why::Hidden,
            _ => Why::NotGiven,
        }
    }

    fn reason(self) -> &'static str {
        match self {
            Self::Unlike => "unlike the others",
            Self::Total => "like a total, but not known to be one",
            Self::Heading => "like a header",
            Self::Hidden => "hidden",
            Self::NotOwned => "marked as not in the box",
            Self::OnlyName => "with only a name",
            Self::Title => "like a title",
            Self::NoQuantity => "without a quantity",
        }
    }
}

#[derive(Clone, Copy)]
pub enum Verdict {
    Card,
    NoCard(Why),
    InDoubt(Doubt),
}

impl From<Doubt> for Verdict {
    fn from(doubt: Doubt) -> Self {
        Self::InDoubt(doubt)
    }
}

/// Rows that are left out must be added from the top.
#[derive(Default)]
pub struct Verdicts {
    left_out: Vec<(usize, Why)>,
    doubts: Vec<(usize, Doubt, String)>,
    /// Whether a label such as "Maybeboard" stands above, which puts the cards in doubt.
    pub is_below_wish: bool,
}

impl Verdicts {
    pub fn add(&mut self, row: usize, verdict: Verdict, text: &str) {
        if let Verdict::NoCard(Why::Title | Why::Section)
        | Verdict::InDoubt(Doubt::Title | Doubt::Unlike | Doubt::OnlyName) = verdict
        {
            self.is_below_wish =
                heads_owned_cards(text).map_or(self.is_below_wish, |are_owned| !are_owned);
        }
        match verdict {
            Verdict::Card if self.is_below_wish => self.doubt(row, Doubt::NotOwned, text),
            Verdict::Card => {}
            Verdict::NoCard(why) => self.leave_out(row, why),
            Verdict::InDoubt(doubt) => self.doubt(row, doubt, text),
        }
    }

    pub fn leave_out(&mut self, row: usize, why: Why) {
        self.left_out.push((row, why));
    }

    pub fn doubt(&mut self, row: usize, doubt: Doubt, text: &str) {
        self.doubts.push((row, doubt, text.to_owned()));
    }

    /// Doubts each hidden row of a sheet that is read as a list.
    pub fn doubt_hidden(&mut self, sheet: &Sheet) {
        for row in sheet.rows().filter(|row| sheet.hides(row.number)) {
            self.doubt(row.number, Doubt::Hidden, row.first_text());
        }
    }

    /// Gives `recipe` its likeliest rows, and asks if any is in doubt. Each answer then starts with the
    /// settings that the doubt is `resting_on`.
    pub fn settle(
        mut self,
        recipe: &mut Recipe,
        options: &Options,
        resting_on: &[Setting],
    ) -> Result<()> {
        self.doubts.sort_by_key(|&(row, ..)| row);
        self.doubts.dedup_by_key(|&mut (row, ..)| row);
        let without = |doubted: &[usize]| {
            let mut rows: Vec<usize> = (1..=recipe.header.unwrap_or(0)).collect();
            rows.extend(self.left_out.iter().map(|&(row, _)| row).chain(doubted.iter().copied()));
            rows.sort_unstable();
            RowSet::all_but(rows)
        };
        recipe.rows = options.rows.clone().unwrap_or_else(|| without(&self.likely_no_cards()));
        let doubted = self.doubts.iter().map(|&(row, doubt, _)| (row, doubt.why()));
        recipe.found.reasons = self.left_out.iter().copied().chain(doubted).collect();
        recipe.found.reasons.sort_by_key(|&(row, _)| row);
        if self.doubts.is_empty() || options.rows.is_some() {
            return Ok(());
        }
        let noun = recipe.noun();
        let answer = |way: Vec<usize>| {
            let label = match way.len() {
                0 => "Yes".to_owned(),
                1 if self.doubts.len() == 1 => "No, leave it out".to_owned(),
                rows if rows == self.doubts.len() => "No, leave them out".to_owned(),
                _ => format!("Leave out only {}", self.cite(noun, &way)),
            };
            Choice::new(label, [resting_on, &[Setting::to(Opt::Rows, without(&way))]].concat())
        };
        let answers: Vec<Choice> = self.ways_to_leave_out().into_iter().map(answer).collect();
        let cited = |kind: Doubt| {
            format!(
                "{} ({})",
                self.cite(noun, &self.rows_that(|other| other == kind)),
                kind.reason()
            )
        };
        let cited = self.kinds().into_iter().map(cited).collect::<Vec<_>>().join("; ");
        let text = match self.doubts.len() {
            1 => format!("Is this a card: {cited}?"),
            rows => format!("Are these {} cards: {cited}?", count(rows, noun)),
        };
        Err(Error::question(text, answers))
    }

    /// Whether the doubts could come from taking the list for the wrong form.
    pub fn doubt_the_form(&self) -> bool {
        self.kinds()
            .iter()
            .any(|kind| matches!(kind, Doubt::Title | Doubt::NoQuantity | Doubt::Unlike))
    }

    /// The likeliest rows, none, all, and then those of each kind, or all but one of a few.
    fn ways_to_leave_out(&self) -> Vec<Vec<usize>> {
        let all = self.rows_that(|_| true);
        let mut ways = vec![self.likely_no_cards(), Vec::new(), all.clone()];
        ways.extend(self.kinds().into_iter().map(|only| self.rows_that(|kind| kind == only)));
        if all.len() <= EXAMPLES {
            ways.extend((0..all.len()).map(|kept| [&all[..kept], &all[kept + 1..]].concat()));
        }
        distinct(ways)
    }

    fn likely_no_cards(&self) -> Vec<usize> {
        self.rows_that(|kind| !matches!(kind, Doubt::NoQuantity | Doubt::OnlyName))
    }

    fn kinds(&self) -> Vec<Doubt> {
        distinct(self.doubts.iter().map(|&(_, kind, _)| kind))
    }

    fn rows_that(&self, test: impl Fn(Doubt) -> bool) -> Vec<usize> {
        self.doubts.iter().filter(|(_, kind, _)| test(*kind)).map(|&(row, ..)| row).collect()
    }

    fn cite(&self, noun: &str, rows: &[usize]) -> String {
        let first =
            self.doubts.iter().filter(|doubt| rows[..rows.len().min(EXAMPLES)].contains(&doubt.0));
        examples(
            noun,
            &first.map(|(row, _, text)| (*row, text.clone())).collect::<Vec<_>>(),
            rows.len(),
        )
    }
}
