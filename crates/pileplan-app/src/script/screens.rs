//! What a script holds. `guide/script.js` describes the same for the page.

use std::collections::BTreeMap;
use std::ops::{Not, Range};

use serde::Serialize;

use crate::cards::labels::Labels;
use crate::files::progress::Progress;

#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Script {
    /// Names the plan in saved progress, so the way it is derived may never change.
    pub id: String,
    /// The job in plain words, as "Sort 52 cards in 2 rounds on 6 piles."
    pub headline: String,
    /// The headline, and then whether a better plan could exist.
    pub summary: String,
    /// What `saved.round` counts: "round" or "step".
    pub unit: &'static str,
    /// Each different card. Screens refer to cards by their place here.
    pub names: Labels,
    /// How to draw and say those of the names that are playing cards.
    pub faces: BTreeMap<u32, Face>,
    /// If cards are looked up: for each name, the spellings that find it, one to a line.
    pub keys: Labels,
    /// Letters, and how they are spelled in the keys.
    pub plainer: &'static [(char, &'static str)],
    /// The plan's own screens, up to an end. After them come those of each rescue, up to its end.
    pub screens: Vec<Screen>,
    /// Ways to finish by chart, from whatever order the cards are in.
    pub rescues: Vec<Rescue>,
    /// Present for a shuffle, and for hands.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub fairness: Option<Fairness>,
    /// Whether the deck may run out early in round 1. The guide then drops the missing cards from the
    /// later rounds.
    #[serde(default, skip_serializing_if = "Not::not")]
    pub up_to: bool,
    /// For a deal of hands, the size of each. Its end screen follows the deal, and has the piles.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub hands: Vec<usize>,
    /// For a plan that relies on the listed order, a few cards to compare with the real deck.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub spot_check: Vec<Spot>,
    /// What to do before that check.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub before_check: Option<&'static str>,
}

/// A card of the starting deck.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Spot {
    /// Counted from 1 at the top.
    pub place: usize,
    /// A place in [`Script::names`].
    pub card: u32,
}

#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Rescue {
    pub label: String,
    /// The first of its screens.
    pub screen: usize,
}

/// What a guide says about starting a shuffle over.
#[derive(Clone, Copy, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Fairness {
    pub afresh: &'static str,
    /// For a guide that cannot draw another shuffle.
    pub repeat: &'static str,
}

#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Face {
    pub short: String,
    pub long: String,
    pub red: bool,
}

#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Screen {
    pub title: String,
    /// What is saved on reaching this screen. Each move on it adds one to `dealt`.
    pub saved: Progress,
    /// Which cards to take up, if not the whole deck.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub take: Option<String>,
    /// How far a long job has come.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub status: Option<Status>,
    pub piles: Vec<Pile>,
    /// How to mend a slip that is noticed here.
    pub mend: &'static str,
    #[serde(flatten)]
    pub action: Action,
}

#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Status {
    /// As "99 of 792 cards done, about 49 min left".
    #[serde(skip)]
    pub text: String,
    /// The two halves of that text. A narrow page breaks the line between them.
    pub parts: [String; 2],
    /// The share of the whole job's time that is spent, from 0 to 1.
    pub share: f64,
    /// The time left.
    pub seconds: usize,
}

#[derive(Clone, Default, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Pile {
    /// What belongs on this pile, if that can be read off a card.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub label: Option<String>,
    /// The one value that is expected under its label, if there is only one.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub only: Option<String>,
    #[serde(default, skip_serializing_if = "Not::not")]
    pub face_up: bool,
    /// How many cards it holds once they are all dealt.
    pub height: u32,
    /// Its top card then, if that is known and no secret.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub top: Option<u32>,
}

/// In these, `moves` are piles counted from 1, and `cards` are places in [`Script::names`].
#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "action", rename_all = "kebab-case")]
pub enum Action {
    /// Deal by position, a step to each move. `cards` is empty if they are a secret.
    Deal { opening: &'static str, how: String, moves: Vec<u32>, cards: Vec<u32> },
    /// Deal each card, as it turns up, to the pile beside it in `moves`. This is one step.
    /// `grid` lays playing cards out for tapping, by their place in `cards`.
    LookUp { how: String, moves: Vec<u32>, cards: Vec<u32>, grid: Vec<Vec<Option<usize>>> },
    /// Gather the piles, after a `check` if one likes. `top` is then the top card.
    PickUp { check: &'static str, steps: Vec<String>, top: Option<u32> },
    /// Deal each card, as it turns up, by the piles' labels. The names are in their wanted order. With
    /// `starts` of 0, 4 and 9, pile 1 takes names 0 to 3, and pile 2 takes names 4 to 8.
    Sift { how: String, starts: Vec<u32>, heap: Heap, pause: Option<Pause> },
    /// Do these `steps`, which put the first `finished` piles and then perhaps more into the finished
    /// box. `boxed` says what each of those should hold.
    Arrange { heading: &'static str, steps: Vec<String>, finished: usize, boxed: Vec<Handful> },
    End {
        heading: &'static str,
        /// Anything that is still to do.
        steps: Vec<String>,
        /// The cards as they should now lie, top first. Empty if that is a secret.
        order: Vec<u32>,
    },
}

/// Some cards to arrange in the hand.
#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Handful {
    pub name: String,
    /// If there is no list, and so no `cards`: the ends of its label, as "Sc" and "Sh".
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub letters: Option<[String; 2]>,
    /// In their wanted order.
    pub cards: Range<u32>,
    pub heap: Heap,
}

/// How the dealer knows some cards that are kept together.
#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Heap {
    /// As "Set: A to K".
    pub name: String,
    /// How many listed cards it has.
    pub size: usize,
    /// What a dealer who has lost their place, and holds this heap, is to do: "deal it".
    pub task: String,
}

/// For a step that is too long to deal in one sitting.
#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Pause {
    /// As "about 2 h 40 min".
    pub length: String,
    /// How to stop partway, and go on later.
    pub how: &'static str,
}

impl Screen {
    pub fn is_end(&self) -> bool {
        matches!(self.action, Action::End { .. })
    }

    /// How many steps the screen has: one for each move of a deal by position, and otherwise one.
    pub fn steps(&self) -> usize {
        match &self.action {
            Action::Deal { moves, .. } => moves.len(),
            _ => 1,
        }
    }
}
