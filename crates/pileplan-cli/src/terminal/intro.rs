//! The screens before the first move: does the deck lie as listed, and where do the piles go?

use pileplan::words::{count, number};
use pileplan_app::script::{Action, Script, Spot};

use super::page::{Emphasis, Keys, Page};
use super::{mend, piles};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Intro {
    SpotCheck,
    /// The spot check failed.
    Mismatch,
    Layout,
}

impl Intro {
    /// The screen to begin with. A split has its own, and a plan of no rounds needs none.
    pub fn first(script: &Script) -> Option<Self> {
        let has_piles =
            matches!(script.screens[0].action, Action::Deal { .. } | Action::LookUp { .. });
        if script.spot_check.is_empty() {
            has_piles.then_some(Self::Layout)
        } else {
            Some(Self::SpotCheck)
        }
    }

    pub fn write(self, page: &mut Page, script: &Script) -> Keys {
        match self {
            Self::SpotCheck => spot_check(page, script),
            Self::Mismatch => mismatch(page, script),
            Self::Layout => layout(page, script),
        }
    }
}

fn spot_check(page: &mut Page, script: &Script) -> Keys {
    page.say(Emphasis::Strong, "First, check your deck");
    page.remind(&script.headline);
    page.gap();
    if let Some(first) = script.before_check {
        page.say(Emphasis::Plain, first);
    }
    page.say(
        Emphasis::Plain,
        "This plan works only if the cards lie as they were listed. Hold the deck face down, and \
         look at these without changing their order:",
    );
    page.gap();
    for (index, &Spot { place, card }) in script.spot_check.iter().enumerate() {
        let which = match place {
            1 => "The top card".to_owned(),
            _ if index + 1 == script.spot_check.len() => "The bottom card".to_owned(),
            _ => format!("Card {} from the top", number(place)),
        };
        page.say(Emphasis::Strong, &format!("{which}: {}", script.names.get(card as usize)));
    }
    page.gap();
    Keys {
        all: "Space: they all match   n: no, they do not   q: leave".to_owned(),
        few: "Space: all match  n: no  q: leave",
    }
}

fn mismatch(page: &mut Page, script: &Script) -> Keys {
    page.say(Emphasis::Strong, "Do not deal this plan");
    page.say(
        Emphasis::Plain,
        "It would not sort these cards. If the top and the bottom are swapped, the list runs the \
         other way: deal the deck face down into one pile, and check again.",
    );
    page.gap();
    if !script.rescues.is_empty() {
        page.say(Emphasis::Plain, "Otherwise, look each card up as you deal it:");
        mend::offer_rescues(page, script);
        page.gap();
    }
    page.say(Emphasis::Plain, "For a large box, leave and run pileplan split: it needs no order.");
    page.gap();
    Keys { all: "Left: check again   q: leave".to_owned(), few: "Left: check again  q: leave" }
}

fn layout(page: &mut Page, script: &Script) -> Keys {
    let first = &script.screens[0];
    page.say(Emphasis::Strong, "Lay out the piles");
    page.remind(&script.headline);
    page.gap();
    // A later round may have more piles than the first.
    let own_screens = script.screens.iter().take_while(|screen| !screen.is_end());
    let widest = own_screens.map(|screen| screen.piles.len()).max().unwrap_or(0);
    let room = format!("Make room for {}, numbered from the left", count(widest, "pile"));
    if widest > first.piles.len() {
        page.say(Emphasis::Plain, &format!("{room}. Round 1 uses these:"));
    } else {
        page.say(Emphasis::Plain, &format!("{room}, like this:"));
    }
    page.gap();
    piles::draw(page, &first.piles, &vec![0; first.piles.len()], None);
    if !script.hands.is_empty() && first.piles.len() > script.hands.len() {
        let last = first.piles.len();
        page.say(Emphasis::Plain, &format!("Pile {last} takes the cards that are left over."));
    }
    if matches!(first.action, Action::Deal { .. }) {
        page.say(
            Emphasis::Plain,
            "Hold the deck face down. Each screen names a pile: put the top card there, and press \
             Space for the next.",
        );
    }
    if let Some(moves) = script.uncounted_moves() {
        let most = number(moves.len());
        let text =
            format!("With {most} cards or fewer, you need not count. Press e when they run out.");
        page.say(Emphasis::Strong, &text);
    }
    page.gap();
    Keys { all: "Space: start   q: leave".to_owned(), few: "Space: start  q: leave" }
}
