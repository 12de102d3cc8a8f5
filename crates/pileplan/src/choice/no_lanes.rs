//! Stands in for `lanes.rs` on processors other than x86-64, where the tables do all the work.

use super::blocks::Blocks;
use super::segments::Segments;
use crate::base::clock::Clock;
use crate::model::table::Kind;

pub(super) enum Lanes {}

impl Lanes {
    pub(super) fn new<E>(
        _: &Blocks,
        _: &[Kind],
        _: &[Kind],
        _: &Clock,
    ) -> Option<(Self, Segments<E>)> {
        None
    }

    pub(super) fn judge(&self, _: &[u16], _: usize, _: &mut Vec<Option<bool>>) {
        match *self {}
    }
}
