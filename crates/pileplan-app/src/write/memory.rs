//! Output that is wanted as a string.

use std::io::{self, Write};

use crate::message::{Cause, Result};

/// Grows only while memory can be had, where a plain vector would end the program.
pub struct Memory(Vec<u8>);

impl Write for Memory {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.try_reserve(bytes.len())?;
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// What `write` writes.
pub fn to_string(write: impl FnOnce(&mut Memory) -> io::Result<()>) -> Result<String> {
    let mut memory = Memory(Vec::new());
    write(&mut memory).map_err(|_| Cause::OutOfMemory)?;
    // Every writer writes UTF-8.
    Ok(String::from_utf8(memory.0).unwrap_or_default())
}
