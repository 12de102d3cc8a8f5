//! What must hold for anything that a reader accepts.

use pileplan::Budget;
use pileplan_formats::document::Document;
use pileplan_formats::job;
use pileplan_formats::read::{Listing, Options, Source, plan_file};
use pileplan_formats::write::{Format, Rendering, to_string};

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
        let Ok(target) = target.map(|bytes| Listing::target(source(bytes), options)).transpose()
        else {
            return;
        };
        let Ok(cards) = Listing::deck(source(deck), options).and_then(|deck| deck.rank(target))
        else {
            return;
        };
        if cards.deck.len() > MOST_CARDS {
            return;
        }
        let table = job::Options { any_order, ..job::Options::default() };
        if let Ok(document) = job::sort(cards, &table, Budget::default()).unwrap().result {
            assert_eq!(document.flaw(), None);
            check_forms(&document);
        }
    }
}

/// Every form can be written, none passes an escape code on, and the plan file reads back the same.
pub fn check_forms(document: &Document) {
    let write = |document, format| {
        let rendering = Rendering::new(document, format, true).unwrap();
        to_string(|out| rendering.write(out))
    };
    for name in Format::NAMES {
        let text = write(document, name.parse().unwrap());
        assert!(!text.is_empty() && !text.contains('\u{1b}'));
    }
    let file = write(document, Format::Json);
    assert_eq!(write(&plan_file::read(file.clone().into()).unwrap(), Format::Json), file);
}
