//! What a split with no list says where it cannot hear the dealer: on paper, or from an earlier release's file.

pub(super) const RULE: &str = "Counts are only guesses. If a pile is too big to arrange in your \
     hand, deal it again by its next letter, the first in which its names differ: deal “Sa to Sh” by \
     the second letter, onto a few piles. Then finish those in order.";
/// For a screen that finishes piles.
pub(super) const REMINDER: &str =
    "If a pile is too big to arrange in your hand, first deal it again by its next letter.";

/// How to use the charts.
pub(crate) const BY_CHARTS: [&str; 5] = [
    "Deal them all by chart 1.",
    "Clear the table from the left. Finish each pile that is small, or identical in every column: arrange it, and put it \
     at the back of the finished box. From the first big pile on, put the piles at the front of the \
     waiting box, the last pile first, each with a slip behind it. Write its chart on the slip.",
    "Take the front waiting heap. Finish it if you can, or else deal it by its chart, and clear the \
     table again. Go on until no heap waits.",
    "If a big heap is all the same in one column, skip to the first chart of the next column.",
    "If a big heap has no chart, pick one from its middle. Deal it onto three piles: before that one, the same, and after it.",
];
