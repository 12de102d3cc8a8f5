//! The page's files, which are compiled in, and those of them that a single-file guide holds.

use std::collections::BTreeMap;
use std::fmt::Write as _;

use include_dir::{Dir, include_dir};

static PAGE: Dir = include_dir!("$CARGO_MANIFEST_DIR/page");

/// The module that starts a single-file guide.
pub(super) const MAIN_MODULE: &str = "guide/file.js";
const STYLES: &str = "guide/guide.css";
const LICENCE_OF_PREACT: &str = "vendor/LICENSE";

/// The file with this path, such as `index.html` or `guide/view.js`.
pub fn page_file(path: &str) -> Option<&'static [u8]> {
    PAGE.get_file(path).map(include_dir::File::contents)
}

fn text_of(path: &str) -> &'static str {
    PAGE.get_file(path).and_then(include_dir::File::contents_utf8).unwrap_or_default()
}

/// `../common/ui.js`, as `guide/view.js` names it, is `common/ui.js`.
fn resolved(relative: &str, from: &str) -> String {
    let mut parts: Vec<&str> = from.split('/').collect();
    parts.pop();
    for part in relative.split('/') {
        match part {
            "." => {}
            ".." => drop(parts.pop()),
            name => parts.push(name),
        }
    }
    parts.join("/")
}

/// The paths that follow `before` in the file at `path`, each as it is written and as it is resolved.
fn imports(path: &str, before: &str) -> Vec<(&'static str, String)> {
    let written = text_of(path).split(before).skip(1).filter_map(|rest| rest.split('"').next());
    written.map(|relative| (relative, resolved(relative, path))).collect()
}

/// Every style of the guide.
pub(super) fn styles() -> String {
    imports(STYLES, "@import \"").iter().map(|(_, path)| text_of(path)).collect()
}

pub(super) fn licence_of_preact() -> &'static str {
    text_of(LICENCE_OF_PREACT)
}

/// A `data:` address for [`MAIN_MODULE`] and for each module that it needs, by its path. Such an address
/// has no folder, so each import names the whole path, which an import map then looks up.
pub(super) fn modules() -> BTreeMap<String, String> {
    let mut modules = BTreeMap::new();
    let mut needed = vec![MAIN_MODULE.to_owned()];
    while let Some(path) = needed.pop() {
        if modules.contains_key(&path) {
            continue;
        }
        let mut text = text_of(&path).to_owned();
        for (relative, whole) in imports(&path, "} from \"") {
            // Types are imported only in comments.
            if !relative.ends_with(".d.ts") {
                text = text.replace(&format!("from \"{relative}\""), &format!("from \"{whole}\""));
                needed.push(whole);
            }
        }
        modules.insert(path, as_address(&text));
    }
    modules
}

fn as_address(module: &str) -> String {
    let mut address = "data:text/javascript;charset=utf-8,".to_owned();
    for letter in module.chars() {
        if matches!(letter, '%' | '#' | '\n' | '\t') {
            let _ = write!(address, "%{:02X}", u32::from(letter));
        } else {
            address.push(letter);
        }
    }
    address
}
