//! How a deck is read: its first and last rows, and those left out.

use std::io::{self, Write};

use pileplan::words::{count, number};
use serde_json::{Value, json};

use super::escape;
use crate::message::{Error, Remark, Setting, Wording};
use crate::read::Inspection;

/// So many rows at each end show whether a title or a footer has crept in.
const ROWS_AT_EACH_END: usize = 5;

/// One row as it was read. In a list, where a line may have many cards, it is one card.
struct Read<'a> {
    number: usize,
    copies: usize,
    card: &'a str,
}

/// What a front end calls the settings in its JSON, and how it writes them.
pub type Spelling<'a> = (&'static str, &'a dyn Fn(&[Setting]) -> Value);

/// A question as data.
pub fn question_json(question: &Error, wording: &dyn Wording, (name, spell): Spelling) -> Value {
    let answers = question.answers.iter();
    let answers =
        answers.map(|answer| json!({"label": answer.label, name: spell(&answer.settings)}));
    let text = Error { places: Vec::new(), ..question.clone() }.without_answers(wording);
    json!({"text": text, "answers": answers.collect::<Vec<_>>()})
}

impl Inspection {
    /// The first rows, and the last of the others.
    fn ends(&self) -> [Vec<Read<'_>>; 2] {
        let cards = self.cards.labels.len();
        let line = |card: usize| self.lines.get(card).map_or(card + 1, |&line| line as usize);
        // The copies of a row lie together, and the cards of a deck file may share a line.
        let is_first_copy = |&card: &usize| {
            card == 0
                || line(card) != line(card - 1)
                || self.cards.labels.get(card) != self.cards.labels.get(card - 1)
        };
        let read = |card: usize| Read {
            number: line(card),
            copies: 1 + (card + 1..cards).take_while(|next| !is_first_copy(next)).count(),
            card: self.cards.labels.get(card),
        };
        let mut rows = (0..cards).filter(is_first_copy);
        let first = rows.by_ref().take(ROWS_AT_EACH_END).map(read).collect();
        let mut last: Vec<Read> = rows.rev().take(ROWS_AT_EACH_END).map(read).collect();
        last.reverse();
        [first, last]
    }

    /// What is known even while there is a question. It is short, however large the deck.
    fn outline(&self, wording: &dyn Wording, spelling: Spelling) -> Value {
        let [first, last] = self.ends().map(|rows| {
            let row = |Read { number, copies, card }| json!({"row": number, "copies": copies, "card": card});
            rows.into_iter().map(row).collect::<Vec<_>>()
        });
        let questions =
            self.question.iter().map(|question| question_json(question, wording, spelling));
        json!({
            "questions": questions.collect::<Vec<_>>(),
            "notes": self.cards.notes.iter().map(|note| note.worded(wording)).collect::<Vec<_>>(),
            "columns": self.columns,
            "first": first,
            "last": last,
        })
    }

    /// The outline, and every row left out. With nothing to ask, it has the deck too, and the
    /// settings that repeat this reading.
    pub fn json(&self, wording: &dyn Wording, spelling: Spelling) -> crate::message::Result<Value> {
        let mut json = self.outline(wording, spelling);
        let left_out = self
            .left_out
            .iter()
            .map(|(row, text, why)| json!({"row": row, "text": text, "why": why.to_string()}));
        json["left_out"] = left_out.collect();
        if self.question.is_none() {
            self.cards.labels.check_size()?;
            json["cards"] = self.cards.labels.iter().collect();
            json["ranks"] = self.cards.deck.rank_numbers().collect();
            json[spelling.0] = spelling.1(&self.settings);
        }
        Ok(json)
    }

    /// The notes, the rows as read, and then each that was left out, in place of the notes on those.
    pub fn write(&self, wording: &dyn Wording, out: &mut dyn Write) -> io::Result<()> {
        for note in &self.cards.notes {
            if !matches!(*note.cause, Remark::LeftOut { .. }) {
                writeln!(out, "{}", escape::plain(&note.worded(wording)))?;
            }
        }
        writeln!(out)?;
        let noun = if self.lines.is_empty() { "card" } else { self.noun };
        let [first, last] = self.ends();
        let shown: usize = first.iter().chain(&last).map(|row| row.copies).sum();
        let between = self.cards.labels.len() - shown;
        for (index, Read { number: row, copies, card }) in first.iter().chain(&last).enumerate() {
            if index == first.len() && between > 0 {
                writeln!(out, "  and {} between", count(between, "card"))?;
            }
            let times =
                if *copies == 1 { String::new() } else { format!("{} × ", number(*copies)) };
            writeln!(out, "  {noun} {row}: {times}{}", escape::plain(card))?;
        }
        if self.left_out.iter().len() > 0 {
            writeln!(out, "\nLeft out:")?;
        }
        for (row, text, why) in self.left_out.iter() {
            writeln!(out, "  {} {row}, {why}: {}", self.noun, escape::plain(text))?;
        }
        Ok(())
    }
}
