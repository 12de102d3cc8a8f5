//! The app's part of the user's state folder, which only that user can open.
//!
//! ```text
//! app/secret
//! app/kept.json        a record for each job, box, named deck and stack
//! app/plans/ID.json    each job's plan file, and each box's list
//! ```
//!
//! What a record holds is the page's business. Commands on several ports may share the folder, so each
//! use takes a lock, and nothing is remembered between uses.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::{self, DirBuilder, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use pileplan_app::files::save::Destination;
use serde::{Deserialize, Serialize};
use serde_json::Value;
use serde_json::value::RawValue;

use super::secret::Secret;
use crate::state_folder;

const FORMAT: &str = "pileplan-kept/1";
const KEPT: &str = "kept.json";
const PLANS: &str = "plans";
/// A job's record is named by this and its id.
const JOB: &str = "job:";
/// Characters: a digest of 32, and room for the "-2" of a second job on the same plan.
const LONGEST_ID: usize = 48;

pub(super) type Records = BTreeMap<String, Box<RawValue>>;

/// Names one state of the records.
#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Edition {
    /// Drawn when the file is first written. So a browser can tell a lost file from forgotten jobs.
    series: String,
    number: u64,
}

#[derive(Serialize, Deserialize)]
pub(super) struct Kept {
    format: String,
    pub(super) edition: Edition,
    pub(super) records: Records,
}

pub struct Store {
    folder: Option<PathBuf>,
    /// Every running command has a shared lock on this, so that none is left serving a secret that has been renewed.
    running: Option<File>,
}

/// The folder, while nobody else is using it.
pub(super) struct Locked<'a> {
    folder: &'a Path,
    _lock: File,
}

/// The ids of the files that `records` need. A job's has its own id, and a box names its `file`.
fn files_of(records: &Records) -> BTreeSet<String> {
    let file_of = |name: &str, record: &RawValue| match name.strip_prefix(JOB) {
        Some(id) => Some(id.to_owned()),
        None => {
            Some(serde_json::from_str::<Value>(record.get()).ok()?["file"].as_str()?.to_owned())
        }
    };
    records.iter().filter_map(|(name, record)| file_of(name, record)).collect()
}

/// For `map_err`: names the file.
fn cannot(action: &str, path: &Path) -> impl FnOnce(io::Error) -> io::Error {
    move |error| {
        io::Error::new(error.kind(), format!("cannot {action} {}: {error}", path.display()))
    }
}

/// `None` if there is no such file.
fn read(path: &Path) -> io::Result<Option<Vec<u8>>> {
    match fs::read(path) {
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
        read => read.map(Some).map_err(cannot("read", path)),
    }
}

fn write(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let attempt = || Destination::of(path)?.write(&|| false, |out| out.write_all(bytes));
    attempt().map_err(cannot("write", path))
}

fn open_for_locking(path: &Path) -> io::Result<File> {
    File::options().read(true).write(true).create(true).truncate(false).open(path)
}

/// On Windows, the user's local data is private already.
fn make_private(folder: &Path) -> io::Result<()> {
    let mut builder = DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(folder)
}

impl Store {
    pub fn of_user() -> Self {
        Self { folder: state_folder::path().map(|folder| folder.join("app")), running: None }
    }

    pub(super) fn lock(&self) -> io::Result<Locked<'_>> {
        let folder =
            self.folder.as_deref().ok_or_else(|| io::Error::other(state_folder::NO_HOME))?;
        let take = || {
            make_private(&folder.join(PLANS))?;
            let lock = open_for_locking(&folder.join("lock"))?;
            lock.lock()?;
            Ok(Locked { folder, _lock: lock })
        };
        take().map_err(cannot("write in", folder))
    }

    /// The secret that is kept. The `drawn` one takes its place if there is none, or to `renew` it.
    pub fn secret(&mut self, drawn: &Secret, renew: bool) -> io::Result<Secret> {
        let locked = self.lock()?;
        let running = open_for_locking(&locked.folder.join("running"))?;
        if renew {
            let in_use = "another pileplan app is running with it. Stop that one first";
            running.try_lock().map_err(|_| io::Error::other(in_use))?;
            running.unlock()?;
        }
        running.lock_shared()?;
        let file = locked.folder.join("secret");
        let text = String::from_utf8(read(&file)?.unwrap_or_default()).unwrap_or_default();
        let secret = match Secret::parse(text.trim()) {
            Some(kept) if !renew => kept,
            _ => write(&file, format!("{drawn}\n").as_bytes()).map(|()| drawn.clone())?,
        };
        drop(locked);
        self.running = Some(running);
        Ok(secret)
    }
}

impl Locked<'_> {
    /// A file that is damaged, or of a later release, is an error, so it is never written over.
    pub(super) fn kept(&self) -> io::Result<Kept> {
        let file = self.folder.join(KEPT);
        let Some(bytes) = read(&file)? else {
            let edition = Edition { series: Secret::draw()?.to_string(), number: 0 };
            let first = Kept { format: FORMAT.to_owned(), edition, records: Records::new() };
            return self.write_kept(&first).map(|()| first);
        };
        let kept = serde_json::from_slice::<Kept>(&bytes).ok().filter(|kept| kept.format == FORMAT);
        kept.ok_or_else(|| {
            io::Error::other(format!(
                "{} is damaged, or is from a later release. Move it away, and your browser's copy \
                 will take its place",
                file.display()
            ))
        })
    }

    fn write_kept(&self, kept: &Kept) -> io::Result<()> {
        write(&self.folder.join(KEPT), &serde_json::to_vec_pretty(kept)?)
    }

    /// Makes `records` the next edition of `kept`. A job's plan, or a box's list, goes with its record.
    pub(super) fn replace(&self, kept: &mut Kept, records: Records) -> io::Result<()> {
        let earlier = std::mem::replace(&mut kept.records, records);
        kept.edition.number += 1;
        self.write_kept(kept)?;
        for id in files_of(&earlier).difference(&files_of(&kept.records)) {
            // A plan that stays behind only takes room.
            let _ = self.plan_file(id).and_then(fs::remove_file);
        }
        Ok(())
    }

    /// An id comes from a request, so it must not be able to name any other file.
    fn plan_file(&self, id: &str) -> io::Result<PathBuf> {
        let is_plain = id.chars().all(|letter| letter.is_ascii_hexdigit() || letter == '-');
        if !is_plain || id.len() > LONGEST_ID {
            return Err(io::Error::new(ErrorKind::InvalidInput, "that is not a job's id"));
        }
        Ok(self.folder.join(PLANS).join(format!("{id}.json")))
    }

    pub(super) fn plan(&self, id: &str) -> io::Result<Option<Vec<u8>>> {
        read(&self.plan_file(id)?)
    }

    pub(super) fn keep_plan(&self, id: &str, file: &[u8]) -> io::Result<()> {
        write(&self.plan_file(id)?, file)
    }

    /// The ids of the plans that are here.
    pub(super) fn plans(&self) -> io::Result<Vec<String>> {
        let files = fs::read_dir(self.folder.join(PLANS))?.flatten();
        let names = files.filter_map(|file| file.file_name().into_string().ok());
        Ok(names.filter_map(|name| name.strip_suffix(".json").map(str::to_owned)).collect())
    }
}
