//! How the cards were laid out, for the note that says what was understood.

use std::fmt::{self, Display, Formatter};

use pileplan::words::{count, quote};

/// Displays as the words after the number of cards: "52 cards" and then " in a list".
#[derive(Default)]
pub enum Layout {
    /// Numbers or playing cards with nothing around them, which needs no words.
    #[default]
    Plain,
    List,
    OneLine,
    OneToALine,
    OneToACell,
    OneToADigit,
    NumberedStack,
    StandardPack,
    Positions,
    Table {
        rows: usize,
        quantity_headings: Vec<String>,
    },
    /// `kind` is such as "a deck list" or "an MTGO deck".
    Deck {
        kind: &'static str,
        lines: usize,
    },
}

impl Display for Layout {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Plain => Ok(()),
            Self::List => f.write_str(" in a list"),
            Self::OneLine => f.write_str(" on one line"),
            Self::OneToALine => f.write_str(", one to a line"),
            Self::OneToACell => f.write_str(", one to a cell"),
            Self::OneToADigit => f.write_str(", one to a digit"),
            Self::NumberedStack => f.write_str(" in a numbered stack"),
            Self::StandardPack => f.write_str(" from a standard pack"),
            Self::Positions => f.write_str(", given by their positions"),
            Self::Table { rows, quantity_headings } => {
                write!(f, " in {}, ", count(*rows, "row"))?;
                if quantity_headings.is_empty() {
                    return f.write_str("no quantity column");
                }
                let quoted: Vec<String> =
                    quantity_headings.iter().map(|heading| quote(heading)).collect();
                write!(f, "quantity from {}", quoted.join(" plus "))
            }
            Self::Deck { kind, lines } => write!(f, " in {kind} of {}", count(*lines, "line")),
        }
    }
}
