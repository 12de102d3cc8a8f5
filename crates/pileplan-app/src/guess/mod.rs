//! A split of names that nobody listed, from how often names start with which letters.

mod document;
mod surnames;
mod tree;

pub(crate) use self::document::split;
