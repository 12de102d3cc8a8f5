//! `pileplan app --phone`: which address a phone can reach, and the code that takes it there.

use std::io::{self, IsTerminal, Write};
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr};

use crossterm::style::Stylize;
use pileplan_app::write::QrCode;

use crate::failure::{Failure, Result};
use crate::output::note;

/// This computer's addresses on home and office networks, with the one that it uses most first.
/// An address on the internet itself is never chosen unasked.
fn local_addresses() -> Vec<IpAddr> {
    let interfaces = local_ip_address::list_afinet_netifas().unwrap_or_default();
    let all = interfaces.into_iter().map(|(_, address)| address);
    let mut local: Vec<IpAddr> =
        all.filter(|address| matches!(address, IpAddr::V4(v4) if v4.is_private())).collect();
    let usual = local_ip_address::local_ip().ok();
    local.sort_by_key(|&address| Some(address) != usual);
    local
}

pub fn parse(text: &str) -> std::result::Result<IpAddr, &'static str> {
    text.parse().map_err(|_| "give --phone alone, or with this computer's address, such as 192.168.1.20. A port goes after --port")
}

/// The address to listen on, which is the `given` one if there is one.
pub fn address(given: Option<IpAddr>) -> Result<IpAddr> {
    let Some(address) = given.or_else(|| local_addresses().first().copied()) else {
        return Err(Failure::Usage(
            "this computer is on no local network. Join the same Wi-Fi as your phone, or give \
             this computer's address, as in --phone 192.168.1.20"
                .to_owned(),
        ));
    };
    if address.is_unspecified() || address == Ipv4Addr::LOCALHOST || address == Ipv6Addr::LOCALHOST
    {
        return Err(not_ours(address));
    }
    Ok(address)
}

pub fn not_ours(address: IpAddr) -> Failure {
    Failure::Usage(format!(
        "{address} is not this computer's address on a network. Give --phone with no address, and \
         Pileplan finds it"
    ))
}

/// Shows the QR code of `link`, which leads to `address`.
pub fn invite(link: &str, address: IpAddr) {
    let mut out = io::stderr();
    for line in QrCode::in_blocks(link).unwrap_or_default().lines() {
        // A code that took a light theme's colours would be a negative.
        let shown = if out.is_terminal() { line.white().on_black() } else { line.stylize() };
        let _ = writeln!(out, "{shown}");
    }
    note("Scan this with your phone's camera, on the same Wi-Fi as this computer.");
    note(
        "The connection is not encrypted, so others on that network could read your jobs and this link.",
    );
    let others = local_addresses().into_iter().filter(|&other| other != address);
    let others: Vec<String> = others.map(|other| format!("--phone {other}")).collect();
    note("If the phone cannot connect, allow Pileplan in this computer's firewall.");
    if !others.is_empty() {
        note(&format!("This computer is on other networks too. For those: {}", others.join(", ")));
    }
}
