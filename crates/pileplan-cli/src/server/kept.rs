//! Keeps the page's jobs, decks and stacks. `page/sync/exchange.js` is the other half.
//!
//! A browser names the edition that it last saw, and may offer records to follow it. They are taken
//! only if that edition is still the latest. If not, it gets the latest records, merges them with its
//! own, and offers again. So nothing is ever written over unseen.

use std::io::{self, ErrorKind};
use std::sync::{Arc, Mutex, PoisonError};

use axum::body::Bytes;
use axum::extract::{DefaultBodyLimit, Path, State};
use axum::http::StatusCode;
use axum::response::Result;
use axum::routing::{get, post};
use axum::{Json, Router};
use pileplan_app::app::LARGEST_FILES;
use pileplan_app::write::QrCode;
use serde::{Deserialize, Serialize};

use super::store::{Edition, Locked, Records, Store};

/// Every route here starts with this.
pub(super) const PATH: &str = "/kept";

struct Keeper {
    store: Store,
    phone_code: Option<QrCode>,
    /// The last that a page said of [`Offer::on_computer`].
    on_computer: Mutex<Option<String>>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Offer {
    seen: Option<Edition>,
    records: Option<Records>,
    /// The id of the job on the computer's screen, which is empty for none.
    on_computer: Option<String>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Receipt {
    edition: Edition,
    /// Only if the browser had not seen the latest edition, so that nothing was taken.
    records: Option<Records>,
    plans: Vec<String>,
    phone_code: Option<QrCode>,
    on_computer: Option<String>,
}

pub(super) fn routes(store: Store, phone_link: Option<&str>) -> Router {
    let phone_code = phone_link.and_then(QrCode::of);
    Router::new()
        .route(PATH, post(exchange))
        .route(&format!("{PATH}/plans/{{id}}"), get(send_plan).put(keep_plan))
        .layer(DefaultBodyLimit::max(LARGEST_FILES))
        .with_state(Arc::new(Keeper { store, phone_code, on_computer: Mutex::default() }))
}

/// Runs `work` off the server's thread, since it waits for the disk.
async fn in_folder<T: Send + 'static>(
    keeper: Arc<Keeper>,
    work: impl FnOnce(&Locked) -> io::Result<T> + Send + 'static,
) -> Result<T> {
    let done = tokio::task::spawn_blocking(move || work(&keeper.store.lock()?)).await;
    done.unwrap_or_else(|panic| Err(panic.into())).map_err(|error| {
        let is_ours = error.kind() != ErrorKind::InvalidInput;
        let status =
            if is_ours { StatusCode::INTERNAL_SERVER_ERROR } else { StatusCode::BAD_REQUEST };
        (status, error.to_string()).into()
    })
}

impl Keeper {
    /// Notes what a page has `said` is on the computer's screen, and gives the latest.
    fn on_computer(&self, said: Option<String>) -> Option<String> {
        let mut latest = self.on_computer.lock().unwrap_or_else(PoisonError::into_inner);
        *latest = said.or(latest.take());
        latest.clone()
    }
}

async fn exchange(
    State(keeper): State<Arc<Keeper>>,
    Json(offer): Json<Offer>,
) -> Result<Json<Receipt>> {
    let on_computer = keeper.on_computer(offer.on_computer);
    let phone_code = keeper.phone_code.clone();
    in_folder(keeper, move |folder| {
        let mut kept = folder.kept()?;
        let is_current = offer.seen.as_ref() == Some(&kept.edition);
        if is_current && let Some(records) = offer.records {
            folder.replace(&mut kept, records)?;
        }
        let records = (!is_current).then_some(kept.records);
        Ok(Json(Receipt {
            edition: kept.edition,
            records,
            plans: folder.plans()?,
            phone_code,
            on_computer,
        }))
    })
    .await
}

async fn send_plan(State(keeper): State<Arc<Keeper>>, Path(id): Path<String>) -> Result<Vec<u8>> {
    let file = in_folder(keeper, move |folder| folder.plan(&id)).await?;
    Ok(file.ok_or((StatusCode::NOT_FOUND, "Pileplan no longer keeps that job."))?)
}

async fn keep_plan(
    State(keeper): State<Arc<Keeper>>,
    Path(id): Path<String>,
    file: Bytes,
) -> Result<()> {
    in_folder(keeper, move |folder| folder.keep_plan(&id, &file)).await
}
