//! What a dealer is told before a split's first step, and after its last.

use pileplan::words::count;

use super::again;
use super::stages::{Example, Schedule, Stage};
use crate::document::effort::duration;

const CASES_OF_LETTERS: [&str; 5] = [
    "Shock goes on “Sa to Sh”: only the first letters matter.",
    "Élan goes on “D to F”: ignore accents and capitals.",
    "2X2 comes before A: numbers come before letters.",
    "12a goes on “up to 12”, but 120 does not.",
    "“Ash Zealot” comes before “Ashen”, and O’Neil goes on “Oa to Oh”: a space or a sign comes first.",
];

impl Schedule<'_> {
    /// All that there is to know before the first step, for the forms that have no pictures.
    pub(crate) fn preparation(&self) -> Vec<String> {
        let mut lines = vec![self.what_to_fetch()];
        lines.extend(self.example().map(|example| self.example_in_words(&example)));
        lines.push(self.finished_box());
        lines.extend(self.waiting_box().map(str::to_owned));
        lines.push(self.odd_cases().join(" "));
        if self.stages.iter().any(Stage::is_long) {
            lines.push(self.how_to_pause());
        }
        lines.extend(self.particulars());
        lines
    }

    fn has_waiting(&self) -> bool {
        self.most_waiting > 0 || self.document.guess.is_some()
    }

    pub(crate) fn what_to_fetch(&self) -> String {
        let guessed = self.document.guesser().map(|guesser| guesser.seconds(&guesser.whole()));
        let boxes = match self.most_waiting {
            _ if guessed.is_some() => ", two empty boxes and some slips of paper".to_owned(),
            0 => " and an empty box".to_owned(),
            heaps => format!(", two empty boxes and {} of paper", count(heaps, "slip")),
        };
        format!(
            "Allow {}; you can stop at any time. You need room for {}{boxes}.",
            duration(guessed.unwrap_or(self.seconds)),
            count(self.document.piles(), "pile")
        )
    }

    /// How to deal a first step that reads this `column`.
    pub(crate) fn how_to_deal(&self, column: &str) -> String {
        let noun = self.document.noun();
        format!("First, read each {noun}’s {column}, and deal it onto the pile whose label fits.")
    }

    fn example_in_words(&self, Example { column, value, labels, taking }: &Example) -> String {
        let label = labels[*taking];
        let label = if label.contains('“') { label.to_owned() } else { format!("“{label}”") };
        let noun = self.document.noun();
        format!("{} A {noun} whose {column} is {value} goes on {label}.", self.how_to_deal(column))
    }

    /// What the finished box is for.
    pub(crate) fn finished_box(&self) -> String {
        if !self.has_arranging() {
            return "Each finished pile is all alike. Add it at the back of the finished box."
                .to_owned();
        }
        let pile = if self.has_waiting() { "a small pile" } else { "each pile" };
        let noun = self.document.noun();
        format!(
            "Arrange {pile} in your hand, first {noun} in front. Add it at the back of the finished box."
        )
    }

    /// What the waiting box is for, if there is one.
    pub(crate) fn waiting_box(&self) -> Option<&'static str> {
        self.has_waiting().then_some(
            "Other piles stand in the waiting box as heaps, each with a slip behind it. Deal the \
             front one next.",
        )
    }

    /// Where a card goes when its label leaves that open.
    pub(crate) fn odd_cases(&self) -> Vec<String> {
        let noun = self.document.noun();
        let mut cases = Vec::new();
        if self.document.order.iter().any(|key| key.text) {
            cases.extend(CASES_OF_LETTERS.map(str::to_owned));
        }
        if !self.document.is_guessed {
            cases.push(format!(
                "A {noun} that is not in your list is dealt like any other. Counts need not match."
            ));
        }
        cases.push(format!(
            "If a {noun} fits no label, or does not belong with the {noun}s in your hand, set it \
             aside until the end."
        ));
        cases
    }

    pub(crate) fn how_to_pause(&self) -> String {
        format!(
            "To stop partway through a step, leave the piles where they lie, or bundle each with a \
             note of its number. Keep the undealt {}s apart. Later, lay the piles out again and \
             deal on. The order within a pile does not matter.",
            self.document.noun()
        )
    }

    /// What to know about these very cards, which no picture shows.
    pub(crate) fn particulars(&self) -> Vec<String> {
        let mut lines = self.document.cautions.clone();
        if self.document.is_guessed && self.document.guess.is_none() {
            lines.push(again::RULE.to_owned());
        }
        lines.extend(self.listed_orders());
        lines
    }

    /// A sentence for each column whose order is a list of values.
    fn listed_orders(&self) -> impl Iterator<Item = String> {
        let listed = self.document.order.iter().filter(|key| !key.values.is_empty());
        listed.map(|key| format!("The order of {} is: {}.", key.column, key.values.join(", ")))
    }

    /// What is left to do after the last step.
    pub(crate) fn conclusion(&self) -> Vec<String> {
        if !self.stages.is_empty() || self.document.guess.is_some() {
            let noun = self.document.noun();
            return vec![format!(
                "Put any {noun}s that you set aside into their places in the finished box."
            )];
        }
        if self.document.deck.distinct_ranks() <= 1 && !self.document.is_guessed {
            return Vec::new();
        }
        let mut lines = vec![format!("Arrange them{}.", self.by_order())];
        lines.extend(self.particulars());
        lines
    }
}
