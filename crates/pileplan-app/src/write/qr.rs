//! A QR code, for the page and for a terminal.

use std::fmt::Write as _;

use qrcode::render::unicode::Dense1x2;
use qrcode::{Color, EcLevel};
use serde::Serialize;

/// Squares of white around a code, as the standard asks.
const MARGIN: usize = 4;

#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct QrCode {
    /// The squares along a side, margins included.
    size: usize,
    /// The dark squares, as an SVG path.
    path: String,
}

/// A screen has no stains to correct for, so this is the code with the largest squares.
fn encode(text: &str) -> Option<qrcode::QrCode> {
    qrcode::QrCode::with_error_correction_level(text, EcLevel::L).ok()
}

impl QrCode {
    /// `None` if `text` is too long for one.
    pub fn of(text: &str) -> Option<Self> {
        let code = encode(text)?;
        let width = code.width();
        let mut path = String::new();
        for (index, colour) in code.into_colors().into_iter().enumerate() {
            if colour == Color::Dark {
                let _ =
                    write!(path, "M{} {}h1v1h-1z", MARGIN + index % width, MARGIN + index / width);
            }
        }
        Some(Self { size: width + 2 * MARGIN, path })
    }

    /// Lines of block characters, to be shown as white on black.
    pub fn in_blocks(text: &str) -> Option<String> {
        let code = encode(text)?;
        Some(code.render().dark_color(Dense1x2::Light).light_color(Dense1x2::Dark).build())
    }
}
