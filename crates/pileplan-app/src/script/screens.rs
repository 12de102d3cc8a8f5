//! What a script holds. `guide/script.js` describes the same for the page.

use std::collections::BTreeMap;
use std::ops::Not;

use serde::Serialize;

use crate::cards::labels::Labels;
use crate::files::progress::Progress;

#[derive(Serialize)]
pub struct Script {
    /// Names the plan in saved progress, so the way it is derived may never change.
    pub id: String,
    pub summary: String,
    /// Each different card. Screens refer to cards by their place here.
    pub names: Labels,
    /// How to draw and say those of the names that are playing cards.
    pub faces: BTreeMap<u32, Face>,
    /// If cards are looked up: for each name, the spellings that find it, one to a line.
    pub keys: Labels,
    /// Letters, and how they are spelled in the keys.
    pub plainer: &'static [(char, &'static str)],
    /// Never empty: the last is the end.
    pub screens: Vec<Screen>,
}

#[derive(Serialize)]
pub struct Face {
    pub short: String,
    pub long: String,
    pub red: bool,
}

#[derive(Serialize)]
pub struct Screen {
    pub title: String,
    /// What is saved on reaching this screen. Each move on it adds one to `dealt`.
    pub saved: Progress,
    /// Which cards to take up, if not the whole deck.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub take: Option<String>,
    pub piles: Vec<Pile>,
    #[serde(flatten)]
    pub action: Action,
}

#[derive(Clone, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Pile {
    /// What belongs on this pile, if that can be read off a card.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub label: Option<String>,
    #[serde(skip_serializing_if = "Not::not")]
    pub face_up: bool,
    /// How many cards it holds once they are all dealt.
    pub height: u32,
}

/// In these, `moves` are piles counted from 1, and `cards` are places in [`Script::names`].
#[derive(Serialize)]
#[serde(tag = "action", rename_all = "kebab-case")]
pub enum Action {
    /// Deal by position, a step to each move. `cards` is empty if they are a secret.
    Deal {
        opening: &'static str,
        how: String,
        moves: Vec<u32>,
        cards: Vec<u32>,
    },
    /// Deal each card, as it turns up, to the pile beside it in `moves`. This is one step.
    /// `grid` lays playing cards out for tapping, by their place in `cards`.
    LookUp {
        how: String,
        moves: Vec<u32>,
        cards: Vec<u32>,
        grid: Vec<Vec<Option<usize>>>,
    },
    /// Check the piles and gather them. `top` is then the top card.
    PickUp {
        heading: &'static str,
        steps: Vec<String>,
        top: Option<u32>,
    },
    End {
        heading: &'static str,
    },
}

impl Screen {
    /// How often the dealer goes on before the next screen.
    pub fn steps(&self) -> usize {
        match &self.action {
            Action::Deal { moves, .. } => moves.len(),
            _ => 1,
        }
    }
}
