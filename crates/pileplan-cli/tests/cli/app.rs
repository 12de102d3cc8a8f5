//! `pileplan app` answers its own page, and nobody else.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Command, Stdio};

use serde_json::{Value, json};
use tempfile::TempDir;

use crate::run;

const FORM: &str = "Content-Type: multipart/form-data; boundary=CUT";

struct App {
    process: Child,
    /// As "127.0.0.1:7453".
    host: String,
    _state: TempDir,
}

impl App {
    fn start() -> Self {
        let mut command = Command::new(env!("CARGO_BIN_EXE_pileplan"));
        command.args(["app", "--port", "0", "--no-open"]);
        let state = TempDir::new().unwrap();
        command.env("HOME", state.path()).env("XDG_STATE_HOME", state.path());
        let mut process = command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
        let mut line = String::new();
        BufReader::new(process.stdout.take().unwrap()).read_line(&mut line).unwrap();
        let host = line.split('/').nth(2).unwrap().to_owned();
        Self { process, host, _state: state }
    }

    fn port(&self) -> &str {
        self.host.strip_prefix("127.0.0.1:").unwrap()
    }

    /// The status and the whole response. `head` is the request up to its last header.
    fn ask(&self, head: &str, body: &str) -> (u32, String) {
        let mut stream = TcpStream::connect(&self.host).unwrap();
        stream.write_all(format!("{head}\r\nConnection: close\r\n\r\n{body}").as_bytes()).unwrap();
        let mut response = Vec::new();
        stream.read_to_end(&mut response).unwrap();
        let response = String::from_utf8_lossy(&response).into_owned();
        (response.split(' ').nth(1).unwrap().parse().unwrap(), response)
    }

    fn get(&self, path: &str) -> (u32, String) {
        self.ask(&format!("GET {path} HTTP/1.1\r\nHost: {}", self.host), "")
    }

    fn post(&self, origin: &str, body: &str) -> (u32, String) {
        let headers = format!("Host: {}\r\nOrigin: {origin}\r\n{FORM}", self.host);
        self.ask(
            &format!("POST /task HTTP/1.1\r\n{headers}\r\nContent-Length: {}", body.len()),
            body,
        )
    }

    fn origin(&self) -> String {
        format!("http://{}", self.host)
    }
}

impl Drop for App {
    fn drop(&mut self) {
        self.process.kill().unwrap();
        self.process.wait().unwrap();
    }
}

fn form(parts: &[(&str, &str)]) -> String {
    let part = |(name, text): &(&str, &str)| {
        format!("--CUT\r\nContent-Disposition: form-data; name=\"{name}\"\r\n\r\n{text}\r\n")
    };
    parts.iter().map(part).collect::<String>() + "--CUT--"
}

fn upload(deck: &str, target: &str) -> String {
    form(&[("task", r#"{"job": "sort"}"#), ("deck", deck), ("target", target)])
}

#[test]
fn it_serves_the_page_and_plans() {
    let app = App::start();
    assert!(app.get("/").1.contains("<title>Pileplan"));
    assert!(app.get("/guide/view.js").1.contains("content-type: text/javascript"));
    assert!(app.get("/planner/hosted.js").1.contains("false"));

    let (status, response) = app.post(&app.origin(), &upload("new-deck", "mnemonica"));
    let reply: Value = serde_json::from_str(response.split_once("\r\n\r\n").unwrap().1).unwrap();
    assert_eq!(status, 200);
    assert_eq!(reply["kind"], "plan");
    assert!(reply["summary"].as_str().unwrap().starts_with("Sort 52 cards in 2 rounds"), "{reply}");
}

#[test]
fn it_reads_no_file() {
    let app = App::start();
    for path in ["/Cargo.toml", "/../Cargo.toml", "/%2e%2e/Cargo.toml", "/guide/../../Cargo.toml"] {
        assert_eq!(app.get(path).0, 404, "{path}");
    }
    let task = json!({"job": "sort", "options": {"by": "name", "order": ["name=@Cargo.toml"]}});
    let deck = "Name,Set\n[package],x\na,x\n@Cargo.toml,x";
    let body = form(&[("task", &task.to_string()), ("deck", deck)]);
    let response = app.post(&app.origin(), &body).1;
    let reply: Value = serde_json::from_str(response.split_once("\r\n\r\n").unwrap().1).unwrap();
    let plan: Value = serde_json::from_str(reply["file"].as_str().unwrap()).unwrap();
    // The order is the value "@Cargo.toml", and not the lines of that file.
    assert_eq!(plan["ranks"][2], 1);
}

#[test]
fn it_answers_only_its_own_host_and_origin() {
    let app = App::start();
    let port = app.port();
    for host in [format!("other.example:{port}"), "127.0.0.1:1".to_owned(), "127.0.0.1".to_owned()]
    {
        assert_eq!(app.ask(&format!("GET / HTTP/1.1\r\nHost: {host}"), "").0, 403, "{host}");
    }
    assert_eq!(app.ask("GET / HTTP/1.0", "").0, 403);
    for origin in ["http://other.example", "http://127.0.0.1:1", "null"] {
        assert_eq!(app.post(origin, "").0, 403, "{origin}");
    }
    let (status, response) = app.ask(&format!("GET / HTTP/1.1\r\nHost: localhost:{port}"), "");
    assert_eq!(status, 307);
    assert!(response.contains(&format!("location: {}/", app.origin())));
}

#[test]
fn a_bad_or_huge_request_is_refused_and_the_next_is_served() {
    let app = App::start();
    let whole = upload("2 1", "1 2");
    for body in ["", "no form\n", &form(&[("deck", "2 1")]), &whole[..whole.len() / 2]] {
        assert_eq!(app.post(&app.origin(), body).0, 400, "{body}");
    }
    // Not a byte of it is sent.
    let huge =
        format!("POST /task HTTP/1.1\r\nHost: {}\r\n{FORM}\r\nContent-Length: 900000000", app.host);
    assert_eq!(app.ask(&huge, "").0, 413);
    assert_eq!(app.post(&app.origin(), &whole).0, 200);
}

#[test]
fn a_port_that_is_taken_is_explained() {
    let app = App::start();
    let second = run(&format!("app --no-open --port {}", app.port()));
    assert_eq!(second.code, 2);
    assert!(
        second.err.contains("is taken") && second.err.contains(&app.origin()),
        "{}",
        second.err
    );
}
