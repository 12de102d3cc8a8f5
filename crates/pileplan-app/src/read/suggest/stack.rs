//! Recognises a magician's sheet of playing cards, each with its position.

use super::columns::Columns;
use super::headings::{bare, columns_headed};
use super::top::Top;
use super::verdicts::{Verdicts, as_form};
use crate::cards::typed_cards;
use crate::cards::words::lines;
use crate::message::{Choice, Error, Result, Setting, Why};
use crate::options::{Form, Opt, Options};
use crate::read::apply::Page;
use crate::read::forms::playing_cards::{Block, positions};
use crate::read::order::spec::Spec;
use crate::read::recipe::Recipe;

// Headings, in order of preference.
const POSITION: &str =
    "position pos stackposition stacknumber stack# order place index number no #";
const CARD: &str = "card playingcard cards cardname name";

/// Makes `recipe` that of such a sheet, if this is one, and says whether it is.
pub fn suggest(top: &Top, recipe: &mut Recipe, options: &Options) -> Result<bool> {
    let Some((header, body)) = top.split() else { return Ok(false) };
    let blocks = blocks(&header.cells);
    let Some(first) = blocks.first() else { return Ok(false) };
    let names: Vec<String> = body.iter().map(|row| first.name(|column| row.cell(column))).collect();
    let is_stack = typed_cards::are_mostly_cards(names.iter().map(String::as_str));
    if !is_stack || !matches!(options.read_as, None | Some(Form::PlayingCards)) {
        return Ok(false);
    }
    if let (Some(by), None) = (&options.by, options.read_as)
        && !matches!(Spec::new(by).name.to_lowercase().as_str(), "card" | "name")
    {
        let keys = Columns::new(&header.cells, body).keys(options, None)?;
        let numbers = body.iter().filter_map(|row| row.cell(first.position).parse::<usize>().ok());
        if keys.iter().any(|(key, _)| key.index == first.position) || numbers.is_sorted() {
            return Ok(false);
        }
        let by_position =
            [as_form(Form::PlayingCards).settings, vec![Setting::to(Opt::By, "card")]].concat();
        let answers = [
            Choice::new("As the rows do", as_form(Form::Spreadsheet).settings),
            Choice::new("By their positions, sorted by card", by_position),
        ];
        return Err(Error::question(
            "How do the cards lie? Their positions are not in the order of the rows.",
            answers,
        ));
    }
    (recipe.form, recipe.separator, recipe.header) =
        (Form::PlayingCards, top.separator, Some(header.number));
    recipe.found.has_positions = true;
    recipe.found.blocks = blocks;
    Ok(true)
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
