//! Who is let in. Each address that we listen on has a door.
//!
//! Any web page can make a browser send requests here. So a request must name this address as its
//! host, which another site's name pointed here does not. And if it comes from a page, that page must be ours.
//!
//! The secret is the first folder of the path, as in `/5f0c…/guide/view.js`. So each address that the
//! page asks for has it, and so does a home-screen icon. A cookie would go to every port of the computer.
//!
//! | Without the secret | The page, and planning | Kept jobs |
//! |---|---|---|
//! | The computer's door | yes | no |
//! | The phone's door | no | no |

use std::io;
use std::net::SocketAddr;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use axum::extract::{Request, State};
use axum::http::{HeaderName, HeaderValue, Method, StatusCode, header};
use axum::middleware::Next;
use axum::response::{IntoResponse, Redirect, Response};

use super::kept;
use super::secret::Secret;

/// A browser leaves this port out of the names that it sends.
const IMPLIED_PORT: u16 = 80;
const WRONG_LINK: &str = "This link is incomplete or out of date. Use the address or the QR code that “pileplan app” shows now.";
const HEADERS: [(HeaderName, &str); 4] = [
    // After an upgrade, an old page must not meet the new planner.
    (header::CACHE_CONTROL, "no-cache"),
    (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
    (header::X_FRAME_OPTIONS, "DENY"),
    // The page's address has the secret.
    (header::REFERRER_POLICY, "same-origin"),
];

pub(super) struct Door {
    socket: SocketAddr,
    secret: Secret,
    /// Only the computer's door has one.
    ticket: Option<Ticket>,
}

/// Stands for the secret in the address that we open. Every user of the computer can read a
/// browser's command line, for as long as it runs.
struct Ticket {
    name: Secret,
    is_used: AtomicBool,
}

impl Door {
    pub(super) fn for_phone(socket: SocketAddr, secret: Secret) -> Self {
        Self { socket, secret, ticket: None }
    }

    pub(super) fn for_computer(socket: SocketAddr, secret: Secret) -> io::Result<Self> {
        let ticket = Ticket { name: Secret::draw()?, is_used: AtomicBool::new(false) };
        Ok(Self { ticket: Some(ticket), ..Self::for_phone(socket, secret) })
    }

    fn is_computers(&self) -> bool {
        self.ticket.is_some()
    }

    fn origin(&self) -> String {
        format!("http://{}", self.socket)
    }

    pub(super) fn address(&self) -> String {
        format!("{}/{}/", self.origin(), self.secret)
    }

    pub(super) fn one_time_address(&self) -> String {
        let name = self.ticket.as_ref().map_or(&self.secret, |ticket| &ticket.name);
        format!("{}/{name}/", self.origin())
    }

    /// Whether `host`, such as "127.0.0.1:7453", is this door.
    fn is_named(&self, host: &str) -> bool {
        host.parse().or_else(|_| format!("{host}:{IMPLIED_PORT}").parse()) == Ok(self.socket)
    }

    /// The answer to a request that names another host, or comes from another site's page.
    fn turn_away_stranger(&self, request: &Request) -> Option<Response> {
        let text_of = |name| Some(request.headers().get(name)?.to_str().unwrap_or_default());
        let host = text_of(header::HOST).unwrap_or_default();
        let is_ours =
            |origin: &str| origin.strip_prefix("http://").is_some_and(|from| self.is_named(from));
        if self.is_named(host) && text_of(header::ORIGIN).is_none_or(is_ours) {
            return None;
        }
        let is_localhost = host
            .strip_prefix("localhost")
            .is_some_and(|port| self.is_named(&format!("127.0.0.1{port}")));
        if is_localhost && request.method() == Method::GET {
            // A browser keeps its copy of the jobs by name, so the app has only one.
            return Some(redirect(&format!("{}{}", self.origin(), request.uri().path())));
        }
        Some(
            (StatusCode::FORBIDDEN, format!("Pileplan answers only {}/", self.origin()))
                .into_response(),
        )
    }

    /// The path within the app, or else the answer to give.
    fn inner_path(&self, path: &str) -> Result<String, Box<Response>> {
        let within = path.strip_prefix('/').unwrap_or(path);
        let (first, rest) = within.split_at(within.find('/').unwrap_or(within.len()));
        if self.secret.is(first) {
            return if rest.is_empty() {
                Err(redirect(&self.address()).into())
            } else {
                Ok(rest.to_owned())
            };
        }
        if let Some(ticket) = self.ticket.as_ref().filter(|ticket| ticket.name.is(first)) {
            let was_used = ticket.is_used.swap(true, Ordering::Relaxed);
            return Err(redirect(&if was_used { "/".to_owned() } else { self.address() }).into());
        }
        let needs_secret = path.starts_with(kept::PATH) || Secret::parse(first).is_some();
        if needs_secret || !self.is_computers() {
            return Err((StatusCode::FORBIDDEN, WRONG_LINK).into_response().into());
        }
        Ok(path.to_owned())
    }

    async fn answer(&self, mut request: Request, routes: Next) -> Response {
        if let Some(refusal) = self.turn_away_stranger(&request) {
            return refusal;
        }
        match self.inner_path(request.uri().path()) {
            Ok(path) => *request.uri_mut() = path.parse().unwrap_or_default(),
            Err(answer) => return *answer,
        }
        routes.run(request).await
    }
}

fn redirect(address: &str) -> Response {
    Redirect::temporary(address).into_response()
}

pub(super) async fn guard(
    State(door): State<Arc<Door>>,
    request: Request,
    routes: Next,
) -> Response {
    let mut response = door.answer(request, routes).await;
    response
        .headers_mut()
        .extend(HEADERS.map(|(name, value)| (name, HeaderValue::from_static(value))));
    response
}
