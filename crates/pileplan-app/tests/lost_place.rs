//! A dealer who obeys a split's screens can lose their place at any moment, and still ends in order.

use std::collections::VecDeque;
use std::ops::Range;

use pileplan::Budget;
use pileplan_app::jobs;
use pileplan_app::options::{Opt, Options};
use pileplan_app::read::{Inputs, Source};
use pileplan_app::script::{Action, FoundPlace, Script, Whereabouts};

const BOX: &[u8] = include_bytes!("../../../examples/box.csv");

/// Where every card is. A card is its place among the script's names, so lower ones sort first.
#[derive(Clone, Default)]
struct Room {
    hand: Vec<u32>,
    table: Vec<Vec<u32>>,
    /// Each heap has a slip behind it, so a second slip makes an empty heap.
    waiting: VecDeque<Vec<u32>>,
    finished: Vec<u32>,
}

struct Dealer<'a> {
    script: &'a Script,
    room: Room,
    /// If it is kept: the room at each moment at which a place may be lost.
    moments: Option<Vec<Room>>,
}

/// The whole numbers in a sentence, before any name of a heap.
fn numbers(sentence: &str) -> Vec<usize> {
    let words = sentence.split('.').next().unwrap().split([' ', ',']);
    words.filter_map(|word| word.parse().ok()).collect()
}

impl Dealer<'_> {
    fn moment(&mut self) {
        if let Some(moments) = &mut self.moments {
            moments.push(self.room.clone());
        }
    }

    fn follow(&mut self, found: Option<FoundPlace>) {
        let script = self.script;
        let first = found.map_or(1, |found| found.screen);
        for (index, screen) in script.screens.iter().enumerate().skip(first) {
            let resuming = found.and_then(|found| script.resuming(found, index));
            match &screen.action {
                Action::Sift { starts, .. } => {
                    self.take(
                        &resuming.map_or(screen.take.clone().unwrap(), |lines| lines.concat()),
                    );
                    self.deal(starts);
                }
                Action::Arrange { steps, .. } => {
                    self.clear(&resuming.unwrap_or(steps.iter().map(String::as_str).collect()));
                }
                _ => {}
            }
        }
    }

    fn take(&mut self, words: &str) {
        let Room { hand, table, waiting, .. } = &mut self.room;
        let piles = table.iter().filter(|pile| !pile.is_empty()).count();
        let is_all_away = piles == 0 && hand.is_empty();
        if words.starts_with("Take the front waiting heap")
            || words.contains("hand is empty, take the front waiting heap") && is_all_away
        {
            hand.extend(waiting.pop_front().unwrap());
        }
        if words.contains("just one pile, take that up") && piles == 1 {
            hand.extend(table.drain(..).flatten());
        }
    }

    fn deal(&mut self, starts: &[u32]) {
        self.room.table.resize(starts.len() - 1, Vec::new());
        self.moment();
        while let Some(card) = self.room.hand.pop() {
            self.room.table[starts.partition_point(|&start| start <= card) - 1].push(card);
            self.moment();
        }
    }

    fn clear(&mut self, steps: &[&str]) {
        let may_skip = steps[0].starts_with("Skip any pile that you have already put away");
        for step in steps {
            let numbers = numbers(step);
            let first = numbers.first().copied().unwrap_or(1);
            let last = numbers.last().copied().unwrap_or(1);
            let is_put_away = step.starts_with("Put pile") && step.contains("finished box");
            if step.starts_with("Arrange pile") || is_put_away {
                for pile in first..=last {
                    self.pick_up(pile);
                    self.finish();
                }
            } else if step.starts_with("Put pile") {
                for pile in (last..=first).rev() {
                    self.pick_up(pile);
                    if !(may_skip && self.room.hand.is_empty()) {
                        self.room.waiting.push_front(std::mem::take(&mut self.room.hand));
                        self.moment();
                    }
                }
            } else if step.starts_with("Take the heap that you have out, or else the front") {
                if self.room.hand.is_empty() {
                    self.take_front_heap();
                }
                self.finish();
            } else if step.starts_with("Then take the front") {
                for _ in 0..first {
                    self.take_front_heap();
                    self.finish();
                }
            }
        }
    }

    fn pick_up(&mut self, pile: usize) {
        self.room.hand.append(&mut self.room.table[pile - 1]);
        self.moment();
    }

    fn take_front_heap(&mut self) {
        self.room.hand.extend(self.room.waiting.pop_front().unwrap());
        self.moment();
    }

    /// Nobody can arrange more than a handful, unless it is all alike.
    fn finish(&mut self) {
        let Room { hand, finished, .. } = &mut self.room;
        let size = hand.len();
        hand.sort_unstable();
        assert!(size <= pileplan::SplitRequest::DEFAULT_HAND || hand[0] == hand[size - 1]);
        finished.append(hand);
        self.moment();
    }
}

