//! A [`Machine`] driven by a simulated feeder, camera and piles, which know nothing of its reasoning.

use pileplan::{
    ErrorKind, Handling, MAX_FEED, Machine, MachineRequest, PassEnd, PileType, Surprise,
};

const TYPES: [PileType; 2] = [PileType::Queue, PileType::Stack];

#[derive(Debug, Clone, Copy, PartialEq)]
enum Fault {
    DoubleFeed,
    Unreadable,
    /// As another card of the deck.
    Misread,
    /// As no card of the deck.
    Garbled,
    /// The card falls on the floor.
    Dropped,
}

const FAULTS: [Fault; 5] =
    [Fault::DoubleFeed, Fault::Unreadable, Fault::Misread, Fault::Garbled, Fault::Dropped];

#[derive(Debug, Clone)]
struct Rig {
    piles: usize,
    pile_type: PileType,
    height: Option<usize>,
    about: Option<usize>,
    list: Option<Vec<u32>>,
}

struct Run {
    passes: usize,
    deck: Vec<u32>,
    reject_pile: Vec<u32>,
    faults: usize,
    end: PassEnd<u32>,
    surprises: Vec<Surprise>,
}

impl Rig {
    fn new(piles: usize, pile_type: PileType) -> Self {
        Self { piles, pile_type, height: None, about: None, list: None }
    }

    fn machine(&self) -> Machine<u32> {
        let mut request = MachineRequest::default().piles(self.piles).pile_type(self.pile_type);
        if let Some(height) = self.height {
            request = request.max_height(height);
        }
        if let Some(about) = self.about {
            request = request.about(about);
        }
        match &self.list {
            Some(list) => Machine::with_list(request, list).unwrap(),
            None => Machine::new(request).unwrap(),
        }
    }

    fn sort(&self, deck: &[u32]) -> Run {
        self.run(self.machine(), deck, |_, _| None)
    }

    /// `fault_at` is asked for each pass and position. Cards are even numbers, so an odd one is garbled.
    fn run(
        &self,
        machine: Machine<u32>,
        cards: &[u32],
        fault_at: impl FnMut(usize, usize) -> Option<Fault>,
    ) -> Run {
        self.run_with_slips(machine, cards, fault_at, |_, _| ()).unwrap()
    }

    /// After each pass, `slip` may disturb the piles that are about to be joined.
    fn run_with_slips(
        &self,
        mut machine: Machine<u32>,
        cards: &[u32],
        mut fault_at: impl FnMut(usize, usize) -> Option<Fault>,
        mut slip: impl FnMut(usize, &mut Vec<Vec<u32>>),
    ) -> Result<Run, pileplan::Error> {
        let mut surprises = Vec::new();
        let mut camera = fastrand::Rng::with_seed(cards.iter().map(|&card| u64::from(card)).sum());
        let mut deck = cards.to_vec();
        let mut reject_pile = Vec::new();
        let mut faults = 0;
        for passes in 1..=40 {
            let mut piles = vec![Vec::new(); self.piles + 1];
            let mut answered = vec![0; self.piles + 1];
            let mut feed = deck.into_iter().enumerate();
            while let Some((position, card)) = feed.next() {
                let fault = fault_at(passes, position);
                faults += usize::from(fault.is_some());
                let read = match fault {
                    Some(Fault::Dropped) => continue,
                    Some(Fault::Unreadable) => None,
                    Some(Fault::Misread) => Some(cards[camera.usize(..cards.len())]),
                    Some(Fault::Garbled) => Some(2 * camera.u32(..10_000) + 1),
                    _ => Some(card),
                };
                let pile = machine.deal(read).unwrap();
                surprises.extend(machine.take_surprises());
                answered[pile] += 1;
                piles[pile].push(card);
                if fault == Some(Fault::DoubleFeed) {
                    piles[pile].extend(feed.next().map(|(_, rider)| rider));
                }
            }
            assert!(answered[1..].iter().all(|&cards| cards <= self.height.unwrap_or(usize::MAX)));
            reject_pile.append(&mut piles[0]);
            if self.pile_type == PileType::Stack {
                for pile in &mut piles {
                    pile.reverse();
                }
            }
            let end = machine.end_pass()?;
            surprises.extend(machine.take_surprises());
            let mut gathered: Vec<_> =
                end.pick_up.iter().map(|&pile| std::mem::take(&mut piles[pile])).collect();
            slip(passes, &mut gathered);
            deck = gathered.concat();
            assert!(piles.iter().all(Vec::is_empty));
            if end.is_done {
                return Ok(Run { passes, deck, reject_pile, faults, end, surprises });
            }
        }
        panic!("{self:?} never finishes");
    }
}

