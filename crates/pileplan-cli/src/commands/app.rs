//! `pileplan app`

use std::io::{self, Write};
use std::net::{Ipv4Addr, TcpListener};
use std::thread;

use crate::failure::{Failure, Result};
use crate::output::{note, print};
use crate::server;

/// PILE on a telephone's keys. A browser keeps saved jobs by port, so this must never change.
const DEFAULT_PORT: u16 = 7453;

/// Open the app in your browser: the easiest way to start
///
/// The app runs on this computer, and nothing is sent anywhere. Leave this command running while you
/// use it, and stop it with Ctrl-C.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  pileplan app
  pileplan app --port 8000 --no-open")]
pub struct Args {
    /// The port to serve on; 0 is any free one
    ///
    /// Your browser keeps unfinished jobs apart for each port, so use the same one each time.
    #[arg(long, value_name = "P", default_value_t = DEFAULT_PORT)]
    port: u16,
    /// Only print the address, and do not open a browser
    #[arg(long)]
    no_open: bool,
}

impl Args {
    pub fn run(self) -> Result {
        let listener = listen(self.port)?;
        let port = listener.local_addr().map_err(Failure::during("cannot serve the app"))?.port();
        let address = server::address(port);
        print(|out| writeln!(out, "Pileplan is at {address}"))?;
        note("Leave this running while you use it. Ctrl-C stops it.");
        if cfg!(debug_assertions) {
            note("To sort hundreds of cards, a faster build helps: cargo run --release -- app");
        }
        if !self.no_open {
            // Some ways to open a page return only when the browser is closed.
            thread::spawn(move || {
                if open::that(&address).is_err() {
                    note("No browser could be opened. Open that address yourself.");
                }
            });
        }
        Err(Failure::during("cannot serve the app")(server::serve(listener, port)))
    }
}

fn listen(port: u16) -> Result<TcpListener> {
    TcpListener::bind((Ipv4Addr::LOCALHOST, port)).map_err(|error| {
        if error.kind() != io::ErrorKind::AddrInUse {
            return Failure::during(format!("cannot serve on port {port}"))(error);
        }
        Failure::Usage(format!(
            "port {port} is taken. If Pileplan is already running, it is at {}. If not, choose \
             another port, as with --port {}. Your browser keeps saved jobs separately for each port",
            server::address(port),
            port.checked_add(1).unwrap_or(DEFAULT_PORT),
        ))
    })
}
