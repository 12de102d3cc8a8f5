//! Keeps the dealer's place between runs, in the user's state folder.

use std::fs;
use std::path::PathBuf;

use pileplan_app::files::progress::{LaterFormat, Progress};
use pileplan_app::files::save::Destination;
use pileplan_app::script::{Action, Position, Script};

pub struct Store<'a> {
    script: &'a Script,
    position: Position,
    /// The file, or why progress is not being saved.
    file: Result<PathBuf, String>,
}

impl<'a> Store<'a> {
    pub fn open(script: &'a Script) -> Self {
        let unsaved = |cause: &str| Self {
            script,
            position: Position::default(),
            file: Err(cause.to_owned()),
        };
        let Some(folder) = dirs::state_dir().or_else(dirs::data_local_dir) else {
            return unsaved("there is no home folder");
        };
        let file = folder.join("pileplan").join(format!("{}.json", script.id));
        match Progress::read(&fs::read(&file).unwrap_or_default()) {
            Err(LaterFormat) => {
                unsaved("a later release saved some for this plan, which was left as it is")
            }
            Ok(saved) => {
                // A finished plan starts afresh. A shuffle would repeat itself, as its end says.
                let is_kept = |&at: &Position| !script.is_end(at) || script.fairness.is_some();
                let position = saved.and_then(|saved| script.position(saved)).filter(is_kept);
                Self { script, position: position.unwrap_or_default(), file: Ok(file) }
            }
        }
    }

    pub fn position(&self) -> Position {
        self.position
    }

    pub fn go(&mut self, position: Position) {
        self.position = position;
        let Ok(file) = &self.file else { return };
        let save = || {
            file.parent().map_or(Ok(()), fs::create_dir_all)?;
            Destination::of(file)?.write(&|| false, |out| self.script.progress(position).write(out))
        };
        if let Err(error) = save() {
            self.file = Err(format!("cannot write {}: {error}", file.display()));
        }
    }

    /// What to say on leaving.
    pub fn farewell(&self) -> String {
        let Progress { round, dealt } = self.script.progress(self.position);
        let unit = self.script.unit;
        let screen = &self.script.screens[self.position.screen];
        let title = screen.title.to_lowercase();
        let place = match screen.action {
            Action::Deal { .. } => format!("Stopped in {title}, after {dealt} of its moves."),
            Action::LookUp { .. } | Action::PickUp { .. } => format!("Stopped in {title}."),
            _ => format!("Stopped in {unit} {}.", round + 1),
        };
        match &self.file {
            _ if self.script.is_end(self.position) => "Done.".to_owned(),
            Ok(_) => format!("{place} The same plan resumes from there."),
            Err(cause) => format!("{place} Progress was not saved: {cause}."),
        }
    }
}
