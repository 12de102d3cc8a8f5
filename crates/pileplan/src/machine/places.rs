//! Follows a route, though cards may be missing, misread or out of place.
//!
//! A route works as long as each virtual pile gets its own cards in the expected order. How the piles
//! take turns does not matter, and nor does a card that never comes. So each virtual pile is a row of
//! *places*, one for each different card, and a card is dealt only to a place that is still open.
//!
//! Say the deck is one row, 11 12 13 14 15 16, and 11 has been dealt.
//!
//! - If 13 comes, 12 has probably ridden along with another card, since it is due. 13 is dealt, and 12's
//!   place closes. Should 12 turn up later, it is rejected.
//! - If 16 comes, it is probably a stray or a misread. Dealing it would close the places of three cards
//!   that are not yet due, so it is rejected as too early.
//! - If 14 comes, it is rejected too. But if 15 follows, 12 and 13 are really gone, and 15 is dealt.
//!
//! The [tracker](super::tracker) says which cards are due. A card may pass over those, and over one more
//! for each that its row has just rejected as too early.
//! If `k` cards are really gone, that rejects at most `k` good ones. If the early cards were the faulty
//! ones, it passes over one good card for each. That aims at two cards for each fault.
//! Simulation bears it out, but it is not proven.

use super::request::MachineRequest;
use super::route::Route;
use super::tracker::Tracker;
use crate::model::groups::Groups;

#[derive(Debug, Clone)]
struct Place {
    row: u32,
    /// How many more copies the route puts here. Others are welcome too, unless heights are limited.
    room: u32,
    /// As `room`, less any copies that came too early and were rejected.
    awaited: u32,
    /// Where its last copy lies in the deck.
    last_position: u32,
}

/// The places of one virtual pile.
#[derive(Debug, Clone)]
struct Row {
    virtual_pile: u64,
    /// The place of the last card that was dealt. Those before it are closed.
    first_open: usize,
    /// How many cards have come too early since one was dealt.
    too_early: usize,
}

#[derive(Debug, Clone)]
pub(super) struct Places {
    pub(super) request: MachineRequest,
    /// How many passes follow this one.
    pub(super) later: usize,
    rows: Vec<Row>,
    /// Row after row.
    all: Vec<Place>,
    /// The places of each card. Its copies may be shared among several rows.
    of_card: Groups,
}

impl Places {
    /// For a route of the deck that has these cards, top first.
    pub(super) fn new(deck: &[u32], route: &Route, request: MachineRequest) -> Self {
        let virtual_pile = |position: u32| route.virtual_piles[position as usize];
        let mut positions: Vec<u32> = (0..deck.len() as u32).collect();
        positions.sort_by_key(|&position| virtual_pile(position));
        let mut rows = Vec::new();
        let mut places = Vec::new();
        let mut cards = Vec::new();
        for row in positions.chunk_by(|&one, &other| virtual_pile(one) == virtual_pile(other)) {
            let first_open = places.len();
            for copies in row.chunk_by(|&one, &other| deck[one as usize] == deck[other as usize]) {
                let last_position = copies[copies.len() - 1];
                let room = copies.len() as u32;
                places.push(Place { row: rows.len() as u32, room, awaited: room, last_position });
                cards.push(deck[last_position as usize]);
            }
            rows.push(Row { virtual_pile: virtual_pile(row[0]), first_open, too_early: 0 });
        }
        Self { request, later: route.passes - 1, rows, all: places, of_card: Groups::new(&cards) }
    }

    /// The virtual pile for `card`, unless it must be rejected. The `tracker` has just seen it.
    pub(super) fn deal(&mut self, card: u32, tracker: &Tracker) -> Option<u64> {
        let index = self.best_place(card, tracker)?;
        let is_too_early = self.passed_over(index, tracker).is_none();
        let place = &mut self.all[index];
        let row = &mut self.rows[place.row as usize];
        place.awaited = place.awaited.saturating_sub(1);
        if is_too_early {
            row.too_early += 1;
            return None;
        }
        place.room = place.room.saturating_sub(1);
        row.first_open = index;
        row.too_early = 0;
        Some(row.virtual_pile)
    }

    /// The virtual pile that the route has for `card`, whether or not it comes in its turn.
    pub(super) fn deal_out_of_turn(&mut self, card: u32) -> Option<u64> {
        let index = self.own(card).min_by_key(|&index| self.all[index].room == 0)?;
        self.all[index].room = self.all[index].room.saturating_sub(1);
        Some(self.row_of(index).virtual_pile)
    }

    fn own(&self, card: u32) -> impl Iterator<Item = usize> {
        let card = card as usize;
        let own = if card < self.of_card.len() { self.of_card.get(card) } else { &[] };
        own.iter().map(|&index| index as usize)
    }

    /// The best of the card's open places. If any is within reach, it is one that has room; then the one
    /// that passes over the fewest; then the first to close. With a sound feeder, that gives each row just
    /// the copies that the route does.
    fn best_place(&self, card: u32, tracker: &Tracker) -> Option<usize> {
        let open = self.own(card).filter(|&index| self.is_open(index));
        open.min_by_key(|&index| {
            let place = &self.all[index];
            let passed_over = self.passed_over(index, tracker);
            (passed_over.is_none(), place.room == 0, passed_over, place.last_position)
        })
    }

    fn row_of(&self, index: usize) -> &Row {
        &self.rows[self.all[index].row as usize]
    }

    fn is_open(&self, index: usize) -> bool {
        let row = self.row_of(index);
        // One card too many could overfill a pile in each pass to come.
        let has_room = self.all[index].room > 0 || self.request.max_height.is_none();
        index >= row.first_open && has_room
    }

    /// How many awaited cards would lose their places to a card in this one, unless that is too many.
    fn passed_over(&self, index: usize, tracker: &Tracker) -> Option<usize> {
        let row = self.row_of(index);
        let mut cards = 0;
        let mut not_yet_due = 0;
        for place in &self.all[row.first_open..index] {
            cards += place.awaited as usize;
            if !tracker.is_due(place.last_position as usize) {
                not_yet_due += place.awaited as usize;
            }
            if not_yet_due > row.too_early {
                return None;
            }
        }
        Some(cards)
    }
}
