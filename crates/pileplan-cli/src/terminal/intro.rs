//! The screens before the first move: does the deck lie as listed, and where do the piles go?

use pileplan_app::script::{Action, Layout, Script, Spot, SpotCheck};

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
        match script.spot_check {
            Some(_) => Some(Self::SpotCheck),
            None => script.layout.is_some().then_some(Self::Layout),
        }
    }

    /// Writes nothing if the script has no such screen.
    pub fn write(self, page: &mut Page, script: &Script) -> Option<Keys> {
        Some(match self {
            Self::SpotCheck => spot_check(page, script, script.spot_check.as_ref()?),
            Self::Mismatch => mismatch(page, script, script.spot_check.as_ref()?),
            Self::Layout => layout(page, script, script.layout.as_ref()?),
        })
    }
}

fn spot_check(page: &mut Page, script: &Script, check: &SpotCheck) -> Keys {
    page.say(Emphasis::Strong, check.heading);
    page.remind(&script.headline);
    page.gap();
    page.say(Emphasis::Plain, &check.how.join(" "));
    page.gap();
    for Spot { name, card, .. } in &check.spots {
        page.say(Emphasis::Strong, &format!("{name}: {}", script.names.get(*card as usize)));
    }
    page.gap();
    Keys {
        all: "Space: they all match   n: no, they do not   q: leave".to_owned(),
        few: "Space: all match  n: no  q: leave",
    }
}

fn mismatch(page: &mut Page, script: &Script, check: &SpotCheck) -> Keys {
    page.say(Emphasis::Strong, check.if_not);
    page.say(Emphasis::Plain, check.if_reversed);
    page.gap();
    if !script.rescues.is_empty() {
        mend::offer_rescues(page, script);
        page.gap();
    }
    page.say(Emphasis::Plain, "For a large box, leave and run pileplan split: it needs no order.");
    page.gap();
    Keys { all: "Left: check again   q: leave".to_owned(), few: "Left: check again  q: leave" }
}

fn layout(page: &mut Page, script: &Script, layout: &Layout) -> Keys {
    let first = &script.screens[0];
    page.say(Emphasis::Strong, "Lay out the piles");
    page.remind(&script.headline);
    page.gap();
    // A later round may have more piles than the first.
    page.say(Emphasis::Plain, &format!("{} Round 1 uses these:", layout.room));
    page.gap();
    piles::draw(page, &first.piles, &vec![0; first.piles.len()], None);
    page.say_each(&layout.steps);
    if matches!(first.action, Action::Deal { .. }) {
        page.say(Emphasis::Plain, "Each screen names one pile. Press Space for the next.");
    }
    if script.up_to {
        page.say(Emphasis::Strong, "Press e when the cards run out.");
    }
    page.gap();
    Keys { all: "Space: start   q: leave".to_owned(), few: "Space: start  q: leave" }
}
