//! The script of a plan: for each round, a screen to deal and a screen to pick up.

use pileplan::words::count;
use pileplan::{PileType, Round};

use super::chart::Chart;
use super::screens::{Action, Pile, Rescue, Screen, Script};
use super::search::PLAINER;
use super::steps::Steps;
use super::{identity, mend, names, rescue};
use crate::cards::labels::Labels;
use crate::document::{Document, Purpose};
use crate::files::progress::Progress;
use crate::message::{Cause, Limit, Result};

impl Script {
    pub fn of_plan(document: &Document) -> Result<Self> {
        check_size(document)?;
        let (names, name_of) = match document.purpose {
            Purpose::Shuffle => (Vec::new(), Vec::new()),
            _ => document.labels.distinct(),
        };
        let mut author = Author { names, name_of, screens: Vec::new() };
        author.add_course(document)?;
        let mut rescues = Vec::new();
        match document.purpose {
            Purpose::Sort => {
                for chart in rescue::charts(document) {
                    rescues.push(rescue_at(author.screens.len(), &chart));
                    author.add_course(&chart)?;
                }
            }
            Purpose::AnyOrder => rescues.push(rescue_at(0, document)),
            Purpose::Shuffle => {}
        }
        let Author { names, screens, .. } = author;
        Ok(Self {
            id: identity::of_plan(document),
            summary: document.summary(),
            unit: "round",
            faces: names::faces(&names),
            keys: if rescues.is_empty() { Labels::default() } else { names::keys(&names)? },
            plainer: &PLAINER,
            names: names.into_iter().collect(),
            screens,
            rescues,
            fairness: (document.purpose == Purpose::Shuffle).then_some(mend::FAIRNESS),
        })
    }
}

fn rescue_at(screen: usize, Document { plan, .. }: &Document) -> Rescue {
    let (rounds, piles) = (count(plan.rounds().len(), "round"), count(plan.piles(), "pile"));
    Rescue { label: format!("Finish by chart: {rounds} on {piles}"), screen }
}

struct Author<'a> {
    /// The different names, and which of them each card of the starting deck has.
    names: Vec<&'a str>,
    name_of: Vec<u32>,
    screens: Vec<Screen>,
}

impl Author<'_> {
    /// The screens of `document`, up to its end. A rescue's rounds are saved as if they came after
    /// the end before them.
    fn add_course(&mut self, document: &Document) -> Result<()> {
        let first = self.screens.last().map_or(0, |end| end.saved.round + 1);
        let is_rescue = first > 0;
        let (rounds, opening) = (document.plan.rounds(), Steps::opening(document.purpose));
        // Ranges go by sort keys, as in the printed charts.
        let charts = match document.purpose {
            Purpose::AnyOrder => Some((Chart::by_label(document)?, Chart::new(document)?)),
            _ => None,
        };
        let orders: Vec<Vec<u32>> = document.orders().collect();
        for (index, round) in rounds.iter().enumerate() {
            let Steps { deal: how, turn_back, pick_up } = Steps::new(round);
            let mut piles = piles(round);
            let (deal, mend) = if let Some((chart, keyed)) = &charts {
                for (pile, label) in keyed.ranges(index).unwrap_or_default() {
                    piles[pile as usize - 1].label = Some(label);
                }
                let deal = Action::LookUp {
                    how: format!("{opening} {how}"),
                    moves: chart.piles[index].clone(),
                    cards: self.places_of(&chart.names),
                    grid: names::grid(chart.cards.as_deref()),
                };
                (deal, if index == 0 { mend::FIRST_CHART } else { mend::LATER_CHART })
            } else {
                let (moves, cards): (Vec<u32>, _) =
                    (round.deal().numbers().collect(), self.named(&orders[index]));
                for (&pile, &card) in moves.iter().zip(&cards) {
                    piles[pile as usize - 1].top = Some(card);
                }
                let mend = if cards.is_empty() { mend::BY_COUNT } else { mend::BY_POSITION };
                (Action::Deal { opening, how, moves, cards }, mend)
            };
            let pick_up = Action::PickUp {
                check: if piles.iter().any(|pile| pile.top.is_some()) {
                    "To check, glance at each pile's top card, or count it."
                } else {
                    "To check, count a pile or two."
                },
                steps: turn_back.into_iter().chain([pick_up]).collect(),
                top: document.top_card(&orders[index + 1]).map(|card| self.name_of[card]),
            };
            let noun = if is_rescue { "Chart" } else { "Round" };
            let screen = |dealt, action| Screen {
                title: format!("{noun} {} of {}", index + 1, rounds.len()),
                saved: Progress { round: first + index, dealt },
                take: None,
                status: None,
                piles: piles.clone(),
                mend,
                action,
            };
            let take = (is_rescue && index == 0).then(|| "Gather the cards in any order".into());
            let deal = Screen { take, ..screen(0, deal) };
            let pick_up = screen(deal.steps(), pick_up);
            // A deck of no cards has no move to show.
            self.screens.extend([deal, pick_up].into_iter().filter(|screen| screen.steps() > 0));
        }
        self.screens.push(self.end(document, first + rounds.len(), &orders[rounds.len()]));
        Ok(())
    }

    fn end(&self, document: &Document, round: usize, order: &[u32]) -> Screen {
        let is_shuffle = document.purpose == Purpose::Shuffle;
        let has_ties = document.purpose == Purpose::AnyOrder
            && document.deck.distinct_ranks() < self.names.len();
        let ties = has_ties.then(|| "Cards that count as equal may lie in any order.".to_owned());
        Screen {
            title: "Done".to_owned(),
            saved: Progress { round, dealt: 0 },
            take: None,
            status: None,
            piles: Vec::new(),
            mend: if is_shuffle { mend::AFTER_A_SHUFFLE } else { mend::AT_THE_END },
            action: Action::End {
                heading: if is_shuffle { "The deck is shuffled" } else { "The deck is ready" },
                steps: ties.into_iter().collect(),
                order: self.named(order),
            },
        }
    }

    /// The names of these cards of the starting deck, or none if they are a secret.
    fn named(&self, cards: &[u32]) -> Vec<u32> {
        cards.iter().filter_map(|&card| self.name_of.get(card as usize)).copied().collect()
    }

    fn places_of(&self, names: &[&str]) -> Vec<u32> {
        let places: foldhash::HashMap<&str, u32> = self.names.iter().copied().zip(0..).collect();
        names.iter().map(|name| places[name]).collect()
    }
}

fn check_size(document: &Document) -> Result<()> {
    let size = |round: &Round| round.types().len() + document.deck.len();
    let moves = document.plan.rounds().iter().map(size).sum();
    if moves > Limit::GUIDE_MOVES {
        return Err(Cause::PastLimit(Limit::Guide(moves)).into());
    }
    document.labels.check_size()
}

fn piles(round: &Round) -> Vec<Pile> {
    let pile = |(&pile_type, height)| Pile {
        face_up: pile_type == PileType::Queue,
        height,
        ..Pile::default()
    };
    round.types().iter().zip(round.heights()).map(pile).collect()
}
