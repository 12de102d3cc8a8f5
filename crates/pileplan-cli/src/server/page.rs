//! The page's files, which are compiled in.

use axum::Router;
use axum::extract::Path;
use axum::http::{StatusCode, header};
use axum::response::{IntoResponse, Response};
use axum::routing::get;
use pileplan_app::write::page_file;

const NO_SUCH_PAGE: &str =
    "Pileplan has no such page. Use the whole address that “pileplan app” printed.";

pub(super) fn routes() -> Router {
    Router::new()
        .route("/", get(async || send("index.html")))
        .route("/{*name}", get(async |Path(name): Path<String>| send(&name)))
}

fn send(name: &str) -> Response {
    let Some(contents) = page_file(name) else {
        return (StatusCode::NOT_FOUND, NO_SUCH_PAGE).into_response();
    };
    let media_type = match name.rsplit('.').next() {
        Some("html") => "text/html; charset=utf-8",
        Some("js") => "text/javascript; charset=utf-8",
        Some("css") => "text/css; charset=utf-8",
        Some("json") => "application/json",
        Some("svg") => "image/svg+xml",
        Some("png") => "image/png",
        _ => "text/plain; charset=utf-8",
    };
    ([(header::CONTENT_TYPE, media_type)], contents).into_response()
}
