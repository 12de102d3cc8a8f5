//! `pileplan app`

use std::io::{ErrorKind, Write};
use std::net::{IpAddr, Ipv4Addr, SocketAddr, TcpListener};
use std::thread;

use crate::failure::{Failure, Result, Status};
use crate::output::{note, print};
use crate::server::{Secret, Server, Store};
use crate::{interrupt, phone};

/// PILE on a telephone's keys. Bookmarks and home-screen icons name it, so this must never change.
const DEFAULT_PORT: u16 = 7453;
const SERVING: &str = "cannot serve the app";

/// Open the app in your browser or on your phone: the easiest way to start
///
/// The app runs on this computer, which keeps your jobs. Leave this command running while you use
/// it, and stop it with Ctrl-C.
#[derive(clap::Args)]
#[command(
    args_override_self = true,
    after_help = "\
Examples:
  pileplan app
  pileplan app --phone
  pileplan app --port 8000 --no-open"
)]
pub struct Args {
    /// Also serve a phone on the same Wi-Fi, and show a QR code for it
    ///
    /// ADDRESS is this computer's own on that network, such as 192.168.1.20. Give it only if
    /// Pileplan picks the wrong network.
    #[arg(long, value_name = "ADDRESS", value_parser = phone::parse)]
    #[expect(
        clippy::option_option,
        reason = "this is how clap takes a flag whose value is optional"
    )]
    phone: Option<Option<IpAddr>>,
    /// Change the secret in the app's address, so that every earlier link stops working
    #[arg(long)]
    new_secret: bool,
    /// The port to serve on; 0 is any free one
    #[arg(long, value_name = "P", default_value_t = DEFAULT_PORT)]
    port: u16,
    /// Only print the address, and do not open a browser
    #[arg(long)]
    no_open: bool,
}

impl Args {
    pub fn run(self) -> Result {
        interrupt::survive_file_limit();
        let phone_address = self.phone.map(phone::address).transpose()?;
        let computer = listen((Ipv4Addr::LOCALHOST, self.port).into())?;
        let port = computer.local_addr().map_err(Failure::during(SERVING))?.port();
        let phone = phone_address.map(|address| listen((address, port).into())).transpose()?;
        let mut store = Store::of_user();
        let secret = self.secret(&mut store)?;
        let server =
            Server::new(computer, phone, secret, store).map_err(Failure::during(SERVING))?;

        print(|out| writeln!(out, "Pileplan is at {}", server.address()))?;
        if let Some((link, address)) = server.phone_link().zip(phone_address) {
            print(|out| writeln!(out, "Your phone's link is {link}"))?;
            phone::invite(&link, address);
        }
        note("Leave this running while you use it. Ctrl-C stops it.");
        if cfg!(debug_assertions) {
            note("To sort hundreds of cards, a faster build helps: cargo run --release -- app");
        }
        if !self.no_open {
            open_browser(server.one_time_address());
        }
        server.serve().map_err(Failure::during(SERVING))?;
        Ok(Status::Done)
    }

    /// With nowhere to keep a secret, the app still plans and deals, as a hosted one does.
    fn secret(&self, store: &mut Store) -> Result<Secret> {
        let drawn = Secret::draw().map_err(Failure::during("cannot draw a secret"))?;
        match store.secret(&drawn, self.new_secret) {
            Ok(kept) => Ok(kept),
            Err(error) if self.new_secret => Err(Failure::during("the secret is unchanged")(error)),
            Err(error) => {
                note(&format!("Only your browser will keep your jobs: {error}."));
                Ok(drawn)
            }
        }
    }
}

fn listen(address: SocketAddr) -> Result<TcpListener> {
    let port = address.port();
    TcpListener::bind(address).map_err(|error| match error.kind() {
        ErrorKind::AddrInUse => Failure::Usage(format!(
            "port {port} is taken. If Pileplan is already running, it is at http://127.0.0.1:{port}/; \
             to give it other options, stop it first with Ctrl-C. If not, choose another port, as \
             with --port {}",
            port.checked_add(1).unwrap_or(DEFAULT_PORT),
        )),
        ErrorKind::AddrNotAvailable => phone::not_ours(address.ip()),
        _ => Failure::during(format!("cannot serve on port {port}"))(error),
    })
}

/// The browser is detached, or the Ctrl-C that stops this command would reach it too.
fn open_browser(address: String) {
    thread::spawn(move || {
        if open::that_detached(address).is_err() {
            note("No browser could be opened. Open the first address above yourself.");
        }
    });
}
