//! Reads a file or a stream, within the limit on its size.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use crate::message::Limit;

/// Past the limit, the error's kind is [`io::ErrorKind::FileTooLarge`].
pub fn of_file(path: &Path) -> io::Result<Vec<u8>> {
    let file = File::open(path)?;
    let size = file.metadata()?.len();
    of_stream(file, size)
}

/// As [`of_file`]. The stream is known to have `at_least` so many bytes.
pub fn of_stream(mut stream: impl Read, at_least: u64) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let opening = (&mut stream).take(Limit::OPENING as u64).read_to_end(&mut bytes)?;
    // A keyboard would have to be ended twice.
    if opening < Limit::OPENING {
        return Ok(bytes);
    }
    let (limit, most) = Limit::on_input(&bytes);
    if at_least <= most {
        bytes.try_reserve_exact(at_least as usize)?;
        stream.take(most + 1 - opening as u64).read_to_end(&mut bytes)?;
    }
    if at_least.max(bytes.len() as u64) > most {
        return Err(io::Error::new(io::ErrorKind::FileTooLarge, limit.to_string()));
    }
    Ok(bytes)
}
