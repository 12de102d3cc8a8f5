//! The machine itself: it takes cards and ends of passes, and keeps what they show.

use super::catalog::Catalog;
use super::chart::Chart;
use super::ending::{PassEnd, count_missing, count_missing_at_last, place_rejected};
use super::feed::{Feed, Sight, Surprise};
use super::handling::{Habit, Handling};
use super::pass::{Choice, Dealer, Pass};
use super::places::Places;
use super::request::{MAX_FEED, MachineRequest};
use super::route::Route;
use super::scanner::Scanner;
use crate::base::error::{Error, ErrorKind, Result, within};

/// The number of the reject pile.
const REJECT: usize = 0;
/// A pass that leaves no fewer to come is a setback, and a wrong setting causes one. With more than this,
/// the cards are being disturbed between passes, and would go round for ever.
const MOST_SETBACKS: usize = 4;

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
///
/// If the piles prove to be of the other type, or are gathered in the reverse order, the machine learns
/// that from the next pass and goes on. See [`take_surprises`](Self::take_surprises).
#[derive(Debug, Clone)]
pub struct Machine<K> {
    /// With the handling that is now expected.
    request: MachineRequest,
    habit: Habit,
    catalog: Catalog<K>,
    has_list: bool,
    rejected: Vec<K>,
    pass_number: usize,
    pass: Pass<K>,
    /// As last planned, with the pass in hand. The first pass has no plan.
    passes_left: Option<usize>,
    setbacks: usize,
    surprises: Vec<Surprise>,
    is_done: bool,
}

impl<K: Ord + Clone> Machine<K> {
    /// A machine that learns the cards in its first pass, and deals them as it does so.
    ///
    /// # Errors
    /// With fewer than 2 piles, or past a limit.
    pub fn new(request: MachineRequest) -> Result<Self> {
        request.validate()?;
        Ok(Self {
            request,
            habit: Habit::new(request.handling, request.is_type_given),
            catalog: Catalog::new(),
            has_list: false,
            rejected: Vec::new(),
            pass_number: 1,
            pass: Pass::new(Dealer::Scanner(Scanner::new(request)), None, &request),
            passes_left: None,
            setbacks: 0,
            surprises: Vec::new(),
            is_done: false,
        })
    }

    /// A machine that has a list of the cards, in any order, and deals by chart from the first. It rejects
    /// a card that is not on the list. Those on the list that never come are unseen at the end.
    ///
    /// # Errors
    /// With fewer than 2 piles, or past a limit.
    pub fn with_list(request: MachineRequest, cards: &[K]) -> Result<Self> {
        let mut machine = Self { has_list: true, ..Self::new(request)? };
        within(cards.len(), MAX_FEED, "cards for a machine")?;
        for card in cards {
            let number = machine.catalog.add(card);
            machine.catalog.miss(number);
        }
        Ok(machine.expecting(cards.to_vec()))
    }

    /// Deals the first pass by a chart of these values. If they are no more than the piles, each gets a
    /// pile of its own, and one pass is enough. Other values are sorted too, but may cost a pass.
    #[must_use]
    pub fn expecting(mut self, values: Vec<K>) -> Self {
        if self.pass_number == 1 {
            self.pass.dealer = Dealer::Chart(Chart::new(values, &self.request));
        }
        self
    }

    /// How the piles are now expected to be gathered.
    pub fn handling(&self) -> Handling {
        self.request.handling
    }

    /// The surprises since they were last taken.
    pub fn take_surprises(&mut self) -> Vec<Surprise> {
        std::mem::take(&mut self.surprises)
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
        let Some(card) = card else { return self.watch(Sight::Blank).map(|()| REJECT) };
        let (number, choice) = self.choose(&card)?;
        let pile = choice.map(|choice| choice.pile);
        self.put(card, number, pile, choice);
        Ok(pile.map_or(REJECT, |pile| pile + 1))
    }

    /// Takes the next card out of the sort, as when it has a pile of its own. It is not missed at the end.
    ///
    /// # Errors
    /// As [`Self::deal`].
    pub fn set_aside(&mut self, card: &K) -> Result<()> {
        self.check_feed()?;
        self.pass.seen.extend(self.catalog.find(card));
        self.watch(Sight::Blank)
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
        let (number, choice) = self.choose(&card)?;
        self.put(card, number, pile, choice);
        Ok(())
    }

    /// Ends the pass, because the feed is empty. The next one is planned from what was seen in it.
    ///
    /// # Errors
    /// Once the deck is finished, or if the piles of the pass before have not been fed. Nothing changes then.
    /// Also if pass after pass has been fed in an unexpected order, so that the deck would never be finished.
    pub fn end_pass(&mut self) -> Result<PassEnd<K>> {
        self.stop_feed()?;
        self.gather(self.is_in_doubt(), MOST_SETBACKS)
    }

    /// As [`Self::recall`], for the end of a pass. `handling` is what the earlier machine expected after it.
    /// The deck `is_checked` if that machine then had a [`Surprise::Check`].
    ///
    /// # Errors
    /// If the pass cannot have ended.
    pub fn recall_end(&mut self, handling: Handling, is_checked: bool) -> Result<PassEnd<K>> {
        self.stop_feed()?;
        self.request = self.request.handled(handling);
        self.gather(is_checked, usize::MAX)
    }

