//! The script of a plan: for each round, a screen to deal and a screen to pick up. Hands are
//! not picked up.

use pileplan::words::count;
use pileplan::{PileType, Round};

use super::chart::Chart;
use super::screens::{
    Action, CountPrompts, Layout, Phrases, Pile, Rescue, Screen, Script, SpotCheck,
};
use super::steps::Steps;
use super::{identity, mend, names, opening, rescue, ties};
use crate::cards::fold::PLAINER;
use crate::cards::labels::Labels;
use crate::document::{Document, Hands, Purpose};
use crate::files::progress::DealerPlace;
use crate::message::{Cause, Limit, Result};

impl Script {
    pub fn of_plan(document: &Document) -> Result<Self> {
        check_size(document)?;
        let shown = document.spelled_out();
        let mut author = Author::new(&shown);
        let hands = document.hands();
        match &hands {
            Some(hands) => author.add_hands(&shown, hands),
            None => author.add_plan(&shown)?,
        }
        let mut rescues = Vec::new();
        match document.purpose {
            Purpose::Sort => {
                for chart in rescue::charts(document) {
                    rescues.push(rescue_at(author.screens.len(), &chart));
                    author.add_plan(&chart.spelled_out())?;
                }
            }
            // A plan by chart is its own rescue: start it again.
            Purpose::AnyOrder => rescues.push(rescue_at(0, document)),
            Purpose::Shuffle | Purpose::ShuffleUpTo | Purpose::Hands(_) => {}
        }
        let spot_check = SpotCheck::of(document, |place| author.name(place));
        let keys = if rescues.is_empty() { Labels::default() } else { author.keys(document) };
        let up_to = document.purpose == Purpose::ShuffleUpTo;
        let counting = (document.purpose != Purpose::AnyOrder)
            .then(|| CountPrompts::new(document.deck.len(), document.plan.piles()));
        let headline = document.headline();
        let summary = match document.assurance() {
            Some(assurance) => format!("{headline} {assurance}"),
            None => headline.clone(),
        };
        let Author { names, screens, .. } = author;
        Ok(Self {
            id: identity::of_plan(document),
            headline,
            summary,
            unit: "round",
            noun: "card",
            starts_from: opening::starts_from(document),
            faces: names::faces(&names),
            keys,
            plainer: &PLAINER,
            names: names.into_iter().collect(),
            screens,
            rescues,
            fairness: match document.purpose {
                Purpose::Shuffle | Purpose::ShuffleUpTo => Some(mend::FAIRNESS),
                Purpose::Hands(_) => Some(mend::FAIRNESS_OF_HANDS),
                Purpose::Sort | Purpose::AnyOrder => None,
            },
            up_to,
            counting,
            hands: hands.map(|hands| hands.sizes).unwrap_or_default(),
            spot_check,
            layout: Layout::of(document),
            lost_place: None,
            guess: None,
            phrases: Phrases::of_plan(),
        })
    }
}

/// The offer to finish by `chart`, whose screens start at `screen`.
fn rescue_at(screen: usize, chart: &Document) -> Rescue {
    let rounds = count(chart.plan.rounds().len(), "round");
    let piles = count(chart.plan.piles(), "pile");
    Rescue {
        label: format!("Finish by chart: {rounds} on {piles}"),
        headline: chart.headline(),
        starts_from: opening::FROM_ANY_ORDER,
        screen,
    }
}

/// Writes the screens of a plan, and then those of its rescues.
struct Author<'a> {
    /// The different names. A shuffle shows none.
    names: Vec<&'a str>,
    /// Which of them each card of the starting deck has, unless that is a secret.
    name_of: Option<Vec<u32>>,
    screens: Vec<Screen>,
}

/// How one round is dealt, and what that puts on its two screens.
struct Dealing {
    action: Action,
    piles: Vec<Pile>,
    mend: &'static str,
}

/// The charts of an any-order plan, listed in two ways.
struct Charts<'a> {
    /// For looking a card up.
    by_label: Chart<'a>,
    /// For the ranges on the piles, which go by sort key as in the printed charts.
    by_key: Chart<'a>,
}

