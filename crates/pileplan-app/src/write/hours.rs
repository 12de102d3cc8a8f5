//! Time against piles, as a small chart in text.

use crate::document::effort::duration;
use crate::jobs::{Hours, Timed};

/// Characters, which leaves room for the words beside it on a narrow terminal.
const LONGEST_BAR: usize = 20;

/// As `8 piles  #####  about 12 h  (this plan)`, a line to each table.
pub fn lines(Hours { tables, own, enough, .. }: &Hours) -> Vec<String> {
    let longest = tables.iter().map(|table| table.seconds).max().unwrap_or(0).max(1);
    let line = |&Timed { size, seconds }: &Timed| {
        let bar = "#".repeat((LONGEST_BAR * seconds).div_ceil(longest));
        let remark = match (size == *own, Some(size) == *enough) {
            (true, true) => " (this plan; more piles hardly help)",
            (true, false) => " (this plan)",
            (false, true) => " (more piles hardly help)",
            (false, false) => "",
        };
        format!("{size:>4} piles  {bar:<LONGEST_BAR$}  {}{remark}", duration(seconds))
    };
    tables.iter().map(line).collect()
}
