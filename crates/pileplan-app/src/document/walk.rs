//! One walk through a sorted box, from front to back, to take cards out or to file new ones: what a walk file holds.

use pileplan::words::{count, number};
use serde::{Deserialize, Serialize};

use super::split::SplitDocument;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Errand {
    Pull,
    Merge,
}

#[derive(Debug, Clone)]
pub struct WalkDocument {
    pub errand: Errand,
    /// The cards in the box beforehand.
    pub in_box: usize,
    /// One for each card, from the front.
    pub stops: Vec<Stop>,
    /// A name for each wanted copy that the box lacks.
    pub missing: Vec<String>,
    /// A sentence for each card that it lacks, but has something like.
    pub instead: Vec<String>,
    /// The headings of each stop's `row`.
    pub columns: Vec<String>,
    /// For a merge: how the new cards are put into order first.
    pub split: Option<SplitDocument>,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Stop {
    pub card: String,
    /// From 1: in the box as it stands for a pull, and in the finished box for a merge.
    pub position: usize,
    /// The sort columns of the card in front.
    pub after: Option<String>,
    /// What the name leaves open, as "M21 159".
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub detail: String,
    /// If it ties with other cards, and so may lie anywhere among them: how many they are, and their sort columns.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub among: Option<(usize, String)>,
    /// Other printings that would do, each with its position.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub others: Vec<(String, usize)>,
    /// Its cells, with which the app keeps a remembered box up to date.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub row: Vec<String>,
}

impl Stop {
    /// A stop names at most this many other printings, since a basic land has hundreds. It holds one more
    /// if there are more.
    pub const MOST_OTHERS: usize = 5;
}

impl WalkDocument {
    /// Why it is no walk from front to back, if it is not. The box itself is not in the file.
    pub fn flaw(&self) -> Option<String> {
        let added = if self.errand == Errand::Merge { self.stops.len() } else { 0 };
        let mut reached = 0;
        for (index, stop) in self.stops.iter().enumerate() {
            if stop.position <= reached || stop.position > self.in_box.saturating_add(added) {
                return Some(format!(
                    "Stop {} is out of turn, or outside the box.",
                    number(index + 1)
                ));
            }
            reached = stop.position;
        }
        let split = self.split.as_ref()?;
        let is_of_new_cards = split.deck.len() == added && !split.is_guessed;
        split.flaw().or_else(|| {
            (!is_of_new_cards).then(|| "The split is not of the cards to file.".to_owned())
        })
    }

    /// The job in one line.
    pub fn summary(&self) -> String {
        let (cards, in_box) = (count(self.stops.len(), "card"), number(self.in_box));
        match (self.errand, self.missing.len()) {
            (Errand::Merge, _) => format!("File {cards} in a box of {in_box}."),
            (Errand::Pull, 0) => format!("Pull {cards} from a box of {in_box}."),
            (Errand::Pull, lacking) => format!(
                "Pull {cards} from a box of {in_box}, which lacks {} more.",
                number(lacking)
            ),
        }
    }
}