impl Run {
    /// The rejected cards, and the fewest that must move to put the deck in order.
    fn harmed(&self) -> usize {
        let mut ends: Vec<u32> = Vec::new();
        for &card in &self.deck {
            let length = ends.partition_point(|&end| end <= card);
            if length == ends.len() { ends.push(card) } else { ends[length] = card }
        }
        self.reject_pile.len() + self.deck.len() - ends.len()
    }

    /// Whether taking out some of the unseen cards leaves the deck in order. Each value keeps all its
    /// other copies, as early as it can.
    fn is_in_order_but_for_unseen(&self) -> bool {
        let mut wanted = self.deck.clone();
        wanted.sort_unstable();
        for card in &self.end.unseen {
            if let Ok(index) = wanted.binary_search(card) {
                wanted.remove(index);
            }
        }
        let mut deck = self.deck.iter();
        wanted.iter().all(|card| deck.any(|other| other == card))
    }

    fn is_flawless(&self, cards: &[u32]) -> bool {
        let is_whole = self.deck.len() == cards.len() && self.deck.is_sorted();
        is_whole && self.end.unseen.is_empty() && self.end.rejected.is_empty()
    }
}

/// Even numbers in a random order, with this many copies of each.
fn shuffled(cards: usize, copies: usize, seed: u64) -> Vec<u32> {
    let mut deck: Vec<u32> = (0..cards).map(|card| 2 * (card / copies) as u32).collect();
    fastrand::Rng::with_seed(seed).shuffle(&mut deck);
    deck
}

fn cases() -> usize {
    std::env::var("PILEPLAN_CASES").map_or(300, |cases| cases.parse().unwrap())
}

/// A rig with every option drawn at random, and a deck that fits it.
fn any_rig(rng: &mut fastrand::Rng, most_cards: usize) -> (Rig, Vec<u32>) {
    let cards = rng.usize(1..=most_cards);
    let deck = shuffled(cards, [1, 1, 2, 4, 30][rng.usize(..5)], rng.u64(..));
    let mut rig = Rig::new(rng.usize(2..=9), TYPES[rng.usize(..2)]);
    rig.about = rng.bool().then(|| rng.usize(..3 * cards));
    rig.list = rng.bool().then(|| deck.iter().rev().copied().collect());
    if rng.usize(..3) == 0 {
        rig.height = Some(cards.div_ceil(rig.piles) + rng.usize(..=cards / 4));
    }
    (rig, deck)
}

#[test]
fn scanning_as_it_deals_saves_a_pass() {
    for (cards, piles, passes) in [(100, 6, 3), (500, 13, 3), (500, 6, 4), (3000, 6, 5)] {
        for (seed, pile_type) in (0..20).zip(TYPES.into_iter().cycle()) {
            let deck = shuffled(cards, 1, seed);
            let run = Rig { about: Some(cards), ..Rig::new(piles, pile_type) }.sort(&deck);
            assert!(run.is_flawless(&deck));
            assert_eq!(run.passes, passes, "{cards} cards on {piles} of {pile_type:?}");
        }
    }
}

#[test]
fn a_wrong_or_missing_count_costs_at_most_a_pass() {
    for (seed, (cards, piles)) in (0..).zip([(20, 6), (100, 6), (500, 6), (500, 13), (300, 3)]) {
        let deck = shuffled(cards, 1, seed);
        let sort = |about| Rig { about, ..Rig::new(piles, PileType::Stack) }.sort(&deck);
        let best = sort(Some(cards)).passes;
        for about in [None, Some(0), Some(cards / 5), Some(cards * 5), Some(usize::MAX)] {
            let run = sort(about);
            assert!(run.is_flawless(&deck) && run.passes <= best + 1, "{cards} as {about:?}");
        }
    }
}

#[test]
fn a_list_takes_no_more_passes_than_its_chart() {
    for pile_type in TYPES {
        for (cards, copies, passes) in
            [(6, 1, 1), (60, 10, 1), (36, 1, 2), (216, 1, 3), (800, 4, 3)]
        {
            let deck = shuffled(cards, copies, 1);
            let run = Rig { list: Some(deck.clone()), ..Rig::new(6, pile_type) }.sort(&deck);
            assert!(run.is_flawless(&deck));
            assert_eq!(run.passes, passes);
        }
    }
}

