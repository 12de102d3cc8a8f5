//! The tableau as an SVG picture. Lengths are in pixels.

use std::io::{self, Write};

use pileplan::{PileType, Round};

use super::escape::{clipped, markup, width};
use super::tableau::{LONGEST_LABEL, captions, rounds, row_name};
use crate::document::Document;

const MARGIN: usize = 16;
/// The picture is at least this wide, and wider if a caption needs it, at so much a letter.
const NARROWEST: usize = 600;
const CAPTION_LETTER_WIDTH: usize = 7;
const CAPTION_HEIGHT: usize = 20;
const ROW_HEIGHT: usize = 28;
/// The room above a round's piles, for its title and the numbers of its moves.
const HEADING_HEIGHT: usize = 2 * ROW_HEIGHT;
/// Where the cards begin, to the right of the piles' names.
const LEFT: usize = 120;
/// A column has this much for each letter of the longest label, and its padding.
const LETTER_WIDTH: usize = 8;
const COLUMN_PADDING: usize = 14;
/// Text stands this far below the top of a caption, below the top of a row, and above a round's piles.
const CAPTION_BASELINE: usize = 12;
const ROW_BASELINE: usize = 19;
const HEADING_GAP: usize = 8;
/// How far a pile's name, and a card's outline, stand in from the edges of their place.
const NAME_INSET: usize = 6;
const CARD_INSET_X: usize = 2;
const CARD_INSET_Y: usize = 3;
const CARD_HEIGHT: usize = ROW_HEIGHT - 2 * CARD_INSET_Y;

pub(super) fn write(document: &Document, out: &mut impl Write) -> io::Result<()> {
    let captions = captions(document);
    let column_width = column_width(document);
    let right = LEFT + column_width * document.deck.len();
    let round_height = |round: &Round| HEADING_HEIGHT + ROW_HEIGHT * round.types().len();
    let rounds_height: usize = document.plan.rounds().iter().map(round_height).sum();
    let longest_caption = captions.iter().map(|caption| width(caption)).max().unwrap_or(0);
    let captions_right = MARGIN + CAPTION_LETTER_WIDTH * longest_caption;
    let width = right.max(captions_right).max(NARROWEST) + MARGIN;
    let height = CAPTION_HEIGHT * captions.len() + rounds_height + 2 * MARGIN;
    writeln!(
        out,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         role=\"img\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"13\" fill=\"#1b1b1b\">\n\
         <title>{}</title>\n<rect width=\"{width}\" height=\"{height}\" fill=\"#fff\"/>",
        markup(&captions[0])
    )?;
    let mut top = MARGIN;
    for caption in &captions {
        let y = top + CAPTION_BASELINE;
        writeln!(out, "<text x=\"{MARGIN}\" y=\"{y}\">{}</text>", markup(caption))?;
        top += CAPTION_HEIGHT;
    }
    for (number, (round, labels)) in (1..).zip(rounds(document)) {
        top += HEADING_HEIGHT;
        let y = top - HEADING_GAP;
        writeln!(out, "<text x=\"{MARGIN}\" y=\"{y}\" font-weight=\"bold\">Round {number}</text>")?;
        write_piles(round, top, right, out)?;
        write_cards(round, &labels, top, column_width, out)?;
        top += ROW_HEIGHT * round.types().len();
    }
    writeln!(out, "</svg>")
}

/// Wide enough for any label, and for the number of any move.
fn column_width(document: &Document) -> usize {
    let labels = document.cards.iter().map(|label| width(&clipped(label, LONGEST_LABEL)));
    let digits = document.deck.len().to_string().len();
    COLUMN_PADDING + LETTER_WIDTH * labels.fold(digits, usize::max)
}

/// A shaded stripe for each pile, with its name and the way to read it.
fn write_piles(round: &Round, top: usize, right: usize, out: &mut impl Write) -> io::Result<()> {
    let width = right - MARGIN;
    for (pile, &pile_type) in round.types().iter().enumerate() {
        let y = top + pile * ROW_HEIGHT;
        let shade = if pile % 2 == 0 { "#eef1f0" } else { "#f9faf9" };
        let arrow = if pile_type == PileType::Queue { '→' } else { '←' };
        writeln!(
            out,
            "<rect x=\"{MARGIN}\" y=\"{y}\" width=\"{width}\" height=\"{ROW_HEIGHT}\" fill=\"{shade}\"/>\n\
             <text x=\"{name_x}\" y=\"{name_y}\">{name} {arrow}</text>",
            name_x = MARGIN + NAME_INSET,
            name_y = y + ROW_BASELINE,
            name = row_name(pile, pile_type),
        )?;
    }
    Ok(())
}

/// A column for each move: its number, and its card on the stripe of its pile.
fn write_cards(
    round: &Round,
    labels: &[String],
    top: usize,
    column_width: usize,
    out: &mut impl Write,
) -> io::Result<()> {
    writeln!(out, "<g text-anchor=\"middle\">")?;
    for (step, (pile, label)) in round.deal().numbers().zip(labels).enumerate() {
        let x = LEFT + step * column_width;
        let y = top + (pile as usize - 1) * ROW_HEIGHT;
        writeln!(
            out,
            "<text x=\"{middle}\" y=\"{number_y}\" font-size=\"10\" fill=\"#666\">{number}</text>\
             <rect x=\"{card_x}\" y=\"{card_y}\" width=\"{card_width}\" height=\"{CARD_HEIGHT}\" \
             rx=\"4\" fill=\"#fff\" stroke=\"#555\"/>\
             <text x=\"{middle}\" y=\"{label_y}\">{label}</text>",
            middle = x + column_width / 2,
            number_y = top - HEADING_GAP,
            number = step + 1,
            card_x = x + CARD_INSET_X,
            card_y = y + CARD_INSET_Y,
            card_width = column_width - 2 * CARD_INSET_X,
            label_y = y + ROW_BASELINE,
            label = markup(label),
        )?;
    }
    writeln!(out, "</g>")
}
