//! The page's files, which are compiled in.

use include_dir::{Dir, include_dir};

static PAGE: Dir = include_dir!("$CARGO_MANIFEST_DIR/page");
static GUIDE: Dir = include_dir!("$CARGO_MANIFEST_DIR/guide");

/// The file with this name, such as `index.html`. To the page, both folders are one.
pub fn page_file(name: &str) -> Option<&'static [u8]> {
    let file = PAGE.get_file(name).or_else(|| GUIDE.get_file(name))?;
    Some(file.contents())
}
