//! What each request gets: a file of the page, the reply to a task, or a refusal.
//!
//! Any web page can make a browser send requests to the loopback address. So a request must name
//! this server as its host, which another site's name pointed here does not. And if it comes from a
//! page, that page must be ours.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use http_body_util::{BodyExt, Full, Limited};
use hyper::body::{Body, Bytes, Incoming};
use hyper::{Method, Request, StatusCode, header, http};
use pileplan::Budget;
use pileplan_app::app;
use pileplan_app::message::Limit;
use pileplan_app::write::page_file;

use super::upload::Upload;

/// Room for a task's options, beside the largest file that can be read.
const LARGEST_REQUEST: usize = Limit::BYTES + (1 << 20);
/// A browser leaves this port out of the names that it sends.
const IMPLIED_PORT: u16 = 80;

const PLAIN_TEXT: &str = "text/plain; charset=utf-8";
const JSON: &str = "application/json";

type Response = http::Result<hyper::Response<Full<Bytes>>>;

/// Where the page is.
pub fn address(port: u16) -> String {
    format!("{}/", origin(port))
}

fn origin(port: u16) -> String {
    format!("http://{}", with_port("127.0.0.1", port))
}

fn with_port(name: &str, port: u16) -> String {
    if port == IMPLIED_PORT { name.to_owned() } else { format!("{name}:{port}") }
}

pub(super) async fn answer(request: Request<Incoming>, port: u16) -> Response {
    let headers = request.headers();
    let is_for =
        |name| headers.get(header::HOST).is_some_and(|host| *host == with_port(name, port));
    let is_from_elsewhere = headers.get(header::ORIGIN).is_some_and(|from| *from != origin(port));
    if is_for("localhost") && request.method() == Method::GET {
        // A browser keeps saved jobs by name, so the app has only one.
        let redirect = hyper::Response::builder().status(StatusCode::FOUND);
        return redirect.header(header::LOCATION, address(port)).body(Full::default());
    }
    if !is_for("127.0.0.1") || is_from_elsewhere {
        return refuse(StatusCode::FORBIDDEN, format!("Pileplan answers only {}", address(port)));
    }
    match (request.method(), request.uri().path()) {
        (&Method::POST, "/task") => run_task(request.into_body()).await,
        (&Method::GET | &Method::HEAD, "/") => send_file("index.html"),
        (&Method::GET | &Method::HEAD, path) => send_file(path.trim_start_matches('/')),
        _ => refuse(StatusCode::METHOD_NOT_ALLOWED, "Pileplan does not take such a request."),
    }
}

fn send_file(name: &str) -> Response {
    let Some(contents) = page_file(name) else {
        return refuse(StatusCode::NOT_FOUND, "Pileplan has no such page.");
    };
    let media_type = match name.rsplit('.').next() {
        Some("html") => "text/html; charset=utf-8",
        Some("js") => "text/javascript; charset=utf-8",
        Some("css") => "text/css; charset=utf-8",
        Some("json") => JSON,
        Some("svg") => "image/svg+xml",
        Some("png") => "image/png",
        _ => PLAIN_TEXT,
    };
    respond(StatusCode::OK, media_type, Bytes::from_static(contents))
}

/// Stops a search when it is dropped, as it is with the request when the browser hangs up.
struct StopOnDrop(Arc<AtomicBool>);

impl Drop for StopOnDrop {
    fn drop(&mut self) {
        self.0.store(true, Ordering::Relaxed);
    }
}

async fn run_task(body: Incoming) -> Response {
    let too_large = || refuse(StatusCode::PAYLOAD_TOO_LARGE, "This is past the limit of 1 GiB.");
    if body.size_hint().lower() > LARGEST_REQUEST as u64 {
        return too_large();
    }
    // Reading also fails if the browser has hung up, but then nobody sees the answer.
    let Ok(body) = Limited::new(body, LARGEST_REQUEST).collect().await else { return too_large() };
    let Some(Upload { task, deck, target }) = Upload::parse(&body.to_bytes()) else {
        return refuse(StatusCode::BAD_REQUEST, "This is not a task. Reload the page.");
    };
    let stop = StopOnDrop(Arc::default());
    let budget = Budget::default().cancel_on(Arc::clone(&stop.0));
    match tokio::task::spawn_blocking(move || app::run(&task, deck, target, &budget)).await {
        Ok(reply) => respond(StatusCode::OK, JSON, reply.into()),
        Err(_) => refuse(StatusCode::INTERNAL_SERVER_ERROR, "Planning failed."),
    }
}

fn refuse(status: StatusCode, reason: impl Into<Bytes>) -> Response {
    respond(status, PLAIN_TEXT, reason.into())
}

fn respond(status: StatusCode, media_type: &str, body: Bytes) -> Response {
    hyper::Response::builder()
        .status(status)
        .header(header::CONTENT_TYPE, media_type)
        // After an upgrade, an old page must not meet the new planner.
        .header(header::CACHE_CONTROL, "no-cache")
        .header(header::X_CONTENT_TYPE_OPTIONS, "nosniff")
        .header(header::X_FRAME_OPTIONS, "DENY")
        .body(Full::new(body))
}
