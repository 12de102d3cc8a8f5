//! The one exact model: any trial as a formula for a SAT solver. It decides whatever the specialised
//! solvers leave open, in every build.
//!
//! Take the deck `B A B` and the target `A B ?`, on two stacks. The target is a row of three *slots*.
//! Slot 1 takes the card at position 2, and slots 2 and 3 share those at positions 1 and 3. The solver
//! picks a card and a pile for each slot, under these rules:
//!
//! * Each slot takes one of its allowed cards, and each card one slot ([`cards`]).
//! * The virtual pile never decreases from one slot to the next ([`piles`]).
//! * Neighbouring slots share a virtual pile only if their positions rise on a queue, or fall on a
//!   stack.
//! * No real pile is too tall.
//!
//! Here it may answer with positions 2 1 3 on piles 1 1 2.
//!
//! A chart has no positions. There, the copies of each card are a *piece* that covers adjacent slots
//! ([`pieces`]), and only wildcards may share a virtual pile with another piece. In a free order, the
//! tied groups are the pieces.
//!
//! [`choice::cnf`](crate::choice::cnf) is a different formula, and neither could serve for both. That one
//! picks only the types, and leaves the cards to the greedy scan, which knows nothing of heights or of
//! several rankings. This one has a variable for each card and pile, which would be hundreds of millions
//! for the decks that that one decides.

mod cards;
mod clauses;
pub(crate) mod last_round;
pub(crate) mod model;
mod number;
mod pieces;
mod piles;
