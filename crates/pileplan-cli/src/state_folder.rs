//! Where the terminal guide and the app keep what must outlive them.

use std::path::PathBuf;

/// Why there is no such folder.
pub const NO_HOME: &str = "there is no home folder";

/// Only Linux has a folder for state. Elsewhere it is among the user's local data.
pub fn path() -> Option<PathBuf> {
    Some(dirs::state_dir().or_else(dirs::data_local_dir)?.join("pileplan"))
}