/// The cards that a heap's name stands for.
fn cards_of(script: &Script, place: FoundPlace) -> Range<u32> {
    match (&script.screens[place.screen].action, place.handful) {
        (Action::Sift { starts, .. }, None) => starts[0]..starts[starts.len() - 1],
        (Action::Arrange { boxed, .. }, Some(handful)) => boxed[handful].cards.clone(),
        _ => panic!("no heap is at {place:?}"),
    }
}

/// The script for the example box, and its cards in no order.
fn the_box(given: &[(Opt, &str)]) -> (Script, Vec<u32>) {
    let by = [(Opt::By, "set,number")];
    let options = Options::from_text(by.iter().chain(given).copied()).unwrap();
    let cards =
        Inputs::Deck(Source::file("box.csv", BOX.to_vec())).read_for_split(&options).unwrap();
    let (split, _) = jobs::split(cards, &options, &Budget::default()).unwrap();
    let script = Script::of_split(&split).unwrap();
    let name = |label| script.names.iter().position(|name| name == label).unwrap() as u32;
    let mut cards: Vec<u32> = split.labels.iter().map(name).collect();
    fastrand::Rng::with_seed(1).shuffle(&mut cards);
    (script, cards)
}

/// Loses the place at each moment. `choose` is given the cards that the heap must fit.
fn always_ends_in_order(choose: impl for<'a> Fn(&'a Script, &[u32]) -> Vec<Whereabouts<'a>>) {
    for given in [&[][..], &[(Opt::Mixed, "true")], &[(Opt::Piles, "3")]] {
        let (script, mut cards) = the_box(given);
        let room = Room { hand: cards.clone(), ..Room::default() };
        cards.sort_unstable();
        let mut dealer = Dealer { script: &script, room, moments: Some(Vec::new()) };
        dealer.follow(None);
        assert_eq!(dealer.room.finished, cards);

        for room in dealer.moments.unwrap() {
            let mut out = [room.hand.clone(), room.table.concat()].concat();
            if out.is_empty() {
                let Some(front) = room.waiting.front() else { continue };
                out.clone_from(front);
            }
            let fits = |heap: &Whereabouts| {
                let heap = cards_of(&script, heap.place);
                out.iter().all(|card| heap.contains(card))
            };
            let place = choose(&script, &out).into_iter().find(fits).unwrap().place;
            let mut dealer = Dealer { script: &script, room, moments: None };
            dealer.follow(Some(place));
            assert!(dealer.room.finished == cards, "{given:?}: {place:?}");
            assert!(dealer.room.waiting.is_empty(), "{given:?}: {place:?}");
        }
    }
}

#[test]
fn any_card_that_is_out_finds_the_place() {
    always_ends_in_order(|script, out| script.heaps_with(out[0]));
    always_ends_in_order(|script, out| script.heaps_with(out[out.len() - 1]));
}

#[test]
fn so_does_the_smallest_of_all_the_heaps_that_fits() {
    always_ends_in_order(|script, _| {
        let mut heaps = script.all_heaps();
        heaps.sort_by_key(|offered| offered.heap.size);
        heaps
    });
}
