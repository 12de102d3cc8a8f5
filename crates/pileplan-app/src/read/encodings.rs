//! UTF-8, UTF-16 and code pages.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::cards::words::line_at;
use crate::message::{Advice, Cause, Error, Note, Place, Remark, Result, Setting};
use crate::options::Opt;

/// UTF-16 without a byte-order mark is recognised by this many bytes.
const SAMPLE_BYTES: usize = 4096;

/// The text, and a note if its encoding was a guess. `label` is the encoding that the user named.
pub fn to_unicode(bytes: Vec<u8>, label: Option<&str>) -> Result<(String, Option<Note>)> {
    let named = label.map(named_encoding).transpose()?;
    let marked = Encoding::for_bom(&bytes).map(|(encoding, _)| encoding);
    let known = marked.or(named).or_else(|| unmarked_utf16(&bytes));
    if let Some(encoding) = known
        && encoding != UTF_8
    {
        return Ok((decode_strictly(encoding, &bytes)?, None));
    }
    let error = match String::from_utf8(bytes) {
        Ok(text) => return Ok((text, None)),
        Err(error) => error,
    };
    let bytes = error.as_bytes();
    let advice = Advice::using("If it has another encoding", [Setting::of(Opt::Encoding)]);
    if known == Some(UTF_8) || is_mostly_utf8(bytes) {
        let line = line_at(bytes, error.utf8_error().valid_up_to());
        return Err(Error::new(Cause::MixedEncodings(line)).with(advice));
    }
    let note = Note::new(Remark::GuessedCodePage).with(advice);
    Ok((decode_strictly(WINDOWS_1252, bytes)?, Some(note)))
}

fn named_encoding(label: &str) -> Result<&'static Encoding> {
    Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(|| {
        Error::new(Cause::UnknownEncoding(label.to_owned())).at(Place::Option(Opt::Encoding))
    })
}

/// Decodes, and refuses any byte that the encoding does not allow.
fn decode_strictly(encoding: &'static Encoding, bytes: &[u8]) -> Result<String> {
    let (text, malformed) = encoding.decode_with_bom_removal(bytes);
    if malformed {
        let first_fault = text.find(char::REPLACEMENT_CHARACTER).unwrap_or(0);
        let line = line_at(text.as_bytes(), first_fault);
        return Err(Cause::BadEncoding { line, encoding: encoding.name() }.into());
    }
    Ok(text.into_owned())
}

/// Recognises UTF-16 by its zeros: in Latin text, every other byte is one.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let sample = &bytes[..bytes.len().min(SAMPLE_BYTES)];
    let (pairs, _) = sample.as_chunks::<2>();
    let zero_second = pairs.iter().filter(|pair| matches!(pair, [1..=u8::MAX, 0])).count();
    let zero_first = pairs.iter().filter(|pair| matches!(pair, [0, 1..=u8::MAX])).count();
    if zero_second > pairs.len() / 2 {
        Some(UTF_16LE)
    } else if zero_first > pairs.len() / 2 {
        Some(UTF_16BE)
    } else {
        None
    }
}

/// Whether there are as many valid letters beyond ASCII as there are faults. Text in a code page
/// has such letters only by rare accident.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let mut letters = 0;
    let mut faults = 0;
    for chunk in bytes.utf8_chunks() {
        letters += chunk.valid().chars().filter(|letter| !letter.is_ascii()).count();
        if !chunk.invalid().is_empty() {
            faults += 1;
        }
    }
    letters >= faults
}