#[test]
fn a_sound_feeder_sorts_every_card_under_any_options() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..600 {
        let (rig, deck) = any_rig(&mut rng, 80);
        let run = rig.sort(&deck);
        let is_calm = run.surprises.iter().all(|&surprise| surprise == Surprise::Check);
        assert!(run.is_flawless(&deck) && is_calm, "{rig:?} {deck:?}");
    }
}

#[test]
fn any_one_fault_anywhere_harms_at_most_two_cards() {
    let mut rng = fastrand::Rng::with_seed(2);
    for _ in 0..60 {
        let (rig, deck) = any_rig(&mut rng, 30);
        for pass in 1..=rig.sort(&deck).passes {
            for (position, fault) in (0..deck.len()).flat_map(|at| FAULTS.map(|fault| (at, fault)))
            {
                let once = |now, at| (now == pass && at == position).then_some(fault);
                let run = rig.run(rig.machine(), &deck, once);
                let case = || format!("{fault:?} at {position} of pass {pass}: {rig:?} {deck:?}");
                assert!(run.harmed() <= 2, "{}", case());
                // With no list, a machine that is done in one pass has nothing to compare it with.
                let can_know = rig.list.is_some() || run.passes > 1;
                assert!(run.is_in_order_but_for_unseen() || !can_know, "{}", case());
            }
        }
    }
}

/// Full piles spread the copies of a card over many virtual piles, where one could take the next one's
/// place, and so on down the deck.
#[test]
fn one_fault_among_copies_on_full_piles_sets_off_no_chain() {
    let mut rng = fastrand::Rng::with_seed(7);
    for _ in 0..cases() {
        let piles = rng.usize(2..=6);
        let height = rng.usize(4..=10);
        let names = rng.u32(2..15);
        // Low cards have the most copies.
        let card = |_| 2 * rng.u32(..names).min(rng.u32(..names));
        let deck: Vec<u32> = (0..piles * height).map(card).collect();
        let mut rig = Rig { height: Some(height), ..Rig::new(piles, TYPES[rng.usize(..2)]) };
        rig.list = rng.bool().then(|| deck.clone());
        for fault in FAULTS.repeat(3) {
            let moment = (rng.usize(1..=2), rng.usize(..deck.len()));
            let once = |pass, at| ((pass, at) == moment).then_some(fault);
            let run = rig.run(rig.machine(), &deck, once);
            assert!(run.harmed() <= 2, "{fault:?} at {moment:?}: {rig:?} {deck:?}");
        }
    }
}

#[test]
fn a_misread_that_takes_a_copys_place_passes_over_no_second_card() {
    let deck = [6, 0, 4, 0, 4, 10, 6, 8, 4, 10, 2, 4, 4, 2, 4, 6];
    let mut rig = Rig { height: Some(4), ..Rig::new(4, PileType::Stack) };
    rig.list = Some(deck.to_vec());
    let once = |pass, at| ((pass, at) == (2, 8)).then_some(Fault::Misread);
    assert!(rig.run(rig.machine(), &deck, once).harmed() <= 2);
}

#[test]
fn many_faults_harm_at_most_two_cards_each() {
    let mut rng = fastrand::Rng::with_seed(3);
    for _ in 0..cases() {
        let (rig, deck) = any_rig(&mut rng, 400);
        let one_in = rng.usize(30..300);
        let sometimes =
            |_, _| (rng.usize(..one_in) == 0).then(|| FAULTS[rng.usize(..FAULTS.len())]);
        let run = rig.run(rig.machine(), &deck, sometimes);
        assert!(run.harmed() <= 2 * run.faults, "{rig:?} {deck:?}");
        // Among a few different cards, two faults can look like none.
        let is_varied = deck.iter().any(|&card| card > 40);
        assert!(run.is_in_order_but_for_unseen() || !is_varied, "{rig:?} {deck:?}");
    }
}

#[test]
fn a_double_feed_among_a_thousand_cards_harms_the_one_that_rode_along() {
    let deck = shuffled(1000, 1, 4);
    for (pile_type, list) in [(TYPES[0], None), (TYPES[1], None), (TYPES[1], Some(deck.clone()))] {
        let rig = Rig { about: Some(1000), list, ..Rig::new(6, pile_type) };
        let passes = rig.sort(&deck).passes;
        for pass in 1..=passes {
            let once = |now, at| (now == pass && at == 300).then_some(Fault::DoubleFeed);
            let run = rig.run(rig.machine(), &deck, once);
            assert!(run.harmed() <= 1);
            assert_eq!(run.end.unseen.len(), usize::from(pass == run.passes));
            assert_eq!(run.end.rejected.len(), usize::from(pass < run.passes));
        }
    }
}

