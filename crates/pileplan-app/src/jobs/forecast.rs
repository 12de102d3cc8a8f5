//! How long a shuffle will take, told before any order is drawn.

use pileplan::words::{count, number};
use pileplan::{Budget, Chance, Request};
use serde::Serialize;

use super::hands;
use super::shuffle::{light_sampling, sure_table};
use super::survey::Surveyor;
use super::wider::{USUALLY, Wider, wider_for_shuffle};
use crate::document::Hands;
use crate::message::{Advice, Cause, Error, Place, Result};
use crate::options::{Opt, Options};

/// A forecast is redone on every change, so it gets at most these samples, and this many cards in all.
const SAMPLES: usize = 300;
const SAMPLED_CARDS: usize = 1_000_000;
/// A number of rounds is worth a mention if it is enough for this share of orders.
const LIKELY: f64 = 0.05;
/// Above this share, a percentage would be mostly nines, so the exceptions are counted instead.
const NEARLY_ALL: f64 = 0.99;
/// Few readers know a name for any number beyond a trillion.
const MOST_NAMED_LOG10: f64 = 12.0;
const LARGE_NUMBERS: [(f64, &str); 3] = [(1e12, "trillion"), (1e9, "billion"), (1e6, "million")];

#[derive(Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Forecast {
    /// As "2 rounds", or "Usually 3 rounds".
    pub summary: String,
    /// How often it takes fewer rounds or more, for those who ask.
    pub odds: String,
    /// What the dealer should know before starting.
    pub notes: Vec<String>,
    /// As many as are usually enough.
    pub rounds: usize,
    /// The most that it may use.
    pub piles: usize,
    /// A table on which fewer rounds are usually enough.
    pub wider: Option<Wider>,
}

/// This draws no order: letting the user see one and then change the table would be a way to redraw.
pub fn forecast(cards: usize, options: &Options, budget: Budget) -> Result<Forecast> {
    if let Some(hands) = hands::wanted(cards, options)? {
        return Ok(of_hands(&hands));
    }
    let piles = options.piles.unwrap_or(Request::DEFAULT_PILES);
    if piles < 2 {
        return Err(Error::new(Cause::OnePileShuffle).at(Place::Option(Opt::Piles)));
    }
    if let Some(height) = options.max_height.filter(|_| options.is_overfull(cards, piles)) {
        let error =
            Error::new(Cause::Overfull { piles, height, cards }).at(Place::Option(Opt::MaxHeight));
        return Err(error.with(Advice::SureTable(sure_table(cards, options)?)));
    }
    let sampling = light_sampling(cards, SAMPLES, SAMPLED_CARDS, "forecast");
    let chances = Surveyor::new(cards, options, sampling.clone(), budget)?.by_rounds(piles)?;
    let usual = 1 + chances.iter().take_while(|chance| chance.probability() < USUALLY).count();
    Ok(Forecast {
        summary: summary(&chances, usual),
        odds: odds(&chances, piles),
        notes: Vec::new(),
        rounds: usual,
        piles,
        wider: wider_for_shuffle(cards, options, usual, &sampling),
    })
}

fn of_hands(hands: &Hands) -> Forecast {
    Forecast {
        summary: count(1, "round"),
        odds: "Always 1 round. Every way to share out the cards is equally likely.".to_owned(),
        notes: vec![Hands::CAUTION.to_owned()],
        rounds: 1,
        piles: hands.piles(),
        wider: None,
    }
}

/// `chances` are those of needing at most 1 round, at most 2, and so on until that is certain.
fn summary(chances: &[Chance], usual: usize) -> String {
    let rounds = count(usual, "round");
    let may_take_more = chances.get(usual - 1).is_some_and(|own| own.probability() < 1.0 - LIKELY);
    let may_take_fewer = chances.iter().take(usual - 1).any(is_likely);
    if may_take_more || may_take_fewer { format!("Usually {rounds}") } else { rounds }
}

fn odds(chances: &[Chance], piles: usize) -> String {
    let most = chances.len();
    let at_most = format!("At most {} on {}.", count(most, "round"), count(piles, "pile"));
    let Some((rounds, chance)) = (1..most).zip(chances).find(|(_, chance)| is_likely(chance))
    else {
        return at_most;
    };
    let verb = if rounds == 1 { "is" } else { "are" };
    format!("{} {verb} enough for {}. {at_most}", count(rounds, "round"), share_of_shuffles(chance))
}

