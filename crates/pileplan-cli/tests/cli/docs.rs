//! Runs the `console` examples in the README and the docs. A line of `...` skips output.

use std::fs;
use std::path::Path;

/// Whether `shown` is `actual` with perhaps some lines skipped.
fn matches(shown: &[&str], actual: &[&str]) -> bool {
    match shown {
        [] => actual.is_empty(),
        ["...", rest @ ..] => (0..=actual.len()).any(|skipped| matches(rest, &actual[skipped..])),
        [line, rest @ ..] => actual.first() == Some(line) && matches(rest, &actual[1..]),
    }
}

#[test]
fn the_examples_print_what_the_docs_show() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("examples")).unwrap();
    for file in fs::read_dir(root.join("examples")).unwrap().map(Result::unwrap) {
        fs::copy(file.path(), folder.path().join("examples").join(file.file_name())).unwrap();
    }
    let pages = fs::read_dir(root.join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let mut examples = 0;
    for page in pages
        .filter(|path| path.extension().is_some_and(|end| end == "md"))
        .chain([root.join("README.md")])
    {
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
            // An example may show standard error too, before the results.
            let shows = |actual: &str| matches(&lines[1..], &actual.lines().collect::<Vec<_>>());
            let failed_quietly = lines.len() == 1 && !output.status.success();
            assert!(
                !failed_quietly && (shows(&out) || shows(&(err.clone() + &out))),
                "{}: {}\n{err}{out}",
                page.display(),
                lines[0]
            );
            examples += 1;
        }
    }
    assert!(examples >= 15);
}
