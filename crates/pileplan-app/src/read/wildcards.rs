//! Wildcards in a target: `?` for any one card, and `...` for all the rest.

use super::detect;
use super::keys::amounts;
use super::lists::deck_list;
use super::rows::{Rows, Wildcard, bounded};
use super::source::named_form;
use crate::cards::labels::Labels;
use crate::cards::playing_cards::Card;
use crate::cards::typed_cards;
use crate::cards::words::{numbered_lines, words};
use crate::message::{Cause, Result, Side};
use crate::options::{Form, Options};

const ONE: &str = "?";
/// Phones turn three dots into one sign.
const SIGNS: [&str; 3] = [ONE, "...", "…"];

/// The signs that are wildcards here.
#[derive(Default)]
pub(super) struct Signs(Vec<&'static str>);

impl Signs {
    pub(super) fn all() -> Self {
        Self(SIGNS.to_vec())
    }

    /// Those that are not the name of a card in `deck`.
    pub(super) fn beside(deck: &Rows) -> Self {
        let is_name = |sign: &str| deck.columns[0].cells.iter().any(|cell| cell == sign);
        Self(SIGNS.into_iter().filter(|sign| !is_name(sign)).collect())
    }

    fn has(&self, item: &str) -> bool {
        self.0.contains(&item)
    }

    /// Reads text in which these signs may stand among the cards.
    pub(super) fn read(&self, text: &str, options: &Options, side: Side) -> Result<Rows> {
        if !self.0.iter().any(|sign| text.contains(sign)) {
            return detect::read(text, options, side);
        }
        let form = named_form(options, side);
        if matches!(form, None | Some(Form::PlayingCards))
            && let Some(items) = self.among_playing_cards(text)
        {
            return Ok(self.take_from(Rows::list(items, "")));
        }
        if form.is_none() && words(text).all(|word| self.has(word) || amounts::is_plain(word)) {
            return Ok(self.take_from(Rows::list(bounded(words(text))?, "")));
        }
        match self.on_lines_of_their_own(text, options, side) {
            Some(rows) => Ok(rows),
            None => Ok(self.take_from(detect::read(text, options, side)?)),
        }
    }

    /// The cards and the signs, if there is nothing else. Here a sign needs no space beside it.
    fn among_playing_cards(&self, text: &str) -> Option<Labels> {
        let spaced = self
            .0
            .iter()
            .fold(text.to_owned(), |text, sign| text.replace(sign, &format!(" {sign} ")));
        let (mut items, mut has_card) = (Labels::default(), false);
        let words: Vec<&str> = words(&spaced).collect();
        for run in words.chunk_by(|a, b| !self.has(a) && !self.has(b)) {
            if self.has(run[0]) {
                items.push(run[0]);
                continue;
            }
            has_card = true;
            for card in typed_cards::read(&run.join(" ")).ok()? {
                items.push(&card.to_string());
            }
        }
        has_card.then_some(items)
    }

    /// A deck list or a table, in which some lines hold just a sign.
    fn on_lines_of_their_own(&self, text: &str, options: &Options, side: Side) -> Option<Rows> {
        let signs: Vec<(usize, &str)> =
            numbered_lines(text).filter(|(_, line)| self.has(line)).collect();
        signs.first()?;
        // A blank line would start a sideboard, so each such line is dropped, and the rest move up.
        let kept: Vec<&str> = text.lines().filter(|line| !self.has(line.trim())).collect();
        let kept = kept.join("\n");
        let is_deck_list = named_form(options, side).is_none() && deck_list::fits(&kept);
        let read = if is_deck_list {
            deck_list::read(&kept, options)
        } else {
            detect::read(&kept, options, side)
        };
        let mut rows = read.ok().filter(|rows| !rows.is_list())?;
        let card_lines = rows.expand(rows.lines.clone());
        let wildcard = |(dropped, &(line, sign)): (usize, &(usize, &str))| Wildcard {
            after: card_lines.partition_point(|&earlier| (earlier as usize) < line - dropped),
            is_rest: sign != ONE,
        };
        rows.wildcards = signs.iter().enumerate().map(wildcard).collect();
        Some(rows)
    }

    /// A list with its signs turned into wildcards.
    pub(super) fn take_from(&self, rows: Rows) -> Rows {
        let Some(list) = rows.columns.first().filter(|_| rows.is_list()) else { return rows };
        if !list.cells.iter().any(|item| self.has(item)) {
            return rows;
        }
        let (mut named, mut wildcards) = (Labels::default(), Vec::new());
        for item in list.cells.iter() {
            if self.has(item) {
                wildcards.push(Wildcard { after: named.len(), is_rest: item != ONE });
            } else {
                named.push(item);
            }
        }
        Rows { wildcards, notes: rows.notes, ..Rows::list(named, &rows.form) }
    }
}

/// A standard pack with the jokers that `target` names, if it names playing cards.
pub(super) fn pack_for(target: &Rows) -> Result<Option<Rows>> {
    let Some(named) = target.columns.first().filter(|_| target.is_list()) else { return Ok(None) };
    let Some(cards) = typed_cards::one_each(&named.cells.iter()) else {
        let (cards, others): (Vec<&str>, Vec<&str>) =
            named.cells.iter().partition(|name| typed_cards::single(name).is_some());
        let slip = others.first().filter(|_| cards.len() >= others.len());
        return slip.map_or(Ok(None), |&slip| Err(Cause::NoPlayingCard(slip.to_owned()).into()));
    };
    let jokers = cards.into_iter().filter(|&card| card >= Card::JOKER);
    Ok(Some(Rows::list(
        (0..Card::JOKER.0).map(Card).chain(jokers).collect(),
        " from a standard pack",
    )))
}
