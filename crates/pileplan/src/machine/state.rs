//! The machine itself: it takes cards and ends of passes, and keeps what they show.

use super::catalog::Catalog;
use super::ending::{PassEnd, count_missing, count_missing_at_last, place_rejected};
use super::piles::{Dealt, Piles};
use super::places::Places;
use super::request::{MAX_FEED, MachineRequest};
use super::route::Route;
use super::scanner::Scanner;
use crate::base::error::{Error, Result, within};
use crate::model::deck::Deck;
use crate::model::groups::pick;

/// The number of the reject pile.
const REJECT: usize = 0;
/// So many cards at the start of a pass show whether the piles were fed as expected.
const OPENING: usize = 8;

/// Sorts cards one at a time, as a machine with a camera meets them. It does no input or output.
///
/// Give each card to [`deal`](Self::deal), and put it on the pile that comes back. When the feed is
/// empty, call [`end_pass`](Self::end_pass). Cards go into the order of their keys, `K`.
///
/// ```
/// use pileplan::{Machine, MachineRequest};
///
/// let mut machine = Machine::new(MachineRequest::default().piles(3))?;
/// let mut deck = vec!["plum", "fig", "apple", "pear", "kiwi", "date"];
/// loop {
///     let mut piles = vec![Vec::new(); 4]; // Pile 0 is the reject pile.
///     for card in deck {
///         let pile = machine.deal(Some(card))?;
///         piles[pile].insert(0, card); // These are stacks, so it lands on top.
///     }
///     let end = machine.end_pass()?;
///     deck = end.pick_up.iter().flat_map(|&pile| piles[pile].clone()).collect();
///     if end.is_done {
///         break;
///     }
/// }
/// assert_eq!(deck, ["apple", "date", "fig", "kiwi", "pear", "plum"]);
/// # Ok::<(), pileplan::Error>(())
/// ```
///
/// A card that rides along with another, or is misread, is rejected when it turns up out of place. The
/// last [`PassEnd`] says where each rejected card belongs, and which cards were lost from sight.
#[derive(Debug, Clone)]
pub struct Machine<K> {
    request: MachineRequest,
    catalog: Catalog<K>,
    rejected: Vec<K>,
    pass_number: usize,
    pass: Pass,
    is_done: bool,
}

#[derive(Debug, Clone)]
struct Pass {
    dealer: Dealer,
    piles: Piles,
    /// The cards that the pass before left, top first.
    expected: Vec<u32>,
    /// The cards of the catalog that have been read, rejected ones too.
    seen: Vec<u32>,
    /// How many cards have been answered.
    fed: usize,
    /// Whether every card went where the dealer said. Only a recalled one may not have.
    is_as_planned: bool,
}

/// What picks the piles of a pass.
#[derive(Debug, Clone)]
enum Dealer {
    /// The first pass with a list. Each rank has a virtual pile of its own.
    Chart { ranks: Vec<u32>, later: usize },
    /// The first pass with no list.
    Scanner(Scanner),
    /// Every other pass.
    Places(Places),
}

impl Pass {
    fn new(dealer: Dealer, expected: Vec<u32>, request: &MachineRequest) -> Self {
        let piles = Piles::new(request);
        Self { dealer, piles, expected, seen: Vec::new(), fed: 0, is_as_planned: true }
    }

    /// What is left of this pass's route, for the `deck` that it has made.
    fn route_onward(&self, deck: &[Dealt]) -> Option<Route> {
        let Dealer::Places(places) = &self.dealer else { return None };
        let virtual_piles = deck.iter().map(|dealt| dealt.onward).collect();
        (self.is_as_planned && places.later > 0)
            .then_some(Route { passes: places.later, virtual_piles })
    }
}

/// Where the dealer puts a card.
#[derive(Clone, Copy)]
struct Choice {
    pile: usize,
    /// As in [`Dealt`].
    onward: u64,
}

