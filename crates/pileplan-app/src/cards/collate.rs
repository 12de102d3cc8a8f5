//! Text in the order a collector expects: the Unicode collation, with digits compared by value and
//! without regard to case or accents.

use icu_collator::options::{CollatorOptions, Strength};
use icu_collator::preferences::CollationNumericOrdering;
use icu_collator::{Collator, CollatorPreferences, provider as collation};
use icu_normalizer::{DecomposingNormalizerBorrowed, provider as normal};
use icu_provider::{DataError, DataErrorKind, DataProvider, DataRequest, DataResponse};

use crate::message::{Cause, Result};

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

/// A number for each text that puts them in order. Texts that differ only in case or accents tie.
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
        let Ok(()) = collator.write_sort_key_to(&star_last(text), &mut bytes);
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

/// A star on either side of a number becomes one star after it, so `★12` comes between 12 and 12a.
fn star_last(text: &str) -> std::borrow::Cow<'_, str> {
    let plain = text.trim_matches(['★', '☆', '*']);
    if plain.len() < text.len() && plain.contains(|letter: char| letter.is_ascii_digit()) {
        format!("{}*", plain.trim()).into()
    } else {
        text.into()
    }
}

/// The text without the accents of Latin, Greek and Cyrillic letters. Other marks, such as those
/// that tell ガ from カ, make a different letter and stay.
#[expect(clippy::unnecessary_wraps, reason = "the light stand-in can fail")]
pub fn without_accents(text: &str) -> Result<String> {
    let is_accent = |letter: char| ('\u{300}'..='\u{36f}').contains(&letter);
    Ok(DecomposingNormalizerBorrowed::new_nfd().normalize(text).replace(is_accent, ""))
}
