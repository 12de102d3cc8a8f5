//! A plan or a split as a guide shows it, with control and direction characters spelled out.
//!
//! Unseen, those would make two names look alike, or turn the rest of a sentence round. All of a
//! user's text reaches a guide through these copies, so no screen has to think of it. Ids, rescues
//! and search keys come from the original.

use std::borrow::Cow;

use super::plan::Document;
use super::split::{Legend, Part, PileLegend, SortColumn, SplitDocument};
use crate::cards::labels::Labels;
use crate::cards::words::plain;

impl Document {
    pub(crate) fn spelled_out(&self) -> Cow<'_, Self> {
        if self.cards.is_plain() && self.keys.iter().all(Labels::is_plain) {
            return Cow::Borrowed(self);
        }
        let mut shown = self.clone();
        shown.cards.spell_out();
        shown.keys.iter_mut().for_each(Labels::spell_out);
        Cow::Owned(shown)
    }
}

impl SplitDocument {
    pub(crate) fn spelled_out(&self) -> Self {
        let mut shown = self.clone();
        shown.labels.spell_out();
        spell_out(&mut shown.cautions);
        for SortColumn { column, values, descending: _, text: _ } in &mut shown.order {
            spell_out(values.iter_mut().chain([column]));
        }
        for Legend { column, heap, title, piles } in &mut shown.legends {
            spell_out(title.iter_mut().chain([column, heap]));
            for PileLegend { label, lead, values, part } in piles {
                spell_out(values.iter_mut().flatten().chain(lead).chain([label]));
                if let Some(Part { column, within }) = part {
                    spell_out([column, within]);
                }
            }
        }
        shown
    }
}

fn spell_out<'a>(texts: impl IntoIterator<Item = &'a mut String>) {
    for text in texts {
        if let Cow::Owned(spelled) = plain(text) {
            *text = spelled;
        }
    }
}