    fn stop_feed(&mut self) -> Result<()> {
        self.check_unfinished()?;
        if self.pass.fed == 0 && self.pass_number > 1 {
            let pass = self.pass_number;
            return Err(Error::input(format!("pass {pass} has had no card yet, so it cannot end")));
        }
        self.learn_if(Feed::is_clear_at_the_end);
        Ok(())
    }

    /// Finishes the deck that the piles make, or plans its next pass. One that `is_checked` always has one.
    fn gather(&mut self, is_checked: bool, most_setbacks: usize) -> Result<PassEnd<K>> {
        let pick_up = self.pass.piles.numbers_in_use();
        let feed = Feed::new(&self.pass.piles, self.handling());
        let cards = feed.tracker().deck();
        let ranks = self.catalog.ranks(cards);
        if ranks.is_sorted() {
            if !is_checked {
                return Ok(self.finish(pick_up, cards));
            }
            self.surprises.push(Surprise::Check);
        }
        let known = self.pass.route_onward(&self.request);
        let route = Route::plan(ranks, feed.likeliest().shows_type, &self.request, known)?;
        if self.passes_left.is_some_and(|passes| route.passes >= passes) {
            if self.setbacks >= most_setbacks {
                let cause = "pass after pass has come in an unexpected order, so the deck would never \
                    be finished. Check how the piles are gathered and fed, and begin a new session";
                return Err(Error::new(ErrorKind::Limit, cause));
            }
            self.setbacks += 1;
        }
        if self.passes_left.replace(route.passes).is_none() {
            self.habit = self.habit.after_first_pass();
        }
        count_missing(self.pass.expected(), &self.pass.seen, &mut self.catalog);
        let places = Places::new(cards, &route, self.request);
        self.pass = Pass::new(Dealer::Route(places), Some(feed), &self.request);
        self.pass_number += 1;
        Ok(PassEnd { pick_up, is_done: false, unseen: Vec::new(), rejected: Vec::new() })
    }

    /// Whether the piles make one deck by the likeliest handling, and another by a rival.
    fn is_in_doubt(&self) -> bool {
        let cards = |handling| self.pass.piles.picked_up(handling).map(|dealt| dealt.card);
        self.habit.rivals().any(|rival| !cards(rival).eq(cards(self.handling())))
    }

    fn check_unfinished(&self) -> Result<()> {
        if self.is_done { Err(Error::input("the deck is finished")) } else { Ok(()) }
    }

    fn check_feed(&self) -> Result<()> {
        self.check_unfinished()?;
        within(self.pass.fed + 1, MAX_FEED, "cards in one pass")
    }

    /// Counts the next card as fed, and learns what it shows of the feed.
    fn watch(&mut self, sight: Sight) -> Result<()> {
        let was_followed = self.pass.followed_feed().is_some();
        self.pass.watch(sight, &self.request, self.habit, &self.catalog)?;
        if was_followed && self.pass.followed_feed().is_none() {
            self.surprises.push(Surprise::UnknownOrder);
        }
        self.learn_if(Feed::is_clear);
        Ok(())
    }

    /// Takes this pass's vote on the handling, if the feed `is_clear`.
    fn learn_if(&mut self, is_clear: fn(&Feed) -> bool) {
        let feed = self.pass.followed_feed().filter(|feed| !self.pass.has_voted && is_clear(feed));
        let Some(evidence) = feed.map(Feed::likeliest) else { return };
        self.pass.has_voted = true;
        let (expected, fed) = (self.handling(), evidence.handling);
        if fed != expected {
            self.surprises.push(Surprise::OtherHandling { expected, fed });
        }
        self.habit = self.habit.after(evidence);
        self.request = self.request.handled(self.habit.likeliest());
    }

    /// The card's number in the catalog if it has one, and where it should go unless it is to be rejected.
    fn choose(&mut self, card: &K) -> Result<(Option<u32>, Option<Choice>)> {
        let is_learning = !self.has_list && self.pass_number == 1;
        let number =
            if is_learning { Some(self.catalog.add(card)) } else { self.catalog.find(card) };
        if number.is_none() && self.has_list {
            self.watch(Sight::Blank)?;
            return Ok((None, None));
        }
        self.watch(number.map_or(Sight::New, Sight::Known))?;
        Ok((number, self.pass.choose(card, number, &self.request, &self.catalog)))
    }

    /// With no `pile`, the card is rejected.
    fn put(&mut self, card: K, number: Option<u32>, pile: Option<usize>, choice: Option<Choice>) {
        match pile {
            Some(pile) => {
                let number = number.unwrap_or_else(|| self.catalog.add(&card));
                self.pass.put(number, pile, choice);
            }
            None => self.rejected.push(card),
        }
    }

    /// `deck` is what the last pass made.
    fn finish(&mut self, pick_up: Vec<usize>, deck: &[u32]) -> PassEnd<K> {
        self.is_done = true;
        let is_followed = self.pass.followed_feed().is_some();
        let count = if is_followed { count_missing_at_last } else { count_missing };
        count(self.pass.expected(), &self.pass.seen, &mut self.catalog);
        let rejected = place_rejected(std::mem::take(&mut self.rejected), deck, &self.catalog);
        PassEnd { pick_up, is_done: true, unseen: self.catalog.missing(), rejected }
    }
}
