//! The script of a walk: one screen with a step for each stop. A merge has its split's screens first.

use pileplan::words::{count, number};

use super::identity;
use super::screens::{Action, Screen, Script, Status, WalkStop};
use crate::cards::words::plain;
use crate::document::effort::SECONDS_AT_A_STOP;
use crate::document::walk::{Errand, Stop, WalkDocument};
use crate::files::progress::DealerPlace;
use crate::message::{Cause, Limit, Result};
use crate::read::JOINT;

/// Nobody counts further into a box than this. A deeper place is rounded to ten.
const MOST_COUNTED: usize = 20;
const ROUNDED_TO: usize = 10;

impl WalkDocument {
    /// Copies that lie together are one visit. The walk must have no flaw.
    pub(crate) fn visits(&self) -> Vec<WalkStop> {
        let is_copy = |one: &Stop, next: &Stop| {
            next.position == one.position + 1
                && (&one.card, &one.detail) == (&next.card, &next.detail)
        };
        let mut visits = Vec::new();
        // The cards that have been taken, the last one's position, and the card in front of the gap.
        let (mut taken, mut gap, mut behind) = (0, 0, None);
        for copies in self.stops.chunk_by(is_copy) {
            let stop = &copies[0];
            if taken == 0 || stop.position > gap + 1 {
                behind = stop.after.as_deref();
            }
            let depth = cards_in(stop.position - 1 - taken);
            let place = match (&stop.among, behind) {
                (Some((cards, key)), _) => {
                    format!("among the {} of {key}, {depth}", count(*cards, "card"))
                }
                (None, Some(key)) => format!("behind {key}, {depth}"),
                (None, None) => "at the very front".to_owned(),
            };
            let times = if copies.len() > 1 {
                format!("{} × ", number(copies.len()))
            } else {
                String::new()
            };
            let detail =
                if stop.detail.is_empty() { String::new() } else { format!(", {}", stop.detail) };
            let other = |(detail, position): &(String, usize)| {
                format!("{detail}, {}", cards_in(position.saturating_sub(1)))
            };
            let mut others: Vec<String> =
                stop.others.iter().take(Stop::MOST_OTHERS).map(other).collect();
            others.extend((stop.others.len() > others.len()).then(|| "and more".to_owned()));
            let shown = |text: String| plain(&text.replace(JOINT, " ")).into_owned();
            visits.push(WalkStop {
                cards: shown(format!("{times}{}{detail}", stop.card)),
                place: shown(place),
                if_absent: if copies.len() > 1 { "Not all there" } else { "Not there" },
                others: (!others.is_empty())
                    .then(|| shown(format!("Also there: {}.", others.join("; ")))),
            });
            if self.errand == Errand::Pull {
                taken += copies.len();
                gap = stop.position + copies.len() - 1;
            }
        }
        visits
    }

    /// What to know before the first stop.
    pub(crate) fn opening(&self) -> &'static str {
        match self.errand {
            Errand::Pull => "Go through the box once, from the front.",
            Errand::Merge => {
                "Go through the sorted box once, from the front, with the new cards in order. Those \
                 that sort alike may be filed in any order."
            }
        }
    }

    /// What the box lacks, a line to each name, and then what it has instead.
    pub(crate) fn lacking(&self) -> Vec<String> {
        let line = |copies: &[String]| format!("Missing: {} × {}", number(copies.len()), copies[0]);
        let missing = self.missing.chunk_by(|one, next| one == next).map(line);
        missing.chain(self.instead.iter().cloned()).map(|line| plain(&line).into_owned()).collect()
    }
}

fn cards_in(cards: usize) -> String {
    if cards <= MOST_COUNTED {
        return format!("{} in", count(cards, "card"));
    }
    format!(
        "about {} cards in",
        number(cards.saturating_add(ROUNDED_TO / 2) / ROUNDED_TO * ROUNDED_TO)
    )
}

impl Script {
    /// `document` must have no flaw.
    pub fn of_walk(document: &WalkDocument) -> Result<Self> {
        let size = document.stops.len() + document.missing.len();
        if size > Limit::GUIDE_MOVES {
            return Err(Cause::PastLimit(Limit::Guide(size)).into());
        }
        let mut script =
            document.split.as_ref().map_or_else(|| Ok(Self::blank()), Self::of_split)?;
        // The end of the split becomes the start of the walk.
        let (round, mut opening) = match script.screens.pop() {
            Some(Screen { saved, action: Action::End { steps, .. }, .. }) => (saved.round, steps),
            _ => (0, Vec::new()),
        };
        if round == 0 && !opening.is_empty() {
            opening.insert(0, "Take all the new cards.".to_owned());
        }
        opening.push(document.opening().to_owned());

        let visits = document.visits();
        let walking = SECONDS_AT_A_STOP * visits.len();
        let splitting =
            script.screens.iter().find_map(|screen| Some(screen.status.as_ref()?.seconds));
        let whole = (splitting.unwrap_or(0) + walking).max(1);
        let share = |left: usize| 1.0 - left as f64 / whole as f64;
        for status in script.screens.iter_mut().filter_map(|screen| screen.status.as_mut()) {
            status.seconds += walking;
            status.share = share(status.seconds);
        }

        let is_pull = document.errand == Errand::Pull;
        let screen = |title: &str, round, status, action| Screen {
            title: title.to_owned(),
            saved: DealerPlace { round, dealt: 0 },
            take: None,
            status,
            piles: Vec::new(),
            mend: if is_pull { IF_NOT_THERE } else { IF_NO_NEIGHBOUR }.into(),
            action,
        };
        if !visits.is_empty() {
            let done = count(visits.len(), "stop");
            let status = Status {
                done,
                share: share(walking),
                seconds: walking,
                seconds_each: SECONDS_AT_A_STOP,
            };
            let action = Action::Walk { opening, visits, takes: is_pull };
            script.screens.push(screen(
                if is_pull { "Pull" } else { "File the new cards" },
                round,
                Some(status),
                action,
            ));
        }
        let heading = match (is_pull, document.stops.is_empty()) {
            (true, true) => "The box has none of these cards",
            (true, false) => "The cards are pulled",
            (false, _) => "The new cards are filed",
        };
        let end = Action::End {
            heading: heading.to_owned(),
            steps: document.lacking(),
            order: Vec::new(),
            ties: Vec::new(),
        };
        script.screens.push(screen(
            "Done",
            round + usize::from(!document.stops.is_empty()),
            None,
            end,
        ));
        let summary = document.summary();
        Ok(Self {
            id: identity::of_walk(document),
            headline: summary.clone(),
            summary,
            starts_from: None,
            ..script
        })
    }
}

const IF_NOT_THERE: &str = "The counts are only hints: go by the order of the box. If a card is not in its \
     place or beside it, say that it is not there. The end lists those.";
const IF_NO_NEIGHBOUR: &str = "The counts are only hints. If the card in front is not there, file the new \
     one where the order of the box puts it.";
