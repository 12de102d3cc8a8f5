//! Serves the web app on the loopback address, and plans for it.

mod answer;
mod upload;

use std::io;
use std::time::Duration;

use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper_util::rt::TokioIo;
use tokio::net::TcpListener;

pub use self::answer::address;
use self::answer::answer;

/// Accepting fails while too many files are open, and may succeed once a connection has closed.
const PAUSE_AFTER_FAILURE: Duration = Duration::from_millis(100);

/// Returns only if serving cannot start. `port` is that of `listener`.
pub fn serve(listener: std::net::TcpListener, port: u16) -> io::Error {
    let runtime = tokio::runtime::Builder::new_current_thread().enable_io().build();
    let Err(error) = runtime.and_then(|runtime| runtime.block_on(accept_all(listener, port)));
    error
}

async fn accept_all(
    listener: std::net::TcpListener,
    port: u16,
) -> io::Result<std::convert::Infallible> {
    listener.set_nonblocking(true)?;
    let listener = TcpListener::from_std(listener)?;
    loop {
        let Ok((stream, _)) = listener.accept().await else {
            std::thread::sleep(PAUSE_AFTER_FAILURE);
            tokio::task::yield_now().await;
            continue;
        };
        let service = service_fn(move |request| answer(request, port));
        // A connection that fails concerns nobody else, so its result is not awaited.
        tokio::spawn(http1::Builder::new().serve_connection(TokioIo::new(stream), service));
    }
}
