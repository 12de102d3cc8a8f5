//! The cards that a machine may expect on its piles, so that its first pass can go by a chart.

use super::CardReader;
use super::card::Card;
use crate::options::Options;
use crate::read::forms::range::Range;
use crate::read::order::rule::Reading;
use crate::read::recipe::Key;
use crate::read::suggest::headings::is_same_column;

/// No more combinations of values are tried. Those that rules take away could leave few even of many.
const MOST_TRIED: usize = 10_000;

impl CardReader {
    /// The cards of the list that no rule takes. With no list: the values that the options name, if they
    /// are few enough to have one of the `piles` each.
    pub(crate) fn expected(&self, options: &Options, piles: usize) -> Option<Vec<Card>> {
        let is_left =
            |card: &Card| self.bins.iter().all(|bin| bin.fits_card(card) != Some(Ok(true)));
        if let Some(list) = &self.list {
            return Some(list.iter().filter(|card| is_left(card)).cloned().collect());
        }
        let mut combinations = vec![Vec::new()];
        for key in &self.keys {
            let values = known_values(key, options)?;
            if combinations.len() * values.len() > MOST_TRIED {
                return None;
            }
            let longer = |start: Vec<String>| {
                values.iter().map(move |value| [&start[..], std::slice::from_ref(value)].concat())
            };
            combinations = combinations.into_iter().flat_map(longer).collect();
        }
        let mut cards: Vec<Card> = combinations
            .into_iter()
            .filter_map(|values| self.with_values(values).ok())
            .filter(is_left)
            .collect();
        // Of a game's many rarities, a box has few.
        if let [only] = &self.keys[..]
            && matches!(only.rule.reading, Reading::Usual(_))
        {
            cards.truncate(piles);
        }
        (cards.len() <= piles).then_some(cards)
    }
}

/// The likeliest first.
fn known_values(key: &Key, options: &Options) -> Option<Vec<String>> {
    match &key.rule.reading {
        Reading::Listed(values) => Some(values.clone()),
        Reading::Usual(order) => Some(order.values_by_likelihood()),
        _ => {
            let is_its_own = |column: &str| {
                key.column.heading.is_empty() || is_same_column(column, &key.column.name)
            };
            let order = options.order.iter().rfind(|order| is_its_own(&order.column))?;
            let Range::Numbers(numbers) = Range::of_order(&order.values)? else { return None };
            let values = numbers.values.take(MOST_TRIED + 1);
            Some(values.map(|number| format!("{}{number}", numbers.prefix)).collect())
        }
    }
}
