//! The forms that are not tables.

pub(super) mod brackets;
mod deck_context;
mod deck_line;
pub(super) mod deck_list;
mod deck_words;
#[cfg_attr(not(feature = "heavy"), path = "../../light/deck_xml.rs")]
pub(super) mod deck_xml;
mod entry;
pub(super) mod markup;
pub(super) mod numbered;
pub(super) mod plain;
mod printing;
pub(super) mod ydk;