impl Choice {
    /// In a first pass, where nothing is planned yet.
    fn unplanned(pile: usize) -> Self {
        Self { pile, onward: 0 }
    }
}

impl<K: Ord + Clone> Machine<K> {
    /// A machine that learns the cards in its first pass, and deals them as it does so.
    ///
    /// # Errors
    /// With fewer than 2 piles, or past a limit.
    pub fn new(request: MachineRequest) -> Result<Self> {
        request.validate()?;
        Ok(Self::start(request, Catalog::new(), Dealer::Scanner(Scanner::new(request))))
    }

    /// A machine that has a list of the cards, in any order, and deals by chart from the first. It rejects
    /// a card that is not on the list. Those on the list that never come are unseen at the end.
    ///
    /// # Errors
    /// With fewer than 2 piles, or past a limit.
    pub fn with_list(request: MachineRequest, cards: &[K]) -> Result<Self> {
        request.validate()?;
        within(cards.len(), MAX_FEED, "cards for a machine")?;
        let mut catalog = Catalog::new();
        for card in cards {
            let number = catalog.add(card);
            catalog.miss(number);
        }
        let later = request.passes_for(catalog.len()) - 1;
        let chart = Dealer::Chart { ranks: catalog.ranks(), later };
        Ok(Self::start(request, catalog, chart))
    }

    fn start(request: MachineRequest, catalog: Catalog<K>, dealer: Dealer) -> Self {
        let pass = Pass::new(dealer, Vec::new(), &request);
        Self { request, catalog, rejected: Vec::new(), pass_number: 1, pass, is_done: false }
    }

    /// The pass in hand, counted from 1.
    pub fn pass_number(&self) -> usize {
        self.pass_number
    }

    /// How many cards have been given a pile in this pass, the reject pile included.
    pub fn dealt(&self) -> usize {
        self.pass.fed
    }

    /// The pile for the next card, counted from 1. Pile 0 is the reject pile. A card that cannot be read
    /// is `None`, and is always rejected.
    ///
    /// # Errors
    /// Once the deck is finished, or past [`MAX_FEED`] cards in a pass. Nothing changes then.
    pub fn deal(&mut self, card: Option<K>) -> Result<usize> {
        self.check_feed()?;
        let Some(card) = card else {
            self.pass.fed += 1;
            return Ok(REJECT);
        };
        let choice = self.choose(&card);
        self.put(card, choice);
        Ok(choice.map_or(REJECT, |choice| choice.pile + 1))
    }

    /// Tells a new machine where an earlier one put the next card. Recalling a session's cards and ending
    /// its passes again lets it go on after a power cut, even in a release that would choose other piles.
    ///
    /// # Errors
    /// As [`Self::deal`], or if the card cannot have gone on that pile.
    pub fn recall(&mut self, card: Option<K>, pile_number: usize) -> Result<()> {
        self.check_feed()?;
        let pile = pile_number.checked_sub(1);
        if pile.is_some_and(|pile| card.is_none() || !self.pass.piles.has_room(pile)) {
            return Err(Error::input(format!("this card cannot have gone on pile {pile_number}")));
        }
        let Some(card) = card else { return self.deal(None).map(drop) };
        let mut choice = self.choose(&card);
        if choice.map(|choice| choice.pile) != pile {
            self.pass.is_as_planned = false;
            choice = pile.map(Choice::unplanned);
        }
        self.put(card, choice);
        Ok(())
    }