#[test]
fn rejected_cards_go_where_the_end_says() {
    for seed in 0..20 {
        let deck = shuffled(200, 1 + seed as usize % 3, seed);
        let rig = Rig::new(4, TYPES[seed as usize % 2]);
        let in_first_pass = |pass, at| (pass == 1 && at % 5 == 0).then_some(Fault::DoubleFeed);
        let Run { deck: mut finished, mut reject_pile, end, .. } =
            rig.run(rig.machine(), &deck, in_first_pass);
        assert!(!end.rejected.is_empty());
        for rejected in &end.rejected {
            let above = &finished[..rejected.position - 1];
            assert_eq!(above.last(), rejected.after.as_ref());
            finished.insert(rejected.position - 1, rejected.card);
        }
        assert!(finished.is_sorted() && finished.len() == deck.len());
        reject_pile.sort_unstable();
        assert!(end.rejected.iter().map(|rejected| rejected.card).eq(reject_pile));
    }
}

#[test]
fn missing_cards_are_unseen_and_unlisted_ones_rejected() {
    let rig = Rig { list: Some(vec![2, 4, 4, 6, 8, 10]), ..Rig::new(2, PileType::Stack) };
    let run = rig.sort(&[10, 7, 4, 8, 2, 2]);
    assert_eq!(run.deck, [2, 2, 4, 8, 10]);
    assert_eq!(run.end.unseen, [4, 6]);
    let [seven] = &run.end.rejected[..] else { panic!() };
    assert_eq!((seven.card, seven.after, seven.position), (7, Some(4), 4));
}

#[test]
fn cards_beyond_the_room_on_the_piles_are_rejected() {
    let deck = shuffled(20, 1, 5);
    let run = Rig { height: Some(5), ..Rig::new(3, PileType::Queue) }.sort(&deck);
    assert_eq!(run.reject_pile, deck[15..]);
    assert!(run.deck.is_sorted() && run.end.rejected.len() == 5);
}

#[test]
fn a_session_goes_on_from_piles_that_another_release_chose() {
    let mut rng = fastrand::Rng::with_seed(6);
    for _ in 0..100 {
        let (mut rig, cards) = any_rig(&mut rng, 60);
        rig.height = None;
        let mut machine = rig.machine();
        let mut deck = cards.clone();
        // Two passes at random, of which the second overrules a route.
        let mut is_done = false;
        for _ in 0..2 {
            let mut piles = vec![Vec::new(); rig.piles];
            for &card in &deck {
                let pile = rng.usize(..rig.piles);
                machine.recall(Some(card), pile + 1).unwrap();
                let at = if rig.pile_type == PileType::Stack { 0 } else { piles[pile].len() };
                piles[pile].insert(at, card);
            }
            deck = piles.concat();
            let handling = Handling { pile_type: rig.pile_type, is_reversed: false };
            is_done = machine.recall_end(handling, false).unwrap().is_done;
            assert_eq!(is_done, deck.is_sorted());
            if is_done {
                break;
            }
        }
        assert!(is_done || rig.run(machine, &deck, |_, _| None).is_flawless(&cards));
    }
}

#[test]
fn what_cannot_be_is_refused_and_changes_nothing() {
    let request = MachineRequest::default().piles(2);
    assert!(Machine::<u32>::new(request.piles(1)).is_err());
    assert!(Machine::<u32>::new(request.max_height(0)).is_err());
    let mut machine = Machine::new(request.max_height(2)).unwrap();
    machine.recall(Some(2), 1).unwrap();
    machine.recall(Some(3), 1).unwrap();
    for (card, pile) in [(Some(1), 1), (Some(1), 3), (None, 2)] {
        assert!(machine.recall(card, pile).is_err());
    }
    assert!(!machine.end_pass().unwrap().is_done);
    assert!(machine.end_pass().is_err());
    assert_eq!((machine.pass_number(), machine.dealt()), (2, 0));
    machine.deal(Some(3)).unwrap();
    machine.deal(Some(2)).unwrap();
    assert!(machine.end_pass().unwrap().is_done);
    assert!(machine.deal(Some(2)).is_err() && machine.end_pass().is_err());
}

