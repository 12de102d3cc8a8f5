use std::io::{IsTerminal, stdin};

use pileplan::Budget;
use pileplan_app::document::AnyDocument;
use pileplan_app::jobs;
use pileplan_app::options::Options;
use pileplan_app::read::{Inputs, unlisted};
use pileplan_app::write::{self, Format};

use crate::args::{FORMS_WITHOUT_ROUNDS, InputArgs, OutputArgs, one_of};
use crate::ask::answered;
use crate::failure::Result;
use crate::output::{format_for, note, notes};

/// Sort a box of cards whose order is unknown, by ranges
///
/// You deal the box onto piles with labels such as "100 to 149", and then deal each large pile
/// again. There is nothing to look up. With no list of the cards, give --by and --about.
#[derive(clap::Args)]
#[command(
    mut_arg("deck", |deck| deck.help(
        "A file, - for standard input, a built-in order, or a range such as 1-792 or A-Z; in any order"
    )),
    mut_arg("format", |format| format.value_parser(one_of(FORMS_WITHOUT_ROUNDS))),
    after_help = "\
Examples:
  pileplan split export.csv --by set,number --piles 10 -o box.html
  pileplan split export.csv --by rarity,name --where foil=normal
  pileplan split --by colour,name --about 5000 -o box.html
  pileplan split 1-792
  pileplan split A-Z --about 120"
)]
pub struct Args {
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    output: OutputArgs,
}

impl Args {
    pub fn run(self, options: &Options) -> Result {
        let has_no_deck = self.input.names_no_cards();
        if has_no_deck && options.about.is_none() && stdin().is_terminal() {
            note("If you have no list, press Ctrl-C, and give a rough count such as --about 500.");
        }
        let (cards, _) = if has_no_deck && options.about.is_some() {
            answered((), options, |(), options| unlisted(options))?
        } else {
            answered(self.input.inputs(true)?, options, Inputs::read_for_split)?
        };
        notes(&cards.notes);
        let budget = Budget::default();
        let (format, _) = format_for(self.output.format, self.output.output.as_deref());
        if format == Format::Html {
            jobs::check_guide_size(&cards, options)?;
        }
        let is_for_a_person = matches!(format, Format::Text | Format::Html);
        let hours = if is_for_a_person { jobs::hours(&cards, options, &budget)? } else { None };
        let (split, cost) = jobs::split(cards, options, &budget)?;
        let status = self.output.write(&AnyDocument::Split(split))?;
        notes(&cost);
        if let Some(hours) = hours {
            for line in write::hours::lines(&hours) {
                note(&line);
            }
            notes(hours.note_on_hand().as_slice());
        }
        Ok(status)
    }
}
