//! The rows that are surely no cards, those in doubt, and the question about the latter.

use pileplan::words::count;

use crate::message::{Choice, Error, Result, Setting, Why, examples};
use crate::options::{Opt, RowSet};
use crate::read::grid::cells::Sheet;
use crate::read::left_out::EXAMPLES;
use crate::read::recipe::Recipe;

/// Marks of a card that its owner lacks: in a cell, or as the label of a section.
const NOT_OWNED: [&str; 14] = [
    "wishlist",
    "wish list",
    "wanted",
    "want",
    "wants",
    "want list",
    "maybeboard",
    "maybe",
    "considering",
    "sold",
    "missing",
    "need",
    "needed",
    "ordered",
];

pub fn says_not_owned(text: &str) -> bool {
    NOT_OWNED.iter().any(|mark| mark.eq_ignore_ascii_case(text))
}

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
}

impl Doubt {
    fn reason(self) -> &'static str {
        match self {
            Self::Unlike => "unlike the others",
            Self::Total => "like a total, but not known to be one",
            Self::Heading => "like a header",
            Self::Hidden => "hidden",
            Self::NotOwned => "marked as not owned",
            Self::Title => "like a title",
            Self::NoQuantity => "without a quantity",
        }
    }
}

/// Rows that are left out must be added from the top.
#[derive(Default)]
pub struct Verdicts {
    left_out: Vec<(usize, Why)>,
    doubts: Vec<(usize, Doubt, String)>,
}

impl Verdicts {
    pub fn leave_out(&mut self, row: usize, why: Why) {
        self.left_out.push((row, why));
    }

    pub fn doubt(&mut self, row: usize, doubt: Doubt, text: &str) {
        self.doubts.push((row, doubt, text.to_owned()));
    }

    /// Doubts each hidden row of a sheet that is read as a list.
    pub fn doubt_hidden(&mut self, sheet: &Sheet) {
        for row in sheet.rows().filter(|row| sheet.hidden_rows.contains(&row.number)) {
            self.doubt(row.number, Doubt::Hidden, row.first_text());
        }
    }

    /// Gives `recipe` its rows, unless any is in doubt. Each answer then starts with the settings that
    /// the doubt rests on, and the `others` are more answers.
    pub fn settle(
        self,
        recipe: &mut Recipe,
        resting_on: &[Setting],
        others: Vec<Choice>,
    ) -> Result<()> {
        let sure: Vec<usize> = (1..=recipe.header.unwrap_or(0))
            .chain(self.left_out.iter().map(|&(row, _)| row))
            .collect();
        let without = |doubted: &[usize]| {
            let mut rows = [&sure, doubted].concat();
            rows.sort_unstable();
            RowSet::all_but(rows)
        };
        if self.doubts.is_empty() {
            recipe.rows = without(&[]);
            recipe.found.reasons = self.left_out;
            return Ok(());
        }
        let noun = recipe.noun();
        let mut kinds: Vec<Doubt> = Vec::new();
        for &(_, kind, _) in &self.doubts {
            kinds.extend((!kinds.contains(&kind)).then_some(kind));
        }
        let rows_that = |test: &dyn Fn(Doubt) -> bool| {
            self.doubts
                .iter()
                .filter(|doubt| test(doubt.1))
                .map(|doubt| doubt.0)
                .collect::<Vec<_>>()
        };
        let all = rows_that(&|_| true);
        let is_few = all.len() <= EXAMPLES;
        // What to leave out: the likeliest, nothing, everything, and then each kind, or each of a few rows.
        let mut ways = vec![rows_that(&|kind| kind != Doubt::NoQuantity), Vec::new(), all.clone()];
        ways.extend(kinds.iter().map(|&only| rows_that(&|kind| kind == only)));
        ways.extend(
            all.iter()
                .filter(|_| is_few)
                .map(|&kept| all.iter().copied().filter(|&row| row != kept).collect()),
        );
        let mut answers = Vec::new();
        for (index, way) in
            ways.iter().enumerate().filter(|&(index, way)| !ways[..index].contains(way))
        {
            let label = match &way[..] {
                [] => "Yes".to_owned(),
                [_] if all.len() == 1 => "No, leave it out".to_owned(),
                _ if *way == all => "No, leave them out".to_owned(),
                _ => format!("Leave out only {}", self.cite(noun, &ways[index])),
            };
            answers.push(Choice::new(
                label,
                [resting_on, &[Setting::to(Opt::Rows, without(way))]].concat(),
            ));
        }
        answers.extend(others);
        let cited = |&kind: &Doubt| {
            format!("{} ({})", self.cite(noun, &rows_that(&|other| other == kind)), kind.reason())
        };
        let cited = kinds.iter().map(cited).collect::<Vec<_>>().join("; ");
        let text = match all.len() {
            1 => format!("Is this a card: {cited}?"),
            rows => format!("Are these {} cards: {cited}?", count(rows, noun)),
        };
        Err(Error::question(text, answers))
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
