//! "Something's wrong" in a split: finds a lost place from a card that the dealer types, or with no
//! list, from the name of a heap.

use pileplan::words::count;
use pileplan_app::script::{LostPlace, Script, Whereabouts};

use super::page::{Emphasis, Page};
use super::route::Route;

/// So many heaps are shown at once, which leaves room for the rest on a terminal of the usual size.
const MOST_SHOWN: usize = 9;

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
    heaps.iter().rposition(|heap| heap.place.screen <= here).unwrap_or(0)
}

fn card(script: &Script, typed: &str) -> Option<u32> {
    if typed.trim().is_empty() { None } else { script.best_match(typed) }
}

/// `chosen` is a place among the [`heaps`].
pub fn write(page: &mut Page, script: &Script, words: &LostPlace, typed: &str, chosen: usize) {
    let which_heap = &words.which_heap;
    if let Some(which_card) = &words.which_card {
        page.say(Emphasis::Strong, &format!("Lost your place? {which_card} {typed}_"));
        if let Some(card) = card(script, typed) {
            let name = script.names.get(card as usize);
            page.say(Emphasis::Plain, &format!("{name} passes through these heaps. {which_heap}"));
        } else if !typed.is_empty() {
            page.say(Emphasis::Plain, &words.no_match);
        }
    } else {
        page.say(Emphasis::Strong, &format!("Lost your place? {which_heap}"));
    }
    let heaps = heaps(script, typed);
    let first = chosen.saturating_sub(MOST_SHOWN / 2).min(heaps.len().saturating_sub(MOST_SHOWN));
    let shown = heaps.iter().enumerate().skip(first).take(MOST_SHOWN);
    for (index, Whereabouts { heap, place }) in shown {
        let title = &script.screens[place.screen].title;
        let line = format!("{} (about {}): {title}", heap.name, count(heap.size, script.noun));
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
