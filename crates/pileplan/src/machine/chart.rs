//! Deals cards whose values are known and whose order is not.
//!
//! Each known value has a virtual pile of its own. So four values on six piles take one pass, and
//! thirty take two.

use super::request::MachineRequest;

#[derive(Debug, Clone)]
pub(super) struct Chart<K> {
    /// The different values, in wanted order.
    values: Vec<K>,
    /// How many passes follow this one.
    later: usize,
}

impl<K: Ord> Chart<K> {
    pub(super) fn new(mut values: Vec<K>, request: &MachineRequest) -> Self {
        values.sort();
        values.dedup();
        Self { later: request.passes_for(values.len()) - 1, values }
    }

    /// Any other card shares the pile of the next known value, or follows them all.
    pub(super) fn pile(&self, card: &K, request: &MachineRequest) -> usize {
        let virtual_piles = request.piles.saturating_pow(self.later as u32 + 1);
        let rank = self.values.partition_point(|value| value < card).min(virtual_piles - 1);
        request.real_pile(rank as u64, self.later)
    }
}
