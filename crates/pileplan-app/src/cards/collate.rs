//! Text in the order a collector expects: the Unicode collation, with digits compared by value and
//! without regard to case or Latin accents.
//!
//! By the collation alone, ガラガラ would tie with カラカラ, and 0.05 with 0.5. So each text's key has
//! two parts: the collation's key, and then the marks and zeros that it overlooks. Such texts lie
//! side by side, and do not tie.

use std::ops::RangeInclusive;

use icu_collator::options::{CollatorOptions, Strength};
use icu_collator::preferences::CollationNumericOrdering;
use icu_collator::{Collator, CollatorBorrowed, CollatorPreferences, provider as collation};
use icu_normalizer::{DecomposingNormalizerBorrowed, provider as normal};
use icu_provider::{DataError, DataErrorKind, DataProvider, DataRequest, DataResponse};

use super::words::as_numbered;
use crate::message::{Cause, Result};

const ACCENTS: RangeInclusive<char> = '\u{300}'..='\u{36f}';
const KANA_MARKS: RangeInclusive<char> = '\u{3099}'..='\u{309a}';

/// The built-in data without the tailorings for single languages, which are most of its size.
struct RootOnly;

macro_rules! pass_on {
    ($module:ident: $($marker:ident),+) => {$(
        impl DataProvider<$module::$marker> for RootOnly {
            fn load(&self, request: DataRequest) -> std::result::Result<DataResponse<$module::$marker>, DataError> {
                $module::Baked.load(request)
            }
        }
    )+};
}

pass_on!(collation: CollationRootV1, CollationSpecialPrimariesV1, CollationDiacriticsV1);
pass_on!(collation: CollationJamoV1, CollationMetadataV1, CollationReorderingV1);
pass_on!(normal: NormalizerNfdDataV1, NormalizerNfdTablesV1);

impl DataProvider<collation::CollationTailoringV1> for RootOnly {
    fn load(
        &self,
        _: DataRequest,
    ) -> std::result::Result<DataResponse<collation::CollationTailoringV1>, DataError> {
        Err(DataErrorKind::IdentifierNotFound.into_error())
    }
}

fn collator() -> Result<Collator> {
    let mut preferences = CollatorPreferences::default();
    preferences.numeric_ordering = Some(CollationNumericOrdering::True);
    let mut options = CollatorOptions::default();
    options.strength = Some(Strength::Primary);
    Collator::try_new_unstable(&RootOnly, preferences, options)
        .map_err(|_| Cause::NeedsHeavyReaders.into())
}

fn write_key(collator: &CollatorBorrowed, text: &str, key: &mut Vec<u8>) {
    let Ok(()) = collator.write_sort_key_to(&as_numbered(text), key);
    write_overlooked(text, key);
}

/// Bytes that compare as [`text_ranks`] would, for a text whose fellows are not known yet.
pub fn text_key(text: &str) -> Result<Vec<u8>> {
    let mut key = Vec::new();
    write_key(&collator()?.as_borrowed(), text, &mut key);
    Ok(key)
}

/// A number for each text that puts them in order. Texts that differ only in case or Latin accents tie.
pub fn text_ranks(texts: &[&str]) -> Result<Vec<u32>> {
    let collator = collator()?;
    let collator = collator.as_borrowed();
    // The keys lie end to end in `bytes`.
    let mut bytes = Vec::new();
    let mut ends = vec![0];
    for text in texts {
        write_key(&collator, text, &mut bytes);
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
#[expect(clippy::unnecessary_wraps, reason = "the light stand-in can fail")]
pub fn without_accents(text: &str) -> Result<String> {
    Ok(DecomposingNormalizerBorrowed::new_nfd()
        .normalize(text)
        .replace(|letter| ACCENTS.contains(&letter), ""))
}
