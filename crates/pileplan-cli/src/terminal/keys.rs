//! What each key means, whatever the screen.

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Key {
    /// Something that can be typed, or a space.
    Letter(char),
    Enter,
    /// Erases a letter, or steps back if there is none.
    Erase,
    EraseLine,
    Forward,
    Back,
    Home,
    Tab,
    Escape,
    Undo,
    Interrupt,
}

impl Key {
    /// `None` for anything that the guide ignores.
    pub fn of(event: &Event) -> Option<Self> {
        let Event::Key(KeyEvent { code, modifiers, kind: KeyEventKind::Press, .. }) = *event else {
            return None;
        };
        Some(match code {
            KeyCode::Char(letter) => return Self::of_letter(letter, modifiers),
            KeyCode::Enter => Self::Enter,
            KeyCode::Backspace => Self::Erase,
            KeyCode::Right | KeyCode::Down | KeyCode::PageDown => Self::Forward,
            KeyCode::Left | KeyCode::Up | KeyCode::PageUp => Self::Back,
            KeyCode::Home => Self::Home,
            KeyCode::Tab => Self::Tab,
            KeyCode::Esc => Self::Escape,
            _ => return None,
        })
    }

    fn of_letter(letter: char, modifiers: KeyModifiers) -> Option<Self> {
        let has_control = modifiers.contains(KeyModifiers::CONTROL);
        let has_alt = modifiers.contains(KeyModifiers::ALT);
        // Windows reports AltGr, with which many keyboards type letters, as both together.
        let has_alt_graph = cfg!(windows) && has_control && has_alt;
        if has_control && !has_alt {
            return Self::of_control(letter);
        }
        let is_typed = (has_alt_graph || !has_alt) && !letter.is_control();
        is_typed.then_some(Self::Letter(letter))
    }

    fn of_control(letter: char) -> Option<Self> {
        match letter {
            'c' | 'd' => Some(Self::Interrupt),
            // Some terminals send these two for Backspace and Enter.
            'h' => Some(Self::Erase),
            'j' => Some(Self::Enter),
            'u' => Some(Self::EraseLine),
            'z' => Some(Self::Undo),
            _ => None,
        }
    }

    /// Whether this is one of the keys that a thumb or a pedal presses to go on.
    pub fn goes_on(self) -> bool {
        matches!(self, Self::Letter(' ') | Self::Enter | Self::Forward)
    }

    pub fn goes_back(self) -> bool {
        matches!(self, Self::Back | Self::Erase)
    }

    /// Whether it leaves the guide, on a screen where no name can be typed.
    pub fn leaves(self) -> bool {
        matches!(self, Self::Escape | Self::Letter('q'))
    }
}
