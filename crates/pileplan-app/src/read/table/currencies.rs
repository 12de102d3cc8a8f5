//! Prices whose currency has a column of its own.

use std::ops::ControlFlow::{Break, Continue};

use pileplan::words::quote;

use super::head::{KeptCell, KeptRow};
use super::headings::{Role, bare};
use crate::message::{Note, Remark, Result};
use crate::read::grid::cells::Grid;
use crate::read::keys::amounts::is_amount;

const HEADINGS: [&str; 5] = ["currency", "währung", "devise", "moneda", "valuta"];
/// These count only as a whole heading, since "Current price" starts with one.
const SHORT_HEADINGS: [&str; 3] = ["cur", "curr", "ccy"];

/// A note with two amounts in different currencies, if one of the sort `keys` has any.
pub(super) fn note(grid: &dyn Grid, header: &KeptRow, keys: &[KeptCell]) -> Result<Option<Note>> {
    let Some((price, currency)) = columns(header, keys) else { return Ok(None) };
    // The first amount in each currency.
    let mut seen: Vec<(String, String)> = Vec::new();
    grid.each_row(&mut |row| {
        let amount = row.cell(price).text;
        let sign = row.cell(currency).text;
        let is_new =
            !sign.is_empty() && !seen.iter().any(|(old, _)| old.eq_ignore_ascii_case(sign));
        if is_new && row.number > header.number && is_amount(amount) {
            let cited = format!("{} in row {}", quote(&format!("{amount} {sign}")), row.number);
            seen.push((sign.to_owned(), cited));
        }
        Ok(if seen.len() > 1 { Break(()) } else { Continue(()) })
    })?;
    let [(_, one), (_, other)] = &seen[..] else { return Ok(None) };
    Ok(Some(Note::new(Remark::Currencies([one.clone(), other.clone()]))))
}

/// The columns of a key that is money and of its currency, unless that is a key too. Under a heading
/// that we do not know, such as "Value", money is what stands beside a currency.
fn columns(header: &KeptRow, keys: &[KeptCell]) -> Option<(usize, usize)> {
    keys.iter().find_map(|key| {
        let distance = |cell: &&KeptCell| cell.column.abs_diff(key.column);
        let currency = header.cells.iter().filter(|cell| is_currency(cell)).min_by_key(distance)?;
        let is_money = match Role::of(&key.text) {
            Some(role) => role == Role::Price,
            None => distance(&currency) == 1,
        };
        (is_money && !keys.contains(currency)).then_some((key.column, currency.column))
    })
}

fn is_currency(heading: &KeptCell) -> bool {
    let heading = bare(&heading.text);
    HEADINGS.iter().any(|word| heading.contains(word)) || SHORT_HEADINGS.contains(&heading.as_str())
}

/// Whether this is an "Amount" beside a currency, in a `header` that has no price for it to belong to.
pub(super) fn is_amount_of_money(heading: &KeptCell, header: &[KeptCell]) -> bool {
    let is_beside = |cell: &KeptCell| cell.column.abs_diff(heading.column) == 1;
    bare(&heading.text) == "amount"
        && header.iter().any(|cell| is_beside(cell) && is_currency(cell))
        && !header.iter().any(|cell| Role::of(&cell.text) == Some(Role::Price))
}
