//! Serves the web app, plans for it, and keeps its jobs.
//!
//! ```text
//! request --> door: is it let in? --> the page's files
//!                                     /task          the reader and the planner
//!                                     /kept          jobs, decks and stacks, only with the secret
//! ```

mod door;
mod kept;
mod page;
mod secret;
mod store;
mod task;

use std::io;
use std::net::TcpListener;
use std::sync::Arc;

use axum::{Router, middleware};

use self::door::Door;
pub use self::secret::Secret;
pub use self::store::Store;

/// A link that ends with this opens at the job on the computer's screen.
const SCANNED: &str = "#scan";

pub struct Server {
    computer: (TcpListener, Door),
    phone: Option<(TcpListener, Door)>,
    store: Store,
}

impl Server {
    pub fn new(
        computer: TcpListener,
        phone: Option<TcpListener>,
        secret: Secret,
        store: Store,
    ) -> io::Result<Self> {
        let phone = match phone {
            Some(listener) => {
                let door = Door::for_phone(listener.local_addr()?, secret.clone());
                Some((listener, door))
            }
            None => None,
        };
        let door = Door::for_computer(computer.local_addr()?, secret)?;
        Ok(Self { computer: (computer, door), phone, store })
    }

    /// Where the page is, for this computer.
    pub fn address(&self) -> String {
        self.computer.1.address()
    }

    /// Leads to [`Self::address`], once.
    pub fn one_time_address(&self) -> String {
        self.computer.1.one_time_address()
    }

    pub fn phone_link(&self) -> Option<String> {
        self.phone.as_ref().map(|(_, door)| door.address() + SCANNED)
    }

    /// Returns only if serving cannot start.
    pub fn serve(self) -> io::Result<()> {
        let phone_link = self.phone_link();
        let routes = page::routes()
            .merge(task::routes())
            .merge(kept::routes(self.store, phone_link.as_deref()));
        let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build()?;
        runtime.block_on(async {
            if let Some(phone) = self.phone {
                tokio::spawn(serving(phone, routes.clone())?);
            }
            serving(self.computer, routes)?.await
        })
    }
}

fn serving(
    (listener, door): (TcpListener, Door),
    routes: Router,
) -> io::Result<impl Future<Output = io::Result<()>>> {
    listener.set_nonblocking(true)?;
    let listener = tokio::net::TcpListener::from_std(listener)?;
    // The door takes the secret off the path, so it must come before the choice of a route.
    let guard = middleware::from_fn_with_state(Arc::new(door), door::guard);
    Ok(axum::serve(listener, Router::new().fallback_service(routes).layer(guard)).into_future())
}