#[test]
fn an_endless_feed_is_refused() {
    let mut machine = Machine::<u32>::new(MachineRequest::default()).unwrap();
    assert!((0..MAX_FEED).all(|_| machine.deal(None) == Ok(0)));
    assert_eq!(machine.deal(Some(1)).unwrap_err().kind(), ErrorKind::Limit);
}

/// Gathers piles that were modelled as the `stated` type in the way that they are `real`ly handled.
fn mishandle(piles: &mut [Vec<u32>], stated: PileType, real: Handling) {
    if real.pile_type != stated {
        for pile in piles.iter_mut() {
            pile.reverse();
        }
    }
    if real.is_reversed {
        piles.reverse();
    }
}

fn any_other_handling(rng: &mut fastrand::Rng, stated: PileType) -> Handling {
    let pile_type = TYPES[rng.usize(..2)];
    Handling { pile_type, is_reversed: pile_type == stated || rng.bool() }
}

#[test]
fn a_wrong_handling_is_learnt_and_costs_no_card() {
    let mut rng = fastrand::Rng::with_seed(8);
    let mut extra_passes = [0; 3];
    for _ in 0..3 * cases() {
        let (rig, deck) = any_rig(&mut rng, 300);
        let real = any_other_handling(&mut rng, rig.pile_type);
        let sound = rig.sort(&deck);
        // A deck that is done at once is never read again, and a few cards can look alike either way.
        if sound.passes == 1 || deck.len() < 20 {
            continue;
        }
        let always = |_, piles: &mut Vec<_>| mishandle(piles, rig.pile_type, real);
        let run = rig.run_with_slips(rig.machine(), &deck, |_, _| None, always).unwrap();
        assert!(run.is_flawless(&deck), "{real:?} {rig:?} {deck:?}");
        assert!(!run.surprises.contains(&Surprise::UnknownOrder));
        extra_passes[run.passes.saturating_sub(sound.passes)] += 1;
    }
    assert!(10 * extra_passes[2] < extra_passes[0] + extra_passes[1], "{extra_passes:?}");
}

#[test]
fn a_wrong_handling_and_a_faulty_feeder_harm_at_most_two_cards_a_fault() {
    let mut rng = fastrand::Rng::with_seed(9);
    for seed in 0..cases() as u64 {
        let deck = shuffled(150, 1 + seed as usize % 3, seed);
        let mut rig = Rig::new(rng.usize(3..=7), TYPES[rng.usize(..2)]);
        rig.list = rng.bool().then(|| deck.clone());
        let real = any_other_handling(&mut rng, rig.pile_type);
        // Just where the handling is being learnt.
        let (moment, fault) = ((2, rng.usize(..4)), FAULTS[rng.usize(..FAULTS.len())]);
        let once = |pass, at| ((pass, at) == moment).then_some(fault);
        let always = |_, piles: &mut Vec<_>| mishandle(piles, rig.pile_type, real);
        let run = rig.run_with_slips(rig.machine(), &deck, once, always).unwrap();
        assert!(run.harmed() <= 2, "{fault:?} at {moment:?} with {real:?}: {rig:?} {deck:?}");
    }
}

#[test]
fn piles_of_copies_hide_their_type_and_so_nothing_rests_on_it() {
    let (rig, mut deck) = (Rig::new(6, PileType::Stack), shuffled(60, 10, 1));
    let real = Handling { pile_type: PileType::Queue, is_reversed: false };
    let mut machine = rig.machine();
    let pile = |card: u32| [1, 6, 5, 4, 3, 2][card as usize / 2];
    for &card in &deck {
        machine.recall(Some(card), pile(card)).unwrap();
    }
    assert!(!machine.end_pass().unwrap().is_done);
    deck.sort_by_key(|&card| pile(card));
    let always = |_, piles: &mut Vec<_>| mishandle(piles, rig.pile_type, real);
    let run = rig.run_with_slips(machine, &deck, |_, _| None, always).unwrap();
    assert!(run.is_flawless(&deck) && run.passes == 1);
}

#[test]
fn a_type_that_nobody_gave_never_spoils_a_deck() {
    let mut rng = fastrand::Rng::with_seed(13);
    for _ in 0..10 * cases() {
        let values = rng.u32(2..9);
        let deck: Vec<u32> = (0..rng.usize(2..60)).map(|_| 2 * rng.u32(..values)).collect();
        let rig = Rig::new(rng.usize(2..14), PileType::Queue);
        let machine = Machine::new(MachineRequest::default().piles(rig.piles)).unwrap();
        assert!(rig.run(machine, &deck, |_, _| None).is_flawless(&deck), "{rig:?} {deck:?}");
    }
}

