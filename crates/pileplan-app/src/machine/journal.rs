//! The journal: a line for each answer, on disk before the answer is given.
//!
//! ```text
//! {"format": "pileplan-journal/1", "piles": 6, "kind": "stack", "max_height": null, ...}
//! {"card": "Shock", "pile": 3}
//! {"end": true}
//! ```
//!
//! It holds the piles that were given, and not how they were chosen, so any release can go on from it.

use std::fs::{File, TryLockError};
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::Path;

use serde_json::Value;

use super::wire::{Fields, Said, to_line};
use crate::message::{Advice, Cause, Error, Limit, MachineFault, Place, Result, at};
use crate::options::Opt;

pub(super) const FORMAT: &str = "pileplan-journal/1";
/// A journal repeats the input with its piles, so it is less than this many times as long.
const GROWTH: u64 = 3;

/// A line after the first.
pub(super) struct Entry {
    pub(super) said: Said,
    /// The pile that a card was given.
    pub(super) pile: usize,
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
        return if is_torn_heading(first) { Ok(0) } else { Err(MachineFault::NotAJournal.into()) };
    }
    check_heading(first, heading)?;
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

/// Whether these bytes begin a heading. A power cut may also leave zeros for what was not yet written.
fn is_torn_heading(line: &[u8]) -> bool {
    let opening = format!(r#"{{"format": "{FORMAT}""#);
    let written = line.iter().rposition(|&byte| byte != 0).map_or(0, |last| last + 1);
    let compared = written.min(opening.len());
    line[..compared] == opening.as_bytes()[..compared]
}

fn check_heading(line: &[u8], wanted: &Value) -> Result<()> {
    let found: Value = serde_json::from_slice(line).unwrap_or_default();
    match found["format"].as_str() {
        Some(FORMAT) => {}
        Some(newer) if newer.starts_with("pileplan-journal/") => {
            return Err(Cause::UnknownFormat { found: newer.into(), known: FORMAT.into() }.into());
        }
        _ => return Err(MachineFault::NotAJournal.into()),
    }
    let mut fields = wanted.as_object().into_iter().flatten();
    let Some((name, _)) = fields.find(|&(name, value)| found[name] != *value) else {
        return Ok(());
    };
    let how = match (Opt::named(name), &found[name]) {
        (None, Value::Null) => "with no list".to_owned(),
        (None, _) if wanted[name].is_null() => "with a list of the cards".to_owned(),
        (None, _) => "with another list of the cards".to_owned(),
        (Some(_), Value::Null) => "without this option".to_owned(),
        (Some(_), value) => format!("with {value} for this option"),
    };
    let mut error = Error::from(MachineFault::OtherSession(how));
    error.places.extend(Opt::named(name).map(Place::Option));
    let advice = "To go on, start as you did then. For another deck, name a new journal";
    Err(error.with(Advice::Plain(advice)))
}

/// `None` if the line is not whole.
fn entry(line: &[u8]) -> Option<Entry> {
    let fields = Fields::parse(line.strip_suffix(b"\n")?).ok()?;
    let pile = fields.pile.as_ref().and_then(Value::as_u64);
    match fields.said().ok()? {
        Said::End => Some(Entry { said: Said::End, pile: 0 }),
        said => Some(Entry { said, pile: usize::try_from(pile?).ok()? }),
    }
}
