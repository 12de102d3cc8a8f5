//! Writes to a path without losing what is there.

use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::{Path, PathBuf};

/// As many symbolic links in a row as Linux follows.
const MOST_LINKS: usize = 40;
/// The size of a pipe's buffer, and enough to make a large file in few calls.
const BUFFER: usize = 1 << 16;

pub type Sink<'a> = BufWriter<&'a mut dyn Write>;

/// What a path stands for, once its links are followed.
pub enum Destination {
    Stdout,
    /// A file that this program already has open, such as `/dev/stderr`.
    Open(File),
    /// A device, a pipe or a file that another program has open. It is written to, and never replaced.
    Stream(PathBuf),
    /// A file that may not exist yet. It is replaced only once the new one is complete.
    File(PathBuf),
}

impl Destination {
    pub fn of(path: &Path) -> io::Result<Self> {
        let mut path = path.to_owned();
        for _ in 0..MOST_LINKS {
            if let Some(stream) = Self::of_descriptor(&path) {
                return Ok(stream);
            }
            match fs::symlink_metadata(&path) {
                Ok(found) if found.is_symlink() => path = folder(&path).join(fs::read_link(&path)?),
                Ok(found) if !found.is_file() => return Ok(Self::Stream(path)),
                Err(error) if error.kind() != ErrorKind::NotFound => return Err(error),
                _ => return Ok(Self::File(path)),
            }
        }
        Err(io::Error::other("its links go round in a circle"))
    }

    /// `/dev/stdout` and its like lead to a folder of open files. Whoever opened one, as a shell
    /// does for `>> log`, has already said whether to keep its contents.
    fn of_descriptor(path: &Path) -> Option<Self> {
        let folder = fs::canonicalize(folder(path)).ok()?;
        let is_ours = fs::canonicalize("/dev/fd").is_ok_and(|ours| ours == folder);
        if is_ours && let Some(file) = duplicate(path) {
            return Some(Self::Open(file));
        }
        let is_any_programs = folder.starts_with("/proc") && folder.ends_with("fd");
        (is_ours || is_any_programs).then(|| Self::Stream(path.to_owned()))
    }

    /// Writes what `write` writes, and gives up as soon as `stop` holds. A closed pipe is no error:
    /// its reader has what it wants.
    pub fn write(
        &self,
        stop: &dyn Fn() -> bool,
        write: impl FnOnce(&mut Sink) -> io::Result<()>,
    ) -> io::Result<()> {
        let written = match self {
            Self::Stdout => buffered(&mut io::stdout().lock(), stop, write),
            Self::Open(file) => buffered(&mut &*file, stop, write),
            Self::Stream(path) => {
                buffered(&mut File::options().append(true).open(path)?, stop, write)
            }
            Self::File(path) => replace(path, stop, write),
        };
        match written {
            Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
            written => written,
        }
    }
}

/// The open file behind `/dev/fd/N`. Opening that path anew would not share its place in the file.
#[cfg(unix)]
#[expect(unsafe_code, reason = "the standard library takes a descriptor's number only unsafely")]
fn duplicate(path: &Path) -> Option<File> {
    let number: u16 = path.file_name()?.to_str()?.parse().ok()?;
    fs::symlink_metadata(path).ok()?;
    // SAFETY: the descriptor was just seen to be open, and is borrowed only to be duplicated.
    let open = unsafe { std::os::fd::BorrowedFd::borrow_raw(number.into()) };
    open.try_clone_to_owned().ok().map(File::from)
}

#[cfg(not(unix))]
fn duplicate(_: &Path) -> Option<File> {
    None
}

/// The folder that holds `path`, which is `.` for a bare name.
fn folder(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Writes a temporary file beside `path`, and renames it once it is complete and on disk.
fn replace(
    path: &Path,
    stop: &dyn Fn() -> bool,
    write: impl FnOnce(&mut Sink) -> io::Result<()>,
) -> io::Result<()> {
    let old_permissions = fs::metadata(path).ok().map(|metadata| metadata.permissions());
    if old_permissions.as_ref().is_some_and(fs::Permissions::readonly) {
        return Err(io::Error::new(ErrorKind::PermissionDenied, "the file is read-only"));
    }
    let mut temporary = tempfile::Builder::new()
        .prefix(".pileplan-")
        .make_in(folder(path), |path| File::create_new(path))?;
    if let Some(permissions) = old_permissions {
        temporary.as_file().set_permissions(permissions)?;
    }
    buffered(temporary.as_file_mut(), stop, write)?;
    temporary.as_file().sync_all()?;
    temporary.persist(path).map(drop).map_err(|error| error.error)
}

/// Runs `write` through a buffer. `stop` is asked each time that the buffer is emptied.
fn buffered(
    to: &mut dyn Write,
    stop: &dyn Fn() -> bool,
    write: impl FnOnce(&mut Sink) -> io::Result<()>,
) -> io::Result<()> {
    let mut stoppable = Stoppable { to, stop };
    let mut sink: Sink = BufWriter::with_capacity(BUFFER, &mut stoppable);
    write(&mut sink)?;
    sink.flush()
}

/// A writer that fails once `stop` holds.
struct Stoppable<'a> {
    to: &'a mut dyn Write,
    stop: &'a dyn Fn() -> bool,
}

impl Write for Stoppable<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if (self.stop)() { Err(io::Error::other("interrupted")) } else { self.to.write(bytes) }
    }

    fn flush(&mut self) -> io::Result<()> {
        self.to.flush()
    }
}
