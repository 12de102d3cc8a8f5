//! Plays a script: draws a screen, takes a key, and saves the place.

use std::io::{self, Write};

use crossterm::event::Event;
use crossterm::style::Stylize;
use crossterm::{cursor, execute, queue, terminal};
use pileplan_app::document::Document;
use pileplan_app::files::progress::Saved;
use pileplan_app::script::Script;
use pileplan_app::write::escape::clipped;

use super::guess::Guessing;
use super::keyboard::Keyboard;
use super::keys::Key;
use super::page::{self, Emphasis, Line, Size};
use super::player::{Flow, Player};
use super::progress::Store;
use super::route::Route;
use super::session::Session;
use crate::failure::{Failure, Result, Status};
use crate::interrupt::Deferred;
use crate::output::note;

/// Columns and rows, for a terminal that does not know its size.
const USUAL_SIZE: (u16, u16) = (80, 24);

/// Owns the terminal, and gives it back however the guide ends.
struct Takeover;

impl Takeover {
    fn begin() -> io::Result<Self> {
        terminal::enable_raw_mode()?;
        let takeover = Self;
        execute!(io::stdout(), terminal::EnterAlternateScreen, cursor::Hide)?;
        Ok(takeover)
    }
}

impl Drop for Takeover {
    fn drop(&mut self) {
        let _ = execute!(io::stdout(), cursor::Show, terminal::LeaveAlternateScreen);
        let _ = terminal::disable_raw_mode();
    }
}

/// Where a script came from.
#[derive(Clone, Copy)]
pub enum Origin<'a> {
    /// A file, with the progress that it carries.
    File(Option<&'a Saved>),
    /// A shuffle that has just been drawn, and is in no file.
    Drawn(&'a Document),
}

pub fn run(script: &Script, origin: Origin) -> Result {
    let (carried, drawn) = match origin {
        Origin::File(carried) => (carried, None),
        Origin::Drawn(plan) => (None, Some(plan)),
    };
    let mut store = Store::open(&script.id);
    let kept = store.kept.as_ref();
    let player: &mut dyn Player = match &script.guess {
        Some(guess) => &mut Guessing::resume(script, guess, kept, carried),
        None => &mut Session::new(Route::resume(script, kept, carried)),
    };
    let status = take_over(player, &mut store).map_err(Failure::during("the terminal failed"))?;
    note(&store.farewell(player, drawn));
    Ok(status)
}

fn take_over(player: &mut dyn Player, store: &mut Store) -> io::Result<Status> {
    let signals = Deferred::begin();
    let _takeover = Takeover::begin()?;
    let keyboard = Keyboard::open()?;
    match interact(player, store, &|| keyboard.next(&signals)) {
        Err(_) if !keyboard.is_alive() => Ok(Status::Interrupted),
        ended => ended,
    }
}

fn interact(
    player: &mut dyn Player,
    store: &mut Store,
    next_event: &dyn Fn() -> io::Result<Option<Event>>,
) -> io::Result<Status> {
    // How often Tab has turned to the next part of a screen that does not fit.
    let mut turns = 0;
    loop {
        draw(&|size| page::fitted(size, turns, |page| player.write(page)))?;
        let Some(event) = next_event()? else { return Ok(Status::Interrupted) };
        match Key::of(&event) {
            None => {}
            Some(Key::Interrupt) => return Ok(Status::Interrupted),
            Some(Key::Tab) => turns += 1,
            Some(key) => {
                turns = 0;
                let before = player.saved();
                if player.press(key) == Flow::Leave {
                    return Ok(Status::Done);
                }
                if player.saved() != before {
                    store.save(player.saved());
                }
            }
        }
    }
}

fn draw(lines: &dyn Fn(Size) -> Vec<Line>) -> io::Result<()> {
    let (columns, rows) =
        terminal::size().ok().filter(|size| size.0 > 0 && size.1 > 0).unwrap_or(USUAL_SIZE);
    let mut out = io::BufWriter::new(io::stdout().lock());
    // A terminal that knows these marks never shows a screen half drawn.
    queue!(out, terminal::BeginSynchronizedUpdate)?;
    let mut lines = lines(Size { columns: columns.into(), rows: rows.into() }).into_iter();
    for row in 0..rows {
        queue!(out, cursor::MoveTo(0, row), terminal::Clear(terminal::ClearType::CurrentLine))?;
        let Some((emphasis, line)) = lines.next() else { continue };
        let line = clipped(&line, usize::from(columns));
        match emphasis {
            Emphasis::Strong => write!(out, "{}", line.bold()),
            Emphasis::Plain => write!(out, "{line}"),
            Emphasis::Faint => write!(out, "{}", line.dim()),
        }?;
    }
    queue!(out, terminal::EndSynchronizedUpdate)?;
    out.flush()
}
