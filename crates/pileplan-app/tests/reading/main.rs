//! The readers, on small files of our own.

mod deck_lists;
mod footers;
mod headers;
mod identity;
mod keys;
mod lists;
mod notes;
mod options;
mod orders;
mod plan_files;
mod quantities;
mod questions;
mod stacks;
mod tables;
mod workbooks;

use pileplan_app::message::{Error, Message, Setting, Wording};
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

fn inputs(bytes: impl AsRef<[u8]>) -> Inputs {
    Inputs::Deck(Source::file("deck", bytes.as_ref().to_vec()))
}

/// Whatever is read must come out the same with the options that an inspection gives for it.
fn read(bytes: impl AsRef<[u8]>, options: &Options) -> Result<Cards, String> {
    let cards = inputs(&bytes).read(options).map_err(|error| worded(&error))?;
    let settings = inputs(&bytes).inspect(options).unwrap().settings;
    let again = inputs(&bytes).read(&Options::default().with(&settings)).unwrap();
    assert!(
        again.deck == cards.deck && again.labels.iter().eq(cards.labels.iter()),
        "{settings:?}"
    );
    Ok(cards)
}

#[track_caller]
fn question(bytes: impl AsRef<[u8]>, options: &Options) -> Error {
    let text = String::from_utf8_lossy(bytes.as_ref());
    match inputs(&bytes).read(options) {
        Err(question) if question.is_question() => question,
        Err(error) => panic!("{text:?} was refused: {}", worded(&error)),
        Ok(cards) => panic!("{text:?} was read as {:?}", cards.labels),
    }
}

/// The options with the first answer to the question, and to each that follows it.
#[track_caller]
fn answered(bytes: impl AsRef<[u8]>, options: &Options) -> Options {
    let options = options.with(&question(&bytes, options).answers[0].settings);
    let asks_again = inputs(&bytes).read(&options).is_err_and(|error| error.is_question());
    if asks_again { answered(bytes, &options) } else { options }
}

/// The cards by the likeliest answers, of a list that must get a question.
#[track_caller]
fn likeliest(text: &str, options: &Options) -> String {
    labels(text, &answered(text, options))
}

/// There must be a question, and it or an answer must have these `words`.
#[track_caller]
fn assert_asks(bytes: impl AsRef<[u8]>, options: &Options, words: &str) {
    let text = worded(&question(bytes, options));
    assert!(text.contains(words), "{text}");
}

fn given(settings: &[(Opt, &str)]) -> Options {
    Options::from_text(settings.iter().copied()).unwrap()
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
    given(&[(Opt::ReadAs, form)])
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
