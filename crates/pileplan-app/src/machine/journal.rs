//! The journal: a line for each answer, on disk before the answer is given.
//!
//! ```text
//! {"format": "pileplan-journal/1", "piles": 6, "kind": "stack", "max_height": null, ...}
//! {"card": "Shock", "pile": 3}
//! {"end": true}
//! {"card": "Elf", "pile": 1, "handling": {"kind": "queue", "reversed": false}}
//! ```
//!
//! It holds the piles that were given, and each correction to how they are gathered. It does not hold how
//! those were worked out, so any release can go on from it.

use std::fs::{File, TryLockError};
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::Path;

use pileplan::Handling;
use serde_json::Value;

use super::heading;
use super::wire::{Fields, Said, read_handling, to_line};
use crate::message::{Error, Limit, MachineFault, Place, Result, at};

/// A journal repeats the input with its piles, so it is less than this many times as long.
const GROWTH: u64 = 3;

/// A line after the first.
pub(super) struct Entry {
    pub(super) said: Said,
    /// The pile that a card was given.
    pub(super) pile: usize,
    /// If that changed with this answer.
    pub(super) handling: Option<Handling>,
    /// Whether this end called for another pass, though the deck seemed finished.
    pub(super) is_checked: bool,
}

pub(super) struct Journal {
    file: File,
    place: Place,
}

impl Journal {
    /// Begins a journal with this `heading`. If the file has one already, it must be the same, and each
    /// entry goes to `recall`. Nothing in the file changes unless all is well.
    pub(super) fn open(
        path: &Path,
        heading: &Value,
        recall: impl FnMut(Entry) -> Result<()>,
    ) -> Result<Self> {
        let place = Place::File(path.display().to_string());
        let mut file = locked(path).map_err(at(place.clone()))?;
        let whole_bytes = read(&file, heading, recall).map_err(at(place.clone()))?;
        let cut = file.set_len(whole_bytes as u64).and_then(|()| file.seek(SeekFrom::End(0)));
        cut.map_err(failed).map_err(at(place.clone()))?;
        let mut journal = Self { file, place };
        if whole_bytes == 0 {
            journal.write(heading)?;
            sync_folder(path);
        }
        Ok(journal)
    }

    /// Adds a line, and returns once it is on the disk.
    pub(super) fn write(&mut self, line: &Value) -> Result<()> {
        let written = self.file.write_all(to_line(line).as_bytes());
        written.and_then(|()| self.file.sync_data()).map_err(failed).map_err(at(self.place.clone()))
    }
}

#[expect(clippy::needless_pass_by_value, reason = "it is for `map_err`")]
fn failed(error: io::Error) -> Error {
    MachineFault::JournalFailed(error.to_string()).into()
}

fn locked(path: &Path) -> Result<File> {
    // Opening a pipe could block, and a device keeps nothing.
    if path.exists() && !path.is_file() {
        return Err(MachineFault::NotAJournal.into());
    }
    let file = File::options().read(true).write(true).create(true).truncate(false).open(path);
    let file = file.map_err(failed)?;
    match file.try_lock() {
        Err(TryLockError::WouldBlock) => Err(MachineFault::JournalInUse.into()),
        // Some file systems have no locks, and a journal is still worth keeping there.
        Ok(()) | Err(TryLockError::Error(_)) => Ok(file),
    }
}

/// A new file outlasts a power cut only once its folder is on the disk too. Not every system allows this.
fn sync_folder(path: &Path) {
    let folder = path.canonicalize().ok().and_then(|path| File::open(path.parent()?).ok());
    let _ = folder.map(|folder| folder.sync_all());
}

/// Recalls the entries, and returns how many bytes are whole lines. Any after those were torn.
fn read(
    file: &File,
    heading: &Value,
    mut recall: impl FnMut(Entry) -> Result<()>,
) -> Result<usize> {
    if file.metadata().map_err(failed)?.len() > GROWTH * Limit::BYTES as u64 {
        return Err(MachineFault::NotAJournal.into());
    }
    let mut bytes = Vec::new();
    (&mut &*file).read_to_end(&mut bytes).map_err(failed)?;
    let mut lines = bytes.split_inclusive(|&byte| byte == b'\n');
    let first = lines.next().unwrap_or_default();
    if !first.ends_with(b"\n") {
        return if heading::is_torn(first) { Ok(0) } else { Err(MachineFault::NotAJournal.into()) };
    }
    heading::check(first, heading)?;
    let mut whole_bytes = first.len();
    for (number, line) in (2..).zip(lines) {
        match entry(line) {
            Some(entry) => recall(entry).map_err(at(Place::Line(number)))?,
            None if whole_bytes + line.len() == bytes.len() => break,
            None => return Err(Error::from(MachineFault::DamagedJournal).at(Place::Line(number))),
        }
        whole_bytes += line.len();
    }
    Ok(whole_bytes)
}

/// `None` if the line is not whole.
fn entry(line: &[u8]) -> Option<Entry> {
    let fields = Fields::parse(line.strip_suffix(b"\n")?).ok()?;
    let pile = fields.pile.as_ref().and_then(Value::as_u64);
    let handling = match &fields.handling {
        Some(value) => Some(read_handling(value)?),
        None => None,
    };
    let is_checked = fields.check == Some(Value::Bool(true));
    let said = fields.said().ok()?;
    let pile = if matches!(said, Said::End) { 0 } else { usize::try_from(pile?).ok()? };
    Some(Entry { said, pile, handling, is_checked })
}
