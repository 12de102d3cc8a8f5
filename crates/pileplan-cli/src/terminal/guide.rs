//! Plays a script: draws a screen, takes a key, and saves the place.

use std::io::{self, Write};

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};
use crossterm::style::Stylize;
use crossterm::{cursor, execute, queue, terminal};
use pileplan_app::script::{Action, Position, Script};
use pileplan_app::write::escape::clipped;

use super::keyboard::Keyboard;
use super::page::{self, Emphasis, Line, Page, Size};
use super::progress::Store;
use super::{mend, screen};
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

pub fn run(script: &Script) -> Result {
    let mut store = Store::open(script);
    let status = take_over(script, &mut store).map_err(Failure::during("the terminal failed"))?;
    note(&store.farewell());
    Ok(status)
}

fn take_over(script: &Script, store: &mut Store) -> io::Result<Status> {
    let signals = Deferred::begin();
    let _takeover = Takeover::begin()?;
    let keyboard = Keyboard::open()?;
    match interact(script, store, &|| keyboard.next(&signals)) {
        Err(_) if !keyboard.is_alive() => Ok(Status::Interrupted),
        ended => ended,
    }
}

fn interact(
    script: &Script,
    store: &mut Store,
    next_event: &dyn Fn() -> io::Result<Option<Event>>,
) -> io::Result<Status> {
    let mut typed = String::new();
    let mut is_mending = false;
    let mut turns = 0;
    let mut warning = None;
    // Where the plan was left for a rescue.
    let mut departure = None;
    loop {
        let at = store.position();
        let write = |page: &mut Page| {
            if let Some(warning) = warning {
                page.say(Emphasis::Strong, warning);
            }
            if is_mending {
                mend::write(page, script, at, &typed)
            } else {
                screen::write(page, script, at, &typed)
            }
        };
        draw(&|size| page::fitted(size, turns, write))?;
        let Some(event) = next_event()? else { return Ok(Status::Interrupted) };
        let Event::Key(KeyEvent { code, modifiers, kind: KeyEventKind::Press, .. }) = event else {
            continue;
        };
        turns = if code == KeyCode::Tab { turns + 1 } else { 0 };
        // While looking up a card, letters and spaces belong to its name.
        let action = &script.screens[at.screen].action;
        let spelling = matches!(action, Action::LookUp { .. } | Action::Sift { .. });
        let can_jump = matches!(action, Action::Deal { .. } | Action::Arrange { .. });
        // One key must not undo hours of sorting.
        let can_restart = script.screens[at.screen].status.is_none();
        let next = match code {
            KeyCode::Char('c' | 'd') if modifiers.contains(KeyModifiers::CONTROL) => {
                return Ok(Status::Interrupted);
            }
            KeyCode::Tab => continue,
            KeyCode::Char(digit @ '0'..='9') if is_mending => {
                typed.push(digit);
                continue;
            }
            KeyCode::Backspace if typed.pop().is_some() => continue,
            KeyCode::Enter if is_mending && !typed.is_empty() => {
                let Some(place) = mend::holding(script, at, &typed) else { continue };
                place
            }
            _ if is_mending => {
                let rescue = code.as_char().and_then(|key| mend::rescue(script, key));
                if rescue.is_some() && !script.is_rescuing(at) {
                    departure = Some(at);
                }
                rescue.unwrap_or(at)
            }
            KeyCode::Char('?') if typed.is_empty() => {
                is_mending = true;
                continue;
            }
            // A pedal or a thumb goes on, unless a name has been begun.
            KeyCode::Char(' ') | KeyCode::Enter
                if typed.is_empty() && matches!(action, Action::Sift { .. }) =>
            {
                script.next(at)
            }
            KeyCode::Char(letter) if spelling || letter.is_ascii_digit() && can_jump => {
                typed.push(letter);
                continue;
            }
            KeyCode::Backspace if spelling => continue,
            KeyCode::Esc if !typed.is_empty() => at,
            KeyCode::Enter if spelling => at,
            KeyCode::Enter if !typed.is_empty() => {
                typed.parse().map_or(at, |number| script.jump(at, number))
            }
            KeyCode::Esc | KeyCode::Char('q') => return Ok(Status::Done),
            KeyCode::Char(' ')
            | KeyCode::Enter
            | KeyCode::Right
            | KeyCode::Down
            | KeyCode::PageDown => script.next(at),
            KeyCode::Left | KeyCode::Up | KeyCode::PageUp | KeyCode::Backspace => {
                match script.previous(at) {
                    same if same == at && script.is_rescuing(at) => departure.unwrap_or(at),
                    before => before,
                }
            }
            KeyCode::Home if can_restart => Position::default(),
            _ => continue,
        };
        warning = script.fairness.filter(|_| code == KeyCode::Home).map(|fairness| fairness.repeat);
        typed.clear();
        is_mending = false;
        store.go(next);
    }
}

fn draw(lines: &dyn Fn(Size) -> Vec<Line>) -> io::Result<()> {
    let (columns, rows) =
        terminal::size().ok().filter(|size| size.0 > 0 && size.1 > 0).unwrap_or(USUAL_SIZE);
    let mut out = io::BufWriter::new(io::stdout().lock());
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
    out.flush()
}
