//! Rules of thumb that the readers of deck lists and of spreadsheets share.

/// Most games allow this many copies of a card in a deck, so few quantities are larger.
pub(super) const PLAYSET: usize = 4;
/// This many lines below the last card may say where a list came from. More are no footer.
pub(super) const LONGEST_FOOTER: usize = 4;