    /// Ends the pass, because the feed is empty. The next one is planned from what was seen in it.
    ///
    /// # Errors
    /// Once the deck is finished, or if the piles of the pass before have not been fed. Nothing changes then.
    pub fn end_pass(&mut self) -> Result<PassEnd<K>> {
        self.check_unfinished()?;
        if self.pass.fed == 0 && self.pass_number > 1 {
            let pass = self.pass_number;
            return Err(Error::input(format!("pass {pass} has had no card yet, so it cannot end")));
        }
        let pick_up = self.pass.piles.numbers_in_use();
        let dealt = self.pass.piles.picked_up();
        let cards: Vec<u32> = dealt.iter().map(|dealt| dealt.card).collect();
        let ranks = pick(&self.catalog.ranks(), &cards);
        if ranks.is_sorted() {
            return Ok(self.finish(pick_up, &cards));
        }
        let deck = Deck::from_ranks(ranks)?;
        let route = Route::shortest(&deck, &self.request, self.pass.route_onward(&dealt))?;
        count_missing(&self.pass.expected, &self.pass.seen, &mut self.catalog);
        let places = Places::new(&cards, &route, self.request);
        self.pass = Pass::new(Dealer::Places(places), cards, &self.request);
        self.pass_number += 1;
        Ok(PassEnd { pick_up, is_done: false, unseen: Vec::new(), rejected: Vec::new() })
    }

    /// Whether this pass has begun quite unlike the deck that the last one left. That happens if queues
    /// were taken for stacks, or if the piles are fed in the wrong order. For Pileplan's front ends, and
    /// no part of the public API.
    #[doc(hidden)]
    pub fn began_out_of_order(&self) -> bool {
        let Pass { expected, seen, .. } = &self.pass;
        let Some(opening) = seen.get(..OPENING).filter(|_| !expected.is_empty()) else {
            return false;
        };
        let likely = &expected[..expected.len().min(2 * OPENING)];
        let as_expected =
            opening.windows(2).filter(|&pair| likely.windows(2).any(|own| own == pair));
        // Two neighbours may be together by chance.
        as_expected.count() <= 1
    }

    fn check_unfinished(&self) -> Result<()> {
        if self.is_done { Err(Error::input("the deck is finished")) } else { Ok(()) }
    }

    fn check_feed(&self) -> Result<()> {
        self.check_unfinished()?;
        within(self.pass.fed + 1, MAX_FEED, "cards in one pass")
    }

    /// Where the card should go, unless it is to be rejected.
    fn choose(&mut self, card: &K) -> Option<Choice> {
        let Pass { dealer, piles, .. } = &mut self.pass;
        match dealer {
            Dealer::Chart { ranks, later } => {
                // A recalled card may be in the catalog, and yet not on the list.
                let rank = *ranks.get(self.catalog.find(card)? as usize)?;
                let wanted = self.request.real_pile(rank.into(), *later);
                piles.nearest_with_room(wanted).map(Choice::unplanned)
            }
            Dealer::Scanner(scanner) => {
                let number = self.catalog.add(card);
                scanner.deal(number, self.catalog.neighbours(number), piles).map(Choice::unplanned)
            }
            Dealer::Places(places) => {
                let virtual_pile = places.deal(self.catalog.find(card)?, piles)?;
                let pile = self.request.real_pile(virtual_pile, places.later);
                Some(Choice { pile, onward: virtual_pile / self.request.piles as u64 })
            }
        }
    }

    fn put(&mut self, card: K, choice: Option<Choice>) {
        self.pass.fed += 1;
        if let Some(Choice { pile, onward }) = choice {
            let card = self.catalog.add(&card);
            self.pass.seen.push(card);
            self.pass.piles.put(pile, Dealt { card, onward });
        } else {
            self.pass.seen.extend(self.catalog.find(&card));
            self.rejected.push(card);
        }
    }

    /// `deck` is what the last pass made.
    fn finish(&mut self, pick_up: Vec<usize>, deck: &[u32]) -> PassEnd<K> {
        self.is_done = true;
        count_missing_at_last(&self.pass.expected, &self.pass.seen, &mut self.catalog);
        let rejected = place_rejected(std::mem::take(&mut self.rejected), deck, &self.catalog);
        PassEnd { pick_up, is_done: true, unseen: self.catalog.missing(), rejected }
    }
}
