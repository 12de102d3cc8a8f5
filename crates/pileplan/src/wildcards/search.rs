//! Gives each named card a virtual pile, so that the other cards can fill the gaps between them.
//!
//! Take the deck `x A y B z` and the target `A ? ? B ?`, on two queues. With A and B both on pile 1,
//! the gap between them can have only y, which is too few. So B goes on pile 2, and then x, y or z
//! can go between them. Only z can follow B, so the flow leaves z for the last gap.
//!
//! With a whole pile between two named cards their gap takes any card, so going further never helps.
//! That leaves three piles to try for each copy of each named card. The search is depth first and
//! complete. It skips the spots that would fail even if the gaps did not compete for cards.

use super::flow::{Flow, Wants};
use super::gaps::{Classes, Spot};
use crate::base::clock::{Clock, Stopped};
use crate::goal::answer::Answer;
use crate::model::deck::Deck;
use crate::model::pattern::Pattern;
use crate::model::table::{Kind, PileType};

/// The most spots of all the named cards together. Each takes a byte.
const MOST_SPOTS: usize = 100_000_000;
/// A named card lies at most this many piles after the one before it.
const FURTHEST_STEP: usize = 2;
/// Judging one spot after another costs about this many of the clock's simple steps.
const STEPS_PER_PAIR: usize = 4;

/// The deck, ranked by a matching that `word` can sort when each choice is free.
pub(crate) fn fit(pattern: &Pattern, word: &[Kind], clock: &Clock) -> Answer<Deck> {
    let classes = Classes::new(pattern);
    let named: Vec<&[usize]> =
        pattern.target.iter().flatten().map(|&card| &classes.of_card[card as usize][..]).collect();
    let gaps = pattern.target.split(Option::is_some).map(|gap| gap.len() as u32).collect();
    let mut search = Search { word, classes: &classes, named, gaps, hopeful: Vec::new(), clock };
    let matching = search.mark_hopeful_spots().and_then(|()| search.run());
    Answer::from(matching).map(|matching| Deck::from_dense(pattern.ranks_by(&matching)))
}

/// Named places are numbered from 0. Gap `i` comes before named place `i`, and one more after the last.
struct Search<'a> {
    word: &'a [Kind],
    classes: &'a Classes,
    /// For each named place, the classes of its card's copies.
    named: Vec<&'a [usize]>,
    /// The size of each gap.
    gaps: Vec<u32>,
    /// For each named place and each of its spots, in the order of [`Self::spot`]: whether the rest
    /// could be placed from there, if the gaps did not compete for cards.
    hopeful: Vec<Vec<bool>>,
    clock: &'a Clock,
}

