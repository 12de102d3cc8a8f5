//! From the real pile of each card in each round to the deals.

use crate::base::packed::Packed;
use crate::model::groups::pick;
use crate::model::round::{Deal, Round};
use crate::model::table::Types;

/// The rounds that deal these `items`, top first, and the items afterwards. Each of `charts` has the
/// pile of every item in one round.
pub(crate) fn deal_by_charts(
    types: &Types,
    charts: &[Vec<u32>],
    mut items: Vec<u32>,
) -> (Vec<Round>, Vec<u32>) {
    let mut rounds = Vec::new();
    for (types, chart) in types.iter().zip(charts) {
        let round = Round { types: types.clone(), deal: Deal(Packed::new(&pick(chart, &items))) };
        items = round.carry_out(&items);
        rounds.push(round);
    }
    (rounds, items)
}
