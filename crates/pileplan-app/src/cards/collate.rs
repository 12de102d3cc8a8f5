//! Text in the order a collector expects: the Unicode collation, with digits compared by value and
//! without regard to case or Latin accents.
//!
//! By the collation alone, ガラガラ would tie with カラカラ, and 0.05 with 0.5. So each text's key has
//! two parts: the collation's key, and then the marks and zeros that it overlooks. Such texts lie
//! side by side, and do not tie.

use std::ops::RangeInclusive;
use std::sync::Arc;

use icu_collator::options::{CollatorOptions, Strength};
use icu_collator::preferences::CollationNumericOrdering;
use icu_collator::{Collator, CollatorBorrowed, CollatorPreferences};
use icu_locale_core::Locale;
use icu_normalizer::DecomposingNormalizerBorrowed;

use super::words::as_numbered;
use crate::message::{Cause, Error, Place, Result};
use crate::options::Opt;

const ACCENTS: RangeInclusive<char> = '\u{300}'..='\u{36f}';
const KANA_MARKS: RangeInclusive<char> = '\u{3099}'..='\u{309a}';

/// The order of letters. In Swedish, Å comes after Z; with no language, it ties with A.
#[derive(Clone)]
pub struct Alphabet {
    collator: Arc<CollatorBorrowed<'static>>,
    /// The language, as the user named it.
    pub tag: Option<String>,
}

impl Alphabet {
    pub fn new(tag: Option<&str>) -> Result<Self> {
        let unknown = || {
            let tag = tag.unwrap_or_default().to_owned();
            Error::new(Cause::UnknownLocale(tag)).at(Place::Option(Opt::Locale))
        };
        let mut preferences = CollatorPreferences::default();
        if let Some(tag) = tag {
            // Unix writes sv-SE as sv_SE.UTF-8.
            let tag = tag.split('.').next().unwrap_or(tag).replace('_', "-");
            preferences = tag.parse::<Locale>().map_err(|_| unknown())?.into();
        }
        preferences.numeric_ordering = Some(CollationNumericOrdering::True);
        let mut options = CollatorOptions::default();
        options.strength = Some(Strength::Primary);
        let collator = Collator::try_new(preferences, options).map_err(|_| unknown())?;
        Ok(Self { collator: Arc::new(collator), tag: tag.map(str::to_owned) })
    }

    /// Appends bytes that compare as the texts should. Texts that differ only in case, or in accents
    /// that the language overlooks, get the same.
    pub fn write_key(&self, text: &str, key: &mut Vec<u8>) {
        let Ok(()) = self.collator.write_sort_key_to(&as_numbered(text), key);
        write_overlooked(text, key);
    }

    pub fn key(&self, text: &str) -> Vec<u8> {
        let mut key = Vec::new();
        self.write_key(text, &mut key);
        key
    }
}

/// A number for each text that puts them in order, with no language.
pub fn text_ranks(texts: &[&str]) -> Result<Vec<u32>> {
    let alphabet = Alphabet::new(None)?;
    ranks_by_key(texts, |text, key| alphabet.write_key(text, key))
}

/// A number from 1 for each item, in the order of the bytes that `write_key` appends for it.
pub fn ranks_by_key<T>(
    items: &[T],
    mut write_key: impl FnMut(&T, &mut Vec<u8>),
) -> Result<Vec<u32>> {
    // The keys lie end to end in `bytes`.
    let mut bytes = Vec::new();
    let mut ends = vec![0];
    for item in items {
        write_key(item, &mut bytes);
        ends.push(bytes.len());
    }
    let keys = ends.windows(2).map(|span| &bytes[span[0]..span[1]]);
    // The first bytes stand beside each key, so most comparisons touch no other memory.
    let keys: Vec<(u64, &[u8])> = keys.map(|key| (first_bytes(key), key)).collect();
    Ok(pileplan::Deck::from_keys(&keys)?.rank_numbers().collect())
}

/// The first eight bytes, padded with zeros, as a number that compares as they do.
fn first_bytes(key: &[u8]) -> u64 {
    u64::from_be_bytes(std::array::from_fn(|index| key.get(index).copied().unwrap_or(0)))
}

/// Appends the second part of a key: what the collation overlooks and we do not.
fn write_overlooked(text: &str, key: &mut Vec<u8>) {
    // This is below any byte of the collation's, so the second part only ever breaks a tie.
    key.push(0);
    write_leading_zeros(text, key);
    if !text.is_ascii() && !text.chars().all(is_latin) {
        write_other_scripts(text, key);
    }
}

/// Appends a byte for each fraction, which puts 0.005 before 0.05, and 0.05 before 0.5.
fn write_leading_zeros(text: &str, key: &mut Vec<u8>) {
    for (index, pair) in text.as_bytes().windows(2).enumerate() {
        let starts_fraction = pair[0].is_ascii_digit() && matches!(pair[1], b'.' | b',');
        if starts_fraction {
            let zeros = text[index + 2..].bytes().take_while(|&byte| byte == b'0').count();
            key.push(u8::MAX - zeros.min(u8::MAX.into()) as u8);
        }
    }
}

/// Appends each letter that is not Latin, with the marks that it bears.
fn write_other_scripts(text: &str, key: &mut Vec<u8>) {
    // A mark belongs to the script of the letter before it.
    let mut is_in_latin = true;
    for letter in DecomposingNormalizerBorrowed::new_nfd().normalize(&text.to_lowercase()).chars() {
        let is_mark = ACCENTS.contains(&letter) || KANA_MARKS.contains(&letter);
        if !is_mark {
            is_in_latin = is_latin(letter);
        }
        if is_in_latin {
            continue;
        }
        if is_mark {
            // A letter with a mark goes after the same letter without.
            key.push(u8::MAX);
        }
        key.extend(letter.encode_utf8(&mut [0; 4]).bytes());
    }
}

/// Latin letters, and the signs and invisible characters that go with any script.
fn is_latin(letter: char) -> bool {
    matches!(
        letter,
        '\0'..='\u{36f}' // ASCII, accented letters, and accents by themselves.
        | '\u{1e00}'..='\u{1eff}' // More accented letters, as in Vietnamese.
        | '\u{2000}'..='\u{206f}' // Spaces, dashes and quotes.
        | '★' | '☆'
        | '\u{3000}' // The full-width space.
        | '\u{fb00}'..='\u{fb06}' // Ligatures, such as ﬁ.
        | '\u{fe00}'..='\u{fe0f}' // Variation selectors.
        | '\u{ff01}'..='\u{ff5e}' // Full-width ASCII.
    )
}

/// The text without the accents of Latin, Greek and Cyrillic letters. Other marks, such as those
/// that tell ガ from カ, make a different letter and stay.
pub fn without_accents(text: &str) -> String {
    DecomposingNormalizerBorrowed::new_nfd()
        .normalize(text)
        .replace(|letter| ACCENTS.contains(&letter), "")
}
