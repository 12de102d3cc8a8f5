//! The script of a plan: for each round, a screen to deal and a screen to pick up.

use pileplan::{PileType, Round};

use super::chart::Chart;
use super::screens::{Action, Pile, Screen, Script};
use super::search::PLAINER;
use super::steps::Steps;
use super::{identity, names};
use crate::cards::labels::Labels;
use crate::document::{Document, Purpose};
use crate::files::progress::Progress;
use crate::message::{Cause, Limit, Result};

impl Script {
    pub fn of_plan(document: &Document) -> Result<Self> {
        check_size(document)?;
        let chart = match document.purpose {
            Purpose::AnyOrder => Some(Chart::by_label(document)?),
            _ => None,
        };
        // Ranges go by sort keys, as in the printed charts.
        let keyed = chart.as_ref().map(|_| Chart::new(document)).transpose()?;
        // The different names, and which of them each card of the starting deck has.
        let (names, name_of) = match &chart {
            Some(chart) => (chart.names.clone(), Vec::new()),
            None if document.purpose == Purpose::Sort => document.labels.distinct(),
            None => (Vec::new(), Vec::new()),
        };
        let (rounds, opening) = (document.plan.rounds(), Steps::opening(document.purpose));
        let orders: Vec<Vec<u32>> = document.orders().collect();
        let mut screens = Vec::new();
        for (index, round) in rounds.iter().enumerate() {
            let Steps { deal: how, turn_back, pick_up } = Steps::new(round);
            let mut piles = piles(round);
            for (pile, label) in
                keyed.as_ref().and_then(|chart| chart.ranges(index)).unwrap_or_default()
            {
                piles[pile as usize - 1].label = Some(label);
            }
            let screen = |dealt, action| Screen {
                title: format!("Round {} of {}", index + 1, rounds.len()),
                saved: Progress { round: index, dealt },
                take: None,
                status: None,
                piles: piles.clone(),
                action,
            };
            let deal = match &chart {
                Some(chart) => Action::LookUp {
                    how: format!("{opening} {how}"),
                    moves: chart.piles[index].clone(),
                    cards: (0..names.len() as u32).collect(),
                    grid: names::grid(chart.cards.as_deref()),
                },
                None => {
                    let named = orders[index].iter().filter_map(|&card| name_of.get(card as usize));
                    let moves = round.deal().numbers().collect();
                    Action::Deal { opening, how, moves, cards: named.copied().collect() }
                }
            };
            let pick_up = Action::PickUp {
                heading: "Check the height of each pile",
                steps: turn_back.into_iter().chain([pick_up]).collect(),
                top: document.top_card(&orders[index + 1]).map(|card| name_of[card]),
            };
            let deal = screen(0, deal);
            let pick_up = screen(deal.steps(), pick_up);
            // A deck of no cards has no move to show.
            screens.extend([deal, pick_up].into_iter().filter(|screen| screen.steps() > 0));
        }
        screens.push(Screen {
            title: "Done".to_owned(),
            saved: Progress { round: rounds.len(), dealt: 0 },
            take: None,
            status: None,
            piles: Vec::new(),
            action: Action::End { heading: "The deck is ready", steps: Vec::new() },
        });
        Ok(Self {
            id: identity::of_plan(document),
            summary: document.summary(),
            unit: "round",
            faces: names::faces(&names),
            keys: if chart.is_some() { names::keys(&names)? } else { Labels::default() },
            plainer: &PLAINER,
            names: names.into_iter().collect(),
            screens,
        })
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