#[test]
fn every_small_deck_on_full_queues_that_were_taken_for_stacks_ends_in_order() {
    for cards in 2..=7 {
        for number in 0..3_u32.pow(cards) {
            let deck: Vec<u32> =
                (0..cards).map(|place| 2 * (number / 3_u32.pow(place) % 3)).collect();
            let height = deck.len().div_ceil(2);
            let rig = Rig { height: Some(height), ..Rig::new(2, PileType::Queue) };
            let machine =
                Machine::new(MachineRequest::default().piles(2).max_height(height)).unwrap();
            let run = rig.run_with_slips(machine, &deck, |_, _| None, |_, _| ());
            assert!(run.is_ok_and(|run| run.is_flawless(&deck)), "{deck:?}");
        }
    }
}

#[test]
fn one_backward_gathering_is_not_taken_for_a_habit() {
    for (pile_type, cards) in TYPES.into_iter().flat_map(|each| [(each, 500), (each, 20)]) {
        let deck = shuffled(cards, 1, 10);
        let rig = Rig::new(6, pile_type);
        for slipped in 1..rig.sort(&deck).passes {
            let once = |pass, piles: &mut Vec<_>| {
                if pass == slipped {
                    piles.reverse();
                }
            };
            let run = rig.run_with_slips(rig.machine(), &deck, |_, _| None, once).unwrap();
            assert!(run.is_flawless(&deck), "{pile_type:?} after pass {slipped}");
        }
    }
}

#[test]
fn an_order_that_fits_nothing_is_read_afresh() {
    type Slip = fn(&mut Vec<Vec<u32>>);
    let shuffle: Slip = |piles| {
        *piles = vec![piles.concat()];
        fastrand::Rng::with_seed(1).shuffle(&mut piles[0]);
    };
    let slips: [(Slip, bool); 3] =
        [(shuffle, false), (|piles| piles.swap(0, 1), true), (|piles| piles.swap(2, 3), true)];
    for (seed, copies) in (0..12).zip([1, 2, 10].into_iter().cycle()) {
        let deck = shuffled(500, copies, seed);
        let mut rig = Rig { about: Some(500), ..Rig::new(6, TYPES[seed as usize % 2]) };
        rig.list = (seed >= 6).then(|| deck.clone());
        let sound = rig.sort(&deck).passes;
        for ((slip, keeps_work), slipped) in
            slips.into_iter().flat_map(|slip| [(slip, 1), (slip, 2)])
        {
            let once = |pass, piles: &mut Vec<_>| {
                if pass == slipped {
                    slip(piles);
                }
            };
            let run = rig.run_with_slips(rig.machine(), &deck, |_, _| None, once).unwrap();
            assert_eq!(run.surprises, [Surprise::UnknownOrder]);
            assert!(run.deck.is_sorted() && run.end.unseen.is_empty());
            assert!(run.reject_pile.len() <= 5, "{} rejected", run.reject_pile.len());
            assert!(run.passes <= sound + if keeps_work { 2 } else { slipped }, "{seed} {slipped}");
        }
    }
}

#[test]
fn a_deck_that_is_shuffled_after_every_pass_is_given_up() {
    let (deck, rig) = (shuffled(200, 1, 11), Rig::new(6, PileType::Stack));
    let mut rng = fastrand::Rng::with_seed(11);
    let always = |_, piles: &mut Vec<Vec<u32>>| piles.iter_mut().for_each(|pile| rng.shuffle(pile));
    let run = rig.run_with_slips(rig.machine(), &deck, |_, _| None, always);
    assert_eq!(run.err().unwrap().kind(), ErrorKind::Limit);
}

#[test]
fn expected_values_get_a_pile_each_and_others_are_still_sorted() {
    for (pile_type, piles) in [(TYPES[0], 4), (TYPES[1], 4), (TYPES[1], 6)] {
        let rig = Rig::new(piles, pile_type);
        let machine = || rig.machine().expecting(vec![6, 0, 2, 4]);
        let deck = shuffled(80, 20, 12);
        let run = rig.run(machine(), &deck, |_, _| None);
        assert!(run.is_flawless(&deck));
        assert_eq!((run.passes, run.end.pick_up), (1, vec![1, 2, 3, 4]));
        let others = [&[3, 99, 1][..], &deck, &[98]].concat();
        assert!(rig.run(machine(), &others, |_, _| None).is_flawless(&others));
    }
}
