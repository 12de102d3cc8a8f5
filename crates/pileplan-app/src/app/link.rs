//! A plan file inside a link, as in `https://example.org/pileplan/#plan=H4sIAAAA...`.
//!
//! The file is packed by gzip, whose checksum shows any damage, and then spelt in base64. A browser
//! sends no server what follows `#`.

use std::io::{Read, Write};

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use flate2::Compression;
use flate2::read::GzDecoder;
use flate2::write::GzEncoder;

/// Bytes. No plan of this size packs small enough for a QR code, unless it is one card over and over.
const LARGEST_FILE: usize = 1 << 20;

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum BadLink {
    #[error("This link is damaged or cut short. Ask for it again, and copy all of it.")]
    Damaged,
    #[error("This link holds more than a link may, which is 1 MiB. Ask for the plan as a file.")]
    TooLarge,
}

/// `None` if `file` is too large.
pub(super) fn pack(address: &str, file: &[u8]) -> Option<String> {
    if file.len() > LARGEST_FILE {
        return None;
    }
    let mut packer = GzEncoder::new(Vec::new(), Compression::best());
    packer.write_all(file).ok()?;
    Some(format!("{address}#plan={}", URL_SAFE_NO_PAD.encode(packer.finish().ok()?)))
}

/// The file in what follows `#plan=`. A sentence's full stop or bracket may have been copied with it.
pub(super) fn unpack(text: &[u8]) -> Result<Vec<u8>, BadLink> {
    let is_base64 = |byte: &u8| byte.is_ascii_alphanumeric() || b"-_".contains(byte);
    let letters = text.split(|byte| !is_base64(byte)).next().unwrap_or_default();
    let packed = URL_SAFE_NO_PAD.decode(letters).map_err(|_| BadLink::Damaged)?;
    let mut file = Vec::new();
    let mut unpacker = GzDecoder::new(packed.as_slice()).take(LARGEST_FILE as u64 + 1);
    unpacker.read_to_end(&mut file).map_err(|_| BadLink::Damaged)?;
    if file.len() > LARGEST_FILE { Err(BadLink::TooLarge) } else { Ok(file) }
}

#[cfg(test)]
mod tests {
    use super::*;

    const FILE: &[u8] = br#"{"format": "pileplan/1", "cards": ["3", "1", "2"]}"#;

    fn packed() -> Vec<u8> {
        pack("", FILE).unwrap().strip_prefix("#plan=").unwrap().into()
    }

    #[test]
    fn a_link_gives_its_file_back_whatever_follows_it() {
        for ending in ["", ".", ").", "%20thanks", "&from=chat"] {
            assert_eq!(unpack(&[&packed(), ending.as_bytes()].concat()), Ok(FILE.to_vec()));
        }
    }

    #[test]
    fn no_cut_or_changed_letter_gives_another_file() {
        let whole = packed();
        for at in 0..whole.len() {
            assert_eq!(unpack(&whole[..at]), Err(BadLink::Damaged), "cut at {at}");
            let mut changed = whole.clone();
            changed[at] = if whole[at] == b'x' { b'y' } else { b'x' };
            // The header's date and system mean nothing.
            assert!([Err(BadLink::Damaged), Ok(FILE.to_vec())].contains(&unpack(&changed)), "{at}");
        }
    }

    #[test]
    fn a_file_past_the_limit_is_neither_packed_nor_unpacked() {
        let file = vec![b' '; LARGEST_FILE + 1];
        assert_eq!(pack("", &file), None);
        let mut packer = GzEncoder::new(Vec::new(), Compression::fast());
        packer.write_all(&file).unwrap();
        let text = URL_SAFE_NO_PAD.encode(packer.finish().unwrap());
        assert_eq!(unpack(text.as_bytes()), Err(BadLink::TooLarge));
    }
}
