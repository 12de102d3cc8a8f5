//! One pass: who picks the piles, and how that changes when the feed is not as expected.

use super::catalog::Catalog;
use super::chart::Chart;
use super::feed::{Feed, Sight};
use super::handling::Habit;
use super::piles::{Dealt, Piles};
use super::places::Places;
use super::request::MachineRequest;
use super::route::Route;
use super::scanner::Scanner;
use crate::base::error::Result;

/// A feed that is lost within so many cards has put next to nothing on the piles.
const OPENING: usize = 16;
/// So many cards that lie together as expected are seldom chance.
const STRETCH: usize = 3;

/// What picks the piles of a pass.
#[derive(Debug, Clone)]
pub(super) enum Dealer<K> {
    /// The values are known, but not their order.
    Chart(Chart<K>),
    /// Nothing is known.
    Scanner(Scanner),
    /// The order is known, and a card out of its turn is rejected.
    Route(Places),
    /// Whole stretches of the deck have moved. Each card still goes where the route has it, which keeps
    /// most of the work of the earlier passes.
    OutOfTurn(Places),
}

/// Where the dealer puts a card.
#[derive(Clone, Copy)]
pub(super) struct Choice {
    pub(super) pile: usize,
    /// As in [`Dealt`].
    onward: u64,
}

#[derive(Debug, Clone)]
pub(super) struct Pass<K> {
    pub(super) dealer: Dealer<K>,
    pub(super) piles: Piles,
    /// The first pass has none.
    pub(super) feed: Option<Feed>,
    /// The cards of the catalog that have been read, rejected ones too.
    pub(super) seen: Vec<u32>,
    /// How many cards have been answered.
    pub(super) fed: usize,
    /// Whether the [`Habit`] has had this pass's vote.
    pub(super) has_voted: bool,
    /// Whether every card on the piles is where one route put it.
    is_as_planned: bool,
}

impl<K: Ord + Clone> Pass<K> {
    pub(super) fn new(dealer: Dealer<K>, feed: Option<Feed>, request: &MachineRequest) -> Self {
        let piles = Piles::new(request);
        Self {
            dealer,
            piles,
            feed,
            seen: Vec::new(),
            fed: 0,
            has_voted: false,
            is_as_planned: true,
        }
    }

    /// The feed, unless there is none or it is lost.
    pub(super) fn followed_feed(&self) -> Option<&Feed> {
        self.feed.as_ref().filter(|feed| !feed.is_lost())
    }

    /// The cards that the pass before left, top first.
    pub(super) fn expected(&self) -> &[u32] {
        self.feed.as_ref().map_or(&[], |feed| feed.tracker().deck())
    }

    /// Shows the feed the next card, and plans again if another deck now seems to be coming.
    pub(super) fn watch(
        &mut self,
        sight: Sight,
        request: &MachineRequest,
        habit: Habit,
        catalog: &Catalog<K>,
    ) -> Result<()> {
        self.fed += 1;
        if let Sight::Known(card) = sight {
            self.seen.push(card);
        }
        let Some(feed) = self.feed.as_mut().filter(|feed| !feed.is_lost()) else { return Ok(()) };
        let followed = feed.likeliest().handling;
        feed.see(sight);
        if feed.is_lost() {
            self.read_afresh(request, catalog);
        } else if feed.likeliest().handling != followed {
            let request = request.handled(habit.after(feed.likeliest()).likeliest());
            let cards = feed.tracker().deck();
            let route =
                Route::plan(catalog.ranks(cards), feed.likeliest().shows_type, &request, None)?;
            self.dealer = Dealer::Route(Places::new(cards, &route, request));
            self.is_as_planned = self.piles.numbers_in_use().is_empty();
        }
        Ok(())
    }

    /// From here on, no card is rejected for its place in the deck.
    fn read_afresh(&mut self, request: &MachineRequest, catalog: &Catalog<K>) {
        self.is_as_planned = false;
        let expected = self.expected();
        let last_cards = &self.seen[self.seen.len().saturating_sub(STRETCH)..];
        let has_some_order =
            self.fed > OPENING || expected.windows(STRETCH).any(|cards| cards == last_cards);
        self.dealer = match &self.dealer {
            Dealer::Route(places) if has_some_order => Dealer::OutOfTurn(places.clone()),
            _ => {
                let values = expected.iter().map(|&card| catalog.card(card).clone());
                Dealer::Chart(Chart::new(values.collect(), request))
            }
        };
    }

    /// Where `card` should go, unless it is to be rejected. It has a `number` if it is in the catalog.
    pub(super) fn choose(
        &mut self,
        card: &K,
        number: Option<u32>,
        request: &MachineRequest,
        catalog: &Catalog<K>,
    ) -> Option<Choice> {
        let on_route = |places: &Places, virtual_pile: u64| Choice {
            pile: places.request.real_pile(virtual_pile, places.later),
            onward: virtual_pile / request.piles as u64,
        };
        let wanted = match &mut self.dealer {
            Dealer::Chart(chart) => Choice { pile: chart.pile(card, request), onward: 0 },
            Dealer::Scanner(scanner) => {
                let pile = scanner.deal(number?, catalog.neighbours(number?), &self.piles)?;
                Choice { pile, onward: 0 }
            }
            Dealer::Route(places) => {
                let virtual_pile = places.deal(number?, self.feed.as_ref()?.tracker())?;
                on_route(places, virtual_pile)
            }
            Dealer::OutOfTurn(places) => {
                let virtual_pile = number.and_then(|number| places.deal_out_of_turn(number));
                on_route(places, virtual_pile.unwrap_or(0))
            }
        };
        let pile = self.piles.nearest_with_room(wanted.pile)?;
        self.is_as_planned &= pile == wanted.pile;
        Some(Choice { pile, ..wanted })
    }

    /// Puts the card of this `number` on `pile`. That may overrule the dealer's `choice`.
    pub(super) fn put(&mut self, number: u32, pile: usize, choice: Option<Choice>) {
        let onward = choice.filter(|choice| choice.pile == pile).map(|choice| choice.onward);
        self.is_as_planned &= onward.is_some();
        self.piles.put(pile, Dealt { card: number, onward: onward.unwrap_or(0) });
    }

    /// What is left of this pass's route, if that still holds for the piles of `request`.
    pub(super) fn route_onward(&self, request: &MachineRequest) -> Option<Route> {
        let Dealer::Route(places) = &self.dealer else { return None };
        let holds = self.is_as_planned && places.request == *request && places.later > 0;
        let onward = self.piles.picked_up(request.handling).map(|dealt| dealt.onward);
        holds.then(|| Route { passes: places.later, virtual_piles: onward.collect() })
    }
}
