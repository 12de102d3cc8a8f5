//! Names a split's piles by ranges that can be read off a card, and that leave no gap.

mod edge;
mod letters;
mod ruler;
mod suits;

pub(crate) use self::ruler::Ruler;
