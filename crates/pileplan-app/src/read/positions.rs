//! A list that gives the position of each card, in place of the card at each position.

use pileplan::{Deck, Positions};

use super::order::amounts::Mark;
use super::order::column::Column;
use super::order::rule::{Reading, Rule};
use super::rows::Rows;
use crate::message::{Cause, Result};

/// The card at each position. `2 3 1` puts card 1 second, card 2 third and card 3 first, so it
/// gives `3 1 2`. If the positions count from 0, so do the cards.
pub(super) fn to_cards(rows: &Rows) -> Result<Rows> {
    let column = match &rows.columns[..] {
        [column] if rows.len() == rows.cards() && rows.wildcards.is_empty() => column,
        _ => return Err(Cause::PositionsOfATable.into()),
    };
    let mut numbers: Vec<u32> = Vec::new();
    for (card, cell) in (1..).zip(column.cells.iter()) {
        let Ok(number) = cell.parse() else {
            return Err(Cause::BadPosition { card, found: cell.to_owned() }.into());
        };
        numbers.push(number);
    }
    // The library counts from 1.
    let counts_from_zero = numbers.contains(&0);
    let shift = u32::from(counts_from_zero);
    for number in &mut numbers {
        *number = number.saturating_add(shift);
    }
    let deck = Deck::from_positions(&Positions::from_numbers(numbers)?);
    let cards = deck.rank_numbers().map(|card| card - shift).collect();
    let rule = Rule::new(Reading::Amounts(Mark::Point), false, &column.rule.alphabet)?;
    let columns = vec![Column::new("", rule, cards)];
    Ok(Rows { columns, left_out: rows.left_out.clone(), ..Rows::default() })
}
