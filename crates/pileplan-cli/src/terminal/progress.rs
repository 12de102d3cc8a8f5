//! Where the dealer is in a plan, and how that is kept between runs.

use std::fs;
use std::path::PathBuf;

use pileplan_formats::write::guide::Guide;
use serde::{Deserialize, Serialize};

use crate::output::replace;

const FORMAT: &str = "pileplan-progress/1";

/// `dealt` counts the moves made in round `round`, which counts from 0. A chart is one move. After
/// the last move comes the pick-up, and after the last round, the end.
#[derive(Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Place {
    pub round: usize,
    pub dealt: usize,
}

fn moves(guide: &Guide) -> usize {
    if guide.any_order { 1 } else { guide.cards }
}

impl Place {
    pub fn is_end(self, guide: &Guide) -> bool {
        self.round == guide.rounds.len()
    }

    pub fn is_dealing(self, guide: &Guide) -> bool {
        !self.is_end(guide) && self.dealt < moves(guide)
    }

    pub fn next(self, guide: &Guide) -> Self {
        match self {
            _ if self.is_end(guide) => self,
            _ if self.is_dealing(guide) => Self { dealt: self.dealt + 1, ..self },
            _ => Self { round: self.round + 1, dealt: 0 },
        }
    }

    pub fn previous(self, guide: &Guide) -> Self {
        match self {
            Self { round: 0, dealt: 0 } => self,
            Self { round, dealt: 0 } => Self { round: round - 1, dealt: moves(guide) },
            Self { round, dealt } => Self { round, dealt: dealt - 1 },
        }
    }

    /// The move of this number in the same round.
    pub fn jump(self, number: usize, guide: &Guide) -> Self {
        Self { dealt: number.clamp(1, moves(guide).max(1)) - 1, ..self }
    }
}

#[derive(Serialize, Deserialize)]
struct Saved {
    format: String,
    #[serde(flatten)]
    place: Place,
}

/// The place, and its file in the user's state folder.
pub struct Store {
    place: Place,
    rounds: usize,
    /// The file, or why progress is not being saved.
    file: Result<PathBuf, String>,
}

impl Store {
    pub fn open(guide: &Guide) -> Self {
        let folder = dirs::state_dir().or_else(dirs::data_local_dir);
        let file = folder.map(|folder| folder.join("pileplan").join(format!("{}.json", guide.id)));
        let mut file = file.ok_or_else(|| "there is no home folder".to_owned());
        let saved = file.as_ref().ok().and_then(|file| {
            serde_json::from_slice::<serde_json::Value>(&fs::read(file).ok()?).ok()
        });
        if saved
            .as_ref()
            .and_then(|saved| saved["format"].as_str())
            .is_some_and(|format| format != FORMAT)
        {
            file =
                Err("a later release saved some for this plan, which was left as it is".to_owned());
        }
        let place = saved
            .filter(|_| file.is_ok())
            .and_then(|saved| Saved::deserialize(saved).ok())
            .map(|saved| saved.place);
        // A finished plan starts afresh.
        let place = place
            .filter(|place| place.round < guide.rounds.len() && place.dealt <= moves(guide))
            .unwrap_or_default();
        Self { place, rounds: guide.rounds.len(), file }
    }

    pub fn place(&self) -> Place {
        self.place
    }

    pub fn go(&mut self, place: Place) {
        self.place = place;
        let Ok(file) = &self.file else { return };
        let saved = Saved { format: FORMAT.to_owned(), place };
        let folder = file.parent().map_or(Ok(()), fs::create_dir_all);
        if let Err(error) = folder
            .and_then(|()| replace(file, &|| false, |out| Ok(serde_json::to_writer(out, &saved)?)))
        {
            self.file = Err(format!("cannot write {}: {error}", file.display()));
        }
    }

    /// What to say on leaving.
    pub fn farewell(&self) -> String {
        let place = format!(
            "Stopped in round {}, after {} of its moves.",
            self.place.round + 1,
            self.place.dealt
        );
        match &self.file {
            _ if self.place.round == self.rounds => "Done.".to_owned(),
            Ok(_) => format!("{place} The same plan resumes from there."),
            Err(cause) => format!("{place} Progress was not saved: {cause}."),
        }
    }
}
