//! Draws the piles as they lie on the table.

use std::fmt::Write as _;

use pileplan_app::script::Pile;

use super::page::{Emphasis, Page, Squeeze};

const TITLES: [&str; 2] = ["pile  ", "cards "];
/// A terminal this wide has room for a space between piles.
const ROOMY_COLUMNS: usize = 80;

/// Each pile's number above its height, in rows of even length. The `current` pile is in brackets,
/// and face-up ones are marked `^`.
pub fn draw(page: &mut Page, piles: &[Pile], heights: &[u32], current: Option<u32>) {
    let has_face_up = piles.iter().any(|pile| pile.face_up);
    let name_width = "[]".len() + piles.len().to_string().len() + usize::from(has_face_up);
    let tallest = piles.iter().map(|pile| pile.height).max().unwrap_or(0);
    let tight = name_width.max(tallest.to_string().len() + 1);
    let cell = tight + usize::from(page.columns >= ROOMY_COLUMNS);
    let most_abreast = (page.columns.saturating_sub(TITLES[0].len()) / cell).max(1);
    let rows = piles.len().div_ceil(most_abreast).max(1);
    let abreast = piles.len().div_ceil(rows).max(1);

    for (first, heights) in (1..).step_by(abreast).zip(heights.chunks(abreast)) {
        let [mut names, mut counts] = TITLES.map(str::to_owned);
        for (number, height) in (first..).zip(heights) {
            let mark = if piles[number as usize - 1].face_up { "^" } else { "" };
            let name = if current == Some(number) {
                format!("[{number}{mark}]")
            } else {
                format!("{number}{mark}")
            };
            let _ = write!(names, "{name:^cell$}");
            let _ = write!(counts, "{height:^cell$}");
        }
        page.lines.extend([(Emphasis::Strong, names), (Emphasis::Plain, counts)]);
    }
    if has_face_up && page.squeeze < Squeeze::Reminders {
        page.say(Emphasis::Faint, "^ is dealt face up");
    }
    page.gap();
}
