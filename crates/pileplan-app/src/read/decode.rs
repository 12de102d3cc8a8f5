//! From bytes to text with plain line ends.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8};
use infer::MatcherType;

use crate::cards::words::{HALF, SAMPLE, line_at, share, without_marks};
use crate::message::{Advice, Cause, Error, Limit, Place, Result, Setting};
use crate::options::Opt;

/// DOS ends a file with this.
const CTRL_Z: char = '\u{1a}';

pub struct Decoded {
    pub text: String,
    pub(super) encoding: &'static Encoding,
}

impl Decoded {
    pub(super) fn typed(text: String) -> Self {
        Self { text, encoding: UTF_8 }
    }
}

/// The value of the option `order` for a file that lists a column's values, one to a line.
pub fn order_from_file(column: &str, bytes: Vec<u8>, encoding: Option<&str>) -> Result<String> {
    Ok(format!("{column}=\n{}", decode(bytes, encoding)?.text))
}

/// Decodes by the byte-order mark, or else in the encoding named `label`, or else as detected.
pub fn decode(bytes: Vec<u8>, label: Option<&str>) -> Result<Decoded> {
    let (limit, most) = Limit::on_input(&bytes);
    if bytes.len() as u64 > most {
        return Err(Cause::PastLimit(limit).into());
    }
    if infer::archive::is_pdf(&bytes) {
        return Err(Cause::NoList("a PDF").into());
    }
    let is_picture =
        infer::get(&bytes).is_some_and(|kind| kind.matcher_type() == MatcherType::Image);
    // "BMW" starts as a bitmap does, but text has no zero byte.
    if is_picture && bytes.contains(&0) {
        return Err(Cause::NoList("a picture").into());
    }
    let encoding = match label {
        Some(label) => Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(|| {
            Error::new(Cause::UnknownEncoding(label.to_owned())).at(Place::Option(Opt::Encoding))
        })?,
        None => detected(&bytes),
    };
    let (text, encoding, is_malformed) = encoding.decode(&bytes);
    if text.contains('\0') {
        let advice = Advice::using("If it is UTF-16", [Setting::to(Opt::Encoding, "utf-16le")]);
        return Err(Error::new(Cause::Binary).with(advice));
    }
    if is_malformed {
        let line = line_at(text.as_bytes(), text.find(char::REPLACEMENT_CHARACTER).unwrap_or(0));
        return Err(Cause::BadEncoding { line, encoding: encoding.name() }.into());
    }
    // Text that was UTF-8 already is not copied, since it may be a gigabyte.
    let bytes = if let Cow::Owned(text) = text { text.into_bytes() } else { bytes };
    let mut text = String::from_utf8(with_plain_line_ends(bytes)).map_err(|_| Cause::Binary)?;
    if let Cow::Owned(unmarked) = without_marks(&text) {
        text = unmarked;
    }
    text.truncate(text.trim_end_matches(CTRL_Z).len());
    Ok(Decoded { text, encoding })
}

fn detected(bytes: &[u8]) -> &'static Encoding {
    if Encoding::utf8_valid_up_to(bytes) == bytes.len() {
        return UTF_8;
    }
    // The detector is slow, and learns nothing from a line in ASCII.
    let lines = bytes.split_inclusive(|&byte| byte == b'\n');
    let sample = lines.filter(|line| !line.is_ascii()).take(SAMPLE);
    // One bad line must not garble the rest. It is reported.
    if share(sample.clone(), |line| str::from_utf8(line).is_ok()) >= HALF {
        return UTF_8;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    for line in sample {
        detector.feed(line, false);
    }
    detector.guess(None, Utf8Detection::Deny)
}

/// With `\n` for each `\r\n` of Windows, and for each lone `\r` of an old Mac.
fn with_plain_line_ends(mut bytes: Vec<u8>) -> Vec<u8> {
    let mut kept = 0;
    let mut start = 0;
    while let Some(length) = memchr::memchr(b'\r', &bytes[start..]) {
        bytes.copy_within(start..start + length, kept);
        kept += length;
        start += length + 1;
        if bytes.get(start) != Some(&b'\n') {
            bytes[kept] = b'\n';
            kept += 1;
        }
    }
    bytes.drain(kept..start);
    bytes
}
