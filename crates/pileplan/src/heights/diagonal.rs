//! With a virtual pile for every card, each round can be as even as its number of piles allows.
//!
//! Six cards on two rounds of three piles get the piles 0 1 2 0 1 2, and then 0 1 2 1 2 0. Without
//! the shift half way, cards 0 and 3 would share a pile in both rounds, and could never be parted.
//!
//! Card k gets pile k mod m in the first round. Each later round does the same, but shifts by one
//! whenever it would come back into step with the rounds before it. So no two cards have the same
//! piles throughout, and every round goes through its piles in turn.
//! That is one formula for each card and round.

use crate::model::table::Types;

/// For each round, the pile of each of `cards` cards. There must be that many virtual piles.
pub(super) fn charts(types: &Types, cards: usize) -> Vec<Vec<u32>> {
    let cards = cards as u64;
    // The virtual piles of the rounds so far, counted no further than the cards.
    let mut earlier = 1;
    let mut charts = Vec::new();
    for round in types {
        let piles = round.len() as u64;
        let together = earlier * piles;
        // After this many cards, the round would be back in step with the earlier ones.
        let period = earlier / greatest_common_divisor(earlier, piles) * piles;
        // Once the earlier rounds tell all the cards apart, no shift is needed.
        let shift = |card: u64| if earlier < cards { card % together / period } else { 0 };
        charts.push((0..cards).map(|card| ((card + shift(card)) % piles) as u32).collect());
        earlier = together.min(cards.max(1));
    }
    charts
}

fn greatest_common_divisor(one: u64, other: u64) -> u64 {
    if other == 0 { one } else { greatest_common_divisor(other, one % other) }
}
