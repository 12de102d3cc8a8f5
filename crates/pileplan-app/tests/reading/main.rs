//! The readers, on small files of our own.

mod deck_lists;
mod footers;
mod headers;
mod identity;
mod keys;
mod lists;
mod notes;
mod orders;
mod plan_files;
mod quantities;
mod stacks;
mod tables;
mod workbooks;

use pileplan_app::message::{Message, Setting, Wording};
use pileplan_app::options::{Opt, Options};
use pileplan_app::read::{Cards, Inputs, Source};

/// Spells options as `name=value`.
struct Plain;

impl Wording for Plain {
    fn name(&self, option: Opt) -> Option<String> {
        Some(option.definition().name.to_owned())
    }

    fn setting(&self, Setting { option, value }: &Setting) -> Option<String> {
        Some(format!("{}={}", option.definition().name, value.as_deref().unwrap_or("")))
    }

    fn split(&self) -> Option<String> {
        Some("split".to_owned())
    }

    fn joint(&self) -> &'static str {
        " "
    }
}

fn worded(message: &Message<impl std::fmt::Display>) -> String {
    message.worded(&Plain)
}

fn read(bytes: impl AsRef<[u8]>, options: &Options) -> Result<Cards, String> {
    let deck = Source::file("deck", bytes.as_ref().to_vec());
    Inputs::Deck(deck).read(options).map_err(|error| worded(&error))
}

#[track_caller]
fn notes(bytes: impl AsRef<[u8]>, options: &Options) -> Vec<String> {
    read(bytes, options).unwrap().notes.iter().map(worded).collect()
}

#[track_caller]
fn assert_noted(bytes: impl AsRef<[u8]>, options: &Options, words: &str) {
    let notes = notes(bytes, options);
    assert!(notes.iter().any(|note| note.contains(words)), "{notes:?}");
}

/// A table with these cells under `heading`, and a name beside each.
fn column(heading: &str, cells: &[&str]) -> String {
    let rows: Vec<String> = cells.iter().map(|cell| format!("Elf\t{cell}\n")).collect();
    format!("Name\t{heading}\n{}", rows.concat())
}

fn ascending(cards: usize) -> Vec<u32> {
    (1..=cards as u32).collect()
}

fn by(columns: &str) -> Options {
    Options { by: Some(columns.into()), ..Options::default() }
}

fn read_as(form: &str) -> Options {
    Options::from_text([(Opt::ReadAs, form)]).unwrap()
}

#[track_caller]
fn ranks(bytes: impl AsRef<[u8]>, options: &Options) -> Vec<u32> {
    read(bytes, options).unwrap().deck.rank_numbers().collect()
}

#[track_caller]
fn labels(text: &str, options: &Options) -> String {
    read(text, options).unwrap().labels.iter().collect::<Vec<_>>().join("|")
}

#[track_caller]
fn assert_refused(bytes: impl AsRef<[u8]>, options: &Options, words: &str) {
    match read(&bytes, options) {
        Ok(cards) => {
            panic!("{:?} was read as {:?}", String::from_utf8_lossy(bytes.as_ref()), cards.labels)
        }
        Err(error) => assert!(error.contains(words), "{error}"),
    }
}
