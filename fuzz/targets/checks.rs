//! What must hold for anything that a reader accepts.

use pileplan::Budget;
use pileplan_app::document::Document;
use pileplan_app::files::plan_file;
use pileplan_app::jobs;
use pileplan_app::options::Options;
use pileplan_app::read::{Inputs, Source};
use pileplan_app::write::{Format, Rendering};

/// Longer decks find nothing new, and slow the fuzzer down.
const MOST_CARDS: usize = 120;

/// A deck that is read has a working plan, by position and from any order.
pub fn check_deck(deck: &[u8], target: Option<&[u8]>, options: &Options) {
    // A quantity of millions is legal, and takes seconds.
    if deck.windows(6).any(|run| run.iter().all(u8::is_ascii_digit)) && deck.len() > 8 {
        return;
    }
    for any_order in [false, true] {
        let source = |bytes: &[u8]| Source::file("fuzz", bytes.to_vec());
        let inputs = match target {
            Some(target) => Inputs::Both(source(deck), source(target)),
            None => Inputs::Deck(source(deck)),
        };
        let Ok(cards) = inputs.read(options) else { return };
        if cards.deck.len() > MOST_CARDS {
            return;
        }
        let table = Options { any_order, ..Options::default() };
        if let Ok(document) = jobs::sort(cards, &table, Budget::default()).unwrap().result {
            assert_eq!(document.flaw(), None);
            check_forms(&document);
        }
    }
}

/// Every form can be written, none passes an escape code on, and the plan file reads back the same.
pub fn check_forms(document: &Document) {
    let write = |document, format| Rendering::text(document, format, true).unwrap();
    for name in Format::NAMES {
        let text = write(document, Format::named(name).unwrap());
        assert!(!text.is_empty() && !text.contains('\u{1b}'));
    }
    let file = write(document, Format::Json);
    assert_eq!(write(&plan_file::read(file.clone().into()).unwrap(), Format::Json), file);
}
