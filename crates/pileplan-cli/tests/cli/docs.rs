//! Runs the `console` examples in the README and the docs. A line of `...` skips output.
//!
//! An example must exit with 0, unless it shows the words that go with another code.

use std::fs;
use std::path::{Path, PathBuf};

use crate::Run;

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

fn pages() -> Vec<PathBuf> {
    let mut pages = Vec::new();
    for folder in ["", "docs", "docs/guide", "docs/reference", "docs/theory"] {
        let files = fs::read_dir(root().join(folder)).unwrap().map(|entry| entry.unwrap().path());
        pages.extend(files.filter(|path| path.extension().is_some_and(|end| end == "md")));
    }
    pages.sort();
    pages
}

/// Whether `shown` is `actual` with perhaps some lines skipped.
fn matches(shown: &[&str], actual: &[&str]) -> bool {
    match shown {
        [] => actual.is_empty(),
        ["...", rest @ ..] => (0..=actual.len()).any(|skipped| matches(rest, &actual[skipped..])),
        [line, rest @ ..] => actual.first() == Some(line) && matches(rest, &actual[1..]),
    }
}

/// The exit code that a reader of these lines would expect.
fn code_shown(shown: &[&str]) -> i32 {
    const SIGNS: [(&str, i32); 7] = [
        ("Impossible.", 1),
        (r#""status": "impossible""#, 1),
        ("The plan does not reach", 1),
        ("The proof fails", 1),
        ("error:", 2),
        ("Undecided.", 3),
        (r#""status": "undecided""#, 3),
    ];
    let is_shown = |sign| shown.iter().any(|line| line.trim_start().starts_with(sign));
    SIGNS.into_iter().find(|&(sign, _)| is_shown(sign)).map_or(0, |(_, code)| code)
}

/// Whether the run ended as an example with these lines says.
fn agrees(shown: &[&str], Run { code, out, err }: &Run) -> bool {
    let shows = |actual: &str| matches(shown, &actual.lines().collect::<Vec<_>>());
    // An example may show standard error too, before the results.
    *code == code_shown(shown) && (shows(out) || shows(&format!("{err}{out}")))
}

#[test]
fn an_example_cannot_hide_a_failure_in_what_it_skips() {
    let refusal = Run { code: 1, out: "Impossible. No.\n".into(), err: "2 cards.\n".into() };
    assert!(agrees(&["...", "Impossible. No."], &refusal));
    assert!(!agrees(&["..."], &refusal));
    assert!(!agrees(&["2 cards.", "..."], &refusal));
    assert!(!agrees(&["Impossible. No."], &Run { code: 0, ..refusal }));
    assert!(!agrees(&[], &Run { code: 2, out: String::new(), err: "error: no\n".into() }));
}

#[test]
fn the_examples_print_what_the_docs_show() {
    let root = root();
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("examples")).unwrap();
    for file in fs::read_dir(root.join("examples")).unwrap().map(Result::unwrap) {
        fs::copy(file.path(), folder.path().join("examples").join(file.file_name())).unwrap();
    }
    let mut examples = 0;
    for page in pages() {
        let text = fs::read_to_string(&page).unwrap().replace("\r\n", "\n");
        let blocks =
            text.split("```console").skip(1).map(|block| block.split_once("```").unwrap().0);
        for example in blocks.flat_map(|block| block.split("\n$ ").skip(1)) {
            let lines: Vec<&str> = example.trim_end().lines().collect();
            let arguments = ["pileplan ", "cargo run -- "]
                .iter()
                .find_map(|start| lines[0].strip_prefix(start))
                .unwrap();
            let mut command = assert_cmd::Command::new(env!("CARGO_BIN_EXE_pileplan"));
            let output = command
                .current_dir(folder.path())
                .args(shlex::split(arguments).unwrap())
                .output()
                .unwrap();
            let [out, err] =
                [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
            let run = Run { code: output.status.code().unwrap(), out, err };
            assert!(
                agrees(&lines[1..], &run),
                "{}: {}\nexit code {}\n{}{}",
                page.display(),
                lines[0],
                run.code,
                run.err,
                run.out
            );
            examples += 1;
        }
    }
    assert!(examples >= 15);
}

/// What a link to each heading of a page ends with.
fn anchors(page: &Path) -> Vec<String> {
    let anchor = |heading: &str| {
        let words = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        words.replace(|sign: char| !sign.is_alphanumeric() && sign != '-', "")
    };
    let text = fs::read_to_string(page).unwrap();
    text.lines().filter(|line| line.starts_with('#')).map(anchor).collect()
}

#[test]
fn every_link_leads_somewhere_and_every_page_is_listed() {
    let contents = fs::read_to_string(root().join("docs/README.md")).unwrap();
    let mut broken = Vec::new();
    for page in pages() {
        let text = fs::read_to_string(&page).unwrap();
        let links = text.split("](").skip(1).map(|rest| rest.split_once(')').unwrap().0);
        for link in links.filter(|link| !link.starts_with("https://")) {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            if !target.exists() || !(anchor.is_empty() || anchors(&target).contains(&anchor.into()))
            {
                broken.push(format!("{}: {link}", page.display()));
            }
        }
        let name = page.file_name().unwrap().to_str().unwrap();
        assert!(contents.contains(&format!("/{name})")), "{name} is not in docs/README.md");
    }
    assert!(broken.is_empty(), "{broken:#?}");
}

#[test]
fn the_rust_guide_shows_the_example_that_is_compiled() {
    let read = |path: &str| fs::read_to_string(root().join(path)).unwrap();
    for example in ["five_cards", "plan_file"] {
        let program = read(&format!("crates/pileplan/examples/{example}.rs"));
        assert!(read("docs/guide/rust.md").contains(&program), "{example}");
    }
}