fn is_likely(chance: &Chance) -> bool {
    chance.probability() >= LIKELY && chance.tally().is_none_or(|tally| tally.fitted > 0)
}

/// As "32% of shuffles", or "all but 1 in 70 billion shuffles".
fn share_of_shuffles(chance: &Chance) -> String {
    let share = chance.probability();
    let percent = 100.0 * share;
    match chance.tally() {
        Some(tally) if tally.fitted + tally.undecided == tally.samples => {
            format!("{} of {} tried", number(tally.fitted), count(tally.samples, "shuffle"))
        }
        Some(_) if share > NEARLY_ALL => "nearly all shuffles".to_owned(),
        Some(_) => format!("about {percent:.0}% of shuffles"),
        None if share > NEARLY_ALL => match one_in(-chance.log10_complement()) {
            Some(exceptions) => format!("all but {exceptions} shuffles"),
            None => "practically all shuffles: fewer than 1 in a trillion needs more".to_owned(),
        },
        None => format!("{percent:.0}% of shuffles"),
    }
}

/// One chance in `10^log10`, to one digit, as "1 in 400" or "1 in 70 billion". `None` if the number is
/// too large to name.
fn one_in(log10: f64) -> Option<String> {
    if log10 > MOST_NAMED_LOG10 {
        return None;
    }
    let first_digit = 10_f64.powf(log10.fract()).round();
    let rounded = first_digit * 10_f64.powf(log10.floor());
    Some(match LARGE_NUMBERS.into_iter().find(|&(unit, _)| rounded >= unit) {
        Some((unit, name)) => format!("1 in {:.0} {name}", rounded / unit),
        None => format!("1 in {}", number(rounded.round() as usize)),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn forecast_of(cards: usize, given: &[(Opt, &str)]) -> Forecast {
        let options = Options::from_text(given.iter().copied()).unwrap();
        forecast(cards, &options, Budget::default()).unwrap()
    }

    #[test]
    fn a_remote_third_round_stays_out_of_the_summary() {
        for cards in 73..=96 {
            let Forecast { summary, odds, .. } = forecast_of(cards, &[]);
            assert_eq!(summary, "2 rounds");
            assert!(odds.starts_with("2 rounds are enough for "), "{odds}");
            assert!(odds.ends_with(". At most 3 rounds on 8 piles."), "{odds}");
            assert!(odds.contains(" 1 in ") && !odds.contains("e-"), "{odds}");
        }
    }

    #[test]
    fn an_open_number_of_rounds_is_told_as_usual() {
        let open = forecast_of(52, &[(Opt::Piles, "5")]);
        assert_eq!(open.summary, "Usually 3 rounds");
        assert_eq!(
            open.odds,
            "2 rounds are enough for 32% of shuffles. At most 3 rounds on 5 piles."
        );
        let sure = forecast_of(52, &[(Opt::UpTo, "true")]);
        assert_eq!(sure.summary, "2 rounds");
        assert_eq!(sure.odds, "At most 2 rounds on 8 piles.");
    }

    #[test]
    fn hands_take_one_round_on_their_own_piles() {
        let cube = forecast_of(540, &[(Opt::Hands, "24x15"), (Opt::RestUnused, "true")]);
        assert_eq!((cube.summary.as_str(), cube.rounds, cube.piles), ("1 round", 1, 25));
    }

    #[test]
    fn a_rest_that_may_be_used_is_refused_as_by_the_shuffle() {
        for given in [(Opt::Hands, "4x5"), (Opt::RestUnused, "true")] {
            let options = Options::from_text([given]).unwrap();
            let foretold = forecast(24, &options, Budget::default()).unwrap_err();
            assert_eq!(crate::jobs::shuffle(24, &options, Budget::default()).err(), Some(foretold));
        }
    }

    #[test]
    fn a_small_chance_is_one_in_a_round_number() {
        for (chance, words) in [
            (0.009, "1 in 100"),
            (2.6e-4, "1 in 4,000"),
            (1.01e-6, "1 in 1 million"),
            (1.4e-11, "1 in 70 billion"),
            (1.01e-12, "1 in 1 trillion"),
        ] {
            assert_eq!(one_in(-f64::log10(chance)).unwrap(), words);
        }
        assert_eq!(one_in(40.0), None);
    }
}
