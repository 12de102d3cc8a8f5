//! UTF-8, UTF-16 and code pages.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::cards::words::line_at;
use crate::message::{Advice, Cause, Error, Note, Place, Remark, Result, Setting};
use crate::options::Opt;

/// UTF-16 without a byte-order mark is recognised by this many bytes.
const SAMPLE_BYTES: usize = 4096;

/// The text, and a note if its encoding was a guess.
pub fn to_unicode(bytes: Vec<u8>, label: Option<&str>) -> Result<(String, Option<Note>)> {
    let named = label.map(|label| {
        Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(|| {
            Error::new(Cause::UnknownEncoding(label.to_owned())).at(Place::Option(Opt::Encoding))
        })
    });
    let known = Encoding::for_bom(&bytes)
        .map(|bom| bom.0)
        .or(named.transpose()?)
        .or_else(|| unmarked_utf16(&bytes));
    let name_it = || Advice::using("If it has another encoding", [Setting::of(Opt::Encoding)]);
    let mut note = None;
    let text = match known {
        Some(encoding) if encoding != UTF_8 => strictly(encoding, &bytes)?,
        _ => match String::from_utf8(bytes) {
            Ok(text) => text,
            Err(error) if known.is_some() || is_mostly_utf8(error.as_bytes()) => {
                let line = line_at(error.as_bytes(), error.utf8_error().valid_up_to());
                return Err(Error::new(Cause::MixedEncodings(line)).with(name_it()));
            }
            Err(error) => {
                note = Some(Note::new(Remark::GuessedCodePage).with(name_it()));
                strictly(WINDOWS_1252, error.as_bytes())?
            }
        },
    };
    Ok((text, note))
}

fn strictly(encoding: &'static Encoding, bytes: &[u8]) -> Result<String> {
    let (text, malformed) = encoding.decode_with_bom_removal(bytes);
    if malformed {
        let line = line_at(text.as_bytes(), text.find('\u{fffd}').unwrap_or(0));
        return Err(Cause::BadEncoding { line, encoding: encoding.name() }.into());
    }
    Ok(text.into_owned())
}

/// Latin text in UTF-16 has a zero in every other byte.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let pairs = bytes[..bytes.len().min(SAMPLE_BYTES)].as_chunks::<2>().0;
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
