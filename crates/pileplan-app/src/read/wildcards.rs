//! Wildcards in a target: `?` for any one card, and `...` for all the rest.

use super::detect;
use super::keys::amounts;
use super::layout::Layout;
use super::lists::deck_list;
use super::rows::{Rows, Wildcard, collect_within_limit};
use super::source::named_form;
use crate::cards::labels::Labels;
use crate::cards::playing_cards::Card;
use crate::cards::typed_cards;
use crate::cards::words::{ANY_CARD, WILDCARDS, numbered_lines, words};
use crate::message::{Cause, Result, Side};
use crate::options::{Form, Options};

/// The signs that are wildcards here.
pub(super) struct Signs(Vec<&'static str>);

impl Signs {
    pub(super) fn none() -> Self {
        Self(Vec::new())
    }

    pub(super) fn all() -> Self {
        Self(WILDCARDS.to_vec())
    }

    /// Those that are not the name of a card in `deck`.
    pub(super) fn beside(deck: &Rows) -> Self {
        let is_name = |sign: &str| deck.columns[0].cells.iter().any(|cell| cell == sign);
        Self(WILDCARDS.into_iter().filter(|sign| !is_name(sign)).collect())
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
            return Ok(self.take_from(Rows::list(items, Layout::Plain)));
        }
        if form.is_none() && words(text).all(|word| self.has(word) || amounts::is_plain(word)) {
            let items = collect_within_limit(words(text))?;
            return Ok(self.take_from(Rows::list(items, Layout::Plain)));
        }
        match self.on_lines_of_their_own(text, options, side) {
            Some(rows) => Ok(rows),
            None => Ok(self.take_from(detect::read(text, options, side)?)),
        }
    }

    /// The items of a text that has only playing cards and signs. Here a sign needs no space beside
    /// it: `AS?KH` is three items.
    fn among_playing_cards(&self, text: &str) -> Option<Labels> {
        let mut spaced = text.to_owned();
        for sign in &self.0 {
            spaced = spaced.replace(sign, &format!(" {sign} "));
        }
        let words: Vec<&str> = words(&spaced).collect();
        let mut items = Labels::default();
        let mut has_card = false;
        // A run is one sign, or all the words between two signs.
        for run in words.chunk_by(|a, b| !self.has(a) && !self.has(b)) {
            if self.has(run[0]) {
                items.push(run[0]);
            } else {
                has_card = true;
                for card in typed_cards::read(&run.join(" ")).ok()? {
                    items.push(&card.to_string());
                }
            }
        }
        has_card.then_some(items)
    }

    /// A deck list or a table, in which some lines hold just a sign.
    fn on_lines_of_their_own(&self, text: &str, options: &Options, side: Side) -> Option<Rows> {
        let signs: Vec<(usize, &str)> =
            numbered_lines(text).filter(|(_, line)| self.has(line)).collect();
        if signs.is_empty() {
            return None;
        }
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
        for (dropped_above, (line, sign)) in signs.into_iter().enumerate() {
            let line_in_kept = (line - dropped_above) as u32;
            let after = card_lines.partition_point(|&card_line| card_line < line_in_kept);
            rows.wildcards.push(Wildcard { after, is_rest: sign != ANY_CARD });
        }
        Some(rows)
    }

    /// A list with its signs taken out and turned into wildcards. Other rows are left as they are.
    pub(super) fn take_from(&self, rows: Rows) -> Rows {
        let Some(items) = rows.list_items() else { return rows };
        if !items.iter().any(|item| self.has(item)) {
            return rows;
        }
        let mut named = Labels::default();
        let mut wildcards = Vec::new();
        for item in items.iter() {
            if self.has(item) {
                wildcards.push(Wildcard { after: named.len(), is_rest: item != ANY_CARD });
            } else {
                named.push(item);
            }
        }
        Rows { wildcards, notes: rows.notes, ..Rows::list(named, rows.layout) }
    }
}

/// A standard pack with the jokers that `target` names, if it names playing cards.
pub(super) fn pack_for(target: &Rows) -> Result<Option<Rows>> {
    let Some(names) = target.list_items() else { return Ok(None) };
    let Some(cards) = typed_cards::one_each(&names.iter()) else {
        refuse_mistyped_card(names)?;
        return Ok(None);
    };
    let standard = (0..Card::JOKER.0).map(Card);
    let jokers = cards.into_iter().filter(|&card| card >= Card::JOKER);
    Ok(Some(Rows::list(standard.chain(jokers).collect(), Layout::StandardPack)))
}

/// Where at least half of the names are playing cards, any other is a slip.
fn refuse_mistyped_card(names: &Labels) -> Result<()> {
    let (cards, others): (Vec<&str>, Vec<&str>) =
        names.iter().partition(|name| typed_cards::single(name).is_some());
    match others.first() {
        Some(&slip) if cards.len() >= others.len() => {
            Err(Cause::NoPlayingCard(slip.to_owned()).into())
        }
        _ => Ok(()),
    }
}
