//! Lines of text that fit the terminal, however small it is.

use pileplan_app::write::escape::width;

/// More items than this stand side by side.
const MOST_ROWS: usize = 12;

/// A terminal's columns and rows.
#[derive(Clone, Copy)]
pub struct Size {
    pub columns: usize,
    pub rows: usize,
}

#[derive(Clone, Copy)]
pub enum Emphasis {
    Strong,
    Plain,
    Faint,
}

pub type Line = (Emphasis, String);

/// How much a screen must leave out. Each step also leaves out what those before it do.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Squeeze {
    Nothing,
    /// Blank lines, and the keys that are seldom needed.
    Gaps,
    /// The large digits.
    Ornaments,
    /// Instructions that are the same for every move.
    Reminders,
}

/// The keys that a screen takes: all of them, and the few for a small terminal.
#[derive(Default)]
pub struct Keys {
    pub all: String,
    pub few: &'static str,
}

pub struct Page {
    pub lines: Vec<Line>,
    pub columns: usize,
    pub squeeze: Squeeze,
}

/// What `write` puts on a page, squeezed no more than it must be, above its keys. What still does
/// not fit is shown in parts, of which this is the one after `turns`.
pub fn fitted(size: Size, turns: usize, write: impl Fn(&mut Page) -> Keys) -> Vec<Line> {
    let written = |squeeze| {
        let blank = || Page { lines: Vec::new(), columns: size.columns, squeeze };
        let mut body = blank();
        let mut foot = blank();
        let keys = write(&mut body);
        foot.say(Emphasis::Faint, if squeeze == Squeeze::Nothing { &keys.all } else { keys.few });
        (body.lines, foot.lines)
    };
    let fits = |(body, foot): &(Vec<Line>, Vec<Line>)| body.len() + foot.len() <= size.rows;
    let tries = [Squeeze::Nothing, Squeeze::Gaps, Squeeze::Ornaments, Squeeze::Reminders];
    if let Some((body, foot)) = tries.into_iter().map(written).find(fits) {
        return [body, foot].concat();
    }
    let (body, foot) = written(Squeeze::Ornaments);
    let parts: Vec<&[Line]> =
        body.chunks(size.rows.saturating_sub(foot.len() + 1).max(1)).collect();
    let part = turns % parts.len();
    let more = (Emphasis::Strong, format!("Tab: more ({} of {})", part + 1, parts.len()));
    [parts[part], &[more], &foot].concat()
}

impl Page {
    /// A paragraph, wrapped at spaces.
    pub fn say(&mut self, emphasis: Emphasis, text: &str) {
        let mut line = String::new();
        for word in text.split_inclusive(' ') {
            if !line.is_empty() && width(&line) + width(word.trim_end()) > self.columns {
                self.lines.push((emphasis, std::mem::take(&mut line).trim_end().to_owned()));
            }
            line.push_str(word);
        }
        self.lines.push((emphasis, line));
    }

    pub fn say_each(&mut self, paragraphs: impl IntoIterator<Item = impl AsRef<str>>) {
        for paragraph in paragraphs {
            self.say(Emphasis::Plain, paragraph.as_ref());
        }
    }

    /// A line to each, in columns if there are many.
    pub fn say_abreast(&mut self, items: &[String]) {
        let Some(widest) = items.iter().map(|item| width(item)).max() else { return };
        let cell = widest + "   ".len();
        let abreast = items.len().div_ceil(MOST_ROWS).min(self.columns / cell).max(1);
        let rows = items.len().div_ceil(abreast);
        for row in 0..rows {
            let padded = |item: &String| item.clone() + &" ".repeat(cell - width(item));
            let line: String = items[row..].iter().step_by(rows).map(padded).collect();
            self.say(Emphasis::Plain, line.trim_end());
        }
        self.gap();
    }

    pub fn remind(&mut self, text: &str) {
        if self.squeeze < Squeeze::Reminders {
            self.say(Emphasis::Plain, text);
        }
    }

    pub fn gap(&mut self) {
        if self.squeeze < Squeeze::Gaps {
            self.say(Emphasis::Plain, "");
        }
    }
}
