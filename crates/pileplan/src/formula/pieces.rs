//! Cards that must end side by side, as pieces that tile the slots.
//!
//! For the cards `A A B B C C D` and the target `? A ...`, there are three kinds of piece: the As,
//! which start at slot 0 or 1; two pairs; and one single card. It makes no difference which pair goes
//! where, so the solver is never asked.

use std::collections::BTreeMap;

use super::clauses::{Clauses, Lit};
use super::piles::Link;
use crate::model::groups::Groups;
use crate::model::pattern::Pattern;
use crate::wildcards::together::rooms;

/// One kind of piece.
pub(super) struct Piece {
    pub(super) size: usize,
    /// There is a piece for each of these cards, made of its copies.
    pub(super) cards: Vec<u32>,
    /// The slots at which one can start.
    pub(super) starts: Vec<usize>,
}

/// The pieces of a chart.
pub(super) struct ChartPieces {
    pieces: Vec<Piece>,
    /// So many of the first are named by the target, and need a virtual pile to themselves.
    named: usize,
    /// The positions of each card's copies.
    held: Groups,
}

pub(super) struct Tiling {
    pieces: Vec<Piece>,
    /// For each kind of piece and each of its starts, that one starts there.
    is_at: Vec<Vec<Lit>>,
    /// For each slot, and for the end, that some piece starts there.
    is_edge: Vec<Lit>,
}

impl ChartPieces {
    /// Each rank is a named card, in its one place.
    pub(super) fn of_ranks(ranks: &[u32]) -> Self {
        let held = Groups::new(ranks);
        let piece = |rank: usize| Piece {
            size: held.get(rank).len(),
            cards: vec![rank as u32],
            starts: vec![held.starts[rank] as usize],
        };
        Self { pieces: (0..held.len()).map(piece).collect(), named: held.len(), held }
    }

    pub(super) fn of_pattern(pattern: &Pattern) -> Self {
        let mut pieces = Vec::new();
        for room in rooms(pattern) {
            let size = pattern.copies(room.card);
            pieces.push(Piece { size, cards: vec![room.card], starts: room.starts.collect() });
        }
        let named = pieces.len();
        let mut by_size = BTreeMap::<usize, Vec<u32>>::new();
        for card in pattern.unnamed() {
            by_size.entry(pattern.copies(card)).or_default().push(card);
        }
        for (size, cards) in by_size {
            pieces.push(Piece { size, cards, starts: wild_starts(&pattern.target, size) });
        }
        Self { pieces, named, held: pattern.held.clone() }
    }

    /// The same pieces, but a named one may share its pile too.
    pub(super) fn sharing_piles(self) -> Self {
        Self { named: 0, ..self }
    }

    /// About how many variables and clauses their tiling takes.
    pub(super) fn size(&self) -> usize {
        let size = |piece: &Piece| piece.starts.len() * (piece.size + piece.cards.len());
        self.pieces.iter().map(size).sum()
    }

    /// Lays the pieces out so that each lies on one virtual pile, and a named one lies alone.
    pub(super) fn lay_out(self, clauses: &mut Clauses, links: &[Link]) -> (Tiling, Groups) {
        let tiling = Tiling::new(clauses, self.pieces, links.len() + 1);
        for (link, &is_edge) in links.iter().zip(&tiling.is_edge[1..]) {
            clauses.add([is_edge, link.together]);
        }
        for (piece, is_at) in tiling.pieces.iter().zip(&tiling.is_at).take(self.named) {
            for (&start, &is_at) in piece.starts.iter().zip(is_at) {
                let before = links[..start].last();
                let after = links.get(start + piece.size - 1);
                for link in before.into_iter().chain(after) {
                    clauses.add([!is_at, !link.together]);
                }
            }
        }
        (tiling, self.held)
    }
}

/// The slots from which `size` wildcards follow in a row.
fn wild_starts(target: &[Option<u32>], size: usize) -> Vec<usize> {
    let mut starts = Vec::new();
    let mut wildcards = 0;
    for (slot, card) in target.iter().enumerate() {
        wildcards = if card.is_none() { wildcards + 1 } else { 0 };
        if wildcards >= size {
            starts.push(slot + 1 - size);
        }
    }
    starts
}

impl Tiling {
    pub(super) fn new(clauses: &mut Clauses, pieces: Vec<Piece>, slots: usize) -> Self {
        let mut is_edge: Vec<Lit> = (0..slots).map(|_| clauses.variable()).collect();
        is_edge.push(clauses.constant(true));
        clauses.add([is_edge[0]]);
        // For each slot, the ways for a piece to start there.
        let mut ways = vec![Vec::new(); slots];
        let mut is_at = Vec::new();
        for piece in &pieces {
            let at_starts: Vec<Lit> = piece.starts.iter().map(|_| clauses.variable()).collect();
            for (&start, &is_here) in piece.starts.iter().zip(&at_starts) {
                let end = start + piece.size;
                clauses.add([!is_here, is_edge[start]]);
                for &inside in &is_edge[start + 1..end] {
                    clauses.add([!is_here, !inside]);
                }
                clauses.add([!is_here, is_edge[end]]);
                ways[start].push(is_here);
            }
            clauses.exactly(piece.cards.len(), &at_starts);
            is_at.push(at_starts);
        }
        for (ways, &is_edge) in ways.iter().zip(&is_edge) {
            clauses.add(ways.iter().copied().chain([!is_edge]));
            clauses.at_most(1, ways);
        }
        Self { pieces, is_at, is_edge }
    }

    /// A literal that holds exactly when a piece of this kind covers `slot`.
    pub(super) fn covers(&self, clauses: &mut Clauses, kind: usize, slot: usize) -> Lit {
        let piece = &self.pieces[kind];
        let covers = clauses.variable();
        let mut ways = vec![!covers];
        for (&start, &is_at) in piece.starts.iter().zip(&self.is_at[kind]) {
            if (start..start + piece.size).contains(&slot) {
                clauses.add([!is_at, covers]);
                ways.push(is_at);
            }
        }
        clauses.add(ways);
        covers
    }

    /// The position of each slot's card in the solution that was found.
    pub(super) fn matching(&self, clauses: &Clauses, held: &Groups) -> Vec<u32> {
        let mut matching = vec![0; held.positions.len()];
        for (piece, is_at) in self.pieces.iter().zip(&self.is_at) {
            let starts = piece.starts.iter().zip(is_at).filter(|&(_, &is_at)| clauses.holds(is_at));
            for ((&start, _), &card) in starts.zip(&piece.cards) {
                matching[start..start + piece.size].copy_from_slice(held.get(card as usize));
            }
        }
        matching
    }
}
