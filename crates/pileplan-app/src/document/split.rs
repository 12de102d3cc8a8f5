//! A split together with its cards and its labels: what a split file holds.

use std::ops::Not;

use pileplan::words::{count, number};
use pileplan::{Deck, Split};
use serde::{Deserialize, Serialize};

use crate::cards::guess::Guess;
use crate::cards::labels::Labels;
use crate::cards::words::plain;

#[derive(Debug, Clone)]
pub struct SplitDocument {
    pub labels: Labels,
    pub deck: Deck,
    pub split: Split,
    /// The cards dealt, as claimed.
    pub dealt: usize,
    /// The wanted order. Another program's file may not say.
    pub order: Vec<SortColumn>,
    /// Where a column is not what the cards show: for the dealer to read before the first step.
    pub cautions: Vec<String>,
    /// One for each step.
    pub legends: Vec<Legend>,
    /// Whether there was no list. Each rank is then a last pile, its cards are only as many as are
    /// expected there, and `labels` has the pile's label for each.
    pub is_guessed: bool,
    /// What the guides then go by, in place of the steps. An earlier release's file has only the steps.
    pub guess: Option<Guess>,
    /// Whether the instructions speak of papers, and not of cards.
    pub papers: bool,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct SortColumn {
    pub column: String,
    #[serde(default, skip_serializing_if = "Not::not")]
    pub descending: bool,
    /// Whether it goes letter by letter.
    #[serde(default, skip_serializing_if = "Not::not")]
    pub text: bool,
    /// Its values in order, if that order is a list, as for rarities.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub values: Vec<String>,
}

/// What the dealer reads during a step.
#[derive(Debug, Clone)]
pub struct Legend {
    pub column: String,
    /// What every card of the heap has in common. It may be empty.
    pub heap: String,
    /// What to call the heap instead, if its range needs a lead.
    pub title: Option<String>,
    pub piles: Vec<PileLegend>,
}

#[derive(Debug, Clone)]
pub struct PileLegend {
    /// A range that leaves no gap, such as "up to 3".
    pub label: String,
    /// What to read before the label, since it is easier: "2X2, 2XM, 30A". It is true of the listed
    /// cards only.
    pub lead: Option<String>,
    /// What the pile's first and last listed cards have in the step's column, or in the part's.
    pub values: Option<[String; 2]>,
    pub part: Option<Part>,
}

/// In a mixed step, what makes a pile one of several for the same value.
#[derive(Debug, Clone)]
pub struct Part {
    /// The later column that tells those piles apart, such as "Number".
    pub column: String,
    /// What all their cards have in the step's column, such as "NEO".
    pub within: String,
}

impl PileLegend {
    /// The one value on the pile, as "Forest", if the label is a range such as "F to G". A file that
    /// has no leads still has this to lead with.
    pub fn sole_value(&self) -> Option<&str> {
        // The label of a part names its value already, and `values` are of a later column.
        let [first, last] = self.values.as_ref().filter(|_| self.part.is_none())?;
        // A number or a single letter is found in its range at a glance.
        let is_word = first.contains(char::is_alphabetic) && first.chars().count() > 1;
        // A file holds a label only as text, so the words are all there is to go by.
        let mut named = self.label.split(", ").flat_map(|part| part.split(" or "));
        let is_named = named.any(|name| name.eq_ignore_ascii_case(first) || name == "blank");
        (first == last && is_word && !is_named).then_some(first)
    }
}

impl Legend {
    /// All that the step reads, as "Set" or "Set, then Number".
    pub fn columns(&self) -> String {
        let mut later: Vec<&str> = Vec::new();
        for part in self.piles.iter().filter_map(|pile| pile.part.as_ref()) {
            if !later.contains(&part.column.as_str()) {
                later.push(&part.column);
            }
        }
        if later.is_empty() {
            return self.column.clone();
        }
        format!("{}, then {}", self.column, later.join(" or "))
    }
}

impl SplitDocument {
    /// Why the split does not reach its order, if it does not.
    pub fn flaw(&self) -> Option<String> {
        match self.split.replay(&self.deck) {
            Err(fault) => Some(format!("The split does not reach its order: {fault}.")),
            Ok(dealt) if dealt == self.dealt => None,
            Ok(dealt) => Some(format!(
                "The split deals {}, but claims to deal {}.",
                count(dealt, "card"),
                number(self.dealt)
            )),
        }
    }

    /// The most piles in any step.
    pub fn piles(&self) -> usize {
        let planned = || self.legends.iter().map(|legend| legend.piles.len()).max().unwrap_or(0);
        self.guess.as_ref().map_or_else(planned, |guess| guess.piles)
    }

    /// What is being sorted: "card" or "paper".
    pub fn noun(&self) -> &'static str {
        if self.papers { "paper" } else { "card" }
    }

    /// As "120 cards", or "about 120 cards" if that is a guess.
    pub fn size(&self) -> String {
        let about = if self.is_guessed { "about " } else { "" };
        let cards = self.guess.as_ref().map_or(self.deck.len(), |guess| guess.about);
        format!("{about}{}", count(cards, self.noun()))
    }

    /// The job in plain words, with no average.
    pub fn headline(&self) -> String {
        if self.legends.is_empty() || self.guess.is_some() {
            return self.summary();
        }
        format!(
            "Sort {} by ranges, in {} on {}.",
            self.size(),
            count(self.legends.len(), "step"),
            count(self.piles(), "pile")
        )
    }

    /// The split in one line.
    pub fn summary(&self) -> String {
        let cards = self.size();
        if let Some(guess) = &self.guess {
            let columns: Vec<&str> = guess.columns.iter().map(|key| key.column.as_str()).collect();
            let (columns, piles) = (columns.join(", then "), count(guess.piles, "pile"));
            return plain(&format!("Sort {cards} by {columns}, on {piles}.")).into_owned();
        }
        if self.legends.is_empty() && self.is_guessed {
            return format!("Arrange {cards} in the hand: no steps.");
        }
        if self.legends.is_empty() {
            let why = if self.deck.distinct_ranks() > 1 {
                "few enough to arrange in the hand"
            } else {
                "in order however they lie"
            };
            return format!("{cards}, {why}: no steps.");
        }
        format!(
            "Split {cards} in {} on {}, dealing each {:.2} times on average.",
            count(self.legends.len(), "step"),
            count(self.piles(), "pile"),
            self.dealt as f64 / self.deck.len() as f64
        )
    }
}
