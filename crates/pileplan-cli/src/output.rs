//! Writes results to standard output or, atomically, to a file.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::Path;

use pileplan_formats::document::Document;
use pileplan_formats::job::Answer;
use pileplan_formats::write::{self, Format, Rendering, escape};

use crate::args::OutputArgs;
use crate::failure::{Failure, Result, Status};
use crate::interrupt::Deferred;

pub type Sink<'a> = BufWriter<&'a mut dyn Write>;

/// A line for standard error, which may be closed without harm.
pub fn note(text: &str) {
    let _ = writeln!(io::stderr(), "{}", escape::plain(text));
}

fn buffered(to: &mut dyn Write, write: impl FnOnce(&mut Sink) -> io::Result<()>) -> io::Result<()> {
    let mut sink = BufWriter::with_capacity(1 << 16, to);
    write(&mut sink)?;
    sink.flush()
}

/// Writes to standard output. A closed pipe is no error: the reader has what it wants.
pub fn print(write: impl FnOnce(&mut Sink) -> io::Result<()>) -> Result {
    match buffered(&mut io::stdout().lock(), write) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::during("cannot write to standard output")(error))
        }
        _ => Ok(Status::Done),
    }
}

/// Writes to `path`, or to standard output if that is absent or `-`.
pub fn emit(path: Option<&Path>, write: impl FnOnce(&mut Sink) -> io::Result<()>) -> Result {
    let Some(path) = path.filter(|&path| path != Path::new("-")) else { return print(write) };
    let failure = Failure::during(format!("cannot write {}", path.display()));
    // A device or a pipe cannot be replaced, and has no contents to lose.
    if fs::metadata(path).is_ok_and(|metadata| !metadata.is_file()) {
        return File::create(path)
            .and_then(|mut file| buffered(&mut file, write))
            .map(|()| Status::Done)
            .map_err(failure);
    }
    let deferred = Deferred::begin();
    match replace(path, &|| deferred.received(), write) {
        Ok(()) => Ok(Status::Done),
        Err(_) if deferred.received() => Err(Failure::Interrupted),
        Err(error) => Err(failure(error)),
    }
}

/// Writes a temporary file beside `path`, and renames it once it is complete and on disk.
pub fn replace(
    path: &Path,
    stop: &dyn Fn() -> bool,
    write: impl FnOnce(&mut Sink) -> io::Result<()>,
) -> io::Result<()> {
    // Replace the file that a link points to, not the link.
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let old = fs::metadata(&path).ok().map(|metadata| metadata.permissions());
    if old.as_ref().is_some_and(fs::Permissions::readonly) {
        return Err(io::Error::new(io::ErrorKind::PermissionDenied, "the file is read-only"));
    }
    let folder =
        path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let mut temporary = tempfile::Builder::new()
        .prefix(".pileplan-")
        .make_in(folder, |path| File::create_new(path))?;
    if let Some(permissions) = old {
        temporary.as_file().set_permissions(permissions)?;
    }
    buffered(&mut Stoppable { file: temporary.as_file_mut(), stop }, write)?;
    temporary.as_file().sync_all()?;
    temporary.persist(path).map(drop).map_err(|error| error.error)
}

struct Stoppable<'a> {
    file: &'a mut File,
    stop: &'a dyn Fn() -> bool,
}

impl Write for Stoppable<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if (self.stop)() { Err(io::Error::other("interrupted")) } else { self.file.write(bytes) }
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}

impl OutputArgs {
    pub fn write_plan(&self, document: &Document) -> Result {
        let rendering = Rendering::new(document, self.format(), self.reveal)?;
        let status = emit(self.output.as_deref(), |out| rendering.write(out))?;
        if self.output.is_some() {
            note(&document.summary());
        }
        Ok(status)
    }

    /// Writes the plan. A refusal never replaces a file, which may hold an earlier plan.
    pub fn write_answer(&self, answer: &Answer) -> Result {
        let status = match &answer.result {
            Ok(document) => self.write_plan(document)?,
            Err(refusal) => {
                let (verdict, status) = if refusal.impossible {
                    ("Impossible", Status::Impossible)
                } else {
                    ("Undecided", Status::Undecided)
                };
                let text = format!("{verdict}. {}", refusal.reason);
                match self.format() {
                    Format::Json => _ = print(|out| write::refusal(refusal, out))?,
                    Format::Text => _ = print(|out| writeln!(out, "{text}"))?,
                    _ => note(&text),
                }
                status
            }
        };
        answer.notes.iter().for_each(|text| note(&format!("Note: {text}")));
        Ok(status)
    }
}
