//! The guide in a terminal: keys in, screens out.

mod progress;
mod screen;

use std::io::{self, Write};
use std::time::Duration;

use crossterm::event::{self, Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};
use crossterm::style::Stylize;
use crossterm::{cursor, execute, queue, terminal};
use pileplan_formats::write::escape::clipped;
use pileplan_formats::write::guide::Guide;

use self::progress::{Place, Store};
use self::screen::Emphasis;
use crate::failure::{Failure, Result, Status};
use crate::interrupt::Deferred;
use crate::output::note;

/// How often to look for a signal while waiting for a key.
const POLL: Duration = Duration::from_millis(100);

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

pub fn run(guide: &Guide) -> Result {
    let mut store = Store::open(guide);
    let status = interact(guide, &mut store).map_err(Failure::during("the terminal failed"))?;
    note(&store.farewell());
    Ok(status)
}

fn interact(guide: &Guide, store: &mut Store) -> io::Result<Status> {
    let signals = Deferred::begin();
    let _takeover = Takeover::begin()?;
    let mut typed = String::new();
    loop {
        draw(&|columns| screen::lines(guide, store.place(), &typed, columns))?;
        while !event::poll(POLL)? {
            if signals.received() {
                return Ok(Status::Interrupted);
            }
        }
        let Event::Key(KeyEvent { code, modifiers, kind: KeyEventKind::Press, .. }) =
            event::read()?
        else {
            continue;
        };
        let place = store.place();
        // While looking up a card, letters and spaces belong to its name.
        let spelling = guide.any_order && place.is_dealing(guide);
        let next = match code {
            KeyCode::Char('c' | 'd') if modifiers.contains(KeyModifiers::CONTROL) => {
                return Ok(Status::Interrupted);
            }
            KeyCode::Char(letter)
                if spelling || letter.is_ascii_digit() && place.is_dealing(guide) =>
            {
                typed.push(letter);
                continue;
            }
            KeyCode::Backspace if typed.pop().is_some() || spelling => continue,
            KeyCode::Esc if !typed.is_empty() => place,
            KeyCode::Enter if spelling => place,
            KeyCode::Enter if !typed.is_empty() => {
                typed.parse().map_or(place, |number| place.jump(number, guide))
            }
            KeyCode::Esc | KeyCode::Char('q') => return Ok(Status::Done),
            KeyCode::Char(' ')
            | KeyCode::Enter
            | KeyCode::Right
            | KeyCode::Down
            | KeyCode::PageDown => place.next(guide),
            KeyCode::Left | KeyCode::Up | KeyCode::PageUp | KeyCode::Backspace => {
                place.previous(guide)
            }
            KeyCode::Home => Place::default(),
            _ => continue,
        };
        typed.clear();
        store.go(next);
    }
}

fn draw(lines: &dyn Fn(usize) -> Vec<(Emphasis, String)>) -> io::Result<()> {
    let (columns, rows) =
        terminal::size().ok().filter(|size| size.0 > 0 && size.1 > 0).unwrap_or((80, 24));
    let mut out = io::BufWriter::new(io::stdout().lock());
    let mut lines = lines(usize::from(columns)).into_iter();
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
