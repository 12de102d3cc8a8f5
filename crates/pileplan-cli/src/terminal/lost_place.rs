//! "Something's wrong" in a split: finds a lost place from a card that the dealer types.

use pileplan::words::count;
use pileplan_app::script::{Action, Script, Whereabouts};

use super::page::{Emphasis, Page};

/// Whether `script` is a split with steps to get lost in, and a list of cards to look in.
pub fn is_offered(script: &Script) -> bool {
    let has_steps =
        script.screens.iter().any(|screen| matches!(screen.action, Action::Sift { .. }));
    has_steps && !script.names.is_empty()
}

/// The heaps of the card that `typed` matches best, the smallest first.
pub fn heaps<'a>(script: &'a Script, typed: &str) -> Vec<Whereabouts<'a>> {
    card(script, typed).map(|card| script.heaps_with(card)).unwrap_or_default()
}

fn card(script: &Script, typed: &str) -> Option<u32> {
    if typed.trim().is_empty() { None } else { script.best_match(typed).ok().flatten() }
}

/// `chosen` is a place among the card's [`heaps`].
pub fn write(page: &mut Page, script: &Script, typed: &str, chosen: usize) {
    let ask = "Lost your place? Type any card from the heap in your hand, or else from the front \
               waiting heap:";
    page.say(Emphasis::Strong, &format!("{ask} {typed}"));
    let Some(card) = card(script, typed) else {
        if !typed.is_empty() {
            page.say(Emphasis::Plain, "No listed card matches. Try another from the same heap.");
        }
        return;
    };
    let name = script.names.get(card as usize);
    let how = "Choose the first that fits the whole heap, with any of it that is already dealt.";
    page.say(Emphasis::Plain, &format!("{name} passes through these heaps. {how}"));
    for (index, Whereabouts { heap, position }) in script.heaps_with(card).iter().enumerate() {
        let title = &script.screens[position.screen].title;
        let line = format!("{} (about {}): {title}", heap.name, count(heap.size, "card"));
        if index == chosen {
            page.say(Emphasis::Strong, &format!("> {line}"));
        } else {
            page.say(Emphasis::Plain, &format!("  {line}"));
        }
    }
}
