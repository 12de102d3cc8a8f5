//! Waits for a key, a signal, or the end of the terminal.

use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;

use crossterm::event::{self, Event};

use crate::interrupt::Deferred;

/// How often to look for a signal or a closed terminal while waiting for a key.
const POLL: Duration = Duration::from_millis(100);

pub struct Keyboard {
    events: Receiver<io::Result<Event>>,
    /// Otherwise keys come from the controlling terminal, as when a plan is piped in.
    is_stdin: bool,
}

impl Keyboard {
    /// Events are read on a thread of their own, because on a terminal that has closed, crossterm
    /// spins and never returns. That thread ends with the program.
    pub fn open() -> io::Result<Self> {
        let (sender, events) = mpsc::sync_channel(0);
        std::thread::Builder::new().spawn(move || while sender.send(event::read()).is_ok() {})?;
        Ok(Self { events, is_stdin: io::stdin().is_terminal() })
    }

    /// The next event, or `None` if the guide must end.
    pub fn next(&self, signals: &Deferred) -> io::Result<Option<Event>> {
        while !signals.received() && self.is_alive() {
            match self.events.recv_timeout(POLL) {
                Ok(event) => return event.map(Some),
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => break,
            }
        }
        Ok(None)
    }

    /// A terminal that has closed stops being one. Under `nohup` or `setsid`, no signal says so.
    pub fn is_alive(&self) -> bool {
        io::stdout().is_terminal() && (!self.is_stdin || io::stdin().is_terminal())
    }
}