impl Search<'_> {
    /// How many spots the named place has on each pile: one for each type and copy.
    fn spots_per_pile(&self, place: usize) -> usize {
        PileType::BOTH.len() * self.named[place].len()
    }

    /// How many spots the named place has in all. It cannot lie further on than its steps take it.
    fn spot_count(&self, place: usize) -> usize {
        let piles = self.word.len().min((place + 1) * FURTHEST_STEP);
        piles * self.spots_per_pile(place)
    }

    /// The spots of a named place are numbered by pile, then by type, then by copy.
    fn spot(&self, place: usize, number: usize) -> Spot {
        let copies = self.named[place];
        Spot {
            class: copies[number % copies.len()],
            pile_type: PileType::BOTH[number / copies.len() % PileType::BOTH.len()],
            pile: number / self.spots_per_pile(place),
        }
    }

    /// The hopeful spots for a named place, when the one before it is at `last`.
    fn spots_after(&self, place: usize, last: Option<Spot>) -> impl Iterator<Item = Spot> {
        let piles = match last {
            None => 0..FURTHEST_STEP,
            Some(last) => last.pile..last.pile + FURTHEST_STEP + 1,
        };
        let per_pile = self.spots_per_pile(place);
        let hopeful = &self.hopeful[place];
        (piles.start * per_pile..hopeful.len().min(piles.end * per_pile))
            .filter(move |&number| hopeful[number])
            .map(move |number| self.spot(place, number))
            .filter(move |&next| self.can_follow(last, next))
            .filter(move |&next| self.has_enough(place, last, Some(next)))
    }

    fn can_follow(&self, last: Option<Spot>, next: Spot) -> bool {
        let Some(last) = last.filter(|last| last.pile == next.pile) else { return true };
        last.pile_type == next.pile_type
            && self.classes.beyond(last.class, last.pile_type).contains(&next.class)
    }

    fn has_enough(&self, gap: usize, last: Option<Spot>, next: Option<Spot>) -> bool {
        let accepted = self.classes.between(last, next, self.word.len());
        self.classes.spare_cards(&accepted) >= self.gaps[gap]
    }

    /// Works back from the last named place.
    fn mark_hopeful_spots(&mut self) -> Result<(), Stopped> {
        let places = self.named.len();
        let spots = (0..places).map(|place| self.spot_count(place)).fold(0, usize::saturating_add);
        if spots > MOST_SPOTS {
            return Err(Stopped);
        }
        self.hopeful = vec![Vec::new(); places];
        let mut meter = self.clock.meter();
        for place in (0..places).rev() {
            let is_last = place + 1 == places;
            let followers = if is_last { 1 } else { self.named[place + 1].len() };
            let mut hopeful = Vec::new();
            for number in 0..self.spot_count(place) {
                meter.add(STEPS_PER_PAIR * followers)?;
                let spot = self.spot(place, number);
                hopeful.push(if !self.word[spot.pile].allows(spot.pile_type) {
                    false
                } else if is_last {
                    self.has_enough(places, Some(spot), None)
                } else {
                    self.spots_after(place + 1, Some(spot)).next().is_some()
                });
            }
            self.hopeful[place] = hopeful;
        }
        Ok(())
    }

    /// The position of the card for each place of the target.
    fn run(&self) -> Result<Option<Vec<u32>>, Stopped> {
        let places = self.named.len();
        let mut flow = Flow::new(self.classes);
        let mut meter = self.clock.meter();
        // The spot of each named place so far, with its spots that are still to try. The flow has
        // two demands for each: its copy, and then the gap before it.
        let mut path: Vec<(Spot, Vec<Spot>)> = Vec::new();
        let mut untried = self.spots_to_try(0, None);
        loop {
            meter.add(STEPS_PER_PAIR * (self.classes.len() + places))?;
            let place = path.len();
            let last = path.last().map(|&(spot, _)| spot);
            if place == places && flow.push(self.gap(place, last, None)) {
                return Ok(Some(matching(&flow)));
            }
            if let Some(next) = untried.pop() {
                if self.add_demands(&mut flow, place, last, next) {
                    path.push((next, untried));
                    untried = self.spots_to_try(place + 1, Some(next));
                }
                continue;
            }
            let Some((_, earlier_untried)) = path.pop() else { return Ok(None) };
            untried = earlier_untried;
            flow.pop();
            flow.pop();
        }
    }

    /// The nearest spot comes last. There are none after the last named place.
    fn spots_to_try(&self, place: usize, last: Option<Spot>) -> Vec<Spot> {
        if place == self.named.len() {
            return Vec::new();
        }
        let mut spots: Vec<Spot> = self.spots_after(place, last).collect();
        spots.reverse();
        spots
    }

    fn gap(&self, gap: usize, last: Option<Spot>, next: Option<Spot>) -> Wants {
        Wants::Spares(self.classes.between(last, next, self.word.len()), self.gaps[gap])
    }

    /// Adds both demands of a named place at `next` or neither, and says which.
    fn add_demands(&self, flow: &mut Flow, place: usize, last: Option<Spot>, next: Spot) -> bool {
        if !flow.push(Wants::Copy(next.class)) {
            return false;
        }
        let is_filled = flow.push(self.gap(place, last, Some(next)));
        if !is_filled {
            flow.pop();
        }
        is_filled
    }
}

fn matching(flow: &Flow) -> Vec<u32> {
    let mut shares = flow.shares();
    // Each named card was demanded ahead of the gap before it.
    for pair in shares.chunks_exact_mut(2) {
        pair.swap(0, 1);
    }
    shares.concat()
}
