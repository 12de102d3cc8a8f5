//! Runs a task for the page. It comes as a form: the `task` as JSON, and perhaps a `deck` and a `target`.

use std::collections::HashMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use axum::Router;
use axum::extract::{DefaultBodyLimit, Multipart};
use axum::http::{HeaderMap, StatusCode, header};
use axum::response::{IntoResponse, Result};
use axum::routing::post;
use pileplan::Budget;
use pileplan_app::app::{self, LARGEST_FILES, TOO_LARGE};
use tokio::sync::Semaphore;

/// Bytes: the files, and room for the task's options.
const LARGEST_REQUEST: usize = LARGEST_FILES + (1 << 20);

/// A permit for each byte of the requests in hand, so that together they take no more memory than the
/// largest. Each letter typed into an option sends the file again, and reading cannot be stopped.
static ROOM: Semaphore = Semaphore::const_new(LARGEST_REQUEST);

pub(super) fn routes() -> Router {
    Router::new().route("/task", post(run)).layer(DefaultBodyLimit::max(LARGEST_REQUEST))
}

/// Stops a search when it is dropped, as it is with the request when the browser hangs up.
struct StopOnDrop(Arc<AtomicBool>);

impl Drop for StopOnDrop {
    fn drop(&mut self) {
        self.0.store(true, Ordering::Relaxed);
    }
}

fn length_in(headers: &HeaderMap) -> Option<usize> {
    headers.get(header::CONTENT_LENGTH)?.to_str().ok()?.parse().ok()
}

async fn run(headers: HeaderMap, mut form: Multipart) -> Result<impl IntoResponse> {
    let length = length_in(&headers).ok_or(StatusCode::LENGTH_REQUIRED)?;
    if length > LARGEST_REQUEST {
        return Err((StatusCode::PAYLOAD_TOO_LARGE, TOO_LARGE).into());
    }
    let room = ROOM.acquire_many(length as u32).await;
    let mut parts: HashMap<String, Vec<u8>> = HashMap::new();
    while let Some(part) = form.next_field().await? {
        parts.insert(part.name().unwrap_or_default().to_owned(), part.bytes().await?.into());
    }
    let task = parts.remove("task").and_then(|task| String::from_utf8(task).ok());
    let task = task.ok_or((StatusCode::BAD_REQUEST, "This is not a task. Reload the page."))?;

    let stop = StopOnDrop(Arc::default());
    let budget = Budget::default().cancel_on(Arc::clone(&stop.0));
    let planning = tokio::task::spawn_blocking(move || {
        let _held_until_done = room;
        app::run(&task, parts.remove("deck"), parts.remove("target"), &budget)
    });
    let reply =
        planning.await.map_err(|_| (StatusCode::INTERNAL_SERVER_ERROR, "Planning failed."))?;
    Ok(([(header::CONTENT_TYPE, "application/json")], reply))
}
