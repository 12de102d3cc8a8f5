use std::io::Write;

use pileplan::words::quote;
use pileplan_app::options::Options;
use pileplan_app::write::escape;
use pileplan_app::{jobs, read};

use crate::args::DeckArgs;
use crate::ask::answered;
use crate::failure::{Failure, Result};
use crate::output;

/// Deal a deck as told, and print the result
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  pileplan simulate --cards 456123 --table s4 --deal \"2 4 2 4 2 1\"
  pileplan simulate --cards \"a b c\" --table qs,s2 --deal \"1 2 2\" --deal \"2 1 1\"")]
pub struct Args {
    /// The pile of each card as it is dealt; one --deal for each round
    #[arg(long, value_name = "PILES", required = true)]
    deal: Vec<String>,
    #[command(flatten)]
    deck: DeckArgs,
}

impl Args {
    pub fn run(self, options: &Options) -> Result {
        let ((labels, notes), _) = answered(self.deck.source()?, options, read::names)?;
        output::notes(&notes);
        let deals = self.deal.iter().enumerate().map(|(round, text)| {
            pile_numbers(text, labels.len()).map_err(|word| {
                Failure::Usage(format!("round {}: {} is not a pile number", round + 1, quote(word)))
            })
        });
        let order = jobs::simulate(labels.len(), options, deals.collect::<Result<_>>()?)?;
        // On one line where that reads back as the same cards.
        let has_gaps = labels.iter().any(|label| {
            label.contains(|letter: char| letter.is_whitespace() || ",;".contains(letter))
        });
        output::print(|out| {
            for (place, &card) in order.iter().enumerate() {
                let end = if has_gaps || place + 1 == order.len() { '\n' } else { ' ' };
                write!(out, "{}{end}", escape::plain(labels.get(card as usize)))?;
            }
            Ok(())
        })
    }
}

/// The numbers in `text`, or the word that is none. As in the paper, `242421` is one digit a card.
fn pile_numbers(text: &str, cards: usize) -> std::result::Result<Vec<u32>, &str> {
    let words: Vec<&str> = text
        .split(|letter: char| letter.is_whitespace() || ",;[]".contains(letter))
        .filter(|word| !word.is_empty())
        .collect();
    match words[..] {
        [digits] if cards > 1 && digits.len() == cards => {
            digits.chars().map(|digit| digit.to_digit(10).ok_or(digits)).collect()
        }
        _ => words.into_iter().map(|word| word.parse().map_err(|_| word)).collect(),
    }
}