impl<'a> Author<'a> {
    fn new(document: &'a Document) -> Self {
        if document.purpose.is_random() {
            return Self { names: Vec::new(), name_of: None, screens: Vec::new() };
        }
        let (names, name_of) = document.cards.distinct();
        Self { names, name_of: Some(name_of), screens: Vec::new() }
    }

    /// Adds the screens of `document`, up to its end.
    fn add_plan(&mut self, document: &Document) -> Result<()> {
        // In saved progress, a rescue's rounds are numbered on from the end before them.
        let first_round = self.screens.last().map_or(0, |end| end.saved.round + 1);
        let is_rescue = !self.screens.is_empty();
        let noun = if is_rescue { "Chart" } else { "Round" };
        let rounds = document.plan.rounds();
        let opening = Steps::opening(document.purpose);
        let charts = match document.purpose {
            Purpose::AnyOrder => {
                Some(Charts { by_label: Chart::by_label(document)?, by_key: Chart::new(document)? })
            }
            _ => None,
        };
        let orders: Vec<Vec<u32>> = document.orders().collect();
        for (index, round) in rounds.iter().enumerate() {
            let Steps { deal: how, turn_back, pick_up } = Steps::new(round, document.purpose);
            let dealing = match &charts {
                Some(charts) => self.by_chart(round, charts, index, format!("{opening} {how}")),
                None => self.by_position(round, &orders[index], opening, how),
            };
            let top_card = document.top_card(&orders[index + 1]);
            let pick_up = Action::PickUp {
                check: how_to_check(&dealing.piles),
                steps: turn_back.into_iter().chain([pick_up]).collect(),
                top: top_card.and_then(|card| self.name(card)),
            };
            let screen = |dealt, action| Screen {
                title: format!("{noun} {} of {}", index + 1, rounds.len()),
                saved: DealerPlace { round: first_round + index, dealt },
                take: None,
                status: None,
                piles: dealing.piles.clone(),
                mend: dealing.mend.into(),
                action,
            };
            let mut deal = screen(0, dealing.action);
            if is_rescue && index == 0 {
                deal.take = Some("Gather the cards in any order".to_owned());
            }
            let pick_up = screen(deal.steps(), pick_up);
            // A deck of no cards has no move to show.
            if deal.steps() > 0 {
                self.screens.push(deal);
            }
            self.screens.push(pick_up);
        }
        let end = self.end(document, first_round + rounds.len(), &orders[rounds.len()]);
        self.screens.push(end);
        Ok(())
    }

    /// Adds the one deal of `document`, and an end that leaves the piles on the table.
    fn add_hands(&mut self, document: &Document, hands: &Hands) {
        let round = &document.plan.rounds()[0];
        let opening = Steps::opening(document.purpose);
        let Dealing { action, mut piles, mend } =
            self.by_position(round, &[], opening, Steps::new(round, document.purpose).deal);
        if let Some(left_over) = piles.get_mut(hands.sizes.len()) {
            left_over.label = Some("left over".to_owned());
        }
        self.screens.push(Screen {
            title: "Round 1 of 1".to_owned(),
            saved: DealerPlace { round: 0, dealt: 0 },
            take: None,
            status: None,
            piles: piles.clone(),
            mend: mend.into(),
            action,
        });
        self.screens.push(Screen {
            title: "Done".to_owned(),
            saved: DealerPlace { round: 1, dealt: 0 },
            take: None,
            status: None,
            piles,
            mend: mend::AFTER_HANDS.into(),
            action: Action::End {
                heading: "The hands are dealt".to_owned(),
                steps: hands.ending(),
                order: Vec::new(),
                ties: Vec::new(),
            },
        });
    }

    /// The search keys of the names, from the `original` of the plan that is shown.
    fn keys(&self, original: &Document) -> Labels {
        let mut given = vec![""; self.names.len()];
        for (label, &name) in original.cards.iter().zip(self.name_of.iter().flatten()) {
            given[name as usize] = label;
        }
        names::keys(given)
    }

