//! Names a split's piles by ranges that can be read off a card, and that leave no gap.

mod columns;
mod edge;
mod lead;
mod letters;
mod ruler;
mod suits;

pub(crate) use self::columns::Columns;
