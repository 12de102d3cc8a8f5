//! The command line, as its users and their programs see it.

mod by_hand;
mod commands;
mod docs;
mod looser;
mod proofs;
mod released;
mod split;
mod stored;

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

fn cards_of(deck: &str) -> Vec<String> {
    serde_json::from_value(json(&format!("sort {deck}"))["cards"].take()).unwrap()
}
