//! Reads a controller's lines, with limits on each and on them all.

use std::io::{self, BufRead, Read};

use super::wire::LONGEST_LINE;
use crate::message::Limit;

pub struct Lines<R> {
    input: io::Take<R>,
    /// Whether the last line was too long, and the rest of it is still to come.
    is_in_long_line: bool,
}

impl<R: BufRead> Lines<R> {
    pub fn new(input: R) -> Self {
        Self { input: input.take(Limit::BYTES as u64 + 1), is_in_long_line: false }
    }

    /// The next line without its end. Of one that is too long, this is just enough to show that, so that
    /// it can be refused before it ends.
    pub fn next_line(&mut self) -> io::Result<Option<Vec<u8>>> {
        if self.is_in_long_line {
            self.input.skip_until(b'\n')?;
        }
        let mut line = Vec::new();
        (&mut self.input).take(LONGEST_LINE as u64 + 1).read_until(b'\n', &mut line)?;
        if self.input.limit() == 0 {
            return Err(io::Error::other(Limit::Input.to_string()));
        }
        if line.is_empty() {
            return Ok(None);
        }
        line.pop_if(|byte| *byte == b'\n');
        self.is_in_long_line = line.len() > LONGEST_LINE;
        Ok(Some(line))
    }
}
