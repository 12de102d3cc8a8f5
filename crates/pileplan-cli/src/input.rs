//! Reads decks and plans from files and standard input.

use std::io::{self, IsTerminal};
use std::path::Path;

use pileplan_app::document::AnyDocument;
use pileplan_app::files::any_file;
use pileplan_app::files::input;
use pileplan_app::files::progress::Saved;
use pileplan_app::message::{Place, at};
use pileplan_app::options::{Opt, Options};
use pileplan_app::read::{Cards, Inputs, Source, Wildcards, order_from_file};

use crate::args::{DeckArgs, InputArgs};
use crate::ask::answered;
use crate::failure::{Failure, Result};
use crate::output::{note, notes};

pub fn is_stdin(path: &Path) -> bool {
    path == Path::new("-")
}

pub fn name(path: &Path) -> String {
    if is_stdin(path) { "standard input".to_owned() } else { path.display().to_string() }
}

/// The contents of a file, or of standard input for `-`.
pub fn bytes(path: &Path) -> Result<Vec<u8>> {
    if is_stdin(path) && io::stdin().is_terminal() {
        note("Reading from the keyboard. End with Ctrl-D.");
    }
    let bytes =
        if is_stdin(path) { input::of_stream(io::stdin(), 0) } else { input::of_file(path) };
    bytes.map_err(Failure::during(format!("cannot read {}", name(path))))
}

/// The options, with the file of each `--order COL=@FILE` read in.
pub fn options(mut given: Vec<(Opt, String)>) -> Result<Options> {
    let encoding =
        given.iter().find(|(option, _)| *option == Opt::Encoding).map(|(_, name)| name.clone());
    for (_, order) in given.iter_mut().filter(|(option, _)| *option == Opt::Order) {
        if let Some((column, path)) = order.split_once("=@") {
            let path = Path::new(path);
            *order = order_from_file(column, bytes(path)?, encoding.as_deref())
                .map_err(at(Place::File(name(path))))?;
        }
    }
    Ok(Options::from_text(given)?)
}

/// A built-in order wins over a file of exactly its name, which `./` reaches. Any other name is a file
/// if there is one, and otherwise may be a built-in order, a range or a number of cards.
pub fn source(path: &Path) -> Result<Source> {
    let text = path.to_str().unwrap_or_default();
    let other = || Source::built_in_loosely(text).or_else(|| Source::range(text));
    if let Some(source) = Source::built_in(text).or_else(|| other().filter(|_| !path.exists())) {
        return Ok(source);
    }
    match bytes(path) {
        Err(Failure::Io { action, error }) if error.kind() == io::ErrorKind::NotFound => {
            Err(Failure::Usage(format!(
                "{action}: there is no such file. The built-in orders are new-deck, mnemonica, \
                 aronson and si-stebbins; to type cards in place, use --cards or --to-cards. A range \
                 is written as 1-792, US1-US330 or A-Z"
            )))
        }
        bytes => Ok(Source::file(name(path), bytes?)),
    }
}

impl DeckArgs {
    pub fn source(&self) -> Result<Source> {
        match (&self.cards, &self.deck) {
            (Some(cards), _) => Ok(Source::typed("--cards", cards)),
            (None, deck) => source(deck.as_deref().unwrap_or(Path::new("-"))),
        }
    }

    /// Whether the cards come from a file or a pipe, and are neither typed nor built in.
    pub fn is_file(&self) -> bool {
        let is_on_disk = |path: &Path| {
            is_stdin(path) || (path.exists() && path.to_str().and_then(Source::built_in).is_none())
        };
        self.cards.is_none() && self.deck.as_deref().is_none_or(is_on_disk)
    }

    pub fn uses_stdin(&self) -> bool {
        self.cards.is_none() && self.deck.as_deref().is_none_or(is_stdin)
    }
}

impl InputArgs {
    /// Reads and ranks the deck, and says what was understood.
    pub fn read(&self, options: &Options, wildcards: Wildcards) -> Result<Cards> {
        let read = |inputs: Inputs, options: &Options| inputs.read_with(options, wildcards);
        let (cards, _) = answered(self.inputs(false)?, options, read)?;
        notes(&cards.notes);
        Ok(cards)
    }

    pub fn names_no_cards(&self) -> bool {
        let DeckArgs { deck, cards } = &self.deck;
        deck.is_none() && cards.is_none() && self.to.is_none() && self.to_cards.is_none()
    }

    /// The list of a machine's cards, if there is one. Standard input belongs to its controller.
    pub fn list_for_machine(&self) -> Result<Option<Inputs>> {
        let files = [self.deck.deck.as_deref(), self.to.as_deref()];
        if files.into_iter().flatten().any(is_stdin) {
            return Err(Failure::Usage(
                "standard input is for the machine's controller, so the list must be in a file"
                    .into(),
            ));
        }
        let has_list = !self.deck.uses_stdin() || self.to.is_some() || self.to_cards.is_some();
        has_list.then(|| self.inputs(true)).transpose()
    }

    /// From `any_order`, a target alone is enough.
    pub fn inputs(&self, any_order: bool) -> Result<Inputs> {
        let has_target = self.to.is_some() || self.to_cards.is_some();
        let target_alone =
            any_order && has_target && self.deck.deck.is_none() && self.deck.cards.is_none();
        if !target_alone && self.deck.uses_stdin() && self.to.as_deref().is_some_and(is_stdin) {
            return Err(Failure::Usage(
                "the deck and --to cannot both come from standard input".into(),
            ));
        }
        let typed = self.to_cards.as_ref().map(|cards| Ok(Source::typed("--to-cards", cards)));
        let target = typed.or_else(|| self.to.as_deref().map(source)).transpose()?;
        Ok(match target {
            Some(target) if target_alone => Inputs::Target(target),
            Some(target) => Inputs::Both(self.deck.source()?, target),
            None => Inputs::Deck(self.deck.source()?),
        })
    }
}

pub fn checkable(path: &Path) -> Result<any_file::Checkable> {
    Ok(any_file::read_checkable(bytes(path)?).map_err(at(Place::File(name(path))))?)
}

/// A plan file that is worth someone's time to follow.
pub fn working_plan(path: &Path) -> Result<AnyDocument> {
    let document = any_file::read(bytes(path)?).map_err(at(Place::File(name(path))))?;
    if_working(document, path)
}

/// As [`working_plan`], with the dealer's place if the file carries one.
pub fn working_plan_with_progress(path: &Path) -> Result<(AnyDocument, Option<Saved>)> {
    let (document, progress) =
        any_file::read_with_progress(bytes(path)?).map_err(at(Place::File(name(path))))?;
    Ok((if_working(document, path)?, progress))
}

fn if_working(document: AnyDocument, path: &Path) -> Result<AnyDocument> {
    match document.flaw() {
        Some(flaw) => Err(Failure::Flawed(format!("{}: {flaw}", name(path)))),
        None => Ok(document),
    }
}
