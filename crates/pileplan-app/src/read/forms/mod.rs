//! How each form but a spreadsheet is taken apart, once it is known to be that form.

pub(super) mod brackets;
pub(super) mod deck_line;
pub(super) mod deck_list;
pub(super) mod deck_xml;
pub(super) mod list;
pub(super) mod playing_cards;
pub(super) mod printing;
pub(super) mod range;
