//! What a script holds. The page's types in `page/rust.d.ts` are made from these.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::ops::{Not, Range};

use serde::Serialize;

use super::from_guess::GuessScript;
use crate::cards::labels::Labels;
use crate::files::progress::DealerPlace;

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
    /// What is being sorted, for a guide's own sentences.
    #[cfg_attr(test, ts(type = r#""card" | "paper""#))]
    pub noun: &'static str,
    /// As "From new-deck order". Absent for a shuffle, and for hands.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub starts_from: Option<String>,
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
    #[cfg_attr(test, ts(optional))]
    pub fairness: Option<Fairness>,
    /// Whether the deck may run out early in round 1. The guide then drops the missing cards from the
    /// later rounds.
    #[serde(default, skip_serializing_if = "Not::not")]
    pub up_to: bool,
    /// For a plan that is dealt by position: the questions that find how many cards were dealt.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub counting: Option<CountPrompts>,
    /// For a deal of hands, the size of each. Its end screen follows the deal, and has the piles.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub hands: Vec<usize>,
    /// For a plan that relies on the listed order. It comes before all else.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub spot_check: Option<SpotCheck>,
    /// For a plan that has a round. It comes before the first screen.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub layout: Option<Layout>,
    /// For a split that has a step.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub lost_place: Option<LostPlace>,
    /// For a split with no list. Only its first screen and its end are then among the `screens`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub guess: Option<GuessScript>,
    /// Words that belong to no one screen.
    pub phrases: Phrases,
}

/// A few cards to compare with the real deck.
#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct SpotCheck {
    pub heading: &'static str,
    /// Why and how to check, a sentence to each.
    pub how: Vec<&'static str>,
    pub spots: Vec<Spot>,
    /// Says to stop if a card differs.
    pub if_not: &'static str,
    /// The cure for a deck that is only back to front.
    pub if_reversed: &'static str,
}

/// How to set the table for a plan.
#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Layout {
    /// As "Make room for 6 piles, numbered from the left."
    pub room: String,
    /// How to begin. A guide adds which of its own keys or buttons to press.
    pub steps: Vec<String>,
}

/// What a guide asks and says to count a deck that has run out.
#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct CountPrompts {
    /// Asks which pile got the last card.
    pub last_pile: &'static str,
    /// For each pile of round 1, asks how many cards it has.
    pub heights: Vec<String>,
    /// Asks how many cards there are in all.
    pub total: &'static str,
    /// Goes with any question that needs a count.
    pub how: &'static str,
    /// Goes with a pile that was counted already.
    pub again: &'static str,
    /// For when no count fits the answers.
    pub contradiction: &'static str,
    /// For a dealer who still holds cards after the last move.
    pub too_many: String,
}

/// What a guide says to find a lost place in a split, and to go on from there.
#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct LostPlace {
    /// Asks for a card. Absent if there is no list.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub which_card: Option<String>,
    /// For when what is typed matches no name.
    pub no_match: String,
    /// Says how to choose among that card's heaps, or with no list among all heaps.
    pub which_heap: String,
    /// On a sift screen where the place was found, this replaces `take`, beneath the heap's name.
    pub dealing: String,
    /// Stands above the steps of the first arrange screen at or after a place that was found.
    pub clearing: &'static str,
}

#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Phrases {
    /// For a search on a look-up or sift screen that finds nothing.
    pub no_match: String,
    /// Comes before the name of a pick-up's `top`.
    pub top_card: &'static str,
    /// Heads the order of an end, or a revealed order.
    pub final_order: &'static str,
    /// Heads each run of `ties` in such an order.
    pub in_any_order: &'static str,
    /// Introduces the rescues.
    pub by_chart: &'static str,
}

/// A card of the starting deck.
#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Spot {
    /// Counted from 1 at the top.
    pub place: usize,
    /// That place in words: "Top card", "Card 15" or "Bottom card".
    pub name: String,
    /// A place in [`Script::names`].
    pub card: u32,
}

#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Rescue {
    pub label: String,
    /// Stands in for the script's headline while this rescue is followed.
    pub headline: String,
    /// Likewise, for the order that the script starts from.
    pub starts_from: &'static str,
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
    pub saved: DealerPlace,
    /// Which cards to take up, if not the whole deck.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub take: Option<String>,
    /// How far a long job has come.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub status: Option<Status>,
    pub piles: Vec<Pile>,
    /// How to mend a slip that is noticed here.
    pub mend: Cow<'static, str>,
    #[serde(flatten)]
    pub action: Action,
}

#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Status {
    /// As "99 of 792 cards done".
    pub done: String,
    /// The share of the whole job's time that is spent, from 0 to 1.
    pub share: f64,
    /// The time left on reaching the screen, for a dealer of the usual pace.
    pub seconds: usize,
    /// How much of that each step on this screen takes.
    pub seconds_each: usize,
}

#[derive(Clone, Default, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Pile {
    /// What belongs on this pile, if that can be read off a card.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub label: Option<String>,
    /// The one value that is expected under its label, if there is only one.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub only: Option<String>,
    #[serde(default, skip_serializing_if = "Not::not")]
    pub face_up: bool,
    /// How many cards it holds once they are all dealt.
    pub height: u32,
    /// Its top card then, if that is known and no secret.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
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
    /// Go through a sorted box, a step to each visit. It `takes` cards out, or else puts them in.
    Walk { opening: Vec<String>, visits: Vec<WalkStop>, takes: bool },
    End {
        heading: String,
        /// Anything that is still to do.
        steps: Vec<String>,
        /// The cards as they should now lie, top first. Empty if that is a secret.
        order: Vec<u32>,
        /// The runs of places in `order` whose cards differ, and may lie in any order among themselves.
        ties: Vec<Range<u32>>,
    },
}

/// One place in a box.
#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct WalkStop {
    /// As "2 × Shock, M21 159".
    pub cards: String,
    /// As "behind M21 158, about 410 cards in".
    pub place: String,
    /// What the dealer says if the box does not have them.
    pub if_absent: &'static str,
    /// A sentence on the other printings that would do.
    pub others: Option<String>,
}

/// Some cards to arrange in the hand.
#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Handful {
    pub name: String,
    /// In their wanted order.
    pub cards: Range<u32>,
    pub heap: Heap,
    /// What is still to do from here on. It replaces the screen's `steps` if a lost place was found
    /// at this handful.
    pub resume: Vec<String>,
}

/// How the dealer knows some cards that are kept together.
#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Heap {
    /// As "Set: A to K".
    pub name: String,
    /// How many listed cards it has.
    pub size: usize,
    /// What a dealer who has lost their place, and holds this heap, is to do, as "deal it" or "arrange it".
    pub task: &'static str,
}

/// For a step that is too long to deal in one sitting.
#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Pause {
    /// As "about 2 h 40 min".
    pub length: String,
    /// How to stop partway, and go on later.
    pub how: String,
}

impl Screen {
    pub fn is_end(&self) -> bool {
        matches!(self.action, Action::End { .. })
    }

    /// How many steps the screen has: one for each move of a deal by position or visit of a walk, and otherwise one.
    pub fn steps(&self) -> usize {
        match &self.action {
            Action::Deal { moves, .. } => moves.len(),
            Action::Walk { visits, .. } => visits.len(),
            _ => 1,
        }
    }
}
