//! Saved progress, as both guides store it.

use std::io::{self, Write};

use serde::{Deserialize, Serialize};

const FORMAT: &str = "pileplan-progress/1";

/// `dealt` counts the moves made in round `round`, which counts from 0. A chart is one move. After
/// the last move comes the pick-up, and after the last round, the end. In a split, `round`
/// counts the steps, and `dealt` the screens of one.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Progress {
    pub round: usize,
    pub dealt: usize,
}

#[derive(Serialize, Deserialize)]
struct Stored {
    format: String,
    #[serde(flatten)]
    progress: Option<Progress>,
}

/// Progress that a later release saved, which must be neither read nor overwritten.
pub struct LaterFormat;

impl Progress {
    /// The progress in `bytes`. A damaged file holds none.
    pub fn read(bytes: &[u8]) -> Result<Option<Self>, LaterFormat> {
        match serde_json::from_slice::<Stored>(bytes) {
            Ok(stored) if stored.format == FORMAT => Ok(stored.progress),
            Ok(_) => Err(LaterFormat),
            Err(_) => Ok(None),
        }
    }

    pub fn write(self, out: &mut impl Write) -> io::Result<()> {
        let stored = Stored { format: FORMAT.to_owned(), progress: Some(self) };
        Ok(serde_json::to_writer(out, &stored)?)
    }
}
