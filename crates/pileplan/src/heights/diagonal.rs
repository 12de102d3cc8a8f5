//! With a virtual pile for every card, each round can be as even as its number of piles allows.
//!
//! Six cards on two rounds of three piles get the piles 0 1 2 0 1 2, and then 0 1 2 1 2 0. Without
//! the shift half way, cards 0 and 3 would share a pile in both rounds, and could never be parted.
//!
//! Card k gets pile k mod m in the first round. Each later round does the same, but shifts by one
//! whenever it would come back into step with the rounds before it. So no two cards have the same
//! piles throughout, and every round goes through its piles in turn.
//! That is one formula for each card and round.

use crate::base::bits::CHUNK;
use crate::base::packed::Packed;
use crate::model::round::{Deal, Round};
use crate::model::table::Types;

/// The rounds that deal these `cards`, top first, and the cards afterwards. They are numbered from 0, and
/// there must be a virtual pile for each.
pub(super) fn deal(types: &Types, mut cards: Vec<u32>) -> (Vec<Round>, Vec<u32>) {
    let count = cards.len().max(1) as u64;
    // The virtual piles of the rounds so far, counted no further than the cards.
    let mut earlier = 1;
    let mut rounds = Vec::new();
    for types in types {
        let piles = types.len() as u64;
        let together = earlier * piles;
        // After this many cards, the round would be back in step with the earlier ones.
        let period = earlier / greatest_common_divisor(earlier, piles) * piles;
        // No card reaches the count, and dividing is quicker in 32 bits.
        let [together, period] = [together, period].map(|cards| cards.min(count) as u32);
        // Once the earlier rounds tell all the cards apart, no shift is needed.
        let shift = |card: u32| if earlier < count { card % together / period } else { 0 };
        let mut deal = Packed::zeros(cards.len(), types.len());
        let mut chunk = [0; CHUNK];
        for (start, cards) in (0..).step_by(CHUNK).zip(cards.chunks(CHUNK)) {
            for (pile, &card) in chunk.iter_mut().zip(cards) {
                *pile = (card + shift(card)) % piles as u32;
            }
            deal.write(start, &chunk[..cards.len()]);
        }
        let round = Round { types: types.clone(), deal: Deal(deal) };
        cards = round.carry_out(&cards);
        rounds.push(round);
        earlier = together.into();
    }
    (rounds, cards)
}

fn greatest_common_divisor(one: u64, other: u64) -> u64 {
    if other == 0 { one } else { greatest_common_divisor(other, one % other) }
}
