//! The readers, on small files of our own.

mod keys;
mod lists;
mod plan_files;
mod tables;

use pileplan_formats::read::{Cards, Listing, Options, Source};

fn read(bytes: impl AsRef<[u8]>, options: &Options) -> Result<Cards, String> {
    let listing = Listing::deck(Source::file("deck", bytes.as_ref().to_vec()), options);
    listing.and_then(|listing| listing.rank(None)).map_err(|error| error.to_string())
}

fn by(columns: &str) -> Options {
    Options { by: Some(columns.into()), ..Options::default() }
}

fn read_as(form: &str) -> Options {
    Options { read_as: Some(form.parse().unwrap()), ..Options::default() }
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
