//! Plans the passes that are left, once a pass has shown the order of the deck.
//!
//! The deck 4 3 2 1 on two queues takes two passes, with the virtual piles 3 2 1 0. Their remainders,
//! 1 0 1 0, are the piles of the next pass. Their quotients are a route for the pass after that, which
//! still holds if some cards drop out. So each pass that is fed as expected leaves fewer to come.

use super::request::MachineRequest;
use crate::base::budget::Budget;
use crate::base::error::{MAX_ROUNDS, Result};
use crate::goal::answer::failed_replay;
use crate::goal::request::Request;
use crate::goal::task::Dealing;
use crate::model::deck::Deck;
use crate::model::round::Round;
use crate::model::table::Table;
use crate::planner::attempt::{Planner, SHORT_TURN};
use crate::rounds::digits::EmptyPiles;
use crate::rounds::word::mirror;

/// A limit on height makes planning a search. It gets about a fifth of a second for each number of
/// passes, measured in work, so that the same cards always get the same answers.
const SEARCH_TURN: usize = 2 * SHORT_TURN;

#[derive(Debug, Clone)]
pub(super) struct Route {
    pub(super) passes: usize,
    /// For each card of the deck, top first.
    pub(super) virtual_piles: Vec<u64>,
}

impl Route {
    /// The route with the fewest passes that is found for `deck`, which must fit on the piles. One that
    /// is already `known` stands, if the search finds none as short.
    fn shortest(deck: &Deck, request: &MachineRequest, known: Option<Self>) -> Result<Self> {
        let most_passes = known.as_ref().map_or(MAX_ROUNDS, |known| known.passes);
        let plain_sort = Request::default();
        let mut planner = Planner::new(plain_sort.task(deck)?);
        let clock = Budget::default().time_limit(None).threads(1).start();
        for passes in 1..=most_passes {
            let table = Table::uniform(request.handling.pile_type.into(), request.piles, passes);
            let answer = planner.attempt(&table, request.max_height, &clock.turn(SEARCH_TURN));
            if let Some(solution) = answer.found() {
                let rounds = solution.into_rounds(Dealing::ByPosition, EmptyPiles::Keep);
                return Ok(Self::of_rounds(&rounds, deck.len(), request));
            }
        }
        // With a virtual pile for each card, a plan is always found.
        known.ok_or_else(failed_replay)
    }

    /// As [`Self::shortest`], for a deck with these `ranks`. Unless its feed `shows_type`, a last pass had
    /// better not depend on that.
    pub(super) fn plan(
        ranks: Vec<u32>,
        shows_type: bool,
        request: &MachineRequest,
        known: Option<Self>,
    ) -> Result<Self> {
        if !shows_type && let Some(route) = Self::for_either_type(&ranks, request) {
            return Ok(route);
        }
        Self::shortest(&Deck::from_ranks(ranks)?, request, known)
    }

    /// One pass in which no pile has two different cards, if there are piles enough for these `ranks`. It
    /// sorts them whatever the type of the piles.
    fn for_either_type(ranks: &[u32], request: &MachineRequest) -> Option<Self> {
        let mut positions: Vec<usize> = (0..ranks.len()).collect();
        positions.sort_by_key(|&position| ranks[position]);
        let copies = positions.chunk_by(|&one, &other| ranks[one] == ranks[other]);
        let piles =
            copies.flat_map(|copies| copies.chunks(request.max_height.unwrap_or(usize::MAX)));
        let mut virtual_piles = vec![0; ranks.len()];
        for (pile, cards) in piles.enumerate() {
            if pile == request.piles {
                return None;
            }
            for &card in cards {
                virtual_piles[card] = pile as u64;
            }
        }
        Some(Self { passes: 1, virtual_piles })
    }

    /// Follows each card through the rounds, and takes its pile in each as one digit.
    fn of_rounds(rounds: &[Round], cards: usize, request: &MachineRequest) -> Self {
        let mut virtual_piles = vec![0; cards];
        let mut order: Vec<usize> = (0..cards).collect();
        let mut digit_value = 1;
        for (done, round) in rounds.iter().enumerate() {
            let later = request.type_of(rounds.len() - 1 - done);
            for (&card, pile) in order.iter().zip(round.deal.0.iter()) {
                let digit = mirror(pile as usize, request.piles, later);
                virtual_piles[card] += digit as u64 * digit_value;
            }
            order = round.carry_out(&order);
            digit_value *= request.piles as u64;
        }
        Self { passes: rounds.len(), virtual_piles }
    }
}
