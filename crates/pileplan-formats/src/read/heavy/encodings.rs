//! UTF-8, UTF-16 and code pages.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use pileplan::words::quote;

use crate::read::decode::line_at;
use crate::{Result, bad_input};

/// The text, and a remark if its encoding was a guess.
pub fn to_unicode(bytes: Vec<u8>, label: Option<&str>) -> Result<(String, Option<String>)> {
    let named = label.map(|label| {
        Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(|| {
            bad_input(format!(
                "--encoding {} is not known; try utf-8 or windows-1252",
                quote(label)
            ))
        })
    });
    let known = Encoding::for_bom(&bytes)
        .map(|bom| bom.0)
        .or(named.transpose()?)
        .or_else(|| unmarked_utf16(&bytes));
    let mut remark = None;
    let text = match known {
        Some(encoding) if encoding != UTF_8 => strictly(encoding, &bytes)?,
        _ => match String::from_utf8(bytes) {
            Ok(text) => text,
            Err(error) if known.is_some() || is_mostly_utf8(error.as_bytes()) => {
                let line = line_at(error.as_bytes(), error.utf8_error().valid_up_to());
                return Err(bad_input(format!(
                    "line {line} is not UTF-8, though the file otherwise is; save it again, or give --encoding"
                )));
            }
            Err(error) => {
                remark = Some(
                    "not UTF-8, so read as Windows-1252; --encoding names another.".to_owned(),
                );
                strictly(WINDOWS_1252, error.as_bytes())?
            }
        },
    };
    Ok((text, remark))
}

fn strictly(encoding: &'static Encoding, bytes: &[u8]) -> Result<String> {
    let (text, malformed) = encoding.decode_with_bom_removal(bytes);
    if malformed {
        let line = line_at(text.as_bytes(), text.find('\u{fffd}').unwrap_or(0));
        return Err(bad_input(format!("line {line} is not valid {}", encoding.name())));
    }
    Ok(text.into_owned())
}

/// Latin text in UTF-16 has a zero in every other byte.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let pairs = bytes[..bytes.len().min(4096)].as_chunks::<2>().0;
    let mostly_zero = |side: usize| {
        2 * pairs.iter().filter(|pair| pair[side] == 0 && pair[1 - side] != 0).count() > pairs.len()
    };
    [(1, UTF_16LE), (0, UTF_16BE)]
        .into_iter()
        .find(|&(side, _)| mostly_zero(side))
        .map(|(_, encoding)| encoding)
}

/// Text in a code page is valid UTF-8 beyond ASCII only by rare accident.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut good, mut bad) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        good += chunk.valid().chars().filter(|letter| !letter.is_ascii()).count();
        bad += usize::from(!chunk.invalid().is_empty());
    }
    good >= bad
}
