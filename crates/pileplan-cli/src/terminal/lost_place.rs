//! "Something's wrong" in a split: finds a lost place from a card that the dealer types, or with no
//! list, from the name of a heap.

use pileplan::words::count;
use pileplan_app::script::{Action, Script, Whereabouts};

use super::page::{Emphasis, Page};
use super::route::Route;

/// So many heaps are shown at once, which leaves room for the rest on a terminal of the usual size.
const MOST_SHOWN: usize = 9;

/// Whether `script` is a split with steps to get lost in.
pub fn is_offered(script: &Script) -> bool {
    script.screens.iter().any(|screen| matches!(screen.action, Action::Sift { .. }))
}

/// Whether there is a list of cards to look in.
pub fn goes_by_card(script: &Script) -> bool {
    !script.names.is_empty()
}

/// Whether the screen has moved on from its question, so that the arrows choose a heap.
pub fn is_choosing(script: &Script, typed: &str) -> bool {
    !goes_by_card(script) || !typed.is_empty()
}

/// The heaps of the card that `typed` matches best, the smallest first. With no list, every heap.
pub fn heaps<'a>(script: &'a Script, typed: &str) -> Vec<Whereabouts<'a>> {
    if !goes_by_card(script) {
        return script.all_heaps();
    }
    card(script, typed).map(|card| script.heaps_with(card)).unwrap_or_default()
}

/// The place among the [`heaps`] to start from: that of the present screen, if they are on show.
pub fn first_choice(route: &Route) -> usize {
    let here = route.position().screen;
    let heaps = heaps(route.script(), "");
    heaps.iter().rposition(|heap| heap.position.screen <= here).unwrap_or(0)
}

fn card(script: &Script, typed: &str) -> Option<u32> {
    if typed.trim().is_empty() { None } else { script.best_match(typed) }
}

/// `chosen` is a place among the [`heaps`].
pub fn write(page: &mut Page, script: &Script, typed: &str, chosen: usize) {
    if goes_by_card(script) {
        ask_for_card(page, script, typed);
    } else {
        let ask = "Lost your place? Choose the heap that you were dealing, or else the front waiting heap.";
        page.say(Emphasis::Strong, ask);
    }
    let heaps = heaps(script, typed);
    let first = chosen.saturating_sub(MOST_SHOWN / 2).min(heaps.len().saturating_sub(MOST_SHOWN));
    let shown = heaps.iter().enumerate().skip(first).take(MOST_SHOWN);
    for (index, Whereabouts { heap, position }) in shown {
        let title = &script.screens[position.screen].title;
        let line = format!("{} (about {}): {title}", heap.name, count(heap.size, "card"));
        if index == chosen {
            page.say(Emphasis::Strong, &format!("> {line}: {}", heap.task));
        } else {
            page.say(Emphasis::Plain, &format!("  {line}"));
        }
    }
    if heaps.len() > first + MOST_SHOWN {
        page.say(Emphasis::Faint, &format!("and {} more", heaps.len() - first - MOST_SHOWN));
    }
}

fn ask_for_card(page: &mut Page, script: &Script, typed: &str) {
    let ask = "Lost your place? Type any card from the heap in your hand, or else from the front \
               waiting heap:";
    page.say(Emphasis::Strong, &format!("{ask} {typed}"));
    if let Some(card) = card(script, typed) {
        let name = script.names.get(card as usize);
        let how =
            "Choose the first that fits the whole heap, with any of it that is already dealt.";
        page.say(Emphasis::Plain, &format!("{name} passes through these heaps. {how}"));
    } else if !typed.is_empty() {
        page.say(Emphasis::Plain, "No listed card matches. Try another from the same heap.");
    }
}
