//! A split of cards that nobody listed. Each step is chosen when it is reached, from a guess at how common
//! each value is, and from what the dealer has said of the piles so far.
//!
//! | File | Holds |
//! |---|---|
//! | `ladder` | A column's values in thin slices, with the share that is expected in each |
//! | `guesser` | The piles that one heap is dealt onto |
//! | `turn` | Where the dealer is, after all that they have said |
//! | `document`, `charts` | The steps if every guess were right; the same for paper |
//!
//! A saved place is only the list of what the dealer said. So the tables, and the rules in the first three
//! files, may never change. The page's `guide/guess` has the same rules, and `tests/guesses.json` holds both to them.

mod charts;
mod document;
mod guesser;
mod ladder;
mod surnames;
mod turn;

pub(crate) use self::charts::Chart;
pub(crate) use self::document::split;
pub use self::guesser::{Guesser, Heap, Method, Pile};
pub use self::turn::{Stage, Turn};