    /// A round in which the cards lie in `order`, and each is dealt by its position.
    fn by_position(
        &self,
        round: &Round,
        order: &[u32],
        opening: &'static str,
        how: String,
    ) -> Dealing {
        let moves: Vec<u32> = round.deal().numbers().collect();
        let cards = self.named(order);
        let mut piles = piles(round);
        for (&pile, &card) in moves.iter().zip(&cards) {
            piles[pile as usize - 1].top = Some(card);
        }
        let mend = if cards.is_empty() { mend::BY_COUNT } else { mend::BY_POSITION };
        Dealing { action: Action::Deal { opening, how, moves, cards }, piles, mend }
    }

    /// The round of this `index`, in which each card is looked up.
    fn by_chart(&self, round: &Round, charts: &Charts, index: usize, how: String) -> Dealing {
        let mut piles = piles(round);
        for (pile, range) in charts.by_key.ranges(index).unwrap_or_default() {
            piles[pile as usize - 1].label = Some(range);
        }
        let chart = &charts.by_label;
        let action = Action::LookUp {
            how,
            moves: chart.piles[index].clone(),
            cards: self.places_of(&chart.names),
            grid: chart.cards.as_deref().map(names::grid).unwrap_or_default(),
        };
        let mend = if index == 0 { mend::FIRST_CHART } else { mend::LATER_CHART };
        Dealing { action, piles, mend }
    }

    /// The last screen, which is saved as `round` and shows the final `order`.
    fn end(&self, document: &Document, round: usize, order: &[u32]) -> Screen {
        let is_shuffle = document.purpose.is_random();
        let ties = ties::of_plan(document, order);
        let mut steps = Vec::new();
        if !ties.is_empty() {
            steps.push("Cards that count as equal may lie in any order.".to_owned());
        }
        Screen {
            title: "Done".to_owned(),
            saved: DealerPlace { round, dealt: 0 },
            take: None,
            status: None,
            piles: Vec::new(),
            mend: if is_shuffle {
                mend::AFTER_A_SHUFFLE.into()
            } else {
                mend::at_the_end("card").into()
            },
            action: Action::End {
                heading: if is_shuffle { "The deck is shuffled" } else { "The deck is ready" }
                    .to_owned(),
                steps,
                order: self.named(order),
                ties,
            },
        }
    }

    /// The name of this card of the starting deck, unless it is a secret.
    fn name(&self, card: usize) -> Option<u32> {
        self.name_of.as_ref().map(|name_of| name_of[card])
    }

    /// The names of these cards of the starting deck, or none if they are a secret.
    fn named(&self, cards: &[u32]) -> Vec<u32> {
        cards.iter().filter_map(|&card| self.name(card as usize)).collect()
    }

    /// The place of each of `names` among the script's.
    fn places_of(&self, names: &[&str]) -> Vec<u32> {
        let places: foldhash::HashMap<&str, u32> = self.names.iter().copied().zip(0..).collect();
        names.iter().map(|name| places[name]).collect()
    }
}

fn how_to_check(piles: &[Pile]) -> &'static str {
    if piles.iter().any(|pile| pile.top.is_some()) {
        "To check, glance at each pile's top card, or count it."
    } else {
        "To check, count a pile or two."
    }
}

fn check_size(document: &Document) -> Result<()> {
    let size = |round: &Round| round.types().len() + document.deck.len();
    let moves = document.plan.rounds().iter().map(size).sum();
    if moves > Limit::GUIDE_MOVES {
        return Err(Cause::PastLimit(Limit::Guide(moves)).into());
    }
    document.cards.check_size()
}

/// The piles of a round, as yet with no labels or top cards.
fn piles(round: &Round) -> Vec<Pile> {
    let pile = |(&pile_type, height)| Pile {
        face_up: pile_type == PileType::Queue,
        height,
        ..Pile::default()
    };
    round.types().iter().zip(round.heights()).map(pile).collect()
}
