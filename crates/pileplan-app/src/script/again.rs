//! Dealing a pile again by its next letter, where a guess made it too big for the hand.

/// What to know beforehand. The page's `guide/split/deal-again.js` lays the same rule out as labels.
pub(super) const RULE: &str = "Counts are only guesses. If a pile is too big to arrange in your \
     hand, deal it again by its next letter, the first in which its names differ: deal “S to Sh” by \
     the second letter, onto a few piles. Then finish those in order.";
/// For a screen that finishes piles.
pub(super) const REMINDER: &str =
    "If a pile is too big to arrange in your hand, first deal it again by its next letter.";
