//! Keeps the dealer's place between runs, in the user's state folder.

use std::path::{Path, PathBuf};
use std::time::SystemTime;
use std::{fs, io};

use pileplan_app::document::Document;
use pileplan_app::files::plan_file;
use pileplan_app::files::progress::{LaterFormat, Saved};
use pileplan_app::files::save::{Destination, Sink};

use super::player::Player;
use crate::state_folder;

/// The plan of the last shuffle that was drawn for the guide and left unfinished.
const UNFINISHED_SHUFFLE: &str = "unfinished-shuffle.json";

pub struct Store {
    /// What was there on opening.
    pub kept: Option<Saved>,
    /// The file, or why progress is not being saved.
    file: Result<PathBuf, String>,
}

impl Store {
    /// The store of the script with this `id`.
    pub fn open(id: &str) -> Self {
        let unsaved = |cause: &str| Self { kept: None, file: Err(cause.to_owned()) };
        let Some(folder) = state_folder::path() else {
            return unsaved(state_folder::NO_HOME);
        };
        let file = folder.join(format!("{id}.json"));
        match Saved::read(&fs::read(&file).unwrap_or_default()) {
            Ok(kept) => Self { kept, file: Ok(file) },
            Err(LaterFormat) => {
                unsaved("a later release saved some for this plan, which was left as it is")
            }
        }
    }

    pub fn save(&mut self, saved: Saved) {
        let Ok(file) = &self.file else { return };
        let saved = Saved { at: now(), ..saved };
        if let Err(cause) = write(file, |out| saved.write(out)) {
            self.file = Err(cause);
        }
    }

    /// What to say on leaving. A plan that was just `drawn` has no file of its own, so it gets one.
    pub fn farewell(&self, player: &dyn Player, drawn: Option<&Document>) -> String {
        if player.is_done() {
            return "Done.".to_owned();
        }
        let place = player.place_in_words();
        match self.how_to_resume(drawn) {
            Ok(how) => format!("Stopped in {place}. {how}"),
            Err(cause) => format!("Stopped in {place}. Progress was not saved: {cause}."),
        }
    }

    fn how_to_resume(&self, drawn: Option<&Document>) -> Result<String, String> {
        let progress_file = self.file.clone()?;
        let Some(plan) = drawn else { return Ok("The same plan resumes from there.".to_owned()) };
        let file = progress_file.with_file_name(UNFINISHED_SHUFFLE);
        write(&file, |out| plan_file::write(plan, out))?;
        Ok(format!("To go on: pileplan deal \"{}\"", file.display()))
    }
}

fn write(file: &Path, contents: impl FnOnce(&mut Sink) -> io::Result<()>) -> Result<(), String> {
    let attempt = || {
        file.parent().map_or(Ok(()), fs::create_dir_all)?;
        Destination::of(file)?.write(&|| false, contents)
    };
    attempt().map_err(|error| format!("cannot write {}: {error}", file.display()))
}

/// In milliseconds since 1970.
fn now() -> u64 {
    let elapsed = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default();
    elapsed.as_millis().try_into().unwrap_or(u64::MAX)
}
