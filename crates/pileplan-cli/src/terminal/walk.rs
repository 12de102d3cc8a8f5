//! The stops of a walk, with a tick for each that is done.

use std::cmp::Ordering;

use pileplan_app::script::{Action, Script, WalkStop};

use super::page::{Emphasis, Page, Squeeze};

/// The stops that are shown before the present one, and after it, where there is room.
const AROUND: (usize, usize) = (2, 5);

pub fn write(page: &mut Page, visits: &[WalkStop], present: usize, missed: &[usize]) {
    let (before, after) = if page.squeeze < Squeeze::Ornaments { AROUND } else { (0, 0) };
    let shown =
        visits.iter().enumerate().take(present + after + 1).skip(present.saturating_sub(before));
    page.gap();
    for (stop, WalkStop { cards, place, others, .. }) in shown {
        let (emphasis, tick) = match stop.cmp(&present) {
            Ordering::Less if missed.contains(&stop) => (Emphasis::Faint, "[-]"),
            Ordering::Less => (Emphasis::Faint, "[x]"),
            Ordering::Equal => (Emphasis::Strong, "[>]"),
            Ordering::Greater => (Emphasis::Plain, "[ ]"),
        };
        page.say(emphasis, &format!("{tick} {cards}, {place}"));
        page.say_each(
            others.iter().filter(|_| stop == present).map(|others| format!("    {others}")),
        );
    }
    page.gap();
}

pub fn write_missed(page: &mut Page, script: &Script, missed: &[usize]) {
    for screen in &script.screens {
        if let Action::Walk { visits, .. } = &screen.action {
            let stops = missed.iter().filter_map(|&stop| visits.get(stop));
            page.say_each(stops.map(|stop| format!("{}: {}", stop.if_absent, stop.cards)));
        }
    }
}
