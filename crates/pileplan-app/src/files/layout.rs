//! JSON with a line to each field and to each round or step, so that a file reads well and compares well.

use std::io::{self, Write};

use serde::Serialize;
use serde_json::ser::Formatter;

use crate::message::Limit;

// How many objects are open: outside the file's own, among its fields, and in a round or a step.
const OUTSIDE: usize = 0;
const IN_FILE: usize = 1;
const IN_ITEM: usize = 2;

/// This fails rather than write more than can be read again.
pub(super) fn write(value: &impl Serialize, out: &mut impl Write) -> io::Result<()> {
    write_within(Limit::STORED_BYTES, value, out)
}

fn write_within(room: u64, value: &impl Serialize, out: &mut impl Write) -> io::Result<()> {
    let mut out = Limited { out, room };
    value.serialize(&mut serde_json::Serializer::with_formatter(&mut out, Layout::default()))?;
    writeln!(out)
}

struct Limited<W> {
    out: W,
    /// In bytes.
    room: u64,
}

impl<W: Write> Write for Limited<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.write_all(bytes).map(|()| bytes.len())
    }

    #[inline]
    fn write_all(&mut self, bytes: &[u8]) -> io::Result<()> {
        let room = self.room.checked_sub(bytes.len() as u64);
        self.room = room.ok_or_else(|| io::Error::other(Limit::StoredFile.to_string()))?;
        self.out.write_all(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}

#[derive(Default)]
struct Layout {
    /// How many objects are open.
    depth: usize,
    /// Whether the list that is open holds objects, each on its own line.
    has_lines: bool,
}

impl Formatter for Layout {
    fn begin_object<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        self.depth += 1;
        out.write_all(if self.depth == IN_ITEM { b"\n    {" } else { b"{" })
    }

    fn end_object<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        self.depth -= 1;
        self.has_lines = self.depth == IN_FILE;
        out.write_all(if self.depth == OUTSIDE { b"\n}" } else { b"}" })
    }

    fn begin_object_key<W: Write + ?Sized>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        out.write_all(match (self.depth, first) {
            (IN_FILE, true) => b"\n  ",
            (IN_FILE, false) => b",\n  ",
            (_, true) => b"",
            (_, false) => b", ",
        })
    }

    fn begin_object_value<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        out.write_all(b": ")
    }

    fn end_array<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        if self.depth == IN_FILE && self.has_lines {
            self.has_lines = false;
            return out.write_all(b"\n  ]");
        }
        out.write_all(b"]")
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_file_that_could_not_be_read_again_is_not_written() {
        let write = |room| super::write_within(room, &[1, 2, 3], &mut Vec::new());
        assert!(write("[1,2,3]\n".len() as u64).is_ok());
        assert!(write("[1,2,3]".len() as u64).unwrap_err().to_string().contains("4 GiB"));
    }
}
