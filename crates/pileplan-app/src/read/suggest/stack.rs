//! Recognises a magician's sheet of playing cards, each with its position.

use super::headings::{bare, columns_headed};
use super::top::Top;
use super::verdicts::Verdicts;
use crate::cards::typed_cards;
use crate::cards::words::lines;
use crate::message::Why;
use crate::options::{Form, Options};
use crate::read::apply::Page;
use crate::read::forms::playing_cards::{Block, positions};
use crate::read::order::spec::Spec;
use crate::read::recipe::Recipe;

// Headings, in order of preference.
const POSITION: &str =
    "position pos stackposition stacknumber stack# order place index number no #";
const CARD: &str = "card playingcard cards cardname name";

/// Makes `recipe` that of such a sheet, if this is one, and says whether it is.
pub fn suggest(top: &Top, recipe: &mut Recipe, options: &Options) -> bool {
    let Some((header, body)) = top.split() else { return false };
    let blocks = blocks(&header.cells);
    let Some(first) = blocks.first() else { return false };
    let names: Vec<String> = body.iter().map(|row| first.name(|column| row.cell(column))).collect();
    let is_stack = typed_cards::are_mostly_cards(names.iter().map(String::as_str));
    if !is_stack || !matches!(options.read_as, None | Some(Form::PlayingCards)) {
        return false;
    }
    // Sorted by any other column, it is a spreadsheet like the rest.
    let is_by_card = |by| matches!(Spec::new(by).name.to_lowercase().as_str(), "card" | "name");
    if options.read_as.is_none() && !options.by.as_deref().is_none_or(is_by_card) {
        return false;
    }
    (recipe.form, recipe.separator, recipe.header) =
        (Form::PlayingCards, top.separator, Some(header.number));
    recipe.found.has_positions = true;
    recipe.found.blocks = blocks;
    true
}

/// Whatever stands above the header is a title.
pub fn verdicts(top: &Top) -> Verdicts {
    let mut verdicts = Verdicts::default();
    let header = top.split().map_or(0, |(header, _)| header.number);
    for row in top.rows.iter().take_while(|row| row.number < header) {
        verdicts.leave_out(row.number, Why::Title);
    }
    verdicts
}

/// One for each column of cards, if each has a column of positions.
fn blocks(headings: &[String]) -> Vec<Block> {
    let headings: Vec<String> = headings.iter().map(|heading| bare(heading)).collect();
    let positions = columns_headed(POSITION, &headings);
    let (mut cards, mut suits) = (columns_headed(CARD, &headings), Vec::new());
    if cards.is_empty() {
        (cards, suits) =
            (columns_headed("value rank", &headings), columns_headed("suit", &headings));
    }
    let block = |index: usize| Block {
        position: positions[index],
        card: cards[index],
        suit: suits.get(index).copied(),
    };
    if positions.len() == cards.len() { (0..cards.len()).map(block).collect() } else { Vec::new() }
}

/// Whether a sheet has playing cards in several rows and columns, with no positions. `text` is its text.
pub fn is_block(page: Page, text: &str) -> bool {
    matches!(page, Page::Sheet(_))
        && text.contains('\t')
        && lines(text).nth(1).is_some()
        && positions(text).is_none()
}
