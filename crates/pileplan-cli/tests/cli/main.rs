//! The command line, as its users and their programs see it.

mod app;
mod by_hand;
mod commands;
mod docs;
mod hands;
mod help;
mod inspect;
mod library_files;
mod looser;
mod machine;
mod machine_rules;
mod mixed;
mod no_list;
mod orders;
mod plain_words;
mod proofs;
mod questions;
mod released;
mod script;
mod split;
mod split_words;
mod stored;
mod up_to;
mod walks;

use serde_json::Value;

struct Run {
    code: i32,
    out: String,
    err: String,
}

fn run_with(line: &str, input: &str) -> Run {
    let mut command = assert_cmd::Command::new(env!("CARGO_BIN_EXE_pileplan"));
    let output = command.args(shlex::split(line).unwrap()).write_stdin(input).output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Run { code: output.status.code().unwrap(), out, err }
}

fn run(line: &str) -> Run {
    run_with(line, "")
}

#[track_caller]
fn output(line: &str) -> String {
    let Run { code, out, err } = run(line);
    assert_eq!(code, 0, "{line}: {out}{err}");
    out
}

#[track_caller]
fn json(line: &str) -> Value {
    serde_json::from_str(&output(&format!("{line} --format json"))).unwrap()
}

/// The words as they are typed in a shell.
fn quoted(words: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let quote = |word: &str| shlex::try_quote(word).unwrap().into_owned();
    words.into_iter().map(|word| quote(word.as_ref())).collect::<Vec<_>>().join(" ")
}

fn cards_of(deck: &str) -> Vec<String> {
    serde_json::from_value(json(&format!("sort {deck}"))["cards"].take()).unwrap()
}

/// The script in a single-file guide.
fn script_in(page: &str) -> Value {
    let (_, rest) = page.split_once("id=\"plan\">").unwrap();
    let (script, _) = rest.split_once("</script>").unwrap();
    serde_json::from_str(script).unwrap()
}

#[track_caller]
fn script(line: &str) -> Value {
    script_in(&output(&format!("{line} --format html")))
}
