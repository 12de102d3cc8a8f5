//! What must hold for anything that a reader accepts.

use std::io::{Cursor, Write};
use std::time::Duration;

use pileplan::Budget;
use pileplan_app::document::{AnyDocument, Purpose};
use pileplan_app::files::any_file;
use pileplan_app::jobs;
use pileplan_app::options::Options;
use pileplan_app::read::{Inputs, Source};
use pileplan_app::write::{Extras, Format, Render};

/// Longer decks find nothing new, and slow the fuzzer down.
const MOST_CARDS: usize = 120;
/// Far more than the fuzzer's short inputs can raise.
const MOST_QUESTIONS: usize = 200;

/// A deck that is read has a working plan, by position and from any order, and a working split.
pub fn check_deck(deck: &[u8], target: Option<&[u8]>, options: &Options) {
    // A quantity of millions is legal, and takes seconds.
    if deck.windows(6).any(|run| run.iter().all(u8::is_ascii_digit)) && deck.len() > 8 {
        return;
    }
    check_any_deck(deck, target, options);
}

/// As [`check_deck`], for a form whose long numbers are not quantities.
pub fn check_any_deck(deck: &[u8], target: Option<&[u8]>, options: &Options) {
    let source = |bytes: &[u8]| Source::file("fuzz", bytes.to_vec());
    let inputs = || match target {
        Some(target) => Inputs::Both(source(deck), source(target)),
        None => Inputs::Deck(source(deck)),
    };
    let Some(options) = &answered(&inputs(), options, deck.len()) else { return };
    for any_order in [false, true] {
        let cards = inputs().read(options).unwrap();
        assert!(cards.notes.iter().all(|note| !note.cause.to_string().is_empty()));
        // Matching copies apart would take all the time.
        let budget = Budget::default().time_limit(Some(Duration::ZERO));
        let table = Options { any_order, as_listed: true, ..Options::default() };
        if let Ok(document) = jobs::sort(cards, &table, budget).unwrap().result {
            assert_eq!(document.flaw(), None);
            check_forms(&AnyDocument::Plan(document));
        }
    }
    let small_table = Options { piles: Some(3), hand: Some(1), ..Options::default() };
    // Here a range may stand for many cards, and a target may hold copies apart.
    if let Ok(cards) = inputs().read_for_split(options)
        && cards.deck.len() <= MOST_CARDS
        && let Ok((split, _)) = jobs::split(cards, &small_table, &Budget::default())
    {
        assert_eq!(split.flaw(), None);
        check_forms(&AnyDocument::Split(split));
    }
}

/// The options with an answer to each question, if they give a short deck. The number `pick` chooses
/// among the answers. One that the reader tried before offering it must lead to a deck.
fn answered(inputs: &Inputs, options: &Options, pick: usize) -> Option<Options> {
    let mut options = options.clone();
    let mut was_tried = false;
    for _ in 0..MOST_QUESTIONS {
        match inputs.clone().read(&options) {
            Ok(cards) => return (cards.deck.len() <= MOST_CARDS).then_some(options),
            Err(error) if error.answers.is_empty() => {
                assert!(!was_tried && !error.cause.to_string().is_empty(), "{}", error.cause);
                return None;
            }
            Err(question) => {
                was_tried = true;
                options = options.with(&question.answers[pick % question.answers.len()].settings);
            }
        }
    }
    panic!("the questions never end");
}

/// Reads a workbook both as a list and as a table. Quantities would only make it slow.
pub fn check_workbook(bytes: &[u8]) {
    check_any_deck(bytes, None, &Options::default());
    check_any_deck(
        bytes,
        None,
        &Options { by: Some("a".into()), no_count: true, ..Options::default() },
    );
}

/// An archive of these files, so that the fuzzer need not get past checksums.
pub fn zipped(files: &[(&str, &[&[u8]])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let stored =
        zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    for (name, parts) in files {
        zip.start_file(name, stored).unwrap();
        zip.write_all(&parts.concat()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// Every form can be written, none passes an escape code on, and the plan file reads back the same.
pub fn check_forms(document: &AnyDocument) {
    let write = |document: &AnyDocument, format| {
        document.text(format, Extras { reveal: true, bom: false }).unwrap()
    };
    let is_offered = |format| match document {
        AnyDocument::Plan(plan) if plan.purpose == Purpose::ShuffleUpTo => {
            matches!(format, Format::Json | Format::Html)
        }
        AnyDocument::Plan(_) => true,
        AnyDocument::Split(_) | AnyDocument::Walk(_) => {
            !matches!(format, Format::Tableau | Format::Svg)
        }
    };
    for format in Format::NAMES.map(|name| Format::named(name).unwrap()) {
        if is_offered(format) {
            let text = write(document, format);
            assert!(!text.is_empty() && !text.contains('\u{1b}'));
        }
    }
    let file = write(document, Format::Json);
    assert_eq!(write(&any_file::read(file.clone().into()).unwrap(), Format::Json), file);
}
