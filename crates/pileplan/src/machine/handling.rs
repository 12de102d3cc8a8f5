//! How the piles become the next deck, and what a machine learns about that.
//!
//! A machine that was told "stacks" finds in pass 2 that the piles were queues. It believes that from
//! then on. Another finds the piles gathered rightly for pass 2, and backwards for pass 3. That was a
//! slip, so it expects them rightly again. Each pass is a vote, and a tie goes to what was stated.
//!
//! No pass shows how the finished deck is gathered. So a machine finishes only on a handling that it is
//! sure of, or where the doubt makes no difference.

use crate::model::table::PileType;

/// How a [`Machine`](crate::Machine)'s piles become the deck of the next pass.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Handling {
    /// The type of every pile.
    pub pile_type: PileType,
    /// Whether the last pile of [`pick_up`](crate::PassEnd::pick_up) ends on top, and not the first.
    pub is_reversed: bool,
}

impl Handling {
    pub(super) fn with_other_type(self) -> Self {
        Self { pile_type: self.pile_type.swapped(), ..self }
    }

    pub(super) fn with_other_order(self) -> Self {
        Self { is_reversed: !self.is_reversed, ..self }
    }
}

/// What one pass shows of the handling before it.
#[derive(Debug, Clone, Copy)]
pub(super) struct Evidence {
    pub(super) handling: Handling,
    /// A pile of one card, or of copies, is the same deck as a stack and as a queue.
    pub(super) shows_type: bool,
    /// A single pile is the same deck in either order.
    pub(super) shows_order: bool,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Habit {
    stated: Handling,
    /// Whether a person has given the type, or a pass has shown it.
    is_type_known: bool,
    is_order_known: bool,
    /// The passes that showed the other type, less those that showed the stated one.
    for_other_type: i32,
    for_other_order: i32,
}

impl Habit {
    pub(super) fn new(stated: Handling, is_type_known: bool) -> Self {
        Self { stated, is_type_known, is_order_known: true, for_other_type: 0, for_other_order: 0 }
    }

    pub(super) fn after(
        mut self,
        Evidence { handling, shows_type, shows_order }: Evidence,
    ) -> Self {
        let vote = |is_as_stated| if is_as_stated { -1 } else { 1 };
        if shows_type {
            self.is_type_known = true;
        }
        // A deck that reads the same backwards may show that the type or else the order is wrong, and not
        // which. The type is the likelier, but it is not known yet.
        if shows_type || handling.pile_type != self.likeliest().pile_type {
            self.for_other_type += vote(handling.pile_type == self.stated.pile_type);
        }
        if shows_order {
            self.is_order_known = true;
            self.for_other_order += vote(handling.is_reversed == self.stated.is_reversed);
        }
        self
    }

    /// The other handlings that could well be the real one. One backward gathering may have been a slip.
    pub(super) fn rivals(self) -> impl Iterator<Item = Handling> {
        let other_type = (!self.is_type_known).then(|| self.likeliest().with_other_type());
        let other_order = (!self.is_order_known || self.for_other_order == 1)
            .then(|| self.likeliest().with_other_order());
        other_type.into_iter().chain(other_order)
    }

    /// A person's word is taken for a first pass. Later ones can show the handling, and must.
    pub(super) fn after_first_pass(self) -> Self {
        Self { is_type_known: false, is_order_known: false, ..self }
    }

    /// The handling to expect.
    pub(super) fn likeliest(self) -> Handling {
        let mut handling = self.stated;
        if self.for_other_type > 0 {
            handling = handling.with_other_type();
        }
        if self.for_other_order > 0 {
            handling = handling.with_other_order();
        }
        handling
    }
}
