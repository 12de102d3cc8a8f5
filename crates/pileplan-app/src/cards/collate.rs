//! Text in the order a collector expects: the Unicode collation, with digits compared by value and
//! without regard to case or Latin accents.
//!
//! The collation also overlooks marks that make a different word, as in ガラガラ and カラカラ, and the
//! zero in 0.05. Those come second in each key, so such texts lie side by side and do not tie.

use std::ops::RangeInclusive;

use icu_collator::options::{CollatorOptions, Strength};
use icu_collator::preferences::CollationNumericOrdering;
use icu_collator::{Collator, CollatorPreferences, provider as collation};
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

/// A number for each text that puts them in order. Texts that differ only in case or Latin accents tie.
pub fn text_ranks(texts: &[&str]) -> Result<Vec<u32>> {
    let mut preferences = CollatorPreferences::default();
    preferences.numeric_ordering = Some(CollationNumericOrdering::True);
    let mut options = CollatorOptions::default();
    options.strength = Some(Strength::Primary);
    let collator = Collator::try_new_unstable(&RootOnly, preferences, options)
        .map_err(|_| Cause::NeedsHeavyReaders)?;

    let collator = collator.as_borrowed();
    let (mut bytes, mut ends) = (Vec::new(), vec![0]);
    for text in texts {
        let Ok(()) = collator.write_sort_key_to(&as_numbered(text), &mut bytes);
        write_overlooked(text, &mut bytes);
        ends.push(bytes.len());
    }
    // The first bytes stand beside each key, so most comparisons touch no other memory.
    let with_start = |span: &[usize]| {
        let key = &bytes[span[0]..span[1]];
        let start = std::array::from_fn(|index| key.get(index).copied().unwrap_or(0));
        (u64::from_be_bytes(start), key)
    };
    let keys: Vec<(u64, &[u8])> = ends.windows(2).map(with_start).collect();
    Ok(pileplan::Deck::from_keys(&keys)?.rank_numbers().collect())
}

/// Appends what the collation overlooks and we do not, after a byte that is below any of its own.
fn write_overlooked(text: &str, key: &mut Vec<u8>) {
    key.push(0);
    for (index, pair) in text.as_bytes().windows(2).enumerate() {
        if pair[0].is_ascii_digit() && matches!(pair[1], b'.' | b',') {
            // More zeros make a smaller fraction.
            let zeros = text[index + 2..].bytes().take_while(|&byte| byte == b'0').count();
            key.push(u8::MAX - zeros.min(u8::MAX.into()) as u8);
        }
    }
    if text.is_ascii() || text.chars().all(is_latin) {
        return;
    }
    let mut after_latin = true;
    for letter in DecomposingNormalizerBorrowed::new_nfd().normalize(&text.to_lowercase()).chars() {
        let is_mark = ACCENTS.contains(&letter) || KANA_MARKS.contains(&letter);
        after_latin = if is_mark { after_latin } else { is_latin(letter) };
        if !after_latin {
            // A letter with a mark goes after the same letter without.
            key.extend(is_mark.then_some(u8::MAX));
            key.extend(letter.encode_utf8(&mut [0; 4]).bytes());
        }
    }
}

/// Latin letters, and the signs and invisible characters that go with any script.
fn is_latin(letter: char) -> bool {
    matches!(letter, '\0'..='\u{36f}' | '\u{1e00}'..='\u{1eff}' | '\u{2000}'..='\u{206f}' | '★' | '☆' | '\u{3000}'
        | '\u{fb00}'..='\u{fb06}' | '\u{fe00}'..='\u{fe0f}' | '\u{ff01}'..='\u{ff5e}')
}

/// The text without the accents of Latin, Greek and Cyrillic letters. Other marks, such as those
/// that tell ガ from カ, make a different letter and stay.
#[expect(clippy::unnecessary_wraps, reason = "the light stand-in can fail")]
pub fn without_accents(text: &str) -> Result<String> {
    Ok(DecomposingNormalizerBorrowed::new_nfd()
        .normalize(text)
        .replace(|letter| ACCENTS.contains(&letter), ""))
}
