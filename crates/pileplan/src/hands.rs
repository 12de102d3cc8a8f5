//! Fair hands in one round: draw who gets each card, and deal it straight there.
//!
//! Take a uniform order of the cards, and give its first places to the first hand, the next places
//! to the second, and so on. Every sharing of the cards comes from equally many orders, so all are
//! equally likely. The order within a hand does not matter, so each hand needs just one pile.

use crate::base::error::{Error, MAX_CARDS, Result, within};
use crate::base::packed::Packed;
use crate::base::random::{Random, system_order};
use crate::base::words::{count, number};
use crate::model::deck::Deck;
use crate::model::groups::pick;
use crate::model::plan::Plan;
use crate::model::round::{Deal, Round};
use crate::model::table::PileType;

/// Shares `cards` cards into hands of these `sizes`, with every sharing equally likely.
///
/// The plan has one round, dealt face down. It has a pile for each hand, in the order of `sizes`,
/// and one more if any cards are left over. The returned deck's ranks are the pile of each card.
///
/// Only *which* cards a pile gets is random. **The cards left over are not shuffled**, and nor is
/// any hand: each pile keeps the order of the deck, reversed. A `seed` works as in
/// [`shuffle`](crate::shuffle).
///
/// ```
/// // Skat: three hands of ten, and two cards for the middle.
/// let (_, plan) = pileplan::deal_hands(32, &[10, 10, 10, 2], None)?;
/// assert_eq!(plan.rounds()[0].heights(), [10, 10, 10, 2]);
///
/// // Two hands of five leave 42 cards, on a third pile.
/// let (_, plan) = pileplan::deal_hands(52, &[5, 5], None)?;
/// assert_eq!(plan.rounds()[0].heights(), [5, 5, 42]);
/// # Ok::<(), pileplan::Error>(())
/// ```
///
/// # Errors
/// If there is no hand, a hand is empty, the hands take more cards than there are, there are more
/// than [`MAX_CARDS`], or the system has no randomness to give.
pub fn deal_hands(cards: usize, sizes: &[usize], seed: Option<&str>) -> Result<(Deck, Plan)> {
    within(cards, MAX_CARDS, "cards")?;
    let heights = pile_heights(cards, sizes)?;
    let mut pile_of_place = Vec::with_capacity(cards);
    for (pile, &height) in (0_u32..).zip(&heights) {
        pile_of_place.extend(std::iter::repeat_n(pile, height));
    }
    let place_of_card = match seed {
        Some(seed) => Random::seeded(seed, 0).order(cards),
        None => system_order(cards)?,
    };
    let pile_of_card = pick(&pile_of_place, &place_of_card);
    let round = Round {
        types: vec![PileType::Stack; heights.len()],
        deal: Deal(Packed::new(&pile_of_card)),
    };
    Ok((Deck::from_dense(pile_of_card), Plan::proven(vec![round], None)))
}

/// The `sizes`, and then the number of cards left over, if any are.
fn pile_heights(cards: usize, sizes: &[usize]) -> Result<Vec<usize>> {
    if sizes.is_empty() {
        return Err(Error::input("there must be at least one hand"));
    }
    if let Some(index) = sizes.iter().position(|&size| size == 0) {
        return Err(Error::input(format!("hand {} has no cards", number(index + 1))));
    }
    let wanted = sizes.iter().copied().fold(0, usize::saturating_add);
    if wanted > cards {
        let wanted = count(wanted, "card");
        let cards = number(cards);
        return Err(Error::input(format!("the hands take {wanted}, but the deck has {cards}")));
    }
    let mut heights = sizes.to_vec();
    if wanted < cards {
        heights.push(cards - wanted);
    }
    Ok(heights)
}
